package mooring.data.internal.table;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mooring.data.Simulated;
import mooring.data.internal.Limits;
import mooring.data.internal.format.Grid;
import mooring.data.internal.format.Grid.Row;
import mooring.data.internal.format.NoTable;
import mooring.data.internal.table.Dates.Stamp;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** A table with a date in each row, wherever it starts in its grid. */
public final class DatedGrid {
  private static final String[] DATE_NAMES = {
    "date",
    "observation_date",
    "survey date",
    "quarter",
    "month",
    "period",
    "time",
    "time_period",
    "data",
    "fecha",
    "datum"
  };
  private static final Set<String> NOT_SIMULATED = Set.of("", "no", "false", "0");
  private static final Pattern ZERO_DECIMALS = Pattern.compile("[.,]0++$");
  private static final Pattern GROUPED_YEAR = Pattern.compile("^([12])[., ](\\d{3})");

  private final HeadedGrid frame;
  private final DateColumns dates;
  private final RowDates axis;
  private final int[] months;
  private final int[] days;
  private final boolean namesQuarters;

  /** Where the date is: in one column, or in a column of quarters or months beside the year's. */
  private record DateColumns(int date, int year, String joint) {
    static Optional<DateColumns> named(HeadedGrid frame) {
      int year = frame.find("year", "yyyy");
      int month = frame.find("month", "mm");
      int part = month >= 0 ? month : frame.find("quarter", "qtr", "period");
      if (year >= 0 && part >= 0) {
        String joint = month >= 0 ? "M" : frame.find("quarter", "qtr") >= 0 ? "Q" : ":";
        return Optional.of(new DateColumns(part, year, joint));
      }
      int date = frame.find(DATE_NAMES);
      return date < 0 ? Optional.empty() : Optional.of(new DateColumns(date, -1, ""));
    }

    String text(Row row) {
      String part = row.cell(date);
      if (year < 0 || Dates.parse(part).isPresent()) {
        return part;
      }
      part = whole(part);
      boolean digits = !part.isEmpty() && Character.isDigit(part.charAt(0));
      String fullYear = GROUPED_YEAR.matcher(row.cell(year)).replaceFirst("$1$2");
      return (whole(fullYear) + (digits ? joint : " ") + part).strip();
    }

    /** Undoes a spreadsheet's number format, as in 3.00. */
    private static String whole(String cell) {
      return ZERO_DECIMALS.matcher(cell).replaceFirst("");
    }
  }

  private DatedGrid(HeadedGrid frame, DateColumns dates, @Nullable Frequency wanted) {
    this(frame, dates, wanted, false);
  }

  private DatedGrid(
      HeadedGrid frame, DateColumns dates, @Nullable Frequency wanted, boolean sparse) {
    this.frame = frame;
    this.dates = dates;
    List<Stamp> written = new ArrayList<>();
    Function<String, Optional<Stamp>> reading =
        Dates.forColumn(frame.rows().stream().map(dates::text).toList());
    frame.keep(
        row -> {
          String text = dates.text(row);
          Optional<Stamp> stamp = reading.apply(text);
          if (stamp.isEmpty() && !isNote(row, text)) {
            throw frame.fault(
                row, dates.date, text.isEmpty() ? "the date is missing" : Dates.notADate(text));
          }
          stamp.ifPresent(written::add);
          return stamp.isPresent();
        });
    List<Stamp> stamps =
        isHeaded("month", "mm")
            ? written
            : DateColumn.withPaddedQuarters(written, wanted, isHeaded("quarter", "qtr"));
    BiFunction<Integer, String, InputException> fault =
        (row, cause) -> fault(row, dates.date, cause);
    months = DateColumn.months(stamps, wanted, fault);
    axis =
        sparse
            ? new RowDates(Frequency.MONTHLY, months)
            : DateColumn.of(stamps, wanted, isHeaded("month", "mm"), fault);
    days = DateColumn.days(stamps, fault);
    namesQuarters = DateColumn.namesQuarters(stamps, null) || isHeaded("quarter", "qtr");
    frame.learnNumbers(valueColumns().stream().mapToInt(Integer::intValue));
  }

