package mooring.filter.internal.kalman;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The infinite part of the state's covariance, P∞ = Σ a a', kept as its directions a. Each
 * observation that sees it removes one direction, so the diffuse phase ends exactly, whatever the
 * units of the data.
 */
public final class DiffusePart {
  /** A sum this much smaller than its terms is a zero. */
  private static final double CANCELLED = 1e-10;

  private final int states;
  private final List<double[]> directions = new ArrayList<>();

  public DiffusePart(int states, int[] diffuse) {
    this.states = states;
    for (int state : diffuse) {
      double[] direction = new double[states];
      direction[state] = 1;
      directions.add(direction);
    }
  }

  public boolean remains() {
    return !directions.isEmpty();
  }

  /** P∞ = T P∞ T'. */
  public void move(SparseRows transition) {
    directions.replaceAll(direction -> image(transition, direction));
    dropZeros();
  }

  /**
   * Removes the direction that z, one row of the loadings, reveals.
   *
   * @param gain receives P∞ z' / F∞
   * @return F∞ = z P∞ z', which is zero if z reveals nothing
   */
  public double absorb(SparseRows loadings, int row, double[] gain) {
    double[] seen = new double[states];
    double length = 0;
    // Rotate the directions in pairs until z sees just one.
    for (double[] other : directions) {
      double weight = exactDot(loadings, row, other);
      if (weight != 0) {
        double joint = Math.hypot(length, weight);
        double cos = length / joint;
        double sin = weight / joint;
        for (int i = 0; i < states; i++) {
          double unseen = exactSum(cos * other[i], -sin * seen[i]);
          seen[i] = exactSum(cos * seen[i], sin * other[i]);
          other[i] = unseen;
        }
        length = joint;
      }
    }
    dropZeros();
    for (int i = 0; length > 0 && i < states; i++) {
      gain[i] = seen[i] / length;
    }
    return length * length;
  }

  /** The directions as rows: none once the diffuse phase is over. */
  public double[][] directions() {
    return Dense.copy(directions.toArray(double[][]::new));
  }

  /** A a. */
  public static double[] image(SparseRows matrix, double[] direction) {
    double[] image = new double[matrix.rows()];
    Arrays.setAll(image, i -> exactDot(matrix, i, direction));
    return image;
  }

  /** A finite covariance, with ±∞ wherever these directions reach. */
  public static double[][] total(double[][] finite, double[][] directions) {
    if (directions.length == 0) {
      return finite;
    }
    double[][] total = Dense.copy(finite);
    for (int i = 0; i < total.length; i++) {
      for (int j = 0; j < total.length; j++) {
        double sum = 0;
        for (double[] direction : directions) {
          sum = exactSum(sum, direction[i] * direction[j]);
        }
        if (sum != 0) {
          total[i][j] = sum * Double.POSITIVE_INFINITY;
        }
      }
    }
    return total;
  }

  private void dropZeros() {
    directions.removeIf(direction -> Dense.dot(direction, direction) == 0);
  }

  private static double exactDot(SparseRows matrix, int row, double[] direction) {
    double dot = matrix.dot(row, direction);
    return Math.abs(dot) > CANCELLED * matrix.absoluteDot(row, direction) ? dot : 0;
  }

  private static double exactSum(double left, double right) {
    return Math.abs(left + right) > CANCELLED * Math.abs(left) ? left + right : 0;
  }
}
