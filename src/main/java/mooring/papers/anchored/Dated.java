package mooring.papers.anchored;

import java.util.Arrays;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.model.anchored.History;
import mooring.model.anchored.Paths;
import mooring.papers.Score;
import mooring.plot.Fan;
import org.apache.commons.math3.stat.StatUtils;
import tech.tablesaw.api.Table;

/** Draws of a quarterly series, read by date. A date outside the sample gives NaN. */
final class Dated {
  /** A normal sample's median has √(π/2) times the standard error of its mean. */
  private static final double MEDIAN_ERROR = Math.sqrt(Math.PI / 2);

  /** And its 2.5% point has this many times. */
  private static final double TAIL_ERROR = 2.67;

  final Fan fan;
  private final Quarter first;
  private final double[][] draws;

  Dated(Table dates, double[][] draws) {
    first = Tables.quarters(dates).get(0);
    this.draws = draws;
    fan = Fan.ofDraws(draws);
  }

  /** Expected inflation in years 6 to 10. */
  static Dated longRun(Paths paths) {
    return new Dated(paths.data(), paths.of(History::longRun));
  }

  double median(String quarter) {
    return between(fan.median(), quarter, quarter)[0];
  }

  /** The part of one of the fan's lines in these quarters; a single NaN if there is none. */
  double[] between(double[] line, String from, String to) {
    int start = Math.max(0, first.until(Quarter.parse(from)));
    int end = Math.min(line.length - 1, first.until(Quarter.parse(to)));
    return start > end ? new double[] {Double.NaN} : Arrays.copyOfRange(line, start, end + 1);
  }

  /** The score of a quarter's median, with its Monte Carlo error and the posterior s.d. */
  Score withSpread(Score score, String quarter) {
    double sd = sd(quarter);
    return score.withSd(sd).withError(MEDIAN_ERROR * sd / Math.sqrt(draws.length));
  }

  /** As {@link #withSpread}, for an edge of the 95% band late in the sample. */
  Score tail(Score score) {
    double sd = sd("2015Q4");
    return score.withSd(sd).withError(TAIL_ERROR * sd / Math.sqrt(draws.length));
  }

  private double sd(String quarter) {
    double[] values =
        Arrays.stream(draws).mapToDouble(path -> between(path, quarter, quarter)[0]).toArray();
    return Math.sqrt(StatUtils.variance(values));
  }
}
