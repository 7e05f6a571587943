package mooring.model.anchored;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mooring.model.anchored.internal.Specification;
import mooring.model.anchored.internal.experiment.BlockSimulation;
import mooring.model.anchored.internal.experiment.DeviatingFirms;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * Would one firm forecast better with another gain and threshold than everyone else's (the paper's
 * section 6)? Every pair on a grid is tried on the same simulated histories, so that differences of
 * a hundredth of a percent in the mean squared error show. A history starts with one belief for
 * all, π̄ ~ N(0, 0.1), and each firm at its own constant gain. Immutable.
 */
public final class Optimality {
  /** The length of a history, as in the paper. */
  public static final int PERIODS = 264;

  static final int BLOCK = 50;
  private static final int GRID = 21;
  private static final int MOST_CELLS = 40_000;

  private final Economy economy;
  private final double[] gains;
  private final double[] thresholds;
  private final int replications;
  private final Sums sums;

  /**
   * One pair on the grid.
   *
   * @param gain ḡ'
   * @param threshold θ̄'
   * @param ratio its mean squared forecast error over that of the economy's own pair
   * @param error the ratio's Monte Carlo standard error; NaN with 50 replications or fewer
   */
  public record Choice(double gain, double threshold, double ratio, double error) {}

  /** Over blocks: sums of squared errors, and what their ratio's error needs. Own pair last. */
  private static final class Sums {
    final double[] excess;
    final double[] excessSquared;
    final double[] excessByOwn;
    double own;
    double ownSquared;
    int blocks;

    Sums(int cells) {
      excess = new double[cells];
      excessSquared = new double[cells];
      excessByOwn = new double[cells];
    }

    void add(double[] block) {
      double base = block[excess.length];
      for (int i = 0; i < excess.length; i++) {
        double gap = block[i] - base;
        excess[i] += gap;
        excessSquared[i] += gap * gap;
        excessByOwn[i] += gap * base;
      }
      own += base;
      ownSquared += base * base;
      blocks++;
    }

    /** The delta method for a ratio of sums, with blocks as the independent units. */
    double error(int i) {
      double share = excess[i] / own;
      double residuals = excessSquared[i] - share * (2 * excessByOwn[i] - share * ownSquared);
      return blocks < 2
          ? Double.NaN
          : Math.sqrt(Math.max(0, residuals) * blocks / (blocks - 1)) / own;
    }
  }

  private Optimality(
      Economy economy, double[] gains, double[] thresholds, int replications, Sums sums) {
    this.economy = economy;
    this.gains = gains.clone();
    this.thresholds = thresholds.clone();
    this.replications = replications;
    this.sums = sums;
  }

  /**
   * Figure 5's experiment: 21 gains from 0.001 to 0.3 by 21 thresholds from 0.001 to 0.1, with
   * 200,000 replications at the paper's effort.
   */
  public static Optimality of(Economy economy, Settings settings) {
    return simulate(
        economy,
        evenly(0.001, 0.3),
        evenly(0.001, 0.1),
        settings.effort().choose(4000, 40_000, 200_000),
        settings);
  }

  /** The experiment on any grid. */
  public static Optimality simulate(
      Economy economy, double[] gains, double[] thresholds, int replications, Settings settings) {
    long size = (long) gains.length * thresholds.length;
    if (size < 1 || size > MOST_CELLS) {
      throw new InputException("the grid needs 1 to " + MOST_CELLS + " cells, not " + size);
    }
    Arrays.stream(gains).forEach(gain -> Economy.check("gain", gain));
    Arrays.stream(thresholds).forEach(threshold -> Economy.check("threshold", threshold));
    int cells = (int) size;
    double scale = economy.shockScale();
    double[] tolerances = new double[cells + 1];
    double[] resets = new double[cells + 1];
    Arrays.setAll(
        tolerances, i -> scale * (i < cells ? thresholds[i / gains.length] : economy.threshold()));
    Arrays.setAll(resets, i -> 1 / (i < cells ? gains[i % gains.length] : economy.gain()));
    Sums sums = new Sums(cells);
    BlockSimulation.fold(
        settings.withSeed(settings.seed().child("optimality")),
        "Simulating",
        replications,
        BLOCK,
        (first, count, seed) -> {
          DeviatingFirms firms =
              DeviatingFirms.fastest(tolerances, resets, 1 - economy.indexation());
          return block(economy, firms, cells, count, seed);
        },
        sums::add);
    return new Optimality(economy, gains, thresholds, replications, sums);
  }

  /** The economy in which the firm lives. */
  public Economy economy() {
    return economy;
  }

  /** The gains tried. */
  public double[] gains() {
    return gains.clone();
  }

  /** The thresholds tried. */
  public double[] thresholds() {
    return thresholds.clone();
  }

  /** The number of simulated histories. */
  public int replications() {
    return replications;
  }

  /** Each pair's {@link Choice#ratio}, a row for each threshold and a column for each gain. */
  public double[][] ratios() {
    return grid(i -> choice(i).ratio);
  }

  /** The Monte Carlo standard errors of {@link #ratios}. */
  public double[][] errors() {
    return grid(sums::error);
  }

  /** The pair with the least mean squared error. */
  public Choice best() {
    int best = 0;
    for (int i = 1; i < sums.excess.length; i++) {
      best = sums.excess[i] < sums.excess[best] ? i : best;
    }
    return choice(best);
  }

  @Override
  public String toString() {
    Choice best = best();
    return String.format(
        Locale.ROOT,
        "best of %d pairs in %d simulations: gain %.3f, threshold %.3f, error ratio %.5f ± %.5f",
        sums.excess.length,
        replications,
        best.gain,
        best.threshold,
        best.ratio,
        best.error);
  }

  /** The firm at index {@code own} has the economy's pair, so its belief is everyone's. */
  static double[] block(Economy economy, DeviatingFirms firms, int own, int count, Seed seed) {
    ContinuousSampler normals = seed.normals();
    double pull = economy.pull();
    double sd = economy.surpriseSd();
    for (int replication = 0; replication < count; replication++) {
      Tasks.stopIfInterrupted();
      firms.begin(Math.sqrt(Specification.START_VARIANCE) * normals.sample());
      for (int t = 0; t < PERIODS; t++) {
        firms.step(pull * firms.beliefs[own], sd * normals.sample());
      }
    }
    return firms.squares;
  }

  private Choice choice(int i) {
    return new Choice(
        gains[i % gains.length],
        thresholds[i / gains.length],
        1 + sums.excess[i] / sums.own,
        sums.error(i));
  }

  private double[][] grid(IntToDoubleFunction cell) {
    double[][] rows = new double[thresholds.length][gains.length];
    for (int i = 0; i < sums.excess.length; i++) {
      rows[i / gains.length][i % gains.length] = cell.applyAsDouble(i);
    }
    return rows;
  }

  private static double[] evenly(double low, double high) {
    return IntStream.range(0, GRID).mapToDouble(i -> low + (high - low) * i / (GRID - 1)).toArray();
  }
}
