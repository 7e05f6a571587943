package mooring.notebook.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mooring.work.InputException;
import mooring.work.internal.AtomicFiles;

/** Makes a student's notebook from one with solutions, by nbgrader's markers and cell metadata. */
public final class Handout {
  /** What an untouched stub throws, inside an {@link UnsupportedOperationException}. */
  public static final String NOT_WRITTEN = "not written yet";

  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();
  private static final Pattern MARKER = Pattern.compile("(BEGIN|END) (SOLUTION|HIDDEN TESTS)");
  private static final Pattern LOOSE_MARKER =
      Pattern.compile("(?i)\\P{L}*(begin|end)[\\h_-]*(?:(solution)|hidden[\\h_-]*test)s?\\P{L}*");
  private static final List<String> CELL_TYPES = List.of("code", "markdown", "raw");
  private static final String SOLUTION = "SOLUTION";
  private static final List<String> TEXT_STUB = List.of("YOUR ANSWER HERE");
  private static final List<String> CODE_STUB =
      List.of(
          "// YOUR CODE HERE", "throw new UnsupportedOperationException(\"" + NOT_WRITTEN + "\");");

  private Handout() {}

  /** The text of the student's notebook: stubs for solutions, no hidden tests and no outputs. */
  public static String of(Path source) {
    JsonNode notebook = read(source);
    int number = 0;
    for (JsonNode cell : notebook.path("cells")) {
      String place = source + ", cell " + ++number;
      if (!(cell instanceof ObjectNode editable) || !cell.path("metadata").isObject()) {
        throw new InputException(place + ": this is not a notebook cell");
      }
      if (!CELL_TYPES.contains(cell.path("cell_type").asText())) {
        throw new InputException(place + ": its cell_type must be one of " + CELL_TYPES);
      }
      clear(editable, place);
    }
    DefaultIndenter indent = new DefaultIndenter(" ", "\n");
    var layout = new DefaultPrettyPrinter().withArrayIndenter(indent).withObjectIndenter(indent);
    try {
      return JSON.writer(layout).writeValueAsString(notebook) + "\n";
    } catch (JsonProcessingException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** Refuses a file that exists and is anything but a handout that nobody has worked in. */
  public static void requireReplaceable(Path file) {
    if (Files.exists(file) && read(file).path("cells").valueStream().anyMatch(Handout::holdsWork)) {
      throw new InputException(
          file + " holds answers or has been run; move it away, or choose another folder");
    }
  }

  private static boolean holdsWork(JsonNode cell) {
    String text = String.join("\n", lines(cell));
    boolean stub = text.contains(CODE_STUB.get(1)) || text.contains(TEXT_STUB.get(0));
    return cell.path("execution_count").isNumber() || (isMarked(cell, "solution") && !stub);
  }

  private static JsonNode read(Path file) {
    try {
      JsonNode notebook = JSON.readTree(Files.readAllBytes(file));
      if (!notebook.path("cells").isArray()) {
        throw new InputException(file + " is not a notebook: it has no cells");
      }
      return notebook;
    } catch (JsonProcessingException broken) {
      String line =
          broken.getLocation() == null ? "" : " at line " + broken.getLocation().getLineNr();
      throw new InputException(file + " is not a notebook: it is not valid JSON" + line, broken);
    } catch (IOException failure) {
      throw AtomicFiles.cannot("read", file, failure);
    }
  }

  private static void clear(ObjectNode cell, String place) {
    boolean code = cell.path("cell_type").asText().equals("code");
    boolean answer = isMarked(cell, "solution");
    List<String> stub = code ? CODE_STUB : TEXT_STUB;
    List<String> lines = lines(cell).stream().map(Handout::withExactMarker).toList();
    boolean fenced = lines.stream().anyMatch(line -> line.contains("BEGIN " + SOLUTION));
    if (fenced && !answer) {
      throw new InputException(
          place + ": it holds a solution, but nbgrader.solution is not true in its metadata");
    }
    List<String> unfenced = withoutRegions(lines, stub, place);
    List<String> kept = answer && !fenced ? stub : unfenced;
    ArrayNode source = cell.putArray("source");
    for (int i = 0; i < kept.size(); i++) {
      source.add(kept.get(i) + (i < kept.size() - 1 ? "\n" : ""));
    }
    ObjectNode metadata = cell.withObjectProperty("metadata");
    metadata.remove("execution");
    if (answer) {
      metadata.put("deletable", false);
    } else if (isMarked(cell, "grade")) {
      metadata.put("deletable", false).put("editable", false);
    }
    if (code) {
      cell.putNull("execution_count").putArray("outputs");
    }
  }

  /** A marker in other case or spacing still counts: to miss one would hand out its answers. */
  private static String withExactMarker(String line) {
    Matcher loose = LOOSE_MARKER.matcher(line);
    if (!loose.matches()) {
      return line;
    }
    return line.substring(0, loose.start(1))
        + loose.group(1).toUpperCase(Locale.ROOT)
        + (loose.group(2) == null ? " HIDDEN TESTS" : " " + SOLUTION);
  }

  private static List<String> withoutRegions(List<String> lines, List<String> stub, String place) {
    List<String> kept = new ArrayList<>();
    String open = "";
    for (String line : lines) {
      Matcher marker = MARKER.matcher(line);
      if (!marker.find()) {
        if (open.isEmpty()) {
          kept.add(line);
        }
      } else if (open.isEmpty() && marker.group(1).equals("BEGIN")) {
        open = marker.group(2);
        String indent = line.substring(0, line.length() - line.stripLeading().length());
        if (open.equals(SOLUTION)) {
          stub.forEach(text -> kept.add(indent + text));
        }
      } else if (marker.group().equals("END " + open)) {
        open = "";
      } else {
        throw new InputException(place + ": " + marker.group() + " is out of place");
      }
    }
    if (!open.isEmpty()) {
      throw new InputException(place + ": BEGIN " + open + " has no END " + open);
    }
    return kept;
  }

  private static boolean isMarked(JsonNode cell, String flag) {
    return cell.at("/metadata/nbgrader/" + flag).asBoolean();
  }

  /** Jupyter stores a cell's text whole or as an array of lines. */
  private static List<String> lines(JsonNode cell) {
    JsonNode source = cell.path("source");
    String pieces = source.valueStream().map(JsonNode::asText).collect(Collectors.joining());
    return (source.isArray() ? pieces : source.asText()).lines().toList();
  }
}
