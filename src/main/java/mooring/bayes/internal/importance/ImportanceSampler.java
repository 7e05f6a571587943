package mooring.bayes.internal.importance;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import mooring.bayes.Likelihood;
import mooring.bayes.Point;
import mooring.bayes.Tuning;
import mooring.bayes.internal.Density;
import mooring.bayes.internal.Mixture;
import mooring.bayes.internal.MixtureFit;
import mooring.bayes.internal.Moments;
import mooring.bayes.internal.MultivariateT;
import mooring.bayes.internal.Outcome;
import mooring.bayes.internal.Pareto;
import mooring.bayes.internal.Sample;
import mooring.bayes.internal.Space;
import mooring.bayes.internal.Target;
import mooring.bayes.internal.Weights;
import mooring.bayes.internal.optimise.Peaks;
import mooring.work.Progress;
import mooring.work.Seed;
import mooring.work.Settings;

/**
 * The default sampler. A search finds the posterior, and rounds of draws teach the {@link Proposal}
 * its shape. Once that has settled, every later draw counts, weighed against the proposal that it
 * came from. Whether a round counts is decided before it is drawn, so none is chosen for its luck;
 * with fresh random numbers for each likelihood, a noisy but unbiased one leaves the answer exact.
 */
public final class ImportanceSampler {
  private static final String NAME = "adaptive importance sampling";
  private static final int TRIAL_DRAWS = 100;

  /** A trial passes if its weights' square roots have this share of its size as their ESS. */
  private static final double EVEN = 0.5;

  private static final double TAIL_SHARE_TO_LEARN = 0.4;
  private static final double TAIL_SHARE = 0.2;
  private static final int CALM_ROUNDS = 3;
  private static final int MOST_LEARNING_ROUNDS = 20;

  /** Beyond this many populations, more draws teach the proposal little. */
  private static final int MOST_POOLED = 50;

  private static final double LEARNING_PROGRESS = 0.4;

  private Target target;
  private final Tuning tuning;
  private final Settings settings;
  private final Progress progress;
  private long evaluations;

  /** A sampler that stops when the tuning's targets are met or its draws are spent. */
  public ImportanceSampler(Target target, Tuning tuning, Settings settings, Progress progress) {
    this.target = target;
    this.tuning = tuning;
    this.settings = settings;
    this.progress = progress;
  }

  /** Samples, starting from the priors. */
  public Outcome run() {
    if (!target.isExact()) {
      return runLocally();
    }
    LongAdder climbing = new LongAdder();
    Likelihood counted =
        (at, seed) -> {
          climbing.increment();
          return target.likelihood().logAt(at, seed);
        };
    Peaks.Found climbs =
        Peaks.laplace(
            new Target(target.space(), counted),
            tuning.starts(),
            settings,
            settings.seed().child("peaks"));
    evaluations += climbing.sum();
    // Where the climbs agree, the long search from the priors would only find their peak again.
    MultivariateT from =
        climbs.agreed()
            ? climbs.peaks().get(0).reshaped(1, MultivariateT.NORMAL)
            : target.space().likePriors(MultivariateT.NORMAL);
    Mixture start = Mixture.of(search(from));
    for (MultivariateT peak : climbs.peaks()) {
      start = start.plus(Mixture.of(peak), 1.0 / (start.parts().size() + 1));
    }
    return outcome(NAME, weigh(learn(start)));
  }

  /** Samples without a climb toward other peaks. */
  Outcome runLocally() {
    MultivariateT found = search(target.space().likePriors(MultivariateT.NORMAL));
    return outcome(NAME, weigh(learn(Mixture.of(found))));
  }

  /**
   * Samples, starting from the weighted draws of an earlier posterior: a step of sequential Monte
   * Carlo in which a mixture fitted to those draws renews them all. If a trial shows that the
   * posterior has moved far, tempered steps first carry the draws there.
   */
  public Outcome runFrom(String name, double[][] points, double[] weights) {
    Proposal earlier = Proposal.fittedTo(points, weights, settings);
    Seed seed = settings.seed().child("trial");
    Batch trial = draw(earlier.with(0), TRIAL_DRAWS, seed);
    if (Weights.effectiveSize(Weights.tempered(trial.logWeights(), 0.5)) >= EVEN * trial.size()) {
      return outcome(name, weigh(earlier));
    }
    Mixture found = Mixture.of(search(Moments.normal(points, weights)));
    return outcome(name, weigh(learn(found)));
  }

  private Proposal learn(Mixture start) {
    Proposal proposal = new Proposal(start, settings);
    Seed seed = settings.seed().child("learning");
    for (int round = 0, calm = 0; round < MOST_LEARNING_ROUNDS && calm < CALM_ROUNDS; round++) {
      progress.update(LEARNING_PROGRESS * (round + 4) / (round + 8), "following the tails");
      Density mixture = proposal.with(TAIL_SHARE_TO_LEARN);
      Batch batch = draw(mixture, 3 * tuning.population() / 2, seed.child(round));
      proposal.learn(batch, mixture);
      calm = proposal.isExploring() ? 0 : calm + 1;
    }
    return proposal;
  }

