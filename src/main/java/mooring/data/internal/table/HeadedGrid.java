package mooring.data.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mooring.data.internal.Limits;
import mooring.data.internal.format.Grid;
import mooring.data.internal.format.Grid.Row;
import mooring.data.internal.format.NoTable;
import mooring.work.InputException;

/** A grid's header and the rows below it, read with errors that name file, row and column. */
public final class HeadedGrid {
  public static final int TITLE_ROWS = 200;

  private static final Pattern PERCENT =
      Pattern.compile("(?i)[(\\[][^(\\[]*(%|per ?cent|pct)[^(\\[]*[)\\]]$");
  private static final Pattern FRACTION =
      Pattern.compile("(?i)[(\\[] ?(fraction|decimal)s? ?[)\\]]$");

  private final Grid grid;
  private final Set<Integer> fractions;
  private final Row header;
  private final List<String> keys;
  private final List<Row> rows = new ArrayList<>();
  private final Numbers numbers;

  /** The table under the grid's row of that index, less comments and repeats of the header. */
  public HeadedGrid(Grid grid, int headerIndex) {
    this.grid = grid;
    Row written = grid.rows().get(headerIndex);
    // Brazil's central bank heads the dates and leaves the one column of numbers without a name.
    header =
        written.cells().size() == 1 && DatedGrid.namesADate(key(written.cell(0)))
            ? new Row(written.number(), List.of(written.cell(0), "value"), written.typed())
            : written;
    fractions =
        IntStream.range(0, header.cells().size())
            .filter(c -> FRACTION.matcher(header.cell(c)).find())
            .boxed()
            .collect(Collectors.toSet());
    keys = header.cells().stream().map(HeadedGrid::key).toList();
    numbers = new Numbers(grid.semicolons());
    for (Row row : grid.rows().subList(headerIndex + 1, grid.rows().size())) {
      if (!isComment(row.cell(0)) && !row.cells().equals(header.cells())) {
        rows.add(row);
      }
    }
  }

  /**
   * A spreadsheet's #N/A, #REF! or ##### also starts with the sign, but stands in a row of data.
   */
  private static boolean isComment(String cell) {
    return cell.startsWith("#") && !Numbers.isMissing(cell) && !cell.matches("###+|#\\S+[!?]");
  }

  /** The table under the first row that has a column of this name. */
  public static HeadedGrid withColumn(Grid grid, String name) {
    String wanted = key(name);
    for (int i = 0; i < Math.min(TITLE_ROWS, grid.rows().size()); i++) {
      List<String> cells = grid.rows().get(i).cells();
      if (cells.size() > 1 && cells.stream().anyMatch(cell -> key(cell).equals(wanted))) {
        return new HeadedGrid(grid, i);
      }
    }
    throw new NoTable(grid.source() + ": no header row has a column " + name);
  }

  /** A name without its letter case, spacing, or a unit in brackets. */
  static String key(String name) {
    String lower = name.substring(0, Math.min(name.length(), 200)).toLowerCase(Locale.ROOT);
    return lower.replaceFirst("(?<=.)[(\\[][^(\\[]*[)\\]]$", "").replaceAll("[\\s_*:#]+", "");
  }

  public String source() {
    return grid.source();
  }

  public List<Row> rows() {
    return rows;
  }

  public int width() {
    return keys.size();
  }

  public String name(int column) {
    return header.cell(column).replaceAll("\\s+", " ");
  }

  /** Whether the heading says that the column is in percent or in fractions. */
  public boolean statesUnit(int column) {
    return fractions.contains(column) || PERCENT.matcher(name(column)).find();
  }

  /** The heading without such a unit. */
  public String bareName(int column) {
    return statesUnit(column)
        ? name(column).replaceFirst("(?<=\\S) ?[(\\[][^(\\[]*$", "")
        : name(column);
  }

  /** The column with the first of these names that any column has, or -1. */
  public int find(String... names) {
    for (String name : names) {
      int column = keys.indexOf(key(name));
      if (column >= 0) {
        if (keys.lastIndexOf(keys.get(column)) != column) {
          throw fault(header, column, "two columns have this name");
        }
        return column;
      }
    }
    return -1;
  }

  /** The column with one of these names. */
  public int require(String... names) {
    int column = find(names);
    if (column < 0) {
      List<String> shown =
          header.cells().stream().filter(c -> !c.isEmpty()).limit(20).map(Numbers::quote).toList();
      throw new NoTable(
          "%s, row %s: there is no column %s; the columns are %s"
              .formatted(source(), header.number(), names[0], String.join(", ", shown)));
    }
    return column;
  }

  /** Keeps the rows of data, refusing any that is wider than the header. */
  public void keep(Predicate<Row> isData) {
    rows.removeIf(isData.negate());
    if (rows.isEmpty()) {
      throw new NoTable(source() + ": there are no rows of data under the header");
    }
    Limits.check(source(), (long) rows.size() * width(), Limits.CELLS, "cells");
    for (Row row : rows) {
      for (int column = width(); column < row.cells().size(); column++) {
        if (Numbers.isNumber(row.cell(column))) {
          throw fault(
              row,
              column,
              "a value beyond the header's last column; is a decimal comma splitting a number?");
        }
      }
    }
  }

  /** Drops the rows that a column of this name, if there is one, assigns to something else. */
  public void only(Predicate<String> wanted, String... names) {
    int column = find(names);
    rows.removeIf(row -> column >= 0 && !wanted.test(row.cell(column).toUpperCase(Locale.ROOT)));
  }

  /** Learns the decimal mark from these columns. */
  public void learnNumbers(IntStream columns) {
    columns.forEach(
        column -> {
          for (Row row : rows) {
            if (!row.typed().get(column)) {
              numbers.observe(row.cell(column));
            }
          }
        });
  }

  /** The cell's value, in percent if its column is headed as fractions. */
  public double number(Row row, int column) {
    double value = written(row, column);
    return fractions.contains(column) ? Numbers.percent(value) : value;
  }

  private double written(Row row, int column) {
    String cell = row.cell(column);
    try {
      if (column < 0 || !row.typed().get(column)) {
        return numbers.parse(cell);
      }
      // A workbook's own number has a decimal point; one with a dash inside may be a date.
      return cell.indexOf('-', 1) < 0 ? Double.parseDouble(cell) : new Numbers(false).parse(cell);
    } catch (InputException cause) {
      throw fault(row, column, String.valueOf(cause.getMessage()));
    }
  }

  public double[] numbers(int column) {
    return rows.stream().mapToDouble(row -> number(row, column)).toArray();
  }

  public InputException fault(Row row, int column, String cause) {
    String name = name(column).isEmpty() ? Integer.toString(column + 1) : name(column);
    return new InputException(
        (grid.isTransposed() ? "%s, column %s, row %s: %s" : "%s, row %s, column %s: %s")
            .formatted(source(), row.number(), name, cause));
  }
}
