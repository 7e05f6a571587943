package mooring.papers.anchored;

import static mooring.papers.anchored.Shared.FAR_SURVEYS;
import static mooring.papers.anchored.Shared.RATE;
import static mooring.papers.anchored.Shared.TEN_YEAR_SURVEYS;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import mooring.bayes.Fit;
import mooring.bayes.Model;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredData;
import mooring.model.anchored.History;
import mooring.model.anchored.Paths;
import mooring.model.anchored.Rival;
import mooring.papers.Basis;
import mooring.papers.Exhibit;
import mooring.papers.Replication;
import mooring.papers.Score;
import mooring.papers.anchored.internal.Published;
import mooring.papers.internal.Posteriors;
import mooring.papers.internal.Series;
import mooring.papers.internal.Sheet;
import mooring.papers.internal.Years;
import mooring.plot.Fan;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import mooring.work.InputException;
import mooring.work.Tasks;
import tech.tablesaw.api.Table;

/** The paper's section 7: Table 2 and Figure 6. */
final class ModelComparison {

  private static final double EXCESSIVE = 1.5;
  private static final int FIRST_YEAR = 1970;

  static final List<String> LABELS =
      List.of("Baseline", "Rational expectations", "Constant gain", "Exogenous trend");

  /** The appendix's τ. */
  static final double HARMONIC_MASS = 0.5;

  private static final String GAP =
      "a normalising constant, since the gap is about 0.44 for each parameter in all four"
          + " models. No candidate that we measured has that size.";

  private ModelComparison() {}

  static List<Exhibit> exhibits(Replication run, Fit baseline, Paths paths) {
    Table us = baseline.data();
    Table longer = AnchoredData.withLongTermSurveys(us, run.data());
    // A rival's likelihood is so cheap that one fit cannot keep two cores busy; the run remembers
    // them.
    Tasks.map(
        run.settings(),
        "Estimating the rivals",
        6,
        i ->
            i < 3
                ? run.fit(models().get(3 - i), us)
                : run.fit(longTermModels().get(6 - i), longer));
    List<Fit> fits = models().stream().map(model -> run.fit(model, us)).toList();
    List<Fit> withLongTerm =
        longTermModels().stream().map(model -> run.fit(model, longer)).toList();
    List<Exhibit> exhibits = new ArrayList<>();
    exhibits.add(tableTwo(fits, withLongTerm, run.data()));
    if (run.departures(new AnchoredPaper()).isEmpty()) {
      exhibits.add(EvidenceGap.exhibit(fits, run.data()));
    }
    exhibits.add(figureSix(paths, fits, run.data()));
    return exhibits;
  }

