package mooring.data.internal.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import mooring.data.internal.format.Grid;
import mooring.data.internal.format.NoTable;
import mooring.data.internal.format.TableFile;
import mooring.work.InputException;
import mooring.work.Progress;
import tech.tablesaw.api.Table;

/** Matches a user's table to the columns that a model wants. */
public final class UserTable {
  /** A column that a model wants. */
  public record Wanted(String name, boolean rate, boolean required) {}

  private static final String SHEET = "observables";

  private UserTable() {}

  /** Every column of numbers. */
  public static Table readAll(TableFile book) {
    return book.table(SHEET, UserTable::readAll);
  }

  public static Table readAll(Grid grid) {
    DatedGrid dated = DatedGrid.of(grid, null);
    if (dated.monthsTakenForQuarters()) {
      Progress.note(
          grid.source()
              + ": the dates are whole quarters apart, so each row is read as a quarter. To"
              + " settle this, name their column quarter or month.");
    }
    return dated.table(dated.numberColumns());
  }

  /** The headings that pass a test, for a model whose columns follow the file's. */
  public static List<String> headings(TableFile book, Predicate<String> wanted) {
    try {
      return book.table(
          SHEET,
          grid -> {
            List<String> found =
                grid.rows().stream()
                    .limit(HeadedGrid.TITLE_ROWS)
                    .flatMap(row -> row.cells().stream())
                    .map(
                        cell ->
                            cell.toLowerCase(Locale.ROOT)
                                .replaceFirst(" ?[(\\[].*", "")
                                .replace(' ', '_'))
                    .filter(wanted)
                    .distinct()
                    .toList();
            if (found.isEmpty()) {
              throw new NoTable("");
            }
            return found;
          });
    } catch (NoTable none) {
      return List.of();
    }
  }

  /** The wanted columns. */
  public static Table read(TableFile book, Frequency frequency, List<Wanted> wanted) {
    return book.table(SHEET, grid -> read(DatedGrid.of(grid, frequency), wanted));
  }

  private static Table read(DatedGrid dated, List<Wanted> wanted) {
    HeadedGrid frame = dated.frame();
    Map<String, Integer> columns = new LinkedHashMap<>();
    for (Wanted column : wanted) {
      columns.put(
          column.name, column.required ? frame.require(column.name) : frame.find(column.name));
    }
    refuseMisspelling(dated, columns);
    Table table = dated.table(columns);
    for (Wanted column : wanted) {
      if (column.rate) {
        UnitChecks.rates(dated, frame.find(column.name));
      }
    }
    if (table.numericColumns().stream().allMatch(c -> c.countMissing() == c.size())) {
      throw new InputException(frame.source() + ": every value is missing");
    }
    List<String> optional =
        wanted.stream().filter(column -> !column.required).map(Wanted::name).toList();
    if (optional.size() < wanted.size()
        && !optional.isEmpty()
        && optional.stream()
            .allMatch(name -> table.column(name).countMissing() == table.rowCount())) {
      Progress.note(
          "Warning: %s has no value of %s. Results will rest on prices and priors alone."
              .formatted(frame.source(), String.join(", ", optional)));
    }

    return table;
  }

  /** An unknown column beside an absent one is likely its misspelling, and must not be dropped. */
  private static void refuseMisspelling(DatedGrid dated, Map<String, Integer> columns) {
    List<String> absent = columns.keySet().stream().filter(n -> dated.frame().find(n) < 0).toList();
    if (absent.isEmpty()) {
      return;
    }
    dated
        .numberColumns()
        .forEach(
            (name, column) -> {
              if (!columns.containsValue(column)) {
                throw new InputException(
                    "%s, column %s: the model has no such column; remove it, or name it one of %s"
                        .formatted(dated.frame().source(), name, String.join(", ", absent)));
              }
            });
  }
}
