package mooring.notebook.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import mooring.notebook.Notebook;
import mooring.notebook.internal.Handout;
import mooring.testing.Program;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles the notebooks' answers without a kernel: as given, as stubs, and with students' slips.
 */
class CourseTest {
  private static final Path MISTAKES =
      Program.HOME.resolve("src/test/resources/mooring/notebook/course/mistakes.txt");
  private static final String IMPORTS =
      "import java.util.*; import java.util.function.*; import tech.tablesaw.api.*;"
          + " import mooring.notebook.course.Course;\n";

  /** An answer compiled as the class of this name. */
  private record Attempt(String className, String exercise, String expected) {}

  private static final List<Attempt> SOLUTIONS = new ArrayList<>();
  private static final List<Attempt> STUBS = new ArrayList<>();
  private static final List<Attempt> SLIPS = new ArrayList<>();
  private static URLClassLoader classes;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    List<String[]> mistakes =
        Files.readAllLines(MISTAKES).stream().skip(1).map(line -> line.split(" \\| ")).toList();
    StringBuilder code = new StringBuilder(IMPORTS);
    StringBuilder solved = new StringBuilder();
    for (Lesson lesson : Lesson.all()) {
      for (String name : lesson.exercises()) {
        String answer = lesson.answer(name);
        String check = lesson.check(name);
        solved.append(answer).append('\n');
        code.append(attempt(SOLUTIONS, name, "", check, "Passed"));
        code.append(attempt(STUBS, name, lesson.handout().answer(name), check, "not written yet"));
        for (String[] slip : mistakes) {
          if (slip[0].equals(name)) {
            assertThat(answer).contains(slip[1]);
            code.append(attempt(SLIPS, name, answer.replace(slip[1], slip[2]), check, slip[3]));
          }
        }
      }
    }
    assertThat(SLIPS).hasSameSizeAs(mistakes);
    code.append("abstract class Solved implements Runnable {" + solved + "}");
    Path file = Files.writeString(folder.resolve("Attempts.java"), code);
    var log = new ByteArrayOutputStream();
    String path = System.getProperty("java.class.path");
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, log, log, "-proc:none", "-encoding", "UTF-8", "-cp", path, file.toString());
    assertThat(status).as(log::toString).isZero();
    classes = new URLClassLoader(new URL[] {folder.toUri().toURL()}, Course.class.getClassLoader());
  }

  @AfterAll
  static void close() throws IOException {
    classes.close();
  }

  @Test
  void everySolutionPassesAndTheyComeInTheCoursesOrder() throws Exception {
    assertThat(SOLUTIONS).extracting(Attempt::exercise).isEqualTo(Course.names());
    for (Attempt solution : SOLUTIONS) {
      assertThat(verdict(solution)).startsWith(solution.expected());
    }
  }

  @Test
  void everyUntouchedStubFails() throws Exception {
    for (Attempt stub : STUBS) {
      assertThat(verdict(stub)).startsWith("Failed: " + stub.exercise()).contains(stub.expected());
    }
  }

  @Test
  void everyCheckRejectsPlausibleSlipsWithTheirHints() throws Exception {
    assertThat(SLIPS).extracting(Attempt::exercise).hasSameElementsAs(Course.names());
    List<String> verdicts = new ArrayList<>();
    for (Attempt slip : SLIPS) {
      verdicts.add(verdict(slip).replaceFirst("(?s)^Failed: .*\nHint: ", "Hint: "));
    }
    assertSoftly(
        softly -> {
          for (int i = 0; i < SLIPS.size(); i++) {
            softly
                .assertThat(verdicts.get(i))
                .as(SLIPS.get(i).exercise())
                .startsWith("Hint: ")
                .contains(SLIPS.get(i).expected());
          }
        });
  }

  @Test
  void theStudentsNotebooksMatchTheirSource() throws IOException {
    for (Lesson lesson : Lesson.all()) {
      assertThat(Files.readString(lesson.handout().file()))
          .as(
              "./mooring handout notebooks/course/solutions/*.ipynb --out notebooks/course/exercises")
          .isEqualToNormalizingNewlines(Handout.of(lesson.file()));
    }
  }

  @Test
  void theSyllabusGivesEachExercisesGoalAndTimeAsItsNotebookDoes() throws IOException {
    String heading =
        "(?s)## (\\d\\.\\d) ([^\n]+)\n\n\\*\\*Goal:\\*\\* (.+?) \\*\\*Time:\\*\\* (\\d+) minutes.*";
    List<String> rows = new ArrayList<>();
    for (Lesson lesson : Lesson.all()) {
      for (JsonNode cell : Notebook.read(lesson.file()).cells()) {
        if (Lesson.source(cell).matches(heading)) {
          rows.add(Lesson.source(cell).replaceFirst(heading, "| $1 $2 | $3 | $4 |"));
        }
      }
    }
    assertThat(rows).hasSameSizeAs(Course.names());
    assertThat(Files.readString(Lesson.COURSE.resolve("README.md"))).containsSubsequence(rows);
  }

  @Test
  void anUnknownNameListsTheExercises() {
    assertThatThrownBy(() -> Course.check("kalman", in -> 0)).hasMessageContaining("logLikelihood");
  }

  private static String attempt(
      List<Attempt> kind, String exercise, String answer, String check, String expected) {
    String name = "Attempt" + (SOLUTIONS.size() + STUBS.size() + SLIPS.size());
    kind.add(new Attempt(name, exercise, expected));
    return "class "
        + name
        + " extends Solved {\n"
        + answer
        + "\npublic void run() { "
        + check
        + "; } }\n";
  }

  private static String verdict(Attempt attempt) throws Exception {
    var constructor = classes.loadClass(attempt.className()).getDeclaredConstructor();
    constructor.setAccessible(true);
    try {
      ((Runnable) constructor.newInstance()).run();
      return "Passed";
    } catch (CheckFailed failed) {
      return "Failed: " + failed.getMessage();
    }
  }
}
