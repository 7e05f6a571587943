package mooring.model.sluggish;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mooring.data.DataFolder;
import mooring.data.EconomyData;
import mooring.data.Observables;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.data.internal.table.RowDates;
import mooring.model.sluggish.internal.Observations;
import mooring.model.sluggish.internal.SluggishSimulation;
import mooring.work.InputException;
import mooring.work.Seed;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * The model's observables, with a row per month that holds what a forecaster knew by mid-month.
 *
 * <p>{@code inflation_two_months_ago} is 100 times the log change of the CPI, not seasonally
 * adjusted. {@code spf_h-3} to {@code spf_h12} are the mean forecasts of the Survey of Professional
 * Forecasters as log percent a quarter, in the middle month of each quarter.
 */
public final class SluggishData {
  /** The surveyed horizons, in months from the middle of the survey's quarter. */
  public static final List<Integer> HORIZONS = List.of(-3, 0, 3, 6, 9, 12);

  static final String INFLATION = "inflation_two_months_ago";

  /** The columns of a user's own table. */
  public static final Observables.Layout LAYOUT =
      Observables.Layout.monthly()
          .rates(INFLATION)
          .rates(HORIZONS.stream().map(h -> "spf_h" + h).toArray(String[]::new));

  /** The paper's first month, when the Philadelphia Fed took over the survey. */
  public static final String FROM = "1990-07";

  /** The paper's last month. */
  public static final String TO = "2023-06";

  private SluggishData() {}

  /** The paper's sample, or as much of it as the bundled sample has. */
  public static Table unitedStates(DataFolder data) {
    return unitedStates(data, FROM, data.isSimulated() ? null : TO);
  }

  /** The months from one date to another; a null end is the data's own. */
  public static Table unitedStates(DataFolder data, @Nullable String from, @Nullable String to) {
    Table all = data.isSimulated() ? data.sampleTable("sluggish") : published(data);
    return Tables.sample(all, from, to).setName("observables");
  }

  /**
   * Another economy's monthly prices as published, and its survey about single quarters. The laws
   * place that survey in the middle month, with prices known to two months before.
   */
  public static Table of(EconomyData economy) {
    Table survey = economy.singleQuarters("a sluggish model");
    if (!economy.hasMonthlyPrices()) {
      throw new InputException(
          "a sluggish model needs monthly prices, and those of "
              + economy.name()
              + " are quarterly");
    }
    Table logs = Tables.select(survey);
    for (int months : HORIZONS) {
      double[] annual =
          months < 0
              ? RowDates.missing(survey.rowCount())
              : Tables.values(survey, "quarter_" + months / 3);
      logs.addColumns(
          DoubleColumn.create("spf_h" + months, Arrays.stream(annual).map(log -> log / 4)));
    }
    Table prices = Tables.shift(Tables.logChange(economy.prices(), "cpi", 100, INFLATION), 2);
    return Tables.trim(Tables.join(prices, Tables.inMonth(logs, 2))).setName(economy.name());
  }

  /** The column {@code inflation_two_months_ago} alone, for every month of the CPI. */
  public static Table inflation(DataFolder data) {
    return Tables.shift(Tables.logChange(data.fred("CPIAUCNS"), "CPIAUCNS", 100, INFLATION), 2);
  }

  /**
   * What the forecasts aim at, by quarter, in a column {@code outcome}: the annualised growth of
   * the quarterly average of the seasonally adjusted CPI, in percent.
   */
  public static Table outcomes(DataFolder data) {
    Table growth =
        Tables.logChange(Tables.quarterlyAverage(data.fred("CPIAUCSL")), "CPIAUCSL", 100, "log");
    double[] logs = Tables.values(growth, "log");
    return Tables.series(
        growth, "outcome", Arrays.stream(logs).map(Observations::annualised).toArray());
  }

  /**
   * The survey's individual responses: a row per quarter and forecaster, with ID and CPI1 to CPI6.
   * The bundled sample gives a simulated panel, marked as such.
   */
  public static Table responses(DataFolder data) {
    return data.isSimulated()
        ? SluggishSimulation.panel(unitedStates(data), Seed.of(1))
        : data.spfIndividual("CPI");
  }

  /**
   * The survey's ten-year forecast with its first years taken out, by quarter, in a column {@code
   * long_run}: the first five years where the survey asks for them, and otherwise the first two.
   */
  public static Table longRunForecast(DataFolder data) {
    Table surveys = Tables.join(data.spfMean("CPI10"), data.spfMean("CPI"));
    if (data.has(folder -> folder.spfMean("CPI5YR"))) {
      surveys = Tables.join(surveys, data.spfMean("CPI5YR"));
    }
    double[] ten = growth(surveys, "CPI10");
    double[] five = growth(surveys, "CPI5YR");
    double[] thisYear = growth(surveys, "CPIA");
    double[] nextYear = growth(surveys, "CPIB");
    double[] rates = new double[ten.length];
    for (int t = 0; t < rates.length; t++) {
      double later =
          Double.isNaN(five[t])
              ? (10 * ten[t] - thisYear[t] - nextYear[t]) / 8
              : 2 * ten[t] - five[t];
      rates[t] = 100 * StrictMath.expm1(later);
    }
    return Tables.series(surveys, "long_run", rates);
  }

  /** ln(1 + rate), or all missing if the table has no such column. */
  private static double[] growth(Table table, String column) {
    DoubleColumn rates =
        table.containsColumn(column)
            ? table.doubleColumn(column)
            : DoubleColumn.create(column, table.rowCount());
    return Arrays.stream(rates.asDoubleArray()).map(rate -> StrictMath.log1p(rate / 100)).toArray();
  }

  /** A table of {@link #outcomes}, for looking up. */
  static Map<Quarter, Double> byQuarter(Table outcomes) {
    List<Quarter> quarters = Tables.quarters(outcomes);
    double[] values = Tables.values(outcomes, "outcome");
    Map<Quarter, Double> byQuarter = new HashMap<>();
    for (int t = 0; t < values.length; t++) {
      byQuarter.put(quarters.get(t), values[t]);
    }
    return byQuarter;
  }

  private static Table published(DataFolder data) {
    Table survey = data.spfMean("CPI");
    Table logs = Tables.select(survey);
    for (int slot = 0; slot < HORIZONS.size(); slot++) {
      double[] annual = growth(Tables.select(survey, "CPI" + (slot + 1)), "CPI" + (slot + 1));
      logs.addColumns(
          DoubleColumn.create(
              "spf_h" + HORIZONS.get(slot), Arrays.stream(annual).map(log -> 25 * log)));
    }
    return Tables.join(inflation(data), Tables.inMonth(logs, 2));
  }
}
