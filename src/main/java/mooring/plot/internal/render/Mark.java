package mooring.plot.internal.render;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import mooring.plot.Hue;
import mooring.plot.Series.Kind;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;

/**
 * One line, fan or set of dots. Nobody changes its arrays.
 *
 * @param colours the range of a heat map's colour scale
 * @param coverage what a fan's bands hold, such as "70%, 95%"
 * @param rows its values, lowest first; for a heat map, the y positions and then the cells of each
 */
public record Mark(
    Kind kind,
    String label,
    @Nullable Hue hue,
    Axis colours,
    String coverage,
    double[] x,
    double[][] rows) {

  /** A mark with copies of these positions and values. */
  public static Mark of(Kind kind, String label, double[] x, double[]... rows) {
    for (int row = kind == Kind.HEAT ? 1 : 0; row < rows.length; row++) {
      if (rows[row].length != x.length) {
        throw new InputException(
            ("\"" + label + "\" has " + rows[row].length + " values for ")
                + (x.length + " positions" + (x.length == 0 ? "; call over(...) first" : "")));
      }
    }
    double[][] copy = Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    return new Mark(kind, label, null, Axis.PLAIN, "", x.clone(), copy);
  }

  /** A horizontal or vertical line. */
  public static Mark reference(Kind kind, String label, double at) {
    double[] none = {Double.NaN};
    double[] place = {at};
    return kind == Kind.VERTICAL ? of(kind, label, place, none) : of(kind, label, none, place);
  }

  /** Shading, given each span's start and end in turn. */
  public static Mark shade(String label, double[] ends) {
    return of(Kind.SHADE, label, ends, Arrays.stream(ends).map(end -> Double.NaN).toArray());
  }

  /** A heat map of {@code cells[y][x]}. */
  public static Mark heat(String label, double[] x, double[] y, double[][] cells) {
    if (cells.length != y.length) {
      throw new InputException(
          "\"" + label + "\" has " + cells.length + " rows of cells for " + y.length + " y values");
    }
    double[][] rows = new double[1 + cells.length][];
    Arrays.setAll(rows, row -> row == 0 ? y : cells[row - 1]);
    return of(Kind.HEAT, label, x, rows);
  }

  /** Its values: a fan's median, the middle of a band, a heat map's vertical positions. */
  public double[] y() {
    return rows[kind == Kind.HEAT ? 0 : rows.length / 2];
  }

  /** The lowest of its rows. */
  public double[] lower() {
    return rows[0];
  }

  /** The highest of its rows. */
  public double[] upper() {
    return rows[kind == Kind.HEAT ? 0 : rows.length - 1];
  }

  /** A heat map's values; no rows for any other kind. */
  public double[][] cells() {
    return Arrays.copyOfRange(rows, 1, kind == Kind.HEAT ? rows.length : 1);
  }

  /** This mark in a colour. */
  public Mark in(Hue newHue) {
    return new Mark(kind, label, newHue, colours, coverage, x, rows);
  }

  /** This heat map with a fixed colour scale. */
  public Mark colouredBetween(double low, double high) {
    return new Mark(kind, label, hue, colours.between(low, high), coverage, x, rows);
  }

  /** This fan with a statement of what its bands hold. */
  public Mark covering(String shares) {
    return new Mark(kind, label, hue, colours, shares, x, rows);
  }

  Mark as(Kind newKind, String newLabel) {
    return new Mark(newKind, newLabel, hue, colours, coverage, x, rows);
  }

  Mark withNumbersOf(Mark other) {
    return new Mark(kind, other.label, hue, colours, coverage, other.x, other.rows);
  }

  /** Its label, and for a fan what the bands hold. */
  String legend() {
    return label.isEmpty() || coverage.isEmpty() ? label : label + " (" + coverage + ")";
  }

  boolean showsTheSameAs(Mark other) {
    return kind == other.kind
        && label.equals(other.label)
        && Arrays.equals(x, other.x)
        && Arrays.deepEquals(rows, other.rows);
  }

  /** The horizontal positions that the axis must hold. Shading never widens it. */
  DoubleStream reachX() {
    double half = kind == Kind.BARS || kind == Kind.HISTOGRAM ? spacing() / 2 : 0;
    return kind == Kind.SHADE
        ? DoubleStream.empty()
        : Arrays.stream(x).flatMap(at -> DoubleStream.of(at - half, at + half));
  }

  /** The values that the vertical axis must hold, of the points between two positions. */
  DoubleStream reachY(double from, double to) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (int i = 0; i < x.length; i++) {
      if (!(x[i] < from || x[i] > to)) {
        values.add(lower()[i]).add(y()[i]).add(upper()[i]);
      }
    }
    return (standsOnZero() ? values.add(0) : values).build();
  }

  boolean standsOnZero() {
    return List.of(Kind.BARS, Kind.HISTOGRAM, Kind.DENSITY).contains(kind);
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
}
