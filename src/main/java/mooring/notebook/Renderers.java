package mooring.notebook;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.Renderer;
import io.github.spencerpark.jupyter.kernel.display.mime.MIMEType;
import java.util.Arrays;
import java.util.Base64;
import java.util.function.BiConsumer;
import java.util.function.Function;
import mooring.plot.Figure;
import mooring.plot.Panel;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Teaches the kernel to show the library's values inline. */
final class Renderers {
  /** Classes that stop Jupyter from reading a user's dollar signs as mathematics. */
  static final String NO_MATHS = "class=\"tex2jax_ignore mathjax_ignore\"";

  private final Renderer kernel;

  private Renderers(Renderer kernel) {
    this.kernel = kernel;
  }

  static void register(Renderer kernel) {
    Renderers show = new Renderers(kernel);
    show.asFigure(Figure.class, figure -> figure);
    show.asFigure(Panel.class, Panel::figure);
    show.asTable(Table.class, table -> table);
    show.asTable(Column.class, column -> Table.create("", (Column<?>) column));
    show.asTable(double[][].class, Renderers::matrix);
    show.asText(double[].class, TableView::line);
    show.asText(
        int[].class, ints -> TableView.line(Arrays.stream(ints).asDoubleStream().toArray()));
  }

  private <T> void asFigure(Class<T> type, Function<T, Figure> drawing) {
    as(
        type,
        MIMEType.IMAGE_PNG,
        (value, out) -> {
          Figure figure = drawing.apply(value);
          out.putData(MIMEType.IMAGE_PNG, Base64.getEncoder().encodeToString(figure.png()));
          out.putText(figure.toString());
        });
  }

  private <T> void asTable(Class<T> type, Function<T, Table> table) {
    as(
        type,
        MIMEType.TEXT_HTML,
        (value, out) -> {
          TableView view = new TableView(table.apply(value));
          out.putHTML(view.html());
          out.putText(view.text());
        });
  }

  private <T> void asText(Class<T> type, Function<T, String> text) {
    as(type, MIMEType.TEXT_PLAIN, (value, out) -> out.putText(text.apply(value)));
  }

  private <T> void as(Class<T> type, MIMEType format, BiConsumer<T, DisplayData> write) {
    kernel
        .createRegistration(type)
        .preferring(format)
        .register((value, context) -> write.accept(value, context.getOutputContainer()));
  }

  /** Columns are numbered from 0, and short rows end in missing values. */
  private static Table matrix(double[][] rows) {
    Table table = Table.create("");
    int width = Arrays.stream(rows).mapToInt(row -> row.length).max().orElse(0);
    for (int column = 0; column < width; column++) {
      int j = column;
      table.addColumns(
          DoubleColumn.create(
              Integer.toString(j),
              Arrays.stream(rows).mapToDouble(row -> j < row.length ? row[j] : Double.NaN)));
    }
    return table;
  }
}
