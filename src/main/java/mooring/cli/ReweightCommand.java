package mooring.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import mooring.bayes.Fit;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.data.MissingDataException;
import mooring.work.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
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

  @Mixin private ResultOptions out;
  @Mixin private PriorOptions priorOptions;
  @Mixin private InputOptions data;
  @Mixin private RunOptions run;
  @Mixin private EstimatorOption estimator;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    Map<String, Prior> overrides = priorOptions.overrides();
    if (overrides.isEmpty()) {
      throw new InputException(
          "reweight needs a --prior, such as 'gain=gamma(0.2,0.03)', or --priors");
    }
    out.repairIfIt(saved);
    SavedRun source = SavedRun.open(saved, data);
    Fit before;
    MissingDataException absent = null;
    try {
      before = source.fit();
    } catch (MissingDataException noTable) {
      before = source.draws();
      absent = noTable;
    }
    Priors priors = before.priors().with(overrides);
    Table own = before.holdsItsData() ? before.data() : Table.create();
    try (RunOutput folder = new RunOutput(out, source.recipe(), own)) {
      Fit after =
          before.withPriors(
              priors, folder.resuming(estimator.applyTo(run.overriding(before.settings()))));
      folder.save(after.sameDataAs(before) ? after : source.recipe().recordedIn(after));
      FitText.print(after, spec.commandLine().getOut());
    } catch (MissingDataException forRefit) {
      throw Objects.requireNonNullElse(absent, forRefit);
    }
  }
}
