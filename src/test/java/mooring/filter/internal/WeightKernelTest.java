package mooring.filter.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class WeightKernelTest {
  @Property(seed = "1", tries = 1000)
  void thePolynomialIsTheExponential(@ForAll @DoubleRange(min = -700, max = 700) double x) {
    assertThat(Exponential.of(x)).isCloseTo(StrictMath.exp(x), withinPercentage(1e-12));
  }

  @Property(seed = "2")
  void vectorAndScalarGiveTheSameBits(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 70) int n) {
    double[] steps = new Random(seed).doubles(n).map(u -> -800 * u * u * u * u).toArray();
    assertThat(run(new VectorWeightKernel(), steps)).isDeepEqualTo(run(new WeightKernel(), steps));
  }

  @Property(seed = "3")
  void aWinnerFarAboveTheSampledLogsTakesAllTheWeight(
      @ForAll @IntRange(max = 69) int winner,
      @ForAll @DoubleRange(min = 50, max = 1e5) double lead) {
    for (double others : new double[] {0, Double.NEGATIVE_INFINITY}) {
      double[] steps = new double[70];
      Arrays.setAll(steps, i -> i == winner ? lead : others);
      double[][] out = run(new VectorWeightKernel(), steps);
      assertThat(out[1][winner] / out[2][0]).isEqualTo(1);
      assertThat(out[2][0] * out[2][0] / out[2][1]).isCloseTo(1, withinPercentage(1e-10));
      assertThat(out).isDeepEqualTo(run(new WeightKernel(), steps));
    }
  }

  private static double[][] run(WeightKernel kernel, double[] steps) {
    double[][] out = {new double[steps.length], new double[steps.length], new double[2]};
    kernel.reweigh(out[0], steps, out[1], out[2]);
    return out;
  }
}
