package mooring.papers.anchored.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mooring.bayes.Point;
import mooring.data.DataFolder;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredData;
import mooring.model.anchored.History;
import mooring.work.Seed;
import mooring.work.Settings;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * Simulated surveys for the bundled sample. One history is drawn from the published model given
 * real CPI inflation alone; each survey is its forecast plus noise, from the real survey's start.
 */
public final class AnchoredSample {
  /** In annual percent, for the series that the model gives no error of its own. */
  private static final double OTHER_NOISE = 0.1;

  private static final double HOUSEHOLD_NOISE = 0.3;

  private final Point mode = Published.mode();
  private final Table cpi;
  private final History history;
  private final ContinuousSampler normals;

  private AnchoredSample(DataFolder prices, Seed seed) {
    Table levels = Tables.quarterlyAverage(prices.fred("CPIAUCSL"));
    cpi =
        Tables.window(
            Tables.join(levels, Tables.logChange(levels, "CPIAUCSL", 400, "inflation")),
            AnchoredData.FROM,
            null);
    Table seen = cpi.copy();
    AnchoredData.LAYOUT.columns().stream()
        .skip(1)
        .forEach(name -> seen.addColumns(DoubleColumn.create(name, seen.rowCount())));
    history =
        Anchored.baseline()
            .smooth(seen, List.of(mode), 1, Settings.standard().withSeed(seed))
            .histories()
            .get(0);
    normals = seed.normals();
  }

  /** The tables, by file name. */
  public static Map<String, Table> simulate(DataFolder prices, Seed seed) {
    AnchoredSample sample = new AnchoredSample(prices, seed);
    Map<String, Table> tables = new TreeMap<>();
    for (String kind : List.of("mean", "median")) {
      tables.put("spf-" + kind + "-CPI", sample.spf());
      tables.put("spf-" + kind + "-CPI10", sample.longTerm("CPI10", 1, 40, "1991Q4"));
      tables.put("spf-" + kind + "-CPI5YR", sample.longTerm("CPI5YR", 1, 20, "2005Q3"));
      tables.put("spf-" + kind + "-CPIF5", sample.longTerm("CPIF5", 21, 40, "2005Q3"));
      tables.put("livingston-" + kind + "-CPI", sample.livingston());
    }
    tables.put("michigan", sample.michigan());
    return tables;
  }

  private Table spf() {
    double[] inflation = Tables.values(cpi, "inflation");
    double[] lastQuarter = new double[inflation.length];
    Arrays.setAll(lastQuarter, t -> inflation[Math.max(0, t - 1)]);
    Table table = Tables.series(cpi, "CPI1", noisy(lastQuarter, OTHER_NOISE));
    double[] errors = {
      OTHER_NOISE, 4 * mode.get("sd_spf_1q"), 4 * mode.get("sd_spf_2q"), OTHER_NOISE, OTHER_NOISE
    };
    for (int ahead = 0; ahead < errors.length; ahead++) {
      table.addColumns(
          DoubleColumn.create(
              "CPI" + (ahead + 2), noisy(history.forecast(ahead, ahead), errors[ahead])));
    }
    for (int year = 0; year < 3; year++) {
      table.addColumns(
          DoubleColumn.create(
              "CPI" + "ABC".charAt(year), noisy(calendarYear(year, inflation), OTHER_NOISE)));
    }
    return Tables.window(table, "1981Q3", null);
  }

  /** The year's four quarters: those past as they were, the others as forecast. */
  private double[] calendarYear(int yearsAhead, double[] inflation) {
    List<Quarter> quarters = Tables.quarters(cpi);
    double[] average = new double[inflation.length];
    for (int ahead = -3; ahead < 12; ahead++) {
      double[] forecast = ahead < 0 ? inflation : history.forecast(ahead, ahead);
      for (int t = 3; t < average.length; t++) {
        if (quarters.get(t).plus(ahead).year() == quarters.get(t).year() + yearsAhead) {
          average[t] += forecast[t + Math.min(0, ahead)] / 4;
        }
      }
    }
    return average;
  }

  private Table longTerm(String name, int first, int last, String from) {
    return Tables.window(
        Tables.series(cpi, name, noisy(history.forecast(first, last), OTHER_NOISE)), from, null);
  }

  /** Index levels whose growth rates are the two observables; the zero-month error is in both. */
  private Table livingston() {
    double[] base = Tables.values(cpi, "CPIAUCSL");
    double[] fromZero = noisy(history.forecast(1, 2), 4 * mode.get("sd_livingston_zero_month"));
    double[] fromBase = noisy(fromZero, 4 * mode.get("sd_livingston_base"));
    double[] year = noisy(history.forecast(1, 4), OTHER_NOISE);
    double[] decade = noisy(history.forecast(1, 40), OTHER_NOISE);
    List<Quarter> quarters = Tables.quarters(cpi);
    double[][] columns = new double[5][base.length];
    for (int t = 0; t < base.length; t++) {
      double asked = quarters.get(t).number() % 2 == 0 ? 1 : Double.NaN;
      double sixMonths = base[t] * Math.pow(1 + fromBase[t] / 100, 8.0 / 12);
      columns[0][t] = asked * base[t];
      columns[1][t] =
          quarters.get(t).year() < 1992
              ? Double.NaN
              : asked * sixMonths / Math.sqrt(1 + fromZero[t] / 100);
      columns[2][t] = asked * sixMonths;
      columns[3][t] = asked * base[t] * Math.pow(1 + year[t] / 100, 14.0 / 12);
      columns[4][t] = quarters.get(t).year() < 1990 ? Double.NaN : asked * decade[t];
    }
    Table table = Tables.select(cpi);
    List<String> names = List.of("CPI_BP", "CPI_ZM", "CPI_6M", "CPI_12M", "CPI_10Y");
    for (int j = 0; j < names.size(); j++) {
      table.addColumns(DoubleColumn.create(names.get(j), rounded(columns[j])));
    }
    return Tables.trim(table);
  }

  private Table michigan() {
    Table months = Tables.monthly(Quarter.parse(AnchoredData.FROM).month(1), 3 * cpi.rowCount());
    months.addColumns(
        DoubleColumn.create("PX_MD", noisy(monthly(history.forecast(1, 4)), HOUSEHOLD_NOISE)),
        DoubleColumn.create("PX5_MD", noisy(monthly(history.forecast(1, 30)), HOUSEHOLD_NOISE)));
    return Tables.window(months, "1978-01", null);
  }

  private double[] noisy(double[] values, double sd) {
    return rounded(Arrays.stream(values).map(value -> value + sd * normals.sample()).toArray());
  }

  private static double[] monthly(double[] quarterly) {
    return Arrays.stream(quarterly)
        .flatMap(value -> Arrays.stream(new double[] {value, value, value}))
        .toArray();
  }

  private static double[] rounded(double[] values) {
    return Arrays.stream(values).map(value -> Math.rint(value * 1e4) / 1e4).toArray();
  }
}
