package mooring.papers;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The scores of some exhibits, as rows. Immutable. */
public final class Scorecard {
  /** A score, with the paper and the exhibit that it belongs to. */
  public record Row(String paper, String exhibit, Score score) {}

  private final List<Row> rows;

  private Scorecard(Stream<Row> rows) {
    this.rows = rows.toList();
  }

  /** The scores of one paper's exhibits. */
  public static Scorecard of(String paper, List<Exhibit> exhibits) {
    return new Scorecard(
        exhibits.stream()
            .flatMap(
                exhibit -> exhibit.scores().stream().map(s -> new Row(paper, exhibit.id(), s))));
  }

  /** Several scorecards, one after another. */
  public static Scorecard of(List<Scorecard> parts) {
    return new Scorecard(parts.stream().flatMap(part -> part.rows.stream()));
  }

  /** Some scores alone, to show in a notebook: the table without its first two columns. */
  public static Table table(List<Score> scores) {
    return new Scorecard(scores.stream().map(score -> new Row("", "", score)))
        .table()
        .removeColumns("paper", "exhibit");
  }

  /** The rows, in order. */
  public List<Row> rows() {
    return rows;
  }

  /** How many rows have this verdict. */
  public int count(Verdict verdict) {
    return (int) rows.stream().filter(row -> row.score().verdict() == verdict).count();
  }

  /** The rows that miss with no cause shown. */
  public List<Row> unexplained() {
    return rows.stream().filter(row -> row.score().verdict() == Verdict.UNEXPLAINED).toList();
  }

  /** The table that {@code scorecard.csv} holds. */
  public Table table() {
    return Table.create(
        "Scorecard",
        text("paper", Row::paper),
        text("exhibit", Row::exhibit),
        text("quantity", row -> row.score().quantity()),
        text("published", row -> row.score().published()),
        numbers("ours", Score::ours),
        numbers("error", Score::error),
        numbers("tolerance", score -> score.published().isEmpty() ? Double.NaN : score.tolerance()),
        text("verdict", row -> row.score().verdict().toString()),
        text("note", row -> row.score().note()),
        text("basis", row -> row.score().basis().toString()));
  }

  private StringColumn text(String name, Function<Row, String> cell) {
    return StringColumn.create(name, rows.stream().map(cell).toList());
  }

  private DoubleColumn numbers(String name, ToDoubleFunction<Score> cell) {
    return DoubleColumn.create(name, rows.stream().map(Row::score).mapToDouble(cell));
  }

  /** The counts, such as "12 match, 1 differs". */
  @Override
  public String toString() {
    return Arrays.stream(Verdict.values())
        .filter(verdict -> count(verdict) > 0)
        .map(verdict -> count(verdict) + " " + verdict)
        .collect(Collectors.joining(", "));
  }
}
