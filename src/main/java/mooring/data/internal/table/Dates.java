package mooring.data.internal.table;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mooring.data.internal.format.CellFormats;
import mooring.data.internal.format.Grid;
import mooring.work.InputException;

/** Reads one date as people write it, keeping open what only its column can settle. */
public final class Dates {
  /** What a date's two numbers after the year stand for. */
  enum Form {
    QUARTER,
    /** A month, then a day or 0. */
    MONTH,
    /** "1981:3": the third quarter, or March. */
    QUARTER_OR_MONTH,
    /** "1981-03": March, unless its column runs only from 01 to 04. */
    MONTH_OR_QUARTER,
    /** "01/07/1981": day and month in either order. */
    DAY_AND_MONTH
  }

  /** A date as written; {@code shortYear} says that its century was assumed. */
  public record Stamp(Form form, int year, int first, int second, boolean shortYear) {}

  private static final int FIRST_YEAR = 1600;
  private static final int LAST_YEAR = 9999;
  private static final int FIRST_SHORT_YEAR = 1940;
  private static final Pattern TIME =
      Pattern.compile(
          "(?<=\\d)[t ]\\d\\d?:\\d\\d(:\\d\\d(\\.\\d+)?)? ?([ap]m|z|utc|[-+][\\d:]+)?$");
  private static final Pattern TOKEN =
      Pattern.compile("\\G[-/.:,_ ']*(\\d{1,8}(?!\\d)|[a-z]+)\\.?");
  private static final List<String> ROMAN = List.of("i", "ii", "iii", "iv");

  private static final Pattern DECIMAL_YEAR = Pattern.compile("([12]\\d{3})(?:[.,](\\d+))?");
  private static final Pattern QUARTER_DECIMALS = Pattern.compile("[12]\\d{3}[.,][27]50*");

  /** In English, Portuguese, Spanish, French, German and Italian, without accents. */
  private static final List<String> MONTHS =
      List.of(
          " january janeiro enero janvier gennaio",
          " february fevereiro febrero fevrier febbraio",
          " march marco marzo mars marz mrz",
          " april abril avril aprile",
          " may maio mayo maggio",
          " june junho junio juin giugno",
          " july julho julio juillet luglio",
          " august agosto aout",
          " september setembro septiembre septembre settembre",
          " october outubro octubre octobre oktober ottobre",
          " november novembro noviembre novembre",
          " december dezembro diciembre decembre dezember dicembre");

  /** Every use of a dated table reads the same few thousand labels again. */
  private static final Map<String, Stamp> LONE = new ConcurrentHashMap<>();

  private Dates() {}

  /**
   * The period that a lone date names. A quarter on a monthly calendar gives its first month, or
   * its last if {@code end}.
   */
  public static int period(String text, Frequency frequency, boolean end) {
    Stamp stamp =
        LONE.computeIfAbsent(
            text,
            unseen ->
                parse(Grid.clean(text))
                    .filter(found -> found.form != Form.DAY_AND_MONTH && !found.shortYear)
                    .orElseThrow(() -> new InputException(notADate(text))));
    boolean quarterly = frequency == Frequency.QUARTERLY;
    boolean either =
        stamp.form == Form.QUARTER_OR_MONTH
            || (stamp.form == Form.MONTH_OR_QUARTER && text.contains(":"));
    if (stamp.form == Form.QUARTER || (either && quarterly)) {
      int quarter = 4 * stamp.year + stamp.first - 1;
      return quarterly ? quarter : 3 * quarter + (end ? 2 : 0);
    }
    int month = 12 * stamp.year + stamp.first - 1;
    return quarterly ? month / 3 : month;
  }

  static String notADate(String text) {
    return Numbers.quote(text) + " is not a quarter or month such as 1981Q3 or 1981-07";
  }

  /** The year from 1940 to 2039 that ends in these two digits. */
  public static int fullYear(int twoDigits) {
    return FIRST_SHORT_YEAR + Math.floorMod(twoDigits - FIRST_SHORT_YEAR, 100);
  }

  public static Optional<Stamp> parse(String text) {
    if (text.length() > 40) {
      return Optional.empty();
    }
    if (QUARTER_DECIMALS.matcher(text).matches()) {
      return ofDecimalYear(text, true);
    }
    String lower =
        text.toLowerCase(Locale.ROOT)
            .replace('é', 'e')
            .replace('û', 'u')
            .replace('ä', 'a')
            .replace('ç', 'c');
    lower = lower.length() > 10 ? TIME.matcher(lower).replaceFirst("") : lower;
    // The shape has a letter for each part: Y a full year, n a number, N a month's name, q, m.
    StringBuilder shape = new StringBuilder();
    List<Integer> parts = new ArrayList<>();
    Matcher token = TOKEN.matcher(lower);
    int end = 0;
    boolean padded = false;
    while (token.find()) {
      end = token.end();
      String word = token.group(1);
      if (Character.isDigit(word.charAt(0))) {
        shape.append(word.length() <= 2 ? 'n' : word.length() == 4 ? 'Y' : '#');
        parts.add(Integer.parseInt(word));
        padded = word.charAt(0) == '0';
      } else {
        addWord(word, shape, parts);
      }
    }
    if (end < lower.length() || lower.startsWith("-")) {
      return Optional.empty();
    }
    return stamp(shape.toString(), parts, padded).filter(Dates::exists);
  }

