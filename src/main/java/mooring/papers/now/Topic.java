package mooring.papers.now;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import mooring.data.MissingDataException;
import mooring.data.Simulated;
import mooring.plot.Figure;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** One of the page's questions, with its answer in words, numbers and a picture. Immutable. */
public final class Topic {
  private final Question question;
  private final String answer;
  private final List<Reading> readings;
  private final @Nullable Figure figure;
  private final boolean simulated;

  Topic(
      Question question,
      String answer,
      List<Reading> readings,
      @Nullable Figure figure,
      boolean simulated) {
    this.question = question;
    this.answer = answer;
    this.readings = List.copyOf(readings);
    this.figure = figure == null ? null : figure.simulated(simulated);
    this.simulated = simulated;
  }

  /** The answer, in a few sentences; or why there is none. */
  public String answer() {
    return (simulated ? "SIMULATED DATA. " : "") + answer;
  }

  /**
   * The picture.
   *
   * @throws MissingDataException if the model's data is not at hand
   */
  public Figure figure() {
    if (figure == null) {
      throw new MissingDataException(answer);
    }
    return figure;
  }

  /** The numbers, each with its band, its date and the dates of the data behind it. */
  public Table table() {
    Table all = table(question.text, readings, simulated);
    return all.removeColumns("id", "unit", "band", "source", "parameters");
  }

  @Override
  public String toString() {
    return question.text + " " + answer();
  }

  Question question() {
    return question;
  }

  String words() {
    return answer;
  }

  /** The first is the headline. */
  List<Reading> readings() {
    return readings;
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
