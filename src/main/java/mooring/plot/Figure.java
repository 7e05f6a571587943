package mooring.plot;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import mooring.work.InputException;
import mooring.work.internal.AtomicFiles;

/**
 * Panels in a grid, with a title, a caption and a legend that lies outside the data. Immutable:
 * every method gives a new figure. A figure of simulated data says so on the picture.
 */
public final class Figure {
  private static final int MAX_PANELS = 100;
  private static final int MIN_SIDE = 200;
  private static final int MAX_SIDE = 4000;
  private static final long MAX_PIXELS = 64_000_000;

  private final List<Panel> panels;
  private final String title;
  private final String caption;
  private final Grid grid;
  private final boolean simulated;

  /** The layout asked for; a height of 0 follows from the panels. */
  record Grid(int columns, int width, int height) {}

  private Figure(List<Panel> panels, String title, String caption, Grid grid, boolean simulated) {
    this.panels = List.copyOf(panels);
    this.title = title;
    this.caption = caption;
    this.grid = grid;
    this.simulated = simulated || panels.stream().anyMatch(Panel::isSimulated);
  }

  /** A figure of these panels, row by row. */
  public static Figure of(Panel... panels) {
    return of(List.of(panels));
  }

  /** A figure of these panels, row by row: stacked up to three, then in two to four columns. */
  public static Figure of(List<Panel> panels) {
    int count = panels.size();
    if (count < 1 || count > MAX_PANELS) {
      throw new InputException("a figure has 1 to " + MAX_PANELS + " panels, not " + count);
    }
    int columns = count <= 3 ? 1 : count <= 8 ? 2 : count <= 12 ? 3 : 4;
    return new Figure(panels, "", "", new Grid(columns, 960, 0), false);
  }

  /** This figure under a title. */
  public Figure titled(String newTitle) {
    return new Figure(panels, newTitle, caption, grid, simulated);
  }

  /** This figure over a caption, which wraps. */
  public Figure captioned(String newCaption) {
    return new Figure(panels, title, newCaption, grid, simulated);
  }

  /** This figure with so many panels in a row. */
  public Figure columns(int count) {
    if (count < 1) {
      throw new InputException("a figure needs at least one column, not " + count);
    }
    Grid next = new Grid(Math.min(count, panels.size()), grid.width(), grid.height());
    return new Figure(panels, title, caption, next, simulated);
  }

  /** This figure at another size in pixels. The default is 960 wide, and as tall as it needs. */
  public Figure size(int width, int height) {
    if (Math.min(width, height) < MIN_SIDE || Math.max(width, height) > MAX_SIDE) {
      throw new InputException(
          ("a figure's sides are " + MIN_SIDE + " to " + MAX_SIDE)
              + (" pixels, not " + width + " by " + height));
    }
    return new Figure(panels, title, caption, new Grid(grid.columns(), width, height), simulated);
  }

  /** This figure labelled as simulated if {@code marked}. A label once given is never removed. */
  public Figure simulated(boolean marked) {
    return new Figure(panels, title, caption, grid, simulated || marked);
  }

  /** This figure with one vertical range for all its panels. */
  public Figure sameY() {
    return withPanels(panels.stream().map(panel -> Overlays.spanningY(panel, panels)).toList());
  }

  /**
   * This figure with another of the same layout drawn over it, such as the same figure from a
   * second fit. What both show is drawn once; what differs gets a name and a colour for each.
   */
  public Figure overlay(String name, Figure other, String otherName) {
    if (other.panels.size() != panels.size()) {
      throw new InputException(
          "cannot overlay a figure of " + other.panels.size() + " panels on " + panels.size());
    }
    return withPanels(
            IntStream.range(0, panels.size())
                .mapToObj(i -> Overlays.merge(panels.get(i), name, other.panels.get(i), otherName))
                .toList())
        .simulated(other.simulated);
  }

  /** A small PNG at the figure's own size, as a notebook stores it. */
  public byte[] png() {
    return png(1);
  }

  /** A PNG with {@code scale} pixels for each of the figure's; 2 suits a slide. */
  public byte[] png(double scale) {
    Page page = new Page(this);
    if (!(scale >= 0.1 && scale * scale * width() * page.height() <= MAX_PIXELS)) {
      throw new InputException(
          "a PNG's scale is at least 0.1 and gives at most " + MAX_PIXELS + " pixels: " + scale);
    }
    PngCanvas canvas = new PngCanvas(width(), page.height(), scale);
    page.paint(canvas);
    return canvas.finish();
  }

  /** An SVG document whose labels are editable text. */
  public String svg() {
    Page page = new Page(this);
    SvgCanvas canvas = new SvgCanvas(width(), page.height(), title);
    page.paint(canvas);
    return canvas.finish();
  }

  /** Writes a {@code .svg} file, or a {@code .png} file at twice the figure's size. */
  public void save(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".svg")) {
      AtomicFiles.write(file, svg());
    } else if (name.endsWith(".png")) {
      AtomicFiles.write(file, png(2));
    } else {
      throw new InputException(file + ": a figure is saved as .png or .svg");
    }
  }

  /** Writes the named {@code .png} or {@code .svg} file. */
  public void save(String file) {
    save(Path.of(file));
  }

  /** The title; empty if there is none. */
  public String title() {
    return title;
  }

  /** The caption; empty if there is none. */
  public String caption() {
    return caption;
  }

  /** Whether the picture carries the simulated label. */
  public boolean isSimulated() {
    return simulated;
  }

  /** The width in pixels. */
  public int width() {
    return grid.width();
  }

  /** The panels, row by row. */
  public List<Panel> panels() {
    return panels;
  }

  /** The first mark with this label, in any panel. */
  public Series series(String label) {
    List<Series> all = panels.stream().flatMap(panel -> panel.series().stream()).toList();
    for (Series mark : all) {
      if (mark.label().equals(label)) {
        return mark;
      }
    }
    List<String> labels = all.stream().map(Series::label).distinct().toList();
    throw new InputException("no series is labelled \"" + label + "\"; there are " + labels);
  }

  Figure withPanels(List<Panel> newPanels) {
    return new Figure(newPanels, title, caption, grid, simulated);
  }

  Grid grid() {
    return grid;
  }

  @Override
  public String toString() {
    return "Figure"
        + (title.isEmpty() ? "" : ": " + title)
        + (simulated ? " (simulated data)" : "");
  }
}
