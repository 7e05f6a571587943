package mooring.papers.anchored;

import static mooring.papers.anchored.AnchoredFigures.RATE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mooring.bayes.Fit;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.model.anchored.AnchoredData;
import mooring.model.anchored.Country;
import mooring.model.anchored.CountryFit;
import mooring.model.anchored.History;
import mooring.model.anchored.Paths;
import mooring.papers.Exhibit;
import mooring.papers.Replication;
import mooring.papers.Score;
import mooring.plot.Fan;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import mooring.work.InputException;
import mooring.work.Settings;
import mooring.work.Tasks;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The paper's section 9.2 and appendix E: the US posterior taken to other countries. Immutable. */
public final class Countries {
  private static final String INFLATION = "CPI inflation over four quarters";
  private static final int WIDTH = 1000;
  private static final int ROW_HEIGHT = 200;
  private static final int HEAD_HEIGHT = 110;

  /** A figure starts this many years before its first forecast. */
  private static final int YEARS_BEFORE = 10;

  private final List<Result> results;

  record Result(Country country, CountryFit fit, Paths paths) {}

  private Countries(List<Result> results) {
    this.results = results;
  }

  /** Each country on the paper's sample, with the paper's weight on its likelihood. */
  public static Countries estimate(Fit unitedStates, List<Country> countries, Settings settings) {
    return estimate(
        unitedStates,
        countries,
        AnchoredData.FROM,
        AnchoredData.TO,
        CountryFit.PAPER_WEIGHT,
        settings);
  }

  /** Each country on this sample, a null end being its prices' own, and with this weight. */
  public static Countries estimate(
      Fit unitedStates,
      List<Country> countries,
      @Nullable String from,
      @Nullable String to,
      double weight,
      Settings settings) {
    if (countries.isEmpty()) {
      throw new InputException("there is no country to estimate");
    }
    return new Countries(
        Tasks.map(
            settings,
            "Estimating abroad",
            countries.size(),
            i -> {
              Country country = countries.get(i);
              CountryFit fit =
                  CountryFit.estimate(
                      unitedStates, country.observables(from, to), weight, settings);
              return new Result(country, fit, fit.smooth());
            }));
  }

  static List<Exhibit> exhibits(Replication run, Fit unitedStates) {
    List<Country> countries = Country.available(run.data());
    if (countries.size() < Country.PAPER_CODES.size()) {
      run.warn(
          "Figures 10 and 11 need each country's prices (OECD or BIS) and forecasts (IMF or"
              + " Consensus). "
              + (countries.isEmpty()
                  ? "None has both, so they are left out."
                  : "They show only " + countries + "."));
    }
    if (countries.isEmpty()) {
      return List.of();
    }
    Table us = unitedStates.data();
    String from = us.getString(0, 0);
    String to = us.getString(us.rowCount() - 1, 0);
    Countries abroad;
    try {
      abroad = estimate(unitedStates, countries, from, to, CountryFit.PAPER_WEIGHT, run.settings());
    } catch (InputException unfit) {
      run.warn("Figures 10 and 11 are left out: " + unfit.getMessage());
      return List.of();
    }
    abroad.fits().forEach(fit -> fit.warnings().forEach(run::warn));
    return List.of(abroad.figureTen(), abroad.figureEleven(), abroad.tableE());
  }

  /** The posteriors, in the countries' order. */
  public List<CountryFit> fits() {
    return results.stream().map(Result::fit).toList();
  }

  /** The smoothed paths, in the countries' order. */
  public List<Paths> paths() {
    return results.stream().map(Result::paths).toList();
  }

  /** Figure 10: the short-term forecasts and inflation. */
  public Exhibit figureTen() {
    List<Panel> panels = new ArrayList<>();
    for (Result result : results) {
      Table table = result.paths.data();
      panels.add(
          Panel.titled(result.country.name())
              .over(table)
              .yLabel(RATE)
              .thin(INFLATION, yearOnYear(table))
              .dots("Forecast for this year", "this_year")
              .in(Hue.GREEN)
              .dots("Forecast for next year", "next_year")
              .in(Hue.BLUE)
              .xRange(start(table, 1), Double.NaN));
    }
    return Exhibit.of(
            "figure-10",
            laidOut(panels).titled("Short-term forecasts abroad"),
            CountryClaims.shortTerm(results))
        .captioned("Forecasts of year-average inflation, dated when they were made." + sources());
  }

