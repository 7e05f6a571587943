package mooring.plot.internal.render;

import java.util.List;
import mooring.work.InputException;

/** A figure as it is drawn: panels in a grid, between a title and a caption. */
public record Drawing(
    List<Subplot> panels, String title, String caption, Grid grid, boolean simulated) {
  private static final long MAX_PIXELS = 64_000_000;

  /** The layout asked for; a height of 0 follows from the panels. */
  public record Grid(int columns, int width, int height) {}

  /** A PNG with {@code scale} pixels for each of the figure's. */
  public byte[] png(double scale) {
    FigurePainter painter = new FigurePainter(this);
    if (!(scale >= 0.1 && scale * scale * grid.width() * painter.height() <= MAX_PIXELS)) {
      throw new InputException(
          "a PNG's scale is at least 0.1 and gives at most " + MAX_PIXELS + " pixels: " + scale);
    }
    return GraphicsCanvas.png(grid.width(), painter.height(), scale, painter::paint);
  }

  /** A PDF of one page, the size of the figure. */
  public byte[] pdf() {
    FigurePainter painter = new FigurePainter(this);
    return GraphicsCanvas.pdf(grid.width(), painter.height(), painter::paint);
  }

  /** An SVG document. */
  public String svg() {
    FigurePainter painter = new FigurePainter(this);
    SvgCanvas canvas = new SvgCanvas(grid.width(), painter.height(), title);
    painter.paint(canvas);
    return canvas.finish();
  }
}
