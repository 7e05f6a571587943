package mooring.model.sticky;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import mooring.bayes.Fit;
import mooring.data.DataFolder;
import mooring.data.MissingDataException;
import mooring.data.Quarter;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.work.Settings;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * Stickiness and the trend in the last row of a table. The fit's parameters stay, and the filter
 * runs on past its sample. Immutable.
 */
public final class StickyReading {
  private final StickyStates states;
  private final Table data;

  private StickyReading(StickyStates states) {
    this.states = states;
    data = states.data();
  }

  /** The reading from all the folder's data on the GDP deflator, for a fit on that index. */
  public static StickyReading latest(Fit fit, DataFolder data, Settings settings) {
    return latest(fit, StickyData.unitedStates(data, StickyData.FROM, null), settings);
  }

  /** The reading in the last row of any observables. */
  public static StickyReading latest(Fit fit, Table observables, Settings settings) {
    return new StickyReading(StickyStates.filtered(fit, observables, settings));
  }

  /** The quarter of the last row, which the reading is for. */
  public Quarter quarter() {
    return Tables.quarters(data).get(data.rowCount() - 1);
  }

  /** The last quarter whose inflation is known. */
  public Quarter lastInflation() {
    return lastWith("inflation");
  }

  /** The quarter in which the last survey was taken, one after the row that holds it. */
  public Quarter lastSurvey() {
    return lastWith("spf_h1").plus(1);
  }

  /** A quantile of λ, for a level between 0 and 1. */
  public double stickiness(double level) {
    return stickinessPath(level)[data.rowCount() - 1];
  }

  /** A quantile of the trend in percent a year, 100 (exp(τ/100) − 1). */
  public double trend(double level) {
    return trendPath(level)[data.rowCount() - 1];
  }

  /**
   * The reading in each quarter, from the rows up to it: the medians {@code stickiness} and {@code
   * trend}, and their 90% bands as {@code _q05} and {@code _q95}.
   */
  public Table byQuarter() {
    Table table = Tables.quarterly(Tables.quarters(data).get(0), data.rowCount());
    table.addColumns(
        DoubleColumn.create("stickiness", stickinessPath(0.5)),
        DoubleColumn.create("stickiness_q05", stickinessPath(0.05)),
        DoubleColumn.create("stickiness_q95", stickinessPath(0.95)),
        DoubleColumn.create("trend", trendPath(0.5)),
        DoubleColumn.create("trend_q05", trendPath(0.05)),
        DoubleColumn.create("trend_q95", trendPath(0.95)));
    return Simulated.carry(table.setName("Stickiness and the trend"), data);
  }

  /** Whether the data or the fit is simulated. */
  public boolean simulated() {
    return Simulated.in(data);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s%s: stickiness %.2f (%.2f to %.2f), trend %.2f (%.2f to %.2f)",
        simulated() ? "SIMULATED " : "",
        quarter(),
        stickiness(0.5),
        stickiness(0.05),
        stickiness(0.95),
        trend(0.5),
        trend(0.05),
        trend(0.95));
  }

  private double[] stickinessPath(double level) {
    return states.quantile(StickyState.STICKINESS, level);
  }

  private double[] trendPath(double level) {
    return Arrays.stream(states.quantile(StickyState.TREND, level))
        .map(logRate -> 100 * StrictMath.expm1(logRate / 100))
        .toArray();
  }

  private Quarter lastWith(String column) {
    List<Quarter> quarters = Tables.quarters(data);
    double[] values = Tables.values(data, column);
    for (int t = values.length - 1; t >= 0; t--) {
      if (!Double.isNaN(values[t])) {
        return quarters.get(t);
      }
    }
    throw new MissingDataException("the column " + column + " has no values");
  }
}
