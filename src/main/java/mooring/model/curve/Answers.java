package mooring.model.curve;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.filter.StateSpace;
import mooring.work.InputException;
import tech.tablesaw.api.Table;

/**
 * A table of surveys, sorted into items. An item is one column in the months that share its
 * weights, so it has one row of loadings: the SPF's eight columns make twenty items.
 */
final class Answers {
  /** One measurement equation. */
  record Item(String name, int column, Weights weights) {}

  private final List<YearMonth> months;
  private final List<String> columns;
  private final List<Item> items = new ArrayList<>();
  private final double[][] values;

  /** For each calendar month and column, the item, or −1 if it is never answered then. */
  private final int[][] itemAt;

  Answers(Table surveys) {
    Table table = Tables.window(surveys, null, null);
    months = Tables.months(table);
    columns = columns(table);
    values = StateSpace.rows(table, columns.toArray(String[]::new));
    itemAt = new int[12][columns.size()];
    Map<String, Integer> places = new LinkedHashMap<>();
    for (int column = 0; column < columns.size(); column++) {
      String name = columns.get(column);
      Question question = question(name);
      for (Month month : Month.values()) {
        String item = name + question.timing(month);
        if (!places.containsKey(item) && isAnswered(column, month)) {
          places.put(item, items.size());
          items.add(new Item(item, column, forwardLooking(name, question, month)));
        }
      }
      for (Month month : Month.values()) {
        itemAt[month.getValue() - 1][column] =
            places.getOrDefault(name + question.timing(month), -1);
      }
    }
  }

  /** The names of a table's columns of answers. */
  static List<String> columns(Table table) {
    return table.columnNames().stream()
        .skip(1)
        .filter(name -> !name.equalsIgnoreCase(Simulated.COLUMN))
        .toList();
  }

  static Question question(String column) {
    return Question.inColumn(column)
        .orElseThrow(
            () ->
                new InputException(
                    "column %s does not end in a question, as spf_quarter_1 and mine_year_2 do"
                        .formatted(column)));
  }

  static Weights forwardLooking(String column, Question question, Month month) {
    Weights weights = question.weights(month);
    if (weights.last() < 1) {
      throw new InputException(
          "%s, asked in month %s, covers no month after the survey's, so it says nothing of the curve"
              .formatted(column, month.getValue()));
    }
    return weights;
  }

  private boolean isAnswered(int column, Month month) {
    for (int t = 0; t < values.length; t++) {
      if (months.get(t).getMonth() == month && !Double.isNaN(values[t][column])) {
        return true;
      }
    }
    return false;
  }

  List<YearMonth> months() {
    return months;
  }

  List<String> columns() {
    return columns;
  }

  List<Item> items() {
    return items;
  }

  /** A row for each month; callers leave it unchanged. */
  double[][] values() {
    return values;
  }

  /** The item of a column in a period, or −1. */
  int item(int period, int column) {
    return itemAt[(months.get(0).getMonthValue() - 1 + period) % 12][column];
  }

  /** The loadings of each item. */
  double[][] loadings(NelsonSiegel shape) {
    double[][] monthly =
        shape.monthly(items.stream().mapToInt(item -> item.weights.last()).max().orElse(0));
    return items.stream().map(item -> item.weights.loadings(monthly)).toArray(double[][]::new);
  }

  /** The number of answers in a period. */
  int count(int period) {
    int count = 0;
    for (double value : values[period]) {
      count += Double.isNaN(value) ? 0 : 1;
    }
    return count;
  }
}
