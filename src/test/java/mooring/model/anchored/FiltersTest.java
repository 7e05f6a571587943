package mooring.model.anchored;

import static mooring.model.anchored.Cases.MODEL;
import static mooring.model.anchored.Cases.TRUTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import mooring.bayes.Fit;
import mooring.bayes.Likelihood;
import mooring.bayes.Point;
import mooring.bayes.internal.Weights;
import mooring.model.anchored.internal.ForecastLoadings;
import mooring.model.anchored.internal.kernel.CloudKernel;
import mooring.model.anchored.internal.kernel.TunedFilter;
import mooring.work.Effort;
import mooring.work.Seed;
import mooring.work.Settings;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class FiltersTest {
  @Property(seed = "1", tries = 25)
  void plainTunedAndScalarFiltersAgreeOnTheSameNumbers(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int particles, @ForAll boolean text) {
    Anchored model = MODEL.withConventions(text ? Conventions.TEXT : Conventions.PUBLISHED);
    Point at = TRUTH.with("threshold", new Random(seed).nextDouble(0.1));
    Table data = Cases.data(at, 40, 0.5, seed);
    double tuned = model.likelihood(data, particles).logAt(at, Seed.of(seed));
    TunedFilter scalar =
        new TunedFilter(model.specification(at), particles, particles, new CloudKernel());
    assertThat(scalar.run(Cases.rows(data), Seed.of(seed), TunedFilter.NOBODY)).isEqualTo(tuned);
    assertThat(model.filter(data, at, particles, Seed.of(seed)).finish())
        .isCloseTo(tuned, within(1e-9));
    assertThat(
            new AppendixFilter(model.specification(at), Cases.rows(data), particles, Seed.of(seed))
                .logLikelihood())
        .isCloseTo(tuned, within(1e-4)); // Forty quarters of single precision's 1e-7.
  }

  /** Inflation far from the target, seen through a sharp survey, is the worst case for rounding. */
  @Property(seed = "1", tries = 10)
  void singlePrecisionIsFarBelowTheMonteCarloError(@ForAll long seed) {
    Point at = TRUTH.with("sd_spf_2q", 0.002).with("sd_transitory", 3).with("sd_persistent", 3);
    Table data = Cases.data(at, 40, 0.2, seed);
    double plain =
        new AppendixFilter(MODEL.specification(at), Cases.rows(data), 24, Seed.of(seed))
            .logLikelihood();
    Likelihood tuned = MODEL.likelihood(data, 24);
    double[] others =
        IntStream.range(0, 20).mapToDouble(i -> tuned.logAt(at, Seed.of(i))).toArray();
    assertThat(tuned.logAt(at, Seed.of(seed)))
        .isCloseTo(plain, within(0.01 * Math.sqrt(StatUtils.variance(others))));
  }

  @Test
  void constantGainLikelihoodEqualsKalman() {
    Point at = TRUTH.with("threshold", 0);
    Table data = Cases.data(at, 60, 0.3, 1);
    double exact = new KalmanOracle(at, Cases.rows(data)).logLikelihood();
    assertThat(MODEL.likelihood(data, 200_000).logAt(at, Seed.of(1)))
        .isCloseTo(exact, within(0.03));
    assertThat(MODEL.filter(data, at, 2000, Seed.of(1)).finish()).isCloseTo(exact, within(0.3));
  }

  /** The sampler's exactness rests on this: the mean of the levels, not of the logs, is right. */
  @Test
  void theSamplersSmallFilterIsUnbiased() {
    Point at = TRUTH.with("threshold", 0);
    Table data = Cases.data(at, 80, 0.3, 2);
    Likelihood pilot = MODEL.likelihood(data, Effort.STANDARD).pilot();
    double[] logs =
        IntStream.range(0, 8000).mapToDouble(i -> pilot.logAt(at, Seed.of(i))).toArray();
    double error =
        Math.sqrt(1 / Weights.effectiveSize(Weights.normalised(logs)) - 1.0 / logs.length);
    double exact = new KalmanOracle(at, Cases.rows(data)).logLikelihood();
    assertThat(Weights.logSum(logs) - Math.log(logs.length)).isCloseTo(exact, within(4 * error));
    assertThat(Arrays.stream(logs).average().orElseThrow()).isLessThan(exact - 4 * error);
  }

  @Test
  void missingFirstRowsLeaveEqualWeightsAndNoStep() {
    Table data = Cases.data(TRUTH, 20, 1, 1);
    AnchoredFilter filter = MODEL.filter(data, TRUTH, 50, Seed.of(1));
    AnchoredFilter.Step step = filter.stepThrough("1960Q3");
    assertThat(step.logLikelihood()).isZero();
    assertThat(step.effectiveSize()).isEqualTo(50);
    assertThat(filter.particles().doubleColumn("weight").asDoubleArray()).containsOnly(0.02);
    assertThat(filter.history().rowCount()).isEqualTo(3);
    assertThat(MODEL.likelihood(data, 50).logAt(TRUTH, Seed.of(1))).isZero();
  }

  @Test
  void forecastsIterateTheFirmsModel() {
    Economy economy = MODEL.economy(TRUTH);
    State state = new State(5, 0.3, 0, -0.2, 0.7);
    double cost = state.cost();
    double inflation = state.inflation();
    double sum = 0;
    for (int ahead = 1; ahead <= 40; ahead++) {
      cost *= economy.persistence();
      inflation =
          economy.indexation() * inflation + (1 - economy.indexation()) * state.belief() + cost;
      sum += ahead > 20 ? inflation : 0;
    }
    assertThat(ForecastLoadings.of(economy, 21, 40).from(state)).isCloseTo(sum / 20, within(1e-12));
  }

  @Test
  void nearlyPermanentBeliefsAndShortSamplesAreRefused() {
    Likelihood likelihood = MODEL.likelihood(Cases.data(TRUTH, 20, 0, 1), 10);
    assertThat(likelihood.logAt(TRUTH.with("feedback", 0.97), Seed.of(1)))
        .isNegative()
        .isInfinite();
    assertThatThrownBy(() -> MODEL.likelihood(Cases.data(TRUTH, 16, 0, 1), 10))
        .hasMessageContaining("only train");
    assertThatThrownBy(() -> MODEL.likelihood(Cases.data(TRUTH, 20, 0, 1), 1 << 30))
        .hasMessageContaining("limit");
  }

  @Test
  void estimationRecoversTheParametersOfSimulatedData() {
    Fit fit = MODEL.estimate(Cases.data(TRUTH, 240, 0.1, 3), Settings.quick());
    for (String name : TRUTH.names()) {
      assertThat(fit.mean(name)).as(name).isCloseTo(TRUTH.get(name), within(3.5 * fit.sd(name)));
    }
    assertThat(fit.sd("indexation")).isLessThan(fit.priors().get("indexation").sd() / 2);
  }
}
