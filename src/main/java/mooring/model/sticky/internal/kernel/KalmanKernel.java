package mooring.model.sticky.internal.kernel;

import static mooring.filter.internal.Simd.fma;
import static mooring.model.sticky.internal.kernel.Block.DETERMINANT;
import static mooring.model.sticky.internal.kernel.Block.DRIFT;
import static mooring.model.sticky.internal.kernel.Block.LAG_COVARIANCE;
import static mooring.model.sticky.internal.kernel.Block.LAG_MEAN;
import static mooring.model.sticky.internal.kernel.Block.LAG_SPREAD;
import static mooring.model.sticky.internal.kernel.Block.LAG_VARIANCE;
import static mooring.model.sticky.internal.kernel.Block.LAMBDA;
import static mooring.model.sticky.internal.kernel.Block.LOADING;
import static mooring.model.sticky.internal.kernel.Block.LOG_LIKELIHOOD;
import static mooring.model.sticky.internal.kernel.Block.LOOK_AHEAD;
import static mooring.model.sticky.internal.kernel.Block.MEAN;
import static mooring.model.sticky.internal.kernel.Block.MOVE;
import static mooring.model.sticky.internal.kernel.Block.P00;
import static mooring.model.sticky.internal.kernel.Block.P10;
import static mooring.model.sticky.internal.kernel.Block.P11;
import static mooring.model.sticky.internal.kernel.Block.P20;
import static mooring.model.sticky.internal.kernel.Block.P21;
import static mooring.model.sticky.internal.kernel.Block.P22;
import static mooring.model.sticky.internal.kernel.Block.P30;
import static mooring.model.sticky.internal.kernel.Block.P31;
import static mooring.model.sticky.internal.kernel.Block.P32;
import static mooring.model.sticky.internal.kernel.Block.P33;
import static mooring.model.sticky.internal.kernel.Block.PRECISION;
import static mooring.model.sticky.internal.kernel.Block.SHOCK_VARIANCE;
import static mooring.model.sticky.internal.kernel.Block.SHRINK;
import static mooring.model.sticky.internal.kernel.Block.SPREAD;
import static mooring.model.sticky.internal.kernel.Block.SQUARES;
import static mooring.model.sticky.internal.kernel.Block.THETA;
import static mooring.model.sticky.internal.kernel.Block.VALUE;
import static mooring.model.sticky.internal.kernel.Block.WEIGHT;
import static mooring.model.sticky.internal.kernel.Block.WIDTH;
import static mooring.model.sticky.internal.kernel.Block.covariance;
import static mooring.model.sticky.internal.kernel.Block.line;

import java.util.ArrayList;
import java.util.List;
import mooring.filter.internal.Exponential;
import mooring.filter.internal.Simd;
import mooring.model.sticky.internal.Row;
import mooring.model.sticky.internal.guide.Guide;

/**
 * The Kalman step for a {@link Block} of particles, in scalar code. {@link VectorKalmanKernel} does
 * the same exactly rounded operations in the same order, so the two give the same bits. {@link
 * PlainKalman} is the readable twin.
 *
 * <p>The survey rows Fτ + θʰFε depend on the state through two numbers. Regressing them on θʰ
 * leaves a weighted level and a slope, with independent errors, so a step is three scalar updates.
 */
public class KalmanKernel {
  /** Beyond a variance of e³⁰ the updates would lose their digits; no such particle has weight. */
  static final double HIGHEST_LOG_VARIANCE = 30;

  /** Keeps 0/0 out of a row with no survey. */
  public static final double TINY = 1e-200;

  static final long ROOT_HALF_BITS = Double.doubleToRawLongBits(Math.sqrt(0.5));
  static final long MANTISSA = (1L << 52) - 1;
  static final long ONE_BITS = Double.doubleToRawLongBits(1);
  static final long INTEGER_BITS = Double.doubleToRawLongBits(0x1p52);

  private final Pass[] passes = passes(false);
  private final Pass[] passesWithLag = passes(true);

  private interface Pass {
    void run(double[] block, Row row);
  }

  private static final class Fastest {
    static final KalmanKernel KERNEL =
        Simd.AVAILABLE ? VectorKalmanKernel.create() : new KalmanKernel();
  }

