package mooring.plot;

import mooring.data.Tables;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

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
    return new Positions(
        Tables.years(table), table.containsColumn("quarter") ? 4 : 12, table.copy());
  }

  static Positions of(Table table, String column) {
    return new Positions(Tables.values(table, column), 0, table.copy());
  }

  double[] column(String name) {
    if (table == null) {
      throw new InputException("call over(table) before plotting the column \"" + name + "\"");
    }
    return Tables.values(table, name);
  }
}
