package mooring.model.anchored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mooring.bayes.Fit;
import mooring.bayes.Likelihood;
import mooring.bayes.Parameter;
import mooring.bayes.Point;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.bayes.Support;
import mooring.bayes.Tuning;
import mooring.bayes.internal.Sample;
import mooring.bayes.internal.importance.PowerPosterior;
import mooring.data.DataFolder;
import mooring.data.Quarter;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.model.anchored.internal.SurveyColumn;
import mooring.model.anchored.internal.data.CalendarForecast;
import mooring.model.anchored.internal.data.HouseholdSurveys;
import mooring.papers.anchored.AnchoredPaper;
import mooring.papers.anchored.internal.CountrySample;
import mooring.plot.Fan;
import mooring.work.Effort;
import mooring.work.InputException;
import mooring.work.Progress;
import mooring.work.Seed;
import mooring.work.Settings;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

class AbroadTest {
  private static final double NAN = Double.NaN;

  /** Extends log prices by the model's forecasts, and averages them over calendar years. */
  @Property(seed = "1", tries = 40)
  void tentWeightsGiveTheGrowthOfTheYearsAveragePrice(
      @ForAll @IntRange(max = 5) int which, @ForAll long seed) {
    CalendarForecast forecast = CalendarForecast.ALL.get(which);
    History history = Cases.history(Cases.TRUTH, 12, seed);
    int today = 7 + forecast.quarter();
    double[] logPrices = new double[16];
    for (int t = 1; t < logPrices.length; t++) {
      double rate =
          t <= today ? history.inflation()[t] : history.forecast(t - today, t - today)[today];
      logPrices[t] = logPrices[t - 1] + rate / 4;
    }
    int year = 8 + 4 * forecast.yearsAhead();
    double[] published = new double[12];
    Arrays.fill(
        published,
        (Arrays.stream(logPrices, year, year + 4).sum()
                - Arrays.stream(logPrices, year - 4, year).sum())
            / 4);
    Table table =
        Tables.quarterly(new Quarter(2000, 1), 12)
            .addColumns(
                DoubleColumn.create("inflation", history.inflation()),
                DoubleColumn.create("this_year", published),
                DoubleColumn.create("next_year", published));
    Economy economy = history.economy();
    double model =
        SurveyColumn.named(forecast.name())
            .orElseThrow()
            .measurement(economy.indexation(), economy.persistence(), 0.1)
            .loadings()
            .from(history.states().get(today));
    assertThat(forecast.futurePart(table)[today]).isCloseTo(economy.annual(model), within(1e-9));
    assertThat(forecast.futurePart(table)[today - 1]).isNaN();
  }

  /**
   * With a ~ N(1, 1), b ~ N(0, 4) and 9 ~ N(a + b, 0.05) at power 0.05, the noise's variance is 1.
   */
  @Test
  void temperedPosteriorOfANormalModelHasItsClosedForm() {
    NormalDistribution earlier = new NormalDistribution(null, 1, 1);
    List<Point> shared =
        IntStream.range(0, 2000)
            .mapToObj(
                i -> Point.of(List.of("a"), earlier.inverseCumulativeProbability((i + 0.5) / 2000)))
            .toList();
    Priors own =
        Priors.of(List.of(new Parameter("b", "b", "", "", Support.REAL, Prior.normal(0, 2))));
    Likelihood likelihood = (at, seed) -> -Math.pow(9 - at.get("a") - at.get("b"), 2) / 0.1;
    Sample draws;
    try (Progress progress = Progress.start("")) {
      draws =
          new PowerPosterior(shared, own, likelihood, 0.05)
              .sample(Tuning.of(Effort.QUICK, 2).withTargets(4000, 1), Settings.quick(), progress)
              .sample();
    }
    double[] moments = {draws.mean(0), draws.mean(1), draws.sd(1) * draws.sd(1)};
    assertThat(moments)
        .containsExactly(new double[] {1 + 8.0 / 6, 32.0 / 6, 4 - 16.0 / 6}, within(0.08));
  }

