package mooring.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import mooring.data.internal.RawFile;
import mooring.papers.Paper;
import mooring.papers.Papers;
import mooring.papers.Replication;
import mooring.papers.internal.Outcome;
import mooring.papers.internal.ReportFolder;
import mooring.work.InputException;
import mooring.work.Settings;
import mooring.work.internal.CheckpointFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Replicates papers into a report. One paper's failure does not cost the others' results. */
@Command(
    name = "replicate",
    description = "Rebuilds the papers' figures and tables, and grades them in a scorecard.")
final class ReplicateCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "PAPER",
      description = "anchored, sluggish, sticky, curve (default: all).")
  private List<String> names = new ArrayList<>();

  @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: out).")
  private Path out = Path.of("out");

  @Option(names = "--from", paramLabel = "DATE", description = "The sample's start, as 1955Q4.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "DATE", description = "The sample's end, as 2023-06.")
  private @Nullable String to;

  @Option(names = "--observables", paramLabel = "FILE", description = "Your own input table.")
  private @Nullable Path observables;

  @Mixin private DataOptions data;
  @Mixin private RunOptions run;
  @Mixin private ClusterOption cluster;
  @Mixin private PriorOptions priors;
  @Spec private CommandSpec spec;

  private final List<Paper> available;

  ReplicateCommand() {
    this(Papers.all());
  }

  ReplicateCommand(List<Paper> available) {
    this.available = available;
  }

  @Override
  public Integer call() {
    List<Paper> papers =
        names.isEmpty() ? available : names.stream().map(this::named).distinct().toList();
    replication().check(papers);
    PrintWriter results = spec.commandLine().getOut();
    PrintWriter notes = spec.commandLine().getErr();
    List<Outcome> outcomes = new ArrayList<>();
    try (ReportFolder folder = ReportFolder.open(out, papers)) {
      for (Paper paper : papers) {
        notes.println("Replicating " + paper.name() + ": " + paper.title());
        Outcome outcome = Outcome.of(paper, replication(), folder);
        outcomes.add(outcome);
        tell(outcome, results, notes);
      }
      if (outcomes.stream().anyMatch(outcome -> outcome.failure() == null)) {
        results.println(folder.writeReport(outcomes, sources(), run.settings()));
      }
      if (status(outcomes) == 0) {
        CheckpointFolder.clear(CheckpointFolder.within(out));
      }
    }
    return status(outcomes);
  }

  /** A new one for each paper, so that one paper's fits are freed before the next starts. */
  private Replication replication() {
    Settings settings = run.settings().withCheckpoints(CheckpointFolder.within(out));
    return Replication.on(data.folder(), cluster.addedTo(settings))
        .withSample(from, to)
        .withObservables(observables)
        .withPriors(priors.overrides());
  }

  private Map<String, String> sources() {
    Map<String, String> hashes = new TreeMap<>(data.folder().filesRead());
    if (observables != null) {
      hashes.put(String.valueOf(observables.getFileName()), RawFile.read(observables).sha256());
    }
    return hashes;
  }

  private Paper named(String name) {
    for (Paper paper : available) {
      if (paper.name().equalsIgnoreCase(name)) {
        return paper;
      }
    }
    String known = String.join(", ", available.stream().map(Paper::name).toList());
    throw new InputException("no paper is named \"" + name + "\"; the papers are " + known);
  }

  private static void tell(Outcome outcome, PrintWriter results, PrintWriter notes) {
    String name = outcome.paper().name();
    RuntimeException failure = outcome.failure();
    if (failure != null) {
      notes.println("mooring: " + name + " was not replicated: " + outcome.problem());
      if (System.getenv("MOORING_DEBUG") != null) {
        failure.printStackTrace(notes);
      }
      return;
    }
    outcome
        .scorecard()
        .unexplained()
        .forEach(row -> notes.println(row.exhibit() + ", " + row.score()));
    String departures = String.join(" ", outcome.departures());
    results.println((name + ": " + outcome.scorecard() + ". " + departures).strip());
  }

  private static int status(List<Outcome> outcomes) {
    List<Outcome> failed = outcomes.stream().filter(outcome -> outcome.failure() != null).toList();
    if (failed.isEmpty()) {
      return 0;
    }
    return failed.stream().allMatch(outcome -> outcome.failure() instanceof InputException) ? 2 : 1;
  }
}
