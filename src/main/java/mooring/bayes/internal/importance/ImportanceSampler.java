package mooring.bayes.internal.importance;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mooring.bayes.Point;
import mooring.bayes.Tuning;
import mooring.bayes.internal.Mixture;
import mooring.bayes.internal.MixtureFit;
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
 * The default sampler. Annealing finds the posterior; then each round draws from a mixture of t
 * densities, weighs every draw against the proposal that it came from, and refits the mixture. With
 * fresh random numbers for each likelihood, a noisy but unbiased one leaves the answer exact. A
 * share of the draws goes to the places that {@link Tails} found.
 */
public final class ImportanceSampler {
  private static final String NAME = "adaptive importance sampling";
  private static final double TAIL_SHARE = 0.2;
  private static final int TRIAL_ROUNDS = 2;
  private static final int SCOUTING_DRAWS_PER_ESS = 4;
  private static final int DRAWS_PER_ESS_ON_A_RIDGE = 30;
  private static final double SEARCH_PROGRESS = 0.25;

  /** An ESS of this share of the draws shows that the mixture has learnt a ridge's shape. */
  private static final double EVEN_WEIGHTS = 0.4;

  private final Target target;
  private final Tuning tuning;
  private final Settings settings;
  private final Progress progress;
  private final List<Batch> rounds = new ArrayList<>();
  private Mixture mixture;
  private long searchDraws;
  private int drawn;

  private ImportanceSampler(Target target, Tuning tuning, Settings settings, Progress progress) {
    this.target = target;
    this.tuning = tuning;
    this.settings = settings;
    this.progress = progress;
    mixture = firstMixture();
  }

  /** Samples until the tuning's targets are met or its draws are spent. */
  public static Outcome run(Target target, Tuning tuning, Settings settings, Progress progress) {
    return new ImportanceSampler(target, tuning, settings, progress).run();
  }

  private Outcome run() {
    Batch trial = Batch.EMPTY;
    for (int round = 0; round < TRIAL_ROUNDS; round++) {
      Seed seed = settings.seed().child("trials").child(round);
      Mixture proposal = mixture.plus(mixture.reshaped(1.5, 3), TAIL_SHARE);
      trial =
          trial.plus(
              Batch.draw(target, proposal, (2 - round) * tuning.population(), settings, seed));
      mixture = refit(trial);
    }
    progress.update(SEARCH_PROGRESS, "following the tails");
    searchDraws += trial.size();
    Tails.Findings first = followTails(trial, settings.seed().child("tails"));
    int scouting = SCOUTING_DRAWS_PER_ESS * tuning.effectiveSize();
    Batch kept =
        weigh(
            first.cover(),
            first.ridges().isEmpty() ? 0 : scouting,
            settings.seed().child("rounds"),
            batch -> drawn >= scouting && first.suggestsRidge(batch));
    return outcome(
        first.suggestsRidge(kept) && drawn < tuning.maxDraws() ? lookAgain(first, kept) : kept);
  }

  /**
   * Walks from a roughly fitted bulk can lose a ridge part-way, so the tails are followed again
   * from the bulk as it is now known. If there is a ridge, the draws that may have missed it are
   * dropped.
   */
  private Batch lookAgain(Tails.Findings first, Batch soFar) {
    Seed seed = settings.seed().child("ridge");
    mixture = refit(soFar);
    Tails.Findings second = followTails(soFar, seed.child("tails"));
    Mixture cover = first.cover().plus(second.cover(), 0.5);
    if (first.ridges().isEmpty() && second.ridges().isEmpty()) {
      Pareto smoothed = Pareto.smooth(soFar.logWeights());
      return isPrecise(shareDone(soFar, smoothed.logWeights()), smoothed)
          ? soFar
          : weigh(cover, 0, seed.child("rounds"), batch -> false);
    }
    searchDraws += drawn;
    drawn = 0;
    rounds.clear();
    // Weights on a ridge are too uneven to trust until the mixture has had time to learn its shape.
    int leastDraws = DRAWS_PER_ESS_ON_A_RIDGE * tuning.effectiveSize();
    return weigh(cover, leastDraws, seed.child("rounds"), batch -> false);
  }

  /** Walks out from the mixture's heaviest part, and gives the mixture parts on any ridges. */
  private Tails.Findings followTails(Batch soFar, Seed seed) {
    Tails.Findings tails =
        new Tails(
                target,
                mixture.heaviest(),
                soFar.logMeanWeight(),
                tuning.population() / 5,
                settings)
            .explore(seed);
    searchDraws += tails.evaluations();
    for (MultivariateT ridge : tails.ridges()) {
      mixture = mixture.plus(Mixture.of(ridge), 0.25 / tails.ridges().size());
    }
    return tails;
  }

