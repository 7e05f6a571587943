package mooring.filter.internal;

import java.util.Arrays;

/** Systematic resampling for the filters, which know their total and reuse their arrays. */
public final class Systematic {
  private Systematic() {}

  /** Marks each particle's first copy, then fills forward: no branch depends on the weights. */
  public static void choose(double[] weights, double total, double uniform, int[] ancestors) {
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
}
