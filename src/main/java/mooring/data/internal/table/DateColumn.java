package mooring.data.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import mooring.data.internal.table.Dates.Form;
import mooring.data.internal.table.Dates.Stamp;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;

/** Settles the period of each row from a column of dates as a whole. */
public final class DateColumn {
  private static final int STRAY_MONTHS = 25 * 12;

  private DateColumn() {}

  /**
   * Settles a column.
   *
   * @param wanted the frequency that the table must have, or null to tell it from the dates
   * @param headedMonth whether the dates are headed "month", which is believed of months that lie
   *     whole quarters apart
   * @param fault makes the error for a row's index and a cause
   */
  public static RowDates of(
      List<Stamp> stamps,
      @Nullable Frequency wanted,
      boolean headedMonth,
      BiFunction<Integer, String, InputException> fault) {
    int[] months = months(stamps, wanted, fault);
    boolean spaced =
        !headedMonth && Arrays.stream(months).allMatch(month -> (month - months[0]) % 3 == 0);
    if (wanted == Frequency.MONTHLY && spaced && Arrays.stream(months).distinct().count() > 4) {
      throw fault.apply(
          1,
          "the dates are whole quarters apart, but the table must be monthly;"
              + " if the other months are merely missing, name this column month");
    }
    boolean quarterly =
        wanted == null
            ? namesQuarters(stamps, null) || (spaced && months.length > 1)
            : wanted == Frequency.QUARTERLY;
    return quarterly
        ? new RowDates(Frequency.QUARTERLY, Arrays.stream(months).map(m -> m / 3).toArray())
        : new RowDates(Frequency.MONTHLY, months);
  }

  /** The month of each date; a quarter gives its first. */
  static int[] months(
      List<Stamp> stamps,
      @Nullable Frequency wanted,
      BiFunction<Integer, String, InputException> fault) {
    boolean quarters = namesQuarters(stamps, wanted);
    boolean dayFirst = dayComesFirst(stamps, fault);
    int[] months = new int[stamps.size()];
    for (int i = 0; i < months.length; i++) {
      Stamp stamp = stamps.get(i);
      int month = stamp.first();
      if (stamp.form() == Form.QUARTER || (stamp.form() == Form.QUARTER_OR_MONTH && quarters)) {
        month = 3 * month - 2;
        if (wanted == Frequency.MONTHLY) {
          throw fault.apply(i, "this is a quarter, but the table must be monthly");
        }
      } else if (stamp.form() == Form.DAY_AND_MONTH) {
        month = dayFirst ? stamp.second() : stamp.first();
        if (!Dates.isDay(stamp.year(), month, dayFirst ? stamp.first() : stamp.second())) {
          throw fault.apply(i, "day and month are in another order than in the other rows");
        }
      }
      months[i] = 12 * stamp.year() + month - 1;
      if (i > 0 && stamp.shortYear() && Math.abs(months[i] - months[i - 1]) > 12 * 50) {
        throw fault.apply(i, "the century is unclear; write years with four digits");
      }
    }
    refuseStray(months, fault);
    return months;
  }

  /**
   * "1955:04, 1956:01, 1956:02" as quarters. A short run of months, or a survey of January and
   * April, stays as it is.
   */
  static List<Stamp> withPaddedQuarters(
      List<Stamp> stamps, @Nullable Frequency wanted, boolean headedQuarter) {
    Set<Integer> parts = stamps.stream().map(Stamp::first).collect(Collectors.toSet());
    boolean years = stamps.stream().map(Stamp::year).distinct().count() > 1;
    boolean quarters =
        stamps.stream().allMatch(stamp -> stamp.form() == Form.MONTH_OR_QUARTER)
            && parts.size() > 1
            && !parts.equals(Set.of(1, 4))
            && (headedQuarter || (years && (wanted != Frequency.MONTHLY || parts.size() == 4)));
    return quarters
        ? stamps.stream().map(s -> new Stamp(Form.QUARTER, s.year(), s.first(), 0, false)).toList()
        : stamps;
  }

  /** Each date's day of the month, or 0. */
  static int[] days(List<Stamp> stamps, BiFunction<Integer, String, InputException> fault) {
    boolean dayFirst = dayComesFirst(stamps, fault);
    return stamps.stream()
        .mapToInt(
            stamp ->
                dayFirst && stamp.form() == Form.DAY_AND_MONTH ? stamp.first() : stamp.second())
        .toArray();
  }

  /** A slip such as 2105 for 2015 would otherwise add decades of missing values. */
  private static void refuseStray(int[] months, BiFunction<Integer, String, InputException> fault) {
    int[] sorted = Arrays.stream(months).sorted().toArray();
    int last = sorted.length - 1;
    for (int i = 0; i < months.length && last > 1; i++) {
      if (sorted[1] - months[i] > STRAY_MONTHS || months[i] - sorted[last - 1] > STRAY_MONTHS) {
        throw fault.apply(i, "this date is over 25 years from every other; is its year right?");
      }
    }
  }

  /** "1981:3" is a quarter unless the column has months, or is monthly and within one year. */
  static boolean namesQuarters(List<Stamp> stamps, @Nullable Frequency wanted) {
    if (stamps.stream().anyMatch(stamp -> stamp.form() == Form.QUARTER)) {
      return true;
    }
    return stamps.stream().allMatch(stamp -> stamp.form() == Form.QUARTER_OR_MONTH)
        && (wanted != Frequency.MONTHLY || stamps.stream().map(Stamp::year).distinct().count() > 1);
  }

  /** The day is the number that passes 12, or else the one that stays the same from row to row. */
  private static boolean dayComesFirst(
      List<Stamp> stamps, BiFunction<Integer, String, InputException> fault) {
    List<Stamp> open = stamps.stream().filter(s -> s.form() == Form.DAY_AND_MONTH).toList();
    for (Stamp stamp : open) {
      if (stamp.first() > 12 || stamp.second() > 12) {
        return stamp.first() > 12;
      }
    }
    boolean firstFixed = open.stream().map(Stamp::first).distinct().count() == 1;
    boolean secondFixed = open.stream().map(Stamp::second).distinct().count() == 1;
    if (firstFixed == secondFixed) {
      for (Stamp stamp : open) {
        if (stamp.first() != stamp.second()) {
          throw fault.apply(
              stamps.indexOf(stamp),
              "day and month could be either way round; write dates as 1981-07-01");
        }
      }
    }
    return firstFixed;
  }
}
