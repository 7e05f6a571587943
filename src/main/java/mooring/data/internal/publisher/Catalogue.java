package mooring.data.internal.publisher;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mooring.data.Simulated;
import mooring.data.internal.RawFile;
import mooring.data.internal.fetch.Cache;
import mooring.data.internal.fetch.CaseInsensitiveFolder;
import mooring.data.internal.format.NoTable;
import mooring.data.internal.format.TableFile;
import mooring.data.internal.publisher.Dataset.Source;
import mooring.data.internal.table.UserTable;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;

/** The files that Mooring knows: which to download, and whose layout a file's name points to. */
public final class Catalogue {
  /** A file as {@code data status} shows it; {@code problem} is empty if it reads. */
  public record Status(String file, String lastDate, String hash, String source, String problem) {}

  /** A family of files; {@code usual} is the sheet or country read when none is chosen. */
  private record Kind(
      String pattern, String publisher, String usual, Function<String, Source> source) {}

  private static final String SPF = "Philadelphia Fed, SPF";
  private static final String LIVINGSTON = "Philadelphia Fed, Livingston";
  private static final String REAL_TIME = "Philadelphia Fed, real-time data";
  private static final String MICHIGAN = "University of Michigan";
  private static final List<String> FRED =
      List.of(
          "CPIAUCSL", "CPIAUCNS", "USREC", "WTISPLC", "GDPDEF", "MICH", "EXPINF1YR", "EXPINF10YR");

  // A pattern need only fit the start of a name, so that "means_2022-06.xlsx" is known too.
  private static final List<Kind> KINDS =
      List.of(
          new Kind("meanLevel", SPF, "CPI", v -> first(Dataset.spf("Mean", v))),
          new Kind("medianLevel", SPF, "CPI", v -> first(Dataset.spf("Median", v))),
          new Kind("Mean_(\\w+?)_Level", SPF, "", v -> Dataset.spf("Mean", v).sources().get(1)),
          new Kind("Median_(\\w+?)_Level", SPF, "", v -> Dataset.spf("Median", v).sources().get(1)),
          new Kind("Individual_([a-z\\d]+)", SPF, "", v -> first(Dataset.spfIndividual(v))),
          new Kind("Inflation[\\d_q]*\\.xlsx", SPF, "", v -> first(Dataset.spfInflation())),
          new Kind("Additional-CPIE10", SPF, "", v -> first(Dataset.additionalCpi10())),
          new Kind("means.*xlsx", LIVINGSTON, "CPI", v -> first(Dataset.livingston("mean", v))),
          new Kind("medians.*xlsx", LIVINGSTON, "CPI", v -> first(Dataset.livingston("median", v))),
          new Kind("MedianGrowth", LIVINGSTON, "CPI", v -> first(Dataset.livingston("growth", v))),
          new Kind("([a-z]+[QM]v[QM]d)", REAL_TIME, "", v -> first(Dataset.vintages(v))),
          new Kind("p_first_second", REAL_TIME, "", v -> first(Dataset.priceReleases())),
          new Kind(
              "ATSIX.*xlsx", "Philadelphia Fed, ATSIX", "InfExp", v -> first(Dataset.atsix(v))),
          new Kind("tbmpx1px5", MICHIGAN, "", v -> first(Dataset.michigan())),
          new Kind("sca-table32", MICHIGAN, "", v -> first(Dataset.michiganQuarterly())),
          new Kind("redbk32", MICHIGAN, "", v -> first(Dataset.michiganHistory())),
          new Kind("oecd(?:-cpi|\\.SDD)", "OECD", "USA", v -> first(Dataset.oecd(v))),
          new Kind("(prc_hicp_mi)", "Eurostat", "", v -> Dataset.sdmx(v)),
          new Kind("SPF_individual_forecasts", "ECB, SPF", "", v -> Dataset.ecbRounds()),
          new Kind(
              "(focus-ipca-.*json)", "Banco Central do Brasil, Focus", "", v -> Dataset.focus(v)),
          new Kind("WS_LONG_CPI", "BIS", "US", v -> first(Dataset.bis(v))),
          new Kind("weo(?:-cpi|historical)", "IMF", "USA", v -> first(Dataset.imf(v))),
          new Kind(
              "(" + String.join("|", FRED) + ")(?![a-z\\d])",
              "FRED",
              "",
              v -> first(Dataset.fred(v))));

  private Catalogue() {}

  private static Source first(Dataset dataset) {
    return dataset.sources().get(0);
  }

  /** The data without which a cache is of less use than the bundled sample. */
  public static List<Dataset> essential() {
    return List.of(
        Dataset.fred("CPIAUCSL"), Dataset.spf("Mean", "CPI"), Dataset.livingston("mean", "CPI"));
  }

