package mooring.model.sticky;

import java.util.Arrays;
import java.util.List;
import mooring.bayes.Fit;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.work.Effort;
import mooring.work.InputException;
import mooring.work.Settings;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import tech.tablesaw.api.Table;

/**
 * The filtered stickiness and trend in the last row of a fit's table. For today's reading, open a
 * saved run on {@link StickyData#allGdpDeflator}: its parameters stay, and the filter runs on.
 *
 * @param quarter the last row
 * @param lastInflation the last quarter whose inflation is known
 * @param lastSurvey the quarter in which the last survey was taken
 * @param stickiness λ
 * @param trend τ, in annualised percent
 * @param simulated whether the run or the table comes from simulated data
 */
public record StickyReading(
    Quarter quarter,
    Quarter lastInflation,
    Quarter lastSurvey,
    Band stickiness,
    Band trend,
    boolean simulated) {
  /**
   * A median with its 90% band.
   *
   * @param low the 5% quantile
   * @param median the 50% quantile
   * @param high the 95% quantile
   */
  public record Band(double low, double median, double high) {}

  /** The reading, at quick effort whatever the settings say. */
  public static StickyReading latest(Fit fit, Settings settings) {
    Table data = fit.data();
    StickyStates states = StickyStates.filtered(fit, settings.withEffort(Effort.QUICK));
    return new StickyReading(
        Tables.quarters(data).get(data.rowCount() - 1),
        lastWith(data, "inflation"),
        lastWith(data, "spf_h1").plus(1),
        band(states.draws(StickyState.STICKINESS)),
        band(states.draws(StickyState.TREND)),
        fit.simulated());
  }

  private static Band band(double[][] draws) {
    double[] last = Arrays.stream(draws).mapToDouble(path -> path[path.length - 1]).toArray();
    Percentile percentile = new Percentile();
    percentile.setData(last);
    return new Band(percentile.evaluate(5), percentile.evaluate(50), percentile.evaluate(95));
  }

  private static Quarter lastWith(Table data, String column) {
    List<Quarter> quarters = Tables.quarters(data);
    double[] values = Tables.values(data, column);
    for (int t = values.length - 1; t >= 0; t--) {
      if (!Double.isNaN(values[t])) {
        return quarters.get(t);
      }
    }
    throw new InputException("the column " + column + " has no values");
  }
}
