package mooring.forecast;

import java.io.Serializable;
import mooring.work.Seed;
import tech.tablesaw.api.Table;

/**
 * A way of forecasting, as a {@link Backtest} sees it: estimate on a sample, then forecast as new
 * rows arrive. Every table passed in is a copy that ends where knowledge ends.
 *
 * <pre>
 * Forecaster historicalMean = (sample, seed) -> {
 *   double mean = sample.doubleColumn("inflation").mean();
 *   return known -> new double[] {mean};
 * };
 * </pre>
 *
 * <p>Only a forecaster that goes to a cluster needs serialisable fields.
 */
@FunctionalInterface
public interface Forecaster extends Serializable {
  /** Estimates on one window. Several threads may call this at once. */
  Estimated estimate(Table sample, Seed seed);

  /** A forecaster with its parameters fixed. One thread calls it, in the order of the origins. */
  @FunctionalInterface
  interface Estimated {
    /**
     * The forecasts made at the last row of {@code known}, which starts where the sample did.
     *
     * @return one value for each name given to {@link Backtest#run}; NaN for no forecast
     */
    double[] forecast(Table known);
  }
}
