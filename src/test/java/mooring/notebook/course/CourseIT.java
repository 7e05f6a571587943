package mooring.notebook.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import mooring.notebook.Jupyter;
import mooring.notebook.Notebook;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the course in the real kernel as a class without a network would: on the bundled sample. */
class CourseIT {
  @TestFactory
  List<DynamicTest> solutionsPassAndStubsFail() {
    Jupyter jupyter = Jupyter.find();
    ExecutorService kernels = Executors.newFixedThreadPool(2);
    List<DynamicTest> tests = new ArrayList<>();
    Future<?> stubs = kernels.submit(() -> stubsFail(jupyter));
    tests.add(dynamicTest("untouched stubs", stubs::get));
    for (Lesson lesson : Lesson.all()) {
      Future<?> solved = kernels.submit(() -> solutionsPass(jupyter, lesson));
      tests.add(dynamicTest(lesson.file().getFileName().toString(), solved::get));
    }
    kernels.shutdown();
    return tests;
  }

  private static void solutionsPass(Jupyter jupyter, Lesson lesson) {
    Jupyter.Run run =
        jupyter.executeOnSample(Notebook.read(lesson.file()), lesson.file().getParent());
    assertThat(run.faults()).isEmpty();
    List<String> shown =
        IntStream.range(0, run.notebook().cells().size()).mapToObj(run.notebook()::shown).toList();
    assertThat(shown).anyMatch(text -> text.contains("Using the bundled sample"));
    for (String exercise : lesson.exercises()) {
      assertThat(shown).anyMatch(text -> text.startsWith("Passed: " + exercise + " "));
    }
  }

  /** One kernel takes every handout's first cell, stubs and checks, which saves five start-ups. */
  private static void stubsFail(Jupyter jupyter) {
    List<String> cells = new ArrayList<>();
    List<Lesson> handouts = Lesson.all().stream().map(Lesson::handout).toList();
    for (Lesson handout : handouts) {
      cells.add(handout.setup());
      for (String exercise : handout.exercises()) {
        cells.add(handout.answer(exercise));
        cells.add(handout.check(exercise));
      }
    }
    Notebook notebook = Notebook.of(cells.toArray(String[]::new));
    List<String> faults =
        jupyter.executeOnSample(notebook, handouts.get(0).file().getParent()).faults();
    assertThat(faults).hasSameSizeAs(Course.names());
    for (int i = 0; i < faults.size(); i++) {
      assertThat(faults.get(i))
          .contains("CheckFailed", Course.names().get(i) + " is not written yet");
    }
  }
}
