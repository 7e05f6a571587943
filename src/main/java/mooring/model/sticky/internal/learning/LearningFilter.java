package mooring.model.sticky.internal.learning;

import static mooring.model.sticky.internal.kernel.Block.LOG_LIKELIHOOD;
import static mooring.model.sticky.internal.kernel.Block.line;

import java.util.function.IntConsumer;
import mooring.filter.ParticleWeights;
import mooring.model.sticky.internal.Drift;
import mooring.model.sticky.internal.RandomStream;
import mooring.model.sticky.internal.Row;
import mooring.model.sticky.internal.kernel.Block;
import mooring.model.sticky.internal.kernel.ParticleStore;
import mooring.model.sticky.internal.learning.LearningPriors.Conjugate;
import mooring.model.sticky.internal.learning.LearningPriors.Kind;
import mooring.work.Settings;
import mooring.work.Tasks;

/**
 * The tuned particle-learning filter, a quarter at a time. Fixed groups of blocks have their own
 * random streams, so threads change nothing. Each block is visited once a quarter: it is gathered
 * from its ancestors, advanced, saved, and at once scored on the next row.
 */
public final class LearningFilter {
  private static final int BLOCKS_PER_WORKER = 32;

  private final LearningPriors priors;
  private final Row[] rows;
  private final Settings settings;
  private final ParticleStore swarm;
  private final LearningWorker[] workers;
  private final ParticleWeights weights;
  private final RandomStream resampling;
  private final int[] ancestors;
  private final double[] ratios;
  private final int[] counts = new int[Row.SERIES];
  private double[] lookAheads;
  private double[] nextLookAheads;
  private int period;

  /**
   * Draws the particles at t = 0.
   *
   * @param dropsSurveySquares repeats the fault behind the published parameters of M1
   */
  LearningFilter(
      LearningPriors priors,
      Row[] rows,
      int particles,
      boolean dropsSurveySquares,
      Settings settings) {
    this.priors = priors;
    this.rows = rows;
    this.settings = settings;
    swarm = new ParticleStore(particles, Block.LEARNING_END);
    weights = new ParticleWeights(particles);
    resampling = new RandomStream(settings.seed().child("resampling"));
    ancestors = new int[particles];
    ratios = new double[particles];
    lookAheads = new double[particles];
    nextLookAheads = new double[particles];
    workers = new LearningWorker[(swarm.blocks() + BLOCKS_PER_WORKER - 1) / BLOCKS_PER_WORKER];
    for (int index = 0; index < workers.length; index++) {
      workers[index] = new LearningWorker(priors, dropsSurveySquares, settings.seed().child(index));
    }
    sweep(block -> worker(block).start());
  }

  /** Takes in the next row and returns its log predictive density. */
  double step() {
    Row row = rows[period];
    int past = period++;
    double logDensity = weights.reweigh(lookAheads, period);
    weights.resample(resampling.uniform(), ancestors);
    for (int series = 0; series < Row.SERIES; series++) {
      counts[series] += row.has(series) ? 1 : 0;
    }
    sweep(block -> advance(block, past, row));
    return logDensity + weights.reweigh(ratios, period);
  }

  public ParticleStore swarm() {
    return swarm;
  }

  public ParticleWeights weights() {
    return weights;
  }

  /** One particle's parameters: a variance or constant for each walk, then the noise variances. */
  public double[] parameters(int particle, RandomStream draws) {
    double[] values = new double[Drift.COUNT + Row.SERIES];
    for (int drift = 0; drift < Drift.COUNT; drift++) {
      Conjugate prior = priors.walks()[drift];
      if (prior.kind() == Kind.VARIANCE) {
        double chiSquare = 2 * draws.gamma((prior.second() + period) / 2);
        values[drift] = swarm.get(line(Block.STATISTIC, drift), particle) / chiSquare;
      } else {
        values[drift] =
            prior.isVariance() ? prior.first() : swarm.get(line(Block.DRIFT, drift), particle);
      }
    }
    for (int series = 0; series < Row.SERIES; series++) {
      Conjugate prior = priors.noises()[series];
      double drawn = 1 / swarm.get(line(Block.PRECISION, series), particle);
      values[Drift.COUNT + series] = prior.kind() == Kind.VARIANCE ? drawn : prior.first();
    }
    return values;
  }

  private void advance(int block, int past, Row row) {
    LearningWorker worker = worker(block);
    swarm.load(block, ancestors, worker.work);
    for (int i = 0; i < Block.WIDTH; i++) {
      int particle = Math.min(block * Block.WIDTH + i, ancestors.length - 1);
      worker.work[Block.LOOK_AHEAD + i] = lookAheads[ancestors[particle]];
    }
    worker.advance(past, row);
    swarm.export(block, worker.work, LOG_LIKELIHOOD, ratios);
  }

  /** Brings each block up to date, then readies it for the next row, if there is one. */
  private void sweep(IntConsumer update) {
    Tasks.forEach(
        settings,
        workers.length,
        index -> {
          int end = Math.min(swarm.blocks(), (index + 1) * BLOCKS_PER_WORKER);
          for (int block = index * BLOCKS_PER_WORKER; block < end; block++) {
            update.accept(block);
            saveAndLookAhead(block);
          }
        });
    swarm.advance();
    double[] old = lookAheads;
    lookAheads = nextLookAheads;
    nextLookAheads = old;
  }

  private void saveAndLookAhead(int block) {
    LearningWorker worker = worker(block);
    if (period == rows.length) {
      swarm.save(block, worker.work);
      return;
    }
    worker.drawParameters(period, counts);
    swarm.save(block, worker.work);
    worker.lookAhead(rows[period]);
    swarm.export(block, worker.work, LOG_LIKELIHOOD, nextLookAheads);
  }

  private LearningWorker worker(int block) {
    return workers[block / BLOCKS_PER_WORKER];
  }
}
