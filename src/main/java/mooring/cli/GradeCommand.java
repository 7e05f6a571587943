package mooring.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import mooring.notebook.internal.Gradebook;
import mooring.work.InputException;
import mooring.work.Settings;
import mooring.work.internal.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Marks handed-in notebooks. */
@Command(
    name = "grade",
    description = "Marks a folder of handed-in notebooks. Their code runs with your rights.")
final class GradeCommand implements Runnable {
  private static final String MARKS = "marks.csv";

  @Parameters(index = "0", paramLabel = "FOLDER", description = "The handed-in notebooks.")
  private Path handedIn;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "NOTEBOOK",
      description = "The lessons with their solutions and checks.")
  private List<Path> sources;

  @Option(names = "--seconds", paramLabel = "N", description = "Limit for a cell (default 60).")
  private int seconds = 60;

  @Option(names = "--threads", paramLabel = "N", description = "At a time (default: one a core).")
  private @Nullable Integer threads;

  @Mixin private ResultOptions out;

  @Spec private CommandSpec spec;

  @Override
  public void run() {
    if (seconds < 1) {
      throw new InputException("--seconds must be at least 1, not " + seconds);
    }
    Settings settings =
        threads == null ? Settings.standard() : Settings.standard().withThreads(threads);
    Gradebook gradebook = new Gradebook(sources, Duration.ofSeconds(seconds));
    try (OutputFolder folder = out.claim(MARKS)) {
      out.put(folder, MARKS, gradebook.mark(handedIn, settings));
      folder.save();
      spec.commandLine().getOut().println(folder.path(MARKS));
    }
  }
}
