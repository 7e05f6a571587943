package mooring.papers.now;

import java.util.Locale;

/**
 * One number of the page.
 *
 * @param id its name in the CSV file, which scripts may rely on
 * @param label what it is, in words
 * @param band what {@code low} and {@code high} bound
 * @param period the date that the number is for
 * @param source the model or survey, and where its data and estimation end
 */
record Reading(
    String id,
    String label,
    String unit,
    double value,
    double low,
    double high,
    String band,
    String period,
    Source source) {
  static final String RATE = "percent a year";
  static final String PROBABILITY = "probability";
  static final String NINETY = "90%";

  /** The 95% point of a normal. */
  static final double REACH = 1.6448536269514722;

  /**
   * Where numbers come from.
   *
   * @param data the last date of each input
   * @param parameters the sample that the parameters were estimated on; empty for a survey
   */
  record Source(String name, String data, String parameters) {}

  static Reading normal(
      String id, String label, double mean, double sd, String period, Source source) {
    return new Reading(
        id, label, RATE, mean, mean - REACH * sd, mean + REACH * sd, NINETY, period, source);
  }

  static Reading published(String id, String label, double value, String period, String survey) {
    return new Reading(
        id,
        label,
        RATE,
        value,
        Double.NaN,
        Double.NaN,
        "none: as published",
        period,
        new Source(survey, survey + " " + period, ""));
  }

  String shown() {
    if (unit.equals(PROBABILITY) && Math.abs(value - 0.5) > 0.49) {
      return value > 0.5 ? "over 0.99" : "under 0.01";
    }
    return number(value) + (unit.equals(RATE) ? "%" : "");
  }

  /** Empty if there is no band. */
  String range() {
    String format = unit.equals(PROBABILITY) ? "%.3f to %.3f" : "%.2f to %.2f";
    return Double.isNaN(low) ? "" : String.format(Locale.ROOT, format, low, high);
  }

  static String number(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
