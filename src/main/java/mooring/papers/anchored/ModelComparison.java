package mooring.papers.anchored;

import static mooring.papers.anchored.Panels.FAR_SURVEYS;
import static mooring.papers.anchored.Panels.RATE;
import static mooring.papers.anchored.Panels.TEN_YEAR_SURVEYS;

import java.util.ArrayList;
import java.util.List;
import mooring.bayes.Fit;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.model.anchored.AnchoredData;
import mooring.model.anchored.History;
import mooring.model.anchored.Paths;
import mooring.model.anchored.Rival;
import mooring.papers.Exhibit;
import mooring.papers.Replication;
import mooring.papers.Score;
import mooring.plot.Fan;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import mooring.work.Tasks;
import tech.tablesaw.api.Table;

/** The paper's section 7: Figure 6, and with it {@link TableTwo} and {@link EvidenceGap}. */
final class ModelComparison {

  private static final double EXCESSIVE = 1.5;
  private static final int FIRST_YEAR = 1970;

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
                ? run.fit(TableTwo.models().get(3 - i), us)
                : run.fit(TableTwo.longTermModels().get(6 - i), longer));
    List<Fit> fits = TableTwo.models().stream().map(model -> run.fit(model, us)).toList();
    List<Fit> withLongTerm =
        TableTwo.longTermModels().stream().map(model -> run.fit(model, longer)).toList();
    List<Exhibit> exhibits = new ArrayList<>();
    exhibits.add(TableTwo.exhibit(fits, withLongTerm, run.data()));
    if (run.departures(new AnchoredPaper()).isEmpty()) {
      exhibits.add(EvidenceGap.exhibit(fits, run.data()));
    }
    exhibits.add(figureSix(paths, fits, run.data()));
    return exhibits;
  }

  /**
   * Figure 6, from the baseline's paths and the fits of {@link TableTwo#models()}. "Excessively
   * volatile" is read as 1.5 times the surveys' s.d., "performs well" as an error within a quarter
   * of the baseline's, and a "run-up" as a quarter of a point.
   */
  static Exhibit figureSix(Paths baseline, List<Fit> fits, DataFolder data) {
    TableTwo.check(fits, TableTwo.models());
    Table surveys = Panels.longTermSurveys(baseline, data);
    double[] ours = Series.median(baseline, History::longRun);
    List<Panel> panels = new ArrayList<>();
    List<double[]> far = new ArrayList<>();
    List<double[]> tenYears = new ArrayList<>();
    for (int i = 1; i < fits.size(); i++) {
      Fan fan = Fan.ofDraws(Rival.expectations(fits.get(i), 21, 40));
      double[] decade = Fan.ofDraws(Rival.expectations(fits.get(i), 1, 40)).median();
      far.add(fan.median());
      tenYears.add(decade);
      panels.add(
          Panel.titled(TableTwo.LABELS.get(i))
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
        Series.difference(survey, Series.median(baseline, history -> history.forecast(1, 40)));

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
        .forEach(score -> scores.add(StandIns.claimOnSurveys(data, score)));
    scores.add(
        Score.atLeast(
            "Constant gain: greatest excess over the baseline, 2004-2008",
            0.25,
            years.of(Series.difference(far.get(1), ours), 2004, 2008).getMax()));
    Figure figure =
        Figure.of(panels)
            .sameY()
            .titled("Long-term expectations in three rival models")
            .simulated(data.isSimulated() || fits.stream().anyMatch(Fit::simulated));
    return Exhibit.of("figure-6", figure, scores)
        .captioned(
            "Each rival is estimated on inflation and short-term forecasts alone. Bands hold 70% and 95%.");
  }
}
