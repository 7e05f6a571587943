package mooring.papers.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mooring.bayes.Fit;
import mooring.bayes.Point;
import mooring.data.Simulated;
import mooring.model.curve.Ucsv;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Table A1: the posterior of the UCSV model, beside the published one. */
public final class TableA1 {
  /** The 5%, 50% and 95% points, in the order of the model's parameters. */
  private static final String[][] PUBLISHED = {
    {"0.08", "0.14", "0.20"},
    {"1.25", "1.39", "1.65"},
    {"-0.40", "0.33", "0.80"},
    {"0.85", "0.93", "0.97"},
    {"0.14", "0.24", "0.44"},
    {"0.51", "0.65", "0.90"}
  };

  private static final double[] LEVELS = {0.05, 0.5, 0.95};
  private static final List<String> COLUMNS = List.of("q05", "median", "q95");

  /** √(p(1 − p)) / φ(Φ⁻¹(p)): a quantile's Monte Carlo error over the mean's, for a normal. */
  private static final double[] QUANTILE_ERROR = {2.11, 1.25, 2.11};

  private static final String CAUSE =
      "The appendix does not state the model, so ours is a reconstruction. Its sigma is higher than"
          + " the paper's, for a reason not established, and the other parameters move with sigma.";

  private TableA1() {}

  /** The published medians. */
  public static Point publishedMedians() {
    return Point.of(Ucsv.baseline().priors().names(), published(1));
  }

  /** The table and its eighteen scores. */
  public static Exhibit of(Fit ucsv) {
    List<String> names = ucsv.priors().names();
    Table table =
        Table.create(
            "Parameters of the UCSV model",
            StringColumn.create("parameter", names),
            StringColumn.create(
                "prior",
                names.stream()
                    .map(
                        name ->
                            ucsv.priors()
                                .get(name)
                                .toString()
                                .replaceAll("(\\.\\d{3})\\d+", "$1"))));
    for (int k = 0; k < LEVELS.length; k++) {
      double level = LEVELS[k];
      table.addColumns(
          DoubleColumn.create(
              COLUMNS.get(k), names.stream().mapToDouble(name -> ucsv.quantile(name, level))));
    }
    for (int k = 0; k < LEVELS.length; k++) {
      table.addColumns(DoubleColumn.create("paper_" + COLUMNS.get(k), published(k)));
    }
    List<Score> scores = new ArrayList<>();
    for (int j = 0; j < names.size(); j++) {
      String name = names.get(j);
      for (int k = 0; k < LEVELS.length; k++) {
        scores.add(
            Score.estimate(
                    name + ", " + COLUMNS.get(k),
                    PUBLISHED[j][k],
                    ucsv.quantile(name, LEVELS[k]),
                    QUANTILE_ERROR[k] * ucsv.mcse(name))
                .withSd(ucsv.sd(name))
                .ifDiffers(CAUSE));
      }
    }
    return Exhibit.of("table-a1", ucsv.simulated() ? Simulated.mark(table) : table, scores)
        .captioned(
            "Posterior percentiles from monthly CPI inflation. The paper's sample is 1984 to 2015.");
  }

  private static double[] published(int column) {
    return Arrays.stream(PUBLISHED).mapToDouble(row -> Double.parseDouble(row[column])).toArray();
  }
}
