package mooring.model.anchored.internal.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mooring.model.anchored.Economy;
import mooring.model.anchored.History;
import mooring.model.anchored.State;
import mooring.model.anchored.internal.ForecastLoadings;
import mooring.model.anchored.internal.Specification;
import mooring.model.anchored.internal.kernel.Cloud;
import mooring.model.anchored.internal.kernel.CloudWeights;
import mooring.model.anchored.internal.kernel.SharedKalman;
import mooring.model.anchored.internal.kernel.TunedFilter;
import mooring.work.Seed;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/** One filter run, kept as what could be known in each quarter from the data up to then. */
public final class FilteredDraws {
  /** The states drawn from the particles in each quarter. */
  public static final int DRAWS = 10;

  public final Economy economy;

  /** By quarter, the filtered probability that π̄ is outside the band. */
  public final double[] unanchored;

  /** By quarter, draws of the forecast for years 6 to 10, in annual percent. */
  public final double[][] expectations;

  /** By quarter, the mean gain of the drawn particles. */
  public final double[] gain;

  /** Draws of the last quarter's state. */
  public final List<State> today = new ArrayList<>();

  private final ForecastLoadings longRun;
  private final UniformRandomProvider uniforms;
  private final ContinuousSampler normals;

  public FilteredDraws(Specification specification, double[][] rows, int particles, Seed seed) {
    economy = specification.economy();
    longRun = ForecastLoadings.of(economy, 21, 40);
    unanchored = new double[rows.length];
    gain = new double[rows.length];
    expectations = new double[rows.length][DRAWS];
    uniforms = seed.child("draws").uniforms();
    normals = seed.child("draws").normals();
    new TunedFilter(specification, particles, particles, TunedFilter.FASTEST)
        .run(rows, seed, this::record);
  }

  /** Ten draws of each quarter's state. A history's quarters are unrelated to one another. */
  public static List<History> states(
      Specification specification, double[][] rows, int particles, Seed seed) {
    UniformRandomProvider uniforms = seed.child("draws").uniforms();
    ContinuousSampler normals = seed.child("draws").normals();
    State[][] states = new State[DRAWS][rows.length];
    new TunedFilter(specification, particles, particles, TunedFilter.FASTEST)
        .run(
            rows,
            seed,
            (t, cloud, weights, kalman) -> {
              int[] chosen = new int[DRAWS];
              weights.choose(uniforms.nextDouble(), chosen);
              double[] root = kalman.covarianceRoot();
              for (int j = 0; j < DRAWS; j++) {
                states[j][t] = around(mean(cloud, chosen[j], kalman.means), root, normals);
              }
            });
    return Arrays.stream(states)
        .map(drawn -> new History(specification.economy(), List.of(drawn)))
        .toList();
  }

  private void record(int t, Cloud cloud, CloudWeights weighed, SharedKalman kalman) {
    double[] weights = weighed.normalised();
    double band = economy.anchorBand();
    double outside = 0;
    for (int i = 0; i < weights.length; i++) {
      outside += Math.abs(cloud.belief[i]) <= band ? 0 : weights[i];
    }
    unanchored[t] = Math.min(1, outside);
    double onCost = longRun.onCost();
    double onPi = longRun.onInflation();
    double variance =
        onCost * (onCost * kalman.costCost + 2 * onPi * kalman.costPi) + onPi * onPi * kalman.piPi;
    int[] chosen = new int[DRAWS];
    weighed.choose(uniforms.nextDouble(), chosen);
    for (int j = 0; j < DRAWS; j++) {
      State mean = mean(cloud, chosen[j], kalman.means);
      double noise = Math.sqrt(Math.max(0, variance)) * normals.sample();
      expectations[t][j] = economy.annual(longRun.from(mean) + noise);
      gain[t] += mean.gain() / DRAWS;
      if (t == unanchored.length - 1) {
        today.add(around(mean, kalman.covarianceRoot(), normals));
      }
    }
  }

  static State mean(Cloud cloud, int i, double[] m) {
    double belief = cloud.belief[i];
    double cost = cloud.cost[i];
    double pi = cloud.inflation[i];
    return new State(
        cloud.memory[i],
        belief,
        m[0] + m[1] * belief + m[2] * cost + m[3] * pi,
        m[4] + m[5] * belief + m[6] * cost + m[7] * pi,
        m[8] + m[9] * belief + m[10] * cost + m[11] * pi);
  }

  /** A draw of ξ = (η, φ, π) around a mean, given a lower-triangular root of its covariance. */
  static State around(State mean, double[] root, ContinuousSampler normals) {
    double a = normals.sample();
    double b = normals.sample();
    double c = normals.sample();
    return new State(
        mean.memory(),
        mean.belief(),
        mean.surprise() + root[0] * a,
        mean.cost() + root[1] * a + root[2] * b,
        mean.inflation() + root[3] * a + root[4] * b + root[5] * c);
  }
}
