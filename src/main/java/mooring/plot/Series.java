package mooring.plot;

import java.util.Arrays;
import mooring.plot.internal.render.Mark;

/** One mark of a panel, with the numbers that it shows. Immutable. */
public final class Series {
  /** How a series is drawn, from the back of a panel to its front. */
  public enum Kind {
    HEAT,
    SHADE,
    THIN,
    BAND,
    FAN,
    BARS,
    HISTOGRAM,
    HORIZONTAL,
    VERTICAL,
    DENSITY,
    LINE,
    DASHED,
    INTERVALS,
    DOTS,
    TEXT
  }

  private final Mark mark;

  Series(Mark mark) {
    this.mark = mark;
  }

  /** How the series is drawn. */
  public Kind kind() {
    return mark.kind();
  }

  /** Its name in the legend; empty if it has none. */
  public String label() {
    return mark.label();
  }

  /** Its horizontal positions; for shading, each span's start and end in turn. */
  public double[] x() {
    return mark.x().clone();
  }

  /** Its values: a fan's median, the middle of a band, a heat map's vertical positions. */
  public double[] y() {
    return mark.y().clone();
  }

  /** The lower edge of a band, of intervals or of a fan's outer band; otherwise {@link #y()}. */
  public double[] lower() {
    return mark.lower().clone();
  }

  /** The upper edge of a band, of intervals or of a fan's outer band; otherwise {@link #y()}. */
  public double[] upper() {
    return mark.upper().clone();
  }

  /** A heat map's values, {@code cells[y][x]}; no rows for any other kind. */
  public double[][] cells() {
    return Arrays.stream(mark.cells()).map(double[]::clone).toArray(double[][]::new);
  }

  @Override
  public String toString() {
    return kind() + " \"" + label() + "\", " + mark.x().length + " points";
  }
}
