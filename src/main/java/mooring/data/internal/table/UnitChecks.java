package mooring.data.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import mooring.data.Tables;
import mooring.work.InputException;
import mooring.work.Progress;
import tech.tablesaw.api.Table;

/**
 * Catches numbers of the wrong kind: levels or fractions for rates in percent, rates for levels,
 * and codes for gaps. A heading that states its unit, as "spf (%)" does, overrules a doubt.
 */
public final class UnitChecks {
  private static final double SPIKE = 80;
  private static final double LOWEST_RATE = -99;

  private UnitChecks() {}

  /** Checks a column of rates. */
  public static void rates(DatedGrid dated, int column) {
    double[] all = dated.frame().numbers(column);
    int[] rows =
        IntStream.range(0, all.length)
            .filter(row -> !Double.isNaN(all[row]))
            .boxed()
            .sorted(Comparator.comparingInt(row -> dated.axis().periods()[row]))
            .mapToInt(Integer::intValue)
            .toArray();
    rates(
        Arrays.stream(rows).mapToDouble(row -> all[row]).toArray(),
        dated.frame().name(column),
        dated.frame().statesUnit(column),
        (i, cause) -> dated.fault(rows[i], column, cause));
  }

  /**
   * Checks a series of rates, in order of date and without gaps.
   *
   * @param stated whether the user stated its unit, which turns a doubt into a note
   * @param fault makes the error for a value's index and a cause
   */
  public static void rates(
      double[] values,
      String name,
      boolean stated,
      BiFunction<Integer, String, InputException> fault) {
    Optional<String> doubt = doubt(values, name.toLowerCase(Locale.ROOT).startsWith("inflation"));
    if (doubt.isPresent() && !stated) {
      throw fault.apply(
          0,
          "%s. Give rates in percent, or state the unit in the heading: \"%s (%%)\" or \"%s (fraction)\""
              .formatted(doubt.get(), name, name));
    }
    doubt.ifPresent(
        why ->
            Progress.note(fault.apply(0, why).getMessage() + ", but the stated unit is believed."));
    for (int i = 0; i < values.length; i++) {
      double before = i > 0 ? Math.abs(values[i - 1]) : 0;
      double after = i + 1 < values.length ? Math.abs(values[i + 1]) : 0;
      boolean alone = values.length == 1;
      boolean spike = Math.abs(values[i]) > Math.max(SPIKE, 10 * Math.max(before, after));
      if ((spike && !(alone && stated)) || values[i] <= LOWEST_RATE) {
        throw fault.apply(
            i,
            values[i]
                + " looks like an index level or a code for a gap, not a rate in percent;"
                + " leave a missing value empty");
      }
    }
  }

  private static Optional<String> doubt(double[] values, boolean realised) {
    if (isIndex(values, realised)) {
      return Optional.of(values[0] + " and the values after it look like index levels");
    }
    // One month's inflation in percent is often small, so it gets the narrower test.
    double[] sizes =
        Arrays.stream(values).map(Math::abs).filter(size -> size > 0).sorted().toArray();
    boolean small =
        sizes.length >= 3
            && sizes[sizes.length - 1] < (realised ? 0.2 : 1)
            && sizes[sizes.length / 2] < 0.15;
    return small
        ? Optional.of("the values look like fractions, as 0.025 for 2.5%")
        : Optional.empty();
  }

  /**
   * An index climbs or barely moves, where inflation goes up and down. Forecasts can be as calm as
   * an index, so below 15 only realised inflation is doubted.
   */
  private static boolean isIndex(double[] values, boolean realised) {
    double lowest = Arrays.stream(values).min().orElse(0);
    if (values.length < 2 || lowest <= 0) {
      return false;
    }
    double[] steps = new double[values.length - 1];
    Arrays.setAll(steps, i -> values[i + 1] / values[i] - 1);
    double rising = Arrays.stream(steps).filter(step -> step > 0).count() / (double) steps.length;
    double step = Arrays.stream(steps).map(Math::abs).sorted().toArray()[steps.length / 2];
    return (lowest > 15 && step < 0.05 && (rising > 2.0 / 3 || step < 0.01 || lowest > 60))
        || (realised && values.length >= 12 && (rising > 0.85 || (step > 0 && step < 0.015)));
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

  /** A file of inflation rates, or an index that was rebased half way, would read without this. */
  public static void oneBase(String file, Table table, String index, String advice) {
    double[] levels = Tables.values(table, index);
    double last = Double.NaN;
    for (int t = 0; t < levels.length; t++) {
      if (levels[t] <= 0 || levels[t] < 0.8 * last) {
        throw new InputException(
            "%s, column %s, %s: %s %s; the column must hold a price index on one base, not inflation%s"
                .formatted(
                    file,
                    index,
                    table.getString(t, 0),
                    levels[t],
                    levels[t] <= 0 ? "is not positive" : "is over 20% below the value before",
                    advice));
      }
      last = Double.isNaN(levels[t]) ? last : levels[t];
    }
  }
}
