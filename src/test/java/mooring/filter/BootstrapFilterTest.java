package mooring.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import mooring.work.InputException;
import mooring.work.Seed;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;

class BootstrapFilterTest {
  private static final double[] DATA = {Double.NaN, 1, 2.5, Double.NaN, 0.5, -1, 0, 2, 3};

  /** x[t] = ρ x[t−1] + t/10 + N(0, 0.49), seen with N(0, 1) noise, from x[0] ~ N(1, 4). */
  private record Linear(double persistence, double[] y) implements ParticleModel<Double> {
    @Override
    public Double start(RandomGenerator random) {
      return random.nextGaussian(1, 2);
    }

    @Override
    public Double move(Double previous, int period, RandomGenerator random) {
      return persistence * previous + period / 10.0 + 0.7 * random.nextGaussian();
    }

    @Override
    public double logDensity(Double state, int period) {
      double miss = y[period] - state;
      return Double.isNaN(miss) ? 0 : -0.5 * (Math.log(2 * Math.PI) + miss * miss);
    }

    Filtered kalman() {
      return StateSpace.builder()
          .transition(persistence)
          .drift(t -> new double[] {t / 10.0})
          .shockVariances(0.49)
          .loadings(1)
          .noiseVariances(1)
          .start(Start.known(new double[] {1}, 4))
          .build()
          .filter(StateSpace.rows(y));
    }
  }

  /** A state of 0 that gives every observation the same log density. */
  private record Constant(double level) implements ParticleModel<Integer> {
    @Override
    public Integer start(RandomGenerator random) {
      return 0;
    }

    @Override
    public Integer move(Integer previous, int period, RandomGenerator random) {
      return previous;
    }

    @Override
    public double logDensity(Integer state, int period) {
      return period < 2 ? 0 : level;
    }
  }

  @Property(seed = "1", tries = 8)
  void everyPeriodAgreesWithKalman(@ForAll @DoubleRange(min = 0, max = 1) double persistence) {
    Linear model = new Linear(persistence, DATA);
    Filtered exact = model.kalman();
    var filter = new BootstrapFilter<>(model, 20_000, Seed.of(1));
    for (int t = 0; t < DATA.length; t++) {
      assertThat(filter.step()).isCloseTo(exact.logLikelihoods()[t], within(0.07));
      double mean = exact.states().means(0)[t];
      assertThat(filter.mean(x -> x)).isCloseTo(mean, within(0.07));
      double spread =
          filter.sample(5000).stream().mapToDouble(x -> Math.pow(x - mean, 2)).sum() / 5000;
      assertThat(Math.sqrt(spread)).isCloseTo(exact.states().sds(0)[t], within(0.07));
    }
  }

  @Test
  void theLikelihoodIsUnbiasedEvenWithTenParticles() {
    Linear model = new Linear(0.8, DATA);
    double exact = model.kalman().logLikelihood();
    SummaryStatistics ratios = new SummaryStatistics();
    IntStream.range(0, 20_000)
        .mapToDouble(run -> BootstrapFilter.logLikelihood(model, DATA.length, 10, Seed.of(run)))
        .forEach(estimate -> ratios.addValue(Math.exp(estimate - exact)));
    double error = ratios.getStandardDeviation() / Math.sqrt(ratios.getN());
    assertThat(error).isLessThan(0.02);
    assertThat(ratios.getMean()).isCloseTo(1, within(4 * error));
  }

  @Test
  void lookingAtTheCloudDoesNotChangeTheRun() {
    Linear model = new Linear(0.8, DATA);
    var filter = new BootstrapFilter<>(model, 100, Seed.of(3));
    assertThat(filter.step()).isZero();
    assertThat(filter.effectiveSize()).isEqualTo(100);
    for (int t = 1; t < DATA.length; t++) {
      filter.sample(7).clear();
      filter.step();
    }
    assertThat(filter.logLikelihood())
        .isEqualTo(BootstrapFilter.logLikelihood(model, DATA.length, 100, Seed.of(3)));
  }

  @Test
  void anImpossibleObservationRejectsAndANaNNamesItsPeriod() {
    assertThat(
            BootstrapFilter.logLikelihood(
                new Constant(Double.NEGATIVE_INFINITY), 4, 10, Seed.of(1)))
        .isEqualTo(Double.NEGATIVE_INFINITY);
    assertThatThrownBy(
            () -> BootstrapFilter.logLikelihood(new Constant(Double.NaN), 4, 10, Seed.of(1)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("period 2", "missing observation");
  }
}
