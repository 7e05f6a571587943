package mooring.notebook;

import io.github.spencerpark.jupyter.kernel.DisplayStream;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import mooring.plot.internal.Markup;
import mooring.work.Progress;

/** Shows progress bars and notes under the running cell. A finished bar leaves nothing behind. */
final class CellProgress implements Progress.Display {
  private static final String BAR =
      "<div %s><progress max=\"100\" value=\"%d\"></progress> %s <span style=\"opacity:0.7\">%s"
          + "</span></div>";
  private static final String NOTE =
      "<div %s role=\"note\" style=\"border-left:3px solid #e69f00;padding-left:0.7em;white-space:pre-wrap\">%s"
          + "</div>";

  private static final ThreadLocal<Progress.Display> ELSEWHERE = new InheritableThreadLocal<>();

  private final DisplayStream cell;
  private final Set<CellBar> open = ConcurrentHashMap.newKeySet();

  CellProgress(DisplayStream cell) {
    this.cell = cell;
  }

  /** Sends what this thread and its workers report to another display: they belong to no cell. */
  static void redirectThisThread(Progress.Display display) {
    ELSEWHERE.set(display);
  }

  /** Removes the bars of work that was stopped. */
  void closeBars() {
    open.forEach(CellBar::close);
  }

  @Override
  public Progress.Bar open(String label) {
    return ELSEWHERE.get() == null ? new CellBar(label) : ELSEWHERE.get().open(label);
  }

  @Override
  public void note(String message) {
    if (ELSEWHERE.get() != null) {
      ELSEWHERE.get().note(message);
      return;
    }
    DisplayData note = new DisplayData(message);
    note.putHTML(String.format(Locale.ROOT, NOTE, Renderers.NO_MATHS, Markup.escape(message)));
    cell.display(note);
  }

  /** Appears at its first update, so that a quick job shows nothing. */
  private final class CellBar implements Progress.Bar {
    private final String id = UUID.randomUUID().toString();
    private final String label;
    private boolean shown;

    CellBar(String label) {
      this.label = label;
      open.add(this);
    }

    @Override
    public synchronized void update(double fraction, String detail) {
      if (!open.contains(this)) {
        return;
      }
      int percent = (int) (100 * fraction);
      DisplayData bar = new DisplayData(label + " " + percent + "% " + detail);
      bar.putHTML(
          String.format(
              Locale.ROOT,
              BAR,
              Renderers.NO_MATHS,
              percent,
              Markup.escape(label),
              Markup.escape(detail)));
      bar.setDisplayId(id);
      if (shown) {
        cell.updateDisplay(bar);
      } else {
        cell.display(bar);
        shown = true;
      }
    }

    @Override
    public synchronized void close() {
      if (open.remove(this) && shown) {
        cell.updateDisplay(id, new DisplayData(""));
      }
    }
  }
}
