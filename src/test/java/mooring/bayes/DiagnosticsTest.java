package mooring.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import mooring.bayes.internal.Pareto;
import mooring.bayes.internal.Weights;
import mooring.testing.RealData;
import mooring.work.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosticsTest {
  @Test
  void anAutoregressionHasItsKnownEffectiveSize() {
    Random random = new Random(1);
    double[][] chains = new double[4][20_000];
    for (double[] chain : chains) {
      Arrays.setAll(chain, t -> (t == 0 ? 0 : 0.8 * chain[t - 1]) + random.nextGaussian());
    }
    assertThat(Diagnostics.bulkEss(chains)).isCloseTo(80_000 * 0.2 / 1.8, withinPercentage(12));
    assertThat(Diagnostics.rHat(chains)).isLessThan(1.005);
    Arrays.setAll(chains[0], t -> 3 * chains[0][t]);
    assertThat(Diagnostics.rHat(chains)).isGreaterThan(1.05);
  }

  @ParameterizedTest
  @CsvSource({"1,1", "1,2"})
  void stuckChainsAreUndefinedAndNeverConverged(double first, double second) {
    double[][] chains = new double[2][100];
    Arrays.fill(chains[0], first);
    Arrays.fill(chains[1], second);
    assertThat(Diagnostics.rHat(chains)).isNaN();
    assertThat(Diagnostics.bulkEss(chains)).isNaN();
    assertThat(Diagnostics.tailEss(chains)).isNaN();
    double[][][] draws = new double[2][100][];
    Arrays.fill(draws[0], new double[] {first});
    Arrays.fill(draws[1], new double[] {second});
    Model model = Toys.normalMean(0);
    Fit fit =
        Fit.fromChains(
            model,
            Toys.data(1),
            model.priors(),
            Settings.quick(),
            "stuck",
            draws,
            new Evidence(0, 0));
    assertThat(fit.warnings()).singleElement().asString().contains("Do not trust");
  }

  /** The figures are those that ArviZ stores for the blocker model's d. */
  @Test
  void theBlockerChainsGiveTheReferenceValues() throws IOException {
    double[][] chains = {column("blocker_chain1.csv", 0), column("blocker_chain2.csv", 0)};
    assertThat(Diagnostics.rHat(chains)).isCloseTo(1.00780272, within(1e-4));
    assertThat(Diagnostics.bulkEss(chains)).isCloseTo(465.136513, withinPercentage(0.1));
    assertThat(Diagnostics.tailEss(chains)).isCloseTo(349.135270, withinPercentage(0.1));
  }

  /** The figures are those of R's loo 2.9.0. */
  @ParameterizedTest
  @CsvSource({"0.3,0.32356064", "0.6,0.58386520", "0.9,0.84426643"})
  void paretoShapesMatchLoo(double k, double estimate) {
    assertThat(Diagnostics.paretoK(paretoRatios(k))).isCloseTo(estimate, within(1e-7));
  }

  @Test
  void smoothedWeightsMatchLoo() throws IOException {
    double[] smoothed = Weights.normalised(Pareto.smooth(paretoRatios(0.6)).logWeights());
    assertThat(Arrays.stream(smoothed).map(Math::log).toArray())
        .containsExactly(column("psis_expected_loo.csv", 4), within(1e-8));
  }

  private static double[] paretoRatios(double k) {
    return IntStream.range(0, 1000).mapToDouble(i -> -k * Math.log(1 - (i + 0.5) / 1000)).toArray();
  }

  private static double[] column(String file, int index) throws IOException {
    return Files.readAllLines(RealData.reference("oracles/" + file)).stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",")[index]))
        .toArray();
  }
}
