package mooring.papers.sticky.internal;

import java.util.Arrays;
import java.util.Map;
import mooring.bayes.Point;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.model.sticky.Sticky;
import mooring.model.sticky.StickyData;
import mooring.work.Seed;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * The bundled sample's stand-ins for the GDP deflator's two workbooks. The simulated deflator
 * follows real CPI inflation, and the survey's price levels are simulated from M2 as published.
 */
public final class StickySample {
  private StickySample() {}

  /** The two tables, by file name. */
  public static Map<String, Table> simulate(DataFolder prices, Seed seed) {
    Table index = Tables.quarterlyAverage(prices.fred("CPIAUCSL"));
    Table inflation =
        Tables.window(Tables.logChange(index, "CPIAUCSL", 400, "inflation"), StickyData.FROM, null);
    Point published = Published.of("sticky-m2").medians();
    double noise = Math.sqrt(published.get("var_inflation_noise"));
    double[] deflator = deflator(Tables.values(inflation, "inflation"), noise, seed.child("noise"));
    Table rates =
        Sticky.m2()
            .simulateSurveys(Tables.series(inflation, "inflation", deflator), published, seed);

    double[] growth =
        Arrays.stream(Tables.values(rates, "inflation"))
            .map(x -> 100 * StrictMath.expm1(x / 100))
            .toArray();
    Table releases = Tables.quarterly(Tables.quarters(rates).get(0), growth.length);
    for (String release : new String[] {"First", "Second", "Third", "Most_Recent"}) {
      releases.addColumns(rounded(release, growth));
    }

    double[] level = Tables.values(Tables.window(index, StickyData.FROM, null), "CPIAUCSL");
    Table survey = Tables.quarterly(Tables.quarters(rates).get(0).plus(1), growth.length);
    survey.addColumns(rounded("PGDP1", level));
    for (int h = 1; h <= 5; h++) {
      double[] forecast = Tables.values(rates, "spf_h" + h);
      Arrays.setAll(level, t -> level[t] * StrictMath.exp(forecast[t] / 400));
      survey.addColumns(rounded("PGDP" + (h + 1), level));
    }
    return Map.of("price-releases", releases, "spf-mean-PGDP", survey);
  }

  /**
   * A five-quarter running median of CPI inflation, plus the model's noise. The CPI's own spikes,
   * such as 2008Q4, are all but impossible under a model of the deflator, and swamp its filter.
   */
  private static double[] deflator(double[] cpi, double noise, Seed seed) {
    ContinuousSampler normals = seed.normals();
    double[] deflator = new double[cpi.length];
    for (int t = 0; t < cpi.length; t++) {
      double[] near = Arrays.copyOfRange(cpi, Math.max(0, t - 2), Math.min(cpi.length, t + 3));
      deflator[t] = StatUtils.percentile(near, 50) + noise * normals.sample();
    }
    return deflator;
  }

  private static DoubleColumn rounded(String name, double[] values) {
    return DoubleColumn.create(name, Arrays.stream(values).map(x -> Math.rint(x * 1e4) / 1e4));
  }
}
