package mooring.filter.internal.kalman;

import java.util.stream.IntStream;

/**
 * The values present in one period, restated as scalar observations with independent noise. With H
 * = L D L' for those values, they are L⁻¹(y − d), their loadings L⁻¹Z and their variances D. L is
 * unit triangular, so the density is unchanged.
 */
public final class Measurements {
  private static final double ROUNDING = 1e-12;

  public final SparseRows loadings;
  public final double[] variances;

  private final SparseRows allLoadings;
  private final Covariance noise;
  private final int[] present;

  /** The part of L below its diagonal; no rows if H is diagonal. */
  private final double[][] mixing;

  Measurements(SparseRows allLoadings, Covariance noise, double[] row) {
    this.allLoadings = allLoadings;
    this.noise = noise;
    present = IntStream.range(0, row.length).filter(i -> !Double.isNaN(row[i])).toArray();
    int count = present.length;
    double[][] rows = new double[count][];
    variances = new double[count];
    mixing = new double[noise.diagonal() ? 0 : count][];
    for (int i = 0; i < count; i++) {
      rows[i] = allLoadings.row(present[i]);
      double[] covariances = noise.matrix().row(present[i]);
      variances[i] = covariances[present[i]];
      if (i < mixing.length) {
        decorrelate(i, covariances, rows);
      }
    }
    loadings = new SparseRows(rows);
  }

  private void decorrelate(int i, double[] covariances, double[][] rows) {
    mixing[i] = new double[i];
    double[] own = rows[i].clone();
    for (int j = 0; j < i; j++) {
      double shared = covariances[present[j]];
      for (int k = 0; k < j; k++) {
        shared -= mixing[i][k] * mixing[j][k] * variances[k];
      }
      mixing[i][j] = variances[j] == 0 ? 0 : shared / variances[j];
      variances[i] -= mixing[i][j] * shared;
      Dense.addScaled(-mixing[i][j], rows[j], rows[i]);
    }
    if (variances[i] < ROUNDING * covariances[present[i]]) {
      variances[i] = 0;
    }
    for (int j = 0; j < own.length; j++) {
      if (Math.abs(rows[i][j]) < ROUNDING * Math.abs(own[j])) {
        rows[i][j] = 0;
      }
    }
  }

  public int count() {
    return present.length;
  }

  /** Whether these measurements serve a period with these matrices and this row's gaps. */
  @SuppressWarnings("ReferenceEquality") // a schedule gives one object for equal matrices
  boolean fit(SparseRows otherLoadings, Covariance otherNoise, double[] row) {
    if (otherLoadings != allLoadings || otherNoise != noise) {
      return false;
    }
    int next = 0;
    for (int i = 0; i < row.length; i++) {
      if (!Double.isNaN(row[i]) && (next == present.length || present[next++] != i)) {
        return false;
      }
    }
    return next == present.length;
  }

  /** values = L⁻¹(y − d). */
  void restate(double[] row, double[] intercept, double[] values) {
    for (int i = 0; i < present.length; i++) {
      values[i] = row[present[i]] - intercept[present[i]];
    }
    for (int i = 1; i < mixing.length; i++) {
      values[i] -= Dense.dot(mixing[i], values);
    }
  }
}
