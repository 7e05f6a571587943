package mooring.model.sticky.internal.learning;

import static mooring.model.sticky.internal.kernel.Block.DRIFT;
import static mooring.model.sticky.internal.kernel.Block.LAMBDA;
import static mooring.model.sticky.internal.kernel.Block.LOG_LIKELIHOOD;
import static mooring.model.sticky.internal.kernel.Block.LOOK_AHEAD;
import static mooring.model.sticky.internal.kernel.Block.NOISE_SQUARES;
import static mooring.model.sticky.internal.kernel.Block.PERSISTENCE_VARIANCE;
import static mooring.model.sticky.internal.kernel.Block.PRECISION;
import static mooring.model.sticky.internal.kernel.Block.STATISTIC;
import static mooring.model.sticky.internal.kernel.Block.THETA;
import static mooring.model.sticky.internal.kernel.Block.WIDTH;
import static mooring.model.sticky.internal.kernel.Block.line;

import java.util.Arrays;
import mooring.model.sticky.internal.Coefficients;
import mooring.model.sticky.internal.Drift;
import mooring.model.sticky.internal.RandomStream;
import mooring.model.sticky.internal.Row;
import mooring.model.sticky.internal.kernel.Block;
import mooring.model.sticky.internal.kernel.KalmanKernel;
import mooring.model.sticky.internal.kernel.StateDraw;
import mooring.model.sticky.internal.learning.LearningPriors.Conjugate;
import mooring.model.sticky.internal.learning.LearningPriors.Kind;
import mooring.work.Seed;

/**
 * The steps of particle learning for one {@link Block} at a time, with a random stream and a
 * workspace of its own. {@link PlainLearning} is the readable twin.
 */
final class LearningWorker {
  private static final KalmanKernel KERNEL = KalmanKernel.fastest();
  private static final int PERSISTENCE_MEAN = line(STATISTIC, Drift.PERSISTENCE);
  private static final int STICKINESS_A = line(STATISTIC, Drift.STICKINESS);

  final double[] work = Block.workspace();
  private final LearningPriors priors;
  private final boolean dropsSurveySquares;
  private final RandomStream draws;
  private final StateDraw stateDraw;
  private final double[] chiSquares = new double[WIDTH];
  private final double[] sds = new double[WIDTH];
  private final double[] fading = new double[WIDTH];

  LearningWorker(LearningPriors priors, boolean dropsSurveySquares, Seed seed) {
    this.priors = priors;
    this.dropsSurveySquares = dropsSurveySquares;
    draws = new RandomStream(seed);
    stateDraw = new StateDraw(priors.learnsPersistence());
  }

  /** Fills the workspace with particles from the priors. */
  void start() {
    for (int drift = 0; drift < Drift.COUNT; drift++) {
      Block.fill(work, line(STATISTIC, drift), priors.walks()[drift].first());
      for (int i = 0; i < WIDTH; i++) {
        work[line(DRIFT, drift) + i] = priors.drawStart(drift, draws);
      }
    }
    Block.fill(work, PERSISTENCE_VARIANCE, priors.walks()[Drift.PERSISTENCE].second());
    for (int series = 0; series < Row.SERIES; series++) {
      Block.fill(work, line(NOISE_SQUARES, series), priors.noises()[series].first());
    }
    Block.startLinearStates(work);
  }

  /** Draws the noise variances and the constants afresh, after {@code period} quarters. */
  void drawParameters(int period, int[] counts) {
    for (int series = 0; series < Row.SERIES; series++) {
      Conjugate prior = priors.noises()[series];
      int precision = line(PRECISION, series);
      int squares = line(NOISE_SQUARES, series);
      if (prior.kind() == Kind.KNOWN_VARIANCE) {
        Block.fill(work, precision, 1 / Math.max(prior.first(), Coefficients.LEAST_NOISE));
      } else {
        draws.chiSquares(prior.second() + counts[series], chiSquares);
        for (int i = 0; i < WIDTH; i++) {
          work[precision + i] = chiSquares[i] / work[squares + i];
        }
      }
    }
    if (priors.learnsPersistence() && period > 0) {
      for (int i = 0; i < WIDTH; i++) {
        work[THETA + i] =
            LearningPriors.drawPersistence(
                work[PERSISTENCE_MEAN + i], work[PERSISTENCE_VARIANCE + i], draws);
      }
    }
    if (priors.learnsStickiness()) {
      // Each quarter adds one to A + B, so B need not be kept.
      Conjugate prior = priors.walks()[Drift.STICKINESS];
      double total = prior.first() + prior.second() + period;
      for (int i = 0; i < WIDTH; i++) {
        work[LAMBDA + i] = draws.beta(work[STICKINESS_A + i], total - work[STICKINESS_A + i]);
      }
    }
  }

