package mooring.forecast;

import java.util.Locale;

/**
 * The outcome of a test of equal accuracy.
 *
 * @param statistic the test statistic, or NaN if the test is undefined
 * @param pValue the two-sided p-value, or NaN if the test is undefined
 * @param method how it was computed and, if it is undefined, why
 */
public record TestResult(double statistic, double pValue, String method) {
  static TestResult undefined(String test, String reason) {
    return new TestResult(Double.NaN, Double.NaN, test + " is undefined: " + reason);
  }

  /** Whether there is a statistic at all. */
  public boolean defined() {
    return !Double.isNaN(statistic);
  }

  /** Whether equal accuracy is rejected at this level; an undefined test never rejects. */
  public boolean rejectsAt(double level) {
    return pValue < level;
  }

  @Override
  public String toString() {
    return defined()
        ? String.format(Locale.ROOT, "%s: statistic %.4f, p = %.4g", method, statistic, pValue)
        : method;
  }
}
