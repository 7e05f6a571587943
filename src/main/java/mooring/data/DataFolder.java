package mooring.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mooring.data.internal.Bundled;
import mooring.data.internal.RawFile;
import mooring.data.internal.RealTime;
import mooring.data.internal.economy.EconomyFiles;
import mooring.data.internal.fetch.Cache;
import mooring.data.internal.fetch.CaseInsensitiveFolder;
import mooring.data.internal.publisher.Catalogue;
import mooring.data.internal.publisher.Dataset;
import mooring.data.internal.publisher.Dataset.Source;
import mooring.data.internal.publisher.SourcedTable;
import mooring.work.InputException;
import mooring.work.Progress;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * The publishers' files in one folder, or the bundled sample, as dated tables.
 *
 * <p>Each table is read once, and each call gives a copy that the caller may change. A table that
 * is not there is a {@link MissingDataException}; ask {@link #has} first if it is optional. Safe to
 * share between threads.
 */
public final class DataFolder {
  private final CaseInsensitiveFolder files;
  private final boolean sample;
  private final @Nullable Cache cache;
  private final Map<String, Table> tables = new HashMap<>();
  private final SortedMap<String, String> hashes = new TreeMap<>();

  /** In a view of the past, where the tables come from. */
  private @Nullable Function<Dataset, Table> past;

  private DataFolder(Path folder, boolean sample, @Nullable Cache cache) {
    this.files = new CaseInsensitiveFolder(folder);
    this.cache = cache;
    this.sample = sample;
  }

  /** A folder of files under their publishers' names, in any letter case. */
  public static DataFolder at(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          "the data folder " + folder + (Files.exists(folder) ? " is a file" : " does not exist"));
    }
    return new DataFolder(folder, false, null);
  }

  /** The bundled sample: real prices and simulated surveys. */
  public static DataFolder sample() {
    return new DataFolder(
        Bundled.find("sample")
            .orElseThrow(() -> new InputException("this build lacks the bundled sample")),
        true,
        null);
  }

  /** As {@link #locate(Path, boolean)}, with no folder named. */
  public static DataFolder locate() {
    return locate(null, false);
  }

  /**
   * The first of: the named folder, the one in MOORING_DATA, the download cache, and the bundled
   * sample, with a note saying so. The cache is used once it holds the CPI and the SPF and
   * Livingston means; it downloads these at once, and any other file when it is first asked for.
   *
   * @param offline forbids downloads, as MOORING_OFFLINE=1 does
   */
  public static DataFolder locate(@Nullable Path named, boolean offline) {
    return Cache.named(named)
        .map(DataFolder::at)
        .orElseGet(() -> cachedOrSample(Cache.at(Cache.usualFolder(), offline)));
  }

  static DataFolder cachedOrSample(Cache cache) {
    List<String> lacking = cache.obtain(Catalogue.essential());
    if (lacking.isEmpty()) {
      cache.staleness(Catalogue.essential(), Instant.now()).ifPresent(Progress::note);
      return new DataFolder(cache.folder(), false, cache);
    }
    Progress.note(
        "Using the bundled sample: real CPI, SIMULATED surveys. For the real data, run"
            + " `mooring data fetch` in a terminal, or name a folder of the publishers' files in MOORING_DATA."
            + (cache.isOffline() ? "" : "\n  " + String.join("\n  ", lacking)));
    return new DataFolder(sample().path(), true, cache);
  }

  /**
   * The publishers' tables as known when that quarter's SPF was taken: the SPF up to that one, and
   * the rest up to the quarter before. CPIAUCSL is that quarter's vintage, if the folder has it.
   */
  public DataFolder asKnownIn(Quarter when) {
    DataFolder view = new DataFolder(path(), sample, null);
    view.past =
        dataset ->
            RealTime.cut(
                table(dataset),
                when,
                () ->
                    has(all -> vintages(RealTime.VINTAGES))
                        ? vintages(RealTime.VINTAGES)
                        : Table.create());
    return view;
  }

  /** Whether this is the bundled sample, whose surveys are simulated. */
  public boolean isSimulated() {
    return sample;
  }

  /** Where the files are. */
  public Path path() {
    return files.folder();
  }

  /** The SHA-256 hash of each file that a table has come from so far, by file name. */
  public synchronized SortedMap<String, String> filesRead() {
    return Collections.unmodifiableSortedMap(new TreeMap<>(hashes));
  }

  /**
   * Whether a table is there, as in {@code data.has(d -> d.spfMean("CPIF5"))} or {@code
   * data.has(DataFolder::michigan)}. A file that is there but broken is still an error.
   */
  public boolean has(Function<DataFolder, Table> table) {
    try {
      return table.apply(this).rowCount() > 0;
    } catch (MissingDataException absent) {
      return false;
    }
  }

  /** A monthly or quarterly FRED series, in a column named by its id, such as CPIAUCSL. */
  public Table fred(String id) {
    return table(Dataset.fred(id));
  }

  /**
   * The Survey of Professional Forecasters' means by survey quarter: CPI1 to CPI6 and CPIA to CPIC
   * for "CPI", CPI10 for "CPI10". Of two workbooks that hold them, the one that ends later is used.
   */
  public Table spfMean(String variable) {
    return table(Dataset.spf("Mean", variable));
  }

  /** As {@link #spfMean}, for the medians. */
  public Table spfMedian(String variable) {
    return table(Dataset.spf("Median", variable));
  }

  /** The SPF's responses: a row for each quarter and forecaster, with ID and INDUSTRY. */
  public Table spfIndividual(String variable) {
    return table(Dataset.spfIndividual(variable));
  }

  /** The SPF's summary of median expected inflation: INFPGDP1YR, INFCPI1YR and INFCPI10YR. */
  public Table spfInflation() {
    return table(Dataset.spfInflation());
  }

  /**
   * The Livingston survey's means by quarter, June's in Q2 and December's in Q4. CPI_BP, CPI_ZM,
   * CPI_6M and CPI_12M are index levels, comparable only within a row; CPI_10Y is a rate.
   */
  public Table livingstonMean(String variable) {
    return table(Dataset.livingston("mean", variable));
  }

  /** As {@link #livingstonMean}, for the medians. */
  public Table livingstonMedian(String variable) {
    return table(Dataset.livingston("median", variable));
  }

  /** The annual growth rates of the Livingston medians, such as G_BP_To_6M, by quarter. */
  public Table livingstonMedianGrowth(String variable) {
    return table(Dataset.livingston("growth", variable));
  }

  /** Ten-year CPI forecasts from before the SPF's: Livingston, Blue Chip and Combined. */
  public Table additionalCpi10() {
    return table(Dataset.additionalCpi10());
  }

  /** Michigan's monthly medians: PX_MD for the next year, PX5_MD for five to ten years. */
  public Table michigan() {
    return table(Dataset.michigan());
  }

  /** Michigan's table 32 by quarter: the answers' shares, Mean from 1960, Median from 1978. */
  public Table michiganQuarterly() {
    return table(Dataset.michiganQuarterly());
  }

  /** Michigan's table 32 by month of survey, from 1946: Mean, Median, Variance and the shares. */
  public Table michiganHistory() {
    return table(Dataset.michiganHistory());
  }

  /** A monthly sheet of the ATSIX workbook: "InfExp" (infexp3 to infexp120), "Real", "Factors". */
  public Table atsix(String sheet) {
    return table(Dataset.atsix(sheet));
  }

  /** The OECD's quarterly index, not adjusted, in a column CPI; the country as in "CAN". */
  public Table oecdCpi(String country) {
    return table(Dataset.oecd(country));
  }

  /** The BIS's monthly index, not adjusted, in a column CPI; the country as in "CA". */
  public Table bisCpi(String country) {
    return table(Dataset.bis(country));
  }

  /**
   * The IMF's forecasts of year-average CPI inflation for a country such as "CAN", spring's in Q2
   * and autumn's in Q4: year_0 is for the year of the forecast, up to year_5.
   */
  public Table imfForecasts(String country) {
    return table(Dataset.imf(country));
  }

  /**
   * A real-time workbook such as "cpiQvMd", "pcpiMvMd" or "PQvQd": a row for each period observed
   * and a column for each vintage, named by its date ("1965Q4", "1998-11").
   */
  public Table vintages(String workbook) {
    return table(Dataset.vintages(workbook));
  }

  /** Annualised GNP/GDP price inflation as released: First, Second, Third and Most_Recent. */
  public Table priceReleases() {
    return table(Dataset.priceReleases());
  }

  /** A file that the user put in the folder, NAME.csv or NAME.xlsx; it counts as read. */
  public synchronized Optional<Path> usersFile(String name) {
    List<Path> found =
        Stream.of(".csv", ".xlsx").flatMap(ending -> files.find(name + ending).stream()).toList();
    if (found.size() > 1) {
      throw new InputException(path() + " has more than one file for " + name + "; keep one");
    }
    found.stream().map(RawFile::read).forEach(file -> hashes.put(file.name(), file.sha256()));
    return found.stream().findFirst();
  }

  /** The bundled sample's table NAME.csv, marked as simulated. A real folder has none. */
  public Table sampleTable(String name) {
    if (!sample) {
      throw new MissingDataException(name + " is simulated, and only in the bundled sample");
    }
    return Simulated.mark(table(new Dataset(name.replaceFirst("\\.csv$", ""), List.of())));
  }

  /** Where an economy's files are. The sample has none, so the cache stands in for it. */
  EconomyFiles.Store store() {
    Cache downloads = cache;
    return new EconomyFiles.Store(
        downloads == null ? path() : downloads.folder(),
        name -> {
          List<Dataset> known =
              Catalogue.ofEconomies().stream()
                  .filter(set -> CaseInsensitiveFolder.fits(name, set.name()))
                  .toList();
          return downloads != null
              ? downloads.obtain(known)
              : known.isEmpty()
                  ? List.of()
                  : List.of(
                      "`mooring data fetch` in a terminal downloads it, with --data DIR for a folder of your own");
        });
  }

  private synchronized Table table(Dataset dataset) {
    if (past != null) {
      return past.apply(dataset);
    }
    Table table = tables.get(dataset.name());
    if (table == null) {
      SourcedTable reading = sample ? fromSample(dataset) : fromPublishers(dataset);
      table = reading.table().setName(dataset.name());
      tables.put(dataset.name(), table);
      hashes.put(reading.file(), reading.hash());
    }
    return table.copy();
  }

  private SourcedTable fromSample(Dataset dataset) {
    return files
        .newest(List.of(Dataset.plain(dataset.name() + ".csv")))
        .orElseThrow(
            () ->
                new MissingDataException(
                    "the bundled sample has no "
                        + dataset.name()
                        + "; get the real data with `mooring data fetch` in a terminal, or name a folder of the publishers' files in MOORING_DATA"));
  }

  private SourcedTable fromPublishers(Dataset dataset) {
    Optional<SourcedTable> reading = files.newest(dataset.sources());
    List<String> reasons = List.of();
    if (reading.isEmpty() && cache != null) {
      reasons = cache.obtain(List.of(dataset));
      reading = files.newest(dataset.sources());
    }
    String names = dataset.sources().stream().map(Source::file).collect(Collectors.joining(" or "));
    String why = reasons.isEmpty() ? "" : " (" + String.join("; ", reasons) + ")";
    return reading.orElseThrow(
        () ->
            new MissingDataException(
                "%s has no %s, which comes from %s%s"
                    .formatted(path(), dataset.name(), names, why)));
  }
}
