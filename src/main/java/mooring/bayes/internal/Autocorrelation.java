package mooring.bayes.internal;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The effective size of Markov chains, by Geyer's initial monotone sequence. */
public final class Autocorrelation {
  private Autocorrelation() {}

  /** Each chain's first and last half, as chains of their own. */
  public static double[][] halves(double[][] chains) {
    int length = chains[0].length;
    double[][] halves = new double[2 * chains.length][];
    for (int c = 0; c < chains.length; c++) {
      halves[2 * c] = Arrays.copyOfRange(chains[c], 0, length / 2);
      halves[2 * c + 1] = Arrays.copyOfRange(chains[c], length - length / 2, length);
    }
    return halves;
  }

  /** The effective size for the mean; NaN if the chains are too short or none of them moves. */
  public static double effectiveSize(double[][] chains) {
    int length = chains[0].length;
    if (length < 4 || Arrays.stream(chains).allMatch(c -> StatUtils.min(c) == StatUtils.max(c))) {
      return Double.NaN;
    }
    double[] covariance = new double[length];
    for (double[] chain : chains) {
      double[] own = autocovariance(chain);
      Arrays.setAll(covariance, lag -> covariance[lag] + own[lag] / chains.length);
    }
    double within = covariance[0] * length / (length - 1);
    double[] means = Arrays.stream(chains).mapToDouble(StatUtils::mean).toArray();
    double pooled = covariance[0] + StatUtils.variance(means);
    double[] rho = new double[length];
    Arrays.setAll(rho, lag -> lag == 0 ? 1 : 1 - (within - covariance[lag]) / pooled);
    // τ = −1 + 2 Σ (ρ₂ₖ + ρ₂ₖ₊₁), over pairs that stay positive and are made to decrease.
    double time = -1;
    double pair = Double.POSITIVE_INFINITY;
    int lag = 0;
    for (; lag < length - 5 && rho[lag] + rho[lag + 1] > 0; lag += 2) {
      pair = Math.min(pair, rho[lag] + rho[lag + 1]);
      time += 2 * pair;
    }
    time += Math.max(rho[lag], 0);
    double draws = (double) length * chains.length;
    return draws / Math.max(time, 1 / Math.log10(draws));
  }

  private static double[] autocovariance(double[] chain) {
    int padded = Integer.highestOneBit(chain.length) * 4;
    double mean = StatUtils.mean(chain);
    double[][] wave = new double[2][padded];
    Arrays.setAll(wave[0], i -> i < chain.length ? chain[i] - mean : 0);
    FastFourierTransformer.transformInPlace(wave, DftNormalization.STANDARD, TransformType.FORWARD);
    Arrays.setAll(wave[0], i -> (wave[0][i] * wave[0][i] + wave[1][i] * wave[1][i]) / chain.length);
    Arrays.fill(wave[1], 0);
    FastFourierTransformer.transformInPlace(wave, DftNormalization.STANDARD, TransformType.INVERSE);
    return wave[0];
  }
}
