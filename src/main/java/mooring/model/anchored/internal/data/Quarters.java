package mooring.model.anchored.internal.data;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import mooring.data.Observables;
import mooring.data.Observables.Layout;
import mooring.data.Quarter;
import mooring.data.Simulated;
import mooring.data.Tables;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Puts surveys on the model's quarterly calendar. */
public final class Quarters {
  private Quarters() {}

  /** The table cut or padded to the quarters of the sample. */
  public static Table during(Table sample, Table table) {
    return Tables.window(table, sample.getString(0, 0), sample.getString(sample.rowCount() - 1, 0));
  }

  /** Any of these columns of rates from a user's file, monthly or quarterly as its dates show. */
  public static Table readRates(Path file, String... columns) {
    Layout layout = isMonthly(Observables.read(file)) ? Layout.monthly() : Layout.quarterly();
    return Observables.read(file, layout.optionalRates(columns));
  }

  public static boolean isMonthly(Table table) {
    return table.column(0).name().equals("month");
  }

  /** Each quarter's mean of the months that have a value; a quarterly table as it is. */
  public static Table meanOfMonths(Table table) {
    return byQuarter(table, false);
  }

  /** Each quarter's middle month, or failing that the mean of its other months. */
  public static Table middleMonth(Table table) {
    return byQuarter(table, true);
  }

  public static double meanOfKnown(double... values) {
    return Arrays.stream(values).filter(Double::isFinite).average().orElse(Double.NaN);
  }

  private static Table byQuarter(Table table, boolean middleFirst) {
    if (!isMonthly(table)) {
      return table;
    }
    List<YearMonth> months = Tables.months(table);
    Quarter first = Quarter.of(months.get(0));
    Quarter last = Quarter.of(months.get(months.size() - 1));
    Table whole = Tables.window(table, first.month(1).toString(), last.month(3).toString());
    Table quarterly = Tables.quarterly(first, whole.rowCount() / 3);
    for (var column : whole.numericColumns()) {
      double[] monthly = column.asDoubleArray();
      double[] values = new double[quarterly.rowCount()];
      Arrays.setAll(
          values,
          t ->
              middleFirst && Double.isFinite(monthly[3 * t + 1])
                  ? monthly[3 * t + 1]
                  : meanOfKnown(Arrays.copyOfRange(monthly, 3 * t, 3 * t + 3)));
      quarterly.addColumns(DoubleColumn.create(column.name(), values));
    }
    return Simulated.carry(quarterly, table);
  }

  public static Table renamed(Table table, String column, String name) {
    return Tables.series(table, name, Tables.values(table, column));
  }

  /**
   * 100((forecast / base)^(12 / months) − 1). Levels compare only within a row: they are rebased.
   */
  public static Table growth(
      Table livingston, String base, String forecast, int months, String name) {
    double[] ahead = Tables.values(livingston, forecast);
    double[] rates = Tables.values(livingston, base);
    Arrays.setAll(rates, t -> 100 * (StrictMath.pow(ahead[t] / rates[t], 12.0 / months) - 1));
    return Tables.series(livingston, name, rates);
  }
}
