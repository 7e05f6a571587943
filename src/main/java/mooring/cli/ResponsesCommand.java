package mooring.cli;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import mooring.bayes.Fit;
import mooring.forecast.Responses;
import mooring.plot.Plots;
import mooring.work.internal.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Impulse responses from several starting dates. */
@Command(
    name = "responses",
    description = "Traces one shock from the state in which a saved run finds each date.")
final class ResponsesCommand implements Runnable {
  @Parameters(paramLabel = "RUN", description = "The folder of a saved run.")
  private Path saved;

  @Option(
      names = "--shock",
      required = true,
      paramLabel = "NAME",
      description = "Such as persistent.")
  private String shock;

  @Option(names = "--size", paramLabel = "SD", description = "In standard deviations (default 1).")
  private double size = 1;

  @Option(
      names = "--after",
      required = true,
      split = ",",
      paramLabel = "DATE",
      description = "The shock comes in the period after each, as in 1973Q4,2014Q4.")
  private List<String> dates;

  @Option(names = "--horizon", paramLabel = "N", description = "Periods traced (default 20).")
  private int horizon = 20;

  @Mixin private ResultOptions out;
  @Mixin private InputOptions data;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    try (OutputFolder folder = out.claim("responses.csv", "responses.png")) {
      Fit fit = SavedRun.open(saved, data).fit();
      List<Responses> all =
          dates.stream().map(date -> Responses.of(fit, date, shock, size, horizon)).toList();
      Table table =
          all.stream().map(ResponsesCommand::labelled).reduce(Table::append).orElseThrow();
      out.put(folder, "responses.csv", table);
      out.put(folder, "responses.png", Plots.responses(all));
      folder.save();
      for (Responses responses : all) {
        var last =
            responses.headlines().stream()
                .filter(q -> !q.isEvent())
                .reduce((a, b) -> b)
                .orElseThrow();
        spec.commandLine().getOut().println(last.label() + ": " + responses);
        TableText.print(responses.table(last.name()), spec.commandLine().getOut());
      }
    }
  }

  private static Table labelled(Responses responses) {
    Table table = responses.table();
    List<String> start = Collections.nCopies(table.rowCount(), table.getString(0, 0));
    return table.insertColumn(0, StringColumn.create("shock_date", start));
  }
}
