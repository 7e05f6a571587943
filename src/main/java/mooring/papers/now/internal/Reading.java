package mooring.papers.now.internal;

import java.util.Locale;

/**
 * One number of the page.
 *
 * @param id its name in the CSV file, which scripts may rely on
 * @param band what {@code low} and {@code high} bound
 * @param period the date that the number is for
 */
public record Reading(
    String id,
    String label,
    String unit,
    double value,
    double low,
    double high,
    String band,
    String period,
    Source source) {
  public static final String RATE = "percent a year";
  public static final String POINTS = "percentage points";
  public static final String PROBABILITY = "probability";
  public static final String ESTIMATE = "90% band of the estimate";
  public static final String OUTCOME = "90% band of the outcome";

  /** The 95% point of a normal. */
  public static final double REACH = 1.6448536269514722;

  /**
   * Where numbers come from.
   *
   * @param data the last date of each input
   * @param parameters the sample that the parameters were estimated on; empty for a survey
   * @param asOf the last date of any input
   */
  public record Source(String name, String data, String parameters, String asOf) {}

  /** A number with no band. */
  public static Reading bare(
      String id, String label, String unit, double value, String period, Source source) {
    return new Reading(id, label, unit, value, Double.NaN, Double.NaN, "none", period, source);
  }

  /** A survey's own figure. */
  public static Reading published(
      String id, String label, double value, String period, String survey) {
    Source source = new Source(survey, survey + " " + period, "", period);
    return new Reading(
        id, label, RATE, value, Double.NaN, Double.NaN, "none: as published", period, source);
  }

  /** The value in words, which never claim certainty. */
  public String shown() {
    return switch (unit) {
      case PROBABILITY ->
          value > 0.99 ? "over 99%" : value < 0.01 ? "under 1%" : Math.round(100 * value) + "%";
      case POINTS ->
          Math.abs(value) < 0.005 ? "less than 0.01 points" : format("%+.2f points", value);
      default -> format("%.2f", value) + (unit.equals(RATE) ? "%" : "");
    };
  }

  /** Empty if there is no band. */
  public String range() {
    if (Double.isNaN(low)) {
      return "";
    }
    return unit.equals(PROBABILITY)
        ? format("%.1f%% to %.1f%%", 100 * low, 100 * high)
        : format("%.2f to %.2f", low, high);
  }

  /** As {@link String#format}, in any locale. */
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
