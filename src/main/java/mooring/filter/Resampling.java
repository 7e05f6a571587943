package mooring.filter;

import java.util.Arrays;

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
    systematic(weights, total(weights), uniform, ancestors);
    return ancestors;
  }

  /** One index, drawn with probability proportional to its weight, from a draw on [0, 1). */
  public static int draw(double[] weights, double uniform) {
    return systematic(weights, 1, uniform)[0];
  }

  /** Marks each particle's first copy, then fills forward: no branch depends on the weights. */
  static void systematic(double[] weights, double total, double uniform, int[] ancestors) {
    int count = ancestors.length;
    int last = weights.length - 1;
    while (weights[last] == 0) {
      last--;
    }
    Arrays.fill(ancestors, 0);
    double scale = count / total;
    double cumulative = -uniform;
    for (int j = 0; j < last; j++) {
      cumulative += weights[j] * scale;
      int first = (int) Math.ceil(cumulative);
      if (first >= count) {
        break;
      }
      ancestors[first] = j + 1;
    }
    int current = 0;
    for (int i = 0; i < count; i++) {
      current = Math.max(current, ancestors[i]);
      ancestors[i] = current;
    }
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
