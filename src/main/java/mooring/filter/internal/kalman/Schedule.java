package mooring.filter.internal.kalman;

import java.util.Arrays;
import java.util.function.IntFunction;
import mooring.work.InputException;

/**
 * One system matrix through time, checked and put in the form that the filter computes with. Equal
 * matrices in nearby periods give the same object, so a cycle is prepared once and the filter can
 * tell by identity that nothing has changed.
 */
public final class Schedule<T> {
  /** Prepares a matrix of the right size, keeping no reference to it. */
  public interface Form<T> {
    T of(double[][] matrix);
  }

  private record Entry<T>(double[][] values, T form) {}

  private final String name;
  private final int rows;
  private final int columns;
  private final IntFunction<double[][]> source;
  private final boolean varies;
  private final Form<T> form;
  private final T first;

  public Schedule(
      String name,
      int rows,
      int columns,
      IntFunction<double[][]> source,
      boolean varies,
      Form<T> form) {
    this.name = name;
    this.rows = rows;
    this.columns = columns;
    this.source = source;
    this.varies = varies;
    this.form = form;
    this.first =
        prepare(varies ? name + " in period 0" : name, source.apply(0), rows, columns, form);
  }

  public boolean varies() {
    return varies;
  }

  /** The schedule whose period 0 is this one's {@code period}. */
  public Schedule<T> from(int period) {
    return varies && period > 0
        ? new Schedule<>(name, rows, columns, t -> source.apply(period + t), true, form)
        : this;
  }

  /** The matrix of period 0. */
  public T first() {
    return first;
  }

  /** The matrix by period, for one thread. */
  IntFunction<T> reader() {
    if (!varies) {
      return period -> first;
    }
    Recent<Entry<T>> recent = new Recent<>();
    return period -> {
      double[][] matrix = source.apply(period);
      Entry<T> entry = recent.find(seen -> same(seen.values(), matrix));
      if (entry == null) {
        T prepared = prepare(name + " in period " + period, matrix, rows, columns, form);
        entry = recent.add(new Entry<>(Dense.copy(matrix), prepared));
      }
      return entry.form();
    };
  }

  /** Checks size and finiteness, and puts the matrix's name on any complaint. */
  public static <T> T prepare(String name, double[][] matrix, int rows, int columns, Form<T> form) {
    if (matrix.length != rows) {
      throw new InputException(
          name + " has " + matrix.length + " rows but must be " + rows + " by " + columns);
    }
    for (int i = 0; i < rows; i++) {
      if (matrix[i].length != columns) {
        String row = rows == 1 ? "" : " in row " + i;
        throw new InputException(
            name + " has " + matrix[i].length + " entries" + row + " but needs " + columns);
      }
      for (int j = 0; j < columns; j++) {
        if (!Double.isFinite(matrix[i][j])) {
          throw new InputException(name + " holds " + matrix[i][j] + " at [" + i + "][" + j + "]");
        }
      }
    }
    try {
      return form.of(matrix);
    } catch (InputException fault) {
      throw new InputException(name + " " + fault.getMessage(), fault);
    }
  }

  private static boolean same(double[][] seen, double[][] matrix) {
    if (seen.length != matrix.length) {
      return false;
    }
    for (int i = seen.length - 1; i >= 0; i--) {
      if (!Arrays.equals(seen[i], matrix[i])) {
        return false;
      }
    }
    return true;
  }
}
