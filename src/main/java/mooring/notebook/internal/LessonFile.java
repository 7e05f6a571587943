package mooring.notebook.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import mooring.work.InputException;
import mooring.work.internal.AtomicFiles;

/** A notebook whose cells carry nbgrader's metadata. */
record LessonFile(Path file, JsonNode json, List<Cell> cells) {
  static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();
  private static final List<String> CELL_TYPES = List.of("code", "markdown", "raw");

  /** A cell, numbered from 1. */
  record Cell(Path file, int number, ObjectNode json) {
    String place() {
      return file + ", cell " + number;
    }

    boolean isCode() {
      return json.path("cell_type").asText().equals("code");
    }

    boolean isAnswer() {
      return mark("solution").asBoolean();
    }

    /** A cell that earns its points by running without an error. */
    boolean isCheck() {
      return isCode() && mark("grade").asBoolean() && !isAnswer();
    }

    String id() {
      return mark("grade_id").asText("");
    }

    JsonNode mark(String name) {
      return json.at("/metadata/nbgrader/" + name);
    }

    /** Jupyter stores a cell's text whole or as an array of lines. */
    String text() {
      JsonNode source = json.path("source");
      return source.isArray()
          ? source.valueStream().map(JsonNode::asText).collect(Collectors.joining())
          : source.asText();
    }
  }

  static LessonFile read(Path file) {
    JsonNode json;
    try {
      json = JSON.readTree(Files.readAllBytes(file));
    } catch (JsonProcessingException broken) {
      String line =
          broken.getLocation() == null ? "" : " at line " + broken.getLocation().getLineNr();
      throw new InputException(file + " is not a notebook: it is not valid JSON" + line, broken);
    } catch (IOException failure) {
      throw AtomicFiles.cannot("read", file, failure);
    }
    if (!json.path("cells").isArray()) {
      throw new InputException(file + " is not a notebook: it has no cells");
    }
    List<Cell> cells = new ArrayList<>();
    for (JsonNode node : json.path("cells")) {
      String place = file + ", cell " + (cells.size() + 1);
      if (!(node instanceof ObjectNode cell) || !node.path("metadata").isObject()) {
        throw new InputException(place + ": this is not a notebook cell");
      } else if (!CELL_TYPES.contains(node.path("cell_type").asText())) {
        throw new InputException(place + ": its cell_type must be one of " + CELL_TYPES);
      } else {
        cells.add(new Cell(file, cells.size() + 1, cell));
      }
    }
    return new LessonFile(file, json, cells);
  }

  /** The cells that have a grade id; an error if two share one, as a copied cell does. */
  Map<String, Cell> byId() {
    Map<String, Cell> byId = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Cell cell : cells) {
      Cell first = cell.id().isEmpty() ? null : byId.putIfAbsent(cell.id(), cell);
      if (first != null) {
        throw new InputException(
            "%s: cell %s has the grade_id \"%s\" too; give each cell its own"
                .formatted(cell.place(), first.number(), cell.id()));
      }
    }
    return byId;
  }
}
