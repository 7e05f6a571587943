package mooring.filter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.random.RandomGenerator;
import mooring.work.Seed;
import org.junit.jupiter.api.Test;

class LeadingGapsTest {
  /** A random walk seen with unit noise. */
  private record Walk(double... y) implements ParticleModel<Double> {
    @Override
    public Double start(RandomGenerator random) {
      return random.nextGaussian();
    }

    @Override
    public Double move(Double previous, int period, RandomGenerator random) {
      return previous + random.nextGaussian();
    }

    @Override
    public double logDensity(Double state, int period) {
      return Double.isNaN(y[period]) ? 0 : -0.5 * Math.pow(y[period] - state, 2);
    }
  }

  @Test
  void whollyMissingFirstRowsLeaveEqualWeightsAndNoLikelihoodStep() {
    var filter = new BootstrapFilter<>(new Walk(Double.NaN, Double.NaN, 3), 100, Seed.of(1));
    for (int t = 0; t < 2; t++) {
      assertThat(filter.step()).isZero();
      assertThat(filter.effectiveSize()).isEqualTo(100);
    }
    assertThat(filter.step()).isNegative().isEqualTo(filter.logLikelihood());
    assertThat(filter.effectiveSize()).isLessThan(100);
  }
}
