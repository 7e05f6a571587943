package mooring.cli;

import java.nio.file.Path;
import mooring.bayes.Fit;
import mooring.papers.internal.ModelEntry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tech.tablesaw.api.Table;

/** Carries a saved run to newer or revised data. */
@Command(
    name = "update",
    description = "Brings a saved run up to newer or revised data, for much less than a refit.")
final class UpdateCommand implements Runnable {
  @Parameters(paramLabel = "RUN", description = "The folder of a saved run.")
  private Path saved;

  @Option(
      names = "--to",
      paramLabel = "DATE",
      description = "The new end of the sample, as 2016Q1 or 2023-06 (default: latest).")
  private String to = ModelEntry.LATEST;

  @Option(
      names = "--observables",
      paramLabel = "FILE",
      description = "Your own input table, old rows and new, in place of the run's source.")
  private @Nullable Path observables;

  @Mixin private ResultOptions out;
  @Mixin private InputOptions data;
  @Mixin private RunOptions run;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    out.repairIfIt(saved);
    SavedRun source = SavedRun.open(saved, data);
    Recipe recipe = source.recipe().with(Recipe.TO, to);
    if (observables != null) {
      recipe = recipe.reading(observables);
    }
    Table table = observables == null ? source.observablesTo(to) : recipe.observables();
    Fit before = source.on(table);
    try (RunOutput folder = new RunOutput(out, recipe, table)) {
      Fit after = recipe.recordedIn(before.update(table, run.overriding(before.settings())));
      folder.save(after);
      FitText.print(after, spec.commandLine().getOut());
    }
  }
}
