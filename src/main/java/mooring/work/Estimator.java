package mooring.work;

import java.util.Arrays;
import java.util.Locale;

/** How a model is estimated. {@link Effort} only says how long the estimator works. */
public enum Estimator {
  /** Adaptive importance sampling. */
  IMPORTANCE,
  /** Sequential Monte Carlo from the prior, through powers of the likelihood. */
  TEMPERING,
  /** Random-walk Metropolis chains. */
  METROPOLIS,
  /** A Gibbs sampler, for a model that has one. */
  GIBBS,
  /** Particle learning, for a model that has it. */
  PARTICLE_LEARNING,
  /** The highest peak and its curvature, for an exact likelihood. */
  MAXIMUM_LIKELIHOOD;

  /** Reads a name such as {@code particle-learning}, in any letter case. */
  public static Estimator parse(String name) {
    String plain = name.strip().toLowerCase(Locale.ROOT).replaceAll("[ _]+", "-");
    for (Estimator estimator : values()) {
      if (plain.equals(estimator.toString()) || plain.equals(estimator + "-sampling")) {
        return estimator;
      }
    }
    throw new InputException(
        "there is no estimator \"" + name + "\"; the estimators are " + Arrays.toString(values()));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
