package mooring.papers.anchored.internal;

import java.util.Arrays;
import java.util.Map;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.History;
import mooring.model.anchored.State;
import mooring.work.Seed;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * A country for the bundled sample, simulated from the published model: a price index with a
 * seasonal pattern, and from 1990 forecasts of the growth of the index's calendar-year average.
 */
public final class CountrySample {
  private static final Quarter FIRST = new Quarter(1965, 1);
  private static final int QUARTERS = 228;
  private static final String FIRST_FORECAST = "1990Q1";
  private static final double[] SEASON = {0.004, 0.001, -0.002, -0.003};

  /** In annual percent. */
  private static final double PRICE_NOISE = 0.5;

  private static final double FORECAST_NOISE = 0.15;

  private CountrySample() {}

  /** The true history: it starts unanchored, with a belief two points above the target. */
  public static History history(Seed seed) {
    return Anchored.baseline()
        .economy(Published.mode())
        .simulate(new State(8, 0.5, 0, 0, 0.5), QUARTERS, seed);
  }

  /** The two tables, by file name. */
  public static Map<String, Table> simulate(Seed seed) {
    History history = history(seed);
    ContinuousSampler normals = seed.child("errors").normals();
    double[] logs = history.inflation();
    Arrays.setAll(
        logs, t -> (t == 0 ? 0 : logs[t - 1]) + (logs[t] + PRICE_NOISE * normals.sample()) / 400);
    double[] index = new double[QUARTERS];
    Arrays.setAll(index, t -> rounded(100 * StrictMath.exp(logs[t] + SEASON[t % 4])));
    double[][] ahead = new double[8][];
    Arrays.setAll(ahead, h -> history.forecast(h, h));
    double[] far = history.longRun();
    double[][] columns = new double[3][QUARTERS];
    for (int t = 4; t < QUARTERS; t++) {
      // Log prices from last year's first quarter to next year's fourth: known, then expected.
      double[] path = new double[12];
      int today = 4 + t % 4;
      for (int q = 0; q < path.length; q++) {
        path[q] = q <= today ? logs[t - today + q] : path[q - 1] + ahead[q - today][t] / 400;
      }
      for (int year = 0; year < 2; year++) {
        double growth =
            Arrays.stream(path, 4 * year + 4, 4 * year + 8).sum()
                - Arrays.stream(path, 4 * year, 4 * year + 4).sum();
        columns[year][t] = rounded(25 * growth + FORECAST_NOISE * normals.sample());
      }
      columns[2][t] = t % 2 == 0 ? Double.NaN : rounded(far[t] + FORECAST_NOISE * normals.sample());
    }
    Table forecasts =
        Tables.quarterly(FIRST, QUARTERS)
            .addColumns(
                DoubleColumn.create("this_year", columns[0]),
                DoubleColumn.create("next_year", columns[1]),
                DoubleColumn.create("long_term", columns[2]));
    return Map.of(
        "country-cpi",
        Tables.series(forecasts, "cpi", index),
        "country-forecasts",
        Tables.window(forecasts, FIRST_FORECAST, null));
  }

  private static double rounded(double value) {
    return Math.rint(value * 1e3) / 1e3;
  }
}
