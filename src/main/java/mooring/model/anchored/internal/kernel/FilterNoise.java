package mooring.model.anchored.internal.kernel;

import java.util.Arrays;
import mooring.work.Seed;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * The random numbers of one filter run.
 *
 * <p>Drawing normals would cost more than the filter itself. So each quarter reads a window, at a
 * fresh random offset, of one shuffled table of 65,536 normal quantiles. Whatever happened before,
 * each particle's shock is then uniform over the table, which is all that unbiasedness needs.
 */
public final class FilterNoise {
  private static final int TABLE_SIZE = 1 << 16;
  private static final int STRATA = 8;
  private static final int SPARE = 4096;
  private static final double[] SORTED = quantiles();
  private static final float[] TABLE = repeated(shuffled(), TABLE_SIZE + SPARE);
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  final float[] normals;
  private final int[] offsets;
  private final double[] uniforms;
  private final double particles;
  private final double beliefShift;
  private final double gainShift;

  public FilterNoise(int quarters, int particles, Seed seed) {
    normals =
        particles + STRATA <= SPARE ? TABLE : repeated(TABLE, TABLE_SIZE + particles + STRATA);
    UniformRandomProvider random = seed.uniforms();
    offsets = new int[quarters + 1];
    uniforms = new double[quarters + 1];
    for (int t = 0; t <= quarters; t++) {
      offsets[t] = random.nextInt(TABLE_SIZE);
      uniforms[t] = random.nextDouble();
    }
    this.particles = particles;
    beliefShift = random.nextDouble();
    gainShift = random.nextDouble();
  }

  /** Where in {@link #normals} the shocks that lead into this quarter start. */
  int offset(int quarter) {
    return offsets[quarter];
  }

  public double normal(int quarter, int particle) {
    return normals[offsets[quarter] + particle];
  }

  public double resamplingUniform(int quarter) {
    return uniforms[quarter];
  }

  /** One normal draw from each of as many equal slices as there are particles, for the first π̄. */
  public double startNormal(double particle) {
    return SORTED[
        Math.min(TABLE_SIZE - 1, (int) ((particle + beliefShift) / particles * TABLE_SIZE))];
  }

  /** A randomly shifted lattice on [0, 1), for the first gains. */
  public double startUniform(double particle) {
    double position = gainShift + particle * GOLDEN_RATIO;
    return position - Math.floor(position);
  }

  /** Mid-point quantiles, scaled to a variance of exactly one. */
  private static double[] quantiles() {
    NormalDistribution normal = new NormalDistribution(null, 0, 1);
    double[] sorted = new double[TABLE_SIZE];
    double squares = 0;
    for (int i = 0; i < TABLE_SIZE / 2; i++) {
      sorted[i] = normal.inverseCumulativeProbability((i + 0.5) / TABLE_SIZE);
      sorted[TABLE_SIZE - 1 - i] = -sorted[i];
      squares += 2 * sorted[i] * sorted[i];
    }
    double scale = Math.sqrt(TABLE_SIZE / squares);
    return Arrays.stream(sorted).map(value -> scale * value).toArray();
  }

  /** Each run of eight holds one value from each eighth of the distribution. */
  private static float[] shuffled() {
    double[] sorted = SORTED.clone();
    UniformRandomProvider random = Seed.of(0).uniforms();
    int runs = TABLE_SIZE / STRATA;
    for (int stratum = 0; stratum < STRATA; stratum++) {
      ArraySampler.shuffle(random, sorted, stratum * runs, (stratum + 1) * runs);
    }
    float[] table = new float[TABLE_SIZE];
    for (int run = 0; run < runs; run++) {
      for (int stratum = 0; stratum < STRATA; stratum++) {
        table[run * STRATA + stratum] = (float) sorted[stratum * runs + run];
      }
      ArraySampler.shuffle(random, table, run * STRATA, (run + 1) * STRATA);
    }
    return table;
  }

  private static float[] repeated(float[] table, int length) {
    float[] longer = new float[length];
    for (int at = 0; at < length; at += TABLE_SIZE) {
      System.arraycopy(table, 0, longer, at, Math.min(TABLE_SIZE, length - at));
    }
    return longer;
  }
}
