package mooring.bench;

import static java.util.Objects.requireNonNullElse;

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
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import mooring.data.DataFolder;
import mooring.work.Effort;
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
    GENERAL,
    ESTIMATE,
    UPDATE,
    STICKY,
    LEARNING,
    SLUGGISH,
    KALMAN,
    SF6,
    REPLICATE,
    THREADS,
    TOUR,
    SCALE,
    ERRORS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Parameters(
      paramLabel = "ROWS",
      description = "${COMPLETION-CANDIDATES} (default: all but errors).")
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

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "For each job (default 10), or for errors (40).")
  private @Nullable Integer seeds;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "A job's row starts no further seed after this long.")
  private double seconds = Double.POSITIVE_INFINITY;

  @Option(
      names = "--cases",
      paramLabel = "NAME",
      split = ",",
      description = "For errors: models, hostile and update (default: ${DEFAULT-VALUE}).")
  private List<String> cases = new ArrayList<>(StatedErrors.USUAL);

  @Option(
      names = "--effort",
      paramLabel = "EFFORT",
      split = ",",
      description = "For errors (default: quick,standard).")
  private List<Effort> efforts = new ArrayList<>(List.of(Effort.QUICK, Effort.STANDARD));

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
    System.exit(
        new CommandLine(new Bench())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(args));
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
    EnumSet<Group> chosen =
        groups.isEmpty() ? EnumSet.complementOf(EnumSet.of(Group.ERRORS)) : EnumSet.copyOf(groups);
    boolean errors = chosen.remove(Group.ERRORS);
    if (!(seconds > 0) || (seeds != null && seeds < (errors ? 2 : 1))) {
      throw new InputException(
          "--seconds and --seeds must be positive, and errors needs two seeds");
    }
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
    int status =
        chosen.isEmpty()
            ? 0
            : measure(
                chosen,
                new Kernels(rig, baseline, interpreter),
                new Jobs(rig, baseline, requireNonNullElse(seeds, brief ? 1 : 10), seconds));
    if (errors) {
      OUT.println("\n" + StatedErrors.HEADER);
      efforts.forEach(
          effort -> StatedErrors.print(cases, effort, requireNonNullElse(seeds, 40), OUT));
    }
    return status;
  }

  private int measure(Set<Group> chosen, Kernels kernels, Jobs jobs) {
    OUT.println("\n" + Row.HEADER);
    int status = 0;
    for (Group group : chosen) {
      try {
        measure(kernels, jobs, group).forEach(row -> OUT.println(row.text(!brief)));
      } catch (InputException | IllegalStateException failure) {
        System.err.println("mooring: " + group + " was not measured: " + failure.getMessage());
        status = 1;
      }
    }
    return status;
  }

  private static List<Row> measure(Kernels kernels, Jobs jobs, Group group) {
    return switch (group) {
      case ANCHORED -> kernels.anchored();
      case GENERAL -> kernels.general();
      case ESTIMATE -> jobs.anchored();
      case UPDATE -> jobs.update();
      case STICKY -> jobs.sticky();
      case LEARNING -> jobs.learning();
      case SLUGGISH -> jobs.sluggish();
      case KALMAN -> kernels.kalman();
      case SF6 -> kernels.sf6();
      case REPLICATE -> jobs.replicate();
      case THREADS -> List.of(kernels.threads(), jobs.threads());
      case TOUR -> jobs.tour();
      case SCALE -> kernels.scale();
      case ERRORS -> throw new IllegalStateException("errors has a table of its own");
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
