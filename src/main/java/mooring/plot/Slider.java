package mooring.plot;

import static mooring.plot.internal.Markup.escape;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import mooring.plot.internal.Markup;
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

  // Runs when the still has loaded. Where scripts are stripped, the still and the list remain.
  private static final String WIRING =
      "this.onload=null;"
          + "var still=this,box=this.parentNode,list=box.querySelector('details'),"
          + "knob=box.querySelector('input'),"
          + "frames=Array.from(list.querySelectorAll('img'),function(i){return [i.src,i.alt]});"
          + "frames.splice(+knob.defaultValue,0,[this.src,this.alt]);"
          + "knob.oninput=function(){var f=frames[knob.value];still.src=f[0];still.alt=f[1];"
          + "knob.nextSibling.textContent=f[1];knob.setAttribute('aria-valuetext',f[1])};"
          + "knob.oninput();list.style.display='none';knob.parentNode.style.display='flex'";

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
    return new Slider(labels, Overlays.onCommonAxes(frames), (values.size() - 1) / 2);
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
   * Self-contained HTML. Where scripts may not run, as in an untrusted notebook, it shows the
   * starting frame and a list that unfolds to the others.
   */
  public String html() {
    StringBuilder html =
        new StringBuilder("<div class=\"mooring-slider tex2jax_ignore mathjax_ignore\">");
    html.append(image(start)).append(" onload=\"").append(WIRING).append("\">");
    html.append("<label style=\"display:none;align-items:center;gap:14px;padding:4px 18px\">");
    html.append("<input type=\"range\" min=\"0\" max=\"" + (frames.size() - 1) + "\"");
    // JupyterLab would otherwise take the arrow keys for itself.
    html.append(" data-lm-suppress-shortcuts=\"true\"");
    html.append(" value=\"" + start + "\" style=\"width:55%;max-width:520px\"><b></b></label>");
    html.append("<details><summary>Shown at ").append(escape(labels.get(start)));
    html.append(". Other values (run the cell or trust the notebook for a slider)</summary>");
    for (int i = 0; i < frames.size(); i++) {
      Tasks.stopIfInterrupted();
      if (i != start) {
        html.append("<p>").append(escape(labels.get(i))).append("</p>").append(image(i) + ">");
      }
    }
    return html + "</details></div>";
  }

  /** Writes a web page that holds the slider. */
  public void save(Path file) {
    String title = escape(frames.get(start).title());
    AtomicFiles.write(
        file,
        "<!DOCTYPE html><meta charset=\"utf-8\"><title>" + title + "</title>" + html() + "\n");
  }

  private String image(int index) {
    return "<img style=\"max-width:100%\" alt=\""
        + escape(labels.get(index))
        + ("\" src=\"" + Markup.dataUri("image/png", frames.get(index).png()) + "\"");
  }

  @Override
  public String toString() {
    return "Slider from " + labels.get(0) + " to " + labels.get(labels.size() - 1);
  }
}
