package mooring.model.sticky.internal;

import mooring.work.Seed;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/** One stream of the random numbers that the filters need. Not thread-safe. */
public final class RandomStream {
  private final UniformRandomProvider uniforms;
  private final ContinuousSampler normals;

  public RandomStream(Seed seed) {
    uniforms = seed.uniforms();
    normals = seed.normals();
  }

  public double uniform() {
    return uniforms.nextDouble();
  }

  public double normal() {
    return normals.sample();
  }

  public void normals(double[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = normals.sample();
    }
  }

  /** N(mean, sd²) within a drifting state's bounds, by redrawing; never clamped or reflected. */
  public double within(int drift, double mean, double sd) {
    double low = Drift.low(drift);
    double high = Drift.high(drift);
    if (sd == 0) {
      return mean;
    }
    // A normal much wider than the interval seldom lands in it; a uniform proposal always does.
    boolean wide = sd > 2 * (high - low);
    while (true) {
      double x = wide ? low + (high - low) * uniform() : mean + sd * normal();
      if (x > low && x < high && (!wide || accepts((x - mean) / sd))) {
        return x;
      }
    }
  }

  /**
   * Gamma(shape, 1) by Marsaglia and Tsang (2000). Written here because the shape differs from
   * particle to particle, and a library sampler is built for one shape.
   */
  public double gamma(double shape) {
    if (shape < 1) {
      return gamma(shape + 1) * StrictMath.pow(1 - uniform(), 1 / shape);
    }
    double d = shape - 1.0 / 3;
    return gamma(d, 1 / Math.sqrt(9 * d));
  }

  /** Fills an array with χ² draws. */
  public void chiSquares(double degrees, double[] into) {
    double d = degrees / 2 - 1.0 / 3;
    double c = 1 / Math.sqrt(9 * d);
    for (int i = 0; i < into.length; i++) {
      into[i] = 2 * (degrees < 2 ? gamma(degrees / 2) : gamma(d, c));
    }
  }

  public double beta(double a, double b) {
    double first = gamma(a);
    return first / (first + gamma(b));
  }

  private double gamma(double d, double c) {
    while (true) {
      double z = normal();
      double root = 1 + c * z;
      double cube = root * root * root;
      double u = uniform();
      double fourth = z * z * z * z;
      // Taylor's remainder puts the log of the acceptance rate above −z⁴/(108 d min(1, root)⁴).
      double least = Math.min(1, root * cube);
      if (root > 0
          && ((1 - u) * 108 * d * least > fourth
              || StrictMath.log(u) < 0.5 * z * z + d * (1 - cube + StrictMath.log(cube)))) {
        return d * cube;
      }
    }
  }

  private boolean accepts(double z) {
    return uniform() < StrictMath.exp(-0.5 * z * z);
  }
}
