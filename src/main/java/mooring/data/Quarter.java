package mooring.data;

import java.time.YearMonth;
import mooring.data.internal.table.Dates;
import mooring.data.internal.table.Frequency;
import mooring.work.InputException;

/**
 * A calendar quarter, written "1955Q4".
 *
 * @param year the calendar year
 * @param number the quarter of the year, 1 to 4
 */
public record Quarter(int year, int number) implements Comparable<Quarter> {
  /** Checks that the number is 1 to 4. */
  public Quarter {
    if (number < 1 || number > 4) {
      throw new InputException("a year has quarters 1 to 4, not " + number);
    }
  }

  /**
   * Reads "1981Q3", "1981:3", "Q3 1981", or a month or day within the quarter ("1981-07-01").
   *
   * @throws InputException if the text is none of these
   */
  public static Quarter parse(String text) {
    return at(Dates.period(text, Frequency.QUARTERLY, false));
  }

  /** The quarter that holds the month. */
  public static Quarter of(YearMonth month) {
    return new Quarter(month.getYear(), (month.getMonthValue() + 2) / 3);
  }

  static Quarter at(int index) {
    return new Quarter(Math.floorDiv(index, 4), Math.floorMod(index, 4) + 1);
  }

  int index() {
    return 4 * year + number - 1;
  }

  /** The quarter that many later, or earlier if negative. */
  public Quarter plus(int quarters) {
    return at(index() + quarters);
  }

  /** How many quarters later {@code other} is; negative if it is earlier. */
  public int until(Quarter other) {
    return other.index() - index();
  }

  /** The start of the quarter on an axis of years: 1955.75 for 1955Q4. */
  public double decimalYear() {
    return index() / 4.0;
  }

  /** The quarter's first, second or third month. */
  public YearMonth month(int place) {
    if (place < 1 || place > 3) {
      throw new InputException("a quarter has months 1 to 3, not " + place);
    }
    return YearMonth.of(year, 3 * (number - 1) + place);
  }

  @Override
  public int compareTo(Quarter other) {
    return Integer.compare(index(), other.index());
  }

  @Override
  public String toString() {
    return year + "Q" + number;
  }
}
