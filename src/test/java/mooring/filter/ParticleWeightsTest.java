package mooring.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ParticleWeightsTest {
  private static final double NEVER = Double.NEGATIVE_INFINITY;

  @Test
  void tinyWeightsDoNotUnderflow() {
    ParticleWeights weights = new ParticleWeights(2);
    double step = weights.reweigh(new double[] {-1000, -1001}, 1);
    assertThat(weights.normalised()).containsExactly(new double[] {0.7311, 0.2689}, within(1e-4));
    assertThat(step).isCloseTo(-1000 + Math.log((1 + Math.exp(-1)) / 2), within(1e-12));
  }

  @Test
  void aCollapseNamesItsPeriod() {
    assertThatThrownBy(() -> new ParticleWeights(2).reweigh(new double[] {NEVER, NEVER}, 17))
        .isInstanceOf(ParticleCollapse.class)
        .hasMessageContaining("period 17");
  }

  @Test
  void aNanIsNeverTakenForZero() {
    double[] logs = new double[20];
    logs[3] = Double.NaN;
    assertThatThrownBy(() -> new ParticleWeights(20).reweigh(logs, 4))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void theLargestUniformNeverChoosesAZeroWeight() {
    double[] logs = new double[11];
    Arrays.fill(logs, Math.log(0.1));
    logs[10] = NEVER;
    ParticleWeights weights = new ParticleWeights(11);
    weights.reweigh(logs, 1);
    int[] ancestors = new int[11];
    weights.resample(Math.nextDown(1.0), ancestors);
    assertThat(Arrays.stream(ancestors)).allMatch(index -> index >= 0 && index < 10);
    assertThat(weights.normalised()).containsOnly(1.0 / 11);
  }

  @Property(seed = "1")
  void stepsAddUpToTheLogMeanOfProducts(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int n) {
    Random random = new Random(seed);
    ParticleWeights weights = new ParticleWeights(n);
    double[] products = new double[n];
    Arrays.fill(products, 1);
    double total = 0;
    for (int period = 0; period < 3; period++) {
      double[] logs = random.doubles(n, -8, 3).toArray();
      total += weights.reweigh(logs, period);
      Arrays.setAll(products, i -> products[i] * Math.exp(logs[i]));
    }
    double sum = Arrays.stream(products).sum();
    assertThat(total).isCloseTo(Math.log(sum / n), within(1e-11));
    assertThat(weights.effectiveSize())
        .isCloseTo(sum * sum / Arrays.stream(products).map(w -> w * w).sum(), within(1e-9));
  }

  @Property(seed = "2")
  void resamplingInvertsTheCumulativeWeights(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 50) int count) {
    Random random = new Random(seed);
    double[] weights = random.doubles(20).map(u -> u < 0.4 ? 0 : u).toArray();
    weights[random.nextInt(20)] = 1;
    double uniform = random.nextBoolean() ? random.nextDouble() : 0;
    double total = Arrays.stream(weights).sum();
    int[] expected = new int[count];
    for (int i = 0; i < count; i++) {
      double cumulative = weights[0];
      while (cumulative <= (i + uniform) / count * total) {
        cumulative += weights[++expected[i]];
      }
    }
    assertThat(Resampling.systematic(weights, count, uniform)).isEqualTo(expected);
  }
}
