package mooring.model.sticky.internal.kernel;

import static mooring.model.sticky.internal.kernel.Block.WIDTH;

import mooring.filter.ParticleWeights;
import mooring.filter.Resampling;
import mooring.model.sticky.StickyState;
import mooring.model.sticky.internal.Drift;
import mooring.model.sticky.internal.RandomStream;
import mooring.work.Seed;

/** Keeps a few equally weighted draws of the states from each quarter of a running filter. */
public final class StateRecorder {
  /** By draw, quarter and {@link StickyState}. */
  public final double[][][] draws;

  private final RandomStream random;
  private final double[] work = Block.workspace();
  private final StateDraw stateDraw = new StateDraw(false);

  public StateRecorder(int blocks, int periods, Seed seed) {
    draws = new double[blocks * WIDTH][periods][];
    random = new RandomStream(seed);
  }

  /** The states in the order of {@link StickyState}. */
  public static double[] states(double[] linear, double[] walks) {
    return new double[] {
      linear[0],
      linear[1],
      linear[2],
      linear[3],
      Math.sqrt(KalmanKernel.variance(walks[Drift.TREND_VOLATILITY])),
      Math.sqrt(KalmanKernel.variance(walks[Drift.GAP_VOLATILITY])),
      walks[Drift.PERSISTENCE],
      walks[Drift.STICKINESS]
    };
  }

  /** Records one quarter, and returns the particles that it drew. */
  public int[] record(int period, ParticleStore swarm, ParticleWeights weights) {
    if (draws.length == 0) {
      return new int[0];
    }
    int[] chosen = Resampling.systematic(weights.normalised(), draws.length, random.uniform());
    double[] linear = new double[Block.STATES];
    double[] walks = new double[Drift.COUNT];
    for (int block = 0; block < draws.length / WIDTH; block++) {
      swarm.load(block, chosen, work);
      double[][] drawn = stateDraw.from(work, random);
      for (int i = 0; i < WIDTH; i++) {
        for (int j = 0; j < linear.length; j++) {
          linear[j] = drawn[j][i];
          walks[j] = work[Block.line(Block.DRIFT, j) + i];
        }
        draws[block * WIDTH + i][period] = states(linear, walks);
      }
    }
    return chosen;
  }
}
