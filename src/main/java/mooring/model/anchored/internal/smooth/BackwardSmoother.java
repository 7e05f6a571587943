package mooring.model.anchored.internal.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mooring.filter.ParticleWeights;
import mooring.filter.Resampling;
import mooring.filter.internal.WeightKernel;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.Economy;
import mooring.model.anchored.History;
import mooring.model.anchored.State;
import mooring.model.anchored.internal.Specification;
import mooring.model.anchored.internal.kernel.Cloud;
import mooring.model.anchored.internal.kernel.SharedKalman;
import mooring.model.anchored.internal.kernel.TunedFilter;
import mooring.work.Effort;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.ejml.simple.SimpleMatrix;

/**
 * Joint backward simulation (the paper's appendix D). Next quarter's state tells three things about
 * ξ = (η, φ, π), which together are u = Cξ + noise:
 *
 * <pre>
 * η       = k'(π̄' − π̄) + (1−γ)(1−Γ) π̄     exactly
 * ρφ + γπ = π' − (1−γ)Γ π̄' − η'            exactly
 * ρφ      = φ' − E[ε' | η']                with the variance of ε' given η'
 * </pre>
 *
 * A particle is chosen by its weight times the density of u, among those whose k leads to k'; then
 * ξ is drawn given u.
 */
public final class BackwardSmoother {
  public static final int PATHS_PER_DRAW = 4;

  /** Keeps u's covariance invertible when ρ or γ is held at zero. */
  private static final double RIDGE = 1e-18;

  /** Times the least difference between two values of k, this still leaves no weight. */
  private static final double RULED_OUT = 1e200;

  private static final WeightKernel KERNEL = WeightKernel.fastest();

  private final Economy economy;
  private final List<Filtered> quarters = new ArrayList<>();
  private final SimpleMatrix sight;
  private final double persistentShare;
  private final double noiseVariance;
  private final double[] penalties;
  private final double[] logs;
  private final double[] levels;

  /** One quarter's weighted particles with their means of ξ, and the matrices that they share. */
  private record Filtered(
      double[] weights,
      double[] memory,
      double[] nextMemory,
      double[] belief,
      double[][] means,
      double[] root,
      SimpleMatrix precision,
      SimpleMatrix gain) {}

  BackwardSmoother(Specification specification, double[][] rows, int particles, Seed seed) {
    economy = specification.economy();
    penalties = new double[particles];
    logs = new double[particles];
    levels = new double[particles];
    double rho = economy.persistence();
    sight =
        new SimpleMatrix(new double[][] {{1, 0, 0}, {0, rho, economy.indexation()}, {0, rho, 0}});
    double persistent = Math.pow(economy.sdPersistent(), 2);
    persistentShare = persistent / (persistent + Math.pow(economy.sdTransitory(), 2));
    noiseVariance = persistent * (1 - persistentShare);
    new TunedFilter(specification, particles, particles, TunedFilter.FASTEST)
        .run(rows, seed, (t, cloud, weights, kalman) -> remember(cloud, weights, kalman));
  }

  /** The posterior draws that a US fit is smoothed at. */
  public static int draws(Effort effort) {
    return effort.choose(100, 250, 1000);
  }

  public static int particles(Effort effort) {
    return effort.choose(600, 1000, Anchored.PAPER_PARTICLES);
  }

