package mooring.plot.internal.render;

import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Lays a figure out from top to bottom: title, legend, aligned panels, caption. */
final class FigurePainter {
  private static final int MARGIN = 18;
  private static final int COLUMN_GAP = 20;
  private static final int ROW_GAP = 14;
  private static final int LEAST_AXES = 40;
  private static final String SIMULATED = "SIMULATED DATA";
  private static final Theme.Type BADGE = new Theme.Type(14, true, Theme.WARNING);

  private final Drawing figure;
  private final int columns;
  private final int rows;
  private final double cellWidth;
  private final List<String> title;
  private final List<String> caption;
  private final Legend legend;
  private final List<PanelPainter> painters;
  private final double axesHeight;
  private final int height;

  FigurePainter(Drawing figure) {
    this.figure = figure;
    List<Subplot> panels = figure.panels();
    columns = figure.grid().columns();
    rows = (panels.size() + columns - 1) / columns;
    double room = figure.grid().width() - 2.0 * MARGIN;
    cellWidth = Math.floor((room - (columns - 1) * COLUMN_GAP) / columns);
    title = Theme.TITLE.wrap(figure.title(), room - (figure.simulated() ? badgeWidth() + 12 : 0));
    caption = Theme.CAPTION.wrap(figure.caption(), room);
    boolean shared = Legend.canBeShared(panels);
    legend = new Legend(shared ? panels : List.of(), 15, room);
    painters = panels.stream().map(panel -> new PanelPainter(panel, cellWidth, !shared)).toList();
    double around = MARGIN + titleHeight() + legend.height() + (rows - 1) * ROW_GAP + MARGIN - 4;
    around += caption.isEmpty() ? 0 : 10 + caption.size() * Theme.CAPTION.leading();
    for (int row = 0; row < rows; row++) {
      around += most(row, PanelPainter::above) + most(row, PanelPainter::below);
    }
    int asked = figure.grid().height();
    axesHeight =
        asked > 0 ? Math.max(LEAST_AXES, Math.floor((asked - around) / rows)) : usualAxesHeight();
    height = Math.max(asked, (int) Math.ceil(around + rows * axesHeight));
  }

  private double usualAxesHeight() {
    double byRows = rows == 1 ? 390 : rows == 2 ? 220 : 165;
    return Math.max(110, Math.floor(Math.min(byRows, cellWidth * (rows == 1 ? 0.72 : 0.55))));
  }

  int height() {
    return height;
  }

  private double titleHeight() {
    int lines = Math.max(title.size(), figure.simulated() ? 1 : 0);
    return lines == 0 ? 0 : lines * Theme.TITLE.leading() + 6;
  }

  private static double badgeWidth() {
    return BADGE.width(SIMULATED) + 20;
  }

  private double most(int row, ToDoubleFunction<PanelPainter> measure) {
    return painters.stream()
        .skip((long) row * columns)
        .limit(columns)
        .mapToDouble(measure)
        .max()
        .orElse(0);
  }

  private double mostInColumn(int column, ToDoubleFunction<PanelPainter> measure) {
    return IntStream.iterate(column, i -> i < painters.size(), i -> i + columns)
        .mapToDouble(i -> measure.applyAsDouble(painters.get(i)))
        .max()
        .orElse(0);
  }

  void paint(Canvas canvas) {
    double top = MARGIN - 4;
    canvas.lines(title, Theme.TITLE, MARGIN, top, Canvas.START);
    if (figure.simulated()) {
      double left = figure.grid().width() - MARGIN - badgeWidth();
      var badge = new RoundRectangle2D.Double(left, top + 1, badgeWidth(), 25, 8, 8);
      canvas.fill(badge, Theme.WARNING_GROUND);
      canvas.text(SIMULATED, BADGE, badge.getCenterX(), top + 19, Canvas.MIDDLE, 0);
    }
    top += titleHeight();
    legend.paint(canvas, MARGIN, top);
    top += legend.height() + 4;
    for (int row = 0; row < rows; row++) {
      double axesTop = top + most(row, PanelPainter::above);
      for (int column = 0; column < columns && row * columns + column < painters.size(); column++) {
        double left = MARGIN + column * (cellWidth + COLUMN_GAP);
        double inset = mostInColumn(column, painter -> painter.left(axesHeight));
        double width =
            Math.max(LEAST_AXES, cellWidth - inset - mostInColumn(column, PanelPainter::right));
        var box = new Rectangle2D.Double(left + inset, axesTop, width, axesHeight);
        painters.get(row * columns + column).paint(canvas, left, top, box);
      }
      top = axesTop + axesHeight + most(row, PanelPainter::below) + ROW_GAP;
    }
    canvas.lines(caption, Theme.CAPTION, MARGIN, top - ROW_GAP + 10, Canvas.START);
  }
}
