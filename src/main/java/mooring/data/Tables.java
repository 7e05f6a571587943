package mooring.data;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mooring.data.internal.table.Dates;
import mooring.data.internal.table.Frequency;
import mooring.data.internal.table.RowDates;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Steps on dated tables that go by the calendar, not by row number. Each gives a new table and
 * keeps the mark of simulated data.
 */
public final class Tables {
  private Tables() {}

  /** A table of just the column {@code quarter}, to add columns to. */
  public static Table quarterly(Quarter first, int rows) {
    return RowDates.calendar("", Frequency.QUARTERLY, first.index(), first.index() + rows - 1);
  }

  /** A table of just the column {@code month}, to add columns to. */
  public static Table monthly(YearMonth first, int rows) {
    int index = 12 * first.getYear() + first.getMonthValue() - 1;
    return RowDates.calendar("", Frequency.MONTHLY, index, index + rows - 1);
  }

  /** The quarter of each row. */
  public static List<Quarter> quarters(Table table) {
    return Arrays.stream(axis(table, Frequency.QUARTERLY).periods()).mapToObj(Quarter::at).toList();
  }

  /** The month of each row. */
  public static List<YearMonth> months(Table table) {
    return Arrays.stream(axis(table, Frequency.MONTHLY).periods())
        .mapToObj(month -> YearMonth.of(month / 12, month % 12 + 1))
        .toList();
  }

  /** The start of each row's period on an axis of years: 1955.75 for 1955Q4 or 1955-10. */
  public static double[] years(Table table) {
    RowDates axis = RowDates.of(table);
    double perYear = axis.frequency().perYear();
    return Arrays.stream(axis.periods()).mapToDouble(period -> period / perYear).toArray();
  }

  /** A copy of a column's numbers, with NaN where one is missing. */
  public static double[] values(Table table, String column) {
    if (!table.containsColumn(column)
        || !(table.column(column) instanceof NumericColumn<?> found)) {
      throw new InputException(
          "the table has no column of numbers named %s; its columns are %s"
              .formatted(column, String.join(", ", table.columnNames())));
    }
    return found.asDoubleArray();
  }

  /** The dates and the named columns. */
  public static Table select(Table table, String... columns) {
    Table selected = Table.create(table.name(), table.column(0).copy());
    for (String column : columns) {
      selected.addColumns(DoubleColumn.create(column, values(table, column)));
    }
    return Simulated.carry(selected, table);
  }

  /** The dates and one column of values, a value for each row of the table. */
  public static Table series(Table table, String name, double[] values) {
    return Simulated.carry(
        Table.create(table.name(), table.column(0).copy(), DoubleColumn.create(name, values)),
        table);
  }

  /**
   * Every period from one date to another, both included, with missing values where the table has
   * no row. A null end is the table's own. Either end may be a quarter or a month.
   */
  public static Table window(Table table, @Nullable String from, @Nullable String to) {
    RowDates axis = RowDates.of(table);
    Frequency frequency = axis.frequency();
    int first = from == null ? axis.first() : Dates.period(from, frequency, false);
    int last = to == null ? axis.last() : Dates.period(to, frequency, true);
    if (first > last) {
      throw new InputException(
          "the sample would start in %s, after its end in %s"
              .formatted(frequency.label(first), frequency.label(last)));
    }
    return onCalendar(table, axis, first, last);
  }

  /** As {@link #window}, but an end beyond the table's numbers is an error instead of padding. */
  public static Table sample(Table table, @Nullable String from, @Nullable String to) {
    Table available = trim(table);
    Table wanted = window(available, from, to);
    RowDates has = RowDates.of(available);
    RowDates needs = RowDates.of(wanted);
    if (needs.first() < has.first() || needs.last() > has.last()) {
      Frequency frequency = has.frequency();
      throw new InputException(
          "the sample runs from %s to %s, but the data only from %s to %s"
              .formatted(
                  frequency.label(needs.first()),
                  frequency.label(needs.last()),
                  frequency.label(has.first()),
                  frequency.label(has.last())));
    }
    return wanted;
  }

  /** The table from its first row with a number to its last. */
  public static Table trim(Table table) {
    RowDates axis = RowDates.of(table);
    List<NumericColumn<?>> columns = table.numericColumns();
    int[] filled =
        IntStream.range(0, table.rowCount())
            .filter(row -> columns.stream().anyMatch(column -> !column.isMissing(row)))
            .map(row -> axis.periods()[row])
            .sorted()
            .toArray();
    return filled.length == 0
        ? table.emptyCopy()
        : onCalendar(table, axis, filled[0], filled[filled.length - 1]);
  }

