package mooring.plot;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import mooring.data.Simulated;
import mooring.plot.internal.render.Drawing;
import mooring.plot.internal.render.Drawing.Grid;
import mooring.plot.internal.render.FigureTable;
import mooring.plot.internal.render.Overlays;
import mooring.plot.internal.render.Subplot;
import mooring.plot.internal.render.WebChart;
import mooring.work.InputException;
import mooring.work.internal.AtomicFiles;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * Panels in a grid, with a title, a caption and a legend that lies outside the data. Immutable:
 * every method gives a new figure. A figure of simulated data says so on the picture.
 */
public final class Figure {
  private static final int MAX_PANELS = 100;
  private static final int MIN_SIDE = 200;
  private static final int MAX_SIDE = 4000;

  private final List<Panel> panels;
  private final String title;
  private final String caption;
  private final Grid grid;
  private final boolean simulated;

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
    return withPlots(i -> Overlays.spanningY(plot(i), drawing().panels()));
  }

  /** This figure from a date on, such as "2000", "2000Q1" or "2000-06". */
  public Figure from(String date) {
    return between(date, null);
  }

  /**
   * This figure between two dates, both included; null leaves an end as it is. Panels that do not
   * run over time stay whole, and a vertical axis that was not fixed fits what is left.
   */
  public Figure between(@Nullable String from, @Nullable String to) {
    if (drawing().panels().stream().noneMatch(Subplot::isDated)) {
      throw new InputException("no panel of this figure runs over dates; xRange cuts other axes");
    }
    return withPlots(i -> plot(i).isDated() ? plot(i).between(from, to) : plot(i));
  }

  /**
   * The plotted numbers, a row for each point: {@code mark} (its number in the figure), {@code
   * series}, {@code x} and {@code y}, and whichever other columns the marks need.
   */
  public Table table() {
    return FigureTable.of(drawing());
  }

  /**
   * This figure with the numbers of a changed {@link #table()}. A mark with no rows left is
   * dropped; {@code x} places a point, not {@code date}.
   */
  public Figure redrawn(Table table) {
    return withPlots(FigureTable.read(drawing().panels(), table)::get)
        .simulated(Simulated.in(table));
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
    return withPlots(i -> Overlays.merge(plot(i), name, other.plot(i), otherName))
        .simulated(other.simulated);
  }

  /** A small PNG at the figure's own size, as a notebook stores it. */
  public byte[] png() {
    return png(1);
  }

  /** A PNG with {@code scale} pixels for each of the figure's; 2 suits a slide. */
  public byte[] png(double scale) {
    return drawing().png(scale);
  }

  /** An SVG document whose labels are editable text. */
  public String svg() {
    return drawing().svg();
  }

  /** A PDF of one page, in vectors; its text is drawn as outlines, so it needs no font. */
  public byte[] pdf() {
    return drawing().pdf();
  }

  /**
   * A self-contained fragment of a web page, in which the reader can hover, zoom, switch series off
   * and download the picture and its numbers.
   */
  public String html() {
    return WebChart.of(drawing()).html(drawing());
  }

  /** JavaScript that draws the chart of {@link #html()} in the element that an expression gives. */
  public String script(String element) {
    return WebChart.of(drawing()).script(element);
  }

  /**
   * Writes the picture as {@code .pdf}, {@code .svg}, {@code .html} or {@code .png} (at twice the
   * figure's size), or its numbers as {@code .csv}.
   */
  public void save(Path file) {
    AtomicFiles.write(file, Export.bytes(this, file.toString()));
  }

  /** Writes the named file, as {@link #save(Path)} does. */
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

  String page() {
    return WebChart.of(drawing()).page(drawing());
  }

  Subplot plot(int index) {
    return panels.get(index).plot();
  }

  Figure withPlots(IntFunction<Subplot> plots) {
    var changed =
        IntStream.range(0, panels.size()).mapToObj(i -> panels.get(i).with(plots.apply(i)));
    return new Figure(changed.toList(), title, caption, grid, simulated);
  }

  Drawing drawing() {
    return new Drawing(panels.stream().map(Panel::plot).toList(), title, caption, grid, simulated);
  }

  @Override
  public String toString() {
    return "Figure"
        + (title.isEmpty() ? "" : ": " + title)
        + (simulated ? " (simulated data)" : "");
  }
}