  /** Figure 11: long-term expectations and the gain. */
  public Exhibit figureEleven() {
    List<Panel> panels = new ArrayList<>();
    for (Result result : results) {
      Table table = result.paths.data();
      double start = start(table, YEARS_BEFORE);
      panels.add(
          Panel.titled(result.country.name())
              .over(table)
              .yLabel(RATE)
              .fan("Model", Fan.ofDraws(result.paths.of(history -> history.forecast(21, 40))))
              .thin(INFLATION, yearOnYear(table))
              .dots("Long-term forecast", "long_term")
              .in(Hue.RED)
              .xRange(start, Double.NaN));
      panels.add(
          Panel.titled(result.country.name() + ": gain")
              .over(table)
              .yLabel("weight on a surprise")
              .yRange(0, Double.NaN)
              .fan("Model", Fan.ofDraws(result.paths.of(History::gain)))
              .xRange(start, Double.NaN));
    }
    return Exhibit.of(
            "figure-11",
            laidOut(panels).titled("Long-term expectations abroad"),
            CountryClaims.longTerm(results))
        .captioned(
            "Expected inflation in years 6 to 10 beside long-term forecasts that the model never"
                + " saw, and the gain. Bands hold 70% and 95%."
                + sources());
  }

  /** Appendix E: the main posterior means, and how far the shared ones move from the US's. */
  public Exhibit tableE() {
    List<Table> summaries = fits().stream().map(CountryFit::summary).toList();
    Table table =
        Table.create(
            "Posterior means abroad",
            StringColumn.create("country", results.stream().map(result -> result.country.name())));
    for (String name : List.of("target", "threshold", "gain", "feedback", "sd_cpi")) {
      table.addColumns(
          DoubleColumn.create(name, fits().stream().mapToDouble(fit -> fit.mean().get(name))));
    }
    double[] shifts =
        summaries.stream()
            .mapToDouble(summary -> summary.doubleColumn("shift").removeMissing().abs().max())
            .toArray();
    table.addColumns(
        DoubleColumn.create("largest_shift", shifts),
        DoubleColumn.create("ess", fits().stream().mapToDouble(fit -> Math.rint(fit.ess()))));
    List<Score> scores = CountryClaims.posterior(results, shifts);
    return Exhibit.of("table-e", Simulated.carry(table, summaries.toArray(Table[]::new)), scores)
        .captioned(
            "largest_shift is the greatest move of a shared parameter's mean, in US posterior"
                + " standard deviations."
                + sources());
  }

  @Override
  public String toString() {
    return fits().toString();
  }

  static double[] yearOnYear(Table table) {
    double[] rates = Tables.values(table, "inflation");
    double[] yearly = new double[rates.length];
    Arrays.setAll(yearly, t -> t < 3 ? Double.NaN : Arrays.stream(rates, t - 3, t + 1).sum() / 4);
    return yearly;
  }

  private String sources() {
    return results.stream().anyMatch(result -> result.country.hasImfForecasts())
        ? " The IMF's forecasts stand in for Consensus, and its fifth year for the long term."
        : "";
  }

  private static double start(Table table, int yearsBefore) {
    double first = Tables.years(Tables.trim(Tables.select(table, "this_year", "next_year")))[0];
    return Math.max(Tables.years(table)[0], Math.floor(first) - yearsBefore);
  }

  private static Figure laidOut(List<Panel> panels) {
    return panels.size() <= 2
        ? Figure.of(panels)
        : Figure.of(panels)
            .columns(2)
            .size(WIDTH, HEAD_HEIGHT + ROW_HEIGHT * ((panels.size() + 1) / 2));
  }
}
