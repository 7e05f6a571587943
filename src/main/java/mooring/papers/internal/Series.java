package mooring.papers.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import mooring.data.Tables;
import mooring.plot.Fan;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import tech.tablesaw.api.Table;

/** Arithmetic on series, in which NaN is a missing value. */
public final class Series {
  private Series() {}

  /** The date of a table's last row. */
  public static String lastDate(Table table) {
    return table.getString(table.rowCount() - 1, 0);
  }

  /** The table cut or padded to the dates of the sample. */
  public static Table during(Table sample, Table table) {
    return Tables.window(table, sample.getString(0, 0), lastDate(sample));
  }

  /** One less the other. */
  public static double[] difference(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(t -> one[t] - other[t]).toArray();
  }

  /** The median of some draws of a path, period by period. */
  public static double[] median(double[][] draws) {
    return Fan.ofDraws(draws).median();
  }

  /** A percentile of some draws of a path, period by period. */
  public static double[] percentile(double[][] draws, double percent) {
    return IntStream.range(0, draws[0].length)
        .mapToObj(t -> Arrays.stream(draws).mapToDouble(path -> path[t]).toArray())
        .mapToDouble(values -> StatUtils.percentile(values, percent))
        .toArray();
  }

  /** Over the periods that have both. */
  public static double correlation(double[] one, double[] other) {
    int[] both =
        IntStream.range(0, one.length).filter(t -> Double.isFinite(one[t] + other[t])).toArray();
    return both.length < 3
        ? Double.NaN
        : new PearsonsCorrelation()
            .correlation(
                Arrays.stream(both).mapToDouble(t -> one[t]).toArray(),
                Arrays.stream(both).mapToDouble(t -> other[t]).toArray());
  }

  /** The root mean square of a − b, where both are known. */
  public static double distance(double[] a, double[] b) {
    return Math.sqrt(
        IntStream.range(0, a.length)
            .mapToDouble(t -> (a[t] - b[t]) * (a[t] - b[t]))
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN));
  }

  /** The column {@code inflation}, averaged over four quarters. */
  public static double[] yearOnYear(Table table) {
    double[] rates = Tables.values(table, "inflation");
    double[] yearly = new double[rates.length];
    Arrays.setAll(yearly, t -> t < 3 ? Double.NaN : Arrays.stream(rates, t - 3, t + 1).sum() / 4);
    return yearly;
  }

  /**
   * The share of a survey's values inside the central band that holds this percent of the draws.
   */
  public static double shareInside(double[][] draws, double[] survey, double percent) {
    return Arrays.stream(seen(survey))
        .mapToDouble(
            t ->
                Arrays.stream(draws).filter(path -> path[t] < survey[t]).count()
                    * 100.0
                    / draws.length)
        .map(rank -> Math.abs(rank - 50) <= percent / 2 ? 1 : 0)
        .average()
        .orElse(Double.NaN);
  }

  /** The periods that have a value. */
  public static int[] seen(double[] survey) {
    return IntStream.range(0, survey.length).filter(t -> !Double.isNaN(survey[t])).toArray();
  }
}
