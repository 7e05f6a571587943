package mooring.model.sticky.internal.guide;

import static mooring.model.sticky.internal.kernel.Block.DRIFT;
import static mooring.model.sticky.internal.kernel.Block.LOG_LIKELIHOOD;
import static mooring.model.sticky.internal.kernel.Block.WIDTH;
import static mooring.model.sticky.internal.kernel.Block.line;

import mooring.filter.ParticleCollapse;
import mooring.filter.ParticleWeights;
import mooring.filter.Resampling;
import mooring.filter.internal.Exponential;
import mooring.model.sticky.internal.Bounds;
import mooring.model.sticky.internal.Coefficients;
import mooring.model.sticky.internal.Drift;
import mooring.model.sticky.internal.RandomStream;
import mooring.model.sticky.internal.Row;
import mooring.model.sticky.internal.kernel.Block;
import mooring.model.sticky.internal.kernel.KalmanKernel;
import mooring.model.sticky.internal.kernel.ParticleStore;
import mooring.work.Seed;
import org.apache.commons.math3.util.FastMath;

/**
 * The Rao-Blackwellised particle filter at known parameters, a quarter at a time: particles carry
 * the four walks, and a Kalman filter each. A {@link Guide} steers the resampling. The likelihood
 * is unbiased, which needs only that each particle's move has the right law; so particles may share
 * their normals, in opposite pairs.
 */
public final class GuidedFilter {
  private static final double RESAMPLE_BELOW = 0.6;

  /** The share of particles that ignore the guide, which bounds the harm that a bad one can do. */
  private static final double BLIND_SHARE = 0.2;

  /** Even, to keep the pairs together, and unevenly spaced, so that no two particles move alike. */
  private static final int[] SHIFTS = {0, 14, 32, 54};

  private static final KalmanKernel KERNEL = KalmanKernel.fastest();

  private final Coefficients laws;
  private final Row[] rows;
  private final Quadratic[] lookAheads;
  private final ParticleStore swarm;
  private final ParticleWeights weights;
  private final ParticleWeights guided;
  private final RandomStream draws;
  private final double[] work = Block.workspace();
  private final double[] normals = new double[2 * WIDTH];
  private final double[] likelihoods;
  private final double[] increments;
  private final double[] guidedIncrements;
  private double logLikelihood;
  private int period;

  public GuidedFilter(Coefficients laws, Row[] rows, Guide guide, int particles, Seed seed) {
    this.laws = laws;
    this.rows = rows;
    lookAheads = guide.lookAheads(laws);
    swarm = new ParticleStore(particles, Block.FILTER_END);
    weights = new ParticleWeights(particles);
    guided = new ParticleWeights(particles);
    draws = new RandomStream(seed);
    likelihoods = new double[particles];
    increments = new double[particles];
    guidedIncrements = new double[particles];
    Block.setNoise(work, laws);
    start();
  }

  /** Runs to the end; −∞ if no particle can explain some row. */
  public double logLikelihood() {
    try {
      while (period < rows.length) {
        step();
      }
      return logLikelihood;
    } catch (ParticleCollapse collapse) {
      return Double.NEGATIVE_INFINITY;
    }
  }

  /** Takes in the next row. */
  public void step() {
    int[] ancestors = guided.effectiveSize() < RESAMPLE_BELOW * swarm.count() ? resample() : null;
    Row row = rows[period++];
    double[] lookAhead = lookAheads[period].polynomial();
    for (int block = 0; block < swarm.blocks(); block++) {
      if (ancestors == null) {
        swarm.load(block, work);
      } else {
        swarm.load(block, ancestors, work);
        Block.fill(work, Block.LOOK_AHEAD, 0);
      }
      move();
      KERNEL.step(work, row, false);
      finish(block, lookAhead);
    }
    if (ancestors == null) {
      reweigh(likelihoods);
    } else {
      for (int i = 0; i < increments.length; i++) {
        guidedIncrements[i] += increments[i];
        increments[i] += likelihoods[i];
      }
      reweigh(increments);
    }
  }

  public ParticleStore swarm() {
    return swarm;
  }

  /** The filter's weights, given the rows so far. */
  public ParticleWeights weights() {
    return weights;
  }

  /** The same times ψₜ, and so roughly those given all the rows. */
  ParticleWeights guidedWeights() {
    return guided;
  }

  /** One particle's log-likelihood for the latest row alone. */
  double latestLikelihood(int particle) {
    return likelihoods[particle];
  }

