package mooring.papers.anchored;

import static mooring.papers.anchored.Shared.RATE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import mooring.bayes.Fit;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.model.anchored.Country;
import mooring.model.anchored.CountryFit;
import mooring.model.anchored.History;
import mooring.papers.Exhibit;
import mooring.papers.Replication;
import mooring.papers.anchored.Countries.Result;
import mooring.papers.internal.Series;
import mooring.papers.internal.Sheet;
import mooring.plot.Fan;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import mooring.work.InputException;
import tech.tablesaw.api.Table;

/** The paper's Figures 10 and 11, and a table for its appendix E. */
final class CountryExhibits {
  private static final String INFLATION = "CPI inflation over four quarters";
  private static final int WIDTH = 1000;
  private static final int ROW_HEIGHT = 200;
  private static final int HEAD_HEIGHT = 110;

  /** A figure starts this many years before its first forecast. */
  private static final int YEARS_BEFORE = 10;

  private CountryExhibits() {}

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
    String to = Series.lastDate(us);
    Countries abroad;
    try {
      abroad =
          Countries.estimate(
              unitedStates, countries, from, to, CountryFit.PAPER_WEIGHT, run.settings());
    } catch (InputException unfit) {
      run.warn("Figures 10 and 11 are left out: " + unfit.getMessage());
      return List.of();
    }
    abroad.fits().forEach(fit -> fit.warnings().forEach(run::warn));
    return List.of(figureTen(abroad), figureEleven(abroad), tableE(abroad));
  }

  static Exhibit figureTen(Countries abroad) {
    List<Result> results = abroad.results();
    List<Panel> panels = new ArrayList<>();
    for (Result result : results) {
      Table table = result.paths().data();
      panels.add(
          Panel.titled(result.country().name())
              .over(table)
              .yLabel(RATE)
              .thin(INFLATION, Series.yearOnYear(table))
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
        .captioned(
            "Forecasts of year-average inflation, dated when they were made." + sources(results));
  }

  static Exhibit figureEleven(Countries abroad) {
    List<Result> results = abroad.results();
    List<Panel> panels = new ArrayList<>();
    for (Result result : results) {
      Table table = result.paths().data();
      double start = start(table, YEARS_BEFORE);
      panels.add(
          Panel.titled(result.country().name())
              .over(table)
              .yLabel(RATE)
              .fan("Model", fan(result, History::longRun))
              .thin(INFLATION, Series.yearOnYear(table))
              .dots("Long-term forecast", "long_term")
              .in(Hue.RED)
              .xRange(start, Double.NaN));
      panels.add(
          Shared.forGains(result.country().name() + ": gain", table)
              .fan("Model", fan(result, History::gain))
              .xRange(start, Double.NaN));
    }
    return Exhibit.of(
            "figure-11",
            laidOut(panels).titled("Long-term expectations abroad"),
            CountryClaims.longTerm(results))
        .captioned(
            "Expected inflation in years 6 to 10 beside long-term forecasts that the model never"
                + " saw, and the gain. Bands hold 70% and 95%."
                + sources(results));
  }

  /** With too few effective draws for a band, the median alone. */
  private static Fan fan(Result result, Function<History, double[]> series) {
    Fan fan = Fan.ofDraws(result.paths().of(series));
    return result.fit().hasBand() ? fan : Fan.ofDraws(new double[][] {fan.median(), fan.median()});
  }

  static Exhibit tableE(Countries abroad) {
    List<Result> results = abroad.results();
    List<Table> summaries = abroad.fits().stream().map(CountryFit::summary).toList();
    double[] shifts =
        summaries.stream()
            .mapToDouble(summary -> summary.doubleColumn("shift").removeMissing().abs().max())
            .toArray();
    List<String> names = results.stream().map(result -> result.country().name()).toList();
    Sheet<Integer> sheet = Sheet.labelled("Posterior means abroad", "country", names);
    for (String name : List.of("target", "threshold", "gain", "feedback", "sd_cpi")) {
      sheet.numbers(name, i -> results.get(i).fit().mean().get(name));
    }
    Table table =
        sheet
            .numbers("largest_shift", i -> shifts[i])
            .numbers("ess", i -> Math.rint(results.get(i).fit().ess()))
            .table(summaries.stream().anyMatch(Simulated::in));
    return Exhibit.of("table-e", table, CountryClaims.posterior(results, shifts))
        .captioned(
            "largest_shift is the greatest move of a shared parameter's mean, in US posterior"
                + " standard deviations."
                + sources(results));
  }

  private static String sources(List<Result> results) {
    return results.stream().anyMatch(result -> result.country().hasImfForecasts())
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
