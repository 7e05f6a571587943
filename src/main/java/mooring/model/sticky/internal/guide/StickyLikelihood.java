package mooring.model.sticky.internal.guide;

import mooring.bayes.Likelihood;
import mooring.bayes.Point;
import mooring.bayes.Priors;
import mooring.model.sticky.internal.Row;
import mooring.model.sticky.internal.Variant;
import mooring.model.sticky.internal.kernel.Block;
import mooring.work.Seed;
import org.jspecify.annotations.Nullable;

/** The likelihoods of one model and sample, which share a {@link Guide} learnt on first use. */
public final class StickyLikelihood {
  private static final double LEAST_WORK = 10_000;

  private final Variant model;
  private final Priors priors;
  private final Row[] rows;
  private GuideSearch.@Nullable Found found;

  /** The priors only say where the guide should be good; they do not enter the likelihood. */
  public StickyLikelihood(Variant model, Priors priors, Row[] rows) {
    this.model = model;
    this.priors = priors;
    this.rows = rows;
  }

  public Likelihood with(int particles) {
    return (at, seed) -> logAt(at, particles, seed);
  }

  /**
   * With as many particles as bring the log-likelihood's s.d. near this. Short samples cost little,
   * and their wide posteriors stray further from the guide, so they get more.
   *
   * @param mostWork caps particles × quarters, so that awkward data end in a warning, not a wait
   */
  public Likelihood aiming(double sd, double mostWork) {
    return (at, seed) -> {
      double wanted = Math.max(found().noise(), LEAST_WORK / rows.length) / (sd * sd);
      int blocks = (int) Math.ceil(Math.min(wanted, mostWork / rows.length) / Block.WIDTH);
      return logAt(at, blocks * Block.WIDTH, seed);
    };
  }

  private double logAt(Point at, int particles, Seed seed) {
    return model.allows(at)
        ? new GuidedFilter(model.laws(at), rows, found().guide(), particles, seed).logLikelihood()
        : Double.NEGATIVE_INFINITY;
  }

  private synchronized GuideSearch.Found found() {
    if (found == null) {
      found = GuideSearch.from(model, priors, rows);
    }
    return found;
  }
}
