package mooring.notebook.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mooring.notebook.internal.LessonFile.Cell;
import mooring.work.InputException;
import mooring.work.Progress;

/** Makes a student's notebook from one with solutions, by nbgrader's markers and cell metadata. */
public final class Handout {
  /** What an untouched stub throws, inside an {@link UnsupportedOperationException}. */
  public static final String NOT_WRITTEN = "not written yet";

  private static final Pattern MARKER = Pattern.compile("(BEGIN|END) (SOLUTION|HIDDEN TESTS)");
  private static final Pattern LOOSE_MARKER =
      Pattern.compile("(?i)\\P{L}*(begin|end)[\\h_-]*(?:(solution)|hidden[\\h_-]*test)s?\\P{L}*");
  private static final Pattern RELATIVE_JARS =
      Pattern.compile("%jars +((?:[\\w.-]+/)*+)([\\w.-]+)\\s*");
  private static final String UNMARKED = ", but nbgrader.solution is not true in its metadata";
  private static final String SOLUTION = "SOLUTION";
  static final String TEXT_STUB = "YOUR ANSWER HERE";
  private static final List<String> CODE_STUB =
      List.of(
          "// YOUR CODE HERE", "throw new UnsupportedOperationException(\"" + NOT_WRITTEN + "\");");

  private Handout() {}

  /** The student's notebook for a folder: stubs for solutions, no hidden tests and no outputs. */
  public static String of(Path source, Path folder) {
    LessonFile lesson = LessonFile.read(source);
    lesson.byId();
    requireMarkedAnswers(lesson);
    lesson.cells().forEach(cell -> clear(cell, folder));
    DefaultIndenter indent = new DefaultIndenter(" ", "\n");
    var layout = new DefaultPrettyPrinter().withArrayIndenter(indent).withObjectIndenter(indent);
    try {
      return LessonFile.JSON.writer(layout).writeValueAsString(lesson.json()) + "\n";
    } catch (JsonProcessingException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** A function that a check names in quotes is an answer, whatever its cell says. */
  private static void requireMarkedAnswers(LessonFile lesson) {
    List<Cell> code = lesson.cells().stream().filter(Cell::isCode).toList();
    for (Cell cell : code) {
      for (String name : Redefinitions.declaredIn(cell.text())) {
        var checked =
            Pattern.compile("(Course\\.check|Exercise\\.of)\\(\\s*\"" + name + '"').asPredicate();
        if (!cell.isAnswer() && code.stream().map(Cell::text).anyMatch(checked)) {
          throw new InputException(cell.place() + ": it holds the answer to " + name + UNMARKED);
        }
      }
    }
    if (lesson.cells().stream().noneMatch(Cell::isAnswer)) {
      Progress.note(
          lesson.file() + " has no answer cell, so students will see all that it solves.");
    }
  }

  private static void clear(Cell cell, Path folder) {
    List<String> stub = cell.isCode() ? CODE_STUB : List.of(TEXT_STUB);
    List<String> lines = cell.text().lines().map(Handout::withExactMarker).toList();
    boolean fenced = lines.stream().anyMatch(line -> line.contains("BEGIN " + SOLUTION));
    if (fenced && !cell.isAnswer()) {
      throw new InputException(cell.place() + ": it holds a solution" + UNMARKED);
    }
    List<String> unfenced = withoutRegions(lines, stub, cell.place());
    if (!fenced && cell.isAnswer() && cell.isCode()) {
      String bare = cell.place() + " has no // BEGIN SOLUTION and // END SOLUTION, so students";
      if (!Redefinitions.declaredIn(cell.text()).isEmpty()) {
        throw new InputException(bare + " would not get its function's first line; add them");
      }
      Progress.note(bare + " get none of it.");
    }
    List<String> kept = cell.isAnswer() && !fenced ? stub : unfenced;
    if (cell.isCode() && kept.stream().anyMatch(line -> line.contains("Exercise.of("))) {
      Progress.note(
          cell.place() + " shows students the formula in Exercise.of; seal it to hide it.");
    }

    ArrayNode source = cell.json().putArray("source");
    for (int i = 0; i < kept.size(); i++) {
      String line = withJarsFrom(folder, cell.file(), kept.get(i));
      source.add(line + (i < kept.size() - 1 ? "\n" : ""));
    }
    ObjectNode metadata = cell.json().withObjectProperty("metadata");
    metadata.remove("execution");
    if (cell.isAnswer()) {
      metadata.put("deletable", false);
    } else if (cell.mark("grade").asBoolean()) {
      metadata.put("deletable", false).put("editable", false);
    }
    if (cell.isCode()) {
      cell.json().putNull("execution_count").putArray("outputs");
    }
  }

  /** A kernel starts in its notebook's folder, so a relative path to a jar moves with it. */
  private static String withJarsFrom(Path folder, Path source, String line) {
    Matcher jars = RELATIVE_JARS.matcher(line);
    if (!jars.matches()) {
      return line;
    }
    Path from = folder.toAbsolutePath().normalize();
    Path to = source.toAbsolutePath().resolveSibling(jars.group(1)).normalize();
    Path way = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
    String path = way.resolve(jars.group(2)).toString().replace('\\', '/');
    return "%jars " + (path.contains(" ") ? '"' + path + '"' : path);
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
}
