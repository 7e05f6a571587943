package mooring.papers.sticky;

import static mooring.model.sticky.StickyState.GAP_VOLATILITY;
import static mooring.model.sticky.StickyState.PERSISTENCE;
import static mooring.model.sticky.StickyState.STICKINESS;
import static mooring.model.sticky.StickyState.STICKY_TREND;
import static mooring.model.sticky.StickyState.TREND;
import static mooring.model.sticky.StickyState.TREND_VOLATILITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mooring.data.Tables;
import mooring.model.sticky.ForecastLoss;
import mooring.model.sticky.LearningRun;
import mooring.model.sticky.StickyState;
import mooring.model.sticky.StickyStates;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import mooring.papers.internal.Series;
import mooring.papers.internal.Years;
import mooring.plot.Span;
import mooring.plot.internal.Markup;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * Figures 2 to 7, with what the paper's text says of them turned into numbers. A claim about years
 * that the sample lacks has no number.
 *
 * @param learning a run of M2
 * @param constant a run of M1
 */
record Claims(
    LearningRun learning,
    LearningRun constant,
    StickyStates filtered,
    StickyStates smoothed,
    List<Span> recessions) {
  private static final String ONE_RUN =
      "the paper's path and ours are each one run of particle learning, and change with the seed.";

  /** Until then a filtered path is still mostly its wide prior. */
  private static final int FIRST_YEAR = 1970;

  List<Exhibit> exhibits() {
    return List.of(
        Exhibit.of("figure-2", StickyFigures.learningPaths(learning), learningPaths()),
        Exhibit.of("figure-3", StickyFigures.trendAndGap(filtered, recessions), trendAndGap()),
        Exhibit.of(
            "figure-4", StickyFigures.volatilities(filtered, smoothed, recessions), volatilities()),
        Exhibit.of(
            "figure-5",
            StickyFigures.coefficients(filtered, learning.states(), constant.states(), recessions),
            persistence()),
        Exhibit.of(
            "figure-6", StickyFigures.stickiness(filtered, smoothed, recessions), stickiness()),
        Exhibit.of("figure-7", StickyFigures.forecastLoss(smoothed, recessions), losses()));
  }

  private List<Score> learningPaths() {
    List<Score> scores = new ArrayList<>();
    for (String name : learning.model().priors().names().subList(0, 4)) {
      double[] path = Series.median(learning.path(name));
      double ratio = in(path, 2018, 2018).getMean() / in(path, 1983, 1983).getMean();
      String quantity = name + ", median in 2018 over that in 1983";
      Score score =
          name.equals("var_gap_volatility")
              ? Score.atLeast(quantity, 1.25, ratio)
                  .withNote("In the paper it climbs from about 0.025 to 0.045.")
              : Score.between(quantity, 0.5, 2, ratio)
                  .withNote("In the paper it is flat after 1983.");
      scores.add(score.ifDiffers(ONE_RUN));
    }
    return scores;
  }

  private List<Score> trendAndGap() {
    return List.of(
        claim(
            x -> Score.atLeast("Correlation of the rational and sticky trends", 0.95, x),
            states -> Series.correlation(median(states, TREND), median(states, STICKY_TREND))),
        claim(
            x -> Score.printed("Highest total gap in 1970", "4", x),
            states -> gap(states, 1970, 1970).getMax()),
        claim(
            x -> Score.atLeast("Highest total gap in 1973-75", 9, x),
            states -> gap(states, 1973, 1975).getMax()),
        claim(
            x -> Score.printed("Lowest total gap in 1976", "-2.5", x),
            states -> gap(states, 1976, 1976).getMin()),
        claim(
            x -> Score.atMost("Median total gap in 1982-88", -2, x),
            states -> gap(states, 1982, 1988).getPercentile(50)));
  }

  private List<Score> volatilities() {
    return List.of(
        claim(
            x ->
                Score.between(
                    "Year of the highest filtered trend volatility, from 1970", 1978, 1980, x),
            states -> peakYear(median(states, TREND_VOLATILITY))),
        claim(
            x ->
                Score.between(
                    "Year of the highest filtered gap volatility, from 1970", 1975, 1978, x),
            states -> peakYear(median(states, GAP_VOLATILITY))));
  }

  private List<Score> persistence() {
    double[] theta = median(learning.states(), PERSISTENCE);
    double[] learnt = median(constant.states(), PERSISTENCE);
    return List.of(
        Score.between(
                "Lowest persistence in 1977, particle learning",
                -0.25,
                0.25,
                in(theta, 1977, 1977).getMin())
            .withNote("In the paper it is near 0.")
            .ifDiffers(ONE_RUN),
        Score.atLeast(
                "Highest persistence in 1979, particle learning",
                0.75,
                in(theta, 1979, 1979).getMax())
            .withNote("In the paper it is near 1.")
            .ifDiffers(ONE_RUN),
        claim(
            x -> Score.between("Mean filtered persistence from 1982", 0.65, 0.85, x),
            states -> in(median(states, PERSISTENCE), 1982, 2018).getMean()),
        Score.between(
                "M1's mean learnt persistence from 1976",
                0.6,
                0.8,
                in(learnt, 1976, 2018).getMean())
            .ifDiffers(ONE_RUN));
  }

  private List<Score> stickiness() {
    double[][] changes = StickyFigures.changes(smoothed);
    DescriptiveStatistics early =
        new DescriptiveStatistics(
            Arrays.stream(changes).mapToDouble(path -> in(path, 1973, 1988).getMean()).toArray());
    double risen =
        Arrays.stream(changes)
            .mapToDouble(path -> (Math.signum(in(path, 1995, 2007).getMean()) + 1) / 2)
            .average()
            .orElseThrow();
    return List.of(
        claim(
            x -> Score.atMost("Mean filtered stickiness before 1988", 0.5, x),
            states -> lambda(states, 1968, 1987).getMean()),
        claim(
            x -> Score.printed("Mean filtered stickiness in 1995-2007", "0.6", x),
            states -> lambda(states, 1995, 2007).getMean()),
        claim(
            x -> Score.between("Lowest filtered stickiness in 2008-09", 0, 0.4, x),
            states -> lambda(states, 2008, 2009).getMin()),
        claim(
            x -> Score.atLeast("Mean filtered stickiness from 2014", 0.5, x),
            states -> lambda(states, 2014, 2018).getMean()),
        Score.between(
                "Mean smoothed change in stickiness, 1973-88", -0.1, 0.1, early.getPercentile(50))
            .withSd(early.getStandardDeviation())
            .withError(early.getStandardDeviation() * Math.sqrt(Math.PI / 2 / changes.length))
            .withNote("In the paper it is about zero."),
        Score.atLeast(
                "Probability that stickiness in 1995-2007 exceeds the first quarter's", 0.95, risen)
            .withError(Math.sqrt(risen * (1 - risen) / changes.length)));
  }

  private List<Score> losses() {
    ForecastLoss loss = ForecastLoss.of(smoothed, 1);
    double fixed = in(Series.median(loss.meanSquaredError(0.6)), 1968, 1987).getMean();
    return List.of(
        Score.atLeast(
                "Correlation of the noise share with the stickiness",
                0.5,
                Series.correlation(Series.median(loss.noiseShare()), median(smoothed, STICKINESS)))
            .withNote("In the paper they move together."),
        Score.unpublished(
            "Mean squared error before 1988 with a stickiness of 0.6, over that with the estimated one",
            fixed / in(Series.median(loss.meanSquaredError()), 1968, 1987).getMean()));
  }

  /** A claim on the filtered states. One run of the paper's method is too noisy to show a cause. */
  private Score claim(DoubleFunction<Score> claim, ToDoubleFunction<StickyStates> measure) {
    String learnt = Markup.number(measure.applyAsDouble(learning.states()), 3);
    return claim
        .apply(measure.applyAsDouble(filtered))
        .ifDiffers(
            "the paper plots one run of particle learning; one of ours gives " + learnt + ".");
  }

  private static double[] median(StickyStates states, StickyState state) {
    return states.quantile(state, 0.5);
  }

  private DescriptiveStatistics gap(StickyStates states, int firstYear, int lastYear) {
    return in(Series.median(StickyFigures.totalGap(states)), firstYear, lastYear);
  }

  private DescriptiveStatistics lambda(StickyStates states, int firstYear, int lastYear) {
    return in(median(states, STICKINESS), firstYear, lastYear);
  }

  private double peakYear(double[] path) {
    double[] years = Tables.years(filtered.data());
    return IntStream.range(0, path.length)
        .filter(t -> years[t] >= FIRST_YEAR)
        .reduce((a, b) -> path[b] > path[a] ? b : a)
        .stream()
        .mapToDouble(t -> Math.floor(years[t]))
        .findFirst()
        .orElse(Double.NaN);
  }

  private DescriptiveStatistics in(double[] path, int firstYear, int lastYear) {
    return new Years(filtered.data()).of(path, firstYear, lastYear);
  }
}
