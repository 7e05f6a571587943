package mooring.model.anchored.internal.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mooring.filter.ParticleWeights;
import mooring.filter.Resampling;
import mooring.filter.internal.Exponential;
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

  private final Economy economy;
  private final List<Filtered> quarters = new ArrayList<>();
  private final SimpleMatrix sight;
  private final double persistentShare;
  private final double noiseVariance;

  /** One quarter's weighted particles with their means of ξ, and the matrices that they share. */
  private record Filtered(
      double[] weights,
      double[] memory,
      double[] belief,
      double[][] means,
      double[] root,
      SimpleMatrix precision,
      SimpleMatrix gain) {}

  BackwardSmoother(Specification specification, double[][] rows, int particles, Seed seed) {
    economy = specification.economy();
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
    double band = economy.anchorBand();
    double reset = 1 / economy.gain();
    double[] weights = new double[now.weights.length];
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < weights.length; i++) {
      double memory = Math.abs(now.belief[i]) <= band ? now.memory[i] + 1 : reset;
      double a = u[0] + onBelief * now.belief[i] - now.means[0][i];
      double c = u[2] - economy.persistence() * now.means[1][i];
      double b =
          u[1] - economy.persistence() * now.means[1][i] - economy.indexation() * now.means[2][i];
      double distance =
          a * (q[0] * a + 2 * (q[1] * b + q[2] * c)) + b * (q[4] * b + 2 * q[5] * c) + q[8] * c * c;
      weights[i] =
          memory == next.memory() && now.weights[i] > 0 ? distance : Double.POSITIVE_INFINITY;
      least = weights[i] < least ? weights[i] : least;
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] =
          weights[i] > least + 1400 ? 0 : now.weights[i] * Exponential.of((least - weights[i]) / 2);
    }
    return weights;
  }

  private void remember(Cloud cloud, ParticleWeights weights, SharedKalman kalman) {
    int count = weights.count();
    double[][] means = new double[3][count];
    double[] m = kalman.means;
    for (int row = 0; row < 3; row++) {
      for (int i = 0; i < count; i++) {
        means[row][i] =
            m[4 * row]
                + m[4 * row + 1] * cloud.belief[i]
                + m[4 * row + 2] * cloud.cost[i]
                + m[4 * row + 3] * cloud.inflation[i];
      }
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
            weights.normalised(),
            Arrays.copyOf(cloud.memory, count),
            Arrays.copyOf(cloud.belief, count),
            means,
            kalman.covarianceRoot(),
            precision,
            covariance.mult(sight.transpose()).mult(precision)));
  }
}
