package mooring.filter.internal.kalman;

import java.util.Arrays;

/** The filter for two states, written out so that all stays in registers. One state is padded. */
final class TwoStateFilter implements SmallFilter {
  private final double[] transition;
  private final double[] drift;
  private final double[] shocks;
  private final double[] loadings;
  private final double[] intercept;
  private final double[] noise;
  private final double[] lastVariances;

  TwoStateFilter(SystemMatrices matrices, SparseRows loadedShocks, double[] noise) {
    this.noise = noise;
    transition = pairs(matrices.transition().first().dense(), 2);
    drift = Arrays.copyOf(matrices.drift().first(), 2);
    shocks = pairs(loadedShocks.dense(), 2);
    loadings = pairs(matrices.loadings().first().dense(), noise.length);
    intercept = matrices.intercept().first();
    lastVariances = new double[noise.length];
  }

  @Override
  public int run(
      double[][] data, int from, int to, double[] mean, double[][] covariance, LogDensitySum sum) {
    boolean two = mean.length == 2;
    double a0 = mean[0];
    double a1 = two ? mean[1] : 0;
    double p00 = covariance[0][0];
    double p01 = two ? covariance[0][1] : 0;
    double p11 = two ? covariance[1][1] : 0;
    double t00 = transition[0];
    double t01 = transition[1];
    double t10 = transition[2];
    double t11 = transition[3];
    int t = from;
    for (boolean repeats = false; t < to && !repeats; t++) {
      double[] row = data[t];
      SystemCursor.check(t, row, noise.length);

      // a = c + T a
      double moved = drift[0] + t00 * a0 + t01 * a1;
      a1 = drift[1] + t10 * a0 + t11 * a1;
      a0 = moved;

      // P = W T' + R Q R', with W = T P
      double w00 = t00 * p00 + t01 * p01;
      double w01 = t00 * p01 + t01 * p11;
      double w10 = t10 * p00 + t11 * p01;
      double w11 = t10 * p01 + t11 * p11;
      p00 = shocks[0] + w00 * t00 + w01 * t01;
      p01 = shocks[1] + w00 * t10 + w01 * t11;
      p11 = shocks[3] + w10 * t10 + w11 * t11;

      repeats = true;
      for (int i = 0; i < row.length; i++) {
        double variance = Double.NaN;
        if (!Double.isNaN(row[i])) {
          double z0 = loadings[2 * i];
          double z1 = loadings[2 * i + 1];
          double cross0 = p00 * z0 + p01 * z1;
          double cross1 = p01 * z0 + p11 * z1;
          double signal = z0 * cross0 + z1 * cross1;
          variance = (signal < 0 ? 0 : signal) + noise[i];
          double precision = 1 / variance;

          // a = a + P z' v / F;  P = P − P z' z P / F
          double surprise = row[i] - intercept[i] - (z0 * a0 + z1 * a1);
          double scaled = surprise * precision;
          a0 += cross0 * scaled;
          a1 += cross1 * scaled;
          p00 -= cross0 * cross0 * precision;
          p01 -= cross0 * cross1 * precision;
          p11 -= cross1 * cross1 * precision;
          sum.add(surprise * scaled, variance);
        }
        repeats &= SteadyState.repeats(variance, lastVariances[i]);
        lastVariances[i] = variance;
      }
    }
    mean[0] = a0;
    covariance[0][0] = p00;
    if (two) {
      mean[1] = a1;
      covariance[0][1] = p01;
      covariance[1][0] = p01;
      covariance[1][1] = p11;
    }
    return t;
  }

  /** The rows laid end to end, two entries each, with zeros for what is absent. */
  private static double[] pairs(double[][] matrix, int rows) {
    double[] flat = new double[2 * rows];
    for (int i = 0; i < matrix.length; i++) {
      System.arraycopy(matrix[i], 0, flat, 2 * i, matrix[i].length);
    }
    return flat;
  }
}
