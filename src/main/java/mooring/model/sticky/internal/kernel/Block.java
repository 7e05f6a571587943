package mooring.model.sticky.internal.kernel;

import java.util.Arrays;
import mooring.model.sticky.internal.Coefficients;
import mooring.model.sticky.internal.Drift;
import mooring.model.sticky.internal.Row;

/**
 * The layout of 64 particles in one array: a line of 64 numbers for each quantity, so that vector
 * instructions take neighbouring particles and a whole block stays in the first-level cache. The
 * constants are the offsets of the lines; particle i's entry is at offset + i.
 *
 * <p>The linear state is (τ, ε, Fτ, Fε): trend, gap, and the forecasters' views of them.
 */
public final class Block {
  public static final int WIDTH = 64;
  public static final int STATES = 4;
  public static final int TREND = 0;
  public static final int GAP = 1;
  public static final int STICKY_TREND = 2;
  public static final int STICKY_GAP = 3;

  // What a particle of the fixed-parameter filter keeps from one quarter to the next.
  public static final int MEAN = 0;
  static final int COVARIANCE = MEAN + STATES * WIDTH;
  public static final int DRIFT = COVARIANCE + 10 * WIDTH;

  /** The log look-ahead factor that the particle's weight now includes. */
  public static final int LOOK_AHEAD = DRIFT + Drift.COUNT * WIDTH;

  public static final int FILTER_END = LOOK_AHEAD + WIDTH;

  // What a learning particle keeps besides.
  public static final int PRECISION = FILTER_END;
  public static final int NOISE_SQUARES = PRECISION + Row.SERIES * WIDTH;

  /** By drift: the sum of squared steps; for a constant θ its mean, for a constant λ its A. */
  public static final int STATISTIC = NOISE_SQUARES + Row.SERIES * WIDTH;

  /** For a constant θ, the variance of its regression. */
  public static final int PERSISTENCE_VARIANCE = STATISTIC + Drift.COUNT * WIDTH;

  public static final int LEARNING_END = PERSISTENCE_VARIANCE + WIDTH;

  // Scratch. The six observations collapse to three, each x[first] + loading · x[second].
  static final int LOADING = LEARNING_END;
  static final int VALUE = LOADING + 3 * WIDTH;
  static final int WEIGHT = VALUE + 3 * WIDTH;
  public static final int SHOCK_VARIANCE = WEIGHT + 3 * WIDTH;
  static final int SPREAD = SHOCK_VARIANCE + 2 * WIDTH;
  static final int MOVE = SPREAD + STATES * WIDTH;
  static final int SHRINK = MOVE + WIDTH;
  static final int DETERMINANT = SHRINK + WIDTH;
  static final int SQUARES = DETERMINANT + WIDTH;
  public static final int LOG_LIKELIHOOD = SQUARES + WIDTH;

  // Last quarter's gap as a fifth state, from which a constant θ is learnt.
  public static final int LAG_MEAN = LOG_LIKELIHOOD + WIDTH;
  public static final int LAG_VARIANCE = LAG_MEAN + WIDTH;
  static final int LAG_SPREAD = LAG_VARIANCE + WIDTH;
  public static final int LAG_COVARIANCE = LAG_SPREAD + WIDTH;
  static final int END = LAG_COVARIANCE + STATES * WIDTH;

  // The covariance's lower triangle, row by row.
  static final int P00 = COVARIANCE;
  static final int P10 = P00 + WIDTH;
  static final int P11 = P10 + WIDTH;
  static final int P20 = P11 + WIDTH;
  static final int P21 = P20 + WIDTH;
  static final int P22 = P21 + WIDTH;
  static final int P30 = P22 + WIDTH;
  static final int P31 = P30 + WIDTH;
  static final int P32 = P31 + WIDTH;
  static final int P33 = P32 + WIDTH;
  public static final int THETA = DRIFT + Drift.PERSISTENCE * WIDTH;
  public static final int LAMBDA = DRIFT + Drift.STICKINESS * WIDTH;

  private Block() {}

  /** A block to compute in. */
  public static double[] workspace() {
    double[] block = new double[END];
    fill(block, LOADING, 1);
    return block;
  }

  /** The offset of line {@code index} in the group of lines that starts at {@code first}. */
  public static int line(int first, int index) {
    return first + index * WIDTH;
  }

  public static int covariance(int row, int column) {
    int lower = Math.max(row, column);
    return line(COVARIANCE, lower * (lower + 1) / 2 + Math.min(row, column));
  }

  public static void fill(double[] block, int line, double value) {
    Arrays.fill(block, line, line + WIDTH, value);
  }

  /** Gives every particle the same noise. */
  public static void setNoise(double[] block, Coefficients laws) {
    for (int series = 0; series < Row.SERIES; series++) {
      fill(block, line(PRECISION, series), laws.precision(series));
    }
  }

  /** Wide trends, and gaps from the stationary law of each particle's own θ, λ and k. */
  public static void startLinearStates(double[] block) {
    Arrays.fill(block, MEAN, DRIFT, 0);
    fill(block, line(MEAN, TREND), Coefficients.TREND_START_MEAN);
    fill(block, line(MEAN, STICKY_TREND), Coefficients.TREND_START_MEAN);
    fill(block, P00, Coefficients.TREND_START_VARIANCE);
    fill(block, P22, Coefficients.TREND_START_VARIANCE);
    for (int i = 0; i < WIDTH; i++) {
      double squared = block[THETA + i] * block[THETA + i];
      double lambda = block[LAMBDA + i];
      double shock = KalmanKernel.variance(block[line(DRIFT, Drift.GAP_VOLATILITY) + i]);
      double gap = shock / (1 - squared);
      double cross = (1 - lambda) * gap / (1 - lambda * squared);
      block[P11 + i] = gap;
      block[P31 + i] = cross;
      block[P33 + i] =
          (1 - lambda)
              * ((1 - lambda) * gap + 2 * lambda * squared * cross)
              / (1 - lambda * lambda * squared);
    }
  }
}
