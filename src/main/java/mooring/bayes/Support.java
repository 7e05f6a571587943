package mooring.bayes;

import java.io.Serializable;
import java.math.BigDecimal;
import mooring.work.InputException;

/**
 * The interval in which a parameter lives.
 *
 * @param low the lower end, possibly −∞
 * @param high the upper end, possibly +∞
 */
public record Support(double low, double high) implements Serializable {
  /** Any number. */
  public static final Support REAL =
      new Support(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** From zero up. */
  public static final Support POSITIVE = new Support(0, Double.POSITIVE_INFINITY);

  /** From zero to one. */
  public static final Support UNIT = new Support(0, 1);

  /** Checks that the ends are in order. */
  public Support {
    if (!(low <= high)) {
      throw new InputException("the lower end " + low + " must not exceed the upper end " + high);
    }
  }

  /** From {@code low} to {@code high}. */
  public static Support between(double low, double high) {
    return new Support(low, high);
  }

  /** Whether the value is inside or at an end. */
  public boolean contains(double value) {
    return value >= low && value <= high;
  }

  /** Whether the other interval lies within this one. */
  public boolean contains(Support other) {
    return contains(other.low) && contains(other.high);
  }

  @Override
  public String toString() {
    return "(" + text(low) + "," + text(high) + ")";
  }

  /** The shortest text that reads back as the same number. */
  static String text(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "inf" : "-inf";
    }
    String plain = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    return plain.length() <= 24 ? plain : Double.toString(value);
  }
}
