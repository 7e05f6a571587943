package mooring.plot.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mooring.plot.internal.Markup.escape;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import mooring.data.Csv;
import mooring.plot.Series.Kind;
import mooring.plot.internal.Markup;

/**
 * A figure for a browser, where {@code chart.js} draws it to fit and lets the reader look closely.
 *
 * @param frames one figure, or one for each position of a knob
 * @param labels the knob's positions; none for one figure
 */
public record WebChart(List<Drawing> frames, List<String> labels, int start) {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
  private static final String SCRIPT = resource("chart.js");
  private static final String STYLE = resource("chart.css");

  /** One figure, with no knob. */
  public static WebChart of(Drawing figure) {
    return new WebChart(List.of(figure), List.of(), 0);
  }

  /** A fragment of a page. Its picture is what prints, and what shows where no script runs. */
  public String html(Drawing still) {
    String svg = Markup.dataUri("image/svg+xml", still.svg().getBytes(UTF_8));
    String csv = Markup.dataUri("text/csv", Csv.text(FigureTable.of(still)).getBytes(UTF_8));
    String name = still.title().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", "-");
    return """
        <figure class="mooring-chart tex2jax_ignore mathjax_ignore">\
        <img class="mc-still" style="max-width:100%%" alt="%s" src="%s">
        <p class="mc-files"><a download="%s.csv" href="%s">Numbers (CSV)</a></p>
        <script>%s</script></figure>
        """
        .formatted(
            escape(still.title() + (still.simulated() ? " (simulated data)" : "")),
            svg,
            name.isEmpty() ? "figure" : name.replaceAll("^-|-$", ""),
            csv,
            script("document.currentScript.parentNode"));
  }

  /** A whole page. */
  public String page(Drawing still) {
    return """
        <!DOCTYPE html><meta charset="utf-8"><title>%s</title>
        <meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">
        %s"""
        .formatted(escape(still.title()), html(still));
  }

  /** JavaScript that draws the chart inside the element that the expression {@code host} gives. */
  public String script(String host) {
    ObjectNode chart = JSON.objectNode().put("start", start).put("style", STYLE);
    labels.forEach(chart.putArray("labels")::add);
    chart.putArray("frames").addAll(frames.stream().map(WebChart::figure).toList());
    String json = chart.toString().replace("<", "\\u003c");
    return "{\n" + SCRIPT + "\nmooringChart(" + host + ", " + json + ");\n}";
  }

  private static ObjectNode figure(Drawing figure) {
    ObjectNode node = JSON.objectNode().put("title", figure.title());
    node.put("caption", figure.caption()).put("simulated", figure.simulated());
    node.put("columns", figure.grid().columns()).put("width", figure.grid().width());
    node.put("oneLegend", Legend.canBeShared(figure.panels()));
    node.putArray("panels").addAll(figure.panels().stream().map(WebChart::panel).toList());
    return node;
  }

  private static ObjectNode panel(Subplot panel) {
    ObjectNode node = JSON.objectNode().put("title", panel.title()).put("dated", panel.isDated());
    node.set("x", axis(Scale.horizontal(panel)));
    node.set("y", axis(Scale.vertical(panel)));
    ArrayNode marks = node.putArray("marks");
    StyledMark.all(panel).stream()
        .sorted(Comparator.comparing(StyledMark::kind))
        .forEach(styled -> marks.add(mark(styled, panel)));
    return node;
  }

  private static ObjectNode axis(Scale scale) {
    Axis axis = scale.axis();
    ObjectNode node = JSON.objectNode().put("label", axis.label()).put("log", axis.log());
    node.put("low", scale.low()).put("high", scale.high()).put("perYear", axis.perYear());
    axis.names().forEach(node.putArray("names")::add);
    return node;
  }

  private static ObjectNode mark(StyledMark styled, Subplot panel) {
    Mark mark = styled.mark();
    ObjectNode node = JSON.objectNode().put("kind", mark.kind().name());
    node.put("label", mark.label()).put("legend", mark.legend()).put("hue", styled.hue().name());
    node.put("place", styled.place()).put("peers", styled.peers()).put("step", mark.spacing());
    node.set("x", numbers(mark.x(), 8));
    node.putArray("rows").addAll(Arrays.stream(mark.rows()).map(row -> numbers(row, 5)).toList());
    if (mark.kind() == Kind.HEAT) {
      HeatMap map = new HeatMap(mark);
      node.set("xEdges", numbers(HeatMap.edges(mark.x(), panel.xAxis().log()), 8));
      node.set("yEdges", numbers(HeatMap.edges(mark.y(), panel.yAxis().log()), 8));
      node.put("low", map.values().low()).put("high", map.values().high());
      ArrayNode colours = node.putArray("colours");
      IntStream.range(0, HeatMap.LEVELS).forEach(i -> colours.add(Theme.hex(map.slab(i))));
    }
    return node;
  }

  /** Rounded to keep pages small, but never so far that neighbouring values run together. */
  private static ArrayNode numbers(double[] values, int digits) {
    var range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double offset = Math.abs(range.getMax()) / (range.getMax() - range.getMin());
    int kept = digits + (Double.isFinite(offset) ? (int) Math.log10(Math.max(1, offset)) : 0);
    ArrayNode array = JSON.arrayNode();
    for (double value : values) {
      array.add(Double.isFinite(value) ? Double.valueOf(Markup.number(value, kept)) : null);
    }
    return array;
  }

  /** Without comments and indentation, since every chart carries a copy. */
  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(WebChart.class.getResourceAsStream(name))) {
      String text = new String(in.readAllBytes(), UTF_8);
      return text.replaceAll("(?s)/\\*.*?\\*/", "").replaceAll("\\R\\s+", "\n");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