  /** The vector kernel where it can run, else the scalar one. */
  public static KalmanKernel fastest() {
    return Fastest.KERNEL;
  }

  public static double variance(double logVariance) {
    return Exponential.of(Math.min(logVariance, HIGHEST_LOG_VARIANCE));
  }

  /** Predicts and updates each particle at its drifting states, and sets its log-likelihood. */
  public final void step(double[] block, Row row, boolean withLag) {
    for (Pass pass : withLag ? passesWithLag : passes) {
      pass.run(block, row);
    }
  }

  /** As a list, so that each is compiled by itself: one method holding them all is too big. */
  private Pass[] passes(boolean withLag) {
    List<Pass> list = new ArrayList<>();
    list.add((b, row) -> shockVariances(b));
    if (withLag) {
      list.add((b, row) -> predictLag(b));
    }
    list.add((b, row) -> predictMean(b));
    list.add((b, row) -> predictCovariance(b));
    list.add((b, row) -> Block.fill(b, VALUE, row.values()[0]));
    list.add((b, row) -> collapseLevel(b, row.values(), row.seen()));
    list.add((b, row) -> collapseSlope(b, row.values(), row.seen()));
    observe(list, 0, Block.TREND, Block.GAP, withLag);
    observe(list, WIDTH, Block.STICKY_TREND, Block.STICKY_GAP, withLag);
    observe(list, 2 * WIDTH, Block.STICKY_GAP, Block.STICKY_GAP, withLag);
    list.add((b, row) -> logarithms(b, DETERMINANT));
    list.add((b, row) -> finish(b, row.logConstant()));
    return list.toArray(Pass[]::new);
  }

  void shockVariances(double[] b) {
    for (int i = 0; i < 2 * WIDTH; i++) {
      b[SHOCK_VARIANCE + i] = variance(b[DRIFT + i]);
    }
  }

  /** The moments of last quarter's gap with this quarter's predicted state. */
  private static void predictLag(double[] b) {
    for (int i = 0; i < WIDTH; i++) {
      double theta = b[THETA + i];
      double lambda = b[LAMBDA + i];
      double trend = b[P10 + i];
      double gap = b[P11 + i];
      b[LAG_MEAN + i] = b[MEAN + WIDTH + i];
      b[LAG_VARIANCE + i] = gap;
      b[LAG_COVARIANCE + i] = trend;
      b[LAG_COVARIANCE + WIDTH + i] = theta * gap;
      b[LAG_COVARIANCE + 2 * WIDTH + i] = mix(lambda, trend, b[P21 + i]);
      b[LAG_COVARIANCE + 3 * WIDTH + i] = theta * mix(lambda, gap, b[P31 + i]);
    }
  }

  /** First both gaps shrink by θ and the shocks arrive; then F ← λF + (1 − λ)X. */
  void predictMean(double[] b) {
    for (int i = 0; i < WIDTH; i++) {
      double theta = b[THETA + i];
      double lambda = b[LAMBDA + i];
      double gap = theta * b[MEAN + WIDTH + i];
      b[MEAN + WIDTH + i] = gap;
      b[MEAN + 2 * WIDTH + i] = mix(lambda, b[MEAN + i], b[MEAN + 2 * WIDTH + i]);
      b[MEAN + 3 * WIDTH + i] = mix(lambda, gap, theta * b[MEAN + 3 * WIDTH + i]);
    }
  }

  void predictCovariance(double[] b) {
    for (int i = 0; i < WIDTH; i++) {
      double theta = b[THETA + i];
      double lambda = b[LAMBDA + i];
      double squared = theta * theta;
      double p00 = b[P00 + i] + b[SHOCK_VARIANCE + i];
      double p10 = theta * b[P10 + i];
      double p11 = fma(squared, b[P11 + i], b[SHOCK_VARIANCE + WIDTH + i]);
      double p20 = b[P20 + i];
      double p21 = theta * b[P21 + i];
      double p30 = theta * b[P30 + i];
      double p31 = squared * b[P31 + i];
      double n20 = mix(lambda, p00, p20);
      double n30 = mix(lambda, p10, p30);
      double n31 = mix(lambda, p11, p31);
      b[P00 + i] = p00;
      b[P10 + i] = p10;
      b[P11 + i] = p11;
      b[P20 + i] = n20;
      b[P21 + i] = mix(lambda, p10, p21);
      b[P30 + i] = n30;
      b[P31 + i] = n31;
      b[P22 + i] = mix(lambda, n20, mix(lambda, p20, b[P22 + i]));
      b[P32 + i] = mix(lambda, n30, mix(lambda, p21, theta * b[P32 + i]));
      b[P33 + i] = mix(lambda, n31, mix(lambda, p31, squared * b[P33 + i]));
    }
  }

