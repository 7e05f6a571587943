package mooring.model.sticky.internal.guide;

import static mooring.model.sticky.internal.kernel.Block.DRIFT;
import static mooring.model.sticky.internal.kernel.Block.WIDTH;
import static mooring.model.sticky.internal.kernel.Block.line;

import java.util.Arrays;
import mooring.bayes.Point;
import mooring.bayes.Priors;
import mooring.model.sticky.internal.Coefficients;
import mooring.model.sticky.internal.Drift;
import mooring.model.sticky.internal.RandomStream;
import mooring.model.sticky.internal.Row;
import mooring.model.sticky.internal.Variant;
import mooring.model.sticky.internal.kernel.Block;
import mooring.model.sticky.internal.kernel.KalmanKernel;

/**
 * Climbs the posterior along one known path of the walks, over the noise variances and the
 * constants. The lanes of one {@link Block} try 64 candidates at once.
 */
record PathSearch(Variant model, Priors priors, Row[] rows, double[][] path) {
  private static final int ROUNDS = 10;
  private static final double FIRST_SPREAD = 0.3;
  private static final double SHRINKAGE = 0.85;

  /** A point at least as good, by random search. */
  Point improve(Point start, RandomStream draws) {
    Point best = start;
    double spread = FIRST_SPREAD;
    for (int round = 0; round < ROUNDS; round++, spread *= SHRINKAGE) {
      Point[] candidates = new Point[WIDTH];
      for (int i = 0; i < WIDTH; i++) {
        candidates[i] = i == 0 ? best : jitter(best, spread, draws);
      }
      double[] likelihoods =
          logLikelihoods(Arrays.stream(candidates).map(model::laws).toArray(Coefficients[]::new));
      double top = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < WIDTH; i++) {
        double score = likelihoods[i] + priors.logDensity(candidates[i]);
        if (score > top) {
          top = score;
          best = candidates[i];
        }
      }
    }
    return best;
  }

  private double[] logLikelihoods(Coefficients[] candidates) {
    KalmanKernel kernel = KalmanKernel.fastest();
    double[] work = Block.workspace();
    double[] sums = new double[WIDTH];
    for (int i = 0; i < WIDTH; i++) {
      for (int series = 0; series < Row.SERIES; series++) {
        work[line(Block.PRECISION, series) + i] = candidates[i].precision(series);
      }
      for (int drift = 0; drift < Drift.COUNT; drift++) {
        work[line(DRIFT, drift) + i] = candidates[i].startMean()[drift];
      }
    }
    for (int t = 0; t < rows.length; t++) {
      for (int drift = 0; drift < Drift.COUNT; drift++) {
        if (!candidates[0].isConstant(drift)) {
          Block.fill(work, line(DRIFT, drift), path[t][drift]);
        }
      }
      if (t == 0) {
        Block.startLinearStates(work);
      }
      kernel.step(work, rows[t], false);
      for (int i = 0; i < WIDTH; i++) {
        sums[i] += work[Block.LOG_LIKELIHOOD + i];
      }
    }
    return sums;
  }

  private Point jitter(Point at, double spread, RandomStream draws) {
    double[] values = at.toArray();
    for (int index = 0; index < values.length; index++) {
      int slot = model.slot(index);
      if (priors.parameters().get(index).prior().isFixed()) {
        continue;
      } else if (slot >= Drift.COUNT) {
        values[index] *= StrictMath.exp(spread * draws.normal());
      } else if (!model.drifts(slot)) {
        values[index] = draws.within(slot, values[index], spread / 3);
      }
    }
    return Point.of(at.names(), values);
  }
}
