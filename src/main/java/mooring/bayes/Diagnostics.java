package mooring.bayes;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import mooring.bayes.internal.Autocorrelation;
import mooring.bayes.internal.Pareto;
import mooring.bayes.internal.Scale;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * Checks on samplers, after Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021). Chains are rows
 * of equal length. Where no chain moves the checks are NaN: undefined, never "converged".
 */
public final class Diagnostics {
  private Diagnostics() {}

  /** Rank-normalised split R-hat, the worse of location and spread; above 1.01 is suspect. */
  public static double rHat(double[][] chains) {
    double median = quantile(chains, 50);
    double[][] folded = map(chains, x -> Math.abs(x - median));
    return Math.max(splitRHat(normalScores(chains)), splitRHat(normalScores(folded)));
  }

  /** The effective sample size for the centre of the distribution. */
  public static double bulkEss(double[][] chains) {
    return Autocorrelation.effectiveSize(normalScores(chains));
  }

  /** The effective sample size for the worse of the 5% and 95% quantiles. */
  public static double tailEss(double[][] chains) {
    return Math.min(quantileEss(chains, 5), quantileEss(chains, 95));
  }

  /** The tail shape k̂ of importance weights, given as logs; above 0.7 they cannot be trusted. */
  public static double paretoK(double[] logWeights) {
    return Pareto.smooth(logWeights).shape();
  }

  private static double quantileEss(double[][] chains, double percent) {
    double cut = quantile(chains, percent);
    return Autocorrelation.effectiveSize(
        Autocorrelation.halves(map(chains, x -> x <= cut ? 1 : 0)));
  }

  private static double splitRHat(double[][] halves) {
    int length = halves[0].length;
    double within =
        StatUtils.mean(Arrays.stream(halves).mapToDouble(StatUtils::variance).toArray());
    double between =
        StatUtils.variance(Arrays.stream(halves).mapToDouble(StatUtils::mean).toArray());
    return within > 1e-20 ? Math.sqrt((length - 1.0) / length + between / within) : Double.NaN;
  }

  /** Splits the chains, and turns each draw's rank r among all n into Φ⁻¹((r − 3/8)/(n + 1/4)). */
  private static double[][] normalScores(double[][] chains) {
    double[][] halves = Autocorrelation.halves(chains);
    int length = halves[0].length;
    double[] ranks = length == 0 ? new double[0] : new NaturalRanking().rank(pooled(halves));
    for (int i = 0; i < ranks.length; i++) {
      halves[i / length][i % length] =
          Scale.normalQuantile((ranks[i] - 0.375) / (ranks.length + 0.25));
    }
    return halves;
  }

  private static double quantile(double[][] chains, double percent) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(pooled(chains), percent);
  }

  private static double[] pooled(double[][] chains) {
    return Arrays.stream(chains).flatMapToDouble(Arrays::stream).toArray();
  }

  private static double[][] map(double[][] chains, DoubleUnaryOperator function) {
    return Arrays.stream(chains)
        .map(chain -> Arrays.stream(chain).map(function).toArray())
        .toArray(double[][]::new);
  }
}