  /** Draws rounds until the targets are met, the draws are spent, or the caller says to stop. */
  private Batch weigh(Mixture cover, int leastDraws, Seed seeds, Predicate<Batch> stop) {
    int next = Math.max(tuning.population(), Math.max(tuning.effectiveSize(), leastDraws / 8));
    for (int round = 0; ; round++) {
      Seed seed = seeds.child(round);
      next = Math.min(next, tuning.maxDraws() - drawn);
      rounds.add(Batch.draw(target, mixture.plus(cover, TAIL_SHARE), next, settings, seed));
      drawn += next;
      Batch kept = bestRecentRounds();
      Pareto smoothed = Pareto.smooth(kept.logWeights());
      double done = shareDone(kept, smoothed.logWeights());
      progress.update(
          SEARCH_PROGRESS + (1 - SEARCH_PROGRESS) * Math.min(done, drawn / (leastDraws + 1.0)),
          String.format(Locale.ROOT, "%d draws, ESS %.0f", drawn, kept.effectiveSize()));
      boolean precise = isPrecise(done, smoothed);
      boolean even = kept.effectiveSize() >= EVEN_WEIGHTS * kept.size();
      boolean enough = drawn >= (even ? leastDraws / 4 : leastDraws);
      if ((precise && enough) || drawn >= tuning.maxDraws() || stop.test(kept)) {
        return kept;
      }
      mixture = refit(kept);
      double stillNeeded = done < 1 ? kept.size() * (1 / done - 1) : precise ? 0 : drawn;
      stillNeeded = Math.max(stillNeeded, leastDraws - drawn);
      next = (int) Math.max(tuning.population(), Math.min(stillNeeded, drawn / 2.0));
    }
  }

  private Mixture firstMixture() {
    MultivariateT found =
        Annealing.run(
            target.pilot(),
            tuning.population(),
            settings,
            settings.seed().child("annealing"),
            round -> {
              searchDraws += tuning.population();
              progress.update(SEARCH_PROGRESS * round / (round + 10), "finding the posterior");
            });
    Mixture start = Mixture.of(found.reshaped(1, MixtureFit.FREEDOM));
    if (!target.isNoisy(found.centre)) {
      Seed seed = settings.seed().child("peaks");
      for (MultivariateT peak : Peaks.laplace(target, tuning.starts(), settings, seed)) {
        start = start.plus(Mixture.of(peak), 1.0 / (start.parts().size() + 1));
      }
    }
    return start;
  }

  /**
   * Early rounds had poor proposals: keeps the best run of last rounds that holds half the draws.
   */
  private Batch bestRecentRounds() {
    Batch recent = Batch.EMPTY;
    Batch best = Batch.EMPTY;
    double bestSize = -1;
    for (int round = rounds.size() - 1; round >= 0; round--) {
      recent = rounds.get(round).plus(recent);
      double size = 2 * recent.size() >= drawn ? recent.effectiveSize() : -1;
      if (size > bestSize) {
        best = recent;
        bestSize = size;
      }
    }
    return best;
  }

  private Mixture refit(Batch kept) {
    double[] logs = kept.logWeights();
    int dimension = target.space().dimension();
    long usable = Weights.countPositive(logs);
    if (usable < 2L * dimension) {
      return mixture;
    }
    // Flattening the weights keeps a few lucky draws from steering the fit.
    double wanted = Math.min(0.5 * usable, Math.max(6.0 * dimension, 0.03 * usable));
    double[] weights = Weights.tempered(logs, Weights.powerFor(logs, wanted, 1));
    return MixtureFit.improve(mixture, kept.points(), weights);
  }

  /** The least of: each ESS over its target, and the evidence's precision over its target. */
  private double shareDone(Batch kept, double[] smoothed) {
    double done = Weights.effectiveSize(Weights.normalised(smoothed)) / tuning.effectiveSize();
    if (done >= 1) {
      Sample sample = sample(kept, smoothed);
      for (int parameter = 0; parameter < sample.row(0).length; parameter++) {
        double own = sample.effectiveSize(parameter);
        done = Double.isNaN(own) ? done : Math.min(done, own / tuning.effectiveSize());
      }
    }
    return Math.min(done, Math.pow(tuning.evidenceError() / evidenceError(kept), 2));
  }

  private static boolean isPrecise(double done, Pareto smoothed) {
    return done >= 1 && smoothed.shape() <= Pareto.LIMIT;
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

  private Outcome outcome(Batch kept) {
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
              drawn,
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
        NAME,
        sample(kept, smoothed.logWeights()),
        kept.logMeanWeight(),
        evidenceError(kept),
        shape,
        searchDraws + drawn,
        warnings);
  }
}
