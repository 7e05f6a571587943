package mooring.bayes;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import mooring.bayes.internal.Sample;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.filter.Quantity;
import mooring.work.InputException;
import mooring.work.Settings;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Equally likely draws of a model's states, by date. Immutable. */
public final class StatePaths {
  private static final List<String> BANDS = List.of("q05", "q16", "median", "q84", "q95");
  private static final double[] LEVELS = {0.05, 0.16, 0.5, 0.84, 0.95};

  /** What each date's draws are given. */
  public enum Kind {
    /** The data up to that date. Draws at different dates do not form a path. */
    FILTERED,
    /** All the data. A draw is a whole path. */
    SMOOTHED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The dates, and the mark of simulated data. */
  private final Table calendar;

  private final Kind kind;
  private final List<Quantity> states;

  /** By draw, date and state. */
  private final List<double[][]> draws;

  private StatePaths(Table calendar, Kind kind, List<Quantity> states, List<double[][]> draws) {
    this.calendar = calendar;
    this.kind = kind;
    this.states = List.copyOf(states);
    this.draws = List.copyOf(draws);
  }

  /**
   * Paths on the dates of a table, from a model's own filter or smoother.
   *
   * @param draws each by date and state; they become this object's own
   */
  public static StatePaths of(
      Table data, Kind kind, List<Quantity> states, List<double[][]> draws) {
    if (draws.isEmpty() || draws.stream().anyMatch(draw -> draw.length != data.rowCount())) {
      throw new InputException("paths need at least one draw, with a row for each date");
    }
    return new StatePaths(Tables.select(data), kind, states, draws);
  }

  /** A fit's states as known at each date, with the parameters' uncertainty. */
  public static StatePaths filtered(Fit fit) {
    return filtered(fit, fit.settings());
  }

  /** As {@link #filtered(Fit)}, with other settings than the estimation's. */
  public static StatePaths filtered(Fit fit, Settings settings) {
    return StateModel.of(fit).filtered(fit.label(fit.data()), sample(fit, settings), settings);
  }

  /** A fit's states in hindsight, with the parameters' uncertainty. */
  public static StatePaths smoothed(Fit fit) {
    return smoothed(fit, fit.settings());
  }

  /** As {@link #smoothed(Fit)}, with other settings than the estimation's. */
  public static StatePaths smoothed(Fit fit, Settings settings) {
    return StateModel.of(fit).smoothed(fit.label(fit.data()), sample(fit, settings), settings);
  }

  /** Filtered or smoothed. */
  public Kind kind() {
    return kind;
  }

  /** The states, the model's headline first. */
  public List<Quantity> states() {
    return states;
  }

  /** These paths between two dates, such as 1990Q1; null leaves that end as it is. */
  public StatePaths between(@Nullable String from, @Nullable String to) {
    double[] rows = IntStream.range(0, calendar.rowCount()).asDoubleStream().toArray();
    Table part = Tables.sample(Tables.series(calendar, "row", rows), from, to);
    int first = (int) Tables.values(part, "row")[0];
    int end = first + part.rowCount();
    return new StatePaths(
        Tables.select(part),
        kind,
        states,
        draws.stream().map(d -> Arrays.copyOfRange(d, first, end)).toList());
  }

  /** One state, with a row for each draw and a column for each date. */
  public double[][] draws(String state) {
    int s = indexOf(state);
    return draws.stream()
        .map(draw -> Arrays.stream(draw).mapToDouble(row -> row[s]).toArray())
        .toArray(double[][]::new);
  }

  /** One state as a dated table: mean, q05, q16, median, q84 and q95. */
  public Table table(String state) {
    int s = indexOf(state);
    double[] means = new double[calendar.rowCount()];

    double[][] bands = new double[LEVELS.length][means.length];
    for (int t = 0; t < means.length; t++) {
      double[] values = new double[draws.size()];
      for (int k = 0; k < values.length; k++) {
        values[k] = draws.get(k)[t][s];
      }
      double[] quantiles = Sample.quantilesOf(values, LEVELS);
      means[t] = StatUtils.mean(values);
      for (int b = 0; b < LEVELS.length; b++) {
        bands[b][t] = quantiles[b];
      }
    }
    Table table = Table.create(states.get(s).meaning() + ", " + kind, calendar.column(0).copy());
    table.addColumns(DoubleColumn.create("mean", means));
    for (int b = 0; b < LEVELS.length; b++) {
      table.addColumns(DoubleColumn.create(BANDS.get(b), bands[b]));
    }
    return Simulated.carry(table, calendar);
  }

  /** Every state, as in a run's states.csv: date, state, kind, mean and the quantiles. */
  public Table table() {
    List<Table> parts = states.stream().map(this::labelled).toList();
    Table all = parts.get(0).emptyCopy().setName("States");
    parts.forEach(all::append);
    return all;
  }

  @Override
  public String toString() {
    return draws.size()
        + " "
        + kind
        + " draws of "
        + states.stream().map(Quantity::name).toList()
        + (Simulated.in(calendar) ? " on SIMULATED data" : "");
  }

  /** The parameter values that paths are pooled over. */
  static int points(Settings settings) {
    return settings.effort().choose(100, 200, 400);
  }

  /** A linear model's states are exact at each point, so fewer points serve. */
  private static List<Point> sample(Fit fit, Settings settings) {
    boolean linear = StateModel.of(fit).typicalLaws(fit.data()).isLinear();
    return fit.sample(points(settings) / (linear ? 2 : 1));
  }

  private Table labelled(Quantity state) {
    Table table = table(state.name());
    int rows = table.rowCount();
    table.column(0).setName("date");
    table.insertColumn(1, StringColumn.create("state", Collections.nCopies(rows, state.name())));
    return table.insertColumn(
        2, StringColumn.create("kind", Collections.nCopies(rows, kind.toString())));
  }

  private int indexOf(String state) {
    List<String> names = states.stream().map(Quantity::name).toList();
    if (!names.contains(state)) {
      throw new InputException(
          "there is no state \"" + state + "\"; the model has " + String.join(", ", names));
    }
    return names.indexOf(state);
  }
}
