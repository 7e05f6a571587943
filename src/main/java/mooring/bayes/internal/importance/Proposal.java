package mooring.bayes.internal.importance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.internal.Density;
import mooring.bayes.internal.Mixture;
import mooring.bayes.internal.MixtureFit;
import mooring.bayes.internal.Moments;
import mooring.bayes.internal.Weights;
import mooring.work.Settings;
import mooring.work.Tasks;

/**
 * The importance sampler's proposal, which learns from every round so far. For learning, each draw
 * is weighed against all the proposals together (Cornuet and others, 2012): a region that one round
 * stumbled on and the next one covered then gets its right mass.
 */
final class Proposal {
  private static final int LEAST_POINTS_PER_DIMENSION = 6;

  private static final int PASSES = 3;
  private static final double FAIR_SHARE = 0.15;
  private static final double NEGLIGIBLE = 1e-3;

  /** A tail that moves out by this many s.d. in a round is still being explored. */
  private static final double ADVANCE = 0.75;

  private final Settings settings;
  private final List<Density> used = new ArrayList<>();
  private final List<Integer> sizes = new ArrayList<>();
  private Batch pool = Batch.EMPTY;

  /**
   * For each pooled draw, Σ over rounds of draws × proposal density, over its own round's density.
   */
  private double[] cover = {};

  private Mixture bulk;
  private Mixture tails;

  /** The tails without the transform, which would bend a straight ridge. */
  private Mixture plainTails;

  private Deskew deskew;
  private double[] reaches = {};
  private boolean exploring = true;

  /** A fit to an earlier posterior stays, if it does fairly, until new draws have this ESS. */
  private double inherited;

  Proposal(Mixture start, Settings settings) {
    bulk = start;
    tails = start.reshaped(1.5, 4);
    plainTails = tails;
    deskew = Deskew.none(start.heaviest().centre.length);
    this.settings = settings;
  }

  /** A proposal for a posterior that is like the one which these weighted draws stand for. */
  static Proposal fittedTo(double[][] points, double[] weights, Settings settings) {
    Proposal proposal =
        new Proposal(
            Mixture.of(Moments.normal(points, weights).reshaped(1, MixtureFit.FREEDOM)), settings);
    proposal.fit(points, weights, PASSES);
    proposal.inherited = Math.min(Weights.effectiveSize(weights) / 2, 30.0 * points[0].length);
    return proposal;
  }

  /** The fitted mixture, with this share of the draws sent to the tails. */
  Density with(double tailShare) {
    double half = tailShare / 2;
    Density fitted = deskew.density(bulk.plus(tails, half / (1 - half)));
    return tailShare == 0 ? fitted : fitted.or(plainTails, half);
  }

  /** Whether the last round still moved a tail, or the weights are too uneven to fit. */
  boolean isExploring() {
    return exploring;
  }

  int pooled() {
    return pool.size();
  }

  void learn(Batch round, Density drawnFrom) {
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
    double[] before = reaches;
    fit(pool.points(), weights, 1);
    exploring =
        before.length == 0
            || power < 1
            || IntStream.range(0, reaches.length)
                .anyMatch(
                    tail ->
                        (tail % 2 == 0 ? -1 : 1) * (reaches[tail] - before[tail])
                            > ADVANCE * deskew.scales()[tail / 2]);
  }

  private void fit(double[][] all, double[] allWeights, int passes) {
    int[] kept =
        IntStream.range(0, all.length)
            .filter(i -> allWeights[i] * all.length > NEGLIGIBLE)
            .toArray();
    double[][] points = Arrays.stream(kept).mapToObj(i -> all[i]).toArray(double[][]::new);
    double[] weights = Arrays.stream(kept).mapToDouble(i -> allWeights[i]).toArray();
    Deskew old = deskew;
    deskew = Deskew.fittedTo(points, weights);
    double[][] straight =
        Tasks.map(settings, points.length, i -> deskew.to(points[i])).toArray(double[][]::new);
    tails = Tails.of(straight, weights).cover();
    Tails plain = Tails.of(points, weights);
    plainTails = plain.cover();
    reaches = plain.reaches();
    bulk = bulk.mapped(part -> deskew.moved(part, old));
    for (int pass = 0; pass < passes; pass++) {
      bulk = MixtureFit.improve(bulk, tails.parts(), straight, weights);
    }
  }

  private double[] pooledLogWeights(Batch round, Density drawnFrom) {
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
