package mooring.model.anchored;

import java.nio.file.Path;
import java.util.List;
import mooring.data.Observables;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.data.internal.table.UnitChecks;
import mooring.model.anchored.internal.data.Quarters;
import mooring.work.InputException;
import tech.tablesaw.api.Table;

/** Reads a user's files of prices and forecasts, monthly or quarterly, into quarterly tables. */
final class CountryFiles {
  /** The column of a price index. */
  static final String INDEX = "cpi";

  private CountryFiles() {}

  static Table prices(Path file) {
    Table table = Observables.read(file);
    List<String> columns = table.numericColumns().stream().map(column -> column.name()).toList();
    String index =
        columns.stream()
            .filter(column -> columns.size() == 1 || column.equalsIgnoreCase(INDEX))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        file + ": name the price index cpi; the columns are " + columns));
    UnitChecks.oneBase(file.toString(), table, index, "");
    Table levels = Simulated.carry(Quarters.renamed(table, index, INDEX), table);
    return Quarters.isMonthly(levels) ? Tables.quarterlyAverage(levels) : levels;
  }

  static Table forecasts(Path file) {
    Table table =
        Quarters.middleMonth(Quarters.readRates(file, "this_year", "next_year", "long_term"));
    if (Tables.select(table, "this_year", "next_year").numericColumns().stream()
        .allMatch(column -> column.countMissing() == column.size())) {
      throw new InputException(
          file + ": there are no forecasts in a column this_year or next_year");
    }
    return table;
  }
}
