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
import mooring.work.InputException;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The paper's Table 2: four models' log evidence, and how well they predict long-term surveys. */
public final class TableTwo {
  static final List<String> LABELS =
      List.of("Baseline", "Rational expectations", "Constant gain", "Exogenous trend");

  /** As printed: without the long-term surveys, with them, and the difference. */
  private static final List<List<String>> PUBLISHED =
      List.of(
          List.of("-567.68", "-588.51", "-571.43", "-579.44"),
          List.of("-677.97", "-727.34", "-686.66", "-698.55"),
          List.of("-110.29", "-138.83", "-115.23", "-119.11"));

  /** The appendix's τ. */
  static final double HARMONIC_MASS = 0.5;

  private static final String GAP =
      "Ours is higher by about 0.43 for each parameter in all four models, which points to the"
          + " weighting density of the paper's harmonic mean and not to the data or the filter. The"
          + " exact cause is not established; the table of candidates shows what was tried.";

  private TableTwo() {}

  /** The baseline and the rational, constant-gain and exogenous-trend models, the table's rows. */
  public static List<Model> models() {
    return List.of(
        Anchored.baseline(), Rival.rational(), Rival.constantGain(), Rival.exogenousTrend());
  }

  /** The same four, estimated on the long-term surveys as well. */
  public static List<Model> longTermModels() {
    return List.of(
        Anchored.baseline().withLongTermSurveys(),
        Rival.rational().withLongTermSurveys(),
        Rival.constantGain().withLongTermSurveys(),
        Rival.exogenousTrend().withLongTermSurveys());
  }

  /**
   * From fits of {@link #models()} and {@link #longTermModels()}: each log evidence with its error,
   * Geweke's harmonic mean, and the log predictive likelihood, beside the published values.
   */
  public static Table table(List<Fit> fits, List<Fit> withLongTerm) {
    check(fits, models());
    check(withLongTerm, longTermModels());
    Table table =
        Table.create(
            "Model comparison",
            StringColumn.create("model", LABELS),
            column("evidence", i -> fits.get(i).logEvidence()),
            column("error", i -> fits.get(i).logEvidenceError()),
            column("harmonic_mean", i -> fits.get(i).harmonicMean(HARMONIC_MASS).log()),
            column("published", i -> published(0, i)),
            column("with_long_term", i -> withLongTerm.get(i).logEvidence()),
            column("with_published", i -> published(1, i)),
            column(
                "predictive", i -> withLongTerm.get(i).logEvidence() - fits.get(i).logEvidence()),
            column(
                "predictive_error",
                i ->
                    Math.hypot(
                        withLongTerm.get(i).logEvidenceError(), fits.get(i).logEvidenceError())),
            column("predictive_published", i -> published(2, i)));
    boolean simulated =
        fits.stream().anyMatch(Fit::simulated) || withLongTerm.stream().anyMatch(Fit::simulated);
    return simulated ? Simulated.mark(table) : table;
  }

  /** The table, with a score for every published cell and for the models' order. */
  public static Exhibit exhibit(List<Fit> fits, List<Fit> withLongTerm, DataFolder data) {
    Table table = table(fits, withLongTerm);
    boolean own = AnchoredData.hasUsersSurveys(data);
    List<Score> scores = new ArrayList<>();
    List<Score> longTerm = new ArrayList<>();
    for (int i = 0; i < LABELS.size(); i++) {
      String model = LABELS.get(i).toLowerCase(Locale.ROOT);
      scores.add(cell("Log evidence, " + model, 0, i, fits.get(i)).ifDiffers(GAP));
      longTerm.add(cell("With long-term surveys, " + model, 1, i, withLongTerm.get(i)));
      longTerm.add(
          Score.estimate(
              "Log predictive likelihood, " + model,
              PUBLISHED.get(2).get(i),
              table.doubleColumn("predictive").getDouble(i),
              table.doubleColumn("predictive_error").getDouble(i)));
    }
    scores.add(pairsInOrder("by evidence", table, "evidence", 0));
    for (Score score : longTerm) {
      scores.add(
          own
              ? score.ifDiffers(
                  "Each survey value costs about half a log point, so this depends on just which"
                      + " quarters your files cover; the paper also has two surveys of the 1970s.")
              : score.substitute(ModelComparison.PUBLIC_SURVEYS));
    }
    Score order = pairsInOrder("by predictive likelihood", table, "predictive", 2);
    scores.add(own ? order : Years.onStandIn(order, ModelComparison.PUBLIC_SURVEYS));
    return Exhibit.of("table-2", table, scores)
        .captioned(
            "Log marginal likelihoods without and with the long-term surveys. Their difference is the"
                + " log predictive likelihood of those surveys.");
  }

  static double published(int column, int model) {
    return Double.parseDouble(PUBLISHED.get(column).get(model));
  }

  static void check(List<Fit> fits, List<Model> models) {
    List<Model> given = fits.stream().map(Fit::model).toList();
    if (!given.equals(models)) {
      throw new InputException("this needs fits of " + models + ", in that order, not of " + given);
    }
  }

  private static Score cell(String quantity, int column, int model, Fit fit) {
    return Score.estimate(
        quantity, PUBLISHED.get(column).get(model), fit.logEvidence(), fit.logEvidenceError());
  }

  private static Score pairsInOrder(String by, Table table, String column, int published) {
    double[] ours = table.doubleColumn(column).asDoubleArray();
    int agree = 0;
    for (int i = 0; i < ours.length; i++) {
      for (int j = 0; j < i; j++) {
        agree +=
            (ours[i] - ours[j]) * (published(published, i) - published(published, j)) > 0 ? 1 : 0;
      }
    }
    return Score.printed("Pairs of models in the paper's order, " + by, "6", agree);
  }

  private static DoubleColumn column(String name, IntToDoubleFunction value) {
    return DoubleColumn.create(name, IntStream.range(0, LABELS.size()).mapToDouble(value));
  }
}
