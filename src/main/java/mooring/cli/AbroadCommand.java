package mooring.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import mooring.bayes.Fit;
import mooring.bayes.Runs;
import mooring.data.Csv;
import mooring.data.Simulated;
import mooring.data.internal.Bundled;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.Country;
import mooring.model.anchored.CountryFit;
import mooring.model.anchored.History;
import mooring.model.anchored.Paths;
import mooring.papers.anchored.AnchoredExhibits;
import mooring.papers.anchored.Countries;
import mooring.plot.Fan;
import mooring.work.InputException;
import mooring.work.Progress;
import mooring.work.internal.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Takes the anchored model's US posterior to one other country. */
@Command(name = "abroad", description = "Asks whether another country's expectations are anchored.")
final class AbroadCommand implements Runnable {
  private static final String POSTERIOR = "posterior.csv";
  private static final String EXPECTATIONS = "expectations.csv";
  private static final String FORECASTS = "forecasts.png";
  private static final String PICTURE = "expectations.png";

  @Parameters(
      arity = "0..1",
      paramLabel = "COUNTRY",
      description = "A code such as CAN, for the data folder's files; with --cpi, any name.")
  private @Nullable String name;

  @Option(names = "--cpi", paramLabel = "FILE", description = "A monthly or quarterly price index.")
  private @Nullable Path cpi;

  @Option(
      names = "--forecasts",
      paramLabel = "FILE",
      description = "Columns this_year, next_year and, if you have it, long_term.")
  private @Nullable Path forecasts;

  @Option(
      names = "--us",
      paramLabel = "RUN",
      description = "A run of anchored (default: the shipped one).")
  private @Nullable Path unitedStates;

  @Option(names = "--weight", description = "Of the country's likelihood, 0 to 1 (default 0.05).")
  private double weight = CountryFit.PAPER_WEIGHT;

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "The first quarter (default: the prices').")
  private @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "DATE",
      description = "The last quarter (default: the prices').")
  private @Nullable String to;

  @Mixin private OutOption out;
  @Mixin private DataOptions data;
  @Mixin private RunOptions run;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    Country country = country();
    Fit us =
        Runs.carryOn(
            unitedStates != null ? unitedStates : shippedRun(),
            Anchored.baseline(),
            Table.create("Only the draws are used"));
    Table expectations;
    try (OutputFolder folder = out.claim(POSTERIOR, EXPECTATIONS, FORECASTS, PICTURE)) {
      Countries result = Countries.estimate(us, List.of(country), from, to, weight, run.settings());
      expectations = expectations(result.paths().get(0));
      folder.put(POSTERIOR, Csv.text(result.fits().get(0).summary()));
      folder.put(EXPECTATIONS, Csv.text(expectations));
      folder.put(FORECASTS, AnchoredExhibits.figureTen(result).figure().orElseThrow().png(2));
      folder.put(PICTURE, AnchoredExhibits.figureEleven(result).figure().orElseThrow().png(2));
      folder.save();
    }
    if (Simulated.in(expectations)) {
      Progress.note("These results rest on SIMULATED data.");
    }
    int last = expectations.rowCount() - 1;
    PrintWriter results = spec.commandLine().getOut();
    results.println(
        String.format(
            Locale.ROOT,
            "%s, %s: expected inflation in years 6-10 is %.1f%% (95%% band %.1f to %.1f);"
                + " the probability of being unanchored is %.2f.",
            country,
            expectations.getString(last, 0),
            expectations.doubleColumn("expected_median").getDouble(last),
            expectations.doubleColumn("expected_q025").getDouble(last),
            expectations.doubleColumn("expected_q975").getDouble(last),
            expectations.doubleColumn("unanchored").getDouble(last)));
  }

  private Country country() {
    if (cpi != null && forecasts != null) {
      return Country.read(Objects.requireNonNullElse(name, "Your country"), cpi, forecasts);
    } else if (cpi != null || forecasts != null || name == null) {
      throw new InputException("give a country's code, as CAN, or both --cpi and --forecasts");
    }
    return Country.of(data.folder(), name);
  }

  private static Path shippedRun() {
    return Bundled.find("runs/anchored")
        .orElseThrow(() -> new InputException("this build ships no US run; name one with --us"));
  }

  /** The observables, and beside them expected inflation in years 6 to 10 and the gain. */
  private static Table expectations(Paths paths) {
    Fan expected = Fan.ofDraws(paths.of(History::longRun));
    return paths
        .data()
        .addColumns(
            DoubleColumn.create("expected_q025", expected.lower95()),
            DoubleColumn.create("expected_median", expected.median()),
            DoubleColumn.create("expected_q975", expected.upper95()),
            DoubleColumn.create("gain_median", Fan.ofDraws(paths.of(History::gain)).median()),
            DoubleColumn.create("unanchored", paths.mean(History::unanchored)));
  }
}
