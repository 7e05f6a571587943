package mooring.forecast;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import mooring.data.Simulated;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * A plan for replaying history: where forecasts are made, and on which windows the forecaster is
 * estimated. Immutable.
 *
 * <pre>
 * Backtest.on(data, "2006-02", "2023-05").every(3).reestimated("2005-12", 12).rolling(180)
 *     .run(List.of("h0", "h3"), forecaster, Settings.standard());
 * </pre>
 *
 * <p>The data have one row per period, named in the first column, and each row holds what became
 * known in that period. The forecaster never receives a row later than the origin, so it cannot
 * look ahead through its arguments. Each window is an independent task, seeded by the name of its
 * last period, and runs on the cluster of the settings if they name one.
 */
public final class Backtest implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int GROWING = 0;

  private final Table data;
  private final Steps origins;
  private final int lastOrigin;
  private final Steps sampleEnds;
  private final int windowLength;

  /** Rows first, first + step, ... */
  private record Steps(int first, int step) implements Serializable {}

  private Backtest(Table data, Steps origins, int lastOrigin, Steps sampleEnds, int windowLength) {
    this.data = data;
    this.origins = origins;
    this.lastOrigin = lastOrigin;
    this.sampleEnds = sampleEnds;
    this.windowLength = windowLength;
  }

  /**
   * Forecasts in every period from the first origin to the last, each from a new estimate on all
   * rows up to that origin.
   */
  public static Backtest on(Table data, String firstOrigin, String lastOrigin) {
    int first = row(data, firstOrigin);
    int last = row(data, lastOrigin);
    if (last < first) {
      throw new InputException(
          "the last origin, " + lastOrigin + ", is before the first, " + firstOrigin);
    }
    return new Backtest(data.copy(), new Steps(first, 1), last, new Steps(first, 1), GROWING);
  }

  /** This plan with origins so many periods apart. */
  public Backtest every(int periods) {
    Steps spaced = new Steps(origins.first(), positive(periods));
    return new Backtest(data, spaced, lastOrigin, sampleEnds, windowLength);
  }

  /**
   * This plan with samples that end at {@code firstSampleEnd} and every so many periods after it.
   * An origin uses the latest sample that has ended by then.
   */
  public Backtest reestimated(String firstSampleEnd, int periods) {
    Steps ends = new Steps(row(data, firstSampleEnd), positive(periods));
    if (ends.first() > origins.first()) {
      throw new InputException(
          "the first sample ends in "
              + firstSampleEnd
              + ", after the first origin, "
              + label(origins.first()));
    }
    return new Backtest(data, origins, lastOrigin, ends, windowLength);
  }

  /** This plan with samples of a fixed length, in place of samples that start at the first row. */
  public Backtest rolling(int periods) {
    return new Backtest(data, origins, lastOrigin, sampleEnds, positive(periods));
  }

  /**
   * Replays history.
   *
   * @param names what the forecaster's values are called, such as one name per horizon
   * @return a row per origin: its period, a column per name, and the data's mark if simulated
   */
  public Table run(List<String> names, Forecaster forecaster, Settings settings) {
    int[] rows =
        IntStream.iterate(origins.first(), row -> row <= lastOrigin, row -> row + origins.step())
            .toArray();
    Map<Integer, List<Integer>> originsBySampleEnd = new TreeMap<>();
    for (int origin : rows) {
      int end = origin - (origin - sampleEnds.first()) % sampleEnds.step();
      if (windowLength > end + 1) {
        throw new InputException(
            "a window of "
                + windowLength
                + " periods that ends in "
                + label(end)
                + " starts before the data do, in "
                + label(0));
      }
      originsBySampleEnd.computeIfAbsent(end, key -> new ArrayList<>()).add(origin);
    }
    List<Integer> ends = List.copyOf(originsBySampleEnd.keySet());
    List<List<Integer>> served = List.copyOf(originsBySampleEnd.values());
    List<String> columns = List.copyOf(names);
    Seed seed = settings.seed();
    List<double[]> forecasts =
        Tasks.spread(
                settings,
                "Backtest",
                ends.size(),
                i -> replay(ends.get(i), served.get(i), columns, forecaster, seed))
            .stream()
            .flatMap(List::stream)
            .toList();
    Table result = Table.create("forecasts", data.rows(rows).column(0));
    for (int j = 0; j < names.size(); j++) {
      int column = j;
      result.addColumns(
          DoubleColumn.create(names.get(j), forecasts.stream().mapToDouble(row -> row[column])));
    }
    return Simulated.carry(result, data);
  }

  private List<double[]> replay(
      int end, List<Integer> served, List<String> names, Forecaster forecaster, Seed seed) {
    int start = windowLength == GROWING ? 0 : end + 1 - windowLength;
    Forecaster.Estimated estimated =
        forecaster.estimate(data.inRange(start, end + 1), seed.child(label(end)));
    List<double[]> forecasts = new ArrayList<>();
    for (int origin : served) {
      Tasks.stopIfInterrupted();
      double[] values = estimated.forecast(data.inRange(start, origin + 1));
      if (values.length != names.size()) {
        throw new InputException(
            "in "
                + label(origin)
                + " the forecaster gave "
                + values.length
                + " values for "
                + names);
      }
      forecasts.add(Arrays.copyOf(values, values.length));
    }
    return forecasts;
  }

  private String label(int row) {
    return data.column(0).getString(row);
  }

  private static int row(Table data, String period) {
    for (int row = 0; row < data.rowCount(); row++) {
      if (data.column(0).getString(row).equals(period)) {
        return row;
      }
    }
    String span =
        data.isEmpty()
            ? "are empty"
            : "run from "
                + data.column(0).getString(0)
                + " to "
                + data.column(0).getString(data.rowCount() - 1);
    throw new InputException("the backtest needs period " + period + ", but the data " + span);
  }

  private static int positive(int periods) {
    if (periods < 1) {
      throw new InputException("a number of periods must be at least 1, not " + periods);
    }
    return periods;
  }
}
