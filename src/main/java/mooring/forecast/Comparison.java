package mooring.forecast;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import mooring.data.Tables;
import mooring.work.InputException;
import mooring.work.Progress;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Gamma;
import org.ejml.simple.SimpleMatrix;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * Two forecasts' losses over the same origins, and tests of whether they are equal on average.
 * Immutable. The loss difference d is the forecast's loss less the benchmark's, so a negative value
 * favours the forecast. An origin where either error is NaN is left out and keeps its place, so
 * lags remain lags in time.
 *
 * <p>A test's {@code horizon} is the number of origins that pass until an outcome is known: 1 for
 * one-step forecasts, whose errors do not overlap.
 */
public final class Comparison {
  private static final double ROUNDING = 1e-12;
  private static final DoubleUnaryOperator SQUARE = error -> error * error;

  private final double[] differences;
  private final int count;
  private final double meanLoss;
  private final double benchmarkLoss;

  private Comparison(double[] losses, double[] benchmark) {
    differences = new double[losses.length];
    int pairs = 0;
    double own = 0;
    double other = 0;
    for (int t = 0; t < losses.length; t++) {
      if (Double.isInfinite(losses[t]) || Double.isInfinite(benchmark[t])) {
        throw new InputException("the loss at origin " + t + " is infinite");
      }
      differences[t] = losses[t] - benchmark[t];
      if (!Double.isNaN(differences[t])) {
        pairs++;
        own += losses[t];
        other += benchmark[t];
      }
    }
    count = pairs;
    meanLoss = own / pairs;
    benchmarkLoss = other / pairs;
  }

  /** Compares the squared errors of two columns of forecasts against a column of outcomes. */
  public static Comparison ofForecasts(
      Table table, String outcome, String forecast, String benchmark) {
    return ofForecasts(table, outcome, forecast, benchmark, SQUARE);
  }

  /** The same under any loss of the outcome less the forecast, such as {@code Math::abs}. */
  public static Comparison ofForecasts(
      Table table, String outcome, String forecast, String benchmark, DoubleUnaryOperator loss) {
    DoubleColumn outcomes = DoubleColumn.create(outcome, Tables.values(table, outcome));
    Function<String, double[]> errors =
        name ->
            outcomes
                .subtract(DoubleColumn.create(name, Tables.values(table, name)))
                .asDoubleArray();
    return scored(errors.apply(forecast), errors.apply(benchmark), loss);
  }

  /** Compares squared errors. For forecasts, use {@link #ofForecasts}. */
  public static Comparison of(double[] errors, double[] benchmarkErrors) {
    return of(errors, benchmarkErrors, SQUARE);
  }

  /**
   * Compares any loss of the errors, such as {@code Math::abs}. A note warns of values that look
   * like forecasts instead.
   */
  public static Comparison of(double[] errors, double[] benchmarkErrors, DoubleUnaryOperator loss) {
    if (looksLikeForecasts(errors) && looksLikeForecasts(benchmarkErrors)) {
      Progress.note(
          "Warning: most of these errors are positive, as forecasts would be. Comparison.of takes"
              + " outcome less forecast; Comparison.ofForecasts takes the forecasts themselves.");
    }
    return scored(errors, benchmarkErrors, loss);
  }

  /** Errors scatter around zero, while forecasts of inflation lie above it nine times in ten. */
  private static boolean looksLikeForecasts(double[] values) {
    long known = Arrays.stream(values).filter(value -> !Double.isNaN(value)).count();
    return known >= 20 && Arrays.stream(values).filter(value -> value > 0).count() >= 0.9 * known;
  }

  private static Comparison scored(
      double[] errors, double[] benchmarkErrors, DoubleUnaryOperator loss) {
    if (errors.length != benchmarkErrors.length) {
      throw new InputException(
          "the forecast has "
              + errors.length
              + " errors and the benchmark "
              + benchmarkErrors.length);
    }
    DoubleUnaryOperator keepingGaps = e -> Double.isNaN(e) ? e : loss.applyAsDouble(e);
    return new Comparison(
        Arrays.stream(errors).map(keepingGaps).toArray(),
        Arrays.stream(benchmarkErrors).map(keepingGaps).toArray());
  }

  /** The number of origins with both errors. */
  public int count() {
    return count;
  }

  /** The forecast's mean loss. */
  public double meanLoss() {
    return meanLoss;
  }

  /** The benchmark's mean loss. */
  public double benchmarkLoss() {
    return benchmarkLoss;
  }

  /** The ratio of the mean losses; under 1, the forecast did better. */
  public double relativeLoss() {
    return meanLoss / benchmarkLoss;
  }

  /** The loss difference d at each origin; NaN at origins left out. */
  public double[] differences() {
    return differences.clone();
  }

  /** The running sum of d, which falls while the forecast gains; NaN at origins left out. */
  public double[] cumulativeDifference() {
    double[] sums = differences.clone();
    double sum = 0;
    for (int t = 0; t < sums.length; t++) {
      if (!Double.isNaN(sums[t])) {
        sum += sums[t];
        sums[t] = sum;
      }
    }
    return sums;
  }

  /** The Diebold-Mariano test with equal weights on {@code horizon − 1} lags. */
  public TestResult dieboldMariano(int horizon) {
    return dieboldMariano(horizon, LongRunVariance.unweighted(checked(horizon) - 1));
  }

