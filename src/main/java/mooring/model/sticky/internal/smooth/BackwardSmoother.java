package mooring.model.sticky.internal.smooth;

import static mooring.model.sticky.internal.kernel.Block.WIDTH;

import java.util.Arrays;
import mooring.filter.ParticleWeights;
import mooring.filter.Resampling;
import mooring.model.sticky.internal.Bounds;
import mooring.model.sticky.internal.Coefficients;
import mooring.model.sticky.internal.Drift;
import mooring.model.sticky.internal.LinearSystem;
import mooring.model.sticky.internal.RandomStream;
import mooring.model.sticky.internal.Row;
import mooring.model.sticky.internal.guide.Guide;
import mooring.model.sticky.internal.guide.GuidedFilter;
import mooring.model.sticky.internal.kernel.Block;
import mooring.work.Seed;
import mooring.work.Tasks;

/**
 * The Rao-Blackwellised backward simulator of Lindsten, Bunch, Särkkä, Schön and Godsill (2016), at
 * known parameters. It filters forwards and keeps every particle. Going back, it picks among
 * quarter t's particles by their filter weight, the density of the step to the walks already chosen
 * for t + 1, and how well their Kalman state explains the later rows.
 */
public final class BackwardSmoother {
  private static final int FIRST_WALK = Block.DRIFT / WIDTH;
  private static final int LINES = FIRST_WALK + Drift.COUNT;

  private final Coefficients laws;
  private final Row[] rows;
  private final double[][][] history;
  private final double[][] logWeights;

  /** Room for a filter's particles: megabytes, which the next smoother may take over. */
  public record Room(double[][][] history, double[][] logWeights) {
    public Room(int quarters, int particles) {
      this(new double[quarters + 1][LINES][particles], new double[quarters + 1][particles]);
    }
  }

  public BackwardSmoother(Coefficients laws, Row[] rows, Guide guide, Room room, Seed seed) {
    this.laws = laws;
    this.rows = rows;
    history = room.history;
    logWeights = room.logWeights;
    GuidedFilter filter = new GuidedFilter(laws, rows, guide, logWeights[0].length, seed);
    for (int t = 0; t <= rows.length; t++) {
      Tasks.stopIfInterrupted();
      if (t > 0) {
        filter.step();
      }
      for (int line = 0; line < LINES; line++) {
        filter.swarm().copy(line * WIDTH, history[t][line]);
      }
      Arrays.setAll(logWeights[t], i -> Math.log(filter.weights().weight(i)));
    }
  }

  /** One path of the walks given all the data, from t = 0 to T. */
  public double[][] drawWalks(Seed seed) {
    RandomStream draws = new RandomStream(seed);
    double[][] path = new double[rows.length + 1][Drift.COUNT];
    ParticleWeights weights = new ParticleWeights(logWeights[0].length);
    BackwardInformationFilter later = BackwardInformationFilter.none();
    for (int t = rows.length; t >= 0; t--) {
      Tasks.stopIfInterrupted();
      double[] logs = logWeights[t].clone();
      if (t < rows.length) {
        later = later.before(rows[t], path[t + 1], laws);
        later.weigh(history[t], logs);
        for (int drift = 0; drift < Drift.COUNT; drift++) {
          addStepDensities(drift, history[t][FIRST_WALK + drift], path[t + 1][drift], logs);
        }
      }
      weights.reset();
      weights.reweigh(logs, t);
      int chosen = Resampling.draw(weights.normalised(), draws.uniform());
      for (int drift = 0; drift < Drift.COUNT; drift++) {
        path[t][drift] = history[t][FIRST_WALK + drift][chosen];
      }
    }
    return path;
  }

  /** One path of (τ, ε, Fτ, Fε) given the walks and all the data, from t = 0 to T. */
  public double[][] drawLinearStates(double[][] walks, Seed seed) {
    return LinearSystem.along(walks, laws.noiseVariance())
        .simulationSmoother(LinearSystem.observations(rows))
        .draw(seed);
  }

  /** A truncated step's density is the normal's, divided by its mass within the bounds. */
  private void addStepDensities(int drift, double[] from, double to, double[] logs) {
    double sd = Math.sqrt(laws.stepVariance()[drift]);
    for (int i = 0; i < logs.length; i++) {
      if (sd == 0) {
        logs[i] += from[i] == to ? 0 : Double.NEGATIVE_INFINITY;
      } else {
        double z = (to - from[i]) / sd;
        double mass = Drift.isBounded(drift) ? Bounds.tabulatedMass(drift, from[i], sd) : 1;
        logs[i] -= 0.5 * z * z + (mass < 1 ? Math.log(mass) : 0);
      }
    }
  }
}
