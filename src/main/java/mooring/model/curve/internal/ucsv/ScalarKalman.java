package mooring.model.curve.internal.ucsv;

import mooring.model.curve.Ucsv;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * y[t] = x[t] + N(0, R[t]), x[t] = ρ x[t−1] + N(0, Q[t]). The sampler of {@link Ucsv} runs this a
 * dozen times a sweep with variances that change every month; {@code StateSpace} is its plain twin.
 * Not thread-safe.
 */
public final class ScalarKalman {
  private static final double LOG_TWO_PI = StrictMath.log(2 * Math.PI);

  private final double[] means;
  private final double[] variances;

  public ScalarKalman(int periods) {
    means = new double[periods];
    variances = new double[periods];
  }

  /**
   * The log-likelihood. NaN marks a gap.
   *
   * @param start the variance of x[0] about zero; infinite for a diffuse start, which needs y[0]
   */
  public double filter(double[] y, double[] noise, double rho, double[] shocks, double start) {
    boolean diffuse = Double.isInfinite(start);
    double mean = diffuse ? y[0] : 0;
    double variance = diffuse ? noise[0] : start;
    double sum = diffuse ? LOG_TWO_PI : 0;
    double product = 1;
    for (int t = 0; t < y.length; t++) {
      if (t > 0) {
        mean *= rho;
        variance = rho * rho * variance + shocks[t];
      }
      if (!Double.isNaN(y[t]) && !(diffuse && t == 0)) {
        double total = variance + noise[t];
        double precision = 1 / total;
        double surprise = y[t] - mean;
        mean += variance * precision * surprise;
        variance *= noise[t] * precision;
        sum += LOG_TWO_PI + surprise * surprise * precision;
        // One logarithm serves many months.
        product *= total;
        if (product > 1e100 || product < 1e-100) {
          sum += StrictMath.log(product);
          product = 1;
        }
      }
      means[t] = mean;
      variances[t] = variance;
    }
    return -0.5 * (sum + StrictMath.log(product));
  }

  /** Draws x backwards from the latest {@link #filter} (Carter and Kohn 1994). */
  public void draw(double rho, double[] shocks, ContinuousSampler normals, double[] path) {
    int last = path.length - 1;
    path[last] = means[last] + Math.sqrt(variances[last]) * normals.sample();
    for (int t = last - 1; t >= 0; t--) {
      double share = variances[t] / (rho * rho * variances[t] + shocks[t + 1]);
      path[t] =
          means[t]
              + rho * share * (path[t + 1] - rho * means[t])
              + Math.sqrt(share * shocks[t + 1]) * normals.sample();
    }
  }
}