  /**
   * The Diebold-Mariano test: mean(d) / √(V/n), times the factor √((n + 1 − 2h + h(h − 1)/n) / n)
   * of Harvey, Leybourne and Newbold, against t(n − 1). If equal weights give a variance that is
   * not positive, Bartlett's are used and the result says so.
   */
  public TestResult dieboldMariano(int horizon, LongRunVariance variance) {
    String test = "Diebold-Mariano";
    String obstacle = obstacle(checked(horizon) + 1);
    if (!obstacle.isEmpty()) {
      return TestResult.undefined(test, obstacle);
    }
    double mean = meanLoss - benchmarkLoss;
    double[] centred =
        Arrays.stream(differences).map(d -> Double.isNaN(d) ? 0 : d - mean).toArray();
    double floor = Math.pow(ROUNDING * (meanLoss + benchmarkLoss), 2);
    double spread = variance.between(centred, centred, count);
    String method = variance.describe(count);
    if (spread <= floor && !variance.tapered()) {
      LongRunVariance safe = LongRunVariance.bartlett(variance.lags(count));
      spread = safe.between(centred, centred, count);
      method = safe.describe(count) + " (equal weights gave no positive variance)";
    }
    if (spread <= floor) {
      return TestResult.undefined(test, "the loss difference never varies");
    }
    double correction = (count + 1 - 2.0 * horizon + horizon * (horizon - 1.0) / count) / count;
    double statistic = mean * Math.sqrt(count * correction / spread);
    double tail = new TDistribution(null, count - 1).cumulativeProbability(-Math.abs(statistic));
    return new TestResult(statistic, 2 * tail, test + ", " + method + ", small-sample correction");
  }

  /** The conditional Giacomini-White test with Bartlett weights on {@code horizon − 1} lags. */
  public TestResult giacominiWhite(int horizon) {
    return giacominiWhite(horizon, LongRunVariance.bartlett(checked(horizon) - 1));
  }

  /**
   * The conditional Giacomini-White test: could the winner be told from a constant and the latest
   * loss difference known? With z = (1, d[t − h]) d[t], it refers n z̄' Ω⁻¹ z̄ to χ²(2), where Ω is
   * the long-run second moment of z.
   */
  public TestResult giacominiWhite(int horizon, LongRunVariance variance) {
    double[] known = new double[differences.length];
    Arrays.fill(known, Double.NaN);
    for (int t = checked(horizon); t < known.length; t++) {
      known[t] = differences[t - horizon];
    }
    return giacominiWhite(known, variance);
  }

  /**
   * The conditional Giacomini-White test with z = (1, instrument[t]) d[t]. It is valid only if each
   * value of the instrument was known at its origin; NaN leaves an origin out.
   */
  public TestResult giacominiWhite(double[] instrument, LongRunVariance variance) {
    if (instrument.length != differences.length) {
      throw new InputException(
          "the instrument has "
              + instrument.length
              + " values for "
              + differences.length
              + " origins");
    }
    double[] products = new double[differences.length];
    Arrays.setAll(products, t -> differences[t] * instrument[t]);
    return wald("Giacomini-White, conditional", variance, differences, products);
  }

  /** The unconditional Giacomini-White test: n mean(d)² / Ω against χ²(1). */
  public TestResult giacominiWhiteUnconditional(LongRunVariance variance) {
    return wald("Giacomini-White, unconditional", variance, differences);
  }

  /** Uses the origins at which the last moment, and so every moment, exists. */
  private TestResult wald(String test, LongRunVariance variance, double[]... moments) {
    int size = moments.length;
    double[] last = moments[size - 1];
    int n = (int) Arrays.stream(last).filter(value -> !Double.isNaN(value)).count();
    String obstacle = obstacle(count - n + size + 1);
    if (!obstacle.isEmpty()) {
      return TestResult.undefined(test, obstacle);
    }
    double[][] terms = new double[size][last.length];
    SimpleMatrix means = new SimpleMatrix(size, 1);
    for (int i = 0; i < size; i++) {
      double[] moment = moments[i];
      Arrays.setAll(terms[i], t -> Double.isNaN(last[t]) ? 0 : moment[t]);
      double mean = Arrays.stream(terms[i]).sum() / n;
      means.set(i, mean);
      if (variance.isCentred()) {
        Arrays.setAll(terms[i], t -> Double.isNaN(last[t]) ? 0 : moment[t] - mean);
      }
    }
    SimpleMatrix spread = new SimpleMatrix(size, size);
    double diagonalProduct = 1;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        spread.set(i, j, variance.between(terms[i], terms[j], n));
      }
      diagonalProduct *= spread.get(i, i);
    }
    if (spread.get(0, 0) <= 0 || spread.determinant() <= ROUNDING * Math.abs(diagonalProduct)) {
      return TestResult.undefined(test, "the long-run variance is not positive definite");
    }
    double statistic = n * means.dot(spread.solve(means));
    double tail = Gamma.regularizedGammaQ(size / 2.0, statistic / 2);
    return new TestResult(statistic, tail, test + ", " + variance.describe(n));
  }

  /** Why no test can be made; empty if one can. */
  private String obstacle(int needed) {
    if (count < needed) {
      return "too few pairs of errors (" + count + ")";
    }
    double negligible = ROUNDING * (Math.abs(meanLoss) + Math.abs(benchmarkLoss));
    boolean differ = Arrays.stream(differences).anyMatch(d -> Math.abs(d) > negligible);
    return differ ? "" : "the two forecasts have identical losses";
  }

  private static int checked(int horizon) {
    if (horizon < 1) {
      throw new InputException("a test's horizon must be at least 1, not " + horizon);
    }
    return horizon;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "mean loss %.4g against %.4g (ratio %.3f) over %d forecasts",
        meanLoss,
        benchmarkLoss,
        relativeLoss(),
        count);
  }
}
