package mooring.papers.sluggish.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mooring.bayes.Point;
import mooring.model.sluggish.Forecasts.Kind;
import mooring.model.sluggish.Sluggish;
import mooring.model.sluggish.SluggishBacktest.Window;
import mooring.papers.internal.Shipped;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** The cells of the paper's three tables, as text, since the digits printed give the rounding. */
public final class Published {
  private static final Map<String, String> ESTIMATES = read("sluggish-estimates.csv", 2);
  private static final Map<String, String> BACKTESTS = read("sluggish-backtests.csv", 4);

  private Published() {}

  /** From Table 1: the mode, q05 or q95 of a parameter, or the mode column of log_evidence. */
  public static String estimate(Sluggish model, String quantity, String column) {
    return ESTIMATES.getOrDefault(String.join(",", model.label(), quantity, column), "");
  }

  /** From Table 2 or 3: spf_mse, relative_mse, p_gw or p_dm; empty where the paper has a dash. */
  public static String backtest(
      Window window, Kind kind, int horizon, Sluggish model, String column) {
    return BACKTESTS.getOrDefault(
        String.join(",", window.toString(), kind.toString(), "" + horizon, model.label(), column),
        "");
  }

  /** A variant's posterior mode. */
  public static Point mode(Sluggish model) {
    List<String> names = model.priors().names();
    return Point.of(
        names, names.stream().mapToDouble(name -> number(estimate(model, name, "mode"))).toArray());
  }

  /** A cell's value; NaN if it is empty. */
  public static double number(String cell) {
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }

  /** Each cell under the row's first {@code keys} cells and the column's name. */
  private static Map<String, String> read(String name, int keys) {
    Table table = Shipped.table("published/" + name, ColumnType.STRING).orElseThrow();
    Map<String, String> cells = new HashMap<>();
    for (Row row : table) {
      String key =
          IntStream.range(0, keys).mapToObj(row::getString).collect(Collectors.joining(","));
      table.columnNames().forEach(column -> cells.put(key + "," + column, row.getString(column)));
    }
    return cells;
  }
}
