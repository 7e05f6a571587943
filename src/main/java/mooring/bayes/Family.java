package mooring.bayes;

import java.util.Locale;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** The families of priors, each in its natural parameters a and b. */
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
  /** From a to b. */
  UNIFORM,
  /** All mass at a. */
  FIXED;

  Support support(double a, double b) {
    return switch (this) {
      case NORMAL -> Support.REAL;
      case GAMMA, INVGAMMA, ROOTINVGAMMA -> Support.POSITIVE;
      case BETA -> Support.UNIT;
      case UNIFORM -> Support.between(a, b);
      case FIXED -> Support.between(a, a);
    };
  }

  double logConstant(double a, double b) {
    return switch (this) {
      case NORMAL -> -Math.log(b) - 0.5 * Math.log(2 * Math.PI);
      case GAMMA -> -Gamma.logGamma(a) - a * Math.log(b);
      case BETA -> -Beta.logBeta(a, b);
      case INVGAMMA -> a * Math.log(b) - Gamma.logGamma(a);
      case ROOTINVGAMMA -> Math.log(2) + INVGAMMA.logConstant(a, b);
      case UNIFORM -> -Math.log(b - a);
      case FIXED -> 0;
    };
  }

  double logKernel(double x, double a, double b) {
    return switch (this) {
      case NORMAL -> -0.5 * (x - a) * (x - a) / (b * b);
      case GAMMA -> (a - 1) * StrictMath.log(x) - x / b;
      case BETA -> (a - 1) * StrictMath.log(x) + (b - 1) * StrictMath.log1p(-x);
      case INVGAMMA -> -(a + 1) * StrictMath.log(x) - b / x;
      case ROOTINVGAMMA -> -(2 * a + 1) * StrictMath.log(x) - b / (x * x);
      case UNIFORM, FIXED -> 0;
    };
  }

  double cumulative(double x, double a, double b) {
    Support support = support(a, b);
    if (x >= support.high() || x <= support.low()) {
      return x >= support.high() ? 1 : 0;
    }
    return switch (this) {
      case NORMAL -> 0.5 * Erf.erfc((a - x) / (b * Math.sqrt(2)));
      case GAMMA -> Gamma.regularizedGammaP(a, x / b);
      case BETA -> Beta.regularizedBeta(x, a, b);
      case INVGAMMA -> b / x > 1e300 ? 0 : Gamma.regularizedGammaQ(a, b / x);
      case ROOTINVGAMMA -> INVGAMMA.cumulative(x * x, a, b);
      case UNIFORM, FIXED -> (x - a) / (b - a);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
