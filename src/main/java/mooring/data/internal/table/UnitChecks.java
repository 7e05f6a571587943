package mooring.data.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Catches numbers of the wrong kind: levels for rates, rates for levels, and codes for gaps. */
public final class UnitChecks {
  private static final double LOWEST_INDEX = 15;
  private static final double INDEX_STEP = 0.05;
  private static final double SPIKE = 80;
  private static final double LOWEST_RATE = -99;

  private UnitChecks() {}

  /**
   * Refuses a column that stays above 15 and typically moves by under 5% of itself, as a price
   * index does and high inflation does not; and a value beyond ±80 that is ten times both its
   * neighbours, or is −99 or less.
   */
  public static void rates(DatedGrid dated, int column) {
    double[] all = dated.frame().numbers(column);
    int[] rows =
        IntStream.range(0, all.length)
            .filter(row -> !Double.isNaN(all[row]))
            .boxed()
            .sorted(Comparator.comparingInt(row -> dated.axis().periods()[row]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] values = Arrays.stream(rows).mapToDouble(row -> all[row]).toArray();
    if (isIndex(values)) {
      throw dated.fault(
          rows[0],
          column,
          values[0] + " and the values after it look like index levels; give rates in percent");
    }
    for (int i = 0; i < values.length && values.length > 1; i++) {
      double before = Math.abs(values[i == 0 ? 1 : i - 1]);
      double after = Math.abs(values[i == values.length - 1 ? i - 1 : i + 1]);
      boolean spike = Math.abs(values[i]) > Math.max(SPIKE, 10 * Math.max(before, after));
      if (spike || values[i] <= LOWEST_RATE) {
        throw dated.fault(
            rows[i],
            column,
            values[i]
                + " looks like an index level or a code for a gap, not a rate in percent;"
                + " leave a missing value empty");
      }
    }
  }

  private static boolean isIndex(double[] values) {
    if (values.length < 2 || Arrays.stream(values).anyMatch(value -> value <= LOWEST_INDEX)) {
      return false;
    }
    double[] steps = new double[values.length - 1];
    Arrays.setAll(steps, i -> Math.abs(values[i + 1] / values[i] - 1));
    Arrays.sort(steps);
    return steps[steps.length / 2] < INDEX_STEP;
  }

  /** Refuses a price level that is zero or negative. */
  public static void levels(DatedGrid dated, int column) {
    double[] values = dated.frame().numbers(column);
    for (int row = 0; row < values.length; row++) {
      if (values[row] <= 0) {
        throw dated.fault(
            row, column, values[row] + " cannot be a price level; leave a missing value empty");
      }
    }
  }
}
