package mooring.model.sticky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.Fit;
import mooring.bayes.Point;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.bayes.Runs;
import mooring.data.DataFolder;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.data.internal.Bundled;
import mooring.model.sticky.internal.Coefficients;
import mooring.model.sticky.internal.RandomStream;
import mooring.model.sticky.internal.Row;
import mooring.model.sticky.internal.guide.Guide;
import mooring.model.sticky.internal.guide.GuidedFilter;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class StickyTest {
  private static final Settings QUICK = Settings.quick();
  private static final Economy ECONOMY = Economy.simulate(Economy.STILL, 60, 2);
  private static final Point TRUTH =
      Point.of(
          Sticky.m1().priors().names(), 0.01, 0.01, 0.7, 0.4, 0.5, 0.1, 0.05, 0.04, 0.05, 0.07);

  @Test
  void theSwitchesChooseTheParameters() {
    assertThat(Sticky.variants())
        .map(Sticky::name)
        .containsExactly("sticky-m0", "sticky-m1", "sticky-m2", "sticky-m3");
    assertThat(Sticky.variants())
        .map(model -> model.priors().names().subList(2, 4))
        .containsExactly(
            List.of("persistence", "var_stickiness"),
            List.of("persistence", "stickiness"),
            List.of("var_persistence", "var_stickiness"),
            List.of("var_persistence", "stickiness"));
  }

  @Test
  void priorsHaveThePapersIntervals() {
    Priors priors = Sticky.m0().priors();
    assertThat(priors.get("var_gap_volatility").quantile(0.95)).isCloseTo(0.114, within(5e-4));
    assertThat(priors.get("var_stickiness").quantile(0.95)).isCloseTo(0.028, within(5e-4));
    assertThat(priors.get("var_survey_h4").quantile(0.05)).isCloseTo(0.057, within(5e-4));
    assertThat(priors.get("persistence").quantile(0.95)).isCloseTo(0.87, within(5e-3));
  }

  @Test
  void withoutSurveysTheStickyModelIsStockAndWatsons() {
    Table data = ECONOMY.table().first(20);
    Row.COLUMNS
        .subList(1, 6)
        .forEach(
            name ->
                data.doubleColumn(name).set(data.doubleColumn(name).isNotMissing(), Double.NaN));
    Point own = Point.of(Sticky.stockWatson().priors().names(), 0.01, 0.01, 0.7, 0.5);
    assertThat(
            Sticky.stockWatson()
                .likelihood(Tables.select(data, "inflation"), 20_000)
                .logAt(own, Seed.of(1)))
        .isCloseTo(Sticky.m1().likelihood(data, 20_000).logAt(TRUTH, Seed.of(2)), within(0.15));
  }

  @Test
  void recoversTheParametersAndTheTrendOfSimulatedData() {
    Fit fit = Sticky.m1().estimate(ECONOMY.table(), QUICK);
    assertThat(fit.warnings()).isEmpty();
    for (String name : List.of("persistence", "stickiness", "var_survey_h1")) {
      assertThat(fit.mean(name)).as(name).isCloseTo(TRUTH.get(name), within(3 * fit.sd(name)));
    }
    assertThat(fit.sd("stickiness")).isLessThan(0.15);
    for (StickyStates states :
        List.of(StickyStates.filtered(fit, QUICK), StickyStates.smoothed(fit, QUICK))) {
      double[] low = states.quantile(StickyState.TREND, 0.05);
      double[] high = states.quantile(StickyState.TREND, 0.95);
      double[] truth = ECONOMY.trend();
      assertThat(
              IntStream.range(0, 60).filter(t -> low[t] < truth[t] && truth[t] < high[t]).count())
          .isGreaterThan(45);
      assertThat(high[30] - low[30]).isLessThan(1.5);
    }
    StickyReading reading = StickyReading.latest(fit, fit.data(), QUICK);
    assertThat(reading.lastInflation()).hasToString("1984Q4");
    assertThat(reading.lastSurvey()).hasToString("1985Q1");
    assertThat(reading.stickiness(0.5)).isCloseTo(fit.quantile("stickiness", 0.5), within(0.05));
  }

  /** The oracle averages blind filters over draws from the prior: no guide, and no adaptation. */
  @Test
  void theEvidenceOfAShortSampleEqualsBruteForce() {
    Sticky model = Sticky.m2();
    Table data = ECONOMY.table().first(4);
    Row[] rows = model.variant().rows(data);
    RandomStream draws = new RandomStream(Seed.of(5));
    double[] logs = new double[6000];
    for (int i = 0; i < logs.length; i++) {
      double[] values = new double[10];
      Arrays.setAll(
          values, j -> (j < 2 ? 0.02 : j < 4 ? 0.005 : 0.9) / draws.gamma(j < 4 ? 1.5 : 10));
      Coefficients laws = model.variant().laws(Point.of(model.priors().names(), values));
      logs[i] = new GuidedFilter(laws, rows, Guide.blind(4), 256, Seed.of(i)).logLikelihood();
    }
    Fit fit = model.estimate(data, QUICK);
    assertThat(fit.logEvidence())
        .isCloseTo(Economy.logMeanExp(logs), within(4 * fit.logEvidenceError() + 0.05));
  }

  @Test
  void forecastLossesFollowTheirDefinitions() {
    StickyStates states =
        StickyStates.smoothed(Sticky.m1(), TRUTH, ECONOMY.table().first(12), QUICK);
    ForecastLoss loss = ForecastLoss.of(states, 2);
    double trend = Math.pow(states.draws(StickyState.TREND_VOLATILITY)[3][7], 2);
    double gap = Math.pow(states.draws(StickyState.GAP_VOLATILITY)[3][7], 2);
    double variance = 0.5 + (trend + 0.49 * gap) * Math.exp(0.005) + (trend + gap) * Math.exp(0.01);
    assertThat(loss.meanSquaredError(0)[3][7]).isCloseTo(variance, within(1e-9));
    assertThat(loss.noiseShare()[3][7]).isCloseTo(0.5 / variance, within(1e-9));
    assertThat(loss.meanSquaredError(0.4)[3])
        .containsExactly(loss.meanSquaredError()[3], within(1e-6));
    assertThat(loss.meanSquaredError()[3][7]).isGreaterThan(variance);
  }

  @Test
  void simulatedSurveysKeepInflationAndCarryTheMark() {
    Table simulated = Sticky.m1().simulateSurveys(ECONOMY.table().first(12), TRUTH, Seed.of(1));
    assertThat(Simulated.in(simulated)).isTrue();
    assertThat(Tables.values(simulated, "inflation"))
        .isEqualTo(Tables.values(ECONOMY.table().first(12), "inflation"));
    assertThat(simulated.doubleColumn("spf_h2").mean())
        .isCloseTo(simulated.doubleColumn("inflation").mean(), within(1.5));
    assertThat(Simulated.in(StickyStates.filtered(Sticky.m1(), TRUTH, simulated, QUICK).table()))
        .isTrue();
  }

  @Test
  void simulatedTablesKeepThePatternsGapsAndHaveTheNoiseAskedFor() {
    Table pattern = Economy.simulate(Economy.STILL, 2000, 1).withGaps().table();
    Point still =
        TRUTH.with("var_trend_volatility", 0).with("var_gap_volatility", 0).with("persistence", 0);
    Table simulated = Sticky.m1().simulate(still, pattern, Seed.of(1));
    assertThat(Simulated.in(simulated)).isTrue();
    assertThat(simulated.doubleColumn("spf_h5").isMissing())
        .isEqualTo(pattern.doubleColumn("spf_h5").isMissing());
    // Without persistence every horizon is the same forecast, so two differ by their errors alone.
    assertThat(
            simulated.doubleColumn("spf_h1").subtract(simulated.doubleColumn("spf_h2")).variance())
        .isCloseTo(0.1 + 0.05, within(0.02));
  }

  @Test
  void impossiblePointsAreRejectedAndBadTablesNamed() {
    Table data = ECONOMY.table().first(8);
    for (Point at : List.of(TRUTH.with("persistence", 1), TRUTH.with("var_survey_h1", -1))) {
      assertThat(Sticky.m1().likelihood(data, 64).logAt(at, Seed.of(1)))
          .isEqualTo(Double.NEGATIVE_INFINITY);
    }
    assertThatThrownBy(() -> Sticky.m1().likelihood(data.dropRows(3), 64))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("1971Q1 follows 1970Q3");
    assertThatThrownBy(
            () ->
                Sticky.m0()
                    .estimate(data, Sticky.m1().priors().with("stickiness", Prior.fixed(0)), QUICK))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("var_stickiness");
  }

  @Test
  void aSimulatedFitMarksItsReadingOfAnUnmarkedTable() {
    Table marked = StickyData.unitedStates(DataFolder.sample()).first(8);
    Fit fit = Runs.carryOn(Bundled.find("runs/sticky-m0").orElseThrow(), Sticky.m0(), marked);
    Table unmarked = marked.first(6).removeColumns(Simulated.COLUMN);
    StickyReading reading = StickyReading.latest(fit, unmarked, QUICK);
    assertThat(reading.toString()).startsWith("SIMULATED 1969Q4");
    assertThat(Simulated.in(reading.byQuarter())).isTrue();
    assertThat(reading.byQuarter().doubleColumn("trend_q95").getDouble(5))
        .isEqualTo(reading.trend(0.95));
  }
}
