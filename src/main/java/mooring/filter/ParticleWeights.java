package mooring.filter;

import java.util.Arrays;
import mooring.filter.internal.Systematic;
import mooring.filter.internal.WeightKernel;
import org.apache.commons.math3.util.FastMath;

/**
 * The weights of a cloud of particles, kept as logs so that none underflows. They start equal. One
 * filter run owns one instance; it is not thread-safe.
 */
public final class ParticleWeights {
  private static final WeightKernel KERNEL = WeightKernel.fastest();

  private final double[] logs;
  private final double[] levels;
  private final double[] sums = new double[2];
  private double top;
  private boolean equal;

  /** Equal weights for {@code count} particles. */
  public ParticleWeights(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("a filter needs at least one particle, not " + count);
    }
    logs = new double[count];
    levels = new double[count];
    reset();
  }

  /** The number of particles. */
  public int count() {
    return logs.length;
  }

  /** Makes the weights equal. */
  public void reset() {
    Arrays.fill(logs, 0);
    equal = true;
    top = 0;
    sums[0] = count();
    sums[1] = count();
  }

  /**
   * Multiplies each weight by its particle's likelihood for one period.
   *
   * @param logLikelihoods one for each particle; entries past {@link #count()} are ignored
   * @param period names the period in errors
   * @return the likelihood step ln Σ W<sub>i</sub> L<sub>i</sub>, with W the old normalised weights
   * @throws ParticleCollapse if every new weight is zero
   * @throws ArithmeticException if a log-likelihood is NaN or +∞
   */
  public double reweigh(double[] logLikelihoods, int period) {
    double oldTop = top;
    double oldSum = sums[0];
    top = KERNEL.reweigh(logs, logLikelihoods, levels, sums);
    if (top == Double.NEGATIVE_INFINITY) {
      throw new ParticleCollapse(period);
    }

    if (!Double.isFinite(sums[0])) {
      throw new ArithmeticException("a particle's likelihood is not a number in period " + period);
    }
    equal = false;
    return top - oldTop + FastMath.log(sums[0] / oldSum);
  }

  /** The effective sample size, 1 / Σ W<sub>i</sub>². */
  public double effectiveSize() {
    return sums[0] * sums[0] / sums[1];
  }

  /** One particle's normalised weight. */
  public double weight(int particle) {
    return equal ? 1.0 / count() : levels[particle] / sums[0];
  }

  /** A new array of the weights, summing to one. */
  public double[] normalised() {
    double[] weights = levels.clone();
    if (equal) {
      Arrays.fill(weights, 1);
    }
    double total = sums[0];
    for (int i = 0; i < weights.length; i++) {
      weights[i] /= total;
    }
    return weights;
  }

  /**
   * Resamples systematically, then makes the weights equal.
   *
   * @param uniform one draw from [0, 1)
   * @param ancestors receives, for each new particle, the index of the one that it copies
   */
  public void resample(double uniform, int[] ancestors) {
    if (equal) {
      Arrays.fill(levels, 1);
    }
    Systematic.choose(levels, sums[0], uniform, ancestors);
    reset();
  }
}
