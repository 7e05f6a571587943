package mooring.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;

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

  private final Kind kind;
  private final String label;
  private final @Nullable Hue hue;
  private final Axis colours;
  private final double[] x;
  // Lowest first. A heat map has its y positions, then a row of cells for each.
  private final double[][] rows;

  private Series(
      Kind kind, String label, @Nullable Hue hue, Axis colours, double[] x, double[][] rows) {
    this.colours = colours;
    this.kind = kind;
    this.label = label;
    this.hue = hue;
    this.x = x;
    this.rows = rows;
  }

  static Series of(Kind kind, String label, double[] x, double[]... rows) {
    for (int row = kind == Kind.HEAT ? 1 : 0; row < rows.length; row++) {
      if (rows[row].length != x.length) {
        throw new InputException(
            ("\"" + label + "\" has " + rows[row].length + " values for ")
                + (x.length + " positions" + (x.length == 0 ? "; call over(...) first" : "")));
      }
    }
    return new Series(kind, label, null, Axis.PLAIN, x.clone(), copy(Arrays.asList(rows)));
  }

  static Series fan(String label, double[] x, Fan fan) {
    return of(
        Kind.FAN,
        label,
        x,
        fan.lower95(),
        fan.lower70(),
        fan.median(),
        fan.upper70(),
        fan.upper95());
  }

  static Series reference(Kind kind, String label, double at) {
    double[] none = {Double.NaN};
    double[] place = {at};
    return kind == Kind.VERTICAL ? of(kind, label, place, none) : of(kind, label, none, place);
  }

  static Series shade(String label, List<Span> spans) {
    double[] ends =
        spans.stream().flatMapToDouble(s -> DoubleStream.of(s.from(), s.to())).toArray();
    return of(Kind.SHADE, label, ends, Arrays.stream(ends).map(end -> Double.NaN).toArray());
  }

  static Series heat(String label, double[] x, double[] y, double[][] cells) {
    if (cells.length != y.length) {
      throw new InputException(
          "\"" + label + "\" has " + cells.length + " rows of cells for " + y.length + " y values");
    }
    double[][] rows = new double[1 + cells.length][];
    Arrays.setAll(rows, row -> row == 0 ? y : cells[row - 1]);
    return of(Kind.HEAT, label, x, rows);
  }

  private static double[][] copy(List<double[]> rows) {
    return rows.stream().map(double[]::clone).toArray(double[][]::new);
  }

  /** How the series is drawn. */
  public Kind kind() {
    return kind;
  }

  /** Its name in the legend; empty if it has none. */
  public String label() {
    return label;
  }

  /** Its horizontal positions; for shading, each span's start and end in turn. */
  public double[] x() {
    return x.clone();
  }

  /** Its values: a fan's median, the middle of a band, a heat map's vertical positions. */
  public double[] y() {
    return row(kind == Kind.HEAT ? 0 : rows.length / 2);
  }

  /** The lower edge of a band, of intervals or of a fan's 95% band; otherwise {@link #y()}. */
  public double[] lower() {
    return row(0);
  }

  /** The upper edge of a band, of intervals or of a fan's 95% band; otherwise {@link #y()}. */
  public double[] upper() {
    return row(kind == Kind.HEAT ? 0 : rows.length - 1);
  }

  /** A heat map's values, {@code cells[y][x]}; no rows for any other kind. */
  public double[][] cells() {
    return copy(Arrays.asList(rows).subList(1, kind == Kind.HEAT ? rows.length : 1));
  }

  double[] row(int index) {
    return rows[index].clone();
  }

  @Nullable Hue hue() {
    return hue;
  }

  Series in(Hue newHue) {
    return new Series(kind, label, newHue, colours, x, rows);
  }

  /** The range of a heat map's colour scale. */
  Axis colours() {
    return colours;
  }

  Series colouredBetween(double low, double high) {
    return new Series(kind, label, hue, colours.between(low, high), x, rows);
  }

  Series labelled(String newLabel) {
    return new Series(kind, newLabel, hue, colours, x, rows);
  }

  Series as(Kind newKind) {
    return new Series(newKind, label, hue, colours, x, rows);
  }

  boolean showsTheSameAs(Series other) {
    return kind == other.kind
        && label.equals(other.label)
        && Arrays.equals(x, other.x)
        && Arrays.deepEquals(rows, other.rows);
  }

  /** The horizontal positions that the axis must hold. Shading never widens it. */
  DoubleStream reachX() {
    return switch (kind) {
      case SHADE -> DoubleStream.empty();
      case BARS, HISTOGRAM -> Arrays.stream(x).flatMap(spreadBy(spacing() / 2));
      default -> Arrays.stream(x);
    };
  }

  private static DoubleFunction<DoubleStream> spreadBy(double half) {
    return at -> DoubleStream.of(at - half, at + half);
  }

  /** The values that the vertical axis must hold, of the points between two positions. */
  DoubleStream reachY(double from, double to) {
    if (kind == Kind.HEAT) {
      return Arrays.stream(rows[0]);
    }
    DoubleStream.Builder values = DoubleStream.builder();
    for (int i = 0; i < x.length; i++) {
      if (!(x[i] < from || x[i] > to)) {
        values.add(rows[0][i]).add(rows[rows.length / 2][i]).add(rows[rows.length - 1][i]);
      }
    }
    return (standsOnZero() ? values.add(0) : values).build();
  }

  boolean standsOnZero() {
    return kind == Kind.BARS || kind == Kind.HISTOGRAM || kind == Kind.DENSITY;
  }

  /** The smallest step between two positions, or 1 if there is none. */
  double spacing() {
    double[] sorted = Arrays.stream(Densities.sortedFinite(x)).distinct().toArray();
    double least = sorted.length < 2 ? 1 : Double.MAX_VALUE;
    for (int i = 1; i < sorted.length; i++) {
      least = Math.min(least, sorted[i] - sorted[i - 1]);
    }
    return least;
  }

  @Override
  public String toString() {
    return kind + " \"" + label + "\", " + x.length + " points";
  }
}
