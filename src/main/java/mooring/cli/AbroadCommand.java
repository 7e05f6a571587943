package mooring.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import mooring.bayes.Fit;
import mooring.bayes.RunFolder;
import mooring.bayes.Runs;
import mooring.bayes.internal.store.RunRecord;
import mooring.data.Csv;
import mooring.data.EconomyData;
import mooring.data.Simulated;
import mooring.data.internal.Bundled;
import mooring.data.internal.RawFile;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.Country;
import mooring.model.anchored.CountryFit;
import mooring.plot.internal.Formats;
import mooring.work.InputException;
import mooring.work.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tech.tablesaw.api.Table;

/** Takes the anchored model's US posterior to one other country. */
@Command(name = "abroad", description = "Asks whether another country's expectations are anchored.")
final class AbroadCommand implements Runnable {
  /** The option by which a run of this command is known. */
  static final String WEIGHT = "abroad-weight";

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
      description = "A column for each question, such as next_year, one_year_ahead and long_term.")
  private @Nullable Path forecasts;

  @Option(
      names = "--economy",
      paramLabel = "NAME|FILE",
      description = "In place of COUNTRY: euro-area, brazil, or a file that describes your own.")
  private @Nullable String economy;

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

  @Mixin private ResultOptions out;
  @Mixin private DataOptions data;
  @Mixin private RunOptions run;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    Map<String, String> sources = new TreeMap<>();
    Country country = country(sources);
    Fit us =
        Runs.carryOn(
            unitedStates != null ? unitedStates : shippedRun(),
            Anchored.baseline(),
            Table.create("Only the draws are used"));
    Table observables = country.observables(from, to);
    Formats formats = out.formats();
    Set<String> further =
        Set.of(POSTERIOR, EXPECTATIONS, FORECASTS, PICTURE, RunRecord.OBSERVABLES);
    try (RunFolder folder = RunFolder.claim(out.destination(), Table.create(), further)) {
      CountryFit fit = CountryFit.estimate(us, observables, weight, run.settings());
      AbroadReading reading = new AbroadReading(fit);
      formats.put(folder::put, FORECASTS, reading.forecasts());
      formats.put(folder::put, PICTURE, reading.expectations());
      formats.putFurther(folder::put, POSTERIOR, fit.summary());
      formats.putFurther(folder::put, EXPECTATIONS, reading.table());
      Map<String, String> tables =
          Map.of(POSTERIOR, Csv.text(fit.summary()), EXPECTATIONS, Csv.text(reading.table()));
      if (fit.hasBand()) {
        Map<String, List<String>> options = Map.of(WEIGHT, List.of(Double.toString(weight)));
        folder.save(fit.toFit().withSources(sources).withOptions(options), tables);
      } else {
        folder.saveWithoutRun(tables);
      }
      if (Simulated.in(reading.table())) {
        Progress.note("These results rest on SIMULATED data.");
      }
      spec.commandLine().getOut().println(reading.sentence(country.toString()));
    }
  }

  /** Reads the country, and keeps its files' hashes. */
  private Country country(Map<String, String> sources) {
    if (economy != null && name == null && cpi == null && forecasts == null) {
      EconomyData described = data.economy(economy);
      sources.putAll(described.sources());
      return Country.of(described);
    } else if (economy == null && cpi != null && forecasts != null) {
      Stream.of(cpi, forecasts)
          .map(RawFile::read)
          .forEach(file -> sources.put(file.name(), file.sha256()));
      return Country.read(Objects.requireNonNullElse(name, "Your country"), cpi, forecasts);
    } else if (economy != null || cpi != null || forecasts != null || name == null) {
      throw new InputException(
          "give one of: a country's code, as CAN; --economy; both --cpi and --forecasts");
    }
    Country country = Country.of(data.folder(), name);
    sources.putAll(data.folder().filesRead());
    return country;
  }

  private static Path shippedRun() {
    return Bundled.find("runs/anchored")
        .orElseThrow(() -> new InputException("this build ships no US run; name one with --us"));
  }
}
