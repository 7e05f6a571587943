package mooring.model.sluggish.internal.kernel;

import static mooring.filter.internal.Simd.fma;

import mooring.filter.internal.Simd;

/**
 * Weighted sums of rows: the fast likelihood's hot loops, in scalar code. A matrix is one array of
 * rows of {@link #WIDTH}. {@link VectorRowSums} gives the same bits.
 */
public class RowSums {
  public static final int WIDTH = 32;

  /** The rows in a sum. */
  public static final int TERMS = 11;

  /** The vector kernel where it can run, else the scalar one. */
  public static RowSums fastest() {
    return Simd.AVAILABLE ? VectorRowSums.create() : new RowSums();
  }

  /** Rows top to bottom and columns left to right of a matrix, the ends excluded. */
  public record Area(int top, int bottom, int left, int right) {
    public Area {
      if ((bottom - top) % 4 != 0) {
        throw new IllegalArgumentException("an area's rows come in fours");
      }
    }
  }

  /**
   * target[i][c] += Σₖ w[k][i] × rows[first + k][c] over an area, eight independent sums at a time.
   * They may run past its sides, to a multiple of sixteen columns.
   */
  public void addProduct(double[] w, double[] rows, int first, double[] target, Area area) {
    for (int i = area.top; i < area.bottom; i += 4) {
      for (int c = area.left - area.left % 2; c < area.right; c += 2) {
        int to = i * WIDTH + c;
        double l0 = target[to], r0 = target[to + 1];
        double l1 = target[to + WIDTH], r1 = target[to + WIDTH + 1];
        double l2 = target[to + 2 * WIDTH], r2 = target[to + 2 * WIDTH + 1];
        double l3 = target[to + 3 * WIDTH], r3 = target[to + 3 * WIDTH + 1];
        for (int k = 0; k < TERMS * WIDTH; k += WIDTH) {
          double left = rows[first * WIDTH + k + c], right = rows[first * WIDTH + k + c + 1];
          l0 = fma(left, w[k + i], l0);
          r0 = fma(right, w[k + i], r0);
          l1 = fma(left, w[k + i + 1], l1);
          r1 = fma(right, w[k + i + 1], r1);
          l2 = fma(left, w[k + i + 2], l2);
          r2 = fma(right, w[k + i + 2], r2);
          l3 = fma(left, w[k + i + 3], l3);
          r3 = fma(right, w[k + i + 3], r3);
        }
        target[to] = l0;
        target[to + 1] = r0;
        target[to + WIDTH] = l1;
        target[to + WIDTH + 1] = r1;
        target[to + 2 * WIDTH] = l2;
        target[to + 2 * WIDTH + 1] = r2;
        target[to + 3 * WIDTH] = l3;
        target[to + 3 * WIDTH + 1] = r3;
      }
    }
  }

  /** target[to] += weight × rows[from]. */
  public void addRow(double weight, double[] rows, int from, double[] target, int to) {
    for (int c = 0; c < WIDTH; c++) {
      target[to * WIDTH + c] = fma(rows[from * WIDTH + c], weight, target[to * WIDTH + c]);
    }
  }

  /** target += weight × row. */
  public static void add(double weight, double[] row, double[] target) {
    for (int j = 0; weight != 0 && j < row.length; j++) {
      target[j] += weight * row[j];
    }
  }
}
