package mooring.plot;

import java.util.Arrays;
import java.util.List;
import mooring.plot.internal.render.Densities;
import mooring.work.InputException;
import org.apache.commons.math3.distribution.NormalDistribution;

/** A median path with its central 70% and 95% bands. Immutable; NaN is a gap. */
public final class Fan {
  private static final double[] LEVELS = {0.025, 0.15, 0.5, 0.85, 0.975};

  private final double[][] quantiles;

  private Fan(double[][] quantiles) {
    this.quantiles = quantiles;
  }

  /** The fan of simulated paths, {@code paths[draw][period]}. NaN draws are left out. */
  public static Fan ofDraws(double[][] paths) {
    if (paths.length == 0) {
      throw new InputException("a fan needs at least one path");
    }
    int periods = commonLength(paths);
    double[][] quantiles = new double[LEVELS.length][periods];
    for (int t = 0; t < periods; t++) {
      int period = t;
      double[] sorted =
          Densities.sortedFinite(Arrays.stream(paths).mapToDouble(p -> p[period]).toArray());
      for (int level = 0; level < LEVELS.length; level++) {
        quantiles[level][t] = Densities.quantile(sorted, LEVELS[level]);
      }
    }
    return new Fan(quantiles);
  }

  /** The fan of simulated paths, one array a draw. */
  public static Fan ofDraws(List<double[]> paths) {
    return ofDraws(paths.toArray(double[][]::new));
  }

  /** The fan with these 2.5%, 15%, 50%, 85% and 97.5% quantiles. */
  public static Fan ofQuantiles(
      double[] lower95, double[] lower70, double[] median, double[] upper70, double[] upper95) {
    double[][] quantiles = {
      lower95.clone(), lower70.clone(), median.clone(), upper70.clone(), upper95.clone()
    };
    commonLength(quantiles);
    return new Fan(quantiles);
  }

  /** The fan of normal distributions, as a Kalman filter gives them. */
  public static Fan ofNormal(double[] mean, double[] sd) {
    double[][] quantiles = new double[LEVELS.length][commonLength(mean, sd)];
    NormalDistribution normal = new NormalDistribution(null, 0, 1);
    for (int level = 0; level < LEVELS.length; level++) {
      double z = normal.inverseCumulativeProbability(LEVELS[level]);
      Arrays.setAll(quantiles[level], t -> mean[t] + z * sd[t]);
    }
    return new Fan(quantiles);
  }

  private static int commonLength(double[]... paths) {
    for (double[] path : paths) {
      if (path.length != paths[0].length) {
        throw new InputException(
            "a fan's paths must be equally long, not " + paths[0].length + " and " + path.length);
      }
    }
    return paths[0].length;
  }

  /** The 2.5% quantile in each period. */
  public double[] lower95() {
    return quantiles[0].clone();
  }

  /** The 15% quantile in each period. */
  public double[] lower70() {
    return quantiles[1].clone();
  }

  /** The median in each period. */
  public double[] median() {
    return quantiles[2].clone();
  }

  /** The 85% quantile in each period. */
  public double[] upper70() {
    return quantiles[3].clone();
  }

  /** The 97.5% quantile in each period. */
  public double[] upper95() {
    return quantiles[4].clone();
  }
}
