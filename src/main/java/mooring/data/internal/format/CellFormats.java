package mooring.data.internal.format;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives a workbook's number the meaning that its format shows: a date, a percentage or itself. */
public final class CellFormats {
  private enum Kind {
    NUMBER,
    PERCENT,
    DATE
  }

  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final int DAYS_TO_1904 = 1462;
  private static final int LAST_DAY = 2_958_465;

  private final Map<String, Kind> kinds = new HashMap<>();
  private final boolean from1904;

  CellFormats(boolean from1904) {
    this.from1904 = from1904;
  }

  /** The day that spreadsheets store as this number. */
  public static LocalDate day(long serial) {
    return DAY_ZERO.plusDays(serial);
  }

  String text(double value, @Nullable String format) {
    Kind kind = format == null ? Kind.NUMBER : kinds.computeIfAbsent(format, CellFormats::kind);
    if (kind == Kind.DATE && Math.abs(value) < LAST_DAY) {
      return day((long) Math.floor(value) + (from1904 ? DAYS_TO_1904 : 0)).toString();
    } else if (kind == Kind.PERCENT && Double.isFinite(value)) {
      return BigDecimal.valueOf(value).movePointRight(2).toString();
    }
    return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
  }

  private static Kind kind(String format) {
    String codes = format.replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].", "").toLowerCase(Locale.ROOT);
    if (codes.contains("%")) {
      return Kind.PERCENT;
    }
    return codes.contains("yy") || codes.contains("mmm") ? Kind.DATE : Kind.NUMBER;
  }
}
