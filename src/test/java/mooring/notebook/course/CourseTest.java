package mooring.notebook.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mooring.notebook.Notebook;
import mooring.notebook.course.Batch.Attempt;
import mooring.notebook.internal.Handout;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checks' verdicts on the solutions, the stubs, other right answers and students' slips. */
class CourseTest {
  private static final List<Attempt> RIGHT = new ArrayList<>();
  private static final List<Attempt> STUBS = new ArrayList<>();
  private static final List<Attempt> SLIPS = new ArrayList<>();
  private static Map<Attempt, String> verdicts;

  @BeforeAll
  static void compile(@TempDir Path folder) throws Exception {
    for (Lesson lesson : Lesson.all()) {
      for (String name : lesson.exercises()) {
        RIGHT.add(new Attempt(name, lesson.answer(name), ""));
        STUBS.add(new Attempt(name, lesson.handout().answer(name), ""));
      }
    }
    for (String style : String.join("\n", Lesson.resource("styles.txt")).split("\n(?=\\w)")) {
      RIGHT.add(new Attempt(style.split("[ (]")[1], style, ""));
    }
    for (String line : Lesson.resource("mistakes.txt")) {
      String[] slip = line.split(" \\| ");
      String solution = Batch.SOLUTIONS.get(slip[0]);
      assertThat(solution).contains(slip[1]);
      SLIPS.add(new Attempt(slip[0], solution.replace(slip[1], slip[2]), slip[3]));
    }
    verdicts =
        Batch.verdicts(Stream.of(RIGHT, STUBS, SLIPS).flatMap(List::stream).toList(), folder);
  }

  @Test
  void theSolutionAndTwoOtherStylesPassEveryCheck() {
    assertThat(Batch.SOLUTIONS.keySet()).containsExactlyElementsOf(Course.names());
    for (String name : Course.names()) {
      assertThat(RIGHT).filteredOn(a -> a.exercise().equals(name)).as(name).hasSizeGreaterThan(2);
    }
    assertThat(RIGHT).allSatisfy(right -> assertThat(verdicts.get(right)).isEqualTo("Passed"));
  }

  @Test
  void everyUntouchedStubFails() {
    for (Attempt stub : STUBS) {
      assertThat(verdicts.get(stub)).startsWith(stub.exercise() + " is not written yet");
    }
  }

  @Test
  void everyCheckRejectsPlausibleSlipsWithTheirHints() {
    assertThat(SLIPS).extracting(Attempt::exercise).hasSameElementsAs(Course.names());
    assertThat(SLIPS)
        .filteredOn(
            slip -> !verdicts.get(slip).matches("(?s).*\nHint: .*\\Q" + slip.note() + "\\E.*"))
        .extracting(slip -> "wanted '" + slip.note() + "' in: " + verdicts.get(slip))
        .isEmpty();
  }

  @Test
  void theStudentsNotebooksMatchTheirSource() throws IOException {
    for (Lesson lesson : Lesson.all()) {
      assertThat(Files.readString(lesson.handout().file()))
          .as(
              "./mooring handout notebooks/course/solutions/*.ipynb --out notebooks/course/exercises")
          .isEqualToNormalizingNewlines(
              Handout.of(lesson.file(), Lesson.COURSE.resolve("exercises")));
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
    assertThat(rows).hasSizeGreaterThanOrEqualTo(Course.names().size());
    assertThat(Files.readString(Lesson.COURSE.resolve("README.md"))).containsSubsequence(rows);
  }

  @Test
  void anUnknownNameListsTheExercises() {
    assertThatThrownBy(() -> Course.check("kalman", in -> 0)).hasMessageContaining("logLikelihood");
  }
}
