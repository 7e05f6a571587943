package mooring.cli;

import java.util.Locale;
import mooring.bayes.Priors;
import mooring.data.Csv;
import mooring.model.sticky.Sticky;
import mooring.papers.sticky.internal.LearningStudy;
import mooring.work.InputException;
import mooring.work.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Repeats particle learning, to show its spread and its bias. */
@Command(
    name = "learn",
    description = "Repeats particle learning for a sticky model, and prints a row a run as CSV.")
final class LearnCommand implements Runnable {
  @Mixin private ModelOptions model;

  @Option(names = "--particles", paramLabel = "N", description = "In each run (default 100000).")
  private int particles = 100_000;

  @Option(names = "--runs", paramLabel = "R", description = "Independent runs (default 10).")
  private int runs = 10;

  @Option(
      names = "--exact",
      description = "Instead, print the evidence for the same lengths of sample, by --estimator.")
  private boolean exact;

  @Mixin private PriorOptions priorOptions;
  @Mixin private RunOptions run;
  @Mixin private EstimatorOption estimator;
  @Mixin private ClusterOption cluster;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    if (!(model.entry().model() instanceof Sticky sticky)) {
      throw new InputException("particle learning is for sticky-m0 to sticky-m3 and stock-watson");
    }
    Priors priors = sticky.priors().with(priorOptions.overrides());
    Table data = model.observables();
    Table table =
        exact
            ? LearningStudy.exact(sticky, data, priors, estimator.applyTo(run.settings()))
            : LearningStudy.runs(
                sticky, data, priors, particles, runs, cluster.addedTo(run.settings()));
    spec.commandLine().getOut().print(Csv.text(table));
    if (!exact && runs > 1) {
      DoubleColumn logs = table.doubleColumn("log_density");
      double sd = logs.standardDeviation();
      Progress.note(
          String.format(
              Locale.ROOT,
              "Mean log density %.2f ± %.2f; one run has s.d. %.2f.",
              logs.mean(),
              sd / Math.sqrt(runs),
              sd));
    }
  }
}
