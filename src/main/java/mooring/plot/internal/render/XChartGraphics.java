package mooring.plot.internal.render;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.knowm.xchart.XYChart;

/**
 * Passes what XChart paints on to a canvas. XChart strokes a line one segment at a time, which
 * restarts the dashes at every point and swells an SVG, so touching segments are joined here.
 */
final class XChartGraphics extends VectorGraphics2D {
  private final Canvas canvas;
  private Path2D line = new Path2D.Double();
  private Color lineColour = Color.BLACK;
  private BasicStroke lineStroke = Theme.HAIR;

  private XChartGraphics(Canvas canvas) {
    this.canvas = canvas;
  }

  static void paint(XYChart chart, Canvas canvas, Rectangle2D box) {
    if (!chart.getSeriesCollection().isEmpty()) {
      canvas.within(
          box,
          () -> {
            XChartGraphics graphics = new XChartGraphics(canvas);
            chart.paint(graphics, (int) box.getWidth(), (int) box.getHeight());
            graphics.flush();
          });
    }
  }

  @Override
  public void draw(Shape shape) {
    boolean continues =
        shape instanceof Line2D segment
            && segment.getP1().equals(line.getCurrentPoint())
            && getColor().equals(lineColour)
            && getStroke().equals(lineStroke);
    if (!continues) {
      flush();
      lineColour = getColor();
      lineStroke = (BasicStroke) getStroke();
    }
    line.append(shape, continues);
  }

  @Override
  public void fill(Shape shape) {
    flush();
    if (getColor().getAlpha() > 0) {
      canvas.fill(shape, getColor());
    }
  }

  private void flush() {
    if (line.getCurrentPoint() != null) {
      canvas.stroke(line, lineColour, lineStroke);
      line = new Path2D.Double();
    }
  }
}
