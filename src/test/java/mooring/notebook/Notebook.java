package mooring.notebook;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mooring.testing.Program;

/** A notebook's JSON, and what may not stand in it. */
public final class Notebook {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String WIDGET = "application/vnd.jupyter.widget-view+json";
  private static final Pattern COLOUR = Pattern.compile("\033\\[[0-9;]*m");
  private static final Pattern PICTURE = Pattern.compile("base64,[\\w+/=]+");
  private static final Pattern LITTER =
      Pattern.compile(
          "(?<![\\w.+/])/(?:home|Users|root|tmp|var|opt|work)/[\\w.-]+/[\\w./-]*"
              + "|"
              + Pattern.quote(Program.HOME + "/")
              + "|\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d"
              + "|[\\w$;]@\\p{XDigit}{6,8}\\b"
              + "|\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}"
              + "|<progress ");

  private final ObjectNode root;

  private Notebook(ObjectNode root) {
    this.root = root;
  }

  /** Reads a notebook file. */
  public static Notebook read(Path file) {
    try {
      return parse(Files.readString(file));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** A notebook of these code cells. */
  public static Notebook of(String... code) {
    Notebook notebook =
        parse(
            """
            {"cells": [], "nbformat": 4, "nbformat_minor": 5,
             "metadata": {"kernelspec": {"name": "java", "display_name": "Java"}}}
            """);
    for (String source : code) {
      notebook = notebook.plusCell(source);
    }
    return notebook;
  }

  static Notebook parse(String json) {
    try {
      return new Notebook((ObjectNode) JSON.readTree(json));
    } catch (JsonProcessingException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  Notebook plusCell(String source, String... tags) {
    ObjectNode copy = root.deepCopy();
    ObjectNode cell = copy.withArrayProperty("cells").addObject();
    cell.put("cell_type", "code").putNull("execution_count");
    cell.put("id", "added-" + root.path("cells").size());
    cell.putObject("metadata").set("tags", JSON.valueToTree(tags));
    cell.putArray("outputs");
    cell.put("source", source);
    return new Notebook(copy);
  }

  Notebook plusText(String markdown) {
    ObjectNode copy = root.deepCopy();
    ObjectNode cell = copy.withArrayProperty("cells").addObject().put("cell_type", "markdown");
    cell.put("id", "added-" + root.path("cells").size())
        .put("source", markdown)
        .putObject("metadata");
    return new Notebook(copy);
  }

  /** This notebook as it was before it ever ran. */
  Notebook withoutOutputs() {
    ObjectNode copy = root.deepCopy();
    for (JsonNode cell : copy.path("cells")) {
      if (cell instanceof ObjectNode code && code.has("outputs")) {
        code.putNull("execution_count").putArray("outputs");
      }
    }
    return new Notebook(copy);
  }

  /**
   * The first cells, less what differs between runs (bars, times, the JDK's build, controls) and
   * the charts' scripts, which hold whole series.
   */
  Notebook tidied(int cells) {
    ObjectNode copy = root.deepCopy();
    ArrayNode kept = copy.putArray("cells");
    root.path("cells")
        .valueStream()
        .limit(cells)
        .forEach(cell -> kept.add(cell.<JsonNode>deepCopy()));
    for (JsonNode cell : kept) {
      cell.withObjectProperty("metadata").remove("execution");
      if (cell.get("outputs") instanceof ArrayNode outputs) {
        outputs.removeIf(output -> isFinishedBar(output) || output.path("data").has(WIDGET));
        outputs
            .findValues("data")
            .forEach(data -> ((ObjectNode) data).remove("application/javascript"));
      }
    }
    copy.withObject("/metadata").remove("started");
    copy.withObject("/metadata/language_info").remove("version");
    return new Notebook(copy);
  }

  /** The cells, of every kind. */
  public List<JsonNode> cells() {
    return root.path("cells").valueStream().toList();
  }

  /** From the kernel's launch to the end of the first cell with a picture; NaN if there is none. */
  double secondsToFirstChart() {
    return cells().stream()
        .filter(cell -> cell.findValue("image/png") != null)
        .map(cell -> Instant.parse(cell.at("/metadata/execution/iopub.status.idle").asText()))
        .map(end -> (end.toEpochMilli() - root.at("/metadata/started").asLong()) / 1e3)
        .findFirst()
        .orElse(Double.NaN);
  }

  String source(int cell) {
    return text(cells().get(cell).path("source"));
  }

  boolean isTagged(int cell, String tag) {
    return cells()
        .get(cell)
        .at("/metadata/tags")
        .valueStream()
        .anyMatch(t -> t.asText().equals(tag));
  }

  /** A cell's text, tables and pictures, without the notes, some of which are given only once. */
  List<JsonNode> results(int cell) {
    return outputs(cells().get(cell)).stream()
        .filter(output -> !text(output.at("/data/text~1html")).contains("role=\"note\""))
        .map(output -> output.has("data") ? output.path("data") : output.path("text"))
        .toList();
  }

  /** All that the cell with this index shows, as plain text. */
  public String shown(int cell) {
    return outputs(cells().get(cell)).stream()
        .map(Notebook::plain)
        .collect(Collectors.joining("\n"));
  }

  /**
   * Each cell that failed, wrote to standard error, or shows a path, a time or an object's address.
   */
  public List<String> faults() {
    List<String> faults = new ArrayList<>();
    List<JsonNode> cells = cells();
    for (int index = 0; index < cells.size(); index++) {
      for (String fault : faults(cells.get(index))) {
        faults.add("cell " + (index + 1) + " " + fault);
      }
    }
    return faults;
  }

  static List<String> faults(JsonNode cell) {
    List<String> faults = new ArrayList<>();

    for (JsonNode output : outputs(cell)) {
      String html = PICTURE.matcher(text(output.at("/data/text~1html"))).replaceAll("");
      Matcher litter = LITTER.matcher(plain(output) + "\n" + html);
      if (output.has("traceback")) {
        faults.add("failed:\n" + plain(output));
      } else if (output.path("name").asText().equals("stderr")) {
        faults.add("wrote to standard error: " + plain(output));
      } else if (litter.find()) {
        faults.add("shows what differs between machines or runs: " + litter.group());
      }
    }
    return faults;
  }

  /** The file's text, laid out as Jupyter writes it. */
  public String json() {
    DefaultIndenter indent = new DefaultIndenter(" ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    DefaultPrettyPrinter layout =
        new DefaultPrettyPrinter(separators).withArrayIndenter(indent).withObjectIndenter(indent);
    try {
      return JSON.writer(layout).writeValueAsString(root) + "\n";
    } catch (JsonProcessingException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static List<JsonNode> outputs(JsonNode cell) {
    return cell.path("outputs").valueStream().toList();
  }

  private static boolean isFinishedBar(JsonNode output) {
    return output.has("data") && output.path("data").valueStream().allMatch(d -> text(d).isEmpty());
  }

  private static String plain(JsonNode output) {
    if (output.has("traceback")) {
      List<String> lines = output.path("traceback").valueStream().map(JsonNode::asText).toList();
      return COLOUR.matcher(String.join("\n", lines)).replaceAll("");
    }
    return text(output.has("text") ? output.path("text") : output.at("/data/text~1plain"));
  }

  /** Jupyter stores text whole or as an array of lines. */
  private static String text(JsonNode node) {
    return node.isArray()
        ? node.valueStream().map(JsonNode::asText).collect(Collectors.joining())
        : node.asText();
  }
}