  /** Finds the table; {@code wanted} is its frequency, or null to tell that from the dates. */
  public static DatedGrid of(Grid grid, @Nullable Frequency wanted) {
    List<Row> rows = grid.rows();
    for (int i = 0; i < Math.min(HeadedGrid.TITLE_ROWS, rows.size()); i++) {
      List<String> cells = rows.get(i).cells();
      if (cells.stream().filter(cell -> !cell.isEmpty()).count() < 2
          || cells.stream().anyMatch(cell -> Dates.parse(cell).isPresent())
          || (cells.size() > 2 && cells.stream().skip(1).allMatch(Numbers::isNumber))
          || cells.stream().map(HeadedGrid::key).noneMatch(DatedGrid::namesADate)) {
        continue;
      }
      HeadedGrid frame = new HeadedGrid(grid, i);
      Optional<DateColumns> named = DateColumns.named(frame);
      if (named.isPresent()) {
        return new DatedGrid(frame, named.get(), wanted);
      }
    }
    return unnamed(grid, wanted);
  }

  /** The table turned, if its dates run across the top. */
  private static Optional<Grid> turned(Grid grid) {
    for (int i = 0; i < Math.min(HeadedGrid.TITLE_ROWS, grid.rows().size() - 1); i++) {
      Row row = grid.rows().get(i);
      List<String> cells = row.cells();
      if (cells.stream()
                  .filter(
                      cell -> Dates.parse("2000 " + cell).isPresent() && !Numbers.isNumber(cell))
                  .count()
              > 3
          && HeadedGrid.key(row.cell(0)).equals("year")) {
        throw new NoTable(
            "%s, row %s: the years run down and their months or quarters across; give each date a row of its own"
                .formatted(grid.source(), row.number()));
      }
      Function<String, Optional<Stamp>> reading = Dates.forColumn(cells);
      int first = cells.size();
      while (first > 1 && reading.apply(cells.get(first - 1)).isPresent()) {
        first--;
      }
      boolean dates =
          cells.size() - first > 1
              && !cells.stream().limit(first).anyMatch(cell -> reading.apply(cell).isPresent());
      if (dates
          || (cells.size() > 2
              && namesADate(HeadedGrid.key(row.cell(0)))
              && Numbers.isNumber(row.cell(1)))) {
        return Optional.of(grid.transposed(i, dates ? first - 1 : 0));
      }
    }
    return Optional.empty();
  }

  /** The dates have some other name, or none: the header is the row above the first of them. */
  private static DatedGrid unnamed(Grid grid, @Nullable Frequency wanted) {
    List<Row> rows = grid.rows();
    for (int i = 0; i < Math.min(HeadedGrid.TITLE_ROWS, rows.size()); i++) {
      int column = leadingDate(rows.get(i));
      if (column < 0) {
        continue;
      }
      Function<String, Optional<Stamp>> reading =
          Dates.forColumn(rows.stream().map(row -> row.cell(column)).toList());
      int header = i - 1;
      while (header >= 0 && reading.apply(rows.get(header).cell(column)).isPresent()) {
        header--;
      }
      if (header >= 0) {
        return new DatedGrid(new HeadedGrid(grid, header), new DateColumns(column, -1, ""), wanted);
      }
    }
    return of(
        (grid.isTransposed() ? Optional.<Grid>empty() : turned(grid))
            .orElseThrow(
                () ->
                    new NoTable(
                        grid.source()
                            + ": found no header row with a column named quarter, month or date")),
        wanted);
  }

  /** A frame whose dates are in the given column, with the years in another or else -1. */
  public static DatedGrid of(HeadedGrid frame, int date, int year, @Nullable Frequency wanted) {
    String joint = wanted == Frequency.MONTHLY ? "M" : "Q";
    return new DatedGrid(frame, new DateColumns(date, year, joint), wanted);
  }

  /** A frame dated by month, however few months of the year it has rows in. */
  static DatedGrid sparse(HeadedGrid frame, int date) {
    return new DatedGrid(frame, new DateColumns(date, -1, ""), Frequency.MONTHLY, true);
  }

  static boolean namesADate(String key) {
    return key.equals("year")
        || key.equals("yyyy")
        || List.of(DATE_NAMES).stream().map(HeadedGrid::key).anyMatch(key::equals);
  }

  /** The column of a date that opens a row of numbers, or -1. */
  private static int leadingDate(Row row) {
    int column = 0;
    while (row.cell(column).isEmpty()) {
      column++;
    }
    boolean dated =
        Dates.parse(row.cell(column)).isPresent()
            && row.cells().stream().skip(column + 1L).anyMatch(Numbers::isNumber);
    return dated ? column : -1;
  }

  /** A line of totals, or of words such as units or a source, with no number to lose. */
  private static boolean isNote(Row row, String date) {
    String label = row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    return label.matches("(?i)(total|sum|average|mean):?")
        || date.matches("(?i)\\d{4} (M13|Q05)") // the BLS's rows of annual averages
        || (!date.matches("\\d{4}\\S{0,6}") && row.cells().stream().noneMatch(Numbers::isNumber));
  }

