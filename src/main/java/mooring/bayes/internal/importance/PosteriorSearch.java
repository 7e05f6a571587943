package mooring.bayes.internal.importance;

import java.util.Arrays;
import java.util.function.IntConsumer;
import mooring.bayes.internal.Mixture;
import mooring.bayes.internal.Moments;
import mooring.bayes.internal.MultivariateT;
import mooring.bayes.internal.Target;
import mooring.bayes.internal.Weights;
import mooring.work.Seed;
import mooring.work.Settings;

/**
 * Carries a normal density q to the posterior p. Each round matches the moments of q^(1−β) p^β,
 * with β as large as the draws can bear. It needs no derivatives and tolerates noise.
 */
public final class PosteriorSearch {
  /** A β this large shows that q is near enough for importance sampling to take over. */
  private static final double NEAR = 0.5;

  private static final double KEPT_SHARE = 0.2;
  private static final int MAX_ROUNDS = 150;
  private static final int PATIENCE = 3;
  private static final double WORTHWHILE_GAIN = 0.5;
  private static final int TRIES_AT_THE_START = 20;

  private PosteriorSearch() {}

  /** Searches from the priors until the density has settled. */
  public static MultivariateT settle(Target target, int population, Settings settings, Seed seed) {
    MultivariateT start = target.space().likePriors(MultivariateT.NORMAL);
    return run(target, start, false, population, settings, seed, round -> {});
  }

  /** Searches from a normal density; if {@code rough}, only until it is near. */
  static MultivariateT run(
      Target target,
      MultivariateT start,
      boolean rough,
      int population,
      Settings settings,
      Seed seed,
      IntConsumer onRound) {
    MultivariateT density = start;
    double best = Double.NEGATIVE_INFINITY;
    int stalled = 0;
    for (int round = 0; round < MAX_ROUNDS && stalled < PATIENCE; round++) {
      onRound.accept(round);
      Batch batch = usableBatch(target, density, population, settings, seed.child(round));
      double[] logs = batch.logWeights();
      double kept = Math.min(KEPT_SHARE * batch.size(), 0.8 * Weights.countPositive(logs));
      double power = Weights.powerFor(logs, kept, 1);
      double[] weights = Weights.tempered(logs, power);
      // Scatter about the old centre stretches along the direction of travel, as in CMA-ES.
      double[][] scatter = Moments.scatter(batch.points(), weights, density.centre);
      double memory = density.centre.length / (density.centre.length + kept);
      density =
          new MultivariateT(
              Moments.mean(batch.points(), weights),
              Moments.blend(scatter, density.spread, memory),
              MultivariateT.NORMAL);
      if (rough && power >= NEAR) {
        break;
      }
      double level = upperQuartile(logs);
      stalled = power == 1 ? stalled + 2 : level > best + WORTHWHILE_GAIN ? 0 : stalled + 1;
      best = Math.max(best, level);
    }
    return density;
  }

  private static Batch usableBatch(
      Target target, MultivariateT density, int population, Settings settings, Seed seed) {
    Batch batch = Batch.EMPTY;
    for (int attempt = 0; attempt < TRIES_AT_THE_START; attempt++) {
      Seed own = seed.child(attempt);
      batch = batch.plus(Batch.draw(target, Mixture.of(density), population, settings, own));
      if (Weights.countPositive(batch.logWeights()) >= population / 10) {
        return batch;
      }
    }
    throw Target.impossible(batch.size());
  }

  private static double upperQuartile(double[] logs) {
    double[] finite = Arrays.stream(logs).filter(Double::isFinite).sorted().toArray();
    return finite[finite.length * 3 / 4];
  }
}
