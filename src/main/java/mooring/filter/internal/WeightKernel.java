package mooring.filter.internal;

/**
 * The two passes of a reweighting, in scalar code. Sums run in eight stripes (particle i goes to
 * stripe i mod 8), so that vectors of any width give the same bits.
 */
public class WeightKernel {
  static final int STRIPES = 8;

  WeightKernel() {}

  /** The vector kernel where it can run, else the scalar one. */
  public static WeightKernel fastest() {
    return Simd.AVAILABLE ? VectorWeightKernel.create() : new WeightKernel();
  }

  /** Adds {@code steps} to {@code logs} and returns the largest sum. */
  public double addAndFindTop(double[] logs, double[] steps) {
    return addFrom(0, logs, steps, Double.NEGATIVE_INFINITY);
  }

  /** Sets levels to exp(logs − top), and sums to their sum and their sum of squares. */
  public void exponentiate(double[] logs, double top, double[] levels, double[] sums) {
    exponentiateFrom(0, logs, top, levels, new double[2 * STRIPES], sums);
  }

  static double addFrom(int start, double[] logs, double[] steps, double topSoFar) {
    double top = topSoFar;
    for (int i = start; i < logs.length; i++) {
      logs[i] += steps[i];
      if (logs[i] > top) {
        top = logs[i];
      }
    }
    return top;
  }

  static void exponentiateFrom(
      int start, double[] logs, double top, double[] levels, double[] stripes, double[] sums) {
    for (int i = start; i < logs.length; i++) {
      double level = Exponential.of(logs[i] - top);
      int stripe = i % STRIPES;
      levels[i] = level;
      stripes[stripe] += level;
      stripes[STRIPES + stripe] = Math.fma(level, level, stripes[STRIPES + stripe]);
    }
    sums[0] = 0;
    sums[1] = 0;
    for (int stripe = 0; stripe < STRIPES; stripe++) {
      sums[0] += stripes[stripe];
      sums[1] += stripes[STRIPES + stripe];
    }
  }
}
