package mooring.model.anchored;

import static mooring.model.anchored.CountryFiles.INDEX;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mooring.data.DataFolder;
import mooring.data.EconomyData;
import mooring.data.MissingDataException;
import mooring.data.Quarter;
import mooring.data.Seasonal;
import mooring.data.Tables;
import mooring.model.anchored.internal.data.Quarters;
import mooring.work.InputException;
import mooring.work.Progress;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** A country's consumer prices and its forecasts of calendar-year inflation. Immutable. */
public final class Country {
  /** The paper's eight countries, by their ISO codes. */
  public static final List<String> PAPER_CODES =
      List.of("CAN", "FRA", "DEU", "ITA", "JPN", "ESP", "SWE", "CHE");

  /** Prices start this long before a sample, which gives X-13 the paper's span from 1955Q1. */
  private static final int LEAD_IN = 3;

  private final String name;
  private final Table prices;
  private final Table forecasts;
  private final boolean imf;
  private final @Nullable EconomyData economy;

  private Country(String name, Table prices, Table forecasts, boolean imf) {
    this(name, prices, forecasts, imf, null);
  }

  private Country(
      String name, Table prices, Table forecasts, boolean imf, @Nullable EconomyData economy) {
    this.economy = economy;
    this.name = name;
    this.prices = prices;
    this.forecasts = forecasts;
    this.imf = imf;
  }

  /**
   * A country from the data folder, by its three-letter code. Prices are the OECD's or else the
   * BIS's. Forecasts are those of the user's file {@code consensus-CODE.csv} or else the IMF's.
   *
   * @throws MissingDataException if the folder lacks either
   */
  public static Country of(DataFolder data, String code) {
    String iso = code.toUpperCase(Locale.ROOT);
    Locale place =
        Arrays.stream(Locale.getISOCountries())
            .map(two -> new Locale.Builder().setRegion(two).build())
            .filter(locale -> locale.getISO3Country().equals(iso))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "\"" + code + "\" is no country's code, as CAN and DEU are"));
    Optional<Path> own = data.usersFile("consensus-" + iso);
    Table forecasts = own.map(CountryFiles::forecasts).orElseGet(() -> imf(data.imfForecasts(iso)));
    Table index =
        data.has(folder -> folder.oecdCpi(iso))
            ? data.oecdCpi(iso)
            : Tables.quarterlyAverage(data.bisCpi(place.getCountry()));
    return new Country(
        place.getDisplayCountry(Locale.ENGLISH),
        Quarters.renamed(index, "CPI", INDEX),
        forecasts,
        own.isEmpty());
  }

  /**
   * Those of the paper's countries that the folder has the files for. The bundled sample has none
   * of them, and gives one simulated country, named as such.
   */
  public static List<Country> available(DataFolder data) {
    if (data.isSimulated()) {
      return List.of(
          new Country(
              "A simulated country",
              data.sampleTable("country-cpi"),
              data.sampleTable("country-forecasts"),
              false));
    }
    return PAPER_CODES.stream().flatMap(code -> ifThere(data, code).stream()).toList();
  }

  /**
   * Any country, from two dated files, monthly or quarterly. The first has one column of numbers,
   * the price index. The second has any of {@code this_year} and {@code next_year}, forecasts of
   * year-average inflation in percent, and {@code long_term}, which is only plotted. If it names
   * any other question, such as {@code one_year_ahead}, the two are read as an {@link EconomyData}.
   */
  public static Country read(String name, Path cpiFile, Path forecastFile) {
    return CountryFiles.asksOtherQuestions(forecastFile)
        ? of(EconomyData.read(name, cpiFile, forecastFile))
        : new Country(
            name, CountryFiles.prices(cpiFile), CountryFiles.forecasts(forecastFile), false);
  }

  /** Any economy, with whatever questions its surveys ask. */
  public static Country of(EconomyData economy) {
    Table prices =
        economy.hasMonthlyPrices() ? Tables.quarterlyAverage(economy.prices()) : economy.prices();
    return new Country(economy.name(), prices, Table.create(), false, economy);
  }

  /** Its name in English, or as the user gave it. */
  public String name() {
    return name;
  }

  /** Whether the IMF's forecasts stand in for a survey. */
  public boolean hasImfForecasts() {
    return imf;
  }

  /** The quarterly price index before seasonal adjustment, in a column {@code cpi}. */
  public Table prices() {
    return prices.copy();
  }

  /**
   * {@code inflation}, 400 times the log change of the index after X-13, and the forecasts {@code
   * this_year}, {@code next_year} and {@code long_term}. The table is named for the country. It
   * covers as much of the span as there are prices for; a null end is the prices' own. An economy
   * has a column for each short-term question in place of the first two.
   */
  public Table observables(@Nullable String from, @Nullable String to) {
    if (economy != null) {
      return Tables.trim(
              Tables.window(
                  CountryFiles.withLongTerm(economy.quarterlyObservables(true)), from, to))
          .setName(name);
    }
    String start = from == null ? null : Quarter.parse(from).plus(-LEAD_IN).toString();
    try {
      Table adjusted = Seasonal.adjust(Tables.window(prices, start, to), INDEX);
      Table inflation =
          Tables.trim(Tables.window(Tables.logChange(adjusted, INDEX, 400, "inflation"), from, to));
      if (inflation.isEmpty()) {
        throw new InputException("there are no prices in the sample");
      } else if (to == null || Quarter.parse(to).compareTo(last(inflation)) > 0) {
        noteLateForecasts(last(inflation));
      }
      return Quarters.during(inflation, Tables.join(inflation, forecasts)).setName(name);
    } catch (InputException unfit) {
      throw new InputException(name + ": " + unfit.getMessage(), unfit);
    }
  }

  @Override
  public String toString() {
    return name + (imf ? ", with the IMF's forecasts" : "");
  }

  private void noteLateForecasts(Quarter end) {
    Table made = Tables.trim(Tables.select(forecasts, "this_year", "next_year"));

    if (!made.isEmpty() && last(made).compareTo(end) > 0) {
      Progress.note(
          "%s: prices end in %s, so the forecasts made after that, up to %s, are dropped."
              .formatted(name, end, last(made)));
    }
  }

  private static Quarter last(Table table) {
    return Quarter.parse(table.getString(table.rowCount() - 1, 0));
  }

  private static Optional<Country> ifThere(DataFolder data, String code) {
    try {
      return Optional.of(of(data, code));
    } catch (MissingDataException absent) {
      return Optional.empty();
    }
  }

  private static Table imf(Table rounds) {
    return Tables.join(
        Quarters.renamed(rounds, "year_0", "this_year"),
        Quarters.renamed(rounds, "year_1", "next_year"),
        Quarters.renamed(rounds, "year_5", "long_term"));
  }
}
