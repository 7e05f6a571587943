package mooring.model.anchored;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import mooring.data.Observables;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.data.internal.RawFile;
import mooring.data.internal.economy.QuarterlyItem;
import mooring.data.internal.economy.SurveyQuestion;
import mooring.data.internal.format.TableFile;
import mooring.data.internal.table.UnitChecks;
import mooring.data.internal.table.UserTable;
import mooring.model.anchored.internal.data.Quarters;
import mooring.work.InputException;
import tech.tablesaw.api.DoubleColumn;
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

  static boolean asksOtherQuestions(Path file) {
    TableFile book = TableFile.open(RawFile.read(file));
    Predicate<String> other =
        name ->
            !name.matches("this_year|next_year|long_term")
                && SurveyQuestion.named(name, SurveyQuestion.Kind.YEAR).isPresent();
    return !UserTable.headings(book, other).isEmpty()
        || UserTable.headings(book, name -> name.matches("target|value")).size() == 2;
  }

  /**
   * An economy's short-term columns, and {@code long_term}: the mean of those that reach four
   * years.
   */
  static Table withLongTerm(Table all) {
    Table table = all.copy();
    List<double[]> distant = new ArrayList<>();
    for (String name : all.columnNames()) {
      QuarterlyItem.inColumn(name)
          .filter(item -> !item.isShortTerm())
          .ifPresent(
              item -> {
                table.removeColumns(name);
                if (item.horizon() > 4 * 4) {
                  distant.add(Tables.values(all, name));
                }
              });
    }
    double[] means = new double[all.rowCount()];
    Arrays.setAll(
        means,
        t -> Quarters.meanOfKnown(distant.stream().mapToDouble(column -> column[t]).toArray()));
    return table.addColumns(DoubleColumn.create("long_term", means));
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