  /** The files that {@code data fetch} downloads. */
  public static List<Source> downloads() {
    Stream<Dataset> others =
        Stream.of(
            Dataset.spf("Mean", "CPI"),
            Dataset.spf("Median", "CPI"),
            Dataset.livingston("mean", "CPI"),
            Dataset.livingston("median", "CPI"),
            Dataset.livingston("growth", "CPI"),
            Dataset.additionalCpi10(),
            Dataset.spfIndividual("CPI"),
            Dataset.spfIndividual("CPI10"),
            Dataset.spfInflation(),
            Dataset.michigan(),
            Dataset.vintages("cpiQvMd"),
            Dataset.vintages("pcpiMvMd"),
            Dataset.vintages("PQvQd"),
            Dataset.priceReleases(),
            Dataset.atsix("InfExp"),
            Dataset.bis("US"),
            Dataset.oecd("USA"),
            Dataset.imf("USA"));
    return Stream.of(FRED.stream().map(Dataset::fred), others, ofEconomies().stream())
        .flatMap(sets -> sets)
        .map(Catalogue::first)
        .toList();
  }

  /** The built-in economies' downloads, each named as its file. */
  public static List<Dataset> ofEconomies() {
    return Stream.of(
            Dataset.sdmx("prc_hicp_minr.csv"),
            Dataset.ecbRounds(),
            Dataset.plain("bcdata.sgs.433.json"),
            Dataset.focus("focus-ipca-12m.json"),
            Dataset.focus("focus-ipca-annual.json"))
        .map(source -> new Dataset(source.file(), List.of(source)))
        .toList();
  }

  /** Reads a file by the layout that its name points to, or else as any dated table. */
  public static SourcedTable read(Path file, @Nullable String choice) {
    RawFile raw = RawFile.read(file);
    try {
      return read(raw, choice);
    } catch (NoTable otherLayout) {
      // A user's own table may well be called inflation.xlsx, but no other sheet may stand in.
      if (choice != null
          || kind(raw.name())
              .flatMap(known -> TableFile.open(raw).sheet(known.usual))
              .isPresent()) {
        throw otherLayout;
      }
      return Dataset.plain(raw.name()).read(raw).orElseThrow(() -> otherLayout);
    }
  }

  private static SourcedTable read(RawFile raw, @Nullable String choice) {
    Optional<Kind> kind = kind(raw.name());
    String part = kind.map(known -> part(known, raw.name(), choice)).orElse(choice);
    Source source =
        kind.isPresent() && part != null
            ? kind.get().source.apply(part)
            : choice == null
                ? Dataset.plain(raw.name())
                : new Source(raw.name(), book -> book.sheet(choice).map(UserTable::readAll));
    return source
        .read(raw)
        .orElseThrow(
            () -> {
              List<String> sheets = TableFile.open(raw).sheetNames();
              return new InputException(
                  raw.name()
                      + " has no "
                      + part
                      + (sheets.isEmpty() ? "" : "; its sheets are " + String.join(", ", sheets)));
            });
  }

  private static Optional<Kind> kind(String name) {
    return KINDS.stream().filter(kind -> matcher(kind, name).lookingAt()).findFirst();
  }

  private static Matcher matcher(Kind kind, String name) {
    return Pattern.compile(kind.pattern, Pattern.CASE_INSENSITIVE).matcher(name);
  }

  private static String part(Kind kind, String name, @Nullable String choice) {
    if (choice != null && kind.usual.isEmpty()) {
      throw new InputException(name + " holds one table, so there is nothing to choose");
    }
    Matcher fit = matcher(kind, name);
    String usual = fit.lookingAt() && fit.groupCount() > 0 ? fit.group(1) : kind.usual;
    return choice == null ? usual : choice;
  }

  /** Every table file in the folder, read to find its last date. */
  public static List<Status> status(Path folder) {
    return new CaseInsensitiveFolder(folder)
        .files().stream()
            .filter(
                file ->
                    CaseInsensitiveFolder.nameOf(file)
                        .matches("(?i)[^.~].*\\.(csv|xlsx?|zip|gz|json)"))
            .map(Catalogue::statusOf)
            .toList();
  }

  private static Status statusOf(Path file) {
    String name = CaseInsensitiveFolder.nameOf(file);
    String source = kind(name).map(Kind::publisher).orElse("other");
    String hash = "";
    try {
      RawFile raw = RawFile.read(file);
      hash = raw.sha256();
      source += Cache.origin(file, hash).map(origin -> "; " + origin).orElse("");
      SourcedTable reading = read(raw, null);
      return new Status(
          name, reading.lastDate(), hash, Simulated.in(reading.table()) ? "SIMULATED" : source, "");
    } catch (InputException failure) {
      return new Status(name, "", hash, source, String.valueOf(failure.getMessage()));
    }
  }
}
