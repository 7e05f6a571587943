package mooring.filter.internal;

import java.util.Arrays;

/**
 * A reweighting, in scalar code. Sums run in eight stripes (particle i goes to stripe i mod 8), so
 * that vectors of any width give the same bits.
 */
public class WeightKernel {
  static final int STRIPES = 8;

  /** Beyond this a level's square could overflow; it counts as infinite. */
  static final double HIGHEST = 300;

  WeightKernel() {}

  /** The vector kernel where it can run, else the scalar one. */
  public static WeightKernel fastest() {
    return Simd.AVAILABLE ? VectorWeightKernel.create() : new WeightKernel();
  }

  /**
   * Adds {@code steps} to {@code logs}, sets {@code levels} to exp(logs − top), and {@code sums} to
   * their sum and their sum of squares. The largest of a few logs nearly always serves as the top,
   * which saves a pass to find the largest of all.
   *
   * @return the top: one of the new logs, and −∞ only if no other is finite
   */
  public final double reweigh(double[] logs, double[] steps, double[] levels, double[] sums) {
    double top = top(logs, steps, logs.length / STRIPES + 1);
    exponentiate(logs, steps, top, levels, sums);
    if (!Double.isFinite(sums[0])) {
      Arrays.fill(levels, 0);
      top = top(logs, levels, 1);
      exponentiate(logs, levels, top, levels, sums);
    }
    return top;
  }

  /** Loops this short and free of branches are vectorised by the compiler itself. */
  void exponentiate(double[] logs, double[] steps, double top, double[] levels, double[] sums) {
    for (int i = 0; i < logs.length; i++) {
      logs[i] += steps[i];
      levels[i] = Exponential.reduced(logs[i] - top);
    }
    for (int i = 0; i < logs.length; i++) {
      levels[i] = Exponential.series(levels[i]);
    }
    finish(0, logs, top, levels, new double[2 * STRIPES], sums);
  }

  /** Scales the series from {@code start} on, and totals the stripes. */
  static void finish(
      int start, double[] logs, double top, double[] levels, double[] stripes, double[] sums) {
    for (int i = start; i < logs.length; i++) {
      double x = logs[i] - top;
      double level = x > HIGHEST ? Double.POSITIVE_INFINITY : Exponential.scaled(levels[i], x);
      int stripe = i & (STRIPES - 1);
      levels[i] = level;
      stripes[stripe] += level;
      stripes[STRIPES + stripe] = Simd.fma(level, level, stripes[STRIPES + stripe]);
    }
    sums[0] = 0;
    sums[1] = 0;
    for (int stripe = 0; stripe < STRIPES; stripe++) {
      sums[0] += stripes[stripe];
      sums[1] += stripes[STRIPES + stripe];
    }
  }

  private static double top(double[] logs, double[] steps, int stride) {
    double top = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < logs.length; i += stride) {
      top = Math.max(top, logs[i] + steps[i]);
    }
    return top;
  }
}
