package mooring.model.sticky.internal.learning;

import java.io.Serializable;
import java.util.Arrays;
import mooring.bayes.Parameter;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.bayes.Support;
import mooring.model.sticky.internal.Coefficients;
import mooring.model.sticky.internal.Drift;
import mooring.model.sticky.internal.RandomStream;
import mooring.model.sticky.internal.Row;
import mooring.model.sticky.internal.Variant;
import mooring.work.InputException;

/**
 * Priors in the conjugate form that particle learning needs.
 *
 * @param start where the walks start; its variances are not used
 * @param walks by {@link Drift}
 * @param noises of inflation, then of each survey horizon
 */
public record LearningPriors(Coefficients start, Conjugate[] walks, Conjugate[] noises)
    implements Serializable {
  /** What is learnt about one parameter, and from which two starting statistics. */
  public record Conjugate(Kind kind, double first, double second) implements Serializable {
    /** A variance b/χ²(a). */
    static Conjugate variance(double a, double b) {
      return new Conjugate(Kind.VARIANCE, b, a);
    }

    public static Conjugate knownVariance(double value) {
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
  double drawStart(int drift, RandomStream draws) {
    Conjugate prior = walks[drift];
    return switch (prior.kind()) {
      case NORMAL -> draws.within(drift, prior.first(), Math.sqrt(prior.second()));
      case BETA -> draws.beta(prior.first(), prior.second());
      default -> draws.within(drift, start.startMean()[drift], start.startSd()[drift]);
    };
  }

  /** θ from N(m, V) cut to (−1, 1), or just inside a bound that lies 3 s.d. short of m. */
  static double drawPersistence(double mean, double variance, RandomStream draws) {
    double sd = Math.sqrt(variance);
    return Math.abs(mean) - 3 * sd < 1
        ? draws.within(Drift.PERSISTENCE, mean, sd)
        : Math.copySign(1 - 1e-5, mean);
  }

  /** The priors in conjugate form; refuses one that has none. */
  public static LearningPriors of(Variant model, Priors priors) {
    Conjugate[] slots = new Conjugate[Drift.COUNT + Row.SERIES];
    Arrays.fill(slots, Conjugate.knownVariance(1));
    slots[Drift.STICKINESS] = Conjugate.normal(0, 0);
    for (int index = 0; index < priors.names().size(); index++) {
      int slot = model.slot(index);
      slots[slot] =
          conjugate(
              priors.parameters().get(index), slot, slot >= Drift.COUNT || model.drifts(slot));
    }
    return new LearningPriors(
        Coefficients.withWideStart(new double[Drift.COUNT], new double[Row.SERIES]),
        Arrays.copyOf(slots, Drift.COUNT),
        Arrays.copyOfRange(slots, Drift.COUNT, slots.length));
  }

  private static Conjugate conjugate(Parameter parameter, int slot, boolean isVariance) {
    Prior prior = parameter.prior();
    double[] numbers = prior.naturalParameters();
    boolean theta = slot == Drift.PERSISTENCE;
    if (prior.isFixed() && (isVariance || !theta || Math.abs(prior.mean()) < 1)) {
      return isVariance ? Conjugate.knownVariance(prior.mean()) : Conjugate.normal(prior.mean(), 0);
    }
    String family = isVariance ? "invgamma" : theta ? "normal" : "beta";
    if (!isVariance && !theta && prior.equals(Prior.uniform(0, 1))) {
      return Conjugate.beta(1, 1);
    }
    Support whole = parameter.support();
    if (!prior.family().equals(family) || !prior.support().equals(whole)) {
      throw new InputException(
          "particle learning needs a conjugate prior for "
              + (parameter.name()
                  + ": "
                  + family
                  + " on all of "
                  + whole
                  + ", or fixed inside it. ")
              + ("For " + prior + ", use the estimator importance"));
    }
    if (isVariance) {
      return Conjugate.variance(2 * numbers[0], 2 * numbers[1]);
    }
    return theta
        ? Conjugate.normal(numbers[0], numbers[1] * numbers[1])
        : Conjugate.beta(numbers[0], numbers[1]);
  }
}
