package mooring.notebook.course;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mooring.notebook.Notebook;
import mooring.testing.Program;

/** One notebook of the course, by its file. */
record Lesson(Path file) {
  static final Path COURSE = Program.HOME.resolve("notebooks/course");

  /** The lessons with their solutions, in order. */
  static List<Lesson> all() {
    try (Stream<Path> files = Files.list(COURSE.resolve("solutions"))) {
      return files
          .filter(file -> file.toString().endsWith(".ipynb"))
          .sorted()
          .map(Lesson::new)
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The lines of a file of the tests, less blanks and comments. */
  static List<String> resource(String name) throws IOException {
    Path folder = Program.HOME.resolve("src/test/resources/mooring/notebook/course");
    return Files.readAllLines(folder.resolve(name)).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .toList();
  }

  /** The students' form of this lesson. */
  Lesson handout() {
    return new Lesson(COURSE.resolve("exercises").resolve(file.getFileName()));
  }

  /** The names of its exercises that {@link Course} checks. A teacher may add others. */
  List<String> exercises() {
    return Notebook.read(file).cells().stream()
        .map(cell -> cell.at("/metadata/nbgrader/grade_id").asText())
        .filter(Course.names()::contains)
        .toList();
  }

  String setup() {
    return cell("setup");
  }

  String answer(String exercise) {
    return cell(exercise);
  }

  String check(String exercise) {
    return cell(exercise + "-check");
  }

  static String source(JsonNode cell) {
    return cell.path("source").valueStream().map(JsonNode::asText).collect(Collectors.joining());
  }

  private String cell(String id) {
    return Notebook.read(file).cells().stream()
        .filter(cell -> cell.at("/metadata/nbgrader/grade_id").asText().equals(id))
        .map(Lesson::source)
        .findFirst()
        .orElseThrow(() -> new AssertionError(file + " has no cell " + id));
  }
}
