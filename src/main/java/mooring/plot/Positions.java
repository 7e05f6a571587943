package mooring.plot;

import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.List;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Where a panel's next marks go along the horizontal axis.
 *
 * @param perYear 4 or 12 on a calendar, otherwise 0
 * @param table the table whose columns those marks may name
 */
record Positions(double[] x, int perYear, @Nullable Table table) {
  static final Positions NONE = new Positions(new double[0], 0, null);

  /** The start of each of a table's quarters or months, in decimal years. */
  static Positions of(Table table) {
    boolean quarterly = table.containsColumn("quarter");
    if (!quarterly && !table.containsColumn("month")) {
      throw new InputException(
          "to plot a table over time it needs a column \"quarter\" or \"month\"; it has "
              + table.columnNames());
    }
    Column<?> periods = table.column(quarterly ? "quarter" : "month");
    double[] years = new double[table.rowCount()];
    for (int row = 0; row < years.length; row++) {
      String period = periods.getString(row);
      years[row] =
          quarterly
              ? Integer.parseInt(period.substring(0, 4)) + (period.charAt(5) - '1') / 4.0
              : monthStart(period, row);
    }
    return new Positions(years, quarterly ? 4 : 12, table.copy());
  }

  static Positions of(Table table, String column) {
    return new Positions(numbers(table, column), 0, table.copy());
  }

  private static double monthStart(String text, int row) {
    try {
      YearMonth month = YearMonth.parse(text);
      return month.getYear() + (month.getMonthValue() - 1) / 12.0;
    } catch (DateTimeParseException failure) {
      throw new InputException(
          "row " + (row + 1) + ": \"" + text + "\" is not a month such as 2023-06", failure);
    }
  }

  double[] column(String name) {
    if (table == null) {
      throw new InputException("call over(table) before plotting the column \"" + name + "\"");
    }
    return numbers(table, name);
  }

  private static double[] numbers(Table table, String name) {
    if (table.containsColumn(name) && table.column(name) instanceof NumericColumn<?> column) {
      double[] values = new double[column.size()];
      for (int row = 0; row < values.length; row++) {
        values[row] = column.isMissing(row) ? Double.NaN : column.getDouble(row);
      }
      return values;
    }
    List<String> known = table.numericColumns().stream().map(Column::name).toList();
    throw new InputException("no numeric column \"" + name + "\" to plot; there are " + known);
  }
}
