package mooring.plot.internal.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** What a figure is painted on: pixels or SVG. */
interface Canvas {
  double START = 0;
  double MIDDLE = 0.5;
  double END = 1;

  void fill(Shape shape, Color colour);

  /** Fills with hard edges, so that no seam shows between neighbouring cells. */
  void tile(Rectangle2D cell, Color colour);

  void stroke(Shape shape, Color colour, BasicStroke stroke);

  /** Text on the baseline through (x, y), anchored there, and turned clockwise about it. */
  void text(String text, Theme.Type type, double x, double y, double anchor, double degrees);

  /** Runs {@code painting} with its origin at the box's corner, and nothing showing outside. */
  void within(Rectangle2D box, Runnable painting);

  /** Lines of text downwards from {@code top}; gives the y below them. */
  default double lines(List<String> lines, Theme.Type type, double x, double top, double anchor) {
    for (int i = 0; i < lines.size(); i++) {
      text(lines.get(i), type, x, top + type.size() + i * type.leading(), anchor, 0);
    }
    return top + lines.size() * type.leading();
  }
}
