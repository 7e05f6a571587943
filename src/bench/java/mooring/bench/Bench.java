package mooring.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import mooring.data.DataFolder;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the table of benchmarks. Exit status: 0 measured, 2 bad input, 1 a row failed to run. */
@Command(
    name = "mooring bench",
    description = "Measures speed, and prints a Markdown table of ratios from this run.")
public final class Bench implements Callable<Integer> {
  private static final PrintWriter OUT = new PrintWriter(System.out, true, StandardCharsets.UTF_8);

  private enum Group {
    ANCHORED,
    ESTIMATE,
    KALMAN,
    SF6,
    REPLICATE,
    THREADS,
    SCALE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Parameters(paramLabel = "ROWS", description = "${COMPLETION-CANDIDATES} (default: all).")
  private List<Group> groups = new ArrayList<>();

  @Option(
      names = "--baseline",
      paramLabel = "FILE.c",
      description = "The C filter that defines B; without it, those rows give times only.")
  private @Nullable Path source;

  @Option(
      names = "--python",
      paramLabel = "PROGRAM",
      description = "A Python that has statsmodels (default: python3, if it does).")
  private @Nullable String python;

  @Option(names = "--short", description = "A rough check with smaller jobs and no verdicts.")
  private boolean brief;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private Bench() {}

  /** Runs the benchmarks that the arguments choose. */
  public static void main(String[] args) {
    System.exit(new CommandLine(new Bench()).setExpandAtFiles(false).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    Path scratch = Files.createTempDirectory("mooring-bench-");
    try {
      return measure(new Rig(Path.of(System.getProperty("mooring.home", ".")), scratch, brief));
    } catch (InputException fault) {
      System.err.println("mooring: " + fault.getMessage());
      return 2;
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private int measure(Rig rig) {
    EnumSet<Group> chosen = groups.isEmpty() ? EnumSet.allOf(Group.class) : EnumSet.copyOf(groups);
    boolean needsPython = chosen.contains(Group.KALMAN) || chosen.contains(Group.SF6);
    Baseline baseline = source == null ? null : Baseline.compile(rig, source);
    List<String> setting = new ArrayList<>();
    setting.add(System.getProperty("os.name") + " on " + System.getProperty("os.arch"));
    setting.add(Runtime.getRuntime().availableProcessors() + " cores");
    setting.add("Java " + Runtime.version().feature());
    String interpreter = needsPython ? findPython(rig, setting) : null;
    setting.add(DataFolder.locate().isSimulated() ? "SIMULATED surveys" : "the publishers' data");
    OUT.println((brief ? "A short run: " : "") + String.join(", ", setting) + ".");
    if (baseline != null) {
      OUT.println("The baseline is built by `" + baseline.recipe() + "`.");
    }
    OUT.println("\n" + Row.HEADER);

    Rows rows = new Rows(rig, baseline, interpreter);
    int status = 0;
    for (Group group : chosen) {
      try {
        measure(rows, group).forEach(row -> OUT.println(row.text(!brief)));
      } catch (InputException | IllegalStateException failure) {
        System.err.println("mooring: " + group + " was not measured: " + failure.getMessage());
        status = 1;
      }
    }
    return status;
  }

  private static List<Row> measure(Rows rows, Group group) {
    return switch (group) {
      case ANCHORED -> rows.anchored();
      case ESTIMATE -> rows.estimate();
      case KALMAN -> rows.kalman();
      case SF6 -> rows.sf6();
      case REPLICATE -> rows.replicate();
      case THREADS -> rows.threads();
      case SCALE -> rows.scale();
    };
  }

  private @Nullable String findPython(Rig rig, List<String> setting) {
    String program = python == null ? "python3" : python;
    try {
      String ask = "import statsmodels; print(statsmodels.__version__)";
      setting.add("statsmodels " + rig.run(program, "-c", ask).text().strip());
      return program;
    } catch (InputException absent) {
      if (python != null) {
        throw absent;
      }
      System.err.println("mooring: python3 has no statsmodels; name another with --python.");
      return null;
    }
  }
}
