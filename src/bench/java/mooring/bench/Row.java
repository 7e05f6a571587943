package mooring.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/**
 * One line of the table.
 *
 * @param ratio NaN if there was nothing to compare with
 * @param ceiling whether the target is the most that the ratio may be, or else the least
 */
record Row(
    String work, String measured, double ratio, String unit, double target, boolean ceiling) {
  static final String HEADER = "| Work | Measured | Ratio | Target | Met |\n|---|---|---|---|---|";

  /** A time against a target in B, which is NaN if there is no baseline. */
  static Row inB(String work, double millis, double unit, double target) {
    String measured = time(millis) + (Double.isNaN(unit) ? "" : "; B = " + time(unit));
    return new Row(work, measured, millis / unit, "B", target, true);
  }

  static Row faster(String work, double ours, double theirs, double target) {
    String measured = time(ours) + (Double.isNaN(theirs) ? "" : " against " + time(theirs));
    return new Row(work, measured, theirs / ours, "times as fast", target, false);
  }

  /** In Markdown; a short run is too rough to be judged. */
  String text(boolean judged) {
    boolean known = !Double.isNaN(ratio);
    boolean met = ceiling ? ratio <= target : ratio >= target;
    return String.join(
        " | ",
        "| " + work,
        measured,
        known ? digits(ratio) + " " + unit : "–",
        (ceiling ? "≤ " : "≥ ") + digits(target),
        (known && judged ? (met ? "yes" : "**no**") : "–") + " |");
  }

  static String time(double millis) {
    return millis < 1000 ? digits(millis) + " ms" : digits(millis / 1000) + " s";
  }

  /** Three significant digits. */
  static String digits(double value) {
    return new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT))
        .format(new BigDecimal(value, new MathContext(3)));
  }
}
