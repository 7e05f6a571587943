package mooring.plot.internal.render;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import mooring.plot.Series.Kind;
import mooring.plot.internal.render.Scale.Tick;

/** Measures and paints one panel: heading, axes and grid here, and the marks through XChart. */
final class PanelPainter {
  private static final int SMALLEST = 13;
  private static final int SLANT = 35;
  private static final int LONGEST_NAME = 150;

  private final Subplot panel;
  private final Scale across;
  private final Scale up;
  private final Theme.Type type;
  private final Theme.Type tickType;
  private final Theme.Type headingType;
  private final List<String> heading;
  private final Legend legend;
  private final List<Mark> heatMaps;
  private final double width;

  PanelPainter(Subplot panel, double width, boolean ownLegend) {
    this.panel = panel;
    this.width = width;
    across = Scale.horizontal(panel);
    up = Scale.vertical(panel);
    int size = width > 600 ? 16 : width > 350 ? 14 : SMALLEST;
    type = new Theme.Type(size, false, Theme.SOFT_INK);
    tickType = slants(type) ? new Theme.Type(SMALLEST, false, Theme.SOFT_INK) : type;
    headingType = new Theme.Type(size + 1, true, Theme.INK);
    heading = headingType.wrap(panel.title(), width);
    legend = new Legend(ownLegend ? List.of(panel) : List.of(), size - 1, width);
    heatMaps = panel.marks().stream().filter(mark -> mark.kind() == Kind.HEAT).toList();
  }

  double above() {
    return heading.size() * (headingType.leading() + 2) + legend.height() + 8;
  }

  double below() {
    double slot = (width - 80) / Math.max(1, panel.xAxis().names().size());
    double ticks = type.leading();
    for (String name : panel.xAxis().names()) {
      double slanted =
          Math.min(LONGEST_NAME, tickType.width(name)) * Math.sin(Math.toRadians(SLANT));
      double upright = tickType.wrap(name, slot - 6).size() * tickType.leading();
      ticks = Math.max(ticks, slants(tickType) ? slanted + type.leading() : upright);
    }
    return Math.ceil(6 + ticks + (panel.xAxis().label().isEmpty() ? 0 : type.leading() + 4));
  }

  private boolean slants(Theme.Type set) {
    double slot = (width - 80) / Math.max(1, panel.xAxis().names().size());
    return panel.xAxis().names().stream()
        .map(name -> set.wrap(name, slot - 6))
        .anyMatch(lines -> lines.size() > 3 || lines.stream().anyMatch(l -> l.endsWith("…")));
  }

  double left(double height) {
    double ticks = yTicks(height).stream().mapToDouble(t -> type.width(t.text())).max().orElse(0);
    int lines = yLabel(height).size();
    return Math.ceil(ticks + 8 + (lines == 0 ? 0 : lines * type.leading() + 6));
  }

  double right() {
    return heatMaps.isEmpty() ? 10 : HeatMap.SCALE_ROOM;
  }

  private List<Tick> yTicks(double height) {
    return up.ticks((int) Math.min(9, Math.max(4, height / (1.7 * type.size()))));
  }

  private List<String> yLabel(double height) {
    return type.wrap(panel.yAxis().label(), height + 20);
  }

  /** Paints the panel whose cell has this corner and whose axes enclose {@code box}. */
  void paint(Canvas canvas, double left, double top, Rectangle2D box) {
    legend.paint(canvas, left, canvas.lines(heading, headingType, left, top, Canvas.START) + 2);
    paintVerticalAxis(canvas, left, box);
    for (Mark mark : heatMaps) {
      HeatMap map = new HeatMap(mark);
      canvas.within(box, () -> map.paintCells(canvas, box, across, up));
      map.paintScale(canvas, box, type);
    }
    double weight = width > 600 ? 1 : 0.82;
    XChartGraphics.paint(XCharts.bare(StyledMark.all(panel), across, up, weight), canvas, box);
    paintHorizontalAxis(canvas, box);
    paintWords(canvas, box);
  }

