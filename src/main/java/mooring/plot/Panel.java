package mooring.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mooring.data.Simulated;
import mooring.plot.Series.Kind;
import mooring.plot.internal.render.Axis;
import mooring.plot.internal.render.Densities;
import mooring.plot.internal.render.Mark;
import mooring.plot.internal.render.Subplot;
import mooring.plot.internal.render.XCharts;
import mooring.work.InputException;
import org.knowm.xchart.XYChart;
import tech.tablesaw.api.Table;

/**
 * One pair of axes and its marks. Immutable: every method gives a new panel.
 *
 * <pre>{@code
 * Panel.titled("Inflation").over(table).yLabel("percent a year")
 *     .fan("Model", fan).dots("Survey", "spf").figure()
 * }</pre>
 *
 * <p>{@code over} sets the horizontal positions of the marks that follow it. NaN is a gap. Marks
 * with one label share a colour, and an empty label keeps a mark out of the legend.
 */
public final class Panel {
  private final Subplot plot;
  private final Positions positions;
  private final boolean simulated;

  private Panel(Subplot plot, Positions positions, boolean simulated) {
    this.plot = plot;
    this.positions = positions;
    this.simulated = simulated;
  }

  /** An empty panel under a heading. */
  public static Panel titled(String title) {
    return new Panel(new Subplot(title, Axis.PLAIN, Axis.PLAIN, List.of()), Positions.NONE, false);
  }

  /** An empty panel with no heading. */
  public static Panel untitled() {
    return titled("");
  }

  /** Plots over a table's {@code quarter} or {@code month}, and takes on its simulated mark. */
  public Panel over(Table table) {
    return over(Positions.of(table), Simulated.in(table));
  }

  /** Plots over a numeric column of a table, and takes on its simulated mark. */
  public Panel over(Table table, String column) {
    return over(Positions.of(table, column), Simulated.in(table));
  }

  /** Plots over these positions. */
  public Panel over(double[] x) {
    return over(new Positions(x.clone(), 0, null), false);
  }

  /** Plots over named categories, which stand at 0, 1, 2 and so on. */
  public Panel over(List<String> categories) {
    return over(IntStream.range(0, categories.size()).asDoubleStream().toArray())
        .across(axis -> axis.named(categories));
  }

  private Panel over(Positions next, boolean marked) {
    return new Panel(plot, next, simulated || marked)
        .across(axis -> axis.onCalendar(next.perYear()));
  }

  /** Names the horizontal axis. */
  public Panel xLabel(String label) {
    return across(axis -> axis.labelled(label));
  }

  /** Names the vertical axis; give the unit. */
  public Panel yLabel(String label) {
    return up(axis -> axis.labelled(label));
  }

  /** Fixes the horizontal axis, in decimal years on a calendar. NaN leaves an end to the data. */
  public Panel xRange(double low, double high) {
    return across(axis -> axis.between(low, high));
  }

  /** Fixes the vertical axis. NaN leaves an end to the data. */
  public Panel yRange(double low, double high) {
    return up(axis -> axis.between(low, high));
  }

  /** Makes the horizontal axis logarithmic; positions of zero or less become gaps. */
  public Panel logX() {
    return across(Axis::logarithmic);
  }

  /** Makes the vertical axis logarithmic; values of zero or less become gaps. */
  public Panel logY() {
    return up(Axis::logarithmic);
  }

  /** A solid line. A point between two gaps shows as a dot. */
  public Panel line(String label, double[] y) {
    return add(Kind.LINE, label, y);
  }

  /** A solid line through a column of the table. */
  public Panel line(String label, String column) {
    return line(label, positions.column(column));
  }

  /** A dashed line. */
  public Panel dashed(String label, double[] y) {
    return add(Kind.DASHED, label, y);
  }

  /** A dashed line through a column of the table. */
  public Panel dashed(String label, String column) {
    return dashed(label, positions.column(column));
  }

  /** A thin grey line behind the rest, for context or for one of many paths. */
  public Panel thin(String label, double[] y) {
    return add(Kind.THIN, label, y);
  }

  /** A thin grey line through a column of the table. */
  public Panel thin(String label, String column) {
    return thin(label, positions.column(column));
  }

  /** Dots, as for a survey. Each set in a panel has its own shape. */
  public Panel dots(String label, double[] y) {
    return add(Kind.DOTS, label, y);
  }

  /** Dots at a column of the table. */
  public Panel dots(String label, String column) {
    return dots(label, positions.column(column));
  }

  /** Bars from zero. Several sets stand side by side. */
  public Panel bars(String label, double[] y) {
    return add(Kind.BARS, label, y);
  }

  /** Bars of a column of the table. */
  public Panel bars(String label, String column) {
    return bars(label, positions.column(column));
  }

  /** A median line with its 70% and 95% bands. */
  public Panel fan(String label, Fan fan) {
    double[][] rows = {fan.lower95(), fan.lower70(), fan.median(), fan.upper70(), fan.upper95()};
    return add(Mark.of(Kind.FAN, label, positions.x(), rows).covering("70%, 95%"));
  }

