package mooring.bayes;

import java.util.Locale;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** The families of priors, each in its natural parameters a and b, and c for a t. */
enum Family {
  /** Mean a, standard deviation b. */
  NORMAL,
  /** Shape a, scale b. */
  GAMMA,
  /** Shapes a and b. */
  BETA,
  /** Shape a, scale b. */
  INVGAMMA,
  /** A standard deviation whose square is inverse gamma, of shape a and scale b. */
  ROOTINVGAMMA,
  /** The exponential of a normal with mean a and standard deviation b. */
  LOGNORMAL,
  /** Location a, scale b, and c degrees of freedom. */
  STUDENT_T,
  /** From a to b. */
  UNIFORM,
  /** All mass at a. */
  FIXED;

  Support support(double a, double b) {
    return switch (this) {
      case NORMAL, STUDENT_T -> Support.REAL;
      case GAMMA, INVGAMMA, ROOTINVGAMMA, LOGNORMAL -> Support.POSITIVE;
      case BETA -> Support.UNIT;
      case UNIFORM -> Support.between(a, b);
      case FIXED -> Support.between(a, a);
    };
  }

  double logConstant(double a, double b, double c) {
    return switch (this) {
      case STUDENT_T -> -Math.log(b * Math.sqrt(c)) - Beta.logBeta(c / 2, 0.5);
      case NORMAL, LOGNORMAL -> -Math.log(b) - 0.5 * Math.log(2 * Math.PI);
      case GAMMA -> -Gamma.logGamma(a) - a * Math.log(b);
      case BETA -> -Beta.logBeta(a, b);
      case INVGAMMA -> a * Math.log(b) - Gamma.logGamma(a);
      case ROOTINVGAMMA -> Math.log(2) + INVGAMMA.logConstant(a, b, c);
      case UNIFORM -> -Math.log(b - a);
      case FIXED -> 0;
    };
  }

  double logKernel(double x, double a, double b, double c) {
    return switch (this) {
      case NORMAL -> -0.5 * (x - a) * (x - a) / (b * b);
      case GAMMA -> (a - 1) * StrictMath.log(x) - x / b;
      case BETA -> (a - 1) * StrictMath.log(x) + (b - 1) * StrictMath.log1p(-x);
      case INVGAMMA -> -(a + 1) * StrictMath.log(x) - b / x;
      case ROOTINVGAMMA -> -(2 * a + 1) * StrictMath.log(x) - b / (x * x);
      case LOGNORMAL -> NORMAL.logKernel(StrictMath.log(x), a, b, c) - StrictMath.log(x);
      case STUDENT_T -> -(c + 1) / 2 * StrictMath.log1p((x - a) * (x - a) / (b * b * c));
      case UNIFORM, FIXED -> 0;
    };
  }

  double cumulative(double x, double a, double b, double c) {
    Support support = support(a, b);
    if (x >= support.high() || x <= support.low()) {
      return x >= support.high() ? 1 : 0;
    }
    return switch (this) {
      case NORMAL -> 0.5 * Erf.erfc((a - x) / (b * Math.sqrt(2)));
      case GAMMA -> Gamma.regularizedGammaP(a, x / b);
      case BETA -> Beta.regularizedBeta(x, a, b);
      case INVGAMMA -> b / x > 1e300 ? 0 : Gamma.regularizedGammaQ(a, b / x);
      case ROOTINVGAMMA -> INVGAMMA.cumulative(x * x, a, b, c);
      case LOGNORMAL -> NORMAL.cumulative(StrictMath.log(x), a, b, c);
      case STUDENT_T -> {
        double tail = Beta.regularizedBeta(c / (c + (x - a) * (x - a) / (b * b)), c / 2, 0.5) / 2;
        yield x < a ? tail : 1 - tail;
      }
      case UNIFORM, FIXED -> (x - a) / (b - a);
    };
  }

  /** The order from which moments are infinite. */
  double tailIndex(double a, double c) {
    return switch (this) {
      case INVGAMMA -> a;
      case ROOTINVGAMMA -> 2 * a;
      case STUDENT_T -> c;
      default -> Double.POSITIVE_INFINITY;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
