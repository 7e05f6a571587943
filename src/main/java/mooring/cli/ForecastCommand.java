package mooring.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import mooring.bayes.Fit;
import mooring.bayes.StateModel;
import mooring.data.Observables;
import mooring.forecast.Outlook;
import mooring.plot.Plots;
import mooring.work.InputException;
import mooring.work.internal.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import tech.tablesaw.api.Table;

/** Forecasts and scenarios. */
@Command(
    name = "forecast",
    description =
        "Gives the predictive distribution of every series and state, from the posterior of a saved"
            + " RUN, or from a MODEL at fixed parameters.")
final class ForecastCommand implements Runnable {
  @Mixin private ModelOptions model;
  @Mixin private AtOption at;

  @Option(names = "--horizon", paramLabel = "N", description = "Periods ahead (default 12).")
  private int horizon = 12;

  @Option(
      names = "--given",
      paramLabel = "FILE",
      description = "A scenario: future values in a table like the observables; gaps are free.")
  private @Nullable Path given;

  @Mixin private ResultOptions out;
  @Mixin private RunOptions run;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    Table scenario = given == null ? null : Observables.read(given);
    try (OutputFolder folder = out.claim("forecast.csv", "forecast.png")) {
      Outlook outlook = outlook();
      if (scenario != null) {
        try {
          outlook = outlook.given(scenario);
        } catch (InputException fault) {
          throw new InputException(given + ": " + fault.getMessage(), fault);
        }
      }
      out.put(folder, "forecast.csv", outlook.table());
      out.put(folder, "forecast.png", Plots.forecast(outlook));
      folder.save();
      PrintWriter text = spec.commandLine().getOut();
      text.println(outlook.title() + ".");
      text.println(outlook.coverage());
      for (var quantity : outlook.headlines()) {
        Table bands = outlook.table(quantity.name());
        text.println();
        text.println(quantity.label());
        TableText.print(quantity.isEvent() ? bands.selectColumns(0, 1) : bands, text);
      }
    }
  }

  private Outlook outlook() {
    Optional<Fit> saved = at.isGiven() ? Optional.empty() : model.savedFit();
    if (saved.isPresent()) {
      Fit fit = saved.get();
      return Outlook.of(fit, fit.data(), horizon, run.overriding(fit.settings()));
    }
    Table data = model.observables();
    StateModel laws = StateModel.of(model.entry().model(data));
    return Outlook.at(laws, at.point(model.entry(), data), data, horizon, run.settings());
  }
}
