package mooring.model.anchored.internal.kernel;

import mooring.model.anchored.Economy;
import mooring.model.anchored.internal.Specification;
import mooring.work.Seed;
import mooring.work.Tasks;

/** The marginalised particle filter, tuned: the likelihood of {@code AnchoredEquations}. */
public final class TunedFilter {
  /** Sees each quarter once it is weighed, before resampling; the arguments are then reused. */
  public interface Watcher {
    void weighed(int quarter, Cloud cloud, CloudWeights weights, SharedKalman kalman);
  }

  public static final Watcher NOBODY = (quarter, cloud, weights, kalman) -> {};
  public static final CloudKernel FASTEST = CloudKernel.fastest();

  private final Specification specification;
  private final CloudKernel kernel;
  private final SharedKalman kalman;
  private final float[] move = new float[CloudKernel.MOVE_SIZE];
  private final int particles;
  private CloudWeights weights;
  private int[] ancestors;
  private Cloud cloud;
  private Cloud spare;

  /**
   * A filter that trains with {@code trainingParticles} and goes on with {@code particles}. The
   * likelihood given the training quarters is a ratio of estimates, whose bias is of order one over
   * the training particles; a small filter removes most of it by training on more.
   */
  public TunedFilter(
      Specification specification, int trainingParticles, int particles, CloudKernel kernel) {
    this.specification = specification;
    this.kernel = kernel;
    this.particles = particles;
    Economy economy = specification.economy();
    kalman = new SharedKalman(economy, specification.series());
    int first = specification.training() > 0 ? Math.max(trainingParticles, particles) : particles;
    cloud = new Cloud(first);
    allocate(first);
    // Rounded down, the band holds the same particles as in double precision.
    float band = (float) economy.anchorBand();
    move[CloudKernel.BAND] = band > economy.anchorBand() ? Math.nextDown(band) : band;
    move[CloudKernel.RESET] = (float) (1 / economy.gain());
    move[CloudKernel.FEEDBACK] = (float) economy.pull();
  }

  /** Filters the rows, once, and returns the log-likelihood of those after the training. */
  public double run(double[][] rows, Seed seed, Watcher watcher) {
    FilterNoise noise = new FilterNoise(rows.length, weights.count(), seed);
    start(noise);
    double total = 0;
    for (int t = 0; t < rows.length; t++) {
      double step = step(t, rows[t], noise, watcher);
      total += t < specification.training() ? 0 : step;
    }
    return total;
  }

  private void allocate(int count) {
    weights = new CloudWeights(count, kernel);
    ancestors = new int[count];
    spare = new Cloud(count);
  }

  /** Draws the first particles. */
  public Cloud start(FilterNoise noise) {
    // Converting i to a double would make each particle wait for the one before, on x86.
    double particle = 0;
    for (int i = 0; i < weights.count(); i++, particle++) {
      cloud.belief[i] =
          (float) (Math.sqrt(Specification.START_VARIANCE) * noise.startNormal(particle));
      cloud.memory[i] = (float) specification.startMemory(noise.startUniform(particle));
    }
    return cloud;
  }

  /** Takes in one quarter, moves on, and gives its log density. */
  public double step(int t, double[] row, FilterNoise noise, Watcher watcher) {
    Tasks.stopIfInterrupted();
    double step = kalman.update(row) ? weights.reweigh(cloud, kalman, t + 1) : 0;
    watcher.weighed(t, cloud, weights, kalman);
    if (t + 1 == specification.training() && weights.count() > particles) {
      shrink(noise.resamplingUniform(t));
    } else if (weights.effectiveSize() < Specification.RESAMPLE_BELOW * weights.count()) {
      weights.resample(noise.resamplingUniform(t), ancestors);
      Cloud old = cloud;
      cloud = spare;
      spare = old;
      cloud.copyFrom(old, ancestors);
    }
    composeMove();
    kernel.move(cloud, move, noise.normals, noise.offset(t + 1), spare);
    kalman.predict();
    return step;
  }

  /** The k that each particle will have next quarter. */
  public float[] nextMemories(Cloud weighed) {
    float[] next = new float[weighed.memory.length];
    CloudKernel.age(weighed, move, next);
    return next;
  }

  private void shrink(double uniform) {
    int[] survivors = new int[particles];
    weights.resample(uniform, survivors);
    Cloud trained = cloud;
    cloud = new Cloud(particles);
    cloud.copyFrom(trained, survivors);
    allocate(particles);
  }

  /** Chains the Kalman update, the draw of η = mean + s·z, and the transition into one map. */
  private void composeMove() {
    Economy economy = specification.economy();
    double sd = Math.sqrt(kalman.etaEta);
    for (int j = 0; j < 5; j++) {
      double cost = j < 4 ? kalman.means[4 + j] : kalman.etaCost / sd;
      double pi = j < 4 ? kalman.means[8 + j] : kalman.etaPi / sd;
      double surprise = j < 4 ? kalman.means[j] : sd;
      move[j] = (float) (j == 1 ? surprise - economy.correction() : surprise);
      move[5 + j] = (float) (economy.persistence() * cost);
      move[10 + j] = (float) (economy.indexation() * pi + economy.persistence() * cost);
    }
  }
}
