package mooring.plot.internal.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import mooring.plot.internal.Markup;

/** Writes compact SVG: one path for a whole line, and labels as escaped text. No ids or scripts. */
final class SvgCanvas implements Canvas {
  private final StringBuilder out = new StringBuilder();

  SvgCanvas(int width, int height, String title) {
    out.append("<svg xmlns=\"http://www.w3.org/2000/svg\"");
    set("width", width).set("height", height).set("viewBox", "0 0 " + width + " " + height);
    set("font-family", Theme.FAMILIES).set("stroke-linejoin", "round");
    out.append(">\n<title>").append(Markup.escape(title)).append("</title>\n");
    fill(new Rectangle2D.Double(0, 0, width, height), Color.WHITE);
  }

  @Override
  public void fill(Shape shape, Color colour) {
    path(shape).paint("fill", colour).out.append("/>\n");
  }

  @Override
  public void tile(Rectangle2D cell, Color colour) {
    path(cell).paint("fill", colour).set("shape-rendering", "crispEdges").out.append("/>\n");
  }

  @Override
  public void stroke(Shape shape, Color colour, BasicStroke stroke) {
    path(shape).set("fill", "none").paint("stroke", colour);
    set("stroke-width", stroke.getLineWidth());
    float[] dashes = stroke.getDashArray();
    if (dashes != null) {
      set("stroke-dasharray", number(dashes[0]) + " " + number(dashes[1]));
    }
    if (stroke.getEndCap() == BasicStroke.CAP_ROUND) {
      set("stroke-linecap", "round");
    }
    out.append("/>\n");
  }

  @Override
  public void text(
      String text, Theme.Type type, double x, double y, double anchor, double degrees) {
    out.append("<text");
    set("x", x).set("y", y).set("font-size", type.size()).paint("fill", type.colour());
    if (type.bold()) {
      set("font-weight", "bold");
    }
    if (anchor != START) {
      set("text-anchor", anchor == END ? "end" : "middle");
    }
    if (degrees != 0) {
      set("transform", "rotate(" + number(degrees) + " " + number(x) + " " + number(y) + ")");
    }
    out.append('>').append(Markup.escape(text)).append("</text>\n");
  }

  @Override
  public void within(Rectangle2D box, Runnable painting) {
    out.append("<svg");
    set("x", box.getX()).set("y", box.getY());
    set("width", box.getWidth()).set("height", box.getHeight()).set("overflow", "hidden");
    out.append(">\n");
    painting.run();
    out.append("</svg>\n");
  }

  String finish() {
    return out + "</svg>\n";
  }

  private SvgCanvas path(Shape shape) {
    out.append("<path d=\"");
    double[] coordinates = new double[6];
    for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
      // PathIterator numbers its segments move, line, quadratic, cubic, close.
      int segment = steps.currentSegment(coordinates);
      out.append("MLQCZ".charAt(segment));
      int count = segment == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, segment);
      for (int i = 0; i < count; i++) {
        out.append(i == 0 ? "" : " ").append(number(coordinates[i]));
      }
    }
    out.append('"');
    return this;
  }

  private SvgCanvas paint(String name, Color colour) {
    set(name, Theme.hex(colour));
    return colour.getAlpha() == 255
        ? this
        : set(name + "-opacity", Markup.number(colour.getAlpha() / 255.0, 2));
  }

  private SvgCanvas set(String name, double value) {
    return set(name, number(value));
  }

  private SvgCanvas set(String name, String value) {
    out.append(' ').append(name).append("=\"").append(value).append('"');
    return this;
  }

  private static String number(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }
}
