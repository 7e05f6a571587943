package mooring.model.sticky;

import java.util.Arrays;
import java.util.List;
import mooring.bayes.Fit;
import mooring.bayes.Priors;
import mooring.model.sticky.internal.kernel.Block;
import mooring.model.sticky.internal.kernel.ParticleStore;
import mooring.model.sticky.internal.learning.LearningPriors;
import mooring.model.sticky.internal.learning.LearningTask;
import mooring.model.sticky.internal.learning.PlainLearning;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import tech.tablesaw.api.Table;

/**
 * The paper's estimator: a Rao-Blackwellised auxiliary particle filter whose particles also carry
 * sufficient statistics for the parameters. One pass gives learning paths and a marginal data
 * density. On a long sample few ancestors survive, so both change with the seed. Immutable.
 */
public final class ParticleLearning {
  private static final int PAPER_PARTICLES = 100_000;
  private static final int RECORDED_BLOCKS = 8;
  private static final int MOST_RUNS = 100_000;

  private final Sticky model;
  private final Table data;
  private final Priors priors;
  private final LearningTask task;

  private ParticleLearning(Sticky model, Table data, Priors priors, int particles, boolean fault) {
    this.model = model;
    this.data = data;
    this.priors = priors;
    task =
        new LearningTask(
            LearningPriors.of(model.variant(), priors),
            model.variant().rows(data),
            particles,
            fault);
  }

  /** With the paper's priors and 100,000 particles. */
  public static ParticleLearning of(Sticky model, Table data) {
    return new ParticleLearning(model, data.copy(), model.priors(), PAPER_PARTICLES, false);
  }

  /** With another number of particles. */
  public ParticleLearning withParticles(int particles) {
    return new ParticleLearning(
        model, data, priors, Sticky.checkedParticles(particles), task.dropsSurveySquares());
  }

  /**
   * With other priors. They must be fixed or conjugate: inverse gamma for a variance, normal cut to
   * (−1, 1) for persistence, beta for stickiness.
   */
  public ParticleLearning withPriors(Priors newPriors) {
    model.variant().check(newPriors.names());
    return new ParticleLearning(
        model, data, newPriors, task.particles(), task.dropsSurveySquares());
  }

  /**
   * With the fault behind M1's published parameters: survey residuals are counted, but their
   * squares are never added, so those variances shrink whatever the data say.
   */
  public ParticleLearning withPublishedFault() {
    return new ParticleLearning(model, data, priors, task.particles(), true);
  }

  /** One run on all the threads of the settings, whose effort plays no part. */
  public LearningRun run(Settings settings) {
    checkMemory();
    return new LearningRun(model, data, priors, task, settings, RECORDED_BLOCKS);
  }

  /** As {@code run(settings).fit()}, without the cost of recording paths. */
  Fit fit(Settings settings) {
    checkMemory();
    return new LearningRun(model, data, priors, task, settings, 0).fit();
  }

  /** The log marginal data density by the plain version, which is about fifty times slower. */
  public double plainLogDensity(Settings settings) {
    PlainLearning plain = new PlainLearning(task.priors(), task.dropsSurveySquares());
    return Arrays.stream(plain.run(task.rows(), task.particles(), settings)).sum();
  }

  /** Independent runs: run i has the seed {@code settings.seed().child(i)}. */
  public LearningRuns repeat(int runs, Settings settings) {
    if (runs < 1 || runs > MOST_RUNS) {
      throw new InputException("runs must be from 1 to " + MOST_RUNS + ", not " + runs);
    }
    Seed seed = settings.seed();
    // Runs side by side are the faster way while they fit in memory; else each takes all threads.
    Settings across = checkMemory() >= settings.threads() ? settings : settings.withThreads(1);
    LearningTask each = task;
    List<LearningTask.LearningOutcome> outcomes =
        Tasks.spread(
            across,
            "Particle learning, " + model.name(),
            runs,
            run -> each.outcome(settings.withSeed(seed.child(run))));
    return new LearningRuns(model, data, outcomes);
  }

  /** The number of runs that the heap can hold. */
  private long checkMemory() {
    return ParticleStore.copiesThatFit(task.particles(), Block.LEARNING_END);
  }
}
