package mooring.filter.internal.kalman;

import java.util.Arrays;

/**
 * A fixed list of sums, y[first + n] = constant + Σ weight × x[source], run as two flat loops:
 * every sum's first term, then all the other terms.
 */
public final class Sums {
  private final int first;
  private final double[] constants;
  private final int[] firstSources;
  private final double[] firstWeights;

  private int laterCount;
  private int[] laterTargets = new int[8];
  private int[] laterSources = new int[8];
  private double[] laterWeights = new double[8];

  /** Sums that are all zero, whose results lie from y[first] on. */
  Sums(int first, int count) {
    this.first = first;
    constants = new double[count];
    firstSources = new int[count];
    firstWeights = new double[count];
  }

  void setConstant(int sum, double constant) {
    constants[sum] = constant;
  }

  /** Terms run in the order added, and fastest if neighbours belong to different sums. */
  void addTerm(int sum, double weight, int source) {
    if (firstWeights[sum] == 0) {
      firstWeights[sum] = weight;
      firstSources[sum] = source;
      return;
    }
    if (laterCount == laterTargets.length) {
      laterTargets = Arrays.copyOf(laterTargets, 4 * laterCount);
      laterSources = Arrays.copyOf(laterSources, 4 * laterCount);
      laterWeights = Arrays.copyOf(laterWeights, 4 * laterCount);
    }
    laterTargets[laterCount] = first + sum;
    laterSources[laterCount] = source;
    laterWeights[laterCount++] = weight;
  }

  /** Computes the sums. A sum with no terms reads x[0], which must be zero. */
  public void run(double[] x, double[] y) {
    for (int n = 0; n < constants.length; n++) {
      y[first + n] = constants[n] + firstWeights[n] * x[firstSources[n]];
    }
    for (int k = 0; k < laterCount; k++) {
      y[laterTargets[k]] += laterWeights[k] * x[laterSources[k]];
    }
  }
}
