package mooring.papers;

import java.math.BigDecimal;
import mooring.plot.internal.Markup;
import mooring.work.InputException;

/**
 * What a paper says of a quantity: that it lies from {@code low} to {@code high}.
 *
 * @param rounding half a unit of the last printed digit
 */
record Target(String text, double low, double high, double rounding, Basis basis) {
  static final Target NONE = new Target("", Double.NaN, Double.NaN, 0, Basis.READING);

  static Target printed(String text) {
    try {
      BigDecimal number = new BigDecimal(text);
      double value = number.doubleValue();
      return new Target(text, value, value, number.ulp().doubleValue() / 2, Basis.PRINTED);
    } catch (NumberFormatException failure) {
      throw new InputException("the published value \"" + text + "\" is not a number", failure);
    }
  }

  static Target range(double low, double high) {
    if (!(low <= high) || (Double.isInfinite(low) && Double.isInfinite(high))) {
      throw new InputException("a claim cannot run from " + low + " to " + high);
    }
    return new Target(words(low, high, 6), low, high, 0, Basis.READING);
  }

  /** A range, either end of which may be open. */
  static String words(double low, double high, int digits) {
    String from = Markup.number(low, digits);
    String to = Markup.number(high, digits);
    String bounded = Double.isInfinite(high) ? "at least " + from : "from " + from + " to " + to;
    return Double.isInfinite(low) ? "at most " + to : bounded;
  }

  Target on(Basis other) {
    return new Target(text, low, high, rounding, other);
  }

  /** How far a value lies outside; NaN for NaN. */
  double distance(double value) {
    return Math.max(0, Math.max(low - value, value - high));
  }
}
