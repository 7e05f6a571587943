package mooring.model.sticky.internal.kernel;

import static mooring.model.sticky.internal.kernel.Block.LAG_COVARIANCE;
import static mooring.model.sticky.internal.kernel.Block.MEAN;
import static mooring.model.sticky.internal.kernel.Block.STATES;
import static mooring.model.sticky.internal.kernel.Block.WIDTH;
import static mooring.model.sticky.internal.kernel.Block.line;

import mooring.model.sticky.internal.RandomStream;

/**
 * Draws each particle's linear state from its filtered normal, by a Cholesky factor built line by
 * line. The covariance is singular when λ is 0, so a pivot that is lost in rounding counts as zero.
 */
public final class StateDraw {
  /** The index of last quarter's gap among the drawn states. */
  public static final int LAG = STATES;

  private static final double LEAST_PIVOT = 1e-13;

  private final int size;
  private final double[][] states;
  private final double[][][] factor;
  private final double[] shocks = new double[WIDTH];
  private final double[] scales = new double[WIDTH];

  public StateDraw(boolean withLag) {
    size = withLag ? STATES + 1 : STATES;
    states = new double[size][WIDTH];
    factor = new double[size][size][WIDTH];
  }

  /** The drawn values, by state and particle; valid until the next call. */
  public double[][] from(double[] block, RandomStream draws) {
    for (int row = 0; row < size; row++) {
      System.arraycopy(block, row == LAG ? Block.LAG_MEAN : line(MEAN, row), states[row], 0, WIDTH);
      for (int column = 0; column <= row; column++) {
        System.arraycopy(block, covariance(row, column), factor[row][column], 0, WIDTH);
      }
    }
    for (int column = 0; column < size; column++) {
      double[] pivots = factor[column][column];
      int variance = covariance(column, column);
      // Without a branch, the compiler vectorises the roots.
      for (int i = 0; i < WIDTH; i++) {
        scales[i] = 1 / Math.sqrt(pivots[i]);
      }
      for (int i = 0; i < WIDTH; i++) {
        if (!(pivots[i] > LEAST_PIVOT * Math.abs(block[variance + i]))) {
          scales[i] = 0;
        }
      }
      draws.normals(shocks);
      for (int row = column; row < size; row++) {
        scale(factor[row][column], scales, states[row], shocks);
        for (int other = column + 1; other <= row; other++) {
          subtract(factor[row][other], factor[row][column], factor[other][column]);
        }
      }
    }
    return states;
  }

  private static int covariance(int row, int column) {
    if (row < LAG) {
      return Block.covariance(row, column);
    }
    return column == LAG ? Block.LAG_VARIANCE : line(LAG_COVARIANCE, column);
  }

  private static void scale(double[] entry, double[] scales, double[] state, double[] shocks) {
    for (int i = 0; i < WIDTH; i++) {
      entry[i] *= scales[i];
      state[i] += entry[i] * shocks[i];
    }
  }

  private static void subtract(double[] entry, double[] x, double[] y) {
    for (int i = 0; i < WIDTH; i++) {
      entry[i] -= x[i] * y[i];
    }
  }
}
