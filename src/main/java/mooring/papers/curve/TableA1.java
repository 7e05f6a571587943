package mooring.papers.curve;

import java.util.ArrayList;
import java.util.List;
import mooring.bayes.Fit;
import mooring.data.Simulated;
import mooring.model.curve.Ucsv;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import mooring.papers.curve.internal.Published;
import mooring.work.InputException;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Table A1: the posterior of the UCSV model, beside the published one. */
final class TableA1 {
  private static final double[] LEVELS = {0.05, 0.5, 0.95};
  private static final List<String> COLUMNS = List.of("q05", "median", "q95");

  /** √(p(1 − p)) / φ(Φ⁻¹(p)): a quantile's Monte Carlo error over the mean's, for a normal. */
  private static final double[] QUANTILE_ERROR = {2.11, 1.25, 2.11};

  private static final String CAUSE =
      "The appendix does not state the model, so ours is a reconstruction. Its sigma is higher than"
          + " the paper's, for a reason not established, and the other parameters move with sigma.";

  private TableA1() {}

  /** The table and its eighteen scores. */
  static Exhibit of(Fit ucsv) {
    if (!(ucsv.model() instanceof Ucsv)) {
      throw new InputException("Table A1 needs a fit of ucsv, not of " + ucsv.model().name());
    }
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
      table.addColumns(DoubleColumn.create("paper_" + COLUMNS.get(k), Published.tableA1(k)));
    }
    List<Score> scores = new ArrayList<>();
    for (int j = 0; j < names.size(); j++) {
      String name = names.get(j);
      for (int k = 0; k < LEVELS.length; k++) {
        scores.add(
            Score.estimate(
                    name + ", " + COLUMNS.get(k),
                    Published.tableA1(j, k),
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
}
