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
import mooring.papers.anchored.internal.Published;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** The paper's Table 1, the posterior, with ours beside it. */
public final class TableOne {

  /** A normal posterior's 5% quantile has 2.11 times the Monte Carlo error of its mean. */
  private static final double QUANTILE_ERROR = 2.11;

  private static final List<String> NAMES = Anchored.baseline().priors().names();

  private TableOne() {}

  /** The published posterior mode. */
  public static Point publishedMode() {
    return Published.mode();
  }

  /** Our mode, mean and 90% interval, each beside the published one. */
  private static Table table(Fit fit) {
    Table ours = fit.summary();
    Table table =
        fit.priors().table().selectColumns("parameter", "symbol").setName("Prior and posterior");
    for (String column : Published.COLUMNS) {
      table.addColumns(
          ours.doubleColumn(column),
          DoubleColumn.create(column + "_published", Published.column(column)));
    }
    double[] theirs = Published.column("mean");
    ToDoubleFunction<String> gap =
        name -> (fit.mean(name) - theirs[NAMES.indexOf(name)]) / fit.sd(name);
    table.addColumns(
        DoubleColumn.create("mean_gap_in_sd", NAMES.stream().mapToDouble(gap)),
        ours.doubleColumn("ess"));
    return Simulated.carry(table, ours);
  }

  static Exhibit exhibit(Fit fit) {
    Table ours = fit.summary();
    List<Score> scores = new ArrayList<>();
    for (int row = 0; row < NAMES.size(); row++) {
      String name = NAMES.get(row);
      for (String column : Published.COLUMNS) {
        double error = fit.mcse(name) * (column.equals("mean") ? 1 : QUANTILE_ERROR);
        Score score =
            Score.estimate(
                    name + ", " + column,
                    Published.cell(row, column),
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
}
