package mooring.notebook;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import io.github.spencerpark.jupyter.kernel.comm.Comm;
import io.github.spencerpark.jupyter.kernel.comm.CommManager;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.comm.CommCloseCommand;
import io.github.spencerpark.jupyter.messages.comm.CommMsgCommand;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * The kernel's side of Jupyter's widget protocol 2.1, for the stock controls. Only the kernel's
 * shell thread may open or close a widget; any thread may change one.
 */
final class Widgets {
  private static final Gson JSON = new Gson();

  private final CommManager comms;

  Widgets(CommManager comms) {
    this.comms = comms;
    // A reloaded page asks here for every widget's state.
    comms.registerTarget(
        "jupyter.widget.control",
        (manager, id, target, opening) -> new Widget(id, target, Map.of()));
  }

  /** Opens a stock widget, such as "FloatSlider". */
  Widget open(String type, Map<String, Object> state) {
    Map<String, Object> whole = new HashMap<>(state);
    boolean output = type.equals("Output");
    for (String side : List.of("model", "view")) {
      whole.put("_" + side + "_name", type + (side.equals("model") ? "Model" : "View"));
      whole.put("_" + side + "_module", "@jupyter-widgets/" + (output ? "output" : "controls"));
      whole.put("_" + side + "_module_version", output ? "1.0.0" : "2.0.0");
    }
    return comms.openComm(
        "jupyter.widget",
        (manager, id, target, opening) -> {
          opening.getContent().getData().add("state", JSON.toJsonTree(whole));
          opening.getContent().getData().add("buffer_paths", JSON.toJsonTree(List.of()));
          opening.getNonNullMetadata().put("version", "2.1.0");
          return new Widget(id, target, whole);
        });
  }

  private Map<String, Object> states() {
    Map<String, Object> states = new HashMap<>();
    for (Comm comm : comms) {
      if (comm instanceof Widget widget && !widget.state.isEmpty()) {
        Map<String, Object> entry = new HashMap<>(Map.of("state", widget.state));
        for (String key : List.of("model_name", "model_module", "model_module_version")) {
          entry.put(key, widget.state.get("_" + key));
        }
        states.put(widget.getID(), entry);
      }
    }
    return states;
  }

  /** One widget, whose state the kernel and the page keep alike. */
  final class Widget extends Comm {
    private final Map<String, Object> state;
    private Consumer<JsonObject> listener = change -> {};

    private Widget(String id, String target, Map<String, Object> state) {
      super(comms, id, target);
      this.state = new ConcurrentHashMap<>(state);
    }

    void onChange(Consumer<JsonObject> newListener) {
      listener = newListener;
    }

    void set(String key, Object value) {
      state.put(key, value);
      send("update", "state", Map.of(key, value));
    }

    private void send(String method, String key, Object value) {
      send(
          JSON.toJsonTree(Map.of("method", method, key, value, "buffer_paths", List.of()))
              .getAsJsonObject());
    }

    @Override
    protected void onMessage(Message<CommMsgCommand> message) {
      JsonObject data = message.getContent().getData();
      switch (data.get("method").getAsString()) {
        case "request_states" -> send("update_states", "states", states());
        case "request_state" -> send("update", "state", state);
        case "update" -> {
          JsonObject change = data.getAsJsonObject("state");
          change.entrySet().forEach(entry -> state.put(entry.getKey(), entry.getValue()));
          listener.accept(change);
        }
        default -> {} // Stock controls send nothing else that concerns us.
      }
    }

    @Override
    protected void onClose(Message<CommCloseCommand> message, boolean sending) {}
  }
}
