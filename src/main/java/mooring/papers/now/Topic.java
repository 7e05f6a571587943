package mooring.papers.now;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import mooring.data.MissingDataException;
import mooring.data.Simulated;
import mooring.papers.now.internal.Finding;
import mooring.papers.now.internal.Reading;
import mooring.plot.Figure;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** One of the page's questions, with its answer in words, numbers and a picture. Immutable. */
public final class Topic {
  private final Finding finding;
  private final boolean stale;
  private final boolean simulated;

  Topic(Finding finding, boolean stale, boolean simulated) {
    this.finding = finding;
    this.stale = stale;
    this.simulated = simulated;
  }

  /** The answer, in a few sentences; or why there is none. */
  public String answer() {
    return (simulated ? "SIMULATED DATA. " : "") + words();
  }

  /**
   * The picture.
   *
   * @throws MissingDataException if the model's data is not at hand
   */
  public Figure figure() {
    Figure figure = finding.figure();
    if (figure == null) {
      throw new MissingDataException("there is no picture. " + finding.answer());
    }
    return figure.simulated(simulated);
  }

  /** The numbers, each with its band, its date and the dates of the data behind it. */
  public Table table() {
    return table(finding.question(), finding.readings(), simulated)
        .removeColumns("id", "unit", "parameters");
  }

  /** Whether its data end more than six months before the latest of any series. */
  public boolean isStale() {
    return stale;
  }

  @Override
  public String toString() {
    return finding.question() + " " + answer();
  }

  Finding finding() {
    return finding;
  }

  String words() {
    return (stale ? "Out of date. " : "") + finding.answer();
  }

  static Table table(String name, List<Reading> readings, boolean simulated) {
    Table table =
        Table.create(
            name,
            text("id", readings, Reading::id),
            text("quantity", readings, Reading::label),
            text("period", readings, Reading::period),
            numbers("value", readings, Reading::value),
            numbers("low", readings, Reading::low),
            numbers("high", readings, Reading::high),
            text("band", readings, Reading::band),
            text("unit", readings, Reading::unit),
            text("source", readings, reading -> reading.source().name()),
            text("data_through", readings, reading -> reading.source().data()),
            text("parameters", readings, reading -> reading.source().parameters()));
    return simulated ? Simulated.mark(table) : table;
  }

  private static StringColumn text(
      String name, List<Reading> readings, Function<Reading, String> part) {
    return StringColumn.create(name, readings.stream().map(part));
  }

  private static DoubleColumn numbers(
      String name, List<Reading> readings, ToDoubleFunction<Reading> part) {
    return DoubleColumn.create(
        name, readings.stream().mapToDouble(part).map(x -> Math.rint(1e4 * x) / 1e4));
  }
}
