package mooring.plot;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import mooring.plot.internal.Markup;
import mooring.plot.internal.render.Overlays;
import mooring.plot.internal.render.Subplot;
import mooring.plot.internal.render.WebChart;
import mooring.work.InputException;
import mooring.work.Progress;
import mooring.work.Tasks;
import mooring.work.internal.AtomicFiles;

/**
 * A figure over a grid of values, with a knob to turn. Every frame is drawn beforehand, on the same
 * axes, so the result needs no kernel and no network. Immutable.
 */
public final class Slider {
  private static final int MAX_FRAMES = 200;

  private final List<String> labels;
  private final List<Figure> frames;
  private final int start;

  private Slider(List<String> labels, List<Figure> frames, int start) {
    this.labels = List.copyOf(labels);
    this.frames = List.copyOf(frames);
    this.start = start;
  }

  /** Draws the figure at each number. The knob starts in the middle. */
  public static Slider over(String name, double[] values, DoubleFunction<Figure> draw) {
    return over(name, Arrays.stream(values).boxed().toList(), draw::apply);
  }

  /** Draws the figure at each value, such as each of some months. The knob starts in the middle. */
  public static <T> Slider over(String name, List<T> values, Function<? super T, Figure> draw) {
    if (values.isEmpty() || values.size() > MAX_FRAMES) {
      throw new InputException("a slider has 1 to " + MAX_FRAMES + " values, not " + values.size());
    }
    List<String> labels = new ArrayList<>();
    List<Figure> frames = new ArrayList<>();
    try (Progress progress = Progress.start("Drawing over " + name)) {
      for (T value : values) {
        Tasks.stopIfInterrupted();
        String label = name + " = " + (value instanceof Double x ? Markup.number(x, 6) : value);
        progress.update((double) frames.size() / values.size(), label);
        labels.add(label);
        frames.add(draw.apply(value));
      }
    }
    return new Slider(labels, onCommonAxes(frames), (values.size() - 1) / 2);
  }

  private static List<Figure> onCommonAxes(List<Figure> figures) {
    int count = figures.get(0).panels().size();
    if (figures.stream().anyMatch(figure -> figure.panels().size() != count)) {
      throw new InputException("every figure of a slider needs the same number of panels");
    }
    List<UnaryOperator<Subplot>> widen =
        IntStream.range(0, count)
            .mapToObj(i -> Overlays.spanning(figures.stream().map(f -> f.plot(i)).toList()))
            .toList();
    return figures.stream().map(f -> f.withPlots(i -> widen.get(i).apply(f.plot(i)))).toList();
  }

  /** This slider with its knob, and so its still, at the value with this index. */
  public Slider startingAt(int index) {
    if (index < 0 || index >= frames.size()) {
      throw new InputException(
          "the slider's positions are 0 to " + (frames.size() - 1) + ", not " + index);
    }
    return new Slider(labels, frames, index);
  }

  /** This slider with every frame labelled as simulated if {@code marked}. */
  public Slider simulated(boolean marked) {
    return new Slider(labels, frames.stream().map(f -> f.simulated(marked)).toList(), start);
  }

  /** The figure at each value. */
  public List<Figure> frames() {
    return frames;
  }

  /** The starting frame, with its value named in the caption, for where nothing can move. */
  public Figure still() {
    Figure frame = frames.get(start);
    return frame.captioned((frame.caption() + " Shown at " + labels.get(start) + ".").strip());
  }

  /**
   * Self-contained HTML, as {@link Figure#html()}. Where scripts may not run it shows the still.
   */
  public String html() {
    return chart().html(still().drawing());
  }

  /** Writes a web page that holds the slider. */
  public void save(Path file) {
    AtomicFiles.write(file, chart().page(still().drawing()));
  }

  private WebChart chart() {
    return new WebChart(frames.stream().map(Figure::drawing).toList(), labels, start);
  }

  @Override
  public String toString() {
    return "Slider from " + labels.get(0) + " to " + labels.get(labels.size() - 1);
  }
}
