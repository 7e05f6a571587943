package mooring.data.internal.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import mooring.work.InputException;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The period of each row of a dated table, and the move of its columns to another calendar. */
public record RowDates(Frequency frequency, int[] periods) {
  /** Reads the table's first column. */
  public static RowDates of(Table table) {
    for (Frequency frequency : Frequency.values()) {
      if (table.columnCount() > 0 && table.column(0).name().equalsIgnoreCase(frequency.column())) {
        int[] periods = new int[table.rowCount()];
        Arrays.setAll(periods, i -> Dates.period(table.column(0).getString(i), frequency, false));
        return new RowDates(frequency, periods);
      }
    }
    throw new InputException("the table's first column must be named quarter or month");
  }

  /** A table of just the dates from one period to another. */
  public static Table calendar(String name, Frequency frequency, int first, int last) {
    RowDates all = new RowDates(frequency, IntStream.rangeClosed(first, last).toArray());
    return Table.create(name, all.labels());
  }

  /** A table of just the dates from the earliest row to the latest. */
  public Table calendar(String name) {
    return calendar(name, frequency, first(), last());
  }

  public StringColumn labels() {
    return StringColumn.create(
        frequency.column(), Arrays.stream(periods).mapToObj(frequency::label).toList());
  }

  public int first() {
    return Arrays.stream(periods).min().orElseThrow(RowDates::noRows);
  }

  public int last() {
    return Arrays.stream(periods).max().orElseThrow(RowDates::noRows);
  }

  private static InputException noRows() {
    return new InputException("the table has no rows");
  }

  /** For each period from first to last, the row that holds it, or -1. */
  public int[] rows(int first, int last) {
    int[] rows = new int[last - first + 1];
    Arrays.fill(rows, -1);
    for (int row = 0; row < periods.length; row++) {
      if (periods[row] >= first && periods[row] <= last) {
        if (rows[periods[row] - first] >= 0) {
          throw new InputException(
              "the table has more than one row for " + frequency.label(periods[row]));
        }
        rows[periods[row] - first] = row;
      }
    }
    return rows;
  }

  /** The rows' values on the calendar from first to last, with NaN where there is no row. */
  public DoubleColumn spread(String name, double[] values, int first, int last) {
    return DoubleColumn.create(
        name,
        Arrays.stream(rows(first, last))
            .mapToDouble(r -> r < 0 ? Double.NaN : values[r])
            .toArray());
  }

  /** That many missing values. */
  public static double[] missing(int length) {
    double[] values = new double[length];
    Arrays.fill(values, Double.NaN);
    return values;
  }
}