  /**
   * The reading of a column's dates. Years with decimals (1955.75, 1955.083) show only in the
   * column as a whole, since 1955.5 alone could be May, and 1955 is no date.
   */
  static Function<String, Optional<Stamp>> forColumn(List<String> cells) {
    List<String> decimal = cells.stream().filter(DECIMAL_YEAR.asMatchPredicate()).toList();
    boolean fractional =
        decimal.stream().anyMatch(cell -> cell.length() > 4 && !cell.matches("\\d{4}[.,]0+"))
            && decimal.stream().anyMatch(cell -> !cell.matches("\\d{4}[.,](0?[1-9]|1[012])"))
            && decimal.stream().allMatch(cell -> ofDecimalYear(cell, false).isPresent());
    boolean quarters =
        decimal.stream()
            .allMatch(cell -> cell.matches("\\d{4}([.,](|25|5|75|125|375|625|875)0*)?"));
    return fractional
        ? cell -> DECIMAL_YEAR.matcher(cell).matches() ? ofDecimalYear(cell, quarters) : parse(cell)
        : Dates::parse;
  }

  /** The decimals must mark the start or the middle of a month. */
  private static Optional<Stamp> ofDecimalYear(String text, boolean quarters) {
    double years = Double.parseDouble(text.replace(',', '.'));
    double halfMonths = 24 * (years % 1);
    int month = (int) Math.round(halfMonths) / 2;
    return Optional.of(
            quarters
                ? new Stamp(Form.QUARTER, (int) years, month / 3 + 1, 0, false)
                : new Stamp(Form.MONTH, (int) years, month + 1, 0, false))
        .filter(stamp -> Math.abs(halfMonths - Math.rint(halfMonths)) < 0.13 && exists(stamp));
  }

  private static void addWord(String word, StringBuilder shape, List<Integer> parts) {
    int[] months =
        IntStream.range(0, 12)
            .filter(month -> word.length() >= 3 && MONTHS.get(month).contains(" " + word))
            .toArray();
    if (months.length == 1) {
      shape.append('N');
      parts.add(months[0] + 1);
    } else if (ROMAN.contains(word)) {
      shape.append("qn");
      parts.add(ROMAN.indexOf(word) + 1);
    } else {
      shape.append(
          switch (word) {
            case "q", "t", "qtr", "quarter" -> "q";
            case "m" -> "m";
            case "st", "nd", "rd", "th" -> "";
            default -> "?";
          });
    }
  }

  private static Optional<Stamp> stamp(String shape, List<Integer> parts, boolean padded) {
    int a = parts.isEmpty() ? 0 : parts.get(0);
    int b = parts.size() > 1 ? parts.get(1) : 0;
    int c = parts.size() > 2 ? parts.get(2) : 0;
    return Optional.ofNullable(
        switch (shape) {
          case "Yqn", "Ynq" -> new Stamp(Form.QUARTER, a, b, 0, false);
          case "qnY", "nqY" -> new Stamp(Form.QUARTER, b, a, 0, false);
          case "Ymn", "YN" -> new Stamp(Form.MONTH, a, b, 0, false);
          case "Yn" ->
              new Stamp(
                  b > 4 ? Form.MONTH : padded ? Form.MONTH_OR_QUARTER : Form.QUARTER_OR_MONTH,
                  a,
                  b,
                  0,
                  false);
          case "NY", "nY" -> new Stamp(Form.MONTH, b, a, 0, false);
          case "Ynn", "YNn" -> c == 0 ? null : new Stamp(Form.MONTH, a, b, c, false);
          case "NnY" -> new Stamp(Form.MONTH, c, a, b, false);
          case "nNY" -> new Stamp(Form.MONTH, c, b, a, false);
          case "nnY" -> new Stamp(Form.DAY_AND_MONTH, c, a, b, false);
          case "Nn" -> new Stamp(Form.MONTH, fullYear(b), a, 0, true);
          case "nNn" -> new Stamp(Form.MONTH, fullYear(c), b, a, true);
          case "nnn" -> new Stamp(Form.DAY_AND_MONTH, fullYear(c), a, b, true);
          case "qnn", "nqn" -> new Stamp(Form.QUARTER, fullYear(b), a, 0, true);
          case "#" -> unseparated(a);
          default -> null;
        });
  }

  /** 19810701, 198107, or a spreadsheet's count of days. */
  private static Stamp unseparated(int digits) {
    if (digits >= 10_000_000) {
      return new Stamp(Form.MONTH, digits / 10_000, digits / 100 % 100, digits % 100, false);
    } else if (digits >= 10_000 && digits < 100_000) {
      LocalDate day = CellFormats.day(digits);
      return new Stamp(Form.MONTH, day.getYear(), day.getMonthValue(), day.getDayOfMonth(), false);
    }
    return new Stamp(
        digits % 100 > 4 ? Form.MONTH : Form.MONTH_OR_QUARTER,
        digits / 100,
        digits % 100,
        0,
        false);
  }

  private static boolean exists(Stamp stamp) {
    if (stamp.year < FIRST_YEAR || stamp.year > LAST_YEAR || stamp.first < 1) {
      return false;
    }
    return switch (stamp.form) {
      case QUARTER, QUARTER_OR_MONTH, MONTH_OR_QUARTER -> stamp.first <= 4;
      case MONTH -> isDay(stamp.year, stamp.first, Math.max(stamp.second, 1));
      case DAY_AND_MONTH ->
          isDay(stamp.year, stamp.first, stamp.second)
              || isDay(stamp.year, stamp.second, stamp.first);
    };
  }

  static boolean isDay(int year, int month, int day) {
    return month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day);
  }
}