  /** The precision-weighted means of the forecasts and of θʰ, and the noise's determinant. */
  void collapseLevel(double[] b, double[] values, double[] seen) {
    for (int i = 0; i < WIDTH; i++) {
      double theta = b[THETA + i];
      double inflation = b[PRECISION + i] * seen[0];
      double product = inflation + (1 - seen[0]);
      double power = theta;
      double total = 0;
      double loading = 0;
      double level = 0;
      for (int h = 1; h < Row.SERIES; h++) {
        double weight = b[PRECISION + h * WIDTH + i] * seen[h];
        product *= weight + (1 - seen[h]);
        total += weight;
        loading = fma(weight, power, loading);
        level = fma(weight, values[h], level);
        power *= theta;
      }
      double share = 1 / (total + TINY);
      b[WEIGHT + i] = inflation;
      b[WEIGHT + WIDTH + i] = total;
      b[LOADING + WIDTH + i] = loading * share;
      b[VALUE + WIDTH + i] = level * share;
      b[DETERMINANT + i] = 1 / product;
    }
  }

  /** The regression's slope, which measures Fε, and the squares that no state can explain. */
  void collapseSlope(double[] b, double[] values, double[] seen) {
    for (int i = 0; i < WIDTH; i++) {
      double theta = b[THETA + i];
      double power = theta;
      double xx = 0;
      double xy = 0;
      double yy = 0;
      for (int h = 1; h < Row.SERIES; h++) {
        double weight = b[PRECISION + h * WIDTH + i] * seen[h];
        double x = power - b[LOADING + WIDTH + i];
        double y = values[h] - b[VALUE + WIDTH + i];
        xx = fma(weight * x, x, xx);
        xy = fma(weight * x, y, xy);
        yy = fma(weight * y, y, yy);
        power *= theta;
      }
      double slope = xy / (xx + TINY);
      b[WEIGHT + 2 * WIDTH + i] = xx;
      b[VALUE + 2 * WIDTH + i] = slope;
      b[SQUARES + i] = yy - slope * xy;
    }
  }

  /** Updates on x[first] + loading · x[second], seen with a precision that may be zero. */
  private void observe(List<Pass> list, int slot, int first, int second, boolean withLag) {
    for (int state = 0; state < Block.STATES; state++) {
      int left = covariance(state, first);
      int right = covariance(state, second);
      int spread = line(SPREAD, state);
      list.add((b, row) -> combine(b, left, slot, right, spread));
    }
    list.add((b, row) -> gains(b, slot, first, second));
    list.add((b, row) -> update(b));
    if (withLag) {
      int left = line(LAG_COVARIANCE, first);
      int right = line(LAG_COVARIANCE, second);
      list.add((b, row) -> combine(b, left, slot, right, LAG_SPREAD));
      list.add((b, row) -> updateLag(b));
    }
  }

  /** With k = Ph and precision w: the mean will move by k·w·error/d, where d = 1 + w h'k. */
  void gains(double[] b, int slot, int first, int second) {
    for (int i = 0; i < WIDTH; i++) {
      double loading = b[LOADING + slot + i];
      double weight = b[WEIGHT + slot + i];
      double variance = fma(loading, b[line(SPREAD, second) + i], b[line(SPREAD, first) + i]);
      double scale = fma(weight, variance, 1);
      double gain = weight / scale;
      double fitted = fma(loading, b[line(MEAN, second) + i], b[line(MEAN, first) + i]);
      double error = b[VALUE + slot + i] - fitted;
      double move = gain * error;
      b[DETERMINANT + i] *= scale;
      add(b, SQUARES + i, move, error);
      b[SHRINK + i] = -gain;
      b[MOVE + i] = move;
    }
  }

