package mooring.filter.internal.kalman;

/** A running log-likelihood: −2 log L = Σ (ln 2π + ln F + v²/F) over the values seen. */
public final class LogDensitySum {
  private static final double LOG_TWO_PI = Math.log(2 * Math.PI);

  private double squares;
  private long count;

  // Σ ln F = logs + ln(product); the product saves a logarithm per value.
  private double logs;
  private double product = 1;

  /** Counts a value whose surprise v has variance F, given v²/F. */
  public void add(double square, double variance) {
    squares += square;
    count++;
    double larger = product * variance;
    if (larger > 1e-200 && larger < 1e200) {
      product = larger;
    } else {
      logs += Math.log(product) + Math.log(variance);
      product = 1;
    }
  }

  /** Counts a value that cannot occur. */
  public void ruleOut() {
    squares = Double.POSITIVE_INFINITY;
  }

  public double total() {
    double value = -0.5 * (squares + logs + Math.log(product) + count * LOG_TWO_PI);
    // An explosive model can overflow, and then the data have no density.
    return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
  }
}