  /** For each specification, one filter run and {@code each} histories drawn from it. */
  public static List<History> paths(
      List<Specification> specifications,
      double[][] rows,
      int particles,
      int each,
      Settings settings) {
    Seed root = settings.seed().child("smoother");
    return Tasks.map(
            settings,
            "Smoothing",
            specifications.size(),
            i -> {
              Seed seed = root.child(i);
              BackwardSmoother smoother =
                  new BackwardSmoother(specifications.get(i), rows, particles, seed);
              List<History> drawn = new ArrayList<>();
              for (int j = 0; j < each; j++) {
                drawn.add(smoother.draw(seed.child(j)));
              }
              return drawn;
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  public History draw(Seed seed) {
    UniformRandomProvider uniforms = seed.uniforms();
    ContinuousSampler normals = seed.normals();
    State[] states = new State[quarters.size()];
    for (int t = states.length - 1; t >= 0; t--) {
      Filtered now = quarters.get(t);
      boolean last = t == states.length - 1;
      double[] weights = last ? now.weights : backwardWeights(now, states[t + 1]);
      int i = Resampling.draw(weights, uniforms.nextDouble());
      State mean =
          new State(
              now.memory[i], now.belief[i], now.means[0][i], now.means[1][i], now.means[2][i]);
      State drawn = FilteredDraws.around(mean, now.root, normals);
      SimpleMatrix linear =
          new SimpleMatrix(new double[] {drawn.surprise(), drawn.cost(), drawn.inflation()});
      if (!last) {
        // Correcting an unconditional draw by the gain gives a conditional one.
        double[] u = evidence(states[t + 1]);
        u[0] += (economy.correction() - states[t + 1].memory()) * now.belief[i];
        u[2] += Math.sqrt(noiseVariance) * normals.sample();
        linear = linear.plus(now.gain.mult(new SimpleMatrix(u).minus(sight.mult(linear))));
      }
      states[t] =
          new State(now.memory[i], now.belief[i], linear.get(0), linear.get(1), linear.get(2));
    }
    return new History(economy, Arrays.asList(states));
  }

  /** u, less its part in this quarter's π̄. */
  private double[] evidence(State next) {
    double pull = economy.pull();
    return new double[] {
      next.memory() * next.belief(),
      next.inflation() - pull * next.belief() - next.surprise(),
      next.cost() - persistentShare * next.surprise()
    };
  }

  private double[] backwardWeights(Filtered now, State next) {
    double[] u = evidence(next);
    double[] q = now.precision.getDDRM().getData();
    double onBelief = economy.correction() - next.memory();
    double rho = economy.persistence();
    double gamma = economy.indexation();
    double aa = -q[0] / 2, ab = -q[1], ac = -q[2], bb = -q[4] / 2, bc = -q[5], cc = -q[8] / 2;
    double u0 = u[0], u1 = u[1], u2 = u[2];
    double[] surprises = now.means[0], costs = now.means[1], inflations = now.means[2];
    double memory = next.memory();
    // Short loops without branches, which the compiler vectorises.
    for (int i = 0; i < logs.length; i++) {
      double a = u0 + onBelief * now.belief[i] - surprises[i];
      levels[i] = u1 - rho * costs[i] - gamma * inflations[i];
      logs[i] = a * (aa * a + ab * levels[i] + ac * (u2 - rho * costs[i]));
    }
    for (int i = 0; i < logs.length; i++) {
      double c = u2 - rho * costs[i];
      logs[i] += levels[i] * (bb * levels[i] + bc * c) + cc * c * c;
    }
    for (int i = 0; i < logs.length; i++) {
      penalties[i] = -RULED_OUT * Math.abs(now.nextMemory[i] - memory);
    }
    KERNEL.reweigh(logs, penalties, levels, new double[2]);
    for (int i = 0; i < levels.length; i++) {
      levels[i] *= now.weights[i];
    }
    return levels;
  }

  private void remember(Cloud cloud, ParticleWeights weights, SharedKalman kalman) {
    int count = weights.count();
    double[][] means = new double[3][count];
    double[] m = kalman.means;
    for (int row = 0; row < 3; row++) {
      double m0 = m[4 * row], m1 = m[4 * row + 1], m2 = m[4 * row + 2], m3 = m[4 * row + 3];
      double[] mean = means[row];
      for (int i = 0; i < count; i++) {
        mean[i] = m0 + m1 * cloud.belief[i] + m2 * cloud.cost[i] + m3 * cloud.inflation[i];
      }
    }
    // A particle without weight leads nowhere.
    double[] chances = weights.normalised();
    double[] nextMemory = new double[count];
    double band = economy.anchorBand();
    double reset = 1 / economy.gain();
    for (int i = 0; i < count; i++) {
      double memory = Math.abs(cloud.belief[i]) <= band ? cloud.memory[i] + 1 : reset;
      nextMemory[i] = chances[i] > 0 ? memory : 0;
    }
    SimpleMatrix covariance = kalman.covariance();
    SimpleMatrix precision =
        sight
            .mult(covariance)
            .mult(sight.transpose())
            .plus(SimpleMatrix.diag(RIDGE, RIDGE, RIDGE + noiseVariance))
            .invert();
    quarters.add(
        new Filtered(
            chances,
            Arrays.copyOf(cloud.memory, count),
            nextMemory,
            Arrays.copyOf(cloud.belief, count),
            means,
            kalman.covarianceRoot(),
            precision,
            covariance.mult(sight.transpose()).mult(precision)));
  }
}
