package mooring.bayes.internal;

import org.apache.commons.math3.special.Erf;

/** Maps the whole line onto an interval: by the identity, an exponential or a logistic. */
public record Scale(double low, double high) {
  /** Past this free value an exponential or a logistic is beyond any use. */
  public static final double REACH = 230;

  /** Φ⁻¹(p). */
  public static double normalQuantile(double probability) {
    return Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
  }

  /** The value in the interval. */
  public double natural(double free) {
    if (Double.isFinite(low) && Double.isFinite(high)) {
      return low + (high - low) / (1 + StrictMath.exp(-free));
    } else if (Double.isFinite(low)) {
      return low + StrictMath.exp(free);
    }
    return Double.isFinite(high) ? high - StrictMath.exp(-free) : free;
  }

  /** The inverse of {@link #natural}. */
  public double free(double natural) {
    double above = Double.isFinite(low) ? StrictMath.log(natural - low) : 0;
    double below = Double.isFinite(high) ? StrictMath.log(high - natural) : 0;
    return isWholeLine() ? natural : above - below;
  }

  /** ln |d natural / d free|, at a natural value; −∞ at an end. */
  public double logSlope(double natural) {
    double slope = Double.isFinite(low) ? natural - low : 1;
    slope *= Double.isFinite(high) ? high - natural : 1;
    return StrictMath.log(Double.isFinite(high - low) ? slope / (high - low) : slope);
  }

  boolean isWholeLine() {
    return Double.isInfinite(low) && Double.isInfinite(high);
  }
}
