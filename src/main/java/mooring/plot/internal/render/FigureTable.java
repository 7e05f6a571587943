package mooring.plot.internal.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.plot.Series.Kind;
import mooring.work.InputException;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** A figure's numbers as a table with a row for each point, and the way back. */
public final class FigureTable {
  private static final List<String> NUMBERS =
      List.of("x", "x_end", "y", "lower", "inner_lower", "inner_upper", "upper", "value");
  private static final List<String> ALWAYS = List.of("mark", "series", "x", "y");

  /** The columns of a mark's rows of values, by how many it has. */
  private static final Map<Integer, List<String>> ROWS =
      Map.of(
          1, List.of("y"),
          3, List.of("lower", "y", "upper"),
          5, List.of("lower", "inner_lower", "y", "inner_upper", "upper"));

  private final Table table;
  private final Set<String> needed = new HashSet<>(ALWAYS);
  private int marks;

  private FigureTable(String title) {
    table = Table.create(title, IntColumn.create("mark"));
    List.of("panel", "series", "date", "category")
        .forEach(name -> table.addColumns(StringColumn.create(name)));
    NUMBERS.forEach(name -> table.addColumns(DoubleColumn.create(name)));
  }

  /** The table, without the columns that hold nothing. */
  public static Table of(Drawing figure) {
    FigureTable points = new FigureTable(figure.title());
    figure.panels().forEach(panel -> panel.marks().forEach(mark -> points.add(panel, mark)));
    Table table = points.table;
    for (String name : List.copyOf(table.columnNames())) {
      if (!points.needed.contains(name) && table.column(name).countMissing() == table.rowCount()) {
        table.removeColumns(name);
      }
    }
    return figure.simulated() ? Simulated.mark(table) : table;
  }

  private void add(Subplot panel, Mark mark) {
    marks++;
    needed.addAll(mark.kind() == Kind.HEAT ? List.of("value") : columns(mark));
    double[] x = mark.x();
    double[][] cells = mark.cells();
    for (int i = 0; i < x.length; i += mark.kind() == Kind.SHADE ? 2 : 1) {
      if (mark.kind() == Kind.SHADE) {
        row(panel, mark, x[i]).setDouble("x_end", x[i + 1]);
      } else if (mark.kind() == Kind.HEAT) {
        for (int level = 0; level < cells.length; level++) {
          Row row = row(panel, mark, x[i]);
          row.setDouble("y", mark.y()[level]);
          row.setDouble("value", cells[level][i]);
        }
      } else {
        Row row = row(panel, mark, x[i]);
        for (int level = 0; level < mark.rows().length; level++) {
          row.setDouble(columns(mark).get(level), mark.rows()[level][i]);
        }
      }
    }
  }

  private Row row(Subplot panel, Mark mark, double x) {
    Row row = table.appendRow();
    row.setInt("mark", marks);
    row.setString("panel", panel.title());
    row.setString("series", mark.label());
    row.setString(panel.xAxis().perYear() > 0 ? "date" : "category", panel.xAxis().name(x));
    row.setDouble("x", x);
    return row;
  }

  private static List<String> columns(Mark mark) {
    return ROWS.getOrDefault(mark.rows().length, List.of());
  }

  /** The panels with the table's numbers and labels in place of their own. */
  public static List<Subplot> read(List<Subplot> panels, Table table) {
    if (!table.columnNames().containsAll(ALWAYS)) {
      throw new InputException(
          "a figure is redrawn from its table(), which has the columns "
              + (ALWAYS + "; this one has " + table.columnNames()));
    }
    double[] owners = Tables.values(table, "mark");
    int count = panels.stream().mapToInt(panel -> panel.marks().size()).sum();
    if (!Arrays.stream(owners).allMatch(n -> n >= 1 && n <= count && n == Math.rint(n))) {
      throw new InputException("column mark: the figure's marks are numbered 1 to " + count);
    }
    List<Subplot> redrawn = new ArrayList<>();
    int number = 0;
    for (Subplot panel : panels) {
      List<Mark> kept = new ArrayList<>();
      for (StyledMark styled : StyledMark.all(panel)) {
        int own = ++number;
        int[] rows = IntStream.range(0, owners.length).filter(i -> owners[i] == own).toArray();
        if (rows.length > 0) {
          Mark mark = styled.mark().in(styled.hue());
          kept.add(mark.withNumbersOf(read(mark, table.rows(rows))));
        }
      }
      redrawn.add(panel.withMarks(kept));
    }
    return redrawn;
  }

  private static Mark read(Mark mark, Table rows) {
    String label = rows.getString(0, "series");
    double[] x = Tables.values(rows, "x");
    if (mark.kind() == Kind.SHADE) {
      double[] ends = Tables.values(rows, "x_end");
      IntStream both = IntStream.range(0, 2 * x.length);
      return Mark.shade(label, both.mapToDouble(i -> (i % 2 == 0 ? x : ends)[i / 2]).toArray());
    } else if (mark.kind() == Kind.HEAT) {
      return heatMap(label, x, Tables.values(rows, "y"), Tables.values(rows, "value"));
    }
    var values = columns(mark).stream().map(name -> Tables.values(rows, name));
    return Mark.of(mark.kind(), label, x, values.toArray(double[][]::new));
  }

  private static Mark heatMap(String label, double[] x, double[] y, double[] values) {
    double[] across = Arrays.stream(x).distinct().sorted().toArray();
    double[] up = Arrays.stream(y).distinct().sorted().toArray();
    double[][] cells = new double[up.length][across.length];
    Arrays.stream(cells).forEach(row -> Arrays.fill(row, Double.NaN));
    for (int i = 0; i < values.length; i++) {
      cells[Arrays.binarySearch(up, y[i])][Arrays.binarySearch(across, x[i])] = values[i];
    }
    return Mark.heat(label, across, up, cells);
  }
}
