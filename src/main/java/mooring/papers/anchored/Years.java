package mooring.papers.anchored;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import mooring.data.Tables;
import mooring.model.anchored.History;
import mooring.model.anchored.Paths;
import mooring.papers.Score;
import mooring.papers.Verdict;
import mooring.plot.Fan;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import tech.tablesaw.api.Table;

/** Measures series over a span of years, which is how the text makes its claims. */
final class Years {
  private final double[] years;

  Years(Table calendar) {
    years = Tables.years(calendar);
  }

  /** The values from the start of one year to the end of another; of none, each measure is NaN. */
  DescriptiveStatistics of(double[] values, int first, int last) {
    return new DescriptiveStatistics(
        IntStream.range(0, years.length)
            .filter(t -> years[t] >= first && years[t] < last + 1 && Double.isFinite(values[t]))
            .mapToDouble(t -> values[t])
            .toArray());
  }

  /** The mean of one series less another. */
  double gap(double[] one, double[] other, int first, int last) {
    return of(difference(one, other), first, last).getMean();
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

  /** A claim on stand-in data gets no grade, so its note says whether it holds there. */
  static Score onStandIn(Score claim, String cause) {
    return claim
        .substitute(cause)
        .withNote(
            claim.verdict() == Verdict.MATCH
                ? "The claim holds on them."
                : "The claim fails on them.");
  }
}
