package mooring.bayes.internal.importance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mooring.bayes.internal.Mixture;
import mooring.bayes.internal.MixtureFit;
import mooring.bayes.internal.Weights;
import mooring.work.Settings;
import mooring.work.Tasks;
import org.jspecify.annotations.Nullable;

/**
 * The importance sampler's proposal, which learns from every round so far. For learning, each draw
 * is weighed against all the proposals together (Cornuet and others, 2012): a region that one round
 * stumbled on and the next one covered then gets its right mass.
 */
final class Proposal {
  private static final int LEAST_POINTS_PER_DIMENSION = 6;

  private static final int PASSES = 3;
  private static final double FAIR_SHARE = 0.15;

  private final Settings settings;
  private final List<Mixture> used = new ArrayList<>();
  private final List<Integer> sizes = new ArrayList<>();
  private Batch pool = Batch.EMPTY;

  /**
   * For each pooled draw, Σ over rounds of draws × proposal density, over its own round's density.
   */
  private double[] cover = {};

  private Mixture bulk;
  private @Nullable Tails tails;
  private boolean exploring = true;

  /** A fit to an earlier posterior stays, if it does fairly, until new draws have this ESS. */
  private double inherited;

  Proposal(Mixture start, Settings settings) {
    bulk = start;
    this.settings = settings;
  }

  /** A proposal for a posterior that is like the one which these weighted draws stand for. */
  static Proposal fittedTo(double[][] points, double[] weights, Settings settings) {
    Tails tails = Tails.of(points, weights);
    Proposal proposal =
        new Proposal(Mixture.of(tails.whole().reshaped(1, MixtureFit.FREEDOM)), settings);
    for (int pass = 0; pass < PASSES; pass++) {
      proposal.bulk = MixtureFit.improve(proposal.bulk, tails.cover().parts(), points, weights);
    }
    proposal.tails = tails;
    proposal.inherited = Math.min(Weights.effectiveSize(weights) / 2, 30.0 * points[0].length);
    return proposal;
  }

  /** The fitted mixture, with this share of the draws sent to the tails. */
  Mixture with(double tailShare) {
    return bulk.plus(tails == null ? bulk.reshaped(1.5, 4) : tails.cover(), tailShare);
  }

  /** Whether the last round still moved a tail, or the weights are too uneven to fit. */
  boolean isExploring() {
    return exploring;
  }

  int pooled() {
    return pool.size();
  }

  void learn(Batch round, Mixture drawnFrom) {
    double[] logs = pooledLogWeights(round, drawnFrom);
    int dimension = pool.points()[0].length;
    long usable = Weights.countPositive(logs);
    if (usable < 2L * dimension + 2) {
      return;
    }
    // Capping, and if need be flattening, keeps a few lucky draws from steering the fit.
    double cap = Weights.logSum(logs) - StrictMath.log(usable) / 2;
    double[] capped = Arrays.stream(logs).map(log -> Math.min(log, cap)).toArray();
    double wanted = Math.min(0.5 * usable, LEAST_POINTS_PER_DIMENSION * (dimension + 2));
    double power = Weights.powerFor(capped, wanted, 1);
    double[] weights = Weights.tempered(capped, power);
    double effectiveSize = Weights.effectiveSize(weights);
    if (effectiveSize < inherited && power == 1 && effectiveSize > FAIR_SHARE * usable) {
      return;
    }
    Tails before = tails;
    tails = Tails.of(pool.points(), weights);
    exploring = before == null || power < 1 || tails.advancedFrom(before);
    bulk = MixtureFit.improve(bulk, tails.cover().parts(), pool.points(), weights);
  }

  private double[] pooledLogWeights(Batch round, Mixture drawnFrom) {
    int old = pool.size();
    used.add(drawnFrom);
    sizes.add(round.size());
    pool = pool.plus(round);
    cover = Arrays.copyOf(cover, pool.size());
    double[] logs = new double[pool.size()];
    Tasks.forEach(
        settings,
        pool.size(),
        i -> {
          logs[i] = pool.logWeights()[i];
          if (Double.isFinite(logs[i])) {
            double own = pool.logTargets()[i] - logs[i];
            for (int k = i < old ? used.size() - 1 : 0; k < used.size(); k++) {
              double log = used.get(k).logDensity(pool.points()[i]) - own;
              cover[i] += sizes.get(k) * StrictMath.exp(Math.min(log, 600));
            }
            logs[i] -= StrictMath.log(cover[i]);
          }
        });
    return logs;
  }
}
