package mooring.papers.curve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mooring.bayes.Fit;
import mooring.data.DataFolder;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.model.curve.Curve;
import mooring.model.curve.CurveBacktest;
import mooring.model.curve.CurveData;
import mooring.model.curve.NelsonSiegel;
import mooring.model.curve.TermStructure;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import mooring.papers.curve.internal.Published;
import mooring.papers.internal.Series;
import mooring.plot.Span;
import tech.tablesaw.api.Table;

/** The curve's figures and tables, each with its rows of the scorecard. */
public final class CurveExhibits {
  private static final String PUBLIC_DATA =
      "The SPF alone stands in for the paper's surveys, 39 of whose 59 items are Blue Chip's.";
  private static final String OUR_CHOICE =
      PUBLIC_DATA
          + " The appendix gives no numbers and does not name its alternatives; these are ours.";
  private static final String BASELINE = "Baseline";

  private CurveExhibits() {}

  /** Sections A and B: the loadings of all 59 items, from the one calendar rule. */
  public static Exhibit equations(Fit fit) {
    Table table =
        Curve.equations(
            CurveData.calendar("2016-01", "2016-12"), new NelsonSiegel(fit.mode().get("decay")));
    Table last = table.where(table.stringColumn("item").isEqualTo("spf_q4q4_0_9_nov"));
    return Exhibit.of(
            "equations",
            table,
            List.of(
                Score.printed("Measurement equations", "59", table.rowCount()),
                Score.printed(
                    "Weight of future months in item 20, 324/354",
                    "0.91525",
                    Tables.values(last, "level")[0]),
                Score.printed("Noise variances in equation (A-6)", "35", table.rowCount())
                    .erratum(
                        "(A-6) lists 35 variances, but (A-1) and (A-7) have 59 items.",
                        59 - 35,
                        0)))
        .captioned(
            "The loadings of every item at the curve's decay. A name ends in the month that it is asked in, or that month's place in its quarter. Realised is the weight of published months, which is taken off the answer.")
        .simulated(fit.simulated());
  }

  /** The maximum-likelihood estimates and their standard errors. */
  public static Exhibit estimates(Fit fit) {
    Table summary = fit.summary();
    Table table =
        summary
            .selectColumns("parameter", "mode", "sd", "q05", "q95")
            .copy()
            .setName("Estimates of the curve's parameters");
    table.column("mode").setName("estimate");
    table.column("sd").setName("standard_error");
    double height =
        fit.model()
            .likelihood(fit.data(), fit.settings().effort())
            .logAt(fit.mode(), fit.settings().seed());
    return Exhibit.of(
            "estimates",
            Simulated.carry(table, summary),
            List.of(Score.unpublished("Log-likelihood", height)))
        .captioned(
            "By "
                + fit.sampler()
                + ". The last two columns bound a 90% interval. The appendix prints no estimates to compare with.");
  }

  /** Figure A1, for a fit whose surveys include the SPF's ten-year forecast. */
  public static Exhibit figureA1(Fit fit, DataFolder data) {
    Table adjusted = Tables.select(fit.data(), CurveFigures.TEN_YEARS);
    Table published = CurveData.published(adjusted, data);
    double[] before = tenYears(published, 11);
    double[] after = tenYears(adjusted, 11);
    double lowest =
        IntStream.range(0, before.length)
            .filter(t -> Math.abs(before[t] - 2.5) < 1e-6)
            .mapToDouble(t -> after[t])
            .min()
            .orElse(Double.NaN);
    double growth =
        Series.distance(before, after)
            / Series.distance(tenYears(published, 2), tenYears(adjusted, 2));
    return Exhibit.of(
        "figure-a1",
        CurveFigures.adjustment(fit, data),
        List.of(
            Score.printed("Lowest adjusted value of a Q4 answer of 2.5", "2.1", lowest),
            Score.atLeast("Size of the adjustment in Q4 over that in Q1", 1.25, growth)));
  }

  /** Figure A2: a fit beside fits of other forms or surveys, by their labels. */
  public static Exhibit figureA2(Fit baseline, Map<String, Fit> others, List<Span> recessions) {
    Map<String, TermStructure> curves = new LinkedHashMap<>();
    curves.put(BASELINE, TermStructure.smoothed(baseline));
    others.forEach((label, fit) -> curves.put(label, TermStructure.smoothed(fit)));
    return Exhibit.of(
        "figure-a2",
        CurveFigures.comparison(curves, recessions)
            .titled("Factors and forecasts under other specifications")
            .captioned(
                "The baseline has one lag, one noise variance and a fixed decay. The paper's form has three lags, a variance for each item and a free decay; quarterly surveys cannot identify it."),
        gaps(curves));
  }

