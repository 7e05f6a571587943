package mooring.papers.sticky;

import static mooring.model.sticky.StickyState.GAP_VOLATILITY;
import static mooring.model.sticky.StickyState.PERSISTENCE;
import static mooring.model.sticky.StickyState.STICKINESS;
import static mooring.model.sticky.StickyState.STICKY_TREND;
import static mooring.model.sticky.StickyState.TREND;
import static mooring.model.sticky.StickyState.TREND_VOLATILITY;
import static mooring.papers.sticky.StickyFigures.medians;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mooring.data.Tables;
import mooring.model.sticky.ForecastLoss;
import mooring.model.sticky.LearningRun;
import mooring.model.sticky.StickyState;
import mooring.model.sticky.StickyStates;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import mooring.plot.Span;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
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
      "The paper's path and ours are each one run of particle learning, and change with the seed.";
  private static final String IN_WORDS =
      "The target is our reading of how the text describes its chart, whose numbers are not printed."
          + " Particle learning misses it too, so the estimator is not the cause.";
  private static final String EXACT =
      "Ours takes the parameters from the exact posterior; the paper's, from one run of particle learning.";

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
      double[] path = medians(learning.path(name));
      double ratio = mean(path, 2018, 2018) / mean(path, 1983, 1983);
      String quantity = name + ", median in 2018 over that in 1983";
      Score score =
          name.equals("var_gap_volatility")
              ? Score.atLeast(quantity, 1, ratio).withNote("It climbs from about 0.025 to 0.045.")
              : Score.between(quantity, 0.5, 2, ratio).withNote("It is flat after 1983.");
      scores.add(score.ifDiffers(ONE_RUN));
    }
    return scores;
  }

  private List<Score> trendAndGap() {
    double[] gap = medians(StickyFigures.totalGap(filtered));
    double[] below = Arrays.stream(gap).map(x -> x < -2 ? 1 : 0).toArray();
    return List.of(
        Score.atLeast(
                "Correlation of the rational and sticky trends",
                0.95,
                correlation(median(filtered, TREND), median(filtered, STICKY_TREND)))
            .withNote("They almost coincide."),
        Score.printed("Highest total gap in 1970", "4", highest(gap, 1970, 1970)).ifDiffers(EXACT),
        Score.atLeast("Highest total gap in 1973-75", 9, highest(gap, 1973, 1975)).ifDiffers(EXACT),
        Score.printed("Lowest total gap in 1976", "-2.5", lowest(gap, 1976, 1976))
            .ifDiffers(IN_WORDS),
        Score.atLeast("Share of 1982-88 with a total gap under -2", 0.5, mean(below, 1982, 1988))
            .ifDiffers(IN_WORDS));
  }

  private List<Score> volatilities() {
    return List.of(
        Score.between(
                "Year of the highest filtered trend volatility",
                1978,
                1980,
                peakYear(median(filtered, TREND_VOLATILITY)))
            .ifDiffers(
                "The path is nearly flat from 1975 to 1982, so the year of its peak moves with the method and the seed."),
        Score.between(
                "Year of the highest filtered gap volatility",
                1975,
                1978,
                peakYear(median(filtered, GAP_VOLATILITY)))
            .ifDiffers(EXACT));
  }

  private List<Score> persistence() {
    double[] theta = median(learning.states(), PERSISTENCE);
    return List.of(
        Score.between(
                "Lowest persistence in 1977, particle learning",
                -0.25,
                0.25,
                lowest(theta, 1977, 1977))
            .withNote("It is near 0.")
            .ifDiffers(ONE_RUN),
        Score.atLeast(
                "Highest persistence in 1979, particle learning", 0.75, highest(theta, 1979, 1979))
            .withNote("It is near 1.")
            .ifDiffers(ONE_RUN),
        Score.between(
                "Mean filtered persistence from 1982",
                0.65,
                0.85,
                mean(median(filtered, PERSISTENCE), 1982, 2018))
            .ifDiffers(EXACT),
        Score.between(
                "M1's mean learnt persistence from 1976",
                0.6,
                0.8,
                mean(median(constant.states(), PERSISTENCE), 1976, 2018))
            .ifDiffers(ONE_RUN + " The paper's M1 also has the fault shown in the erratum."));
  }

  private List<Score> stickiness() {
    double[] lambda = median(filtered, STICKINESS);
    double[][] changes = StickyFigures.changes(smoothed);
    DescriptiveStatistics early =
        new DescriptiveStatistics(
            Arrays.stream(changes).mapToDouble(path -> mean(path, 1973, 1988)).toArray());
    double risen =
        Arrays.stream(changes)
            .mapToDouble(path -> Math.signum(mean(path, 1995, 2007)))
            .map(s -> (s + 1) / 2)
            .average()
            .orElseThrow();
    return List.of(
        Score.atMost("Mean filtered stickiness before 1988", 0.5, mean(lambda, 1968, 1987)),
        Score.printed("Mean filtered stickiness in 1995-2007", "0.6", mean(lambda, 1995, 2007))
            .ifDiffers(EXACT),
        Score.between("Lowest filtered stickiness in 2008-09", 0, 0.4, lowest(lambda, 2008, 2009))
            .ifDiffers(EXACT),
        Score.atLeast("Mean filtered stickiness from 2014", 0.5, mean(lambda, 2014, 2018))
            .withNote("It has recovered by 2014.")
            .ifDiffers(EXACT),
        Score.printed("Mean smoothed change in stickiness, 1973-88", "0.0", early.getPercentile(50))
            .withSd(early.getStandardDeviation())
            .ifDiffers(EXACT),
        Score.atLeast(
                "Probability that stickiness in 1995-2007 exceeds the first quarter's", 0.95, risen)
            .ifDiffers(EXACT));
  }

  private List<Score> losses() {
    ForecastLoss loss = ForecastLoss.of(smoothed, 1);
    double fixed = mean(medians(loss.meanSquaredError(0.6)), 1968, 1987);
    return List.of(
        Score.atLeast(
                "Correlation of the noise share with the stickiness",
                0.5,
                correlation(medians(loss.noiseShare()), median(smoothed, STICKINESS)))
            .withNote("They move together.")
            .ifDiffers(EXACT),
        Score.unpublished(
            "Mean squared error before 1988 with a stickiness of 0.6, over that with the estimated one",
            fixed / mean(medians(loss.meanSquaredError()), 1968, 1987)));
  }

  private static double[] median(StickyStates states, StickyState state) {
    return states.quantile(state, 0.5);
  }

  private static double correlation(double[] x, double[] y) {
    return x.length < 2 ? Double.NaN : new PearsonsCorrelation().correlation(x, y);
  }

  private double peakYear(double[] path) {
    int peak =
        IntStream.range(0, path.length).reduce((a, b) -> path[b] > path[a] ? b : a).orElseThrow();
    return Math.floor(Tables.years(filtered.data())[peak]);
  }

  private double mean(double[] path, int firstYear, int lastYear) {
    return within(path, firstYear, lastYear).average().orElse(Double.NaN);
  }

  private double highest(double[] path, int firstYear, int lastYear) {
    return within(path, firstYear, lastYear).max().orElse(Double.NaN);
  }

  private double lowest(double[] path, int firstYear, int lastYear) {
    return within(path, firstYear, lastYear).min().orElse(Double.NaN);
  }

  private DoubleStream within(double[] path, int firstYear, int lastYear) {
    double[] years = Tables.years(filtered.data());
    return IntStream.range(0, path.length)
        .filter(t -> years[t] >= firstYear && years[t] < lastYear + 1 && !Double.isNaN(path[t]))
        .mapToDouble(t -> path[t]);
  }
}
