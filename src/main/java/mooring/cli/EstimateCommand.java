package mooring.cli;

import mooring.bayes.Fit;
import mooring.bayes.Model;
import mooring.bayes.Priors;
import mooring.papers.internal.ModelEntry;
import mooring.work.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import tech.tablesaw.api.Table;

/** Estimates a model into a saved run. */
@Command(
    name = "estimate",
    description = "Estimates a model, prints the posterior and saves the run.")
final class EstimateCommand implements Runnable {
  @Mixin private ModelOptions model;

  @Mixin private ResultOptions out;

  @Option(names = "--share", description = "Save a thinned run that holds no survey values.")
  private boolean share;

  @Mixin private PriorOptions priorOptions;
  @Mixin private RunOptions run;
  @Mixin private EstimatorOption estimator;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    ModelEntry entry = model.entry();
    Settings settings = estimator.applyTo(run.settings());
    Table data = model.observables();
    Model chosen = entry.model(data);
    Priors priors = chosen.priors().with(priorOptions.overrides());
    try (RunOutput folder = new RunOutput(out, model.recipe(), share ? Table.create() : data)) {
      Fit fit = model.recipe().recordedIn(chosen.estimate(data, priors, folder.resuming(settings)));
      if (share) {
        folder.share(fit);
      } else {
        folder.save(fit);
      }
      FitText.print(fit, spec.commandLine().getOut());
    }
  }
}
