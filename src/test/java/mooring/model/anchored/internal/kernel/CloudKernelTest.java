package mooring.model.anchored.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CloudKernelTest {
  @Property(seed = "1", tries = 20)
  void levelsAreTheExponentialOverItsWholeRange(@ForAll long seed) {
    Random random = new Random(seed);
    float[] misfits = new float[256];
    for (int i = 2; i < misfits.length; i++) {
      misfits[i] = (float) Math.pow(10, random.nextDouble(-4, i < 200 ? 1 : 38));
    }
    misfits[1] = Float.POSITIVE_INFINITY;
    for (CloudKernel kernel : List.of(new CloudKernel(), CloudKernel.fastest())) {
      float[] levels = new float[misfits.length];
      float[] sums = new float[2 * CloudKernel.STRIPES];
      kernel.exponentiate(misfits.clone(), 0, levels, 0, levels.length, sums);
      double[] exact = new double[levels.length];
      Arrays.setAll(exact, i -> Math.exp(-16.0 * misfits[i]));
      double sum = 0;
      for (int i = 0; i < levels.length; i++) {
        assertThat((double) levels[i]).isCloseTo(exact[i], within(2e-6));
        sum += i < CloudKernel.STRIPES ? sums[i] : 0;
      }
      assertThat(levels).startsWith(1, 0);
      assertThat(sum).isCloseTo(Arrays.stream(exact).sum(), within(1e-6 * sum));
    }
  }
}