  /** Figure A3: the smoother beside the filter and least squares, at one fit's parameters. */
  public static Exhibit figureA3(Fit fit, List<Span> recessions) {
    Map<String, TermStructure> curves = new LinkedHashMap<>();
    curves.put("Smoothed", TermStructure.smoothed(fit));
    curves.put("Filtered", TermStructure.filtered(fit));
    curves.put("Least squares", TermStructure.leastSquares(fit));
    return Exhibit.of(
        "figure-a3",
        CurveFigures.comparison(curves, recessions)
            .titled("Factors and forecasts by other ways of extracting them")
            .captioned(
                "The smoother uses every survey, the filter those up to each month, and least squares that month's alone."),
        gaps(curves));
  }

  /** Table A1: the posterior of the UCSV model, beside the published one. */
  public static Exhibit tableA1(Fit ucsv) {
    return TableA1.of(ucsv);
  }

  /** The curve through time, against the Philadelphia Fed's ATSIX where that is at hand. */
  public static Exhibit throughTime(TermStructure curve, DataFolder data) {
    Table table = curve.table();
    List<Score> scores = new ArrayList<>();
    Table first = Tables.window(table, CurveData.FROM, CurveData.FROM);
    for (int horizon : List.of(3, 12, 120)) {
      scores.add(
          Score.printed(
                  "January 1998 at " + horizon + " months, against ATSIX",
                  Published.firstAtsix(horizon),
                  Tables.values(first, "h" + horizon)[0])
              .substitute(PUBLIC_DATA));
    }
    if (data.has(folder -> folder.atsix("InfExp"))) {
      Table both = Tables.join(table, data.atsix("InfExp"));
      for (int horizon : List.of(3, 12, 24, 60, 120)) {
        double gap =
            Series.distance(
                Tables.values(both, "h" + horizon), Tables.values(both, "infexp" + horizon));
        scores.add(
            Score.unpublished(
                    "Root mean squared distance from ATSIX at " + horizon + " months", gap)
                .substitute(PUBLIC_DATA));
      }
    }
    return Exhibit.of("through-time", CurveFigures.throughTime(curve), scores);
  }

  /** Three horizons with their bands. */
  static Exhibit horizons(TermStructure curve, List<Span> recessions) {
    double ratio =
        curve.expected(120).doubleColumn("expected").standardDeviation()
            / curve.expected(12).doubleColumn("expected").standardDeviation();
    return Exhibit.of(
        "horizons",
        CurveFigures.horizons(curve, recessions),
        List.of(
            Score.unpublished(
                "S.d. over time of the ten-year forecast, relative to the one-year", ratio)));
  }

  /** The curve's accuracy against the UCSV model and no change. */
  static Exhibit accuracy(CurveBacktest backtest) {
    Table table = backtest.accuracy();
    List<Score> scores = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      for (String rival : List.of("ucsv", "no_change")) {
        scores.add(
            Score.unpublished(
                "RMSE of the curve over "
                    + (rival.equals("ucsv") ? "UCSV's" : "no change's")
                    + ", "
                    + table.getString(row, 0)
                    + " months",
                Tables.values(table, "curve")[row] / Tables.values(table, rival)[row]));
      }
    }
    return Exhibit.of("accuracy", table, scores)
        .titled("Accuracy of the curve's forecasts")
        .captioned(
            "Root mean squared errors of average CPI inflation over each horizon in months, from forecasts in each month of an SPF. The last two columns are two-sided Diebold-Mariano p-values of the curve against each rival. Long horizons overlap heavily, so their tests are weak.");
  }

  /** The three forecasts of the next year, against what happened. */
  static Exhibit forecasts(CurveBacktest backtest) {
    Table year = backtest.forecasts(12);
    double bias = year.doubleColumn("curve").subtract(year.doubleColumn("actual")).mean();
    return Exhibit.of(
        "forecasts",
        CurveFigures.forecasts(backtest, 12),
        List.of(Score.unpublished("Mean of the curve's one-year forecast less the outcome", bias)));
  }

  /** For each curve after the first, how far its forecasts lie from the first's. */
  private static List<Score> gaps(Map<String, TermStructure> curves) {
    List<Score> scores = new ArrayList<>();
    TermStructure first = curves.values().iterator().next();
    curves.entrySet().stream()
        .skip(1)
        .forEach(
            other -> {
              for (int horizon : List.of(12, 120)) {
                Table ours = first.expected(horizon);
                Table theirs = Series.during(ours, other.getValue().expected(horizon));
                scores.add(
                    Score.unpublished(
                            other.getKey() + ": root mean squared gap at " + horizon + " months",
                            Series.distance(
                                Tables.values(ours, "expected"), Tables.values(theirs, "expected")))
                        .substitute(OUR_CHOICE));
              }
            });
    return scores;
  }

  private static double[] tenYears(Table table, int month) {
    return Tables.values(CurveFigures.inMonth(table, month), CurveFigures.TEN_YEARS);
  }
}