  /** Picks by a mixture p of the two weights, and leaves each pick's ln(weight/p) to be added. */
  private int[] resample() {
    double[] blind = weights.normalised();
    double[] chances = guided.normalised();
    for (int i = 0; i < chances.length; i++) {
      chances[i] = BLIND_SHARE * blind[i] + (1 - BLIND_SHARE) * chances[i];
      blind[i] /= chances[i];
    }
    int[] ancestors = Resampling.systematic(chances, chances.length, draws.uniform());
    for (int block = 0; block < swarm.blocks(); block++) {
      for (int i = 0; i < Math.min(WIDTH, ancestors.length - block * WIDTH); i++) {
        work[LOG_LIKELIHOOD + i] = blind[ancestors[block * WIDTH + i]];
      }
      KERNEL.logarithms(work, LOG_LIKELIHOOD);
      swarm.export(block, work, LOG_LIKELIHOOD, increments);
    }
    weights.reset();
    guided.reset();
    return ancestors;
  }

  /** Draws the walks' starts from a mixture of their prior and the guide's proposal. */
  private void start() {
    Coefficients proposal = Guide.startProposal(laws, lookAheads[0]);
    double normalisers = 0;
    for (int drift = 0; drift < Drift.COUNT; drift++) {
      normalisers += logNormaliser(laws, drift) - logNormaliser(proposal, drift);
    }
    double[] lookAhead = lookAheads[0].polynomial();
    for (int block = 0; block < swarm.blocks(); block++) {
      for (int i = 0; i < WIDTH; i++) {
        Coefficients source = draws.uniform() < BLIND_SHARE ? laws : proposal;
        double logRatio = normalisers;
        for (int drift = 0; drift < Drift.COUNT; drift++) {
          double x = draws.within(drift, source.startMean()[drift], source.startSd()[drift]);
          work[line(DRIFT, drift) + i] = x;
          logRatio += logKernel(proposal, drift, x) - logKernel(laws, drift, x);
        }
        work[LOG_LIKELIHOOD + i] =
            -FastMath.log(
                BLIND_SHARE + (1 - BLIND_SHARE) * Exponential.of(Math.min(logRatio, 700)));
      }
      Block.fill(work, Block.LOOK_AHEAD, 0);
      Block.startLinearStates(work);
      finish(block, lookAhead);
    }
    reweigh(likelihoods);
  }

  private static double logKernel(Coefficients law, int drift, double x) {
    double sd = law.startSd()[drift];
    double z = sd == 0 ? 0 : (x - law.startMean()[drift]) / sd;
    return -0.5 * z * z;
  }

  private static double logNormaliser(Coefficients law, int drift) {
    double sd = law.startSd()[drift];
    return sd == 0 ? 0 : FastMath.log(sd * Bounds.mass(drift, law.startMean()[drift], sd));
  }

  /** Each walk reads the block's normals from another place, so one particle's four differ. */
  private void move() {
    for (int i = 0; i < WIDTH; i += 2) {
      normals[i] = draws.normal();
      normals[i + 1] = -normals[i];
    }
    System.arraycopy(normals, 0, normals, WIDTH, WIDTH);
    for (int drift = 0; drift < Drift.COUNT; drift++) {
      double sd = Math.sqrt(laws.stepVariance()[drift]);
      for (int i = sd > 0 ? walk(drift, sd, 0) : WIDTH; i < WIDTH; i = walk(drift, sd, i + 1)) {
        work[line(DRIFT, drift) + i] = draws.within(drift, work[line(DRIFT, drift) + i], sd);
      }
    }
  }

  /** Steps particles up to the first that would leave the bounds, and gives its place. */
  private int walk(int drift, double sd, int first) {
    int state = line(DRIFT, drift);
    int shift = SHIFTS[drift];
    double low = Drift.low(drift);
    double high = Drift.high(drift);
    for (int i = first; i < WIDTH; i++) {
      double moved = work[state + i] + sd * normals[shift + i];
      if (!(moved > low && moved < high)) {
        return i;
      }
      work[state + i] = moved;
    }
    return WIDTH;
  }

  private void finish(int block, double[] lookAhead) {
    swarm.export(block, work, LOG_LIKELIHOOD, likelihoods);
    KERNEL.lookAhead(work, lookAhead);
    swarm.export(block, work, LOG_LIKELIHOOD, guidedIncrements);
    swarm.save(block, work);
  }

  private void reweigh(double[] logFactors) {
    swarm.advance();
    logLikelihood += weights.reweigh(logFactors, period);
    guided.reweigh(guidedIncrements, period);
  }
}
