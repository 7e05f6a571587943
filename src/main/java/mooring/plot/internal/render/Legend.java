package mooring.plot.internal.render;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mooring.plot.Series.Kind;

/** The key to some panels' marks, in rows that wrap. It lies above the axes, never on them. */
final class Legend {
  // XChart draws nothing in a chart under 30 pixels wide.
  private static final int SWATCH = 30;
  private static final int SWATCH_HEIGHT = 16;
  private static final int GAP = 20;
  private static final Scale UNIT = new Scale(Axis.PLAIN, 0, 1);

  private record Entry(String text, List<StyledMark> styles, double left, int row) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Theme.Type type;

  Legend(List<Subplot> panels, int size, double room) {
    type = new Theme.Type(size, false, Theme.INK);
    Map<String, Map<String, StyledMark>> byLabel = new LinkedHashMap<>();
    for (StyledMark styled : labelled(panels)) {
      byLabel
          .computeIfAbsent(styled.mark().label(), label -> new LinkedHashMap<>())
          .putIfAbsent(styled.appearance(), styled);
    }
    double left = 0;
    int row = 0;
    for (var entry : byLabel.entrySet()) {
      List<StyledMark> styles = List.copyOf(entry.getValue().values());
      String longest =
          styles.stream().map(styled -> styled.mark().legend()).max(String::compareTo).orElse("");
      String text = type.shorten(longest, room - SWATCH - 6);
      double width = SWATCH + 6 + type.width(text);
      if (left > 0 && left + width > room) {
        left = 0;
        row++;
      }
      entries.add(new Entry(text, styles, left, row));
      left += Math.ceil(width) + GAP;
    }
  }

  /** Whether one legend serves all these panels: no look has two meanings, no label two colours. */
  static boolean canBeShared(List<Subplot> panels) {
    Map<String, String> meanings = new HashMap<>();
    Map<String, String> appearances = new HashMap<>();
    for (StyledMark styled : labelled(panels)) {
      String label = styled.mark().label();
      String appearance = styled.appearance();
      if (!meanings.computeIfAbsent(appearance, key -> label).equals(label)
          || !appearances
              .computeIfAbsent(styled.kind() + label, k -> appearance)
              .equals(appearance)) {
        return panels.size() == 1;
      }
    }
    return true;
  }

  private static List<StyledMark> labelled(List<Subplot> panels) {
    return panels.stream()
        .flatMap(panel -> StyledMark.all(panel).stream())
        .filter(styled -> styled.kind() != Kind.HEAT && styled.kind() != Kind.TEXT)
        .filter(styled -> !styled.mark().label().isEmpty() && styled.mark().x().length > 0)
        .toList();
  }

  double height() {
    return entries.isEmpty() ? 0 : (entries.get(entries.size() - 1).row() + 1) * rowHeight() + 2;
  }

  private double rowHeight() {
    return type.leading() + 3;
  }

  void paint(Canvas canvas, double left, double top) {
    for (Entry entry : entries) {
      double x = left + entry.left();
      double y = top + entry.row() * rowHeight() + 2;
      List<StyledMark> samples = entry.styles().stream().map(Legend::sample).toList();
      XChartGraphics.paint(
          XCharts.bare(samples, UNIT, UNIT, 1.15),
          canvas,
          new Rectangle2D.Double(x, y, SWATCH, SWATCH_HEIGHT));
      double baseline = y + SWATCH_HEIGHT / 2.0 + 0.35 * type.size();
      canvas.text(entry.text(), type, x + SWATCH + 6, baseline, Canvas.START, 0);
    }
  }

  /** A tiny mark of the same kind, so that a swatch is drawn by the code that draws the data. */
  private static StyledMark sample(StyledMark styled) {
    double[] ends = {0, 1};
    double[] centre = {0.5};
    Mark sample =
        switch (styled.kind()) {
          case FAN -> level(styled, ends, 0, 0.22, 0.5, 0.78, 1);
          case BAND -> level(styled, ends, 0.1, 0.5, 0.9);
          case INTERVALS -> level(styled, centre, 0, 0.5, 1);
          case BARS, HISTOGRAM -> level(styled, centre, 0.9);
          case DENSITY -> level(styled, ends, 0.75);
          case DOTS, VERTICAL -> level(styled, centre, 0.5);
          case SHADE -> level(styled, new double[] {0.15, 0.85}, 0.5);
          default -> level(styled, ends, 0.5);
        };
    return new StyledMark(sample, styled.hue(), styled.kind() == Kind.DOTS ? styled.place() : 0, 1);
  }

  private static Mark level(StyledMark styled, double[] x, double... heights) {
    double[][] rows = new double[heights.length][x.length];
    for (int row = 0; row < rows.length; row++) {
      Arrays.fill(rows[row], heights[row]);
    }
    return Mark.of(styled.kind(), styled.mark().label(), x, rows);
  }
}
