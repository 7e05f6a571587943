package mooring.notebook;

import io.github.spencerpark.jupyter.kernel.BaseKernel;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.Renderer;
import io.github.spencerpark.jupyter.kernel.display.mime.MIMEType;
import java.util.Arrays;
import java.util.Base64;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import mooring.bayes.Fit;
import mooring.bayes.Priors;
import mooring.bayes.StatePaths;
import mooring.papers.Exhibit;
import mooring.papers.Scorecard;
import mooring.plot.Figure;
import mooring.plot.Panel;
import mooring.plot.Plots;
import mooring.plot.Slider;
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

  static void register(BaseKernel kernel, Consumer<Runnable> whenRunAgain) {
    Renderers show = new Renderers(kernel.getRenderer());
    Widgets widgets = new Widgets(kernel.getCommManager());
    show.like(
        Controls.View.class,
        view -> {
          LiveView live = new LiveView(view, widgets, kernel.getRenderer());
          whenRunAgain.accept(live::close);
          kernel.display(live.reference());
          return view.still;
        });
    show.like(StatePaths.class, Plots::states);
    show.as(Table.class, MIMEType.TEXT_HTML, Renderers::table);
    show.as(Figure.class, MIMEType.IMAGE_PNG, Renderers::figure);
    show.as(Slider.class, MIMEType.TEXT_HTML, Renderers::slider);
    show.like(Panel.class, Panel::figure);
    show.like(Exhibit.class, Renderers::content);
    show.like(Scorecard.class, Scorecard::table);
    show.like(Fit.class, fit -> fit.summary().copy().setName(fit.toString()));
    show.like(Priors.class, Priors::table);
    show.like(Column.class, column -> Table.create("", (Column<?>) column));
    show.like(double[][].class, Renderers::matrix);
    show.like(double[].class, TableView::line);
    show.like(int[].class, values -> Arrays.stream(values).asDoubleStream().toArray());
  }

  private static void table(Table table, DisplayData out) {
    TableView view = new TableView(table);
    out.putHTML(view.html());
    out.putText(view.text());
  }

  /** Jupyter runs the script only in a notebook that it trusts, and else shows the picture. */
  private static void figure(Figure figure, DisplayData out) {
    picture(figure, out);
    out.putJavaScript(figure.script("element"));
  }

  private static void picture(Figure figure, DisplayData out) {
    out.putData(MIMEType.IMAGE_PNG, Base64.getEncoder().encodeToString(figure.png()));
    out.putText(figure.toString());
  }

  /** The still is for viewers that show no HTML. */
  private static void slider(Slider slider, DisplayData out) {
    picture(slider.still(), out);
    out.putHTML(slider.html());
  }

  private static Object content(Exhibit exhibit) {
    if (exhibit.slider().isPresent()) {
      return exhibit.slider().get();
    }
    return exhibit.figure().isPresent() ? exhibit.figure().get() : exhibit.table().orElseThrow();
  }

  /** Shows values of one type as the kernel would show what they convert to. */
  private <T> void like(Class<T> type, Function<T, Object> convert) {
    as(type, MIMEType.TEXT_PLAIN, (value, out) -> out.assign(kernel.render(convert.apply(value))));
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
