package mooring.data.internal.publisher;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import mooring.data.internal.RawFile;
import mooring.data.internal.economy.EcbRounds;
import mooring.data.internal.economy.Section;
import mooring.data.internal.economy.Survey;
import mooring.data.internal.economy.SurveyFile;
import mooring.data.internal.format.TableFile;
import mooring.data.internal.table.Frequency;
import mooring.data.internal.table.Numbers;
import mooring.data.internal.table.UserTable;
import mooring.work.InputException;
import tech.tablesaw.api.Table;

/**
 * A table that a data folder can give, and the publishers' files that may hold it.
 *
 * @param name the table's name, and in the bundled sample that of its file less ".csv"
 * @param sources the files that may hold it, in the order in which to try a download
 */
public record Dataset(String name, List<Source> sources) {
  /** A publisher's file and how to read it; the reader gives nothing if it lacks the table. */
  public record Source(String file, Function<TableFile, Optional<Table>> reader) {
    /** The table in a file of this layout. */
    public Optional<SourcedTable> read(RawFile raw) {
      return reader
          .apply(TableFile.open(raw))
          .map(table -> new SourcedTable(table, raw.name(), raw.sha256()));
    }
  }

  private static Source source(String file, Function<TableFile, Table> reader) {
    return new Source(file, book -> Optional.of(reader.apply(book)));
  }

  private static Dataset of(String name, String file, Function<TableFile, Table> reader) {
    return new Dataset(name, List.of(source(file, reader)));
  }

  /** An id in capitals. It becomes part of a file's name and of an address, hence the check. */
  private static String id(String text) {
    if (!text.matches("\\w{1,60}")) {
      throw new InputException(Numbers.quote(text) + " is not a name of letters and digits");
    }
    return text.toUpperCase(Locale.ROOT);
  }

  public static Dataset fred(String series) {
    String id = id(series);
    return of(id, id + ".csv", book -> Fred.read(book, id));
  }

  /** The SPF's Mean or Median of a variable. */
  public static Dataset spf(String statistic, String variable) {
    String id = id(variable);
    String lower = statistic.toLowerCase(Locale.ROOT);
    return new Dataset(
        "spf-" + lower + "-" + id,
        List.of(
            new Source(lower + "Level.xlsx", book -> Philadelphia.spfSheet(book, id)),
            source(
                statistic + "_" + id + "_Level.xlsx",
                book -> Philadelphia.spfFile(book, statistic, id))));
  }

  public static Dataset spfIndividual(String variable) {
    String id = id(variable);
    return of(
        "spf-individual-" + id,
        "Individual_" + id + ".xlsx",
        book -> Philadelphia.individual(book, id));
  }

  public static Dataset spfInflation() {
    return of(
        "spf-inflation",
        "Inflation.xlsx",
        book -> Philadelphia.rates(book, "INFLATION", "INFPGDP1YR", "INFCPI1YR", "INFCPI10YR"));
  }

  /** The Livingston survey's mean, median or growth of a variable. */
  public static Dataset livingston(String statistic, String variable) {
    String id = id(variable);
    String file = statistic.equals("growth") ? "MedianGrowthRate.xlsx" : statistic + "s.xlsx";
    return new Dataset(
        "livingston-" + statistic + "-" + id,
        List.of(new Source(file, book -> Philadelphia.livingston(book, id))));
  }

  public static Dataset additionalCpi10() {
    return of(
        "additional-cpi10",
        "Additional-CPIE10.xlsx",
        book -> Philadelphia.rates(book, "Sheet1", "Livingston", "Blue Chip", "Combined"));
  }

  public static Dataset michigan() {
    return of("michigan", "tbmpx1px5.csv", Michigan::medians);
  }

  /** A real-time workbook, by its name less ".xlsx". */
  public static Dataset vintages(String workbook) {
    return of("vintages-" + id(workbook), workbook + ".xlsx", Philadelphia::vintages);
  }

  public static Dataset michiganQuarterly() {
    return of("michigan-quarterly", "sca-table32*.csv", Michigan::quarterly);
  }

  public static Dataset michiganHistory() {
    return of("michigan-history", "redbk32.xls", Michigan::history);
  }

  public static Dataset atsix(String sheet) {
    String id = id(sheet);
    return new Dataset(
        "atsix-" + id,
        List.of(new Source("ATSIX_Vintages.xlsx", book -> Philadelphia.atsix(book, id))));
  }

  public static Dataset oecd(String country) {
    String id = id(country);
    return new Dataset(
        "oecd-cpi-" + id,
        List.of(
            new Source("oecd-cpi-quarterly.csv", book -> International.oecd(book, id)),
            new Source("OECD.SDD.TPS*.csv", book -> International.oecd(book, id))));
  }

  public static Dataset bis(String country) {
    String id = id(country);
    return new Dataset(
        "bis-cpi-" + id,
        List.of(
            new Source("WS_LONG_CPI_csv_col.zip", book -> International.bis(book, id)),
            new Source("WS_LONG_CPI_csv_col.csv", book -> International.bis(book, id))));
  }

  public static Dataset imf(String country) {
    String id = id(country);
    return new Dataset(
        "imf-forecasts-" + id,
        List.of(
            new Source("WEOhistorical.xlsx", book -> International.imf(book, id)),
            new Source("weo-cpi-forecasts.csv", book -> International.imf(book, id))));
  }

  /** The euro area's index, or that of the file's one area. */
  static Source sdmx(String file) {
    return new Source(
        file,
        book ->
            book.table(
                "",
                grid ->
                    Sdmx.index(grid, List.of("EA"), Frequency.MONTHLY)
                        .or(() -> Sdmx.index(grid, List.of(), Frequency.MONTHLY))));
  }

  static Source ecbRounds() {
    return source(
        "SPF_individual_forecasts.zip", book -> new Survey("spf", 1, EcbRounds.read(book)).table());
  }

  /** A download of the Focus survey, as the built-in economy reads it. */
  static Source focus(String file) {
    Section section =
        file.contains("annual")
            ? Section.of(
                "survey",
                file,
                "column",
                "Mediana",
                "target",
                "DataReferencia",
                "years",
                "december")
            : Section.of("survey", file, "column", "Mediana", "question", "rolling_11");
    return source(
        file, book -> new Survey("focus", 1, SurveyFile.read(book, section).answers()).table());
  }

  /** A file of the bundled sample, or any other dated table. */
  public static Source plain(String file) {
    return source(file, UserTable::readAll);
  }

  public static Dataset priceReleases() {
    return of(
        "price-releases",
        "p_first_second_third.xlsx",
        book -> Philadelphia.rates(book, "DATA", "First", "Second", "Third", "Most_Recent"));
  }
}
