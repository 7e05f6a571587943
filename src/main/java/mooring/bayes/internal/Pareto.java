package mooring.bayes.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Pareto smoothing of importance weights (Vehtari and others, 2024), with the generalised Pareto
 * fit of Zhang and Stephens (2009).
 *
 * @param shape k̂: above 0.7 the weights' tail is too heavy to trust; −∞ if it is flat
 * @param logWeights the weights with the largest replaced by the fitted quantiles
 */
public record Pareto(double shape, double[] logWeights) {
  /** The largest k̂ at which importance sampling can be trusted. */
  public static final double LIMIT = 0.7;

  /** Smooths log weights. */
  public static Pareto smooth(double[] logs) {
    int size = logs.length;
    int tail = (int) Math.ceil(Math.min(0.2 * size, 3 * Math.sqrt(size)));
    if (tail < 5) {
      return new Pareto(Double.POSITIVE_INFINITY, logs);
    }
    double[] sorted = logs.clone();
    Arrays.sort(sorted);
    double top = sorted[size - 1];
    double cutoff = sorted[size - tail - 1];
    double floor = StrictMath.exp(cutoff - top);
    int[] largest =
        IntStream.range(0, size)
            .filter(i -> logs[i] > cutoff)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> logs[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    if (largest.length < 5 || top - cutoff < 1e-9) {
      return new Pareto(
          top - cutoff < 1 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY, logs);
    }
    int count = largest.length;
    double[] excess =
        Arrays.stream(largest).mapToDouble(i -> StrictMath.exp(logs[i] - top) - floor).toArray();
    double theta = posteriorTheta(excess);
    double raw = meanLog(excess, theta);
    if (!Double.isFinite(raw)) {
      return new Pareto(Double.POSITIVE_INFINITY, logs);
    }
    double scale = -raw / theta;
    double shape = (raw * count + 5) / (count + 10);
    double[] smoothed = logs.clone();
    for (int j = 0; j < count; j++) {
      double survival = StrictMath.log1p(-(j + 0.5) / count);
      double quantile = scale * StrictMath.expm1(-shape * survival) / shape;
      smoothed[largest[j]] = top + Math.min(0, StrictMath.log(floor + quantile));
    }
    return new Pareto(shape, smoothed);
  }

  /** The mean of θ = −k/σ over a grid, weighted by the profile likelihood. */
  private static double posteriorTheta(double[] excess) {
    int count = excess.length;
    int nodes = 30 + (int) Math.sqrt(count);
    double quartile = excess[(int) (count / 4.0 + 0.5) - 1];
    double[] thetas = new double[nodes];
    double[] profile = new double[nodes];
    for (int j = 0; j < nodes; j++) {
      thetas[j] = 1 / excess[count - 1] + (1 - Math.sqrt(nodes / (j + 0.5))) / (3 * quartile);
      double k = meanLog(excess, thetas[j]);
      profile[j] = count * (StrictMath.log(-thetas[j] / k) - k - 1);
    }
    double[] weights = Weights.normalised(profile);
    return IntStream.range(0, nodes).mapToDouble(j -> weights[j] * thetas[j]).sum();
  }

  private static double meanLog(double[] excess, double theta) {
    double sum = 0;
    for (double value : excess) {
      sum += StrictMath.log1p(-theta * value);
    }
    return sum / excess.length;
  }
}
