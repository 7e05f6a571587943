package mooring.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mooring.bayes.StateModel;
import mooring.forecast.Race;
import mooring.forecast.Standings;
import mooring.papers.Evaluation;
import mooring.papers.internal.ModelEntry;
import mooring.plot.Plots;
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
import tech.tablesaw.api.Table;

/** An out-of-sample race. */
@Command(
    name = "evaluate",
    description =
        "Races models' forecasts of CPI inflation against the SPF, a random walk and UCSV, with"
            + " parameters and data as known at each date. Its default effort is quick.")
final class EvaluateCommand implements Runnable {
  private static final String BENCHMARK = "ucsv";
  private static final String SURGE_FROM = "2021Q1";
  private static final String SURGE_TO = "2023Q4";

  @Parameters(
      paramLabel = "MODEL",
      arity = "1..*",
      description = "A --model-file takes the first one's table.")
  private List<String> names;

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "The first origin (default 1995Q1, if the data allow).")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "DATE", description = "The last (default: the latest).")
  private @Nullable String to;

  @Option(
      names = "--economy",
      paramLabel = "NAME|FILE",
      description = "us (the default), or another.")
  private String economy = "us";

  @Mixin private ResultOptions out;
  @Mixin private InputOptions data;
  @Mixin private RunOptions run;
  @Mixin private ClusterOption cluster;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    Evaluation evaluation =
        economy.equalsIgnoreCase("us")
            ? Evaluation.on(data.folder())
            : Evaluation.on(data.economy(economy));
    List<Race.Entrant> entrants = entrants(evaluation);
    try (OutputFolder folder =
        out.claim(
            "forecasts.csv", "scores*.csv", "tests.csv", "notes.csv", "scores.png", "pit-*.png")) {
      Settings settings = run.overriding(Settings.quick()).withCheckpoints(folder.checkpoints());
      Standings all =
          evaluation.race(entrants, from, ModelEntry.unlessLatest(to), cluster.addedTo(settings));
      Table surge = all.about(SURGE_FROM, SURGE_TO).scores();
      out.put(folder, "forecasts.csv", all.forecasts());
      out.put(folder, "scores.csv", all.scores());
      out.put(folder, "tests.csv", all.tests("survey", "random-walk", BENCHMARK));
      out.put(folder, "notes.csv", all.notes());
      if (!surge.isEmpty()) {
        out.put(folder, "scores-2021-23.csv", surge);
        out.put(folder, "scores-other-years.csv", all.except(SURGE_FROM, SURGE_TO).scores());
      }
      out.put(folder, "scores.png", Plots.scores(all));
      for (int horizon : List.of(1, 4)) {
        out.put(folder, "pit-" + horizon + ".png", Plots.ranks(all, horizon));
      }
      folder.save();
      PrintWriter text = spec.commandLine().getOut();
      text.println(all + ". " + evaluation.outcome());
      TableText.print(all.scores(), text);
      if (!surge.isEmpty()) {
        text.println();
        text.println("Forecasts of 2021-23 alone:");
        TableText.print(surge, text);
      }
    }
  }

  private List<Race.Entrant> entrants(Evaluation evaluation) {
    Map<String, Race.Entrant> byName = new LinkedHashMap<>();
    for (String name : names) {
      Race.Entrant entrant = evaluation.entrant(name);
      byName.put(entrant.name(), entrant);
    }
    byName.computeIfAbsent(BENCHMARK, evaluation::entrant);
    for (ModelFile file : data.modelFiles()) {
      Race.Entrant own = evaluation.entrant(StateModel.of(file.model()), names.get(0));
      if (byName.put(own.name(), own) != null) {
        throw new InputException(
            file.path() + ": a model named " + own.name() + " is in the race already");
      }
    }
    return new ArrayList<>(byName.values());
  }
}
