package mooring.papers.anchored;

import java.util.ArrayList;
import java.util.List;
import mooring.bayes.Fit;
import mooring.bayes.Point;
import mooring.model.anchored.Anchored;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import mooring.papers.anchored.internal.Published;
import mooring.papers.internal.Posteriors;
import mooring.papers.internal.Sheet;
import tech.tablesaw.api.Table;

/** The paper's Table 1, the posterior, with ours beside it. */
public final class TableOne {

  private static final List<String> NAMES = Anchored.baseline().priors().names();

  private TableOne() {}

  /** The published posterior mode. */
  public static Point publishedMode() {
    return Published.mode();
  }

  /** Our mode, mean and 90% interval, each beside the published one. */
  private static Table table(Fit fit) {
    Table ours = fit.summary();
    Sheet<Integer> sheet =
        Sheet.labelled("Prior and posterior", "parameter", NAMES)
            .text("symbol", fit.priors().table().stringColumn("symbol")::get);
    for (String column : Published.COLUMNS) {
      sheet
          .numbers(column, ours.doubleColumn(column)::getDouble)
          .printed(column + "_published", row -> Published.cell(row, column));
    }
    double[] theirs = Published.column("mean");
    return sheet
        .numbers("mean_gap_in_sd", j -> (fit.mean(NAMES.get(j)) - theirs[j]) / fit.sd(NAMES.get(j)))
        .numbers("ess", ours.doubleColumn("ess")::getDouble)
        .table(fit.simulated());
  }

  static Exhibit exhibit(Fit fit) {
    List<Score> scores = new ArrayList<>();
    for (int row = 0; row < NAMES.size(); row++) {
      for (String column : Published.COLUMNS) {
        scores.add(cell(fit, NAMES.get(row), column, Published.cell(row, column)));
      }
    }
    return Exhibit.of("table-1", table(fit), scores)
        .captioned(
            "The posterior of the 13 parameters, beside the published one; q05 to q95 is a 90%"
                + " interval. Standard deviations are quarterly.");
  }

  /** A mode is given the error of a median, which is the least that it can have. */
  private static Score cell(Fit fit, String name, String column, String printed) {
    String label = name + ", " + column;
    Score score =
        switch (column) {
          case "mode" ->
              Score.estimate(
                  label, printed, fit.mode().get(name), Posteriors.quantileError(fit, name, 0.5));
          case "mean" -> Score.estimate(label, printed, fit.mean(name), fit.mcse(name));
          default ->
              Posteriors.quantile(label, printed, fit, name, column.equals("q05") ? 0.05 : 0.95);
        };
    return score
        .withSd(fit.sd(name))
        .ifDiffers(
            column.equals("mode")
                ? "both modes are searched for on a simulated likelihood that is nearly flat."
                : "the paper holds one set of the filter's random numbers fixed, and states no error.");
  }
}
