package mooring.cli;

import java.nio.file.Path;
import java.util.Map;
import mooring.bayes.Fit;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.bayes.RunFolder;
import mooring.bayes.Runs;
import mooring.bayes.internal.RunRecord;
import mooring.papers.internal.ModelEntry;
import mooring.papers.internal.Models;
import mooring.work.InputException;
import mooring.work.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tech.tablesaw.api.Table;

/** Moves a saved run to other priors. */
@Command(
    name = "reweight",
    description =
        "Gives a saved run's posterior under other priors: from its draws, or by a refit.")
final class ReweightCommand implements Runnable {
  @Parameters(paramLabel = "RUN", description = "The folder of a saved run.")
  private Path saved;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The new run's folder.")
  private Path out;

  @Mixin private PriorOptions priorOptions;
  @Mixin private DataOptions data;
  @Mixin private RunOptions run;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    Map<String, Prior> overrides = priorOptions.overrides();
    if (overrides.isEmpty()) {
      throw new InputException(
          "reweight needs a --prior, such as 'gain=gamma(0.2,0.03)', or --priors");
    } else if (saved.toAbsolutePath().normalize().equals(out.toAbsolutePath().normalize())) {
      throw new InputException("--out would replace the run " + saved + "; choose another folder");
    }
    RunRecord record = RunRecord.read(saved);
    ModelEntry entry = Models.named(record.model());
    Table observables =
        record.observables().map(entry::read).orElseGet(() -> rebuild(entry, record));
    Fit before = Runs.load(saved, entry.model(observables), observables);
    Priors priors = before.priors().with(overrides);
    try (RunFolder folder = RunFolder.claim(out)) {
      Settings settings = run.overriding(before.settings()).withCheckpoints(folder.checkpoints());
      Fit after = before.withPriors(priors, settings);
      folder.save(after, entry.furtherFiles(after));
      FitText.print(after, spec.commandLine().getOut());
    }
  }

  /** A shared run holds no observables, so they come from the data at hand. */
  private Table rebuild(ModelEntry entry, RunRecord record) {
    return record.from().isEmpty()
        ? entry.observables(data.folder(), null, null)
        : entry.observables(data.folder(), record.from(), record.to());
  }
}
