package mooring.papers.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import mooring.data.Simulated;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** An exhibit's table in the making: a row for each item, and a function for each column. */
public final class Sheet<R> {
  private final Table table;
  private final List<R> rows;

  /** With no columns yet. */
  public Sheet(String title, List<R> rows) {
    table = Table.create(title);
    this.rows = rows;
  }

  /** A sheet whose rows are the positions of these labels, which fill its first column. */
  public static Sheet<Integer> labelled(String title, String column, List<String> labels) {
    return new Sheet<>(title, IntStream.range(0, labels.size()).boxed().toList())
        .text(column, labels::get);
  }

  /** Adds a column of text. */
  public Sheet<R> text(String name, Function<R, String> cell) {
    table.addColumns(StringColumn.create(name, rows.stream().map(cell)));
    return this;
  }

  /** Adds a column of numbers. */
  public Sheet<R> numbers(String name, ToDoubleFunction<R> cell) {
    table.addColumns(DoubleColumn.create(name, rows.stream().mapToDouble(cell)));
    return this;
  }

  /** Adds a column of whole numbers. */
  public Sheet<R> counts(String name, ToIntFunction<R> cell) {
    table.addColumns(IntColumn.create(name, rows.stream().mapToInt(cell)));
    return this;
  }

  /** Adds a column of numbers as a paper prints them; an empty one is missing. */
  public Sheet<R> printed(String name, Function<R, String> cell) {
    return numbers(
        name, row -> cell.apply(row).isEmpty() ? Double.NaN : Double.parseDouble(cell.apply(row)));
  }

  /** The table, with the mark of simulated data if it rests on any. */
  public Table table(boolean simulated) {
    return simulated ? Simulated.mark(table) : table;
  }
}
