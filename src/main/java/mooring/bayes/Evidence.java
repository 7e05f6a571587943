package mooring.bayes;

import java.util.Locale;

/**
 * An estimate of a log marginal likelihood.
 *
 * @param log the estimate
 * @param error its Monte Carlo standard error
 */
public record Evidence(double log, double error) {
  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.2f", log)
        + (Double.isNaN(error) ? "" : String.format(Locale.ROOT, " ± %.2f", error));
  }
}
