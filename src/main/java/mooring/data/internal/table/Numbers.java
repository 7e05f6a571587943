package mooring.data.internal.table;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import mooring.work.InputException;

/** Reads a file's numbers, whose decimal mark is told from the file as a whole. */
public final class Numbers {
  private static final Set<String> MISSING =
      Set.of(
          "", ".", "..", "...", "-", "--", "na", "n/a", "n.a.", "n.a", "nan", "null", "none",
          "<na>", "#n/a", "#na", "#nv", "#n/d", "#n/b", "\\n");
  private static final int LONGEST = 64;
  private static final Pattern POINT = written("\\.", ",");
  private static final Pattern COMMA = written(",", ".");

  private boolean pointSeen;
  private boolean commaSeen;
  private final boolean semicolons;

  public Numbers(boolean semicolons) {
    this.semicolons = semicolons;
  }

  private static Pattern written(String mark, String group) {
    String whole = "(\\d+|[1-9]\\d{0,2}([" + group + " '’]\\d{3})+)";
    return Pattern.compile(
        "[-+]?(" + whole + "(" + mark + "\\d*)?|" + mark + "\\d+)([eE][-+]?\\d+)?");
  }

  static boolean isMissing(String cell) {
    return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  public static boolean isNumber(String cell) {
    String bare = bare(cell);
    return fits(POINT, bare) || fits(COMMA, bare);
  }

  /** Takes a cell that only one of the decimal marks can explain as evidence for that mark. */
  public void observe(String cell) {
    boolean news = (!pointSeen && cell.indexOf('.') >= 0) || (!commaSeen && cell.indexOf(',') >= 0);
    if (news) {
      boolean point = fits(POINT, bare(cell));
      boolean comma = fits(COMMA, bare(cell));
      pointSeen |= point && !comma;
      commaSeen |= comma && !point;
    }
  }

  /** The cell's value, or NaN if it is marked as missing. */
  public double parse(String cell) {
    if (isMissing(cell)) {
      return Double.NaN;
    }
    String bare = bare(cell);
    boolean point = fits(POINT, bare);
    boolean comma = (commaSeen || bare.indexOf(',') >= 0) && fits(COMMA, bare);
    if (point && comma && (bare.contains(".") || bare.contains(","))) {
      // "1,234" or "1.234": a decimal mark, unless the rest of the file casts doubt on that.
      if (bare.contains(".") || pointSeen || !(commaSeen || semicolons)) {
        throw new InputException(
            quote(cell)
                + " could have a decimal mark or a thousands separator;"
                + " write the file with decimal points and no separators");
      }
      point = false;
    } else if (!point && !comma) {
      throw new InputException(quote(cell) + " is not a number");
    }
    StringBuilder digits = new StringBuilder();
    for (char c : bare.toCharArray()) {
      if (c == (point ? '.' : ',')) {
        digits.append('.');
      } else if (",. '’".indexOf(c) < 0) {
        digits.append(c);
      }
    }
    double value = Double.parseDouble(digits.toString());
    if (Double.isInfinite(value)) {
      throw new InputException(quote(cell) + " is too large a number");
    }
    return value;
  }

  private static boolean fits(Pattern form, String bare) {
    return bare.length() <= LONGEST && form.matcher(bare).matches();
  }

  /** Without a percent sign, and with an accountant's brackets or trailing minus in front. */
  private static String bare(String cell) {
    String text = cell;
    if (cell.startsWith("(") && cell.endsWith(")")) {
      text = "-" + cell.substring(1, cell.length() - 1);
    } else if (cell.endsWith("-")) {
      text = "-" + cell.substring(0, cell.length() - 1);
    }
    return text.endsWith("%") ? text.substring(0, text.length() - 1).strip() : text;
  }

  /** A user's text as an error shows it: quoted, short and on one line. */
  public static String quote(String cell) {
    String shown = cell.length() > 40 ? cell.substring(0, 40) + "..." : cell;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }

  /** A fraction in percent, without binary noise: 0.029 gives 2.9. */
  public static double percent(double fraction) {
    return Double.isNaN(fraction)
        ? fraction
        : BigDecimal.valueOf(fraction).movePointRight(2).doubleValue();
  }
}
