package mooring.model.sluggish.internal.kernel;

import mooring.filter.internal.Simd;

/** Weighted sums of rows: the fast likelihood's one hot loop. */
public final class RowSums {
  public static final int NARROW = 20;
  public static final int WIDE = 32;

  private static final boolean VECTORS = Simd.AVAILABLE && VectorRowSums.fitsTheProcessor();

  private RowSums() {}

  /**
   * target = base + Σ weights[k] rows[k], over the first {@link #NARROW} columns. The target may be
   * one of the rows. The result has the same bits with or without vectors.
   */
  public static void narrow(double[] base, double[][] rows, double[] weights, double[] target) {
    if (VECTORS) {
      VectorRowSums.narrow(base, rows, weights, target);
    } else {
      plain(base, rows, weights, NARROW, target);
    }
  }

  /** The same over {@link #WIDE} columns. */
  public static void wide(double[] base, double[][] rows, double[] weights, double[] target) {
    if (VECTORS) {
      VectorRowSums.wide(base, rows, weights, target);
    } else {
      plain(base, rows, weights, WIDE, target);
    }
  }

  public static void plain(
      double[] base, double[][] rows, double[] weights, int width, double[] target) {
    for (int j = 0; j < width; j += 4) {
      double a = base[j];
      double b = base[j + 1];
      double c = base[j + 2];
      double d = base[j + 3];
      for (int k = 0; k < rows.length; k++) {
        double[] row = rows[k];
        a += row[j] * weights[k];
        b += row[j + 1] * weights[k];
        c += row[j + 2] * weights[k];
        d += row[j + 3] * weights[k];
      }
      target[j] = a;
      target[j + 1] = b;
      target[j + 2] = c;
      target[j + 3] = d;
    }
  }

  /** target += weight × row. */
  public static void add(double weight, double[] row, double[] target) {
    for (int j = 0; weight != 0 && j < row.length; j++) {
      target[j] += weight * row[j];
    }
  }
}
