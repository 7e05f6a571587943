package mooring.notebook;

import static mooring.plot.internal.Markup.escape;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.Renderer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;
import mooring.notebook.Controls.Control;
import mooring.notebook.Widgets.Widget;
import mooring.plot.Figure;
import mooring.work.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Controls on a page, and the thread that redraws for them. It draws only the latest position, and
 * abandons a slow drawing as soon as the reader has moved on.
 */
final class LiveView implements Progress.Display {
  private static final long NANOS_BEFORE_ABANDONING = 1_000_000_000;

  /** The cell's next output is the still, which a page needs only while the controls are dead. */
  private static final String STYLE =
      """
      <style>.jp-OutputArea-child:has(.mooring-live) + .jp-OutputArea-child {display:none}
      .mooring-live > .widget-inline-hbox {width:auto;max-width:640px}
      .mooring-live > .widget-inline-hbox > .widget-label {width:auto;min-width:7em}
      .mooring-live > .widget-inline-hbox > .widget-readout {max-width:none;min-width:11em;text-align:left}
      .mooring-live > .widget-html {max-width:960px !important}
      .mooring-stale {opacity:0.2}</style>""";

  private final Controls.View view;
  private final Renderer renderer;
  private final List<Widget> widgets = new ArrayList<>();
  private final Widget status;
  private final Widget picture;
  private final StringBuffer notes = new StringBuffer();
  private volatile Controls wanted;
  private Controls drawing;
  private @Nullable Thread worker;
  private long drawingSince;
  private boolean closed;

  LiveView(Controls.View view, Widgets page, Renderer renderer) {
    this.view = view;
    this.renderer = renderer;
    wanted = view.start;
    drawing = view.start;
    for (Control control : view.start.all()) {
      int index = widgets.size();
      widgets.add(open(page, control));
      widgets.get(index).onChange(change -> moved(index, change));
    }
    status = page.open("HTML", Map.of("value", line("")));
    picture = page.open("Output", Map.of("outputs", outputs(view.still)));
    widgets.addAll(List.of(status, picture));
    List<String> children = widgets.stream().map(child -> "IPY_MODEL_" + child.getID()).toList();
    widgets.add(
        page.open("VBox", Map.of("children", children, "_dom_classes", List.of("mooring-live"))));
  }

  private static Widget open(Widgets page, Control control) {
    List<?> options = control.options();
    if (control.kind() == Controls.Kind.SLIDER) {
      int decimals =
          Math.max(0, new BigDecimal(options.get(2).toString()).stripTrailingZeros().scale());
      return page.open(
          "FloatSlider",
          Map.of(
              "description",
              control.name(),
              "min",
              options.get(0),
              "max",
              options.get(1),
              "step",
              options.get(2),
              "value",
              control.value().get(0),
              "readout_format",
              "." + decimals + "f"));
    }
    boolean range = control.kind() == Controls.Kind.DATES;
    return page.open(
        range ? "SelectionRangeSlider" : "Dropdown",
        Map.of(
            "description",
            control.name(),
            "_options_labels",
            options.stream().map(String::valueOf).toList(),
            "index",
            range ? control.value() : control.value().get(0)));
  }

  /** What a cell displays to show the controls. */
  DisplayData reference() {
    DisplayData data =
        new DisplayData(
            "The controls need a running kernel, and jupyterlab_widgets: run this cell.");
    data.putData(
        "application/vnd.jupyter.widget-view+json",
        Map.of(
            "model_id",
            widgets.get(widgets.size() - 1).getID(),
            "version_major",
            2,
            "version_minor",
            0));
    return data;
  }

  synchronized void close() {
    closed = true;
    widgets.forEach(Widget::close);
    if (worker != null) {
      worker.interrupt();
    }
  }

  private synchronized void moved(int index, JsonObject change) {
    JsonElement value = change.get(change.has("index") ? "index" : "value");
    if (value == null || value.isJsonNull()) {
      return;
    }
    Iterable<JsonElement> numbers = value.isJsonArray() ? value.getAsJsonArray() : List.of(value);
    wanted =
        wanted.moved(
            index,
            StreamSupport.stream(numbers.spliterator(), false)
                .map(JsonElement::getAsDouble)
                .toList());
    if (worker == null) {
      drawingSince = System.nanoTime();
      worker = new Thread(this::work, "mooring-controls");
      worker.setDaemon(true);
      worker.start();
    }
    abandonIfStale();
  }

  private void work() {
    CellProgress.redirectThisThread(this);
    do {
      redraw(next());
    } while (!finished());
  }

  private synchronized Controls next() {
    Thread.interrupted(); // An interrupt was meant for the last drawing.
    notes.setLength(0);
    drawingSince = System.nanoTime();
    drawing = wanted;
    return drawing;
  }

  private synchronized boolean finished() {
    if (closed || drawing.equals(wanted)) {
      worker = null;
    }
    return worker == null;
  }

  private synchronized void abandonIfStale() {
    if (worker != null
        && !drawing.equals(wanted)
        && System.nanoTime() - drawingSince > NANOS_BEFORE_ABANDONING) {
      worker.interrupt();
    }
  }

  private void redraw(Controls at) {
    say("Drawing…");
    try {
      picture.set("outputs", outputs(view.at(at)));
      picture.set("_dom_classes", List.of());
      say("");
    } catch (Throwable failure) { // Even an Error belongs beside the controls.
      if (at.equals(wanted)) {
        picture.set("_dom_classes", List.of("mooring-stale"));
        say("Failed at " + at + ": " + failure);
      }
    }
  }

  /** A figure goes as its script alone: the page paints it faster than the kernel could. */
  private List<?> outputs(Object result) {
    Object data =
        result instanceof Figure figure
            ? Map.of("application/javascript", figure.script("element"))
            : new Gson().toJsonTree(renderer.render(result)).getAsJsonObject().get("data");
    return List.of(Map.of("output_type", "display_data", "data", data, "metadata", Map.of()));
  }

  private void say(String text) {
    status.set("value", line(notes + text));
  }

  private static String line(String text) {
    return STYLE
        + "<div "
        + Renderers.NO_MATHS
        + " role=\"status\">"
        + escape(text)
        + "&nbsp;</div>";
  }

  @Override
  public void note(String message) {
    notes.append(message).append(' ');
    say("");
  }

  @Override
  public Progress.Bar open(String label) {
    return new Progress.Bar() {
      @Override
      public void update(double fraction, String detail) {
        say(label + " " + (int) (100 * fraction) + "% " + detail);
        abandonIfStale();
      }

      @Override
      public void close() {}
    };
  }
}
