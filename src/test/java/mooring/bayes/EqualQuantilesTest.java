package mooring.bayes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import mooring.bayes.internal.Sample;
import mooring.work.Seed;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class EqualQuantilesTest {
  @Property(seed = "1", tries = 100)
  void selectionFollowsTheWeightedRule(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int size, @ForAll boolean tied) {
    int count = seed % 2 == 0 ? size : 25 * size;
    double[] values =
        Seed.of(seed).normals().samples(count).map(z -> tied ? Math.floor(z) : z).toArray();
    double[] weights = new double[count];
    Arrays.fill(weights, 1.0 / count);
    double[] levels = {0, 0.05, 0.16, 0.5, 0.84, 0.95, 1};
    assertThat(Sample.quantilesOf(values, levels))
        .isEqualTo(Sample.quantiles(values, weights, levels));
  }
}
