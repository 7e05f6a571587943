package mooring.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import mooring.data.internal.Axis;
import mooring.data.internal.Book;
import mooring.data.internal.Dataset;
import mooring.data.internal.Dataset.Source;
import mooring.data.internal.RawFile;
import mooring.data.internal.Shelf;
import mooring.data.internal.UserTable;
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
  private record Reading(Table table, String file, String hash) {}

  private final Shelf shelf;
  private final boolean sample;
  private final Map<String, Table> tables = new HashMap<>();
  private final SortedMap<String, String> hashes = new TreeMap<>();

  private DataFolder(Path folder, boolean sample) {
    this.shelf = new Shelf(folder);
    this.sample = sample;
  }

  /** A folder of files under their publishers' names, in any letter case. */
  public static DataFolder at(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          "the data folder " + folder + (Files.exists(folder) ? " is a file" : " does not exist"));
    }
    return new DataFolder(folder, false);
  }

  /** The bundled sample: real prices and simulated surveys. */
  public static DataFolder sample() {
    return new DataFolder(
        Bundled.find("sample")
            .orElseThrow(() -> new InputException("this build lacks the bundled sample")),
        true);
  }

  /** As {@link #locate(Path, boolean)}, with no folder named. */
  public static DataFolder locate() {
    return locate(null, false);
  }

  /**
   * The named folder, else the one in MOORING_DATA, else the bundled sample, with a note saying so.
   *
   * @param offline forbids downloads, as MOORING_OFFLINE=1 does
   */
  public static DataFolder locate(@Nullable Path named, boolean offline) {
    String variable = System.getenv("MOORING_DATA");
    if (named != null) {
      return at(named);
    } else if (variable != null && !variable.isBlank()) {
      return at(Path.of(variable));
    }
    Progress.note("Using the bundled sample: real CPI, SIMULATED surveys.");
    return sample();
  }

  /** Whether this is the bundled sample, whose surveys are simulated. */
  public boolean isSimulated() {
    return sample;
  }

  /** Where the files are. */
  public Path path() {
    return shelf.folder();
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

  /** The bundled sample's table NAME.csv, marked as simulated. A real folder has none. */
  public Table sampleTable(String name) {
    if (!sample) {
      throw new MissingDataException(name + " is simulated, and only in the bundled sample");
    }
    return Simulated.mark(table(new Dataset(name.replaceFirst("\\.csv$", ""), List.of())));
  }

  private synchronized Table table(Dataset dataset) {
    Table table = tables.get(dataset.name());
    if (table == null) {
      Reading reading = sample ? fromSample(dataset) : fromPublishers(dataset);
      table = reading.table.setName(dataset.name());
      tables.put(dataset.name(), table);
      hashes.put(reading.file, reading.hash);
    }
    return table.copy();
  }

  private Reading fromSample(Dataset dataset) {
    return read(new Source(dataset.name() + ".csv", book -> Optional.of(UserTable.readAll(book))))
        .orElseThrow(
            () ->
                new MissingDataException(
                    "the bundled sample has no "
                        + dataset.name()
                        + "; get the real data with `mooring data fetch`, or name a folder with"
                        + " --data"));
  }

  private Reading fromPublishers(Dataset dataset) {
    return dataset.sources().stream()
        .flatMap(source -> read(source).stream())
        .reduce((one, other) -> end(other.table) > end(one.table) ? other : one)
        .orElseThrow(
            () ->
                new MissingDataException(
                    "%s has no %s, which comes from %s"
                        .formatted(
                            path(),
                            dataset.name(),
                            dataset.sources().stream()
                                .map(Source::file)
                                .collect(Collectors.joining(" or ")))));
  }

  private Optional<Reading> read(Source source) {
    return shelf
        .find(source.file())
        .map(RawFile::read)
        .flatMap(
            file ->
                source
                    .reader()
                    .apply(Book.open(file))
                    .map(table -> new Reading(table, file.name(), file.sha256())));
  }

  /** The last period that has a value. */
  private static int end(Table table) {
    Table filled = Tables.trim(table);
    return filled.isEmpty() ? -1 : Axis.of(filled).last();
  }
}
