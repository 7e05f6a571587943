package mooring.model.anchored.internal.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.Economy;
import mooring.model.anchored.History;
import mooring.model.anchored.State;
import mooring.model.anchored.internal.Specification;
import mooring.model.anchored.internal.kernel.Cloud;
import mooring.model.anchored.internal.kernel.CloudWeights;
import mooring.model.anchored.internal.kernel.SharedKalman;
import mooring.model.anchored.internal.kernel.TunedFilter;
import mooring.work.Effort;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * Joint backward simulation (the paper's appendix D). Next quarter's state tells three things about
 * ξ = (η, φ, π), which the Kalman filter takes in like any data:
 *
 * <pre>
 * η       = k'(π̄' − π̄) + (1−γ)(1−Γ) π̄     exactly
 * ρφ + γπ = π' − (1−γ)Γ π̄' − η'            exactly
 * ρφ      = φ' − E[ε' | η']                with the variance of ε' given η'
 * </pre>
 *
 * A particle is chosen by its weight times their density, among those whose k leads to k'; then ξ
 * is drawn given them.
 */
public final class BackwardSmoother {
  public static final int PATHS_PER_DRAW = 4;

  /** The variance of what is known exactly: above the particles' rounding, and never zero. */
  private static final double RIDGE = 1e-10;

  private final Economy economy;
  private final List<Filtered> quarters = new ArrayList<>();
  private final CloudWeights weights;

  /** One quarter's weighted particles, the k that each leads to, and what they share. */
  private record Filtered(Cloud cloud, float[] weights, float[] nextMemory, SharedKalman kalman) {}

  BackwardSmoother(Specification specification, double[][] rows, int particles, Seed seed) {
    economy = specification.economy();
    weights = new CloudWeights(particles, TunedFilter.FASTEST);
    TunedFilter filter = new TunedFilter(specification, particles, particles, TunedFilter.FASTEST);
    filter.run(
        rows,
        seed,
        (t, cloud, weighed, kalman) ->
            quarters.add(
                new Filtered(
                    cloud.copy(), weighed.kept(), filter.nextMemories(cloud), kalman.copy())));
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
    int[] chosen = new int[1];
    for (int t = states.length - 1; t >= 0; t--) {
      Filtered now = quarters.get(t);
      SharedKalman kalman = now.kalman.copy();
      if (t == states.length - 1) {
        weights.recall(now.weights, new float[now.weights.length], 0);
      } else {
        weights.recall(now.weights, now.nextMemory, (float) states[t + 1].memory());
        lookAhead(kalman, states[t + 1]);
      }
      weights.reweigh(now.cloud, kalman, t + 1);
      weights.choose(uniforms.nextDouble(), chosen);
      State mean = FilteredDraws.mean(now.cloud, chosen[0], kalman.means);
      states[t] = FilteredDraws.around(mean, kalman.covarianceRoot(), normals);
    }
    return replayed(states);
  }

  private void lookAhead(SharedKalman kalman, State next) {
    double rho = economy.persistence();
    double persistent = economy.sdPersistent() * economy.sdPersistent();
    double share = persistent / (persistent + economy.sdTransitory() * economy.sdTransitory());
    double lags = next.inflation() - economy.pull() * next.belief() - next.surprise();
    double k = next.memory();
    kalman.observe(k * next.belief(), k - economy.correction(), 1, 0, 0, RIDGE);
    kalman.observe(lags, 0, 0, rho, economy.indexation(), RIDGE);
    kalman.observe(next.cost() - share * next.surprise(), 0, 0, rho, 0, persistent * (1 - share));
  }

  /** The same beliefs and costs, with k, η and π set so that the laws hold in double precision. */
  private History replayed(State[] drawn) {
    State[] states = new State[drawn.length];
    for (int t = 0; t < drawn.length; t++) {
      State now = drawn[t];
      double memory =
          t == 0 ? now.memory() : economy.nextMemory(drawn[t - 1].belief(), states[t - 1].memory());
      double surprise =
          t == drawn.length - 1
              ? now.surprise()
              : economy.nextMemory(now.belief(), memory) * (drawn[t + 1].belief() - now.belief())
                  + economy.correction() * now.belief();
      double inflation =
          t == 0
              ? now.inflation()
              : economy.pull() * now.belief()
                  + economy.indexation() * states[t - 1].inflation()
                  + economy.persistence() * drawn[t - 1].cost()
                  + surprise;
      states[t] = new State(memory, now.belief(), surprise, now.cost(), inflation);
    }
    return new History(economy, Arrays.asList(states));
  }
}
