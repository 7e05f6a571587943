package mooring.filter.internal.kalman;

import mooring.work.InputException;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * A covariance matrix, perhaps singular, with a root: matrix = root root'.
 *
 * @param matrix the covariance
 * @param root what turns independent standard normals into a draw
 * @param diagonal whether the variables are independent
 */
public record Covariance(SparseRows matrix, SparseRows root, boolean diagonal) {
  private static final double ROUNDING = 1e-12;
  private static final double SLACK = 1e-8;

  /** An s.d. this small has a square near underflow, as a high power of a small root can. */
  private static final double VANISHING = 1e-140;

  /** Refuses a matrix that is not symmetric and positive semidefinite. */
  public static Covariance checked(double[][] matrix) {
    boolean diagonal = true;
    for (int i = 0; i < matrix.length; i++) {
      if (matrix[i][i] < 0) {
        throw new InputException("has a negative variance, " + matrix[i][i] + ", in row " + i);
      }
      for (int j = 0; j < i; j++) {
        if (matrix[i][j] != 0 || matrix[j][i] != 0) {
          diagonal = false;
          if (Math.abs(matrix[i][j] - matrix[j][i]) > tolerance(matrix, i, j, SLACK)) {
            throw new InputException("is not symmetric at [" + i + "][" + j + "]");
          }
        }
      }
    }
    double[][] root =
        diagonal ? new double[matrix.length][matrix.length] : pivotedRoot(matrix, SLACK);
    for (int i = 0; diagonal && i < matrix.length; i++) {
      root[i][i] = Math.sqrt(matrix[i][i]);
    }
    return new Covariance(new SparseRows(matrix), new SparseRows(root), diagonal);
  }

  /** A filter's own covariance, whose rounding errors are no fault. */
  public static Covariance computed(double[][] matrix) {
    return new Covariance(
        new SparseRows(matrix),
        new SparseRows(pivotedRoot(matrix, Double.POSITIVE_INFINITY)),
        false);
  }

  /** The covariance of R u, where u has this one. */
  Covariance loadedBy(SparseRows loadings) {
    double[][] ownRoot = root.dense();
    double[][] loaded = new double[loadings.rows()][root.columns()];
    for (int i = 0; i < loaded.length; i++) {
      loadings.rowTimes(i, ownRoot, loaded[i]);
    }
    return new Covariance(
        new SparseRows(loadings.sandwich(matrix.dense())), new SparseRows(loaded), false);
  }

  /** Adds a draw to {@code mean}, given that the sum equals {@code seen} wherever that is known. */
  public void addDrawGiven(double[] seen, ContinuousSampler normals, double[] mean) {
    root.addDraw(normals, mean);
    double[][] left = diagonal ? new double[0][] : matrix.dense();
    for (int i = 0; i < seen.length; i++) {
      if (Double.isNaN(seen[i])) {
        continue;
      }
      if (!diagonal && left[i][i] > ROUNDING * matrix.row(i)[i]) {
        double[] cross = left[i].clone();
        Dense.addScaled((seen[i] - mean[i]) / cross[i], cross, mean);
        Dense.addOuter(-1 / cross[i], cross, cross, left);
      }
      mean[i] = seen[i];
    }
  }

  /** Cholesky's method, taking next the variable with the largest share of its variance left. */
  private static double[][] pivotedRoot(double[][] matrix, double slack) {
    int size = matrix.length;
    double[][] left = Dense.copy(matrix);
    double[][] root = new double[size][size];
    for (int k = 0; k < size; k++) {
      int pivot = -1;
      double largest = ROUNDING;
      for (int i = 0; i < size; i++) {
        if (matrix[i][i] > VANISHING * VANISHING && left[i][i] > largest * matrix[i][i]) {
          largest = left[i][i] / matrix[i][i];
          pivot = i;
        }
      }
      if (pivot < 0) {
        break;
      }
      double[] column = new double[size];
      Dense.addScaled(1 / Math.sqrt(left[pivot][pivot]), left[pivot], column);
      Dense.addOuter(-1, column, column, left);
      for (int i = 0; i < size; i++) {
        root[i][k] = column[i];
      }
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        if (Math.abs(left[i][j]) > tolerance(matrix, i, j, slack)) {
          throw new InputException("is not positive semidefinite");
        }
      }
    }
    return root;
  }

  private static double tolerance(double[][] matrix, int i, int j, double slack) {
    return slack * Math.sqrt(matrix[i][i] * matrix[j][j]) + VANISHING;
  }
}
