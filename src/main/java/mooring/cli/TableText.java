package mooring.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Any table as aligned text: words to the left, and numbers to the right with three decimals. */
final class TableText {
  private TableText() {}

  static void print(Table table, PrintWriter out) {
    List<List<String>> columns = table.columns().stream().map(TableText::padded).toList();
    for (int line = 0; line <= table.rowCount(); line++) {
      StringJoiner cells = new StringJoiner("  ");
      for (List<String> column : columns) {
        cells.add(column.get(line));
      }
      out.println(cells.toString().stripTrailing());
    }
  }

  private static List<String> padded(Column<?> column) {
    List<String> cells = new ArrayList<>(List.of(column.name()));
    for (int row = 0; row < column.size(); row++) {
      cells.add(
          column instanceof DoubleColumn numbers && !column.isMissing(row)
              ? String.format(Locale.ROOT, "%.3f", numbers.getDouble(row))
              : column.getString(row));
    }
    int width = cells.stream().mapToInt(String::length).max().orElseThrow();
    String format = (column instanceof DoubleColumn ? "%" : "%-") + Math.max(1, width) + "s";
    return cells.stream().map(format::formatted).toList();
  }
}
