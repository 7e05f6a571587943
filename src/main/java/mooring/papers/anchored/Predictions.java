package mooring.papers.anchored;

import static mooring.papers.anchored.Shared.RATE;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.model.anchored.AnchoredData;
import mooring.model.anchored.History;
import mooring.model.anchored.Paths;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import mooring.papers.internal.Series;
import mooring.papers.internal.Years;
import mooring.plot.Fan;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import mooring.plot.Span;
import org.apache.commons.math3.stat.StatUtils;
import tech.tablesaw.api.Table;

/** The paper's section 4: Figures 1 and 2, with the text's claims as numbers. */
final class Predictions {

  static final String CUT =
      "The axis fits the forecasts, so the spikes of CPI inflation may run off it.";

  private static final String RECESSIONS = "Recessions";

  /** The room above and below the forecasts, as a share of their range. */
  private static final double MARGIN = 0.1;

  private Predictions() {}

  /**
   * Figure 1. "Correspond closely" is read as: the model explains 90% of each survey's variance.
   */
  static Exhibit figureOne(Paths paths, DataFolder data) {
    List<Score> scores =
        List.of(
            explained(paths, "spf_1q", 1, 1),
            explained(paths, "spf_2q", 2, 2),
            explained(paths, "livingston_base", 1, 2),
            explained(paths, "livingston_zero_month", 1, 2)
                .ifDiffers(
                    "this series starts in 1992 and varies little, so its error is a large share of it."));
    return Exhibit.of("figure-1", shortTerm(paths, Span.recessions(data)), scores)
        .captioned(
            "The model's smoothed forecasts, with 70% and 95% bands, and the surveys that it was estimated on. "
                + CUT);
  }

  static Exhibit figureTwo(Paths paths, DataFolder data) {
    Table surveys = Shared.longTermSurveys(paths, data);
    Years years = new Years(paths.data());
    double[] tenYears = Tables.values(surveys, "years_1_10");
    double[][] draws = paths.of(history -> history.forecast(1, 40));
    List<Score> scores =
        List.of(
            Shared.onSurveys(
                data,
                Score.atLeast(
                    "Share of ten-year surveys inside the 70% band",
                    0.5, Series.shareInside(draws, tenYears, 70))),
            Shared.onSurveys(
                data,
                Score.atLeast(
                    "Share of the ten-year surveys' variance explained",
                    0.9,
                    explained(draws, tenYears))),
            Score.atLeast(
                "Probability of a constant gain, 1975-1992, least",
                0.5,
                years.of(constantGain(paths), 1975, 1992).getMin()),
            Score.atMost(
                    "Probability of a constant gain, 2000-2015, greatest",
                    0.025,
                    years.of(constantGain(paths), 2000, 2015).getMax())
                .withError(Math.sqrt(0.025 * 0.975 / paths.histories().size()))
                .ifDiffers(
                    "the text gives no year, and a few of our paths return to a constant gain around 2001."),
            Score.between(
                "First year from which the median gain only falls", 1994, 2000, lastSwitch(paths)));
    return Exhibit.of("figure-2", longTerm(paths, data), scores)
        .captioned(
            "Long-term expectations that the model predicts, beside surveys that it never saw, and the gain. Bands hold 70% and 95%.");
  }

  private static Score explained(Paths paths, String survey, int first, int last) {
    double share =
        explained(
            paths.of(history -> history.forecast(first, last)),
            Tables.values(paths.data(), survey));
    return Score.atLeast("Share of the variance of " + survey + " explained", 0.9, share);
  }

  private static double explained(double[][] draws, double[] survey) {
    double[] median = Series.median(draws);
    int[] seen = Series.seen(survey);
    double[] errors = Arrays.stream(seen).mapToDouble(t -> survey[t] - median[t]).toArray();
    double[] values = Arrays.stream(seen).mapToDouble(t -> survey[t]).toArray();
    return 1 - StatUtils.sumSq(errors) / seen.length / StatUtils.populationVariance(values);
  }

