package mooring.model.sticky;

import java.io.Serializable;

/**
 * Priors in the conjugate form that particle learning needs.
 *
 * @param start where the walks start; its variances are not used
 * @param walks by {@link Drift}
 * @param noises of inflation, then of each survey horizon
 */
record LearningPriors(Coefficients start, Conjugate[] walks, Conjugate[] noises)
    implements Serializable {
  /** What is learnt about one parameter, and from which two starting statistics. */
  record Conjugate(Kind kind, double first, double second) implements Serializable {
    /** A variance b/χ²(a). */
    static Conjugate variance(double a, double b) {
      return new Conjugate(Kind.VARIANCE, b, a);
    }

    static Conjugate knownVariance(double value) {
      return new Conjugate(Kind.KNOWN_VARIANCE, value, 0);
    }

    /** A constant θ from N(m, V) cut to (−1, 1); V = 0 holds either constant at m. */
    static Conjugate normal(double mean, double variance) {
      return new Conjugate(Kind.NORMAL, mean, variance);
    }

    /** A constant λ from Beta(A, B). */
    static Conjugate beta(double a, double b) {
      return new Conjugate(Kind.BETA, a, b);
    }

    boolean isVariance() {
      return kind == Kind.VARIANCE || kind == Kind.KNOWN_VARIANCE;
    }
  }

  /** The families. */
  enum Kind {
    VARIANCE,
    KNOWN_VARIANCE,
    NORMAL,
    BETA
  }

  /** Whether θ is a constant to be learnt by regression. */
  boolean learnsPersistence() {
    Conjugate prior = walks[Drift.PERSISTENCE];
    return prior.kind() == Kind.NORMAL && prior.second() > 0;
  }

  boolean learnsStickiness() {
    return walks[Drift.STICKINESS].kind() == Kind.BETA;
  }

  /** A draw of one drifting state at t = 0; a constant is drawn from its prior. */
  double drawStart(int drift, Draws draws) {
    Conjugate prior = walks[drift];
    return switch (prior.kind()) {
      case NORMAL -> draws.within(drift, prior.first(), Math.sqrt(prior.second()));
      case BETA -> draws.beta(prior.first(), prior.second());
      default -> draws.within(drift, start.startMean()[drift], start.startSd()[drift]);
    };
  }

  /** θ from N(m, V) cut to (−1, 1), or just inside a bound that lies 3 s.d. short of m. */
  static double drawPersistence(double mean, double variance, Draws draws) {
    double sd = Math.sqrt(variance);
    return Math.abs(mean) - 3 * sd < 1
        ? draws.within(Drift.PERSISTENCE, mean, sd)
        : Math.copySign(1 - 1e-5, mean);
  }
}
