package mooring.filter.internal.kalman;

import java.util.Arrays;

/** Small operations on plain arrays. */
public final class Dense {
  private Dense() {}

  public static double[][] diagonal(double[] values) {
    double[][] matrix = new double[values.length][values.length];
    for (int i = 0; i < values.length; i++) {
      matrix[i][i] = values[i];
    }
    return matrix;
  }

  public static double[][] identity(int size) {
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    return diagonal(ones);
  }

  public static double[][] copy(double[][] matrix) {
    double[][] copy = new double[matrix.length][];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = matrix[i].clone();
    }
    return copy;
  }

  public static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  /** target += scale × source. */
  public static void addScaled(double scale, double[] source, double[] target) {
    for (int i = 0; i < target.length; i++) {
      target[i] += scale * source[i];
    }
  }

  /** target += scale × left right'. */
  public static void addOuter(double scale, double[] left, double[] right, double[][] target) {
    for (int i = 0; i < left.length; i++) {
      if (left[i] != 0) {
        addScaled(scale * left[i], right, target[i]);
      }
    }
  }

  public static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[matrix.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = dot(matrix[i], vector);
    }
    return product;
  }
}
