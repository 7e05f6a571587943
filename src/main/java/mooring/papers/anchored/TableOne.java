package mooring.papers.anchored;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import mooring.bayes.Fit;
import mooring.bayes.Point;
import mooring.data.Simulated;
import mooring.model.anchored.Anchored;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** The paper's Table 1, the posterior, with ours beside it. */
public final class TableOne {
  private static final List<String> COLUMNS = List.of("mode", "mean", "q05", "q95");

  /** As printed, a row for each parameter. */
  private static final List<String> PUBLISHED =
      List.of(
          "2.461 2.472 2.102 2.880",
          "0.020 0.029 0.012 0.052",
          "0.125 0.145 0.103 0.203",
          "0.115 0.128 0.090 0.173",
          "0.926 0.891 0.813 0.948",
          "0.874 0.877 0.832 0.917",
          "0.086 0.084 0.071 0.098",
          "0.371 0.359 0.301 0.416",
          "0.264 0.277 0.217 0.335",
          "0.043 0.042 0.035 0.050",
          "0.020 0.021 0.014 0.028",
          "0.071 0.073 0.063 0.084",
          "0.048 0.049 0.041 0.059");

  /** A normal posterior's 5% quantile has 2.11 times the Monte Carlo error of its mean. */
  private static final double QUANTILE_ERROR = 2.11;

  private static final List<String> NAMES = Anchored.baseline().priors().names();

  private TableOne() {}

  /** The published posterior mode. */
  public static Point publishedMode() {
    return Point.of(NAMES, published("mode"));
  }

  /** Our mode, mean and 90% interval, each beside the published one. */
  public static Table table(Fit fit) {
    Table ours = fit.summary();
    Table table =
        fit.priors().table().selectColumns("parameter", "symbol").setName("Prior and posterior");
    for (String column : COLUMNS) {
      table.addColumns(
          ours.doubleColumn(column), DoubleColumn.create(column + "_published", published(column)));
    }
    double[] theirs = published("mean");
    ToDoubleFunction<String> gap =
        name -> (fit.mean(name) - theirs[NAMES.indexOf(name)]) / fit.sd(name);
    table.addColumns(
        DoubleColumn.create("mean_gap_in_sd", NAMES.stream().mapToDouble(gap)),
        ours.doubleColumn("ess"));
    return Simulated.carry(table, ours);
  }

  /** The table with a score for every published cell. */
  public static Exhibit exhibit(Fit fit) {
    Table ours = fit.summary();
    List<Score> scores = new ArrayList<>();
    for (int row = 0; row < NAMES.size(); row++) {
      String name = NAMES.get(row);
      for (String column : COLUMNS) {
        double error = fit.mcse(name) * (column.equals("mean") ? 1 : QUANTILE_ERROR);
        Score score =
            Score.estimate(
                    name + ", " + column,
                    cell(row, column),
                    ours.doubleColumn(column).getDouble(row),
                    error)
                .withSd(fit.sd(name));
        scores.add(
            column.equals("mode")
                ? score.ifDiffers(
                    "Both modes are searched for on a simulated likelihood, along a ridge on which"
                        + " threshold and feedback trade off and the posterior is nearly flat.")
                : score);
      }
    }
    return Exhibit.of("table-1", table(fit), scores)
        .captioned(
            "The posterior of the 13 parameters, beside the published one. Standard deviations are quarterly.");
  }

  private static String cell(int row, String column) {
    return PUBLISHED.get(row).split(" ", -1)[COLUMNS.indexOf(column)];
  }

  private static double[] published(String column) {
    return NAMES.stream()
        .mapToDouble(name -> Double.parseDouble(cell(NAMES.indexOf(name), column)))
        .toArray();
  }
}