  /** Line result ← line first + loading · line second. */
  void combine(double[] b, int first, int slot, int second, int result) {
    for (int i = 0; i < WIDTH; i++) {
      b[result + i] = fma(b[LOADING + slot + i], b[second + i], b[first + i]);
    }
  }

  /** m ← m + k·move; P ← P + shrink·kk'. */
  void update(double[] b) {
    for (int row = 0; row < Block.STATES; row++) {
      int spread = line(SPREAD, row);
      addProduct(b, line(MEAN, row), spread, MOVE);
      for (int column = 0; column <= row; column++) {
        addShrunk(b, covariance(row, column), spread, line(SPREAD, column));
      }
    }
  }

  private void updateLag(double[] b) {
    addProduct(b, LAG_MEAN, LAG_SPREAD, MOVE);
    addShrunk(b, LAG_VARIANCE, LAG_SPREAD, LAG_SPREAD);
    for (int state = 0; state < Block.STATES; state++) {
      addShrunk(b, line(LAG_COVARIANCE, state), line(SPREAD, state), LAG_SPREAD);
    }
  }

  private static void addProduct(double[] b, int sum, int x, int y) {
    for (int i = 0; i < WIDTH; i++) {
      add(b, sum + i, b[x + i], b[y + i]);
    }
  }

  void addShrunk(double[] b, int sum, int x, int y) {
    for (int i = 0; i < WIDTH; i++) {
      add(b, sum + i, b[SHRINK + i] * b[x + i], b[y + i]);
    }
  }

  /** In place: ln x = n ln 2 + 2 atanh((m − 1)/(m + 1)) for x = 2ⁿm, and −∞ unless x > 0. */
  public void logarithms(double[] b, int line) {
    for (int i = 0; i < WIDTH; i++) {
      double x = b[line + i];
      long bits = Double.doubleToRawLongBits(x) + (ONE_BITS - ROOT_HALF_BITS);
      double n = Double.longBitsToDouble((bits >>> 52) | INTEGER_BITS) - (0x1p52 + 1023);
      double m = Double.longBitsToDouble((bits & MANTISSA) + ROOT_HALF_BITS);
      double s = (m - 1) / (m + 1);
      double z = s * s;
      double p = fma(fma(fma(z, 2.0 / 15, 2.0 / 13), z, 2.0 / 11), z, 2.0 / 9);
      p = fma(fma(fma(fma(p, z, 2.0 / 7), z, 2.0 / 5), z, 2.0 / 3), z, 2);
      b[line + i] = 0 < x ? fma(n, Exponential.LN2_HIGH, p * s) : Double.NEGATIVE_INFINITY;
    }
  }

  /** A failed update gives −∞. */
  void finish(double[] b, double logConstant) {
    for (int i = 0; i < WIDTH; i++) {
      double result = fma(b[DETERMINANT + i] + b[SQUARES + i], -0.5, logConstant);
      b[LOG_LIKELIHOOD + i] = result < Double.MAX_VALUE ? result : Double.NEGATIVE_INFINITY;
    }
  }

  /** Swaps the old look-ahead factor in each log-likelihood for a new one; see {@link Guide}. */
  public void lookAhead(double[] b, double[] c) {
    for (int i = 0; i < WIDTH; i++) {
      double g = b[DRIFT + i];
      double k = b[DRIFT + WIDTH + i];
      double theta = b[THETA + i];
      double lambda = b[LAMBDA + i];
      double sum = g * fma(g, c[4], c[0]);
      sum = fma(k, fma(k, c[6], fma(g, c[5], c[1])), sum);
      sum = fma(theta, fma(theta, c[9], fma(k, c[8], fma(g, c[7], c[2]))), sum);
      double last = fma(theta, c[12], fma(k, c[11], fma(g, c[10], c[3])));
      sum = fma(lambda, fma(lambda, c[13], last), sum);
      b[LOG_LIKELIHOOD + i] += sum - b[LOOK_AHEAD + i];
      b[LOOK_AHEAD + i] = sum;
    }
  }

  /** (1 − λ) fresh + λ stale. */
  private static double mix(double lambda, double fresh, double stale) {
    return fma(lambda, stale - fresh, fresh);
  }

  private static void add(double[] b, int at, double x, double y) {
    b[at] = fma(x, y, b[at]);
  }
}