  private boolean isHeaded(String... names) {
    return List.of(names).contains(HeadedGrid.key(frame.name(dates.date)));
  }

  /** Whether the table is by quarter although neither its dates nor their heading says so. */
  boolean monthsTakenForQuarters() {
    return axis.frequency() == Frequency.QUARTERLY && !namesQuarters;
  }

  public HeadedGrid frame() {
    return frame;
  }

  public RowDates axis() {
    return axis;
  }

  public InputException fault(int rowIndex, int column, String cause) {
    return frame.fault(frame.rows().get(rowIndex), column, cause);
  }

  /** The named columns other than the dates and the mark of simulated data. */
  public List<Integer> valueColumns() {
    int mark = frame.find(Simulated.COLUMN);
    return IntStream.range(0, frame.width())
        .filter(c -> c != dates.date && c != dates.year && c != mark && !frame.name(c).isEmpty())
        .boxed()
        .toList();
  }

  /** The columns that hold a number or nothing but gaps, by their names in the file. */
  public Map<String, Integer> numberColumns() {
    Map<String, Integer> columns = new LinkedHashMap<>();
    for (int column : valueColumns()) {
      if (frame.rows().stream().anyMatch(row -> Numbers.isNumber(row.cell(column)))
          || frame.rows().stream().allMatch(row -> Numbers.isMissing(row.cell(column)))) {
        columns.put(frame.bareName(column), frame.require(frame.name(column)));
      }
    }
    return columns;
  }

  /** A table of the named columns, each of which must be there and hold rates in percent. */
  public Table rates(String... names) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    for (String name : names) {
      columns.put(name, frame.require(name));
    }
    Table table = table(columns);
    columns.values().forEach(column -> UnitChecks.rates(this, column));
    return table;
  }

  /** These columns under these names, on a calendar without gaps; column -1 is all missing. */
  public Table table(Map<String, Integer> columns) {
    int[] periods = axis.periods();
    Map<Integer, Integer> seen = new HashMap<>();
    for (int i = 0; i < periods.length; i++) {
      Integer earlier = seen.put(periods[i], i);
      if (earlier != null) {
        Frequency frequency = axis.frequency();
        throw fault(
            i,
            dates.date,
            "%s is also in row %s; the table must have one row for each %s"
                .formatted(
                    frequency.label(periods[i]),
                    frame.rows().get(earlier).number(),
                    frequency.column()));
      }
    }
    long cells = (long) (axis.last() - axis.first() + 1) * columns.size();
    Limits.check(frame.source(), cells, Limits.CELLS, "cells between the first and last date");
    Table table = axis.calendar(frame.source());
    columns.forEach(
        (name, column) ->
            table.addColumns(axis.spread(name, frame.numbers(column), axis.first(), axis.last())));
    return marked(table);
  }

  /** The table, with the mark of simulated data if any row of the file has it. */
  public Table marked(Table table) {
    return isSimulated() ? Simulated.mark(table) : table;
  }

  /** Whether any row has that mark. */
  public boolean isSimulated() {
    int mark = frame.find(Simulated.COLUMN);
    return frame.rows().stream()
        .anyMatch(row -> !NOT_SIMULATED.contains(row.cell(mark).toLowerCase(Locale.ROOT)));
  }

  /** A row's day of the month, or 0 if its date has none. */
  public int day(int rowIndex) {
    return days[rowIndex];
  }

  /** A row's month; a quarter gives its first. */
  public YearMonth month(int rowIndex) {
    return YearMonth.of(months[rowIndex] / 12, months[rowIndex] % 12 + 1);
  }

  /** Whether the dates or their heading say that the rows are quarters. */
  public boolean namesQuarters() {
    return namesQuarters;
  }

  /**
   * The column with the first of these names that is there, else the usual name, else the only one.
   */
  public int valueColumn(List<String> names, String usual) {
    int named = frame.find(Stream.concat(names.stream(), Stream.of(usual)).toArray(String[]::new));
    Map<String, Integer> columns = named < 0 && names.isEmpty() ? numberColumns() : Map.of();
    if (columns.size() > 1) {
      throw new InputException(
          "%s: which of %s holds the values? Name it %s, or set column in the economy's file"
              .formatted(frame.source(), String.join(", ", columns.keySet()), usual));
    }
    return named >= 0
        ? named
        : columns.values().stream()
            .findFirst()
            .orElseGet(() -> frame.require(names.isEmpty() ? usual : names.get(0)));
  }
}
