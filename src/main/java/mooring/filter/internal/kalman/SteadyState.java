package mooring.filter.internal.kalman;

/** When a filter's covariance has settled, so that only the mean needs updating. */
public final class SteadyState {
  /** The largest relative change that counts as none. */
  public static final double TOLERANCE = 1e-14;

  private SteadyState() {}

  /** Whether a variance F is what it was a period ago. NaN stands for a missing value. */
  public static boolean repeats(double variance, double last) {
    return Math.abs(variance - last) <= TOLERANCE * variance
        || (Double.isNaN(variance) && Double.isNaN(last));
  }
}