  /** All the tables' columns, on a calendar that covers them all. */
  public static Table join(Table table, Table... others) {
    Frequency frequency = RowDates.of(table).frequency();
    List<Table> tables = Stream.concat(Stream.of(table), Stream.of(others)).toList();
    List<RowDates> axes = tables.stream().map(each -> axis(each, frequency)).toList();
    int[] all = axes.stream().flatMapToInt(axis -> Arrays.stream(axis.periods())).toArray();
    RowDates span = new RowDates(frequency, all);
    Table joined = span.calendar(table.name());
    for (int i = 0; i < tables.size(); i++) {
      addColumns(joined, tables.get(i), axes.get(i).rows(span.first(), span.last()));
    }
    return Simulated.carry(joined, tables.toArray(Table[]::new));
  }

  /** The same values, dated that many periods later, or earlier if negative. */
  public static Table shift(Table table, int periods) {
    RowDates axis = RowDates.of(table);
    return redated(table, axis, axis.frequency(), period -> period + periods);
  }

  /** A quarterly table on the monthly calendar, each row in month 1, 2 or 3 of its quarter. */
  public static Table inMonth(Table quarterly, int place) {
    return redated(
        quarterly,
        axis(quarterly, Frequency.QUARTERLY),
        Frequency.MONTHLY,
        period -> 12 * (period / 4) + Quarter.at(period).month(place).getMonthValue() - 1);
  }

  /**
   * The mean of each quarter's three months, for every column of numbers.
   *
   * <p>One missing month between two published ones, such as October 2025 in the CPI, counts as the
   * midpoint of those two. Any other gap makes the quarter missing. A first or last quarter that
   * the table covers only in part is left out.
   */
  public static Table quarterlyAverage(Table monthly) {
    RowDates axis = axis(monthly, Frequency.MONTHLY);
    int first = (axis.first() + 2) / 3;
    int last = Math.max(first - 1, (axis.last() - 2) / 3);
    Table averages = RowDates.calendar(monthly.name(), Frequency.QUARTERLY, first, last);
    for (NumericColumn<?> column : monthly.numericColumns()) {
      // One month more at each end, as a neighbour.
      double[] months =
          axis.spread("", column.asDoubleArray(), 3 * first - 1, 3 * last + 3).asDoubleArray();
      double[] means = new double[averages.rowCount()];
      for (int i = 1; i <= 3 * means.length; i++) {
        means[(i - 1) / 3] +=
            Double.isNaN(months[i]) ? (months[i - 1] + months[i + 1]) / 2 : months[i];
      }
      averages.addColumns(
          DoubleColumn.create(column.name(), Arrays.stream(means).map(sum -> sum / 3).toArray()));
    }
    return Simulated.carry(averages, monthly);
  }

  /**
   * The dates and a column {@code name} of scale × ln(x_t / x_{t−1}), missing if either is. A scale
   * of 400 gives annual percent from quarters, and 1200 from months.
   */
  public static Table logChange(Table table, String column, double scale, String name) {
    Table levels = window(select(table, column), null, null);
    double[] level = values(levels, column);
    double[] change = new double[level.length];
    for (int t = 0; t < level.length; t++) {
      if (level[t] <= 0) {
        throw new InputException(
            "%s is %s in %s, but a log change needs positive levels"
                .formatted(column, level[t], levels.column(0).getString(t)));
      }
      change[t] = t == 0 ? Double.NaN : scale * StrictMath.log(level[t] / level[t - 1]);
    }
    return series(levels, name, change);
  }

  private static RowDates axis(Table table, Frequency wanted) {
    RowDates axis = RowDates.of(table);
    if (axis.frequency() != wanted) {
      throw new InputException(
          "this needs a table by %s, not by %s"
              .formatted(wanted.column(), axis.frequency().column()));
    }
    return axis;
  }

  private static Table redated(
      Table table, RowDates axis, Frequency frequency, IntUnaryOperator move) {
    RowDates moved = new RowDates(frequency, Arrays.stream(axis.periods()).map(move).toArray());
    return onCalendar(table, moved, moved.first(), moved.last());
  }

  private static Table onCalendar(Table table, RowDates axis, int first, int last) {
    Table result = RowDates.calendar(table.name(), axis.frequency(), first, last);
    addColumns(result, table, axis.rows(first, last));
    return Simulated.carry(result, table);
  }

  private static void addColumns(Table target, Table source, int[] rows) {
    for (Column<?> column : source.columns().subList(1, source.columnCount())) {
      if (column.name().equalsIgnoreCase(Simulated.COLUMN)) {
        continue;
      } else if (target.containsColumn(column.name())) {
        throw new InputException("two tables have a column " + column.name() + "; rename one");
      }
      target.addColumns(picked(column, rows));
    }
  }

  private static <T> Column<T> picked(Column<T> column, int[] rows) {
    Column<T> picked = column.emptyCopy();
    for (int row : rows) {
      if (row < 0) {
        picked.appendMissing();
      } else {
        picked.append(column, row);
      }
    }
    return picked;
  }
}
