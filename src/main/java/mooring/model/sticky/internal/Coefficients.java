package mooring.model.sticky.internal;

import java.io.Serializable;

/**
 * The laws of every variant in one form. A constant θ or λ is a walk that starts at its value and
 * has no steps. The arrays are never changed.
 *
 * @param startMean by {@link Drift}: the mean at t = 0, before truncation
 * @param startSd by {@link Drift}: the s.d. at t = 0, before truncation
 * @param stepVariance by {@link Drift}: the variance of a quarter's step, before truncation
 * @param noiseVariance of inflation, then of each survey horizon
 */
public record Coefficients(
    double[] startMean, double[] startSd, double[] stepVariance, double[] noiseVariance)
    implements Serializable {
  /** Both trends start from N(2, 100²). */
  public static final double TREND_START_MEAN = 2;

  public static final double TREND_START_VARIANCE = 1e4;

  /** Stands in for a noise variance of zero, so that precisions stay finite. */
  public static final double LEAST_NOISE = 1e-12;

  /** The paper's start, at which the shock variances have means 0.2 and 0.4. */
  public static Coefficients withWideStart(double[] stepVariance, double[] noiseVariance) {
    return new Coefficients(
        new double[] {StrictMath.log(0.2) - 5, StrictMath.log(0.4) - 5, 0, 0.5},
        new double[] {Math.sqrt(10), Math.sqrt(10), 1, 1},
        stepVariance,
        noiseVariance);
  }

  /** These laws with one walk held at a value. */
  public Coefficients holding(int drift, double value) {
    return new Coefficients(
        changed(startMean, drift, value),
        changed(startSd, drift, 0),
        changed(stepVariance, drift, 0),
        noiseVariance);
  }

  public boolean isConstant(int drift) {
    return startSd[drift] == 0 && stepVariance[drift] == 0;
  }

  public double precision(int series) {
    return 1 / Math.max(noiseVariance[series], LEAST_NOISE);
  }

  private static double[] changed(double[] values, int index, double value) {
    double[] copy = values.clone();
    copy[index] = value;
    return copy;
  }
}
