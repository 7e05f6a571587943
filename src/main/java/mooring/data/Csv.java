package mooring.data;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.StringJoiner;
import mooring.work.internal.AtomicFiles;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Writes any table as CSV that does not depend on the locale. Numbers read back exactly, a missing
 * value is an empty cell, and text that a spreadsheet would run as a formula gets a leading
 * apostrophe.
 */
public final class Csv {
  private Csv() {}

  /** The table as CSV text: a header, then a line for each row. */
  public static String text(Table table) {
    StringBuilder text = new StringBuilder();
    StringJoiner header = new StringJoiner(",", "", "\n");
    table.columnNames().forEach(name -> header.add(quoted(name)));
    text.append(header);
    for (int row = 0; row < table.rowCount(); row++) {
      StringJoiner line = new StringJoiner(",", "", "\n");
      for (Column<?> column : table.columns()) {
        line.add(cell(column, row));
      }
      text.append(line);
    }
    return text.toString();
  }

  /** Writes the table to a file in UTF-8, whole or not at all. */
  public static void write(Path file, Table table) {
    AtomicFiles.write(file, text(table));
  }

  private static String cell(Column<?> column, int row) {
    if (column.isMissing(row)) {
      return "";
    }
    return column instanceof NumericColumn<?> && column.get(row) instanceof Number value
        ? number(value)
        : quoted(String.valueOf(column.get(row)));
  }

  private static String number(Number value) {
    double size = Math.abs(value.doubleValue());
    if (Double.isInfinite(size)) {
      return value.doubleValue() > 0 ? "Inf" : "-Inf";
    }
    // Jackson's writer gives the shortest digits on every JDK, and is several times as fast.
    String text =
        value instanceof Double exact ? NumberOutput.toString(exact, true) : value.toString();
    if (!text.endsWith(".0") && text.indexOf('E') < 0) {
      return text;
    }
    BigDecimal digits = new BigDecimal(text).stripTrailingZeros();
    return size < 1e-9 || size > 1e19 ? digits.toString() : digits.toPlainString();
  }

  private static String quoted(String text) {
    String start = text.stripLeading();
    boolean formula =
        !start.isEmpty()
            && "=+-@".indexOf(start.charAt(0)) >= 0
            && !start.matches("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    String safe = formula ? "'" + text : text;
    boolean plain = safe.chars().noneMatch(c -> ",;\"\t\r\n".indexOf(c) >= 0);
    return plain ? safe : '"' + safe.replace("\"", "\"\"") + '"';
  }
}
