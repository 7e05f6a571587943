package mooring.papers.anchored;

import java.util.Arrays;
import java.util.List;
import mooring.bayes.Fit;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredData;
import mooring.model.anchored.History;
import mooring.model.anchored.Paths;
import mooring.plot.Fan;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import mooring.plot.Span;
import tech.tablesaw.api.Table;

/** The figures of the paper's section 4, and the model's mechanism. */
public final class AnchoredFigures {
  static final String RATE = "percent a year";
  static final String MODEL = "Model";
  static final String FAR_SURVEYS = "Survey, years 6-10";
  static final String TEN_YEAR_SURVEYS = "Surveys, years 1-10";

  private AnchoredFigures() {}

  /** Figure 1, from a fit, with no recessions shaded. */
  public static Figure shortTermForecasts(Fit fit) {
    return shortTermForecasts(Anchored.smooth(fit), List.of()).simulated(fit.simulated());
  }

  /** Figure 1: the model's short-term forecasts and the surveys that it was estimated on. */
  public static Figure shortTermForecasts(Paths paths, DataFolder data) {
    return shortTermForecasts(paths, Span.recessions(data));
  }

  /** Figure 2, from a fit alone: without the long-term surveys and the recessions. */
  public static Figure longTermExpectations(Fit fit) {
    Paths paths = Anchored.smooth(fit);
    return longTerm(expectations(paths), gain(paths)).simulated(fit.simulated());
  }

  /** Figure 2, from a fit. */
  public static Figure longTermExpectations(Fit fit, DataFolder data) {
    return longTermExpectations(Anchored.smooth(fit), data);
  }

  /** Figure 2: long-term expectations beside surveys that the model never saw, and the gain. */
  public static Figure longTermExpectations(Paths paths, DataFolder data) {
    List<Span> recessions = Span.recessions(data);
    Panel top =
        expectations(paths)
            .over(longTermSurveys(paths, data))
            .dots(TEN_YEAR_SURVEYS, "years_1_10")
            .in(Hue.RED)
            .dots(FAR_SURVEYS, "years_6_10")
            .in(Hue.GREEN);
    return longTerm(
        top.shade("Recessions", recessions), gain(paths).shade("Recessions", recessions));
  }

  /** One simulated history: the belief against its band, and the gain that follows from it. */
  public static Figure mechanism(History history) {
    double[] years = new double[history.states().size()];
    Arrays.setAll(years, t -> t / 4.0);
    double target = history.economy().target();
    double band = 4 * history.economy().anchorBand();
    double[] low = new double[years.length];
    double[] high = new double[years.length];
    Arrays.fill(low, target - band);
    Arrays.fill(high, target + band);
    return Figure.of(
            Panel.titled("Inflation and firms' estimate of its mean")
                .over(years)
                .yLabel(RATE)
                .thin("Inflation", history.inflation())
                .band("Band in which firms stay anchored", low, high)
                .line("Belief", history.belief())
                .in(Hue.RED),
            Panel.titled("Learning gain")
                .over(years)
                .xLabel("years")
                .yLabel("weight on a surprise")
                .yRange(0, Double.NaN)
                .line("", history.gain()))
        .simulated(true);
  }

  static Table longTermSurveys(Paths paths, DataFolder data) {
    Table us = paths.data();
    return Tables.window(
        AnchoredData.longTermSurveys(data), us.getString(0, 0), us.getString(us.rowCount() - 1, 0));
  }

  private static Figure shortTermForecasts(Paths paths, List<Span> recessions) {
    return Figure.of(
            shortTerm(paths, "One quarter ahead", 1, 1, recessions)
                .dots("SPF", "spf_1q")
                .in(Hue.RED),
            shortTerm(paths, "Two quarters ahead", 2, 2, recessions)
                .dots("SPF", "spf_2q")
                .in(Hue.RED),
            shortTerm(paths, "Next six months", 1, 2, recessions)
                .dots("Livingston, base period", "livingston_base")
                .in(Hue.ORANGE)
                .dots("Livingston, zero month", "livingston_zero_month")
                .in(Hue.GREEN))
        .titled("Short-term forecasts");
  }

  private static Panel shortTerm(
      Paths paths, String title, int first, int last, List<Span> recessions) {
    return Panel.titled(title)
        .over(paths.data())
        .yLabel(RATE)
        .fan(MODEL, Fan.ofDraws(paths.of(history -> history.forecast(first, last))))
        .thin("CPI inflation", "inflation")
        .shade("Recessions", recessions);
  }

  private static Panel expectations(Paths paths) {
    return Panel.titled("Long-term expectations")
        .over(paths.data())
        .yLabel(RATE)
        .fan("Model, years 6-10", Fan.ofDraws(paths.of(history -> history.forecast(21, 40))))
        .dashed(
            "Model, years 1-10", Fan.ofDraws(paths.of(history -> history.forecast(1, 40))).median())
        .in(Hue.BLACK);
  }

  static Panel gain(Paths paths) {
    return Panel.titled("Learning gain")
        .over(paths.data())
        .yLabel("weight on a surprise")
        .yRange(0, Double.NaN)
        .fan("Gain", Fan.ofDraws(paths.of(History::gain)));
  }

  private static Figure longTerm(Panel expectations, Panel gain) {
    return Figure.of(expectations, gain).titled("When were US inflation expectations anchored?");
  }
}