  @Test
  void aSimulatedCountrysBeliefIsRecoveredThroughSeasonalPrices() {
    Table table = Country.available(DataFolder.sample()).get(0).observables(null, null);
    CountryFit fit = CountryFit.estimate(pointMass(), table, Settings.quick());
    Paths paths = fit.smooth();
    Fan belief = Fan.ofDraws(paths.of(History::belief));
    double[] truth = CountrySample.history(Seed.of(1).child("country")).belief();
    long inside =
        IntStream.range(0, table.rowCount())
            .filter(t -> belief.lower95()[t] <= truth[t + 1] && truth[t + 1] <= belief.upper95()[t])
            .count();
    assertThat(inside).isGreaterThan(table.rowCount() * 9L / 10);
    assertThat(belief.upper95()[150] - belief.lower95()[150]).isLessThan(2.5);
    assertThat(fit.warnings()).isEmpty();
    assertThat(fit.summary().rowCount()).isEqualTo(15);
    assertThat(Simulated.in(fit.summary()) && Simulated.in(paths.data())).isTrue();
    assertThat(CountryFit.estimate(pointMass(), table, Settings.quick().withThreads(1)).mean())
        .isEqualTo(fit.mean());

    assertThat(CountryFit.estimate(pointMass(), table, 0, Settings.standard()).mean().get("target"))
        .isCloseTo(2.25, within(0.05));
    assertThatThrownBy(() -> CountryFit.estimate(pointMass(), table, 1.5, Settings.quick()))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> CountryFit.estimate(pointMass(), table.first(80), Settings.quick()))
        .hasMessageContaining("a forecast for next year");
  }

  @Test
  void theOilAdjustmentRemovesAPlantedEffectAndLeavesEarlyYearsAlone() {
    double[] oil = new Random(1).doubles(40, 10, 100).toArray();
    double[] spf = new Random(2).doubles(40, 1, 5).toArray();
    double[] michigan = new double[40];
    Arrays.setAll(michigan, t -> spf[t] - 0.5 + 0.02 * oil[t]);
    spf[0] = NAN;
    Table table =
        Tables.quarterly(new Quarter(1980, 1), 40)
            .addColumns(
                DoubleColumn.create("michigan", michigan),
                DoubleColumn.create("spf", spf),
                DoubleColumn.create("oil", oil));
    assertThat(Households.oilEffect(table).slope()).isCloseTo(0.02, within(1e-12));
    double[] expected = spf.clone();
    expected[0] = michigan[0];
    assertThat(Tables.values(HouseholdSurveys.withoutOil(table), "michigan_adjusted"))
        .containsExactly(expected, within(1e-10));
  }

  @Test
  void meansFillOnlyTheYearsBeforeTheMedians() {
    assertThat(
            HouseholdSurveys.spliced(
                new double[] {NAN, NAN, 3, NAN, 4}, new double[] {NAN, 6, 4, 9, 6}))
        .containsExactly(NAN, 4.5, 3, NAN, 4);
  }

  @Test
  void householdsPathsFollowTheirOneYearForecast() {
    Point mode = AnchoredPaper.publishedMode();
    History history = Cases.history(mode, 80, 5);
    Table table =
        Tables.quarterly(new Quarter(1980, 1), 80)
            .addColumns(
                DoubleColumn.create("inflation", history.inflation()),
                DoubleColumn.create("michigan_adjusted", history.forecast(1, 4)));
    Paths paths = Households.smooth(pointMass(), table, Settings.quick());
    assertThat(paths.mean(path -> path.forecast(1, 4)))
        .containsExactly(history.forecast(1, 4), within(0.25));
  }

  /** A US fit whose draws are all the published mode, which the simulated country follows. */
  private static Fit pointMass() {
    return Cases.pointMass(
        Cases.MODEL, Cases.data(Cases.TRUTH, 20, 0, 1), AnchoredPaper.publishedMode(), 8);
  }
}
