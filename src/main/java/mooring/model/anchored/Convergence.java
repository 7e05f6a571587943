package mooring.model.anchored;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.Fit;
import mooring.data.Simulated;
import mooring.model.anchored.internal.Specification;
import mooring.model.anchored.internal.experiment.BlockSimulation;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * Do firms learn the target? Statistics of many long simulations, period by period (the paper's
 * section 6). Each starts at the constant gain, from a belief drawn as the filter draws it: π̄ ~
 * N(0, 0.1). Beliefs depend on the shocks only through η, so nothing else is simulated. Immutable.
 */
public final class Convergence {
  /** A belief further than this from the target, in quarterly percent, counts as far. */
  private static final double FAR = 0.05;

  static final int BLOCK = 128;
  private static final int PAPER_PERIODS = 10_000;
  private static final int MOST_PERIODS = 100_000;

  private final int paths;
  private final Sums sums;
  private final boolean simulatedData;

  /** Sums over paths, by period. */
  private record Sums(double[] constant, double[] far, double[] squares, double[] products) {
    Sums(int periods) {
      this(new double[periods], new double[periods], new double[periods], new double[periods]);
    }

    void add(Sums other) {
      for (int t = 0; t < constant.length; t++) {
        constant[t] += other.constant[t];
        far[t] += other.far[t];
        squares[t] += other.squares[t];
        products[t] += other.products[t];
      }
    }
  }

  private Convergence(int paths, Sums sums, boolean simulatedData) {
    this.paths = paths;
    this.sums = sums;
    this.simulatedData = simulatedData;
  }

  /** Figure 4's experiment at draws from a posterior; 50,000 paths at the paper's effort. */
  public static Convergence of(Fit fit, Settings settings) {
    Anchored model = Anchored.of(fit);
    Convergence all =
        simulate(
            fit.sample(1000).stream().map(model::economy).toList(),
            settings.effort().choose(4000, 20_000, 50_000),
            PAPER_PERIODS,
            settings);
    return new Convergence(all.paths, all.sums, fit.simulated());
  }

  /**
   * Simulates the economies in turn. A threshold of 0 gives a constant gain throughout, and an
   * infinite one least squares.
   */
  public static Convergence simulate(
      List<Economy> economies, int paths, int periods, Settings settings) {
    if (economies.isEmpty() || periods < 1 || periods > MOST_PERIODS) {
      throw new InputException(
          "a simulation needs an economy and 1 to " + MOST_PERIODS + " periods, not " + periods);
    }
    double longestReset = 1 / economies.stream().mapToDouble(Economy::gain).min().orElseThrow();
    Sums total = new Sums(periods);
    BlockSimulation.fold(
        settings.withSeed(settings.seed().child("convergence")),
        "Simulating",
        paths,
        BLOCK,
        (first, count, seed) ->
            block(
                IntStream.range(first, first + count)
                    .mapToObj(i -> economies.get(i % economies.size()))
                    .toList(),
                periods,
                longestReset,
                seed),
        total::add);
    return new Convergence(paths, total, false);
  }

  /** The number of simulated paths. */
  public int paths() {
    return paths;
  }

  /**
   * A row for each {@code period} from 1: the share of paths whose gain is at least the least
   * constant gain among the economies, {@code constant_gain}; the share whose belief is {@code
   * far}, over 0.05, from the target; the belief's {@code root_mean_square}, in quarterly percent;
   * and its {@code autoregression} on the period before, across paths.
   */
  public Table table() {
    int periods = sums.far.length;
    Table table =
        Table.create(
            "Simulated convergence",
            DoubleColumn.create("period", IntStream.rangeClosed(1, periods).asDoubleStream()),
            DoubleColumn.create("constant_gain", Arrays.stream(sums.constant).map(n -> n / paths)),
            DoubleColumn.create("far", Arrays.stream(sums.far).map(n -> n / paths)),
            DoubleColumn.create(
                "root_mean_square", Arrays.stream(sums.squares).map(sum -> Math.sqrt(sum / paths))),
            DoubleColumn.create(
                "autoregression",
                IntStream.range(0, periods)
                    .mapToDouble(
                        t -> t == 0 ? Double.NaN : sums.products[t - 1] / sums.squares[t - 1])));
    return simulatedData ? Simulated.mark(table) : table;
  }

  @Override
  public String toString() {
    return paths + " simulated paths of " + sums.far.length + " periods";
  }

  /** The paths advance side by side, so that no division waits for the one before. */
  private static Sums block(List<Economy> economies, int periods, double longestReset, Seed seed) {
    ContinuousSampler normals = seed.normals();
    double[] correction = economies.stream().mapToDouble(Economy::correction).toArray();
    double[] sd = economies.stream().mapToDouble(Economy::surpriseSd).toArray();
    double[] reset = economies.stream().mapToDouble(economy -> 1 / economy.gain()).toArray();
    double[] tolerance =
        economies.stream().mapToDouble(e -> e.threshold() * e.shockScale()).toArray();
    double[] memories = reset.clone();
    double[] beliefs = new double[reset.length];
    Arrays.setAll(beliefs, i -> Math.sqrt(Specification.START_VARIANCE) * normals.sample());
    Sums sums = new Sums(periods);
    for (int t = 0; t < periods; t++) {
      Tasks.stopIfInterrupted();
      int constant = 0;
      int far = 0;
      double squares = 0;
      double products = 0;
      for (int i = 0; i < beliefs.length; i++) {
        double belief = beliefs[i];
        constant += memories[i] <= longestReset ? 1 : 0;
        far += Math.abs(belief) > FAR ? 1 : 0;
        double bias = -correction[i] * belief;
        memories[i] = Math.abs(bias) <= tolerance[i] ? memories[i] + 1 : reset[i];
        beliefs[i] = belief + (bias + sd[i] * normals.sample()) / memories[i];
        squares += belief * belief;
        products += belief * beliefs[i];
      }
      sums.constant[t] = constant;
      sums.far[t] = far;
      sums.squares[t] = squares;
      sums.products[t] = products;
    }
    return sums;
  }
}
