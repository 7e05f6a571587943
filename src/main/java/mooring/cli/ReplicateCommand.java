package mooring.cli;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import mooring.data.internal.RawFile;
import mooring.papers.Paper;
import mooring.papers.Papers;
import mooring.papers.Replication;
import mooring.papers.Scorecard;
import mooring.papers.internal.Outcome;
import mooring.papers.internal.ReportFolder;
import mooring.plot.internal.Formats;
import mooring.work.InputException;
import mooring.work.Settings;
import mooring.work.internal.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Replicates papers into a report. One paper's failure does not cost the others' results. */
@Command(
    name = "replicate",
    defaultValueProvider = OutOption.Usual.class,
    description = "Rebuilds the papers' figures and tables, and grades them in a scorecard.")
final class ReplicateCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "PAPER",
      description = "anchored, sluggish, sticky, curve (default: all).")
  private List<String> names = new ArrayList<>();

  @Mixin private ResultOptions out;
  @Mixin private SampleOptions sample;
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
    check(papers);
    PrintWriter results = spec.commandLine().getOut();
    PrintWriter notes = spec.commandLine().getErr();
    List<Outcome> outcomes = new ArrayList<>();
    Formats formats = out.formats();
    try (OutputFolder files = out.destination().claim(ReportFolder.names(papers))) {
      ReportFolder folder = new ReportFolder(files, formats);
      for (Paper paper : papers) {
        notes.println("Replicating " + paper.name() + ": " + paper.title());
        Outcome outcome =
            Outcome.of(
                paper, replication(run.settings().withCheckpoints(files.checkpoints())), folder);
        outcomes.add(outcome);
        tell(outcome, results, notes);
      }
      if (status(outcomes) != 0) {
        files.keepCheckpoints();
      }
      if (outcomes.stream().anyMatch(outcome -> outcome.failure() == null)) {
        results.println(folder.writeReport(outcomes, sources(), run.settings()));
      }
    }
    return status(outcomes);
  }

  /** Refuses, before any work, a prior that suits none of the papers, or one table for several. */
  private void check(List<Paper> papers) {
    Replication replication = replication(run.settings());
    Set<String> known = new TreeSet<>();
    for (Paper paper : papers) {
      paper.models().forEach(model -> known.addAll(replication.priors(model).names()));
    }
    String chosen = String.join(", ", papers.stream().map(Paper::name).toList());
    for (String name : priors.overrides().keySet()) {
      if (!known.contains(name)) {
        throw new InputException(
            ("no model of " + chosen + " has a parameter \"" + name + "\"")
                + (known.isEmpty() ? "" : "; the parameters are " + String.join(", ", known)));
      }
    }
    if (sample.observables() != null && papers.size() > 1) {
      throw new InputException("a table of observables serves one paper; name one of " + chosen);
    }
  }

  /** A new one for each paper, so that one paper's fits are freed before the next starts. */
  private Replication replication(Settings settings) {
    return Replication.on(data.folder(), cluster.addedTo(settings))
        .withSample(sample.from(), sample.to())
        .withObservables(sample.observables())
        .withPriors(priors.overrides());
  }

  private Map<String, String> sources() {
    Map<String, String> hashes = new TreeMap<>(data.folder().filesRead());
    Path observables = sample.observables();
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
    outcome.scorecard().unexplained().stream()
        .collect(groupingBy(Scorecard.Row::exhibit, LinkedHashMap::new, counting()))
        .forEach((exhibit, rows) -> notes.println("  " + exhibit + ": " + rows + " unexplained"));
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
