package mooring.papers;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import mooring.data.Simulated;
import mooring.plot.Figure;
import mooring.plot.Slider;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * A figure, slider or table of a replication, with at least one score. Immutable. Its id, such as
 * {@code figure-1} or {@code table-a1}, names its files and its rows of the scorecard. An exhibit
 * of simulated data is never graded.
 */
public final class Exhibit {
  static final String SIMULATED = "Simulated data.";

  private static final Pattern ID = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");

  private final String id;
  private final String title;
  private final String caption;
  private final Content content;
  private final List<Score> scores;

  private record Content(@Nullable Figure figure, @Nullable Slider slider, @Nullable Table table) {}

  private Exhibit(String id, String title, String caption, Content content, List<Score> scores) {
    if (!ID.matcher(id).matches()) {
      throw new InputException("an exhibit's id is like figure-1 or table-a1, not \"" + id + "\"");
    }
    if (scores.isEmpty()) {
      throw new InputException(id + " needs a score: a claim of the text, turned into a number");
    }
    this.id = id;
    this.title = title;
    this.caption = caption;
    this.content = content;
    this.scores =
        scores.stream().map(score -> isSimulated() ? score.ungraded(SIMULATED) : score).toList();
  }

  private boolean isSimulated() {
    Table table = content.table();
    return figure().map(Figure::isSimulated).orElse(table != null && Simulated.in(table));
  }

  /** A figure, under its own title and caption. */
  public static Exhibit of(String id, Figure figure, List<Score> scores) {
    return new Exhibit(
        id, figure.title(), figure.caption(), new Content(figure, null, null), scores);
  }

  /** A slider, under its still's title and caption. The still goes to the figure files. */
  public static Exhibit of(String id, Slider slider, List<Score> scores) {
    Figure still = slider.still();
    return new Exhibit(
        id, still.title(), still.caption(), new Content(still, slider, null), scores);
  }

  /** A table, with its name as the title. */
  public static Exhibit of(String id, Table table, List<Score> scores) {
    String name = table.name() == null ? "" : table.name();
    return new Exhibit(id, name, "", new Content(null, null, table.copy()), scores);
  }

  /** This exhibit under another title in the report. */
  public Exhibit titled(String newTitle) {
    return new Exhibit(id, newTitle, caption, content, scores);
  }

  /** This exhibit with another caption in the report. */
  public Exhibit captioned(String newCaption) {
    return new Exhibit(id, title, newCaption, content, scores);
  }

  /** Its name in files and in the scorecard. */
  public String id() {
    return id;
  }

  /** Its title. */
  public String title() {
    return title;
  }

  /** What to see in it; may be empty. */
  public String caption() {
    return caption;
  }

  /** Its figure, or its slider's still. */
  public Optional<Figure> figure() {
    return Optional.ofNullable(content.figure());
  }

  /** Its slider, if it is one. */
  public Optional<Slider> slider() {
    return Optional.ofNullable(content.slider());
  }

  /** Its table, if it is one. */
  public Optional<Table> table() {
    return Optional.ofNullable(content.table()).map(Table::copy);
  }

  /** Its rows of the scorecard. */
  public List<Score> scores() {
    return scores;
  }

  Exhibit ungraded(String reason) {
    List<Score> ungraded = scores.stream().map(score -> score.ungraded(reason)).toList();
    return new Exhibit(id, title, caption, content, ungraded);
  }

  /** This exhibit labelled as simulated, and so ungraded, if {@code mark}. */
  public Exhibit simulated(boolean mark) {
    if (!mark) {
      return this;
    }
    Content marked =
        new Content(
            figure().map(figure -> figure.simulated(true)).orElse(null),
            slider().map(slider -> slider.simulated(true)).orElse(null),
            table().map(Simulated::mark).orElse(null));
    return new Exhibit(id, title, caption, marked, scores);
  }

  @Override
  public String toString() {
    return id + ": " + title;
  }
}
