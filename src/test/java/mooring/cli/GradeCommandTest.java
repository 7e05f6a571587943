package mooring.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import mooring.testing.Program;
import mooring.testing.Program.Result;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Grades a lesson whose first exercise is the teaching page's example. */
class GradeCommandTest {
  private static final String RIGHT = "double realRate(double i, double pi) { return i - pi; }";
  private static final String TWO = "int two() { return 2; }";

  @TempDir Path folder;
  private Path lesson;
  private Path handedIn;

  @BeforeEach
  void writeLesson() throws IOException {
    List<String> example =
        Pattern.compile("(?s)```java\\R(.*?)```")
            .matcher(Files.readString(Program.HOME.resolve("docs/teaching.md")))
            .results()
            .map(block -> block.group(1))
            .toList();
    handedIn = Files.createDirectory(folder.resolve("in"));
    lesson =
        write(
            folder.resolve("lesson.ipynb"),
            answer("realRate", example.get(0)),
            check("realRate-check", 2, example.get(1).replace("\"TEXT\"", "exercise.sealed()")),
            answer("two", "int two() {\n// BEGIN SOLUTION\nreturn 2;\n// END SOLUTION\n}"),
            check("two-check", 1, "assert two() == 2;"),
            essay("Because."));
  }

  @Test
  void theTeachingPagesExampleIsHandedOutWithoutItsFormula() {
    Result made = Commands.run("handout", lesson, "--out", handedIn);
    assertThat(made.err()).isEmpty();
    assertThat(handedIn.resolve("lesson.ipynb"))
        .content()
        .contains("Exercise.unseal(")
        .doesNotContain("i - pi", "Exercise.of");
  }

  @Test
  void aFileThatIsNoLessonGetsARowAndABadSourceIsRefused() throws IOException {
    assertThat(grade().err()).contains("is not a folder with notebooks");
    Files.writeString(handedIn.resolve("=cut.ipynb"), "{\"cells\": [");
    write(handedIn.resolve("other.IPYNB"), answer("unknown", ""));
    write(handedIn.resolve(".ipynb_checkpoints/copy.ipynb"));
    assertThat(marks())
        .satisfiesExactly(
            header -> assertThat(header).isEqualTo("file,lesson,marks,out_of,notes"),
            cut -> assertThat(cut).contains("'=cut.ipynb", ",,0,,", "not valid JSON"),
            other -> assertThat(other).contains("none of its cells is from the lessons"));
    write(lesson, answer("two", TWO));
    assertThat(grade().err()).contains("has no cell with nbgrader.grade");
  }

  @Test
  @Tag("slow")
  void aHangOrACrashCostsOnlyItsOwnMarks() throws IOException {
    handIn("a-right", RIGHT, TWO);
    handIn("b-exits", RIGHT.replace("return", "System.exit(0); return"), TWO);
    handIn("c-hangs", "while (true) { Thread.sleep(100); }", TWO);
    handIn("d-wrong", RIGHT.replace("i - pi", "i + pi"), TWO);
    write(
        handedIn.resolve("e-stale.ipynb"),
        answer("realRate", "import mooring.notebook.course.*;\n" + RIGHT),
        answer("", RIGHT.replace("pi;", "pi")),
        answer("two", TWO));
    assertThat(marks())
        .satisfiesExactly(
            header ->
                assertThat(header)
                    .isEqualTo("file,lesson,marks,out_of,realRate-check,two-check,why,notes"),
            row -> assertThat(row).isEqualTo("a-right.ipynb,lesson.ipynb,3,3,2,1,Mine.,"),
            row -> assertThat(row).contains(",1,3,0,1,", "Java exited or crashed"),
            row -> assertThat(row).contains(",1,3,0,1,", "realRate: stopped after 30 s"),
            row -> assertThat(row).contains(",1,3,0,1,", "You added inflation."),
            row -> assertThat(row).contains(",1,3,0,1,", "cell 2: does not compile"));
  }

  /** The student has emptied both checks, which earns nothing. */
  private void handIn(String name, String first, String second) throws IOException {
    write(
        handedIn.resolve(name + ".ipynb"),
        answer("realRate", first),
        check("realRate-check", 99, ""),
        answer("two", second),
        check("two-check", 99, ""),
        essay("Mine."));
  }

  private Result grade() {
    return Commands.run("grade", handedIn, lesson, "--seconds", 30, "--out", folder.resolve("out"));
  }

  private List<String> marks() throws IOException {
    Result graded = grade();
    assertThat(graded.status()).as(graded.err()).isZero();
    return Files.readAllLines(folder.resolve("out/marks.csv"));
  }

  private static Path write(Path file, Object... cells) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, new ObjectMapper().writeValueAsString(Map.of("cells", cells)));
  }

  private static Object answer(String id, String code) {
    return cell("code", code, Map.of("grade_id", id, "solution", true));
  }

  private static Object check(String id, int points, String code) {
    return cell("code", code, Map.of("grade_id", id, "grade", true, "points", points));
  }

  private static Object essay(String text) {
    return cell(
        "markdown", text, Map.of("grade_id", "why", "solution", true, "grade", true, "points", 1));
  }

  private static Object cell(String type, String source, Map<String, Object> marks) {
    return Map.of("cell_type", type, "source", source, "metadata", Map.of("nbgrader", marks));
  }
}
