package mooring.model.sticky;

import java.util.Arrays;
import java.util.List;
import mooring.data.DataFolder;
import mooring.data.EconomyData;
import mooring.data.Observables;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.model.sticky.internal.Row;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * The observables: {@code inflation} in a quarter, and {@code spf_h1} to {@code spf_h5}, the mean
 * forecasts of the survey taken in the middle of the next one. So horizon 1 is that survey's
 * nowcast. All are one-quarter rates in annualised log percent. On the bundled sample, real CPI
 * inflation stands in for the deflator's, and the forecasts are simulated.
 */
public final class StickyData {
  /** The first quarter of the paper's sample for the GDP deflator. */
  public static final String FROM = "1968Q3";

  /** The first quarter of the paper's sample for the CPI. */
  public static final String CPI_FROM = "1981Q2";

  /** The last quarter of the paper's samples. */
  public static final String TO = "2018Q3";

  /** What a user's own table must hold. */
  public static final Observables.Layout LAYOUT =
      Observables.Layout.quarterly()
          .rates("inflation")
          .optionalRates("spf_h1", "spf_h2", "spf_h3", "spf_h4", "spf_h5");

  private StickyData() {}

  /** The paper's sample for the GDP deflator, 1968Q3 to 2018Q3. */
  public static Table unitedStates(DataFolder data) {
    return unitedStates(data, FROM, TO);
  }

  /**
   * The GDP deflator from one quarter to another; a null end is the surveys' own. Inflation is the
   * second release, or else the third. After the table of releases ends it comes from the real-time
   * workbook, if that is at hand: the vintage of two quarters later, or else the first.
   */
  public static Table unitedStates(DataFolder data, @Nullable String from, @Nullable String to) {
    return Tables.sample(deflator(data, !TO.equals(to)), from, to);
  }

  /** The paper's sample for the CPI, 1981Q2 to 2018Q3. */
  public static Table cpi(DataFolder data) {
    return cpi(data, CPI_FROM, TO);
  }

  /**
   * The CPI from one quarter to another; a null end is the surveys' own. Inflation is that of the
   * quarterly average.
   */
  public static Table cpi(DataFolder data, @Nullable String from, @Nullable String to) {
    Table survey = data.spfMean("CPI");
    Table[] forecasts = new Table[Row.HORIZONS];
    for (int h = 1; h <= Row.HORIZONS; h++) {
      double[] percent = Tables.values(survey, "CPI" + (h + 1));
      forecasts[h - 1] =
          Tables.series(
              survey,
              Row.COLUMNS.get(h),
              Arrays.stream(percent).map(StickyData::logRate).toArray());
    }
    Table index = Tables.quarterlyAverage(data.fred("CPIAUCSL"));
    Table inflation = Tables.logChange(index, "CPIAUCSL", 400, "inflation");
    return Tables.sample(aligned(inflation, forecasts), from, to);
  }

  /** Another economy's inflation, and its survey about single quarters. */
  public static Table of(EconomyData economy) {
    Table survey = economy.singleQuarters("a sticky-information model");
    Table[] forecasts = new Table[Row.HORIZONS];
    Arrays.setAll(
        forecasts,
        h -> Tables.series(survey, Row.COLUMNS.get(h + 1), Tables.values(survey, "quarter_" + h)));
    return aligned(economy.quarterlyInflation(), forecasts).setName(economy.name());
  }

  /** The real-time workbook is large, so the paper's sample does without it. */
  private static Table deflator(DataFolder data, boolean extended) {
    Table survey = data.spfMean("PGDP");
    Table[] forecasts = new Table[Row.HORIZONS];
    for (int h = 1; h <= Row.HORIZONS; h++) {
      double[] from = Tables.values(survey, "PGDP" + h);
      double[] to = Tables.values(survey, "PGDP" + (h + 1));
      double[] rates = new double[from.length];
      Arrays.setAll(rates, t -> 400 * StrictMath.log(to[t] / from[t]));
      forecasts[h - 1] = Tables.series(survey, Row.COLUMNS.get(h), rates);
    }
    return aligned(
        releasedInflation(data, Tables.shift(Tables.trim(survey), -1), extended), forecasts);
  }

  /** Second releases on the calendar of {@code dates}. */
  private static Table releasedInflation(DataFolder data, Table dates, boolean extended) {
    List<Quarter> quarters = Tables.quarters(dates);
    Table all = Tables.trim(data.priceReleases());
    Quarter lastRelease = Tables.quarters(all).get(all.rowCount() - 1);
    Table releases = onCalendarOf(dates, all);
    double[] second = Tables.values(releases, "Second");
    double[] third = Tables.values(releases, "Third");
    double[] rates = new double[second.length];
    Arrays.setAll(rates, t -> logRate(Double.isNaN(second[t]) ? third[t] : second[t]));
    int firstLate = Math.max(1, quarters.get(0).until(lastRelease) + 1);
    if (extended && firstLate < rates.length && data.has(folder -> folder.vintages("PQvQd"))) {
      Table vintages = onCalendarOf(dates, data.vintages("PQvQd"));
      for (int t = firstLate; t < rates.length; t++) {
        for (int delay = 2; delay >= 1 && Double.isNaN(rates[t]); delay--) {
          String vintage = quarters.get(t).plus(delay).toString();
          if (vintages.containsColumn(vintage)) {
            double[] index = Tables.values(vintages, vintage);
            rates[t] = 400 * StrictMath.log(index[t] / index[t - 1]);
          }
        }
      }
    }
    return Tables.series(dates, "inflation", rates);
  }

  /** Dates each survey by the quarter before it, and keeps the quarters that the surveys span. */
  private static Table aligned(Table inflation, Table[] forecasts) {
    Table surveys =
        Tables.trim(
            Tables.shift(
                Tables.join(forecasts[0], Arrays.copyOfRange(forecasts, 1, forecasts.length)), -1));
    return Tables.join(onCalendarOf(surveys, inflation), surveys).setName("Observables");
  }

  private static Table onCalendarOf(Table dates, Table table) {
    List<Quarter> quarters = Tables.quarters(dates);
    return Tables.window(
        table, quarters.get(0).toString(), quarters.get(quarters.size() - 1).toString());
  }

  /** Annual percent growth as a log rate. */
  private static double logRate(double percent) {
    return 100 * StrictMath.log1p(percent / 100);
  }
}