  private void paintVerticalAxis(Canvas canvas, double left, Rectangle2D box) {
    for (Tick tick : panel.isEmpty() ? List.<Tick>of() : yTicks(box.getHeight())) {
      double y = Math.floor(box.getMaxY() - up.share(tick.at()) * box.getHeight()) + 0.5;
      canvas.stroke(new Line2D.Double(box.getX(), y, box.getMaxX(), y), Theme.GRID, Theme.HAIR);
      canvas.text(tick.text(), type, box.getX() - 7, y + 0.35 * type.size(), Canvas.END, 0);
    }
    double x = left + 0.8 * type.size();
    for (String line : yLabel(box.getHeight())) {
      canvas.text(line, type, x, box.getCenterY(), Canvas.MIDDLE, -90);
      x += type.leading();
    }
  }

  private void paintHorizontalAxis(Canvas canvas, Rectangle2D box) {
    double y = box.getMaxY() + 0.5;
    canvas.stroke(new Line2D.Double(box.getX(), y, box.getMaxX(), y), Theme.SOFT_INK, Theme.HAIR);
    int names = panel.xAxis().names().size();
    boolean slants = slants(tickType);
    for (Tick tick : panel.isEmpty() ? List.<Tick>of() : xTicks(box.getWidth())) {
      double x = Math.floor(box.getX() + across.share(tick.at()) * box.getWidth()) + 0.5;
      canvas.stroke(new Line2D.Double(x, y, x, y + 5), Theme.SOFT_INK, Theme.HAIR);
      if (slants) {
        String name = tickType.shorten(tick.text(), LONGEST_NAME);
        canvas.text(name, tickType, x + 4, y + 4 + type.size(), Canvas.END, -SLANT);
      } else {
        double room = names == 0 ? width : (width - 80) / names - 6;
        canvas.lines(tickType.wrap(tick.text(), room), tickType, x, y + 5, Canvas.MIDDLE);
      }
    }
    List<String> label = List.of(type.shorten(panel.xAxis().label(), box.getWidth() + 20));
    if (!panel.xAxis().label().isEmpty()) {
      double top = box.getMaxY() + below() - type.leading();
      canvas.lines(label, type, box.getCenterX(), top, Canvas.MIDDLE);
    }
  }

  /** As many ticks as leave clear space between their labels. */
  private List<Tick> xTicks(double length) {
    int most = (int) Math.min(11, length / (2.9 * type.size()));
    List<Tick> ticks = across.ticks(most);
    while (most > 2 && crowded(ticks, length)) {
      ticks = across.ticks(--most);
    }
    return ticks;
  }

  private boolean crowded(List<Tick> ticks, double length) {
    for (int i = 1; i < ticks.size(); i++) {
      double apart =
          length * (across.share(ticks.get(i).at()) - across.share(ticks.get(i - 1).at()));
      if (apart < type.width(ticks.get(i).text()) + type.size()) {
        return true;
      }
    }
    return false;
  }

  private void paintWords(Canvas canvas, Rectangle2D box) {
    for (StyledMark styled : StyledMark.all(panel)) {
      Mark mark = styled.mark();
      if (styled.kind() == Kind.TEXT && across.canShow(mark.x()[0]) && up.canShow(mark.y()[0])) {
        var ink = new Theme.Type(type.size() - 1, false, Theme.colour(styled.hue(), 1));
        double half = ink.width(mark.label()) / 2;
        double x = box.getX() + across.share(mark.x()[0]) * box.getWidth();
        double y = box.getMaxY() - up.share(mark.y()[0]) * box.getHeight() - 8;
        if (box.intersects(x - 1, y + 7, 2, 2)) {
          x = Math.max(box.getX() + half, Math.min(box.getMaxX() - half, x));
          canvas.text(mark.label(), ink, x, y, Canvas.MIDDLE, 0);
        }
      }
    }
    if (panel.isEmpty()) {
      canvas.text("No data to show", type, box.getCenterX(), box.getCenterY(), Canvas.MIDDLE, 0);
    }
  }
}
