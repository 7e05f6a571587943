package mooring.papers.anchored;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.model.anchored.History;
import mooring.model.anchored.Paths;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import mooring.plot.Fan;
import mooring.plot.Span;
import org.apache.commons.math3.stat.StatUtils;
import tech.tablesaw.api.Table;

/** The paper's section 4: Figures 1 and 2, with the text's claims as numbers. */
final class Predictions {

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
                    "This series starts in 1992 and varies little, so its estimated error is a large share of it."));
    return Exhibit.of("figure-1", PredictionFigures.shortTerm(paths, Span.recessions(data)), scores)
        .captioned(
            "The model's smoothed forecasts, with 70% and 95% bands, and the surveys that it was estimated on. "
                + PredictionFigures.CUT);
  }

  static Exhibit figureTwo(Paths paths, DataFolder data) {
    Table surveys = Panels.longTermSurveys(paths, data);
    double[] tenYears = Tables.values(surveys, "years_1_10");
    double[][] draws = paths.of(history -> history.forecast(1, 40));
    List<Score> scores =
        List.of(
            StandIns.claimOnSurveys(
                data,
                Score.atLeast(
                    "Share of ten-year surveys inside the 70% band",
                    0.5, Series.shareInside(draws, tenYears, 70))),
            StandIns.claimOnSurveys(
                data,
                Score.atLeast(
                    "Share of the ten-year surveys' variance explained",
                    0.9,
                    explained(draws, tenYears))),
            Score.atLeast(
                "Probability of a constant gain, 1975-1992, least",
                0.5,
                StatUtils.min(constantGain(paths, 1975, 1993))),
            Score.atMost(
                    "Probability of a constant gain, 2000-2015, greatest",
                    0.025,
                    StatUtils.max(constantGain(paths, 2000, 2016)))
                .withError(Math.sqrt(0.025 * 0.975 / paths.histories().size()))
                .ifDiffers(
                    "Here a few paths in a hundred return to a constant gain briefly around 2001. The text reads its claim off a picture and gives no year."),
            Score.between(
                "First year from which the median gain only falls", 1994, 2000, lastSwitch(paths)));
    return Exhibit.of("figure-2", PredictionFigures.longTerm(paths, data), scores)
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
    double[] median = Fan.ofDraws(draws).median();
    int[] seen = Series.seen(survey);
    double[] errors = Arrays.stream(seen).mapToDouble(t -> survey[t] - median[t]).toArray();
    double[] values = Arrays.stream(seen).mapToDouble(t -> survey[t]).toArray();
    return 1 - StatUtils.sumSq(errors) / seen.length / StatUtils.populationVariance(values);
  }

  private static double[] constantGain(Paths paths, double from, double until) {
    Function<History, double[]> constant =
        history ->
            history.states().stream()
                .mapToDouble(state -> state.memory() == 1 / history.economy().gain() ? 1 : 0)
                .toArray();
    double[] probability = paths.mean(constant);
    double[] years = Tables.years(paths.data());
    return IntStream.range(0, years.length)
        .filter(t -> years[t] >= from && years[t] < until)
        .mapToDouble(t -> probability[t])
        .toArray();
  }

  /** The quarter after the last one in which a constant gain is more likely than not. */
  private static double lastSwitch(Paths paths) {
    double[] years = Tables.years(paths.data());
    double[] constant = constantGain(paths, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    return IntStream.range(0, years.length)
        .filter(t -> constant[t] > 0.5)
        .mapToDouble(t -> years[t] + 0.25)
        .max()
        .orElse(Double.NaN);
  }
}
