package mooring.bayes.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import mooring.filter.Resampling;
import org.apache.commons.math3.util.KthSelector;
import org.apache.commons.math3.util.MathArrays;

/** Weighted posterior draws: independent ones, or Markov chains of equal length laid end to end. */
public final class Sample {
  private static final int PIVOTS = 63;

  private final double[][] rows;
  private final double[] logLikelihoods;
  private final double[] logWeights;
  private final int chains;
  private final double[] weights;

  /** A row of parameter values for each draw; {@code chains} is zero for independent draws. */
  public Sample(double[][] rows, double[] logLikelihoods, double[] logWeights, int chains) {
    this.rows = rows;
    this.logLikelihoods = logLikelihoods;
    this.logWeights = logWeights;
    this.chains = chains;
    weights = Weights.normalised(logWeights);
  }

  /** The number of draws. */
  public int size() {
    return rows.length;
  }

  /** The number of chains; zero for independent draws. */
  public int chains() {
    return chains;
  }

  /** One draw's values; callers leave the array unchanged. */
  public double[] row(int draw) {
    return rows[draw];
  }

  /** One draw's log-likelihood; NaN if its sampler gave none. */
  public double logLikelihood(int draw) {
    return logLikelihoods[draw];
  }

  /** One draw's log weight, up to a common constant. */
  public double logWeight(int draw) {
    return logWeights[draw];
  }

  /** One draw's normalised weight. */
  public double weight(int draw) {
    return weights[draw];
  }

  /** Kish's effective size, which ignores any correlation along chains. */
  public double effectiveSize() {
    return Weights.effectiveSize(weights);
  }

  /** The same draws with other weights. */
  public Sample withLogWeights(double[] newLogWeights) {
    return new Sample(rows, logLikelihoods, newLogWeights, chains);
  }

  /** The draws given further data, whose log density at each of them is this. */
  public Sample given(double[] logDensities) {
    return new Sample(
        rows,
        MathArrays.ebeAdd(logLikelihoods, logDensities),
        MathArrays.ebeAdd(logWeights, logDensities),
        chains);
  }

  /** The error of ln Σ exp(others), where the others are these normalised weights times a ratio. */
  public double errorOfMove(double[] otherLogWeights) {
    return Math.sqrt(
        varianceOfSum(MathArrays.ebeSubtract(Weights.normalised(otherLogWeights), weights)));
  }

  /**
   * The error of a log evidence after such a move. Independent draws have Var ln Z ≈ Σ w² − 1/n, so
   * a move that leans on their heavy ones adds more than its own variance.
   */
  public double evidenceErrorAfter(double[] otherLogWeights, double before) {
    double rise =
        1 / Weights.effectiveSize(Weights.normalised(otherLogWeights)) - 1 / effectiveSize();
    double own = Math.pow(errorOfMove(otherLogWeights), 2);
    return Math.sqrt(before * before + (chains == 0 ? Math.max(own, rise) : own));
  }

  /** The same weights, on a function of each draw. */
  public Sample mapped(UnaryOperator<double[]> function) {
    double[][] others = Arrays.stream(rows).map(function).toArray(double[][]::new);
    return new Sample(others, logLikelihoods, logWeights, chains);
  }

  /** One parameter's draws. */
  public double[] column(int parameter) {
    double[] column = new double[size()];
    for (int i = 0; i < column.length; i++) {
      column[i] = rows[i][parameter];
    }
    return column;
  }

  /** One parameter's draws, chain by chain. */
  public double[][] byChain(int parameter) {
    return split(column(parameter));
  }

  /** A posterior mean. */
  public double mean(int parameter) {
    double first = rows[0][parameter];
    return first + average(parameter, x -> x - first);
  }

  /** A posterior standard deviation. */
  public double sd(int parameter) {
    double mean = mean(parameter);
    return Math.sqrt(average(parameter, x -> (x - mean) * (x - mean)));
  }

  /** The mean's Monte Carlo error: √Σ w²(x − mean)², widened by any correlation along chains. */
  public double meanError(int parameter) {
    double mean = mean(parameter);
    double[] terms = new double[size()];
    Arrays.setAll(terms, i -> weights[i] * (rows[i][parameter] - mean));
    return Math.sqrt(varianceOfSum(terms));
  }

