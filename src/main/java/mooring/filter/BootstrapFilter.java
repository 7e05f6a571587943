package mooring.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Tasks;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * The bootstrap particle filter (Gordon, Salmond and Smith 1993), a period at a time. It resamples
 * systematically when the effective size falls below half. One run owns one instance; it is not
 * thread-safe.
 *
 * @param <S> the model's state
 */
public final class BootstrapFilter<S> {
  private final ParticleModel<S> model;
  private final RandomGenerator random;
  private final ParticleWeights weights;
  private final double[] logDensities;
  private final int[] ancestors;
  private List<S> particles;
  private int periods;
  private double logLikelihood;

  /** Our own normals, since the JDK's may change between its versions. */
  private record Stream(UniformRandomProvider bits, ContinuousSampler normals)
      implements RandomGenerator {
    @Override
    public long nextLong() {
      return bits.nextLong();
    }

    @Override
    public double nextGaussian() {
      return normals.sample();
    }

    @Override
    public double nextGaussian(double mean, double sd) {
      return mean + sd * normals.sample();
    }
  }

  /** A filter whose particles are draws from the start, and have seen nothing yet. */
  public BootstrapFilter(ParticleModel<S> model, int count, Seed seed) {
    if (count < 1) {
      throw new InputException("a filter needs at least one particle, not " + count);
    }
    this.model = model;
    random = new Stream(seed.uniforms(), seed.normals());
    weights = new ParticleWeights(count);
    logDensities = new double[count];
    ancestors = new int[count];
    particles = new ArrayList<>(count);
    while (particles.size() < count) {
      particles.add(model.start(random));
    }
  }

  /** The log of an unbiased estimate of the likelihood of so many periods; −∞ on a collapse. */
  public static <S> double logLikelihood(
      ParticleModel<S> model, int periods, int count, Seed seed) {
    BootstrapFilter<S> filter = new BootstrapFilter<>(model, count, seed);
    try {
      while (filter.periods < periods) {
        filter.step();
      }
    } catch (ParticleCollapse impossible) {
      return Double.NEGATIVE_INFINITY;
    }
    return filter.logLikelihood;
  }

  /**
   * Takes in the next period's observation.
   *
   * @return its log density given the earlier ones
   * @throws ParticleCollapse if every particle finds it impossible
   * @throws InputException if the model gives a log density of NaN or +∞
   */
  public double step() {
    Tasks.stopIfInterrupted();
    if (weights.effectiveSize() < 0.5 * ancestors.length) {
      weights.resample(random.nextDouble(), ancestors);
      particles = copies(ancestors);
    }
    for (int i = 0; i < logDensities.length; i++) {
      if (periods > 0) {
        particles.set(i, model.move(particles.get(i), periods, random));
      }
      logDensities[i] = model.logDensity(particles.get(i), periods);
      if (!(logDensities[i] < Double.POSITIVE_INFINITY)) {
        throw new InputException(
            "in period "
                + periods
                + " the model's logDensity is "
                + logDensities[i]
                + " at the state "
                + particles.get(i)
                + "; for a missing observation it should be 0");
      }
    }
    double gain = weights.reweigh(logDensities, periods++);
    logLikelihood += gain;
    return gain;
  }

  /** The sum of the steps so far. */
  public double logLikelihood() {
    return logLikelihood;
  }

  /** How many equally weighted particles the cloud is worth. */
  public double effectiveSize() {
    return weights.effectiveSize();
  }

  /** The mean of a function of the latest state, given the observations so far. */
  public double mean(ToDoubleFunction<S> quantity) {
    double mean = 0;
    for (int i = 0; i < particles.size(); i++) {
      double weight = weights.weight(i);
      mean += weight == 0 ? 0 : weight * quantity.applyAsDouble(particles.get(i));
    }
    return mean;
  }

  /** Equally weighted particles, spread evenly over the cloud. The run is not disturbed. */
  public List<S> sample(int count) {
    if (count < 1) {
      throw new InputException("a sample needs at least one particle, not " + count);
    }
    return copies(Resampling.systematic(weights.normalised(), count, 0.5));
  }

  private List<S> copies(int[] indices) {
    List<S> copies = new ArrayList<>(indices.length);
    for (int index : indices) {
      copies.add(particles.get(index));
    }
    return copies;
  }
}