  private MultivariateT search(MultivariateT start) {
    MultivariateT found =
        PosteriorSearch.run(
            target.pilot(),
            start,
            true,
            tuning.population(),
            settings,
            settings.seed().child("annealing"),
            round -> {
              evaluations += tuning.population();
              progress.update(LEARNING_PROGRESS / 2 * round / (round + 6), "finding the posterior");
            });
    return found.reshaped(1, MixtureFit.FREEDOM);
  }

  private Batch weigh(Proposal proposal) {
    evaluations += FilterSizes.cost(target);
    target =
        FilterSizes.adapted(target, proposal.with(0), settings, settings.seed().child("noise"));
    Batch kept = Batch.EMPTY;
    int next = Math.max(tuning.population(), 3 * tuning.effectiveSize() / 2);
    for (int round = 0; ; round++) {
      Density mixture = proposal.with(TAIL_SHARE);
      Seed seed = settings.seed().child("rounds").child(round);
      Batch batch = draw(mixture, Math.min(next, tuning.maxDraws() - kept.size()), seed);
      kept = kept.plus(batch);
      if (kept.effectiveSize() == 0) {
        throw Target.impossible(kept.size());
      }
      Pareto smoothed = Pareto.smooth(kept.logWeights());
      double done = shareDone(kept, smoothed.logWeights());
      progress.update(
          LEARNING_PROGRESS + (1 - LEARNING_PROGRESS) * done,
          String.format(Locale.ROOT, "%d draws, ESS %.0f", kept.size(), kept.effectiveSize()));
      if ((done >= 1 && smoothed.shape() <= Pareto.LIMIT) || kept.size() >= tuning.maxDraws()) {
        return kept;
      }
      if (done < 0.8 && proposal.pooled() < MOST_POOLED * tuning.population()) {
        proposal.learn(batch, mixture);
      }
      double growth = done < 1 ? 1.05 / done - 1 : 0.25;
      next = (int) Math.max(tuning.population(), Math.min(growth, 0.75) * kept.size());
    }
  }

  private Batch draw(Density mixture, int count, Seed seed) {
    evaluations += count;
    return Batch.draw(target, mixture, count, settings, seed);
  }

  /** The least of: each ESS over its target, and the evidence's precision over its target. */
  private double shareDone(Batch kept, double[] smoothed) {
    double done = Weights.effectiveSize(Weights.normalised(smoothed)) / tuning.effectiveSize();
    if (done >= 0.5) {
      done = Math.min(done, sample(kept, smoothed).leastEffectiveSize() / tuning.effectiveSize());
    }
    return Math.min(done, Math.pow(tuning.evidenceError() / evidenceError(kept), 2));
  }

  /** The delta method: Var ln mean(w) ≈ 1/ESS − 1/n. */
  private static double evidenceError(Batch kept) {
    return Math.sqrt(Math.max(0, 1 / kept.effectiveSize() - 1.0 / kept.size()));
  }

  private Sample sample(Batch kept, double[] smoothed) {
    Space space = target.space();
    int[] alive =
        IntStream.range(0, kept.size())
            .filter(i -> Double.isFinite(kept.logWeights()[i]))
            .toArray();
    double[][] rows = new double[alive.length][];
    double[] logLikelihoods = new double[alive.length];
    double[] logWeights = new double[alive.length];
    for (int i = 0; i < alive.length; i++) {
      Point at = space.point(kept.points()[alive[i]]);
      rows[i] = at.toArray();
      logLikelihoods[i] = kept.logTargets()[alive[i]] - space.logPrior(at);
      logWeights[i] = smoothed[alive[i]];
    }
    return new Sample(rows, logLikelihoods, logWeights, 0);
  }

  private Outcome outcome(String name, Batch kept) {
    Pareto smoothed = Pareto.smooth(kept.logWeights());
    double done = shareDone(kept, smoothed.logWeights());
    double shape = smoothed.shape();
    List<String> warnings = new ArrayList<>();
    if (done < 1) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The sampler spent its %d draws and reached only %.0f%% of the precision it aims at"
                  + " (an ESS of %d). Treat the results as rough; try a higher effort.",
              kept.size(),
              Math.floor(100 * done),
              tuning.effectiveSize()));
    }
    if (shape > Pareto.LIMIT) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "A few draws carry too much of the weight (Pareto k = %.2f), so part of the posterior"
                  + " may be missing and the stated errors may be too small. Do not trust this"
                  + " run until another seed agrees with it.",
              shape));
    }
    if (kept.failures() > kept.size() / 100) {
      warnings.add(
          "The likelihood was not a number at "
              + kept.failures()
              + " of "
              + kept.size()
              + " draws, which were given no weight. Check the model's arithmetic and supports.");
    }
    return new Outcome(
        name,
        sample(kept, smoothed.logWeights()),
        kept.logMeanWeight(),
        evidenceError(kept),
        shape,
        evaluations,
        warnings);
  }
}
