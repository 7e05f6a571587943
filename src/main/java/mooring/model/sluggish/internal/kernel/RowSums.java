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
  public record Area(int top, int bottom, int left, int right) {}

  /**
   * target[i][c] += Σₖ w[k][i] × rows[first + k][c] over an area whose rows come in fours. Vectors
   * may run past its sides, to a multiple of sixteen columns.
   */
  public void addProduct(double[] w, double[] rows, int first, double[] target, Area area) {
    for (int c = area.left; c < area.right; c++) {
      int at = first * WIDTH + c;
      double r0 = rows[at], r1 = rows[at + WIDTH], r2 = rows[at + 2 * WIDTH];
      double r3 = rows[at + 3 * WIDTH], r4 = rows[at + 4 * WIDTH], r5 = rows[at + 5 * WIDTH];
      double r6 = rows[at + 6 * WIDTH], r7 = rows[at + 7 * WIDTH], r8 = rows[at + 8 * WIDTH];
      double r9 = rows[at + 9 * WIDTH], r10 = rows[at + 10 * WIDTH];
      for (int i = area.top; i < area.bottom; i++) {
        double sum = fma(r1, w[i + WIDTH], fma(r0, w[i], target[i * WIDTH + c]));
        sum = fma(r3, w[i + 3 * WIDTH], fma(r2, w[i + 2 * WIDTH], sum));
        sum = fma(r5, w[i + 5 * WIDTH], fma(r4, w[i + 4 * WIDTH], sum));
        sum = fma(r7, w[i + 7 * WIDTH], fma(r6, w[i + 6 * WIDTH], sum));
        sum = fma(r9, w[i + 9 * WIDTH], fma(r8, w[i + 8 * WIDTH], sum));
        target[i * WIDTH + c] = fma(r10, w[i + 10 * WIDTH], sum);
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