  /**
   * Figure 6, from the baseline's paths and the fits of {@link #models()}. "Excessively volatile"
   * is read as 1.5 times the surveys' s.d., "performs well" as an error within a quarter of the
   * baseline's, and a "run-up" as a quarter of a point.
   */
  static Exhibit figureSix(Paths baseline, List<Fit> fits, DataFolder data) {
    check(fits, models());
    Table surveys = Shared.longTermSurveys(baseline, data);
    double[] ours = Series.median(baseline.of(History::longRun));
    List<Panel> panels = new ArrayList<>();
    List<double[]> far = new ArrayList<>();
    List<double[]> tenYears = new ArrayList<>();
    for (int i = 1; i < fits.size(); i++) {
      Fan fan = Fan.ofDraws(Rival.expectations(fits.get(i), 21, 40));
      double[] decade = Series.median(Rival.expectations(fits.get(i), 1, 40));
      far.add(fan.median());
      tenYears.add(decade);
      panels.add(
          Panel.titled(LABELS.get(i))
              .over(surveys)
              .yLabel(RATE)
              .xRange(Math.max(FIRST_YEAR, Tables.years(surveys)[0]), Double.NaN)
              .fan("Rival, years 6-10", fan)
              .dashed("Rival, years 1-10", decade)
              .in(Hue.BLACK)
              .line("Baseline, years 6-10", ours)
              .in(Hue.ORANGE)
              .dots(TEN_YEAR_SURVEYS, "years_1_10")
              .in(Hue.RED)
              .dots(FAR_SURVEYS, "years_6_10")
              .in(Hue.GREEN));
    }
    Years years = new Years(surveys);
    double[] survey = Tables.values(surveys, "years_1_10");
    double[] baselineErrors =
        Series.difference(survey, Series.median(baseline.of(history -> history.forecast(1, 40))));

    double calm = years.of(survey, 2000, 2009).getStandardDeviation();
    List<Score> scores = new ArrayList<>();
    List.of(
            Score.atLeast(
                "Rational: ten-year surveys less the model, 1979-1989",
                0.5,
                years.gap(survey, tenYears.get(0), 1979, 1989)),
            Score.atLeast(
                "Rational: s.d. over the surveys' s.d., 2000-2009",
                EXCESSIVE,
                years.of(tenYears.get(0), 2000, 2009).getStandardDeviation() / calm),
            Score.atMost(
                "Constant gain: RMSE over the baseline's, to 2003",
                1.25,
                years.of(Series.difference(survey, tenYears.get(1)), 0, 2003).getQuadraticMean()
                    / years.of(baselineErrors, 0, 2003).getQuadraticMean()),
            Score.atLeast(
                "Exogenous: ten-year surveys less the model, 1980-1999",
                0,
                years.gap(survey, tenYears.get(2), 1980, 1999)),
            Score.atLeast(
                "Exogenous: s.d. over the surveys' s.d., 2000-2009",
                EXCESSIVE,
                years.of(tenYears.get(2), 2000, 2009).getStandardDeviation() / calm))
        .forEach(score -> scores.add(Shared.onSurveys(data, score)));
    scores.add(
        Score.atLeast(
            "Constant gain: greatest excess over the baseline, 2004-2008",
            0.25,
            years.of(Series.difference(far.get(1), ours), 2004, 2008).getMax()));
    Figure figure =
        Figure.of(panels)
            .sameY()
            .titled("Long-term expectations in three rival models")
            .simulated(data.isSimulated() || Posteriors.anySimulated(fits));
    return Exhibit.of("figure-6", figure, scores)
        .captioned(
            "Each rival is estimated on inflation and short-term forecasts alone. Bands hold 70% and 95%.");
  }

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
    return Sheet.labelled("Model comparison", "model", LABELS)
        .numbers("evidence", i -> fits.get(i).logEvidence())
        .printed("published", Published.EVIDENCE::get)
        .numbers("error", i -> fits.get(i).logEvidenceError())
        .numbers("harmonic_mean", i -> fits.get(i).harmonicMean(HARMONIC_MASS).log())
        .numbers("with_long_term", i -> withLongTerm.get(i).logEvidence())
        .printed("with_published", Published.WITH_LONG_TERM::get)
        .numbers("predictive", i -> withLongTerm.get(i).logEvidence() - fits.get(i).logEvidence())
        .printed("predictive_published", Published.PREDICTIVE::get)
        .numbers("predictive_error", i -> Posteriors.leadError(withLongTerm.get(i), fits.get(i)))
        .table(Posteriors.anySimulated(fits) || Posteriors.anySimulated(withLongTerm));
  }

  /** The table, with a score for every published cell and for the models' order. */
  static Exhibit tableTwo(List<Fit> fits, List<Fit> withLongTerm, DataFolder data) {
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
                  "each survey value costs about half a log point, so this depends on just which"
                      + " quarters your files cover; the paper also has two surveys of the 1970s.")
              : score.substitute(Shared.PUBLIC_SURVEYS));
    }
    scores.add(
        Shared.onSurveys(
            data,
            pairsInOrder("by predictive likelihood", table, "predictive", Published.PREDICTIVE)));
    return Exhibit.of("table-2", table, scores)
        .captioned(
            "Log marginal likelihoods without and with the long-term surveys. Their difference is the"
                + " log predictive likelihood of those surveys. Errors are Monte Carlo standard errors.")
        .simulated(data.isSimulated());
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
    return Score.printed("Pairs of models in the paper's order, " + by, "6", agree)
        .on(Basis.READING);
  }
}
