package mooring.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HandoutCommandTest {
  private static final String FENCED =
      "int f() {\n  // BEGIN SOLUTION\n  return SECRET;\n  // END SOLUTION\n}";

  @TempDir Path folder;
  private final StringWriter err = new StringWriter();

  @Test
  void solutionsHiddenTestsAndOutputsAreLeftOut() throws IOException {
    Path source =
        notebook(
            cell("code", "solution", FENCED),
            cell("code", "solution", "int whole = SECRET;"),
            cell("markdown", "solution", "Because SECRET."),
            cell(
                "code",
                "grade",
                "seen();\r\n// BEGIN HIDDEN TESTS\r\nSECRET\r\n// END HIDDEN TESTS"));
    assertThat(handout(source, folder.resolve("out"))).isZero();
    assertThat(Files.readString(folder.resolve("out/lesson.ipynb")))
        .doesNotContain("SECRET")
        .contains("int f() {", "  // YOUR CODE HERE", "YOUR ANSWER HERE", "seen();", "editable");
    assertThat(handout(source, folder.resolve("out")))
        .as("an untouched handout is replaced")
        .isZero();
  }

  @Test
  void aMarkerAsPeopleTypeItStillHides() throws IOException {
    String typed = "seen();\n// Begin hidden\u00a0tests\nSECRET\n//end  hidden test.";
    assertThat(handout(notebook(cell("code", "grade", typed)), folder.resolve("out"))).isZero();
    assertThat(folder.resolve("out/lesson.ipynb"))
        .content()
        .contains("seen")
        .doesNotContain("SECRET");
  }

  @Test
  void neitherTheSourceNorAStudentsWorkIsOverwritten() throws IOException {
    Path source = notebook(cell("code", "solution", FENCED));
    assertThat(handout(source, folder)).isEqualTo(2);
    assertThat(Commands.run("handout", source, "--out", folder, "--force").status()).isEqualTo(2);
    assertThat(Files.readString(source)).contains("return SECRET");

    handout(source, folder.resolve("out"));
    Path copy = folder.resolve("out/lesson.ipynb");
    Files.writeString(copy, Files.readString(copy).replace("throw new", "return 1; //"));
    assertThat(handout(source, folder.resolve("out"))).isEqualTo(2);
    assertThat(err.toString()).contains("lesson.ipynb is not as Mooring wrote it", "--force");
    assertThat(Files.readString(copy)).contains("return 1;");
  }

  @Test
  void aChangedLessonReplacesItsUntouchedHandoutAndNoOther() throws IOException {
    Path out = folder.resolve("out");
    handout(Files.move(notebook(cell("code", "solution", FENCED)), folder.resolve("a.ipynb")), out);
    handout(notebook(cell("code", "solution", FENCED)), out);
    assertThat(handout(notebook(cell("code", "solution", "// new\n" + FENCED)), out)).isZero();
    assertThat(out.resolve("lesson.ipynb")).content().contains("// new");
    assertThat(out.resolve("a.ipynb")).exists();
  }

  @Test
  void thePathToTheJarLeadsFromTheHandoutsFolder() throws IOException {
    Path source = notebook(cell("code", "locked", "%jars my.lib/a.jar\n%jars /opt/b.jar"));
    assertThat(handout(source, folder.resolve("week/one"))).isZero();
    assertThat(folder.resolve("week/one/lesson.ipynb"))
        .content()
        .contains("%jars ../../my.lib/a.jar", "%jars /opt/b.jar");
  }

  @Test
  void missingMarkersAndCopiedIdsAreRefused() throws IOException {
    Path out = folder.resolve("out");
    String bare = "int f() { return SECRET; }";
    var check = cell("code", "grade", "Course.check(\"f\", in -> f())");
    var named = new HashMap<>(check);
    named.put("metadata", Map.of("nbgrader", Map.of("grade_id", "f-check")));
    assertThat(handout(notebook(cell("code", "solution", bare)), out)).isEqualTo(2);
    assertThat(handout(notebook(cell("code", "locked", bare), check), out)).isEqualTo(2);
    assertThat(handout(notebook(named, named), out)).isEqualTo(2);
    assertThat(err.toString())
        .contains(
            "cell 1 has no // BEGIN SOLUTION",
            "cell 1: it holds the answer to f",
            "cell 2: cell 1 has the grade_id \"f-check\" too");
    assertThat(out).doesNotExist();
  }

  @Test
  void aBrokenSourceIsRefusedByCell() throws IOException {
    Path out = folder.resolve("out");
    assertThat(handout(notebook(cell("code", "solution", "// BEGIN SOLUTION\nx")), out))
        .isEqualTo(2);
    assertThat(handout(notebook(cell("code", "solution", "x\n// END SOLUTION")), out)).isEqualTo(2);
    assertThat(handout(notebook(cell("code", "grade", "x"), cell("code", "locked", FENCED)), out))
        .isEqualTo(2);
    assertThat(handout(Files.writeString(folder.resolve("cut.ipynb"), "{\"cells\": ["), out))
        .isEqualTo(2);
    assertThat(handout(notebook(cell("Code", "grade", "x")), out)).isEqualTo(2);
    assertThat(handout(folder.resolve("absent.ipynb"), out)).isEqualTo(2);
    assertThat(err.toString())
        .contains(
            "cell 1: BEGIN SOLUTION has no END",
            "cell 1: END SOLUTION is out of place",
            "cell 2: it holds a solution",
            "cut.ipynb is not a notebook: it is not valid JSON at line 1",
            "cell 1: its cell_type",
            "no such file");
    assertThat(out).doesNotExist();
  }

  private int handout(Path source, Path out) {
    return Main.run(
        new PrintWriter(new StringWriter()),
        new PrintWriter(err, true),
        "handout",
        source.toString(),
        "--out",
        out.toString());
  }

  private Path notebook(Object... cells) throws IOException {
    String json = new ObjectMapper().writeValueAsString(Map.of("cells", cells));
    return Files.writeString(folder.resolve("lesson.ipynb"), json);
  }

  private static Map<String, Object> cell(String type, String flag, String source) {
    Map<String, Object> metadata = Map.of("nbgrader", Map.of(flag, true));
    return type.equals("code")
        ? Map.of(
            "cell_type", type, "metadata", metadata, "source", source, "outputs", List.of("SECRET"))
        : Map.of("cell_type", type, "metadata", metadata, "source", source);
  }
}
