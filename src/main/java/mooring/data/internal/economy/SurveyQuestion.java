package mooring.data.internal.economy;

import java.io.Serializable;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mooring.data.Quarter;
import mooring.data.internal.table.Numbers;
import mooring.work.InputException;

/**
 * Which average of inflation a survey asks about, counted from the survey's own date. {@code
 * docs/economies.md} lists the names.
 */
public record SurveyQuestion(Kind kind, int first, int last) implements Serializable {
  /** A question's name, as a regular expression with three groups. */
  public static final String NAME =
      "(quarter|q4q4|decdec|year|months|rolling)_(\\d{1,3})(?:_(\\d{1,3}))?";

  private static final int LONGEST_MONTHS = 600;
  private static final Pattern RELATIVE = Pattern.compile(NAME);
  private static final Pattern COLUMN = Pattern.compile("(?:.+_)?(" + NAME + ")");
  private static final Pattern IN_WORDS =
      Pattern.compile("(next_)?(\\d{1,3})_?(month|quarter|year)s?(_ahead)?");
  private static final Pattern QUARTER = Pattern.compile("(\\d{4})_?q([1-4])|q([1-4])_?(\\d{4})");
  private static final Pattern MONTH = Pattern.compile("(\\d{4})([a-z]{3})");
  private static final Pattern YEARS = Pattern.compile("(q4q4_?)?(\\d{4})(?:_(\\d{4}))?(_?q4q4)?");
  private static final List<String> NUMBERS =
      List.of(
          "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven",
          "twelve");

  /** What {@code first} and {@code last} count. */
  public enum Kind {
    QUARTER(3),
    Q4Q4(12),
    DECDEC(12),
    YEAR(12),
    MONTHS(1),
    ROLLING(1);

    private final int months;

    Kind(int months) {
      this.months = months;
    }
  }

  /**
   * The mean log price of {@code length} months from {@code base}, against that {@code gap} months
   * on. Months are counted from the survey's, and month k's inflation runs from k − 1 to k.
   */
  public record Span(int base, int length, int gap) {
    /** The last month that the answer covers. */
    public int end() {
      return base + length + gap - 1;
    }

    /** The weight on one month's inflation. The weights add up to one. */
    public double weight(int month) {
      int starts = Math.min(base + length, month) - Math.max(base, month - gap);
      return Math.max(0, starts) / (double) (length * gap);
    }
  }

  public SurveyQuestion {
    if (first < 0) {
      throw past();
    } else if (last < first || (kind == Kind.MONTHS && last == first)) {
      throw new InputException(
          name(kind, first, last) + " must end after it starts, as months_0_12 and year_2_6 do");
    } else if (kind == Kind.ROLLING && last > first) {
      throw new InputException("a rolling year has one number, the months until its end");
    } else if (last * kind.months > LONGEST_MONTHS) {
      throw new InputException("the target is more than 50 years ahead");
    }
  }

  /** The question of that name, such as {@code q4q4_0_9} or {@code one_year_ahead}. */
  public static SurveyQuestion parse(String name) {
    return named(name, Kind.YEAR).orElseThrow(() -> unknown(name, ""));
  }

  /**
   * A question by its name, or by the calendar: 2024Q3, 2025, 2026-2030, 2025 Q4/Q4, or 2010Dec for
   * the twelve months to then.
   *
   * @param years what a bare year means
   * @return nothing if the target starts before the survey's own month, quarter or year
   */
  public static Optional<SurveyQuestion> parse(String target, YearMonth asked, Kind years) {
    String text = tidy(target);
    Matcher quarter = QUARTER.matcher(text);
    Matcher year = YEARS.matcher(text);
    Matcher month = MONTH.matcher(text);
    if (quarter.matches()) {
      boolean yearFirst = quarter.group(1) != null;
      int ahead =
          Quarter.of(asked)
              .until(
                  new Quarter(
                      number(quarter, yearFirst ? 1 : 4), number(quarter, yearFirst ? 2 : 3)));
      return unlessPast(Kind.QUARTER, ahead, ahead);
    } else if (year.matches()) {
      return unlessPast(
          year.group(1) == null && year.group(4) == null ? years : Kind.Q4Q4,
          number(year, 2) - asked.getYear(),
          number(year, year.group(3) == null ? 2 : 3) - asked.getYear());
    }
    for (Month end : Month.values()) {
      if (month.matches() && month.group(2).equals(abbreviation(end))) {
        int ahead =
            12 * (number(month, 1) - asked.getYear()) + end.getValue() - asked.getMonthValue();
        return unlessPast(Kind.ROLLING, ahead, ahead);
      }
    }
    return Optional.of(
        named(target, years)
            .orElseThrow(
                () -> unknown(target, ", or as 2024Q3, 2025, 2026-2030, 2025 Q4/Q4 or 2025Dec")));
  }

