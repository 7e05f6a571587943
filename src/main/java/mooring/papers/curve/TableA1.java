package mooring.papers.curve;

import java.util.ArrayList;
import java.util.List;
import mooring.bayes.Fit;
import mooring.bayes.Point;
import mooring.model.curve.Ucsv;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import mooring.papers.curve.internal.Published;
import mooring.papers.internal.Posteriors;
import mooring.papers.internal.Sheet;
import mooring.work.InputException;
import org.apache.commons.math3.special.Gamma;

/** Table A1: the posterior of the UCSV model, beside the published one. */
final class TableA1 {
  private static final double[] LEVELS = {0.05, 0.5, 0.95};
  private static final List<String> COLUMNS = List.of("q05", "median", "q95");

  private static final String SUSPECT =
      "another form of the model, which the appendix does not state, or a chain that had not"
          + " mixed: the published interval of sigma is too narrow for ours.";
  private static final double NORMAL_90 = 2 * 1.645;

  private TableA1() {}

  static Exhibit of(Fit ucsv) {
    if (!(ucsv.model() instanceof Ucsv)) {
      throw new InputException("Table A1 needs a fit of ucsv, not of " + ucsv.model().name());
    }
    List<String> names = ucsv.priors().names();
    Sheet<Integer> sheet =
        Sheet.labelled("Parameters of the UCSV model", "parameter", names)
            .text(
                "prior",
                j ->
                    ucsv.priors().get(names.get(j)).toString().replaceAll("(\\.\\d{3})\\d+", "$1"));
    for (String column : COLUMNS) {
      int k = COLUMNS.indexOf(column);
      sheet
          .numbers(column, j -> ucsv.quantile(names.get(j), LEVELS[k]))
          .printed("paper_" + column, j -> Published.tableA1(j, k));
    }
    List<Score> scores = new ArrayList<>();
    for (int j = 0; j < names.size(); j++) {
      for (int k = 0; k < LEVELS.length; k++) {
        String label = names.get(j) + ", " + COLUMNS.get(k);
        scores.add(
            Posteriors.quantile(label, Published.tableA1(j, k), ucsv, names.get(j), LEVELS[k])
                .ifDiffers(SUSPECT));
      }
    }
    int months = ucsv.data().rowCount();
    double published = Math.log(Published.tableA1(2)[1] / Published.tableA1(0)[1]);
    double ours = Math.log(ucsv.quantile("sigma", 0.95) / ucsv.quantile("sigma", 0.05));
    String width = "Width of sigma's interval over the least that rho_eps and s_eps allow, ";
    scores.add(Score.unpublished(width + "ours", ours / leastWidth(ucsv.mean(), months)));
    scores.add(
        Score.unpublished(width + "Table A1", published / leastWidth(Published.medians(), months)));
    return Exhibit.of("table-a1", sheet.table(ucsv.simulated()), scores)
        .captioned(
            "Posterior percentiles from monthly CPI inflation. The paper's sample is 1984 to 2015.");
  }

  /**
   * The width of a 90% interval for ln σ if the log volatility were seen. It is the mean of an
   * AR(1), with precision (T(1 − ρ) + 2ρ) / ((1 + ρ) s²), and its prior adds 4 / ψ'(3).
   */
  static double leastWidth(Point at, int months) {
    double rho = at.get("rho_eps");
    double data = (months * (1 - rho) + 2 * rho) / ((1 + rho) * Math.pow(at.get("s_eps"), 2));
    return NORMAL_90 / Math.sqrt(data + 4 / Gamma.trigamma(3));
  }
}