  /** The Monte Carlo variance of a sum that has one term, of mean zero, for each draw. */
  public double varianceOfSum(double[] terms) {
    double squares = 0;
    for (double term : terms) {
      squares += term * term;
    }
    return squares < 1e-200 ? 0 : squares * correlationFactor(terms);
  }

  /** The least {@link #effectiveSize(int)} of any parameter that moves. */
  public double leastEffectiveSize() {
    return IntStream.range(0, rows[0].length)
        .mapToDouble(this::effectiveSize)
        .filter(size -> !Double.isNaN(size))
        .min()
        .orElse(0);
  }

  /** The number of independent draws that would give the mean as precisely; NaN for a constant. */
  public double effectiveSize(int parameter) {
    return Math.pow(sd(parameter) / meanError(parameter), 2);
  }

  /** How many times more variable a sum of these terms is than one of independent terms. */
  public double correlationFactor(double[] terms) {
    return chains == 0
        ? 1
        : size() / Autocorrelation.effectiveSize(Autocorrelation.halves(split(terms)));
  }

  /** Posterior quantiles: the least draws at which the cumulative weight reaches each level. */
  public double[] quantiles(int parameter, double... levels) {
    return quantiles(column(parameter), weights, levels);
  }

  /** The same rule for equally likely values, which need no full sort. */
  public static double[] quantilesOf(double[] values, double... levels) {
    double[] work = values.clone();
    int[] pivots = new int[PIVOTS];
    Arrays.fill(pivots, -1);
    KthSelector selector = new KthSelector();
    return Arrays.stream(levels)
        .map(level -> Math.min(work.length, Math.max(1, Math.ceil((level - 1e-12) * work.length))))
        .map(rank -> selector.select(work, pivots, (int) rank - 1))
        .toArray();
  }

  /** The one rule for quantiles, for any values with weights that sum to one. */
  public static double[] quantiles(double[] values, double[] weights, double... levels) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double[] cumulative = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      cumulative[Arrays.binarySearch(sorted, values[i])] += weights[i];
    }
    for (int i = 1; i < cumulative.length; i++) {
      cumulative[i] += cumulative[i - 1];
    }
    return Arrays.stream(levels)
        .map(
            level -> {
              int i = 0;
              while (i < sorted.length - 1 && cumulative[i] < level - 1e-12) {
                i++;
              }
              return sorted[i];
            })
        .toArray();
  }

  /** The indices of {@code count} draws of equal weight, by systematic resampling. */
  public int[] resample(int count) {
    return Resampling.systematic(weights, count, 0.5);
  }

  /**
   * About {@code count} draws that stand for these. Chains are thinned evenly. Of independent draws
   * the heavy ones stay and the light ones are resampled (Fearnhead and Clifford, 2003).
   */
  public Sample thinned(int count) {
    if (size() <= count) {
      return this;
    } else if (chains > 0) {
      int length = size() / chains;
      int stride = (size() + count - 1) / count;
      return keep(IntStream.range(0, size()).filter(i -> i % length % stride == 0).toArray(), 0);
    }
    double[] sorted = weights.clone();
    Arrays.sort(sorted);
    double light = 1;
    int heavy = 0;
    while (heavy < count - 1 && sorted[size() - 1 - heavy] > light / (count - heavy)) {
      light -= sorted[size() - 1 - heavy++];
    }
    double floor = Math.max(light / (count - heavy), Double.MIN_NORMAL);
    double[] chances = Arrays.stream(weights).map(weight -> Math.min(weight, floor)).toArray();
    return keep(
        Arrays.stream(Resampling.systematic(chances, count, 0.5)).distinct().toArray(), floor);
  }

  private Sample keep(int[] kept, double leastWeight) {
    return new Sample(
        Arrays.stream(kept).mapToObj(i -> rows[i]).toArray(double[][]::new),
        Arrays.stream(kept).mapToDouble(i -> logLikelihoods[i]).toArray(),
        Arrays.stream(kept)
            .mapToDouble(i -> StrictMath.log(Math.max(weights[i], leastWeight)))
            .toArray(),
        chains);
  }

  private double[][] split(double[] values) {
    int length = size() / chains;
    double[][] split = new double[chains][];
    Arrays.setAll(split, c -> Arrays.copyOfRange(values, c * length, (c + 1) * length));
    return split;
  }

  private double average(int parameter, DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < rows.length; i++) {
      sum += weights[i] * function.applyAsDouble(rows[i][parameter]);
    }
    return sum;
  }
}
