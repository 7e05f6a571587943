package mooring.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import mooring.bayes.Fit;
import mooring.data.EconomyData;
import mooring.data.MissingDataException;
import mooring.papers.internal.ModelEntry;
import mooring.papers.now.Now;
import mooring.papers.now.internal.Standing;
import mooring.work.InputException;
import mooring.work.Progress;
import mooring.work.Settings;
import mooring.work.internal.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Writes the latest reading as a page and a table. */
@Command(
    name = "now",
    defaultValueProvider = OutOption.Usual.class,
    description = {
      "Says where expectations stand and where they are going, in now.html and now.csv.",
      "Here the default effort is quick, which updates the shipped runs to all the data at hand;"
          + " --effort standard estimates every model afresh."
    })
final class NowCommand implements Callable<Integer> {
  private static final String PAGE = "now.html";
  private static final String NUMBERS = "now.csv";

  @Option(
      names = "--run",
      paramLabel = "RUN",
      description = "Your own run, in place of the shipped ones. May be repeated.")
  private List<Path> runs = new ArrayList<>();

  @Option(
      names = "--economy",
      paramLabel = "NAME|FILE",
      description = "us (the default), euro-area, brazil, or a file that describes your own.")
  private @Nullable String economy;

  @Mixin private ResultOptions out;
  @Mixin private InputOptions data;
  @Mixin private RunOptions run;
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    try (OutputFolder files = out.claim(PAGE, NUMBERS)) {
      Now now = read(run.overriding(Settings.quick()));
      files.put(PAGE, now.html());
      out.put(files, NUMBERS, now.table());
      if (out.formats().names("any.png").size() > 1) {
        now.figures().forEach((id, figure) -> out.put(files, "now-" + id + ".png", figure));
      }
      files.save();
      PrintWriter results = spec.commandLine().getOut();
      results.println(now);
      results.println();
      results.println(files.path(PAGE));
      results.println(files.path(NUMBERS));
      if (!now.isComplete()) {
        Progress.note("mooring: a model lacks its data, so the page is incomplete");
      }
      return now.isComplete() ? 0 : 2;
    }
  }

  private Now read(Settings settings) {
    if (!runs.isEmpty()) {
      return ofRuns(settings);
    } else if (!data.modelFiles().isEmpty()) {
      throw new InputException("--model-file needs a run of that model, given with --run");
    }
    return economy != null && Recipe.isAbroad(economy)
        ? Now.readAbroad(data.economy(economy), settings)
        : Now.read(data.folder(), settings);
  }

  private Now ofRuns(Settings settings) {
    if (economy != null) {
      throw new InputException("a run keeps its own economy, so --run takes no --economy");
    }
    List<SavedRun> opened = runs.stream().map(folder -> SavedRun.open(folder, data)).toList();
    Set<String> places = new TreeSet<>();
    opened.forEach(each -> places.add(each.recipe().economy().map(EconomyData::name).orElse("")));
    if (places.size() > 1) {
      throw new InputException("these runs are of different economies; give those of one");
    }
    List<Standing> models = new ArrayList<>();
    Map<String, String> sources = new TreeMap<>();
    for (SavedRun each : opened) {
      Fit fit;
      try {
        fit = each.on(each.observablesTo(ModelEntry.LATEST));
        sources.putAll(each.recipe().sources());
      } catch (MissingDataException absent) {
        fit = each.fit();
        Progress.note("This run is read as far as its own table goes: " + absent.getMessage());
      }
      models.add(Standing.of(fit.model().name(), fit, each.entry().headline(), settings));
    }
    return Now.of(places.iterator().next(), models, sources);
  }
}
