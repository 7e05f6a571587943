package mooring.plot.internal.render;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import mooring.work.InputException;

/** Paints a heat map's cells and its colour scale. */
final class HeatMap {
  static final int SCALE_ROOM = 100;

  static final int LEVELS = 64;
  private static final int[] VIRIDIS = {
    0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
  };
  private static final int[] BLUE_TO_RED = {
    0x084a80, 0x3a8cc2, 0xa6cee6, 0xf5f5f2, 0xf6c39c, 0xdc742b, 0x8f3300
  };

  private final Mark mark;
  private final Scale values;
  private final boolean diverges;

  HeatMap(Mark mark) {
    this.mark = mark;
    values = scale(List.of(mark), mark.colours());
    diverges = values.low() < 0 && values.high() > 0;
  }

  /** The range of values that some heat maps hold between them. */
  static Scale scale(List<Mark> maps, Axis colours) {
    var cells = maps.stream().flatMap(map -> Arrays.stream(map.cells()));
    return Scale.fit(colours, cells.flatMapToDouble(Arrays::stream), 0, false);
  }

  /** The borders of cells that are centred on these positions. */
  static double[] edges(double[] centres, boolean log) {
    double[] at = Arrays.stream(centres).map(c -> log ? Math.log(c) : c).toArray();
    int count = at.length;
    if (count == 0 || !Arrays.stream(at).allMatch(Double::isFinite)) {
      throw new InputException("a heat map needs finite positions, positive on a log axis");
    }
    double[] edges = new double[count + 1];
    for (int i = 1; i < count; i++) {
      edges[i] = (at[i - 1] + at[i]) / 2;
    }
    edges[0] = count == 1 ? at[0] - 0.5 : 2 * at[0] - edges[1];
    edges[count] = 2 * at[count - 1] - edges[count - 1];
    return Arrays.stream(edges).map(edge -> log ? Math.exp(edge) : edge).toArray();
  }

  void paintCells(Canvas canvas, Rectangle2D box, Scale across, Scale up) {
    double[] x = edges(mark.x(), across.axis().log());
    double[] y = edges(mark.y(), up.axis().log());
    Arrays.setAll(x, i -> Math.round(across.share(x[i]) * box.getWidth()));
    Arrays.setAll(y, i -> Math.round((1 - up.share(y[i])) * box.getHeight()));
    double[][] cells = mark.cells();
    for (int row = 0; row < cells.length; row++) {
      int[] levels = Arrays.stream(cells[row]).mapToInt(this::level).toArray();
      int start = 0;
      for (int end = 1; end <= levels.length; end++) {
        if (end == levels.length || levels[end] != levels[start]) {
          if (levels[start] >= 0) {
            Rectangle2D run = new Rectangle2D.Double();
            run.setFrameFromDiagonal(x[start], y[row], x[end], y[row + 1]);
            canvas.tile(run, colour(levels[start]));
          }
          start = end;
        }
      }
    }
  }

  void paintScale(Canvas canvas, Rectangle2D box, Theme.Type type) {
    double left = box.getMaxX() + 14;
    double step = box.getHeight() / LEVELS;
    for (int i = 0; i < LEVELS; i++) {
      var slab = new Rectangle2D.Double(left, box.getMaxY() - (i + 1) * step, 16, step);
      canvas.tile(slab, slab(i));
    }
    double widest = 0;
    for (Scale.Tick tick : values.ticks((int) (box.getHeight() / 28))) {
      double y = box.getMaxY() - values.share(tick.at()) * box.getHeight();
      canvas.text(tick.text(), type, left + 21, y + 0.35 * type.size(), Canvas.START, 0);
      widest = Math.max(widest, type.width(tick.text()));
    }
    String name = type.shorten(mark.label(), box.getHeight() + 30);
    canvas.text(name, type, left + 28 + widest + type.size(), box.getCenterY(), Canvas.MIDDLE, -90);
  }

  Scale values() {
    return values;
  }

  /** The colour of one of the equal steps from the lowest value to the highest. */
  Color slab(int step) {
    return colour(level(values.low() + (step + 0.5) / LEVELS * (values.high() - values.low())));
  }

  /** One of the colour levels, or -1 for a gap. */
  private int level(double value) {
    double reach = Math.max(-values.low(), values.high());
    double share = diverges ? 0.5 + value / (2 * reach) : values.share(value);
    return Double.isNaN(value) ? -1 : (int) Math.round(Math.max(0, Math.min(1, share)) * LEVELS);
  }

  private Color colour(int level) {
    int[] stops = diverges ? BLUE_TO_RED : VIRIDIS;
    double place = (double) level / LEVELS * (stops.length - 1);
    int below = Math.min((int) place, stops.length - 2);
    float[] from = new Color(stops[below]).getRGBColorComponents(null);
    float[] to = new Color(stops[below + 1]).getRGBColorComponents(null);
    for (int i = 0; i < from.length; i++) {
      from[i] += (float) (place - below) * (to[i] - from[i]);
    }
    return new Color(from[0], from[1], from[2]);
  }
}
