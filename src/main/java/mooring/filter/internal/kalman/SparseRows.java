package mooring.filter.internal.kalman;

import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * An immutable matrix A that stores only its non-zero entries, row by row. Products are sums of
 * whole rows, which the compiler turns into vector instructions.
 */
public final class SparseRows {
  private final int columns;
  private final int[] rowStart;
  private final int[] column;
  private final double[] value;

  public SparseRows(double[][] matrix) {
    columns = matrix.length == 0 ? 0 : matrix[0].length;
    rowStart = new int[matrix.length + 1];
    int count = 0;
    for (double[] row : matrix) {
      for (double entry : row) {
        count += entry == 0 ? 0 : 1;
      }
    }
    column = new int[count];
    value = new double[count];
    int k = 0;
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < columns; j++) {
        if (matrix[i][j] != 0) {
          column[k] = j;
          value[k++] = matrix[i][j];
        }
      }
      rowStart[i + 1] = k;
    }
  }

  public int rows() {
    return rowStart.length - 1;
  }

  int columns() {
    return columns;
  }

  /** The number of non-zero entries in a row. */
  public int length(int row) {
    return rowStart[row + 1] - rowStart[row];
  }

  /** The column of a row's k-th non-zero entry. */
  public int column(int row, int k) {
    return column[rowStart[row] + k];
  }

  /** A row's k-th non-zero entry. */
  public double value(int row, int k) {
    return value[rowStart[row] + k];
  }

  public double[] row(int row) {
    double[] dense = new double[columns];
    addRow(row, 1, dense);
    return dense;
  }

  public double[][] dense() {
    double[][] dense = new double[rows()][];
    Arrays.setAll(dense, this::row);
    return dense;
  }

  public SparseRows transposed() {
    double[][] dense = new double[columns][rows()];
    for (int i = 0; i < rows(); i++) {
      for (int k = rowStart[i]; k < rowStart[i + 1]; k++) {
        dense[column[k]][i] = value[k];
      }
    }
    return new SparseRows(dense);
  }

  /** A[row] · x. */
  public double dot(int row, double[] x) {
    double sum = 0;
    for (int k = rowStart[row], end = rowStart[row + 1]; k < end; k++) {
      sum += value[k] * x[column[k]];
    }
    return sum;
  }

  /** |A[row]| · |x|: the size of the terms of {@link #dot}, by which its rounding is judged. */
  public double absoluteDot(int row, double[] x) {
    double sum = 0;
    for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
      sum += Math.abs(value[k] * x[column[k]]);
    }
    return sum;
  }

  /** Σ A[row][j]² variances[j]. */
  public double squaredDot(int row, double[] variances) {
    double sum = 0;
    for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
      sum += value[k] * value[k] * variances[column[k]];
    }
    return sum;
  }

  /** target += scale × A[row]. */
  public void addRow(int row, double scale, double[] target) {
    for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
      target[column[k]] += scale * value[k];
    }
  }

  /** target += A. */
  public void addTo(double[][] target) {
    for (int i = 0; i < rows(); i++) {
      addRow(i, 1, target[i]);
    }
  }

  /** result = constant + A x. */
  public void affine(double[] constant, double[] x, double[] result) {
    for (int i = 0; i < result.length; i++) {
      result[i] = constant[i] + dot(i, x);
    }
  }

  /** A' x. */
  public double[] transposeTimes(double[] x) {
    double[] product = new double[columns];
    for (int i = 0; i < x.length; i++) {
      addRow(i, x[i], product);
    }
    return product;
  }

  /** target += A u, for new standard normal u. */
  public void addDraw(ContinuousSampler normals, double[] target) {
    double[] draw = new double[columns];
    for (int j = 0; j < columns; j++) {
      draw[j] = normals.sample();
    }
    affine(target, draw, target);
  }

  /** result = A[row] B. */
  public void rowTimes(int row, double[][] matrix, double[] result) {
    int k = rowStart[row];
    int end = rowStart[row + 1];
    if (k == end) {
      Arrays.fill(result, 0);
      return;
    }
    double scale = value[k];
    double[] first = matrix[column[k++]];
    if (scale == 1) {
      System.arraycopy(first, 0, result, 0, result.length);
    } else {
      for (int j = 0; j < result.length; j++) {
        result[j] = scale * first[j];
      }
    }
    for (; k + 3 < end; k += 4) {
      addFourRows(k, matrix, result);
    }
    for (; k < end; k++) {
      Dense.addScaled(value[k], matrix[column[k]], result);
    }
  }

  private void addFourRows(int k, double[][] matrix, double[] result) {
    double a = value[k];
    double b = value[k + 1];
    double c = value[k + 2];
    double d = value[k + 3];
    double[] rowA = matrix[column[k]];
    double[] rowB = matrix[column[k + 1]];
    double[] rowC = matrix[column[k + 2]];
    double[] rowD = matrix[column[k + 3]];
    for (int j = 0; j < result.length; j++) {
      result[j] += a * rowA[j] + b * rowB[j] + (c * rowC[j] + d * rowD[j]);
    }
  }

  /** result = A S A' for a symmetric S, which may be the result itself. Scratch is shaped as A. */
  public void sandwich(double[][] symmetric, double[][] scratch, double[][] result) {
    int rows = rows();
    for (int i = 0; i < rows; i++) {
      rowTimes(i, symmetric, scratch[i]);
    }
    for (int i = 0; i < rows; i++) {
      mirrorRow(i, scratch, result);
    }
  }

  /** Row and column i of A (A S)', from the diagonal on. */
  private void mirrorRow(int i, double[][] product, double[][] result) {
    int from = rowStart[i];
    int end = rowStart[i + 1];
    double[] target = result[i];
    int j = i;
    if (end - from == 1) {
      int only = column[from];
      double scale = value[from];
      for (; j < target.length; j++) {
        result[j][i] = target[j] = scale * product[j][only];
      }
    }
    for (; j + 3 < target.length; j += 4) {
      double[] rowA = product[j];
      double[] rowB = product[j + 1];
      double[] rowC = product[j + 2];
      double[] rowD = product[j + 3];
      double a = 0;
      double b = 0;
      double c = 0;
      double d = 0;
      for (int k = from; k < end; k++) {
        int at = column[k];
        double scale = value[k];
        a += scale * rowA[at];
        b += scale * rowB[at];
        c += scale * rowC[at];
        d += scale * rowD[at];
      }
      result[j][i] = target[j] = a;
      result[j + 1][i] = target[j + 1] = b;
      result[j + 2][i] = target[j + 2] = c;
      result[j + 3][i] = target[j + 3] = d;
    }
    for (; j < target.length; j++) {
      result[j][i] = target[j] = dot(i, product[j]);
    }
  }

  /** A S A' as a new matrix. */
  public double[][] sandwich(double[][] symmetric) {
    double[][] result = new double[rows()][rows()];
    sandwich(symmetric, new double[rows()][columns], result);
    return result;
  }
}
