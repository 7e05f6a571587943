package mooring.forecast;

import mooring.work.InputException;

/**
 * How a test allows for serial correlation: Γ₀ + Σ wⱼ (Γⱼ + Γⱼ'), summed over some lags j of the
 * autocovariances Γ. Immutable.
 */
public final class LongRunVariance {
  private static final int AUTOMATIC = -1;

  private final boolean tapered;
  private final int lags;
  private final boolean centred;

  private LongRunVariance(boolean tapered, int lags, boolean centred) {
    this.centred = centred;
    this.tapered = tapered;
    this.lags = lags;
  }

  /** Weights of one, as Diebold and Mariano proposed. The sum can be negative. */
  public static LongRunVariance unweighted(int lags) {
    return new LongRunVariance(false, checked(lags), false);
  }

  /** Weights 1 − j / (lags + 1). */
  public static LongRunVariance bartlett(int lags) {
    return new LongRunVariance(true, checked(lags), false);
  }

  /** Bartlett weights on ⌊4 (n/100)^(2/9)⌋ lags, for n forecasts. */
  public static LongRunVariance neweyWest() {
    return new LongRunVariance(true, AUTOMATIC, false);
  }

  /** The same about the sample mean, in a test that otherwise takes the null's mean of zero. */
  public LongRunVariance centred() {
    return new LongRunVariance(tapered, lags, true);
  }

  boolean isCentred() {
    return centred;
  }

  private static int checked(int lags) {
    if (lags < 0) {
      throw new InputException("the number of lags cannot be negative, but is " + lags);
    }
    return lags;
  }

  boolean tapered() {
    return tapered;
  }

  int lags(int count) {
    return lags == AUTOMATIC ? (int) (4 * Math.pow(count / 100.0, 2 / 9.0)) : lags;
  }

  /** Of two series of {@code count} terms each, with zeros in their gaps. */
  double between(double[] left, double[] right, int count) {
    int last = lags(count);
    double sum = 0;
    for (int lag = 0; lag <= last && lag < left.length; lag++) {
      double weight = lag == 0 ? 0.5 : tapered ? 1 - lag / (last + 1.0) : 1;
      for (int t = lag; t < left.length; t++) {
        sum += weight * (left[t] * right[t - lag] + right[t] * left[t - lag]);
      }
    }
    return sum / count;
  }

  String describe(int count) {
    int last = lags(count);
    String weights = tapered ? "Bartlett weights" : "equal weights";
    return last == 0 ? "no lags" : weights + " on " + last + (last == 1 ? " lag" : " lags");
  }
}
