package mooring.bayes;

import static mooring.bayes.Support.text;

import java.io.Serializable;
import java.util.Locale;
import java.util.stream.IntStream;
import mooring.bayes.internal.Scale;
import mooring.work.InputException;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.jspecify.annotations.Nullable;

/**
 * One parameter's prior, written by mean and standard deviation as papers print it. Immutable.
 * Impossible arguments raise an {@link InputException} that says what would work.
 */
public final class Prior implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOMENT_NODES = 400;
  private static final double LEAST_MASS = 1e-9;

  private final Family family;
  private final double first;
  private final double second;
  private final double a;
  private final double b;
  private final Support support;
  private final double massBelow;
  private final double mass;
  private final double logConstant;

  private Prior(Family family, double first, double second, double a, double b, Support limits) {
    this.family = family;
    this.first = first;
    this.second = second;
    this.a = a;
    this.b = b;
    Support whole = family.support(a, b);
    double low = Math.max(whole.low(), limits.low());
    double high = Math.min(whole.high(), limits.high());
    massBelow = family == Family.FIXED ? 0 : family.cumulative(low, a, b);
    mass = low > high ? 0 : family.cumulative(high, a, b) - massBelow;
    if (!(mass >= LEAST_MASS)) {
      throw new InputException(
          untruncated() + " has no mass in " + limits + "; move it or the ends");
    }
    support = Support.between(low, high);
    logConstant = family.logConstant(a, b) - Math.log(mass);
  }

  /** A normal prior. */
  public static Prior normal(double mean, double sd) {
    check(Family.NORMAL, mean, sd, Support.REAL);
    return new Prior(Family.NORMAL, mean, sd, mean, sd, Support.REAL);
  }

  /** A gamma prior: shape m²/s², scale s²/m. */
  public static Prior gamma(double mean, double sd) {
    check(Family.GAMMA, mean, sd, Support.POSITIVE);
    return new Prior(Family.GAMMA, mean, sd, mean * mean / (sd * sd), sd * sd / mean, Support.REAL);
  }

  /** A beta prior: shapes m·n and (1−m)·n with n = m(1−m)/s² − 1, so s² must be below m(1−m). */
  public static Prior beta(double mean, double sd) {
    check(Family.BETA, mean, sd, Support.UNIT);
    double size = mean * (1 - mean) / (sd * sd) - 1;
    if (!(size > 0)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "beta(%s,%s) is impossible: with that mean the s.d. must be below %.4g",
              text(mean),
              text(sd),
              Math.sqrt(mean * (1 - mean))));
    }
    return new Prior(Family.BETA, mean, sd, mean * size, (1 - mean) * size, Support.REAL);
  }

  /** An inverse-gamma prior on the parameter itself: shape m²/s² + 2, scale m(shape − 1). */
  public static Prior invGamma(double mean, double sd) {
    check(Family.INVGAMMA, mean, sd, Support.POSITIVE);
    double shape = mean * mean / (sd * sd) + 2;
    return new Prior(Family.INVGAMMA, mean, sd, shape, mean * (shape - 1), Support.REAL);
  }

  /** An inverse-gamma prior, density ∝ x^(−shape−1) exp(−scale/x); its moments may be infinite. */
  public static Prior invGammaByShape(double shape, double scale) {
    if (!(shape > 0 && scale > 0 && Double.isFinite(shape + scale))) {
      throw new InputException("an inverse gamma's shape and scale must be positive numbers");
    }
    return new Prior(Family.INVGAMMA, Double.NaN, Double.NaN, shape, scale, Support.REAL);
  }

  /** A prior for a standard deviation whose square is {@link #invGammaByShape}. */
  public static Prior rootInvGamma(double shape, double scale) {
    Prior square = invGammaByShape(shape, scale);
    return new Prior(Family.ROOTINVGAMMA, Double.NaN, Double.NaN, square.a, square.b, Support.REAL);
  }

  /** A flat prior from {@code low} to {@code high}. */
  public static Prior uniform(double low, double high) {
    if (!(low < high && Double.isFinite(high - low))) {
      throw new InputException(
          "uniform(" + text(low) + "," + text(high) + ") needs two finite ends, the lower first");
    }
    return new Prior(Family.UNIFORM, low, high, low, high, Support.REAL);
  }

  /** Holds the parameter at a value. */
  public static Prior fixed(double value) {
    if (!Double.isFinite(value)) {
      throw new InputException("fixed(" + text(value) + ") needs a finite value");
    }
    return new Prior(Family.FIXED, value, 0, value, 0, Support.REAL);
  }

  /**
   * Reads what {@link #toString} writes: {@code gamma(0.2,0.03)}, {@code normal(0,1) in (-1,1)}.
   */
  public static Prior parse(String text) {
    return PriorText.parse(text);
  }

  /** This prior cut to an interval, and renormalised. */
  public Prior truncated(double low, double high) {
    Support limits = Support.between(low, high);
    if (!support.equals(family.support(a, b))) {
      limits = Support.between(Math.max(low, support.low()), Math.min(high, support.high()));
    }
    return new Prior(family, first, second, a, b, limits);
  }

  /** Where the prior has mass. */
  public Support support() {
    return support;
  }

  /** Whether the parameter is held at one value. */
  public boolean isFixed() {
    return family == Family.FIXED;
  }

  /** The log density; −∞ outside the support, and 0 at a fixed prior's value. */
  public double logDensity(double x) {
    double kernel = support.contains(x) ? family.logKernel(x, a, b) : Double.NaN;
    return Double.isFinite(kernel) ? kernel + logConstant : Double.NEGATIVE_INFINITY;
  }

  /** The value below which the prior has this probability. */
  public double quantile(double probability) {
    if (isFixed() || probability <= 0 || probability >= 1) {
      return probability <= 0 ? support.low() : support.high();
    }
    double wanted = massBelow + probability * mass;
    if (family == Family.NORMAL) {
      return a + b * Scale.normalQuantile(wanted);
    }
    Scale scale = new Scale(support.low(), support.high());
    double reach = Scale.REACH;
    if (family.cumulative(scale.natural(-reach), a, b) >= wanted) {
      return scale.natural(-reach);
    } else if (family.cumulative(scale.natural(reach), a, b) <= wanted) {
      return scale.natural(reach);
    }
    return scale.natural(
        new BrentSolver(1e-11)
            .solve(500, z -> family.cumulative(scale.natural(z), a, b) - wanted, -reach, reach));
  }

  /** The mean, which may be infinite; by quadrature when the prior is truncated. */
  public double mean() {
    if (isTruncated()) {
      return averageOfPower(0, 1);
    } else if (family == Family.ROOTINVGAMMA) {
      return a > 0.5
          ? Math.sqrt(b) * Math.exp(Gamma.logGamma(a - 0.5) - Gamma.logGamma(a))
          : Double.POSITIVE_INFINITY;
    } else if (Double.isNaN(first)) {
      return a > 1 ? b / (a - 1) : Double.POSITIVE_INFINITY;
    }
    return family == Family.UNIFORM ? (a + b) / 2 : first;
  }

  /** The standard deviation, which may be infinite; by quadrature when the prior is truncated. */
  public double sd() {
    if (isTruncated()) {
      return Math.sqrt(averageOfPower(mean(), 2));
    } else if (family == Family.ROOTINVGAMMA) {
      return a > 1 ? Math.sqrt(b / (a - 1) - mean() * mean()) : Double.POSITIVE_INFINITY;
    } else if (Double.isNaN(first)) {
      return a > 2 ? mean() / Math.sqrt(a - 2) : Double.POSITIVE_INFINITY;
    }
    return family == Family.UNIFORM ? (b - a) / Math.sqrt(12) : second;
  }

  /** The family's name, such as {@code gamma}. */
  public String family() {
    return family.toString();
  }

  /**
   * The family's own two numbers, before any truncation: a normal's mean and s.d., a gamma's or
   * inverse gamma's shape and scale, a beta's two shapes, a uniform's ends.
   */
  public double[] naturalParameters() {
    return new double[] {a, b};
  }

  @Override
  public String toString() {
    return untruncated() + (isTruncated() ? " in " + support : "");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Prior && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  private String untruncated() {
    if (Double.isNaN(first)) {
      return family + "(shape=" + text(a) + ",scale=" + text(b) + ")";
    }
    return family + "(" + text(first) + (isFixed() ? "" : "," + text(second)) + ")";
  }

  private boolean isTruncated() {
    return !support.equals(family.support(a, b));
  }

  private double averageOfPower(double centre, int power) {
    return IntStream.range(0, MOMENT_NODES)
            .mapToDouble(i -> Math.pow(quantile((i + 0.5) / MOMENT_NODES) - centre, power))
            .sum()
        / MOMENT_NODES;
  }

  private static void check(Family family, double mean, double sd, Support means) {
    String written = family + "(" + text(mean) + "," + text(sd) + ") is impossible: ";
    if (!(mean > means.low() && mean < means.high())) {
      throw new InputException(written + "its mean must lie inside " + means);
    } else if (!(sd > 1e-6 * Math.abs(mean) && sd > 1e-100 && sd < 1e100)) {
      throw new InputException(
          written
              + "its s.d. must be positive, finite and over a millionth of the mean;"
              + " to hold a value, write fixed("
              + text(mean)
              + ")");
    }
  }
}
