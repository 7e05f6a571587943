package mooring.papers.anchored;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import mooring.data.Tables;
import mooring.model.anchored.History;
import mooring.model.anchored.Paths;
import mooring.plot.Fan;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import tech.tablesaw.api.Table;

/** Arithmetic on quarterly series, in which NaN is a missing value. */
final class Series {
  private Series() {}

  static String lastDate(Table table) {
    return table.getString(table.rowCount() - 1, 0);
  }

  /** The table cut or padded to the quarters of the sample. */
  static Table during(Table sample, Table table) {
    return Tables.window(table, sample.getString(0, 0), lastDate(sample));
  }

  static double[] difference(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(t -> one[t] - other[t]).toArray();
  }

  static double[] median(Paths paths, Function<History, double[]> series) {
    return Fan.ofDraws(paths.of(series)).median();
  }

  /** Over the quarters that have both. */
  static double correlation(double[] one, double[] other) {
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
  static double distance(double[] a, double[] b) {
    return Math.sqrt(
        IntStream.range(0, a.length)
            .mapToDouble(t -> (a[t] - b[t]) * (a[t] - b[t]))
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN));
  }

  /** The column {@code inflation}, averaged over four quarters. */
  static double[] yearOnYear(Table table) {
    double[] rates = Tables.values(table, "inflation");
    double[] yearly = new double[rates.length];
    Arrays.setAll(yearly, t -> t < 3 ? Double.NaN : Arrays.stream(rates, t - 3, t + 1).sum() / 4);
    return yearly;
  }

  /**
   * The share of a survey's values inside the central band that holds this percent of the draws.
   */
  static double shareInside(double[][] draws, double[] survey, double percent) {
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

  static int[] seen(double[] survey) {
    return IntStream.range(0, survey.length).filter(t -> !Double.isNaN(survey[t])).toArray();
  }
}
