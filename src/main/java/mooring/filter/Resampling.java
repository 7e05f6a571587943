package mooring.filter;

import mooring.filter.internal.Systematic;

/** Turns weighted particles into equally weighted ones. A zero weight is never chosen. */
public final class Resampling {
  private Resampling() {}

  /**
   * Systematic resampling (Kitagawa 1996): new particle i copies the one whose share of the
   * cumulative weight holds (i + u) / count.
   *
   * @param weights not negative and not all zero; they need not sum to one
   * @param uniform u, one draw from [0, 1)
   * @return {@code count} indices, in ascending order
   */
  public static int[] systematic(double[] weights, int count, double uniform) {
    int[] ancestors = new int[count];
    Systematic.choose(weights, total(weights), uniform, ancestors);
    return ancestors;
  }

  /** One index, drawn with probability proportional to its weight, from a draw on [0, 1). */
  public static int draw(double[] weights, double uniform) {
    return systematic(weights, 1, uniform)[0];
  }

  private static double total(double[] weights) {
    double total = 0;
    for (double weight : weights) {
      total += weight >= 0 ? weight : Double.NaN;
    }
    if (!(total > 0 && Double.isFinite(total))) {
      throw new IllegalArgumentException("weights must be finite, not negative and not all zero");
    }
    return total;
  }
}