  /** The probability of a constant gain in each quarter. */
  private static double[] constantGain(Paths paths) {
    return paths.mean(
        history ->
            history.states().stream()
                .mapToDouble(state -> state.memory() == 1 / history.economy().gain() ? 1 : 0)
                .toArray());
  }

  /** The quarter after the last one in which a constant gain is more likely than not. */
  private static double lastSwitch(Paths paths) {
    double[] years = Tables.years(paths.data());
    double[] constant = constantGain(paths);
    return IntStream.range(0, years.length)
        .filter(t -> constant[t] > 0.5)
        .mapToDouble(t -> years[t] + 0.25)
        .max()
        .orElse(Double.NaN);
  }

  static Figure shortTerm(Paths paths, List<Span> recessions) {
    DoubleSummaryStatistics forecasts = forecastRange(paths);
    double room = MARGIN * (forecasts.getMax() - forecasts.getMin());
    List<Panel> panels =
        Stream.of(
                horizon(paths, "One quarter ahead", 1, 1, recessions)
                    .dots("SPF", "spf_1q")
                    .in(Hue.RED),
                horizon(paths, "Two quarters ahead", 2, 2, recessions)
                    .dots("SPF", "spf_2q")
                    .in(Hue.RED),
                horizon(paths, "Next six months", 1, 2, recessions)
                    .dots("Livingston, base period", "livingston_base")
                    .in(Hue.ORANGE)
                    .dots("Livingston, zero month", "livingston_zero_month")
                    .in(Hue.GREEN))
            .map(
                panel ->
                    room > 0
                        ? panel.yRange(forecasts.getMin() - room, forecasts.getMax() + room)
                        : panel)
            .toList();
    return Figure.of(panels).titled("Short-term forecasts").captioned(CUT);
  }

  /** Figure 2 without the surveys and the recessions. */
  static Figure longTerm(Paths paths) {
    return longTerm(expectations(paths), Shared.gain(paths));
  }

  static Figure longTerm(Paths paths, DataFolder data) {
    List<Span> recessions = Span.recessions(data);
    Panel top =
        expectations(paths)
            .over(Shared.longTermSurveys(paths, data))
            .dots(Shared.TEN_YEAR_SURVEYS, "years_1_10")
            .in(Hue.RED)
            .dots(Shared.FAR_SURVEYS, "years_6_10")
            .in(Hue.GREEN);
    return longTerm(
        top.shade(RECESSIONS, recessions), Shared.gain(paths).shade(RECESSIONS, recessions));
  }

  private static Figure longTerm(Panel expectations, Panel gain) {
    return Figure.of(expectations, gain).titled("When were US inflation expectations anchored?");
  }

  private static Panel horizon(
      Paths paths, String title, int first, int last, List<Span> recessions) {
    return Panel.titled(title)
        .over(paths.data())
        .yLabel(RATE)
        .fan("Model", Fan.ofDraws(paths.of(history -> history.forecast(first, last))))
        .thin("CPI inflation", "inflation")
        .shade(RECESSIONS, recessions);
  }

  /** Over the surveys, and the model's 95% bands one and two quarters ahead. */
  static DoubleSummaryStatistics forecastRange(Paths paths) {
    Table data = paths.data();
    Stream<double[]> surveys =
        AnchoredData.LAYOUT.columns().stream()
            .filter(name -> !name.equals("inflation"))
            .map(name -> Tables.values(data, name));
    Stream<double[]> bands =
        Stream.of(1, 2)
            .map(ahead -> Fan.ofDraws(paths.of(history -> history.forecast(ahead, ahead))))
            .flatMap(fan -> Stream.of(fan.lower95(), fan.upper95()));
    return Stream.concat(surveys, bands)
        .flatMapToDouble(Arrays::stream)
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  private static Panel expectations(Paths paths) {
    return Panel.titled("Long-term expectations")
        .over(paths.data())
        .yLabel(RATE)
        .fan("Model, years 6-10", Fan.ofDraws(paths.of(History::longRun)))
        .dashed("Model, years 1-10", Series.median(paths.of(history -> history.forecast(1, 40))))
        .in(Hue.BLACK);
  }
}
