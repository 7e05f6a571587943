package mooring.model.curve.internal.ucsv;

import java.util.Arrays;
import mooring.filter.internal.Exponential;

/** The log of a squared N(0, 1), as ten normals (Omori, Chib, Shephard and Nakajima 2007). */
public final class LogChiSquare {
  private static final double[] SHARES = {
    .00609, .04775, .13057, .20674, .22715, .18842, .12047, .05591, .01575, .00115
  };
  private static final double[] MEANS = {
    1.92677, 1.34744, .73504, .02266, -.85173, -1.97278, -3.46788, -5.55246, -8.68384, -14.65
  };
  private static final double[] VARIANCES = {
    .11265, .17788, .26768, .40611, .62699, .98583, 1.57469, 2.54498, 4.16591, 7.33342
  };
  private static final double[] HEIGHTS = new double[SHARES.length];
  private static final double[] BENDS = new double[SHARES.length];

  static {
    Arrays.setAll(HEIGHTS, k -> SHARES[k] / Math.sqrt(2 * Math.PI * VARIANCES[k]));
    Arrays.setAll(BENDS, k -> -0.5 / VARIANCES[k]);
  }

  private final double[] cumulative = new double[SHARES.length];

  public double density(double value) {
    double sum = 0;
    for (int k = 0; k < cumulative.length; k++) {
      sum += HEIGHTS[k] * Exponential.of(BENDS[k] * (value - MEANS[k]) * (value - MEANS[k]));
      cumulative[k] = sum;
    }
    return sum;
  }

  /** Draws the normal that a value came from. */
  int component(double value, double uniform) {
    double wanted = uniform * density(value);
    int k = 0;
    while (k < cumulative.length - 1 && cumulative[k] <= wanted) {
      k++;
    }
    return k;
  }

  public static double mean(int component) {
    return MEANS[component];
  }

  static double variance(int component) {
    return VARIANCES[component];
  }
}
