package mooring.plot.internal.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mooring.plot.Hue;
import mooring.plot.Series.Kind;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Turns a panel's marks into the series of an XChart chart. */
public final class XCharts {
  private static final Color CLEAR = new Color(0, true);
  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.SQUARE,
          SeriesMarkers.TRIANGLE_DOWN);

  private final XYChart chart = new XYChart(960, 540);
  private final Scale across;
  private final Scale up;
  private final double weight;
  private String label = "";

  private XCharts(List<StyledMark> styles, Scale across, Scale up, double weight) {
    this.across = across;
    this.up = up;
    this.weight = weight;
    XYStyler style = chart.getStyler();
    style.setXAxisMin(across.low()).setXAxisMax(across.high());
    style.setYAxisMin(up.low()).setYAxisMax(up.high());
    style.setXAxisLogarithmic(across.axis().log()).setYAxisLogarithmic(up.axis().log());
    style.setLocale(Locale.ROOT).setMarkerSize((int) Math.round(dotSize(styles) * weight));
    styles.stream().sorted(Comparator.comparing(StyledMark::kind)).forEach(this::add);
  }

  /** The marks alone, filling the chart to its edges; {@code weight} scales lines and dots. */
  static XYChart bare(List<StyledMark> styles, Scale across, Scale up, double weight) {
    XYChart chart = new XCharts(styles, across, up, weight).chart;
    XYStyler style = chart.getStyler();
    style.setAxisTicksVisible(false).setAxisTitlesVisible(false).setPlotGridLinesVisible(false);
    style.setPlotMargin(0).setPlotTicksMarksVisible(false);
    style.setChartPadding(0).setPlotContentSize(1).setPlotBorderVisible(false);
    style.setLegendVisible(false).setChartTitleVisible(false);
    style.setChartBackgroundColor(CLEAR).setPlotBackgroundColor(CLEAR);
    return chart;
  }

  /** The panel with XChart's own axes, title and legend. */
  public static XYChart standalone(Subplot panel, boolean simulated) {
    XYChart chart =
        new XCharts(StyledMark.all(panel), Scale.horizontal(panel), Scale.vertical(panel), 1).chart;
    chart.setTitle(panel.title() + (simulated ? " (simulated data)" : ""));
    chart.setXAxisTitle(panel.xAxis().label());
    chart.setYAxisTitle(panel.yAxis().label());
    XYStyler style = chart.getStyler();
    style.setXAxisDecimalPattern("0.######").setPlotGridLinesColor(Theme.GRID);
    style.setChartBackgroundColor(Color.WHITE).setPlotContentSize(1);
    style.setLegendPosition(Styler.LegendPosition.OutsideS);
    style.setLegendLayout(Styler.LegendLayout.Horizontal);
    return chart;
  }

  private void add(StyledMark styled) {
    Mark mark = styled.mark();
    label = mark.label();
    double[] x = mark.x();
    double[] y = mark.y();
    Hue hue = styled.hue();
    Color ink = Theme.colour(hue, 1);
    switch (mark.kind()) {
      case LINE -> line(x, y, ink, Theme.solid(2.2 * weight));
      case DASHED -> line(x, y, ink, Theme.dashed(2.2 * weight, 7, 4));
      case THIN ->
          line(x, y, Theme.colour(hue, styled.peers() > 5 ? 0.55 : 0.85), Theme.solid(1.1));
      case DOTS -> dots(x, y, ink, MARKERS.get(styled.place() % MARKERS.size()));
      case BAND -> band(x, mark.lower(), mark.upper(), Theme.colour(hue, 0.22));
      case FAN -> {
        band(x, mark.lower(), mark.upper(), Theme.colour(hue, 0.16));
        band(x, mark.rows()[1], mark.rows()[3], Theme.colour(hue, 0.24));
        line(x, y, ink, Theme.solid(2.2 * weight));
      }
      case DENSITY -> {
        band(x, Arrays.stream(y).map(height -> floor()).toArray(), y, Theme.colour(hue, 0.16));
        line(x, y, ink, Theme.solid(2.2 * weight));
      }
      case BARS, HISTOGRAM -> bars(styled);
      case INTERVALS -> intervals(styled);
      case SHADE -> {
        for (int i = 0; i < x.length; i += 2) {
          if (x[i + 1] > across.low() && x[i] < across.high()) {
            box(x[i], x[i + 1], up.low(), up.high(), Theme.colour(hue, 0.2));
          }
        }
      }
      case HORIZONTAL -> reference(styled, pair(across.low(), across.high()), pair(y[0], y[0]));
      case VERTICAL -> reference(styled, pair(x[0], x[0]), pair(up.low(), up.high()));
      default -> {} // The panel's painter draws heat maps and text.
    }
  }

  /** Dots shrink where they would run together into a line. */
  private double dotSize(List<StyledMark> styles) {
    for (StyledMark styled : styles) {
      if (styled.kind() == Kind.DOTS) {
        double[] x = styled.mark().x();
        double[] y = styled.mark().y();
        DoubleSummaryStatistics places =
            IntStream.range(0, x.length)
                .filter(i -> up.canShow(y[i]))
                .mapToDouble(i -> across.share(x[i]))
                .filter(share -> share >= 0 && share <= 1)
                .summaryStatistics();
        if (places.getCount() > 30
            && places.getCount() > 160 * (places.getMax() - places.getMin())) {
          return 4.6;
        }
      }
    }
    return 6.4;
  }

  private double floor() {
    return up.axis().log() ? up.low() : 0;
  }

  private void reference(StyledMark styled, double[] x, double[] y) {
    boolean named = !styled.mark().label().isEmpty();
    BasicStroke stroke = named ? Theme.dashed(1.5, 3, 3) : Theme.HAIR;
    line(x, y, Theme.colour(styled.hue(), named ? 1 : 0.6), stroke);
  }

  private void bars(StyledMark styled) {
    Mark mark = styled.mark();
    boolean grouped = mark.kind() == Kind.BARS;
    double group = mark.spacing() * (grouped ? 0.8 : 0.94);
    double width = grouped ? group / styled.peers() : group;
    double[] x = mark.x();
    double[] y = mark.y();
    for (int i = 0; i < x.length; i++) {
      double left = x[i] - group / 2 + (grouped ? styled.place() * width : 0);
      box(left, left + width, floor(), y[i], Theme.colour(styled.hue(), grouped ? 1 : 0.45));
    }
  }

  private void intervals(StyledMark styled) {
    Mark mark = styled.mark();
    double aside = 0.4 * mark.spacing() * ((styled.place() + 0.5) / styled.peers() - 0.5);
    double[] x = Arrays.stream(mark.x()).map(at -> at + aside).toArray();
    double[] lower = mark.lower();
    double[] upper = mark.upper();
    Color ink = Theme.colour(styled.hue(), 1);
    dots(x, mark.y(), ink, SeriesMarkers.CIRCLE);
    for (int i = 0; i < x.length; i++) {
      line(pair(x[i], x[i]), pair(lower[i], upper[i]), ink, Theme.solid(1.6));
    }
  }

  private void line(double[] x, double[] y, Color colour, BasicStroke stroke) {
    for (int[] run : runs(x, y, y)) {
      XYSeries piece = series(slice(x, run), slice(y, run), XYSeriesRenderStyle.Line, colour);
      piece.setLineStyle(stroke).setLineWidth(stroke.getLineWidth());
      piece.setMarker(run[1] - run[0] == 1 ? SeriesMarkers.CIRCLE : SeriesMarkers.NONE);
    }
  }

  private void dots(double[] x, double[] y, Color colour, Marker marker) {
    int[] shown =
        IntStream.range(0, x.length)
            .filter(i -> across.canShow(x[i]) && up.canShow(y[i]))
            .toArray();
    if (shown.length > 0) {
      double[] shownX = Arrays.stream(shown).mapToDouble(i -> x[i]).toArray();
      double[] shownY = Arrays.stream(shown).mapToDouble(i -> y[i]).toArray();
      series(shownX, shownY, XYSeriesRenderStyle.Scatter, colour).setMarker(marker);
    }
  }

  private void box(double left, double right, double bottom, double top, Color colour) {
    band(pair(left, right), pair(bottom, bottom), pair(top, top), colour);
  }

  private void band(double[] x, double[] lower, double[] upper, Color colour) {
    // On a log axis, a band that reaches zero runs to the foot of the panel.
    double[] foot =
        Arrays.stream(lower).map(v -> up.axis().log() && v <= 0 ? up.low() : v).toArray();
    for (int[] run : runs(x, foot, upper)) {
      if (run[1] - run[0] == 1) {
        int i = run[0];
        line(pair(x[i], x[i]), pair(foot[i], upper[i]), colour, Theme.solid(4));
      } else {
        double[] aroundX = thereAndBack(slice(x, run), slice(x, run));
        double[] aroundY = thereAndBack(slice(foot, run), slice(upper, run));
        XYSeries piece = series(aroundX, aroundY, XYSeriesRenderStyle.PolygonArea, colour);
        piece.setMarker(SeriesMarkers.NONE).setLineStyle(SeriesLines.NONE);
      }
    }
  }

  /** A mark's first piece carries its label; XChart wants every piece's name to be unique. */
  private XYSeries series(double[] x, double[] y, XYSeriesRenderStyle style, Color colour) {
    XYSeries piece = chart.addSeries(Integer.toString(chart.getSeriesCollection().size()), x, y);
    piece.setXYSeriesRenderStyle(style).setMarkerColor(colour).setLineColor(colour);
    piece.setFillColor(colour).setShowInLegend(!label.isEmpty());
    if (!label.isEmpty()) {
      piece.setLabel(label);
    }
    label = "";
    return piece;
  }

  /** The stretches without a gap, each as its first index and the one after its last. */
  private List<int[]> runs(double[] x, double[] lower, double[] upper) {
    int[] gaps =
        IntStream.rangeClosed(-1, x.length)
            .filter(
                i ->
                    i < 0
                        || i == x.length
                        || !(across.canShow(x[i]) && up.canShow(lower[i]) && up.canShow(upper[i])))
            .toArray();
    return IntStream.range(1, gaps.length)
        .mapToObj(gap -> new int[] {gaps[gap - 1] + 1, gaps[gap]})
        .filter(run -> run[1] > run[0])
        .toList();
  }

  private static double[] slice(double[] values, int[] run) {
    return Arrays.copyOfRange(values, run[0], run[1]);
  }

  private static double[] thereAndBack(double[] there, double[] back) {
    return DoubleStream.concat(
            Arrays.stream(there),
            IntStream.range(0, back.length).mapToDouble(i -> back[back.length - 1 - i]))
        .toArray();
  }

  private static double[] pair(double first, double second) {
    return new double[] {first, second};
  }
}
