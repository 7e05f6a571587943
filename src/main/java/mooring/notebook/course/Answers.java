package mooring.notebook.course;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** Compares and describes what functions return. */
final class Answers {
  private static final double ROUNDING = 1e-7;
  private static final MathContext DIGITS = new MathContext(8);
  private static final int SHOWN = 12;

  private Answers() {}

  /** An answer as an array; {@code null} is an empty one. */
  static double[] numbers(@Nullable Object answer) {
    if (answer == null) {
      return new double[0];
    } else if (answer instanceof Number number) {
      return new double[] {number.doubleValue()};
    } else if (answer instanceof int[] whole) {
      return Arrays.stream(whole).asDoubleStream().toArray();
    } else if (answer instanceof double[] array) {
      return array.clone();
    }
    throw new InputException(
        "an answer must be a number, a double[] or an int[], not a "
            + answer.getClass().getSimpleName());
  }

  /** The first place where the two differ by more than rounding and the tolerance, or −1. */
  static int firstDifference(double[] given, double[] wanted, double tolerance) {
    int shared = Math.min(given.length, wanted.length);
    return IntStream.range(0, shared)
        .filter(i -> !close(given[i], wanted[i], tolerance))
        .findFirst()
        .orElse(given.length == wanted.length ? -1 : shared);
  }

  /** A missing value equals only a missing value, and an infinity only itself. */
  private static boolean close(double given, double wanted, double tolerance) {
    return Double.isFinite(wanted)
        ? Math.abs(given - wanted) <= tolerance + ROUNDING * (1 + Math.abs(wanted))
        : Double.compare(given, wanted) == 0;
  }

  /** A value as a student could type it, cut short if it is long. */
  static String show(Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      BigDecimal rounded = BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros();
      return rounded.scale() < 0 && Math.abs(number) < 1e9
          ? rounded.toPlainString()
          : rounded.toString();
    } else if (value instanceof double[] array) {
      return Arrays.stream(array)
          .limit(SHOWN)
          .mapToObj(Answers::show)
          .collect(Collectors.joining(", ", "{", array.length > SHOWN ? ", ...}" : "}"));
    } else if (value instanceof Table table) {
      return "\n" + table.print(2 * SHOWN) + "\n";
    }
    return value.getClass().isSynthetic() ? "a function" : value.toString();
  }
}
