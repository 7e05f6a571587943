package mooring.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mooring.testing.Program;
import mooring.testing.RealData;
import mooring.work.internal.AtomicFiles;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs every notebook, two at a time. {@code -Dnotebooks=REGEX} takes those whose path holds a
 * match, {@code -Drefresh} saves the new outputs of those that pass, and {@code -Donce} runs no
 * cell again.
 */
class NotebookIT {
  private static final Path NOTEBOOKS = Program.HOME.resolve("notebooks");
  private static final boolean REFRESH = System.getProperty("refresh") != null;
  private static final Pattern CHOSEN = Pattern.compile(System.getProperty("notebooks", ""));
  private static final boolean TWICE = System.getProperty("once") == null;

  @TestFactory
  List<DynamicTest> everyNotebookRuns() throws IOException {
    Jupyter jupyter = Jupyter.find();
    if (REFRESH) {
      RealData.folder(); // Committed outputs come from the real data.
    }
    ExecutorService kernels = Executors.newFixedThreadPool(2);
    List<DynamicTest> tests =
        notebooks().stream()
            .filter(NotebookIT::runsHere)
            .map(file -> test(file, kernels.submit(() -> run(jupyter, file))))
            .toList();
    kernels.shutdown();
    return tests;
  }

  @Test
  void committedOutputsAreClean() throws IOException {
    for (Path file : notebooks()) {
      if (!REFRESH) {
        assertThat(Notebook.read(file).faults()).as(name(file)).isEmpty();
      }
    }
  }

  @Test
  void everyTryItHasItsAnswer() throws IOException {
    List<String> faults = new ArrayList<>();
    for (Path file : notebooks()) {
      Rehearsal.unanswered(Notebook.read(file))
          .forEach(fault -> faults.add(name(file) + ": " + fault));
    }
    assertThat(faults).isEmpty();
  }

  /** The handouts hold stubs, which CourseIT tests. */
  private static boolean runsHere(Path file) {
    if (file.startsWith(NOTEBOOKS.resolve("economies"))
        && System.getenv().getOrDefault("MOORING_DATA", "").isBlank()) {
      System.err.println(
          "Check skipped: "
              + name(file)
              + " has no simulated stand-in, and MOORING_DATA is not set");
      return false;
    }
    return !file.startsWith(NOTEBOOKS.resolve("course/exercises"));
  }

  private static DynamicTest test(Path file, Future<List<String>> faults) {
    return dynamicTest(name(file), () -> assertThat(faults.get()).as(name(file)).isEmpty());
  }

  private static List<String> run(Jupyter jupyter, Path file) {
    long start = System.nanoTime();
    Jupyter.Run run = jupyter.rehearse(Notebook.read(file), file, TWICE);
    System.out.printf(
        Locale.ROOT,
        "%6.1f s, first chart at %4.1f s  %s%n",
        (System.nanoTime() - start) / 1e9,
        run.secondsToFirstChart(),
        name(file));
    run.faults().forEach(System.out::println); // Now, since the report comes only after all.
    if (REFRESH && run.faults().isEmpty()) {
      AtomicFiles.write(file, run.notebook().json());
    }
    return run.faults();
  }

  private static List<Path> notebooks() throws IOException {
    try (Stream<Path> files = Files.walk(NOTEBOOKS)) {
      List<Path> found =
          files
              .filter(file -> name(file).endsWith(".ipynb"))
              .filter(file -> !name(file).contains(".ipynb_checkpoints"))
              .filter(file -> CHOSEN.matcher(name(file)).find())
              .sorted()
              .toList();
      assertThat(found).as("notebooks").isNotEmpty();
      return found;
    }
  }

  private static String name(Path file) {
    return NOTEBOOKS.relativize(file).toString();
  }
}
