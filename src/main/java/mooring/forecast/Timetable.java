package mooring.forecast;

import java.util.List;
import java.util.Optional;
import mooring.data.Tables;
import mooring.data.internal.table.RowDates;
import mooring.filter.Quantity;
import mooring.work.InputException;
import tech.tablesaw.api.Table;

/** The dates of a table and of the periods after it, by row number. */
final class Timetable {
  /** The series that forecasts are mostly about, in a model that has it. */
  static final String INFLATION = "inflation";

  private static final int MAX_HORIZON = 600;

  private final Table data;
  private final RowDates dates;

  Timetable(Table data) {
    this.data = data;
    dates = RowDates.of(data);
  }

  int periodsPerYear() {
    return dates.frequency().perYear();
  }

  String label(int row) {
    return dates.frequency().label(dates.first() + row);
  }

  /** Just the dates of these rows. */
  Table calendar(String name, int firstRow, int rows) {
    int first = dates.first() + firstRow;
    return RowDates.calendar(name, dates.frequency(), first, first + rows - 1);
  }

  /** The row of a date, which must be in the table. */
  int rowOf(String date) {
    int row = Tables.window(Tables.select(data), null, date).rowCount() - 1;
    if (row >= data.rowCount()) {
      throw new InputException(
          date + " is after the data, which end in " + label(data.rowCount() - 1));
    }
    return row;
  }

  /** The row that a date has or would have. */
  int offsetOf(String date) {
    return offsetOf(Tables.window(Tables.select(data), date, date));
  }

  /** The row that another table's first date has here. */
  int offsetOf(Table other) {
    RowDates others = RowDates.of(other);
    if (others.frequency() != dates.frequency()) {
      throw new InputException(
          "the model goes by "
              + dates.frequency().column()
              + ", but the table by "
              + others.frequency().column());
    }
    return others.first() - dates.first();
  }

  static void checkHorizon(int horizon) {
    if (horizon < 1 || horizon > MAX_HORIZON) {
      throw new InputException(
          "the horizon must be from 1 to " + MAX_HORIZON + " periods, not " + horizon);
    }
  }

  static Optional<Quantity> inflationAmong(List<Quantity> quantities) {
    return quantities.stream().filter(q -> q.name().equals(INFLATION)).findFirst();
  }
}
