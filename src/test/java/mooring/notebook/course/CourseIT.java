package mooring.notebook.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mooring.notebook.Jupyter;
import mooring.notebook.Notebook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The handouts in the real kernel, on the bundled sample and in a folder far from the jar. */
class CourseIT {
  @TempDir Path folder;

  /** One kernel takes every handout's first cell, stubs and checks, which saves the start-ups. */
  @Test
  void everyUntouchedStubFails() {
    List<String> cells = new ArrayList<>();
    for (Lesson handout : Lesson.all().stream().map(Lesson::handout).toList()) {
      cells.add(handout.setup());
      for (String exercise : handout.exercises()) {
        cells.add(handout.answer(exercise));
        cells.add(handout.check(exercise));
      }
    }
    Jupyter.Run run = run(cells.toArray(String[]::new));
    assertThat(run.notebook().shown(0)).contains("Using the bundled sample");
    assertThat(run.faults()).hasSameSizeAs(Course.names());
    for (int i = 0; i < run.faults().size(); i++) {
      assertThat(run.faults().get(i))
          .contains("CheckFailed", Course.names().get(i) + " is not written yet");
    }
  }

  @Test
  void aCheckJudgesOnlyTheLatestVersion() {
    Lesson lesson = Lesson.all().get(0);
    String right = lesson.answer("annualRate");
    String check = lesson.check("annualRate");
    String wrong = right.replace("12.0", "12");
    String otherType = right.replace("int months", "double months");
    String broken = right.replace("- 1);", "- 1)");
    Notebook ran =
        run(lesson.setup(), wrong, check, otherType, check, right, broken, check).notebook();
    assertThat(ran.shown(2)).contains("Write 12.0");
    assertThat(ran.shown(4)).startsWith("Passed");
    assertThat(ran.shown(7)).contains("cannot find symbol").doesNotContain("Passed");
  }

  private Jupyter.Run run(String... cells) {
    return Jupyter.find().executeOnSample(Notebook.of(cells), folder);
  }
}
