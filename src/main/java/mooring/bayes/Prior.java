package mooring.bayes;

import static mooring.bayes.Support.text;

import java.io.Serializable;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import mooring.bayes.internal.Scale;
import mooring.work.InputException;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.jspecify.annotations.Nullable;

/**
 * One parameter's prior, written by mean and standard deviation as papers print it. Immutable.
 * Impossible arguments raise an {@link InputException} that says what would work.
 */
public final class Prior implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOMENT_NODES = 60;
  private static final double MOMENT_STEP = 0.5;
  private static final double LEAST_MASS = 1e-9;

  private final Family family;
  private final double first;
  private final double second;
  private final double a;
  private final double b;
  private final double freedom;
  private final Support support;
  private final double massBelow;
  private final double mass;
  private final double logConstant;

  private Prior(Family family, double first, double second, double a, double b) {
    this(family, first, second, a, b, Double.NaN, Support.REAL);
  }

  private Prior(
      Family family,
      double first,
      double second,
      double a,
      double b,
      double freedom,
      Support limits) {
    this.family = family;
    this.freedom = freedom;
    this.first = first;
    this.second = second;
    this.a = a;
    this.b = b;
    Support whole = family.support(a, b);
    double low = Math.max(whole.low(), limits.low());
    double high = Math.min(whole.high(), limits.high());
    massBelow = family == Family.FIXED ? 0 : family.cumulative(low, a, b, freedom);
    mass = low > high ? 0 : family.cumulative(high, a, b, freedom) - massBelow;
    if (!(mass >= LEAST_MASS)) {
      throw new InputException(
          untruncated() + " has no mass in " + limits + "; move it or the ends");
    }
    support = Support.between(low, high);
    logConstant = family.logConstant(a, b, freedom) - Math.log(mass);
  }

  /** A normal prior. */
  public static Prior normal(double mean, double sd) {
    check(Family.NORMAL, mean, sd, Support.REAL);
    return new Prior(Family.NORMAL, mean, sd, mean, sd);
  }

  /** A gamma prior: shape m²/s², scale s²/m. */
  public static Prior gamma(double mean, double sd) {
    check(Family.GAMMA, mean, sd, Support.POSITIVE);
    return new Prior(Family.GAMMA, mean, sd, mean * mean / (sd * sd), sd * sd / mean);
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
    return new Prior(Family.BETA, mean, sd, mean * size, (1 - mean) * size);
  }

  /**
   * An inverse-gamma prior on the parameter itself: shape m²/s² + 2, scale m(shape − 1). The s.d.
   * may be infinite.
   */
  public static Prior invGamma(double mean, double sd) {
    check(Family.INVGAMMA, mean, sd, Support.POSITIVE);
    double shape = mean * mean / (sd * sd) + 2;
    return new Prior(Family.INVGAMMA, mean, sd, shape, mean * (shape - 1));
  }

  /** An inverse-gamma prior, density ∝ x^(−shape−1) exp(−scale/x); its moments may be infinite. */
  public static Prior invGammaByShape(double shape, double scale) {
    if (!(shape > 0 && scale > 0 && Double.isFinite(shape + scale))) {
      throw new InputException("an inverse gamma's shape and scale must be positive numbers");
    }
    return new Prior(Family.INVGAMMA, Double.NaN, Double.NaN, shape, scale);
  }

  /** A prior for a standard deviation whose square is {@link #invGammaByShape}. */
  public static Prior rootInvGamma(double shape, double scale) {
    Prior square = invGammaByShape(shape, scale);
    return new Prior(Family.ROOTINVGAMMA, Double.NaN, Double.NaN, square.a, square.b);
  }

  /** The same by its own mean and s.d., which may be infinite: Dynare's {@code inv_gamma_pdf}. */
  static Prior rootInvGammaByMoments(double mean, double sd) {
    check(Family.ROOTINVGAMMA, mean, sd, Support.POSITIVE);
    // E x = √scale · Γ(shape − ½)/Γ(shape) and E x² = scale/(shape − 1), solved in ln(shape − 1).
    DoubleUnaryOperator logRatio = shape -> Beta.logBeta(shape - 0.5, 0.5) - Math.log(Math.PI) / 2;
    double wanted = -StrictMath.log1p(sd * sd / (mean * mean)) / 2;
    double shape = 1;
    if (sd < 1e6 * mean) {
      UnivariateFunction gap = z -> z / 2 + logRatio.applyAsDouble(1 + StrictMath.exp(z)) - wanted;
      shape += StrictMath.exp(new BrentSolver(1e-12).solve(500, gap, -40, 40));
    }
    double scale = mean * mean * StrictMath.exp(-2 * logRatio.applyAsDouble(shape));
    return new Prior(Family.ROOTINVGAMMA, mean, sd, shape, scale);
  }

  /** A log-normal prior, by the mean and s.d. of the parameter and not of its logarithm. */
  public static Prior logNormal(double mean, double sd) {
    check(Family.LOGNORMAL, mean, sd, Support.POSITIVE);
    double variance = StrictMath.log1p(sd * sd / (mean * mean));
    return new Prior(
        Family.LOGNORMAL, mean, sd, StrictMath.log(mean) - variance / 2, Math.sqrt(variance));
  }

  /** A Student t prior; with one degree of freedom, a Cauchy. Cut it at its centre for a half-t. */
  public static Prior student(double freedom, double location, double scale) {
    if (!(freedom >= 0.5
        && freedom <= 1e6
        && scale > 1e-100
        && scale < 1e100
        && Double.isFinite(location))) {
      throw new InputException(
          "student_t(df,location,scale) needs a df from 0.5 to a million, and a positive scale");
    }
    return new Prior(Family.STUDENT_T, location, scale, location, scale, freedom, Support.REAL);
  }

  /** A flat prior from {@code low} to {@code high}. */
  public static Prior uniform(double low, double high) {
    if (!(low < high && Double.isFinite(high - low))) {
      throw new InputException(
          "uniform(" + text(low) + "," + text(high) + ") needs two finite ends, the lower first");
    }
    return new Prior(Family.UNIFORM, low, high, low, high);
  }

  /** Holds the parameter at a value. */
  public static Prior fixed(double value) {
    if (!Double.isFinite(value)) {
      throw new InputException("fixed(" + text(value) + ") needs a finite value");
    }
    return new Prior(Family.FIXED, value, 0, value, 0);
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
    return new Prior(family, first, second, a, b, freedom, limits);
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
    double kernel = support.contains(x) ? family.logKernel(x, a, b, freedom) : Double.NaN;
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
    DoubleUnaryOperator place =
        family == Family.STUDENT_T
            ? z -> a + b * StrictMath.sinh(z)
            : new Scale(support.low(), support.high())::natural;
    double reach = Scale.REACH;
    if (family.cumulative(place.applyAsDouble(-reach), a, b, freedom) >= wanted) {
      return place.applyAsDouble(-reach);
    } else if (family.cumulative(place.applyAsDouble(reach), a, b, freedom) <= wanted) {
      return place.applyAsDouble(reach);
    }
    return place.applyAsDouble(
        new BrentSolver(1e-11)
            .solve(
                500,
                z -> family.cumulative(place.applyAsDouble(z), a, b, freedom) - wanted,
                -reach,
                reach));
  }

  /** The mean, which may be infinite; by quadrature when the prior is truncated. */
  public double mean() {
    if (lacksMoment(1)) {
      // ∞, −∞, or NaN if both tails are too heavy
      return support.low() + support.high();
    } else if (isTruncated()) {
      return averageOfPower(0, 1);
    } else if (Double.isNaN(first)) {
      return family == Family.ROOTINVGAMMA
          ? Math.sqrt(b) * Math.exp(Gamma.logGamma(a - 0.5) - Gamma.logGamma(a))
          : b / (a - 1);
    }
    return family == Family.UNIFORM ? (a + b) / 2 : first;
  }

  /** The standard deviation, which may be infinite; by quadrature when the prior is truncated. */
  public double sd() {
    if (lacksMoment(2)) {
      return Double.POSITIVE_INFINITY;
    } else if (isTruncated()) {
      return Math.sqrt(averageOfPower(mean(), 2));
    } else if (Double.isNaN(first)) {
      return family == Family.ROOTINVGAMMA
          ? Math.sqrt(b / (a - 1) - mean() * mean())
          : mean() / Math.sqrt(a - 2);
    } else if (family == Family.STUDENT_T) {
      return b * Math.sqrt(freedom / (freedom - 2));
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
    String opening = family + "(" + (family == Family.STUDENT_T ? text(freedom) + "," : "");
    return opening + text(first) + (isFixed() ? "" : "," + text(second)) + ")";
  }

  /** Whether the density has no bound at an end of its range. */
  boolean isUnbounded() {
    return ((family == Family.BETA || family == Family.GAMMA) && a < 1 - 1e-9 && support.low() == 0)
        || (family == Family.BETA && b < 1 - 1e-9 && support.high() == 1);
  }

  private boolean lacksMoment(int order) {
    return family.tailIndex(a, freedom) <= order
        && Double.isInfinite(support.high() - support.low());
  }

  private boolean isTruncated() {
    return !support.equals(family.support(a, b));
  }

  /** Integrates over the log-odds of the probability, which reaches far into the tails. */
  private double averageOfPower(double centre, int power) {
    return IntStream.rangeClosed(-MOMENT_NODES, MOMENT_NODES)
        .mapToDouble(i -> 1 / (1 + StrictMath.exp(-i * MOMENT_STEP)))
        .map(p -> Math.pow(quantile(p) - centre, power) * p * (1 - p) * MOMENT_STEP)
        .filter(Double::isFinite)
        .sum();
  }

  private static void check(Family family, double mean, double sd, Support means) {
    String written = family + "(" + text(mean) + "," + text(sd) + ") is impossible: ";
    boolean diffuse =
        sd == Double.POSITIVE_INFINITY
            && (family == Family.INVGAMMA || family == Family.ROOTINVGAMMA);
    if (!(mean > means.low() && mean < means.high())) {
      String advice =
          family == Family.LOGNORMAL ? "; for the logarithm's, write lognormal(mu=0,sigma=1)" : "";
      throw new InputException(written + "its mean must lie inside " + means + advice);
    } else if (!diffuse && !(sd > 1e-6 * Math.abs(mean) && sd > 1e-100 && sd < 1e100)) {
      throw new InputException(
          written
              + "its s.d. must be positive, finite and over a millionth of the mean;"
              + " to hold a value, write fixed("
              + text(mean)
              + ")");
    }
  }
}
