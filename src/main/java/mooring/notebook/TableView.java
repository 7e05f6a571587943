package mooring.notebook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import mooring.data.Simulated;
import mooring.plot.internal.Digits;
import mooring.plot.internal.Markup;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** A table as a cell shows it: rounded, and cut to its first and last rows if it is long. */
final class TableView {
  private static final Set<String> CALENDARS = Set.of("quarter", "month", "date");
  private static final int SERIES_ROWS = 12;
  private static final int OTHER_ROWS = 60;
  private static final int ROWS_AT_EACH_END = 5;
  private static final int WIDE_COLUMNS = 9;
  private static final int MOST_COLUMNS = 30;
  private static final int GAP = -1;
  private static final String ELLIPSIS = "…";

  /** A column's heading, then its visible cells. */
  private record Shown(List<String> cells, boolean numeric) {
    int width() {
      return cells.stream().mapToInt(String::length).max().orElse(0);
    }
  }

  private final String title;
  private final List<Shown> columns = new ArrayList<>();
  private final int lines;
  private final String size;

  TableView(Table source) {
    // In the title, the mark cannot be scrolled out of sight.
    boolean simulated = Simulated.in(source) && source.columnCount() > 1;
    Table table = simulated ? source.rejectColumns(Simulated.COLUMN) : source;
    // A time series, or a bare column that may be one, is known by its ends; a summary is read
    // whole.
    boolean series =
        table.columnCount() == 1 || table.columnNames().stream().anyMatch(CALENDARS::contains);
    int most = series ? SERIES_ROWS : OTHER_ROWS;
    int[] rows = ends(table.rowCount(), most, ROWS_AT_EACH_END);
    for (int index : ends(table.columnCount(), MOST_COLUMNS, MOST_COLUMNS / 2)) {
      columns.add(
          index == GAP
              ? shown(ELLIPSIS, rows, row -> ELLIPSIS, false)
              : shown(table.column(index), rows));
    }
    String name = Objects.toString(source.name(), "");
    title = simulated && !name.contains("SIMULATED") ? ("SIMULATED DATA. " + name).strip() : name;
    lines = rows.length + 1;
    boolean whole = table.rowCount() <= most && table.columnCount() <= MOST_COLUMNS;
    size =
        whole && table.rowCount() > 0
            ? ""
            : count(table.rowCount(), "row") + ", " + count(table.columnCount(), "column");
  }

  /** An array on one line, with its middle left out if it is long. */
  static String line(double[] values) {
    int[] visible = ends(values.length, SERIES_ROWS, ROWS_AT_EACH_END);
    Digits digits = digits(visible, index -> values[index]);
    List<String> cells = cells(visible, index -> digits.format(values[index]));
    return cells + (values.length > SERIES_ROWS ? " (" + values.length + " values)" : "");
  }

  String html() {
    StringBuilder html =
        new StringBuilder(
            "<table " + Renderers.NO_MATHS + " style=\"margin-left:0;table-layout:auto");
    html.append(columns.size() > WIDE_COLUMNS ? ";font-size:12px\">" : "\">");
    if (!title.isBlank()) {
      html.append("<caption style=\"caption-side:top;text-align:left\">");
      html.append(Markup.escape(title)).append("</caption>");
    }
    html.append("\n<thead>").append(htmlRow(0, "th")).append("</thead>\n<tbody>\n");
    for (int line = 1; line < lines; line++) {
      html.append(htmlRow(line, "td")).append('\n');
    }
    html.append("</tbody></table>");
    return size.isEmpty() ? html.toString() : html + "\n<small>" + size + "</small>";
  }

  String text() {
    List<String> text = new ArrayList<>(List.of(title));
    for (int line = 0; line < lines; line++) {
      List<String> row = new ArrayList<>();
      for (Shown column : columns) {
        String cell = column.cells().get(line);
        String padding = " ".repeat(column.width() - cell.length());
        row.add(column.numeric() ? padding + cell : cell + padding);
      }
      text.add(String.join("  ", row).stripTrailing());
    }
    text.add(size);
    text.removeIf(String::isBlank);
    return String.join("\n", text);
  }

  private String htmlRow(int line, String tag) {
    StringBuilder row = new StringBuilder("<tr>");
    for (Shown column : columns) {
      row.append('<').append(tag).append(column.numeric() ? ">" : " style=\"text-align:left\">");
      // A long name may break at its underscores, so that a wide table fits the page.
      String cell = Markup.escape(column.cells().get(line));
      row.append(cell.replace("_", "_<wbr>")).append("</").append(tag).append('>');
    }
    return row.append("</tr>").toString();
  }

  private static Shown shown(Column<?> column, int[] rows) {
    if (column instanceof NumericColumn<?> numbers) {
      Digits digits = digits(rows, numbers::getDouble);
      return shown(column.name(), rows, row -> digits.format(numbers.getDouble(row)), true);
    }
    return shown(column.name(), rows, column::getString, false);
  }

  private static Shown shown(String name, int[] rows, IntFunction<String> cell, boolean numeric) {
    List<String> cells = new ArrayList<>(List.of(name));
    cells.addAll(cells(rows, cell));
    return new Shown(cells, numeric);
  }

  private static List<String> cells(int[] indices, IntFunction<String> cell) {
    return Arrays.stream(indices).mapToObj(i -> i == GAP ? ELLIPSIS : cell.apply(i)).toList();
  }

  private static Digits digits(int[] indices, IntFunction<Double> value) {
    return Digits.suiting(
        Arrays.stream(indices).filter(i -> i != GAP).mapToDouble(value::apply).toArray());
  }

  /** All indices below {@code count}, or, past {@code most}, those at each end around a gap. */
  private static int[] ends(int count, int most, int each) {
    if (count <= most) {
      return IntStream.range(0, count).toArray();
    }
    return IntStream.rangeClosed(0, 2 * each)
        .map(i -> i < each ? i : i == each ? GAP : count - 1 - (2 * each - i))
        .toArray();
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
