package mooring.plot.internal;

import java.util.Arrays;
import java.util.Locale;

/**
 * How a column of numbers is rounded for the eye: one count of decimals, so that the points line
 * up, and enough of them for three digits of its smaller values.
 */
public record Digits(int decimals) {
  private static final String MISSING = "–";
  private static final int MOST_DECIMALS = 4;
  private static final double TOO_LARGE = 1e10;

  /** The digits that suit these values. */
  public static Digits suiting(double... values) {
    double[] sizes =
        Arrays.stream(values).map(Math::abs).filter(x -> x > 0 && x < TOO_LARGE).sorted().toArray();
    if (sizes.length == 0) {
      return new Digits(0);
    }
    double small = sizes[sizes.length / 4];
    int wanted = Math.min(MOST_DECIMALS, Math.max(2, 2 - (int) Math.floor(Math.log10(small))));
    for (int decimals = 0; decimals < wanted; decimals++) {
      if (losesNothing(sizes, decimals)) {
        return new Digits(decimals);
      }
    }
    return new Digits(wanted);
  }

  private static boolean losesNothing(double[] sizes, int decimals) {
    double scale = Math.pow(10, decimals);
    return Arrays.stream(sizes)
        .allMatch(x -> Math.abs(x * scale - Math.rint(x * scale)) < 1e-13 * x * scale);
  }

  /** The value as text. One that is not zero never reads as zero. */
  public String format(double value) {
    if (Double.isNaN(value)) {
      return MISSING;
    } else if (Double.isInfinite(value)) {
      return value > 0 ? "∞" : "-∞";
    }
    double size = Math.abs(value);
    if (size >= TOO_LARGE || (size > 0 && size < Math.pow(10, -decimals))) {
      return String.format(Locale.ROOT, "%.1e", value);
    }
    return String.format(Locale.ROOT, "%." + decimals + "f", size == 0 ? 0 : value);
  }
}
