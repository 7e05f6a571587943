package mooring.papers.internal;

import java.util.stream.IntStream;
import mooring.data.Tables;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import tech.tablesaw.api.Table;

/** Measures series over a span of years, which is how the text makes its claims. */
public final class Years {
  private final double[] years;

  /** For series on the dates of this table. */
  public Years(Table calendar) {
    years = Tables.years(calendar);
  }

  /** The values from the start of one year to the end of another; of none, each measure is NaN. */
  public DescriptiveStatistics of(double[] values, int first, int last) {
    return new DescriptiveStatistics(
        IntStream.range(0, years.length)
            .filter(t -> years[t] >= first && years[t] < last + 1 && Double.isFinite(values[t]))
            .mapToDouble(t -> values[t])
            .toArray());
  }

  /** The mean of one series less another. */
  public double gap(double[] one, double[] other, int first, int last) {
    return of(Series.difference(one, other), first, last).getMean();
  }
}
