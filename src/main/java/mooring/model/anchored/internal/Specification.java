package mooring.model.anchored.internal;

import java.util.List;
import mooring.model.anchored.Economy;

/**
 * All that a filter needs besides the data.
 *
 * @param series one for each column of the data
 * @param training the first quarters, which add nothing to the likelihood
 */
public record Specification(Economy economy, List<Measurement> series, int training) {
  /** At the start π̄, η, φ and π are independent with this variance. */
  public static final double START_VARIANCE = 0.1;

  /** The particles are resampled when their effective size falls below this share. */
  public static final double RESAMPLE_BELOW = 0.75;

  private static final double LEAST_START_GAIN = 0.01;

  /** The first k, from a uniform draw: 1/k ~ U(0.01, ḡ). */
  public static double startMemory(double gain, double uniform) {
    return 1 / (LEAST_START_GAIN + (gain - LEAST_START_GAIN) * uniform);
  }

  /** The same in this economy. */
  public double startMemory(double uniform) {
    return startMemory(economy.gain(), uniform);
  }
}
