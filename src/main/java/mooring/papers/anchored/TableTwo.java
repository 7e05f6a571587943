package mooring.papers.anchored;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mooring.bayes.Fit;
import mooring.bayes.Model;
import mooring.data.DataFolder;
import mooring.data.Simulated;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredData;
import mooring.model.anchored.Rival;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import mooring.papers.anchored.internal.Published;
import mooring.work.InputException;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The paper's Table 2: four models' log evidence, and how well they predict long-term surveys. */
final class TableTwo {
  static final List<String> LABELS =
      List.of("Baseline", "Rational expectations", "Constant gain", "Exogenous trend");

  /** The appendix's τ. */
  static final double HARMONIC_MASS = 0.5;

  private static final String GAP =
      "Ours is higher by about 0.43 for each parameter in all four models, which points to the"
          + " weighting density of the paper's harmonic mean and not to the data or the filter. The"
          + " exact cause is not established; the table of candidates shows what was tried.";

  private TableTwo() {}

  static List<Model> models() {
    return List.of(
        Anchored.baseline(), Rival.rational(), Rival.constantGain(), Rival.exogenousTrend());
  }

  static List<Model> longTermModels() {
    return List.of(
        Anchored.baseline().withLongTermSurveys(),
        Rival.rational().withLongTermSurveys(),
        Rival.constantGain().withLongTermSurveys(),
        Rival.exogenousTrend().withLongTermSurveys());
  }

  private static Table table(List<Fit> fits, List<Fit> withLongTerm) {
    check(fits, models());
    check(withLongTerm, longTermModels());
    Table table =
        Table.create(
            "Model comparison",
            StringColumn.create("model", LABELS),
            column("evidence", i -> fits.get(i).logEvidence()),
            column("error", i -> fits.get(i).logEvidenceError()),
            column("harmonic_mean", i -> fits.get(i).harmonicMean(HARMONIC_MASS).log()),
            column("published", i -> Double.parseDouble(Published.EVIDENCE.get(i))),
            column("with_long_term", i -> withLongTerm.get(i).logEvidence()),
            column("with_published", i -> Double.parseDouble(Published.WITH_LONG_TERM.get(i))),
            column(
                "predictive", i -> withLongTerm.get(i).logEvidence() - fits.get(i).logEvidence()),
            column(
                "predictive_error",
                i ->
                    Math.hypot(
                        withLongTerm.get(i).logEvidenceError(), fits.get(i).logEvidenceError())),
            column("predictive_published", i -> Double.parseDouble(Published.PREDICTIVE.get(i))));
    boolean simulated =
        fits.stream().anyMatch(Fit::simulated) || withLongTerm.stream().anyMatch(Fit::simulated);
    return simulated ? Simulated.mark(table) : table;
  }

  /** The table, with a score for every published cell and for the models' order. */
  static Exhibit exhibit(List<Fit> fits, List<Fit> withLongTerm, DataFolder data) {
    Table table = table(fits, withLongTerm);
    boolean own = AnchoredData.hasUsersSurveys(data);
    List<Score> scores = new ArrayList<>();
    List<Score> longTerm = new ArrayList<>();
    for (int i = 0; i < LABELS.size(); i++) {
      String model = LABELS.get(i).toLowerCase(Locale.ROOT);
      scores.add(
          cell("Log evidence, " + model, Published.EVIDENCE.get(i), fits.get(i)).ifDiffers(GAP));
      longTerm.add(
          cell(
              "With long-term surveys, " + model,
              Published.WITH_LONG_TERM.get(i),
              withLongTerm.get(i)));
      longTerm.add(
          Score.estimate(
              "Log predictive likelihood, " + model,
              Published.PREDICTIVE.get(i),
              table.doubleColumn("predictive").getDouble(i),
              table.doubleColumn("predictive_error").getDouble(i)));
    }
    scores.add(pairsInOrder("by evidence", table, "evidence", Published.EVIDENCE));
    for (Score score : longTerm) {
      scores.add(
          own
              ? score.ifDiffers(
                  "Each survey value costs about half a log point, so this depends on just which"
                      + " quarters your files cover; the paper also has two surveys of the 1970s.")
              : score.substitute(StandIns.PUBLIC_SURVEYS));
    }
    scores.add(
        StandIns.claimOnSurveys(
            data,
            pairsInOrder("by predictive likelihood", table, "predictive", Published.PREDICTIVE)));
    return Exhibit.of("table-2", table, scores)
        .captioned(
            "Log marginal likelihoods without and with the long-term surveys. Their difference is the"
                + " log predictive likelihood of those surveys.");
  }

  static void check(List<Fit> fits, List<Model> models) {
    List<Model> given = fits.stream().map(Fit::model).toList();
    if (!given.equals(models)) {
      throw new InputException("this needs fits of " + models + ", in that order, not of " + given);
    }
  }

  private static Score cell(String quantity, String published, Fit fit) {
    return Score.estimate(quantity, published, fit.logEvidence(), fit.logEvidenceError());
  }

  private static Score pairsInOrder(String by, Table table, String column, List<String> published) {
    double[] theirs = published.stream().mapToDouble(Double::parseDouble).toArray();
    double[] ours = table.doubleColumn(column).asDoubleArray();
    int agree = 0;
    for (int i = 0; i < ours.length; i++) {
      for (int j = 0; j < i; j++) {
        agree += (ours[i] - ours[j]) * (theirs[i] - theirs[j]) > 0 ? 1 : 0;
      }
    }
    return Score.printed("Pairs of models in the paper's order, " + by, "6", agree);
  }

  private static DoubleColumn column(String name, IntToDoubleFunction value) {
    return DoubleColumn.create(name, IntStream.range(0, LABELS.size()).mapToDouble(value));
  }
}
