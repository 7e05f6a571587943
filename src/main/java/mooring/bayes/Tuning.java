package mooring.bayes;

import mooring.work.Effort;
import mooring.work.InputException;

/** The sizes and targets of the samplers. Immutable. */
public final class Tuning {
  private static final int MAX_DRAWS = 5_000_000;

  private final int starts;
  private final int population;
  private final int effectiveSize;
  private final double evidenceError;
  private final int maxDraws;
  private final int chainLength;

  private Tuning(
      int starts,
      int population,
      int effectiveSize,
      double evidenceError,
      int maxDraws,
      int chainLength) {
    if (Math.max(Math.max(starts, population), Math.max(maxDraws, chainLength)) > MAX_DRAWS) {
      throw new InputException("a sampler's sizes are limited to " + MAX_DRAWS + " draws");
    } else if (starts < 1 || population < 20 || maxDraws < population || chainLength < 100) {
      throw new InputException(
          "a sampler needs a start, a population of 20, room for it, and chains of 100 draws");
    }
    this.starts = starts;
    this.population = population;
    this.effectiveSize = effectiveSize;
    this.evidenceError = evidenceError;
    this.maxDraws = maxDraws;
    this.chainLength = chainLength;
  }

  /** The defaults for a model with this many parameters. */
  public static Tuning of(Effort effort, int parameters) {
    return new Tuning(
        4,
        Math.max(200, effort.choose(24, 30, 30) * parameters),
        effort.choose(300, 1000, 1000),
        effort.choose(0.15, 0.1, 0.1),
        effort.choose(60_000, 300_000, 300_000),
        200_000);
  }

  /** With this many climbs from prior draws in search of other modes; exact likelihoods only. */
  public Tuning withStarts(int count) {
    return new Tuning(count, population, effectiveSize, evidenceError, maxDraws, chainLength);
  }

  /** With this many draws in a round of adaptation. */
  public Tuning withPopulation(int draws) {
    return new Tuning(starts, draws, effectiveSize, evidenceError, maxDraws, chainLength);
  }

  /** Sampling goes on until every parameter has this ESS and the log evidence this error. */
  public Tuning withTargets(int ess, double logEvidenceError) {
    return new Tuning(starts, population, ess, logEvidenceError, maxDraws, chainLength);
  }

  /** The default sampler gives up, with a warning, after this many weighed draws. */
  public Tuning withMaxDraws(int draws) {
    return new Tuning(starts, population, effectiveSize, evidenceError, draws, chainLength);
  }

  /** With this many draws in each of the five Metropolis chains. */
  public Tuning withChainLength(int draws) {
    return new Tuning(starts, population, effectiveSize, evidenceError, maxDraws, draws);
  }

  /** See {@link #withStarts}. */
  public int starts() {
    return starts;
  }

  /** See {@link #withPopulation}. */
  public int population() {
    return population;
  }

  /** See {@link #withTargets}. */
  public int effectiveSize() {
    return effectiveSize;
  }

  /** See {@link #withTargets}. */
  public double evidenceError() {
    return evidenceError;
  }

  /** See {@link #withMaxDraws}. */
  public int maxDraws() {
    return maxDraws;
  }

  /** See {@link #withChainLength}. */
  public int chainLength() {
    return chainLength;
  }
}