  /** The likelihood of the next row with the drifting states unmoved; spoils the linear states. */
  void lookAhead(Row row) {
    KERNEL.step(work, row, false);
  }

  /** Moves the walks, filters the row and learns from it; leaves ln(L2/L1) as the likelihood. */
  void advance(int period, Row row) {
    for (int drift = 0; drift < Drift.COUNT; drift++) {
      if (priors.walks()[drift].isVariance()) {
        walk(drift, period);
      }
    }
    KERNEL.step(work, row, priors.learnsPersistence());
    for (int i = 0; i < WIDTH; i++) {
      work[LOG_LIKELIHOOD + i] -= work[LOOK_AHEAD + i];
    }
    double[][] states = stateDraw.from(work, draws);
    learnNoises(row, states);
    if (priors.learnsPersistence()) {
      learnPersistence(states[StateDraw.LAG], states[Block.GAP]);
    }
    if (priors.learnsStickiness()) {
      for (int i = 0; i < WIDTH; i++) {
        work[STICKINESS_A + i] += work[LAMBDA + i];
      }
    }
  }

  private void walk(int drift, int period) {
    Conjugate prior = priors.walks()[drift];
    int state = line(DRIFT, drift);
    int squares = line(STATISTIC, drift);
    if (prior.kind() == Kind.KNOWN_VARIANCE) {
      Arrays.fill(sds, Math.sqrt(prior.first()));
    } else {
      draws.chiSquares(prior.second() + period, chiSquares);
      System.arraycopy(work, squares, sds, 0, WIDTH);
      for (int i = 0; i < WIDTH; i++) {
        sds[i] = Math.sqrt(sds[i] / chiSquares[i]);
      }
    }
    for (int i = 0; i < WIDTH; i++) {
      double old = work[state + i];
      double moved =
          Drift.isBounded(drift) ? draws.within(drift, old, sds[i]) : old + sds[i] * draws.normal();
      work[state + i] = moved;
      work[squares + i] += (moved - old) * (moved - old);
    }
  }

  private void learnNoises(Row row, double[][] states) {
    if (row.has(0)) {
      addSquares(0, row.values()[0], states[Block.TREND], states[Block.GAP]);
    }
    System.arraycopy(states[Block.STICKY_GAP], 0, fading, 0, WIDTH);
    for (int h = 1; h < Row.SERIES && !dropsSurveySquares; h++) {
      for (int i = 0; i < WIDTH; i++) {
        fading[i] *= work[THETA + i];
      }
      if (row.has(h)) {
        addSquares(h, row.values()[h], states[Block.STICKY_TREND], fading);
      }
    }
  }

  private void addSquares(int series, double observed, double[] trend, double[] gap) {
    int squares = line(NOISE_SQUARES, series);
    for (int i = 0; i < WIDTH; i++) {
      double residual = observed - trend[i] - gap[i];
      work[squares + i] += residual * residual;
    }
  }

  /** The regression of the gap on its lag, whose error variance exp(k) is known. */
  private void learnPersistence(double[] lags, double[] gaps) {
    for (int i = 0; i < WIDTH; i++) {
      double shock = work[Block.SHOCK_VARIANCE + WIDTH + i] + KalmanKernel.TINY;
      double variance = work[PERSISTENCE_VARIANCE + i];
      double share = 1 / (shock + variance * lags[i] * lags[i]);
      work[PERSISTENCE_MEAN + i] =
          share * (shock * work[PERSISTENCE_MEAN + i] + variance * lags[i] * gaps[i]);
      work[PERSISTENCE_VARIANCE + i] = share * shock * variance;
    }
  }
}
