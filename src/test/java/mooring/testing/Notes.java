package mooring.testing;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import mooring.work.Progress;

/** Collects the library's notes until it is closed. */
public final class Notes implements Progress.Display, AutoCloseable {
  private final List<String> heard = new CopyOnWriteArrayList<>();

  private Notes() {}

  public static Notes listen() {
    Notes notes = new Notes();
    Progress.showOn(notes);
    return notes;
  }

  public List<String> heard() {
    return heard;
  }

  @Override
  public Progress.Bar open(String label) {
    return Progress.NOTES_ONLY.open(label);
  }

  @Override
  public void note(String message) {
    heard.add(message);
  }

  @Override
  public void close() {
    Progress.showOn(Progress.NOTES_ONLY);
  }
}