  /**
   * A median line with its 68% and 90% bands, from the table's columns {@code q05}, {@code q16},
   * {@code median}, {@code q84} and {@code q95}, as states and forecasts have them.
   */
  public Panel fan(String label) {
    double[][] rows =
        Stream.of("q05", "q16", "median", "q84", "q95")
            .map(positions::column)
            .toArray(double[][]::new);
    return add(Mark.of(Kind.FAN, label, positions.x(), rows).covering("68%, 90%"));
  }

  /** A shaded band between two paths. */
  public Panel band(String label, double[] lower, double[] upper) {
    double[] middle = new double[upper.length];
    Arrays.setAll(middle, i -> i < lower.length ? (lower[i] + upper[i]) / 2 : Double.NaN);
    return add(Kind.BAND, label, lower, middle, upper);
  }

  /** Dots with whiskers from {@code lower} to {@code upper}. */
  public Panel intervals(String label, double[] lower, double[] y, double[] upper) {
    return add(Kind.INTERVALS, label, lower, y, upper);
  }

  /** A density whose heights are known: a line over a light fill. */
  public Panel area(String label, double[] y) {
    return add(Kind.DENSITY, label, y);
  }

  /** The kernel density of equally weighted draws; a vertical line if they are all the same. */
  public Panel density(String label, double[] draws) {
    return density(label, draws, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** The kernel density of draws that cannot leave the range from {@code low} to {@code high}. */
  public Panel density(String label, double[] draws, double low, double high) {
    return add(Densities.kernel(label, draws, low, high, draws.length));
  }

  /** A histogram of draws with a total area of one, so that a density can lie over it. */
  public Panel histogram(String label, double[] draws, int bins) {
    return add(Densities.histogram(label, draws, bins));
  }

  /**
   * A heat map of {@code cells[y][x]} with a colour scale named {@code label}. Values of both signs
   * get a scale that diverges from zero.
   */
  public Panel heatMap(String label, double[] y, double[][] cells) {
    return add(Mark.heat(label, positions.x(), y, cells));
  }

  /** Grey shading behind everything, as for recessions. It never widens the axis. */
  public Panel shade(String label, List<Span> spans) {
    var ends = spans.stream().flatMapToDouble(span -> DoubleStream.of(span.from(), span.to()));
    return add(Mark.shade(label, ends.toArray()));
  }

  /** A reference line across the panel. */
  public Panel horizontal(String label, double y) {
    return add(Mark.reference(Kind.HORIZONTAL, label, y));
  }

  /** A reference line up the panel. */
  public Panel vertical(String label, double x) {
    return add(Mark.reference(Kind.VERTICAL, label, x));
  }

  /** A few words just above a point. */
  public Panel text(String words, double x, double y) {
    return add(Mark.of(Kind.TEXT, words, new double[] {x}, new double[] {y}));
  }

  /** Gives the latest mark this colour. */
  public Panel in(Hue hue) {
    return recoloured(mark -> mark.in(hue));
  }

  /** Fixes the colour scale of the heat map just added. Values beyond it take its end colours. */
  public Panel colourRange(double low, double high) {
    return recoloured(mark -> mark.colouredBetween(low, high));
  }

  private Panel recoloured(UnaryOperator<Mark> change) {
    if (plot.marks().isEmpty()) {
      throw new InputException("colours apply to the latest mark, and there is none yet");
    }
    List<Mark> marks = new ArrayList<>(plot.marks());
    marks.add(change.apply(marks.remove(marks.size() - 1)));
    return with(plot.withMarks(marks));
  }

  /** A figure of this panel alone, with the panel's heading as its title. */
  public Figure figure() {
    return Figure.of(with(new Subplot("", plot.xAxis(), plot.yAxis(), plot.marks())))
        .titled(title());
  }

  /** A new XChart chart of these marks, to restyle freely. Heat maps and text are left out. */
  public XYChart toXChart() {
    return XCharts.standalone(plot, simulated);
  }

  /** The heading; empty if there is none. */
  public String title() {
    return plot.title();
  }

  /** The marks, in the order in which they were added. */
  public List<Series> series() {
    return plot.marks().stream().map(Series::new).toList();
  }

  /** The first mark with this label. */
  public Series series(String label) {
    return Figure.of(this).series(label);
  }

  private Panel add(Kind kind, String label, double[]... rows) {
    return add(Mark.of(kind, label, positions.x(), rows));
  }

  Panel add(Mark mark) {
    return with(plot.plus(mark));
  }

  private Panel across(UnaryOperator<Axis> change) {
    return with(plot.withAxes(change.apply(plot.xAxis()), plot.yAxis()));
  }

  private Panel up(UnaryOperator<Axis> change) {
    return with(plot.withAxes(plot.xAxis(), change.apply(plot.yAxis())));
  }

  Panel with(Subplot next) {
    return new Panel(next, positions, simulated);
  }

  Subplot plot() {
    return plot;
  }

  boolean isSimulated() {
    return simulated;
  }

  @Override
  public String toString() {
    return "Panel \"" + title() + "\" " + series();
  }
}
