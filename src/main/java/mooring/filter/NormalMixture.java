package mooring.filter;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.filter.internal.kalman.Dense;
import mooring.work.Seed;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/** What a filter knows of one number: a normal law for each particle, with weights. Immutable. */
public final class NormalMixture {
  private final double[] weights;
  private final double[] means;
  private final double[] sds;

  /** Takes the arrays as its own. The weights sum to one. */
  NormalMixture(double[] weights, double[] means, double[] sds) {
    this.weights = weights;
    this.means = means;
    this.sds = sds;
  }

  /** One normal law. */
  public static NormalMixture normal(double mean, double sd) {
    return new NormalMixture(new double[] {1}, new double[] {mean}, new double[] {sd});
  }

  /** A mixture of mixtures, such as one for each posterior draw. Shares need not sum to one. */
  public static NormalMixture pool(List<NormalMixture> parts, double[] shares) {
    double total = Arrays.stream(shares).sum();
    return new NormalMixture(
        IntStream.range(0, parts.size())
            .boxed()
            .flatMapToDouble(
                k -> Arrays.stream(parts.get(k).weights).map(w -> w * shares[k] / total))
            .toArray(),
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.means)).toArray(),
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.sds)).toArray());
  }

  /** The mean. */
  public double mean() {
    return Dense.dot(weights, means);
  }

  /** The standard deviation. */
  public double sd() {
    double mean = mean();
    double variance = 0;
    for (int i = 0; i < weights.length; i++) {
      variance += weights[i] * (sds[i] * sds[i] + (means[i] - mean) * (means[i] - mean));
    }
    return Math.sqrt(variance);
  }

  /** The probability of a value no greater than {@code x}. */
  public double cumulative(double x) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      double z = (means[i] - x) / sds[i];
      sum += weights[i] * (Double.isNaN(z) ? 1 : 0.5 * Erf.erfc(z / Math.sqrt(2)));
    }
    return sum;
  }

  /** The log density at {@code x}. */
  public double logDensity(double x) {
    double[] logs = new double[weights.length];
    Arrays.setAll(
        logs, i -> StrictMath.log(weights[i] / sds[i]) - 0.5 * square((x - means[i]) / sds[i]));
    double top = Arrays.stream(logs).max().orElseThrow();
    double sum = Arrays.stream(logs).map(log -> StrictMath.exp(log - top)).sum();
    return top + StrictMath.log(sum / Math.sqrt(2 * Math.PI));
  }

  /** Whether it is a single normal law. */
  public boolean isNormal() {
    return weights.length == 1;
  }

  /** This many draws, spread evenly over the components. */
  public double[] draws(int count, Seed seed) {
    ContinuousSampler normals = seed.normals();
    return Arrays.stream(Resampling.systematic(weights, count, seed.uniforms().nextDouble()))
        .mapToDouble(i -> means[i] + sds[i] * normals.sample())
        .toArray();
  }

  @Override
  public String toString() {
    return "mean " + (float) mean() + ", s.d. " + (float) sd();
  }

  private static double square(double x) {
    return x * x;
  }
}
