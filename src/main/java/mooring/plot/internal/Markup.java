package mooring.plot.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Base64;

/** Text, numbers and pictures on their way into HTML or SVG. */
public final class Markup {
  private Markup() {}

  /** Text that stays text in an element or a quoted attribute, and is legal in XML. */
  public static String escape(String text) {
    StringBuilder out = new StringBuilder();
    for (int point : text.codePoints().toArray()) {
      switch (point) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        case '\'' -> out.append("&#39;");
        default -> out.appendCodePoint(legal(point) ? point : ' ');
      }
    }
    return out.toString();
  }

  private static boolean legal(int point) {
    return point == '\n'
        || (point >= ' ' && point < 0xd800)
        || (point >= 0xe000 && point < 0xfffe)
        || point > 0xffff;
  }

  /** An address that holds its own content. */
  public static String dataUri(String mediaType, byte[] content) {
    return "data:" + mediaType + ";base64," + Base64.getEncoder().encodeToString(content);
  }

  /** A number to so many significant digits, whole part intact, the same in every locale. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : value > 0 ? "inf" : "-inf";
    }
    double size = Math.abs(value);
    boolean plain = size == 0 || (size >= 1e-5 && size < 1e9);
    int whole = plain && size >= 1 ? (int) Math.log10(size) + 1 : 0;
    BigDecimal rounded =
        BigDecimal.valueOf(value)
            .round(new MathContext(Math.max(digits, whole)))
            .stripTrailingZeros();
    return plain
        ? rounded.toPlainString()
        : rounded.toString().replace("E+", "e").replace('E', 'e');
  }
}
