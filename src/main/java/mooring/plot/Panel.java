package mooring.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import mooring.data.Simulated;
import mooring.plot.Series.Kind;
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
  private final String title;
  private final Axis xAxis;
  private final Axis yAxis;
  private final Positions positions;
  private final List<Series> series;
  private final boolean simulated;

  private Panel(
      String title,
      Axis xAxis,
      Axis yAxis,
      Positions positions,
      List<Series> series,
      boolean simulated) {
    this.title = title;
    this.xAxis = xAxis;
    this.yAxis = yAxis;
    this.positions = positions;
    this.series = List.copyOf(series);
    this.simulated = simulated;
  }

  /** An empty panel under a heading. */
  public static Panel titled(String title) {
    return new Panel(title, Axis.PLAIN, Axis.PLAIN, Positions.NONE, List.of(), false);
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
        .withAxes(xAxis.named(categories), yAxis);
  }

  private Panel over(Positions next, boolean marked) {
    Axis across = xAxis.onCalendar(next.perYear());
    return new Panel(title, across, yAxis, next, series, simulated || marked);
  }

  /** Names the horizontal axis. */
  public Panel xLabel(String label) {
    return withAxes(xAxis.labelled(label), yAxis);
  }

  /** Names the vertical axis; give the unit. */
  public Panel yLabel(String label) {
    return withAxes(xAxis, yAxis.labelled(label));
  }

  /** Fixes the horizontal axis, in decimal years on a calendar. NaN leaves an end to the data. */
  public Panel xRange(double low, double high) {
    return withAxes(xAxis.between(low, high), yAxis);
  }

  /** Fixes the vertical axis. NaN leaves an end to the data. */
  public Panel yRange(double low, double high) {
    return withAxes(xAxis, yAxis.between(low, high));
  }

  /** Makes the horizontal axis logarithmic; positions of zero or less become gaps. */
  public Panel logX() {
    return withAxes(xAxis.logarithmic(), yAxis);
  }

  /** Makes the vertical axis logarithmic; values of zero or less become gaps. */
  public Panel logY() {
    return withAxes(xAxis, yAxis.logarithmic());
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
    return add(Series.fan(label, positions.x(), fan));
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
    return add(Series.heat(label, positions.x(), y, cells));
  }

  /** Grey shading behind everything, as for recessions. It never widens the axis. */
  public Panel shade(String label, List<Span> spans) {
    return add(Series.shade(label, spans));
  }

  /** A reference line across the panel. */
  public Panel horizontal(String label, double y) {
    return add(Series.reference(Kind.HORIZONTAL, label, y));
  }

  /** A reference line up the panel. */
  public Panel vertical(String label, double x) {
    return add(Series.reference(Kind.VERTICAL, label, x));
  }

  /** A few words just above a point. */
  public Panel text(String words, double x, double y) {
    return add(Series.of(Kind.TEXT, words, new double[] {x}, new double[] {y}));
  }

  /** Gives the latest mark this colour. */
  public Panel in(Hue hue) {
    return recoloured(mark -> mark.in(hue));
  }

  /** Fixes the colour scale of the heat map just added. Values beyond it take its end colours. */
  public Panel colourRange(double low, double high) {
    return recoloured(mark -> mark.colouredBetween(low, high));
  }

  private Panel recoloured(UnaryOperator<Series> change) {
    if (series.isEmpty()) {
      throw new InputException("colours apply to the latest mark, and there is none yet");
    }
    List<Series> marks = new ArrayList<>(series);
    marks.add(change.apply(marks.remove(marks.size() - 1)));
    return withSeries(marks);
  }

  /** A figure of this panel alone, with the panel's heading as its title. */
  public Figure figure() {
    return Figure.of(new Panel("", xAxis, yAxis, positions, series, simulated)).titled(title);
  }

  /** A new XChart chart of these marks, to restyle freely. Heat maps and text are left out. */
  public XYChart toXChart() {
    return XCharts.standalone(this, simulated);
  }

  /** The heading; empty if there is none. */
  public String title() {
    return title;
  }

  /** The marks, in the order in which they were added. */
  public List<Series> series() {
    return series;
  }

  /** The first mark with this label. */
  public Series series(String label) {
    return Figure.of(this).series(label);
  }

  private Panel add(Kind kind, String label, double[]... rows) {
    return add(Series.of(kind, label, positions.x(), rows));
  }

  Panel add(Series mark) {
    List<Series> marks = new ArrayList<>(series);
    marks.add(mark);
    return withSeries(marks);
  }

  Panel withSeries(List<Series> marks) {
    return new Panel(title, xAxis, yAxis, positions, marks, simulated);
  }

  Panel withAxes(Axis across, Axis up) {
    return new Panel(title, across, up, positions, series, simulated);
  }

  Axis xAxis() {
    return xAxis;
  }

  Axis yAxis() {
    return yAxis;
  }

  boolean isEmpty() {
    return series.stream()
        .flatMapToDouble(mark -> Arrays.stream(mark.kind() == Kind.VERTICAL ? mark.x() : mark.y()))
        .noneMatch(Double::isFinite);
  }

  boolean isSimulated() {
    return simulated;
  }

  @Override
  public String toString() {
    return "Panel \"" + title + "\" " + series;
  }
}