  /** The question that ends a column's name, as in {@code spf_quarter_1}. */
  public static Optional<SurveyQuestion> inColumn(String column) {
    Matcher matcher = COLUMN.matcher(column.toLowerCase(Locale.ROOT));
    return matcher.matches() ? named(matcher.group(1), Kind.YEAR) : Optional.empty();
  }

  /** The question of that name, if it is one; {@code years} is what "next_year" means. */
  public static Optional<SurveyQuestion> named(String name, Kind years) {
    String text = tidy(name);
    for (int i = 0; i < NUMBERS.size(); i++) {
      text = text.replaceFirst("^(next_)?" + NUMBERS.get(i) + "_", "$1" + (i + 1) + "_");
    }
    Matcher relative = RELATIVE.matcher(text);
    Matcher words = IN_WORDS.matcher(text);
    if (relative.matches()) {
      Kind kind = Kind.valueOf(relative.group(1).toUpperCase(Locale.ROOT));
      return Optional.of(
          new SurveyQuestion(
              kind, number(relative, 2), number(relative, relative.group(3) == null ? 2 : 3)));
    } else if (words.matches() && (words.group(1) == null) != (words.group(4) == null)) {
      int count = number(words, 2);
      String unit = words.group(3);
      int months = count * (unit.equals("year") ? 12 : unit.equals("quarter") ? 3 : 1);
      boolean ahead = words.group(4) != null;
      return Optional.of(
          ahead && unit.equals("quarter")
              ? new SurveyQuestion(Kind.QUARTER, count, count)
              : new SurveyQuestion(Kind.MONTHS, ahead ? Math.max(0, months - 12) : 0, months));
    }
    if (text.equals("long_term")) {
      return Optional.of(new SurveyQuestion(Kind.MONTHS, 60, 120));
    }
    int year = List.of("this_year", "next_year").indexOf(text);
    return year < 0 ? Optional.empty() : Optional.of(new SurveyQuestion(years, year, year));
  }

  /** The error for a target that has begun before the survey's own period. */
  public static InputException past() {
    return new InputException("the target starts before the survey's own quarter or year");
  }

  /** The one calendar rule: the months that an answer given in this month compares. */
  public Span span(Month asked) {
    int month = asked.getValue();
    int gap = kind.months * (last - first + 1);
    return switch (kind) {
      case QUARTER -> new Span(3 * first - 2 - place(asked), 3, gap);
      case Q4Q4 -> new Span(12 * first - 2 - month, 3, gap);
      case DECDEC -> new Span(12 * first - month, 1, gap);
      case YEAR -> new Span(12 * first - 11 - month, 12, gap);
      case MONTHS -> new Span(first, 1, last - first);
      case ROLLING -> new Span(first - 12, 1, 12);
    };
  }

  /** Whether it asks about calendar years, so that its weights change with every month. */
  public boolean followsYears() {
    return kind.months == 12;
  }

  /**
   * A suffix for the month asked: _jan where it follows years, else its place in the quarter, _m1.
   */
  public String timing(Month asked) {
    return followsYears() ? "_" + abbreviation(asked) : "_m" + place(asked);
  }

  /** A month's place in its quarter, 1 to 3. */
  public static int place(Month month) {
    return (month.getValue() - 1) % 3 + 1;
  }

  @Override
  public String toString() {
    return name(kind, first, last);
  }

  private static String name(Kind kind, int first, int last) {
    return kind.name().toLowerCase(Locale.ROOT) + "_" + first + (last == first ? "" : "_" + last);
  }

  private static Optional<SurveyQuestion> unlessPast(Kind kind, int first, int last) {
    return first < 0 ? Optional.empty() : Optional.of(new SurveyQuestion(kind, first, last));
  }

  private static String abbreviation(Month month) {
    return month.name().substring(0, 3).toLowerCase(Locale.ROOT);
  }

  private static String tidy(String text) {
    return text.strip()
        .toLowerCase(Locale.ROOT)
        .replace("q4/q4", "q4q4")
        .replaceFirst("^([12])[., ](\\d{3})$", "$1$2")
        .replaceFirst("^(\\d{4})[.,]0+$", "$1")
        .replaceAll("(?<=\\d|next)\\s*-\\s*|-(?=[a-z])|[\\s_:]+", "_");
  }

  private static int number(Matcher matcher, int group) {
    return Integer.parseInt(matcher.group(group));
  }

  private static InputException unknown(String text, String more) {
    return new InputException(
        "%s is not a target; write it as quarter_1, q4q4_1, q4q4_0_9, year_2, year_2_11, decdec_1, rolling_11, months_0_12 or one_year_ahead%s"
            .formatted(Numbers.quote(text), more));
  }
}
