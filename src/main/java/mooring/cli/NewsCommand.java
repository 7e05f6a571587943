package mooring.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import mooring.bayes.Fit;
import mooring.forecast.News;
import mooring.plot.Plots;
import mooring.work.InputException;
import mooring.work.internal.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tech.tablesaw.api.Table;

/** What the data between two dates changed. */
@Command(
    name = "news",
    description =
        "Splits the change in the long-term expectation and the forecast by data release.")
final class NewsCommand implements Runnable {
  @Parameters(paramLabel = "RUN", description = "The folder of a saved run.")
  private Path saved;

  @Option(
      names = "--from",
      required = true,
      paramLabel = "DATE",
      description = "The earlier view's last date.")
  private String from;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "DATE",
      description = "The later view's, or latest.")
  private String to;

  @Option(
      names = "--updated",
      paramLabel = "RUN",
      description = "A later run of the model, whose posterior and data the later view takes.")
  private @Nullable Path updated;

  @Mixin private ResultOptions out;
  @Mixin private InputOptions data;
  @Mixin private RunOptions run;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    try (OutputFolder folder = out.claim("news.csv", "news.png")) {
      SavedRun earlier = SavedRun.open(saved, data);
      SavedRun later = updated == null ? earlier : SavedRun.open(updated, data);
      Fit before = earlier.fit();
      Fit after = updated == null ? before : later.fit();
      Table old = earlier.upTo(from);
      Table now = later.upTo(to);
      if (updated == null && now.rowCount() <= old.rowCount()) {
        throw new InputException(
            "news runs forward: --to " + to + " must be later than --from " + from);
      }
      News news = News.between(before, old, after, now, run.overriding(before.settings()));
      out.put(folder, "news.csv", news.table());
      out.put(folder, "news.png", Plots.news(news));
      folder.save();
      PrintWriter text = spec.commandLine().getOut();
      text.println(news.totals().name() + ". " + news.order());
      TableText.print(news.totals(), text);
      text.println();
      TableText.print(news.table(), text);
    }
  }
}
