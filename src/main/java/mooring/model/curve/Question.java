package mooring.model.curve;

import java.time.Month;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mooring.data.Quarter;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What a survey asks, counted from the survey's own date. Every answer is an annual rate in
 * percent.
 *
 * <ul>
 *   <li>{@code quarter_1}: next quarter's average price level over this quarter's
 *   <li>{@code q4q4_1}: next year's fourth quarter over this year's
 *   <li>{@code q4q4_0_9}: the average of ten such years, this one first
 *   <li>{@code year_2}: the average price level two years on, over the year before that
 *   <li>{@code year_2_11}: the average of ten such years
 *   <li>{@code months_0_12}: from the survey's month to twelve months later
 * </ul>
 */
public final class Question {
  private static final int LONGEST_MONTHS = 600;
  private static final String RELATIVE = "(quarter|q4q4|year|months)_(\\d{1,3})(?:_(\\d{1,3}))?";
  private static final Pattern NAME = Pattern.compile(RELATIVE);
  private static final Pattern COLUMN = Pattern.compile("(?:.+_)?(" + RELATIVE + ")");
  private static final Pattern QUARTER = Pattern.compile("(\\d{4})_?q([1-4])|q([1-4])_?(\\d{4})");
  private static final Pattern YEARS = Pattern.compile("(q4q4_?)?(\\d{4})(?:_(\\d{4}))?(_?q4q4)?");

  private enum Kind {
    QUARTER(3),
    Q4Q4(12),
    YEAR(12),
    MONTHS(1);

    private final int months;

    Kind(int months) {
      this.months = months;
    }
  }

  private final Kind kind;
  private final int first;
  private final int last;

  private Question(Kind kind, int first, int last) {
    this.kind = kind;
    this.first = first;
    this.last = last;
    if (first < 0) {
      throw new InputException("the target starts before the survey's own quarter or year");
    } else if (last < first || (kind == Kind.MONTHS && last == first)) {
      throw new InputException(this + " must end after it starts, as months_0_12 and year_2_6 do");
    } else if (last * kind.months > LONGEST_MONTHS) {
      throw new InputException("the target is more than 50 years ahead");
    }
  }

  /** The question of that name, such as {@code q4q4_0_9}. */
  public static Question parse(String name) {
    return relative(tidy(name)).orElseThrow(() -> unknown(name, ""));
  }

  /**
   * As {@link #parse(String)}, and also a target named by the calendar: {@code 2024Q3}, {@code
   * 2025}, {@code 2026-2030}, {@code 2025 Q4/Q4} or {@code 2024-2033 Q4/Q4}.
   */
  public static Question parse(String target, YearMonth asked) {
    String text = tidy(target);
    Matcher quarter = QUARTER.matcher(text);
    Matcher years = YEARS.matcher(text);
    if (quarter.matches()) {
      boolean yearFirst = quarter.group(1) != null;
      Quarter named =
          new Quarter(number(quarter, yearFirst ? 1 : 4), number(quarter, yearFirst ? 2 : 3));
      int ahead = Quarter.of(asked).until(named);
      return new Question(Kind.QUARTER, ahead, ahead);
    } else if (years.matches()) {
      return new Question(
          years.group(1) == null && years.group(4) == null ? Kind.YEAR : Kind.Q4Q4,
          number(years, 2) - asked.getYear(),
          number(years, years.group(3) == null ? 2 : 3) - asked.getYear());
    }
    return relative(text)
        .orElseThrow(() -> unknown(target, ", or as 2024Q3, 2025, 2026-2030 or 2025 Q4/Q4"));
  }

  /** The question that ends a column's name, as in {@code spf_quarter_1}. */
  static Optional<Question> inColumn(String column) {
    Matcher matcher = COLUMN.matcher(column.toLowerCase(Locale.ROOT));
    return matcher.matches() ? relative(matcher.group(1)) : Optional.empty();
  }

  /** The one calendar rule: the weights of an answer given in this month. */
  public Weights weights(Month asked) {
    int month = asked.getValue();
    int gap = kind.months * (last - first + 1);
    return switch (kind) {
      case QUARTER -> new Weights(3 * first - 2 - place(asked), 3, gap);
      case Q4Q4 -> new Weights(12 * first - 2 - month, 3, gap);
      case YEAR -> new Weights(12 * first - 11 - month, 12, gap);
      case MONTHS -> new Weights(first, 1, last - first);
    };
  }

  /** A suffix that is the same for just those months in which the weights are the same. */
  String timing(Month asked) {
    return switch (kind) {
      case QUARTER -> "_m" + place(asked);
      case Q4Q4, YEAR -> "_" + asked.name().substring(0, 3).toLowerCase(Locale.ROOT);
      case MONTHS -> "";
    };
  }

  @Override
  public String toString() {
    return kind.name().toLowerCase(Locale.ROOT) + "_" + first + (last == first ? "" : "_" + last);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Question && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  private static int place(Month month) {
    return (month.getValue() - 1) % 3 + 1;
  }

  private static String tidy(String text) {
    return text.strip()
        .toLowerCase(Locale.ROOT)
        .replace("q4/q4", "q4q4")
        .replaceFirst("^(\\d{4})[.,]0+$", "$1")
        .replaceAll("(?<=\\d)\\s*-\\s*|[\\s_:]+", "_");
  }

  private static Optional<Question> relative(String text) {
    Matcher name = NAME.matcher(text);
    if (!name.matches()) {
      return Optional.empty();
    }
    Kind kind = Kind.valueOf(name.group(1).toUpperCase(Locale.ROOT));
    return Optional.of(
        new Question(kind, number(name, 2), number(name, name.group(3) == null ? 2 : 3)));
  }

  private static int number(Matcher matcher, int group) {
    return Integer.parseInt(matcher.group(group));
  }

  private static InputException unknown(String text, String more) {
    return new InputException(
        "\"%s\" is not a target; write it as quarter_1, q4q4_1, q4q4_0_9, year_2, year_2_11 or months_0_12%s"
            .formatted(text.length() > 40 ? text.substring(0, 40) + "..." : text, more));
  }
}
