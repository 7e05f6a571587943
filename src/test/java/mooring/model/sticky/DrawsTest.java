package mooring.model.sticky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mooring.model.sticky.internal.Bounds;
import mooring.model.sticky.internal.Drift;
import mooring.model.sticky.internal.RandomStream;
import mooring.work.Seed;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class DrawsTest {
  private static final int COUNT = 20_000;
  private final RandomStream draws = new RandomStream(Seed.of(1));

  @Test
  void chiSquaresHaveTheirLaw() {
    for (double degrees : new double[] {0.7, 2, 3, 20, 221}) {
      double[] sample = new double[COUNT];
      draws.chiSquares(degrees, sample);
      assertFollows(sample, new ChiSquaredDistribution(degrees)::cumulativeProbability);
    }
  }

  @Test
  void betasHaveTheirLaw() {
    assertFollows(
        DoubleStream.generate(() -> draws.beta(1.3, 4)).limit(COUNT).toArray(),
        new BetaDistribution(1.3, 4)::cumulativeProbability);
  }

  @Test
  void boundedStepsAreTruncatedNormalsWhateverTheirWidth() {
    for (double sd : new double[] {0.1, 2.1, 1e6}) {
      NormalDistribution normal = new NormalDistribution(0.05, sd);
      assertFollows(
          DoubleStream.generate(() -> draws.within(Drift.STICKINESS, 0.05, sd))
              .limit(COUNT)
              .toArray(),
          x -> normal.probability(0, x) / normal.probability(0, 1));
      assertThat(Bounds.tabulatedMass(Drift.STICKINESS, 0.05, sd))
          .isCloseTo(normal.probability(0, 1), within(1e-5));
      assertThat(Bounds.mass(Drift.STICKINESS, 0.05, sd))
          .isCloseTo(normal.probability(0, 1), within(1e-12));
    }
  }

  /** Kolmogorov's test at the 0.1% level. */
  private static void assertFollows(double[] sample, DoubleUnaryOperator cumulative) {
    Arrays.sort(sample);
    double distance =
        IntStream.range(0, COUNT)
            .mapToDouble(i -> Math.abs(cumulative.applyAsDouble(sample[i]) - (i + 0.5) / COUNT))
            .max()
            .orElseThrow();
    assertThat(distance * Math.sqrt(COUNT)).isLessThan(1.95);
  }
}
