package mooring.papers;

import java.math.BigDecimal;
import mooring.plot.internal.Markup;
import mooring.work.InputException;

/**
 * What a paper says of a quantity: that it lies from {@code low} to {@code high}.
 *
 * @param rounding half a unit of the last printed digit
 */
record Target(String text, double low, double high, double rounding) {
  static final Target NONE = new Target("", Double.NaN, Double.NaN, 0);

  static Target printed(String text) {
    try {
      BigDecimal number = new BigDecimal(text);
      double value = number.doubleValue();
      return new Target(text, value, value, number.ulp().doubleValue() / 2);
    } catch (NumberFormatException failure) {
      throw new InputException("the published value \"" + text + "\" is not a number", failure);
    }
  }

  static Target range(double low, double high) {
    if (!(low <= high) || (Double.isInfinite(low) && Double.isInfinite(high))) {
      throw new InputException("a claim cannot run from " + low + " to " + high);
    }
    String from = Markup.number(low, 6);
    String to = Markup.number(high, 6);
    String bounded = Double.isInfinite(high) ? "at least " + from : "from " + from + " to " + to;
    return new Target(Double.isInfinite(low) ? "at most " + to : bounded, low, high, 0);
  }

  /** How far a value lies outside; NaN for NaN. */
  double distance(double value) {
    return Math.max(0, Math.max(low - value, value - high));
  }
}
