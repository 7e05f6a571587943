package mooring.notebook;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mooring.testing.Program;
import mooring.testing.RealData;
import mooring.work.internal.AtomicFiles;

/** Runs notebooks in the real IJava kernel, as Binder starts it and within Binder's memory. */
public final class Jupyter {
  /** The tag of cells that are skipped once any cell has failed. */
  static final String ONLY_IF_ALL_IS_WELL = "only-if-all-is-well";

  /**
   * What {@code nbconvert --execute} does, without two seconds of imports that it has no use for.
   */
  private static final String EXECUTE =
      """
      import sys
      sys.modules["rfc3987_syntax"] = None
      import nbclient, nbformat, time
      notebook = nbformat.reads(sys.stdin.buffer.read().decode(), as_version=4)
      def skip_the_rest(**_):
          client.skip_cells_with_tag = "only-if-all-is-well"
      client = nbclient.NotebookClient(
          notebook, kernel_name="java", startup_timeout=180, allow_errors=True,
          coalesce_streams=True, shutdown_kernel="immediate", store_widget_state=False,
          on_cell_error=skip_the_rest)
      notebook.metadata.started = round(1000 * time.time())
      client.execute(stdout=sys.stderr)
      sys.stdout.buffer.write(nbformat.writes(notebook).encode())
      """;

  /** JShell accepts a declaration that names something undefined, so a last cell asks it. */
  private static final String LIST_UNRESOLVED =
      """
      ((java.util.concurrent.Callable<String>) () -> {
        var kernel = io.github.spencerpark.ijava.IJava.getKernelInstance();
        var field = kernel.getClass().getDeclaredField("evaluator");
        field.setAccessible(true);
        var shell = ((io.github.spencerpark.ijava.execution.CodeEvaluator) field.get(kernel)).getShell();
        return shell.snippets()
            .filter(snippet -> shell.status(snippet).name().startsWith("RECOVERABLE"))
            .map(snippet -> snippet.source().strip())
            .collect(java.util.stream.Collectors.joining("\\n"));
      }).call()
      """;

  /** A notebook with fresh outputs, and what is wrong with it. */
  public record Run(Notebook notebook, List<String> faults, double secondsToFirstChart) {}

  private final Path bin;

  private Jupyter(Path bin) {
    this.bin = bin;
  }

  /** The Jupyter that {@code ./mooring lab} made, or else one on the path; skips without one. */
  public static Jupyter find() {
    String environment = System.getenv().getOrDefault("MOORING_ENV", Program.HOME + "/.env");
    Optional<Path> found =
        Stream.concat(Stream.of(Path.of(environment, "bin/jupyter")), Program.onPath("jupyter"))
            .filter(Files::isExecutable)
            .map(Path::getParent)
            .filter(Jupyter::hasJavaKernel)
            .findFirst();
    if (found.isEmpty()) {
      RealData.unavailable("there is no Jupyter with the Java kernel: run ./mooring lab --prepare");
    }
    return new Jupyter(found.orElseThrow());
  }

  private static boolean hasJavaKernel(Path bin) {
    return Files.isDirectory(bin.resolveSibling("share/jupyter/kernels/java"))
        || Program.of(bin.resolve("jupyter"), "kernelspec", "list").run().out().contains(" java ");
  }

  /** A command that finds this Jupyter, and its JDK, first on the path. */
  public Program command(Object... words) {
    return Program.of(words).with("PATH", bin + File.pathSeparator + System.getenv("PATH"));
  }

  /** Runs every cell with {@code folder} as the working folder, carrying on past failures. */
  public Run execute(Notebook notebook, Path folder) {
    return execute(notebook, asOnBinder(folder, ""));
  }

  /** As {@link #execute}, on the bundled sample: no folder is named, and the cache is not found. */
  public Run executeOnSample(Notebook notebook, Path folder) {
    String homeWithoutCache = "\"-Dmooring.home=" + folder + "\"";
    return execute(notebook, asOnBinder(folder, homeWithoutCache).without("MOORING_DATA"));
  }

  /**
   * Runs a notebook's {@link Rehearsal}. All that it showed, answers included, is left under {@code
   * target/notebooks}.
   */
  Run rehearse(Notebook notebook, Path file, boolean twice) {
    Rehearsal rehearsal = new Rehearsal(notebook, twice);
    Run run = execute(rehearsal.script(), file.getParent());
    Path name = file.subpath(file.getNameCount() - 2, file.getNameCount());
    AtomicFiles.write(Program.HOME.resolve("target/notebooks/" + name), run.notebook().json());
    List<String> faults = new ArrayList<>(rehearsal.faults(run.notebook()));
    run.faults().stream().filter(fault -> !fault.startsWith("cell ")).forEach(faults::add);
    return new Run(
        run.notebook().tidied(notebook.cells().size()), faults, run.secondsToFirstChart());
  }

  private Program asOnBinder(Path folder, String flags) {
    String ownFlags = System.getenv().getOrDefault("MOORING_JAVA_OPTS", "");
    return command(Program.HOME.resolve("binder/start"), "python3", "-c", EXECUTE)
        .in(folder)
        .with("MEM_LIMIT", 2L << 30)
        .with("MOORING_JAVA_OPTS", flags + " " + ownFlags);
  }

  /** Runs every cell in a kernel that has none of our flags, as in a user's own Jupyter. */
  public Run executeBare(Notebook notebook, Path folder) {
    return execute(
        notebook, command("env", "python3", "-c", EXECUTE).in(folder).without("JDK_JAVA_OPTIONS"));
  }

  private static Run execute(Notebook notebook, Program client) {
    Program.Result result = client.reading(notebook.plusCell(LIST_UNRESOLVED).json()).run();
    if (result.status() != 0) {
      throw new AssertionError("Jupyter failed:\n" + result.err());
    }
    Notebook executed = Notebook.parse(result.out());
    int cells = notebook.cells().size();
    Notebook tidy = executed.tidied(cells);
    List<String> faults = new ArrayList<>(tidy.faults());
    if (!executed.shown(cells).isBlank()) {
      faults.add("unresolved references in:\n" + executed.shown(cells));
    }
    return new Run(tidy, faults, executed.secondsToFirstChart());
  }
}
