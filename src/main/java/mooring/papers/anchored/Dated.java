package mooring.papers.anchored;

import java.util.Arrays;
import java.util.function.DoubleFunction;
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
    return at(fan.median(), quarter);
  }

  private double at(double[] path, String quarter) {
    int t = first.until(Quarter.parse(quarter));
    return t < 0 || t >= path.length ? Double.NaN : path[t];
  }

  /** A score of this quarter's median, with its Monte Carlo error and the posterior s.d. */
  Score claim(String quarter, DoubleFunction<Score> claim) {
    return withSpread(claim.apply(median(quarter)), quarter, MEDIAN_ERROR);
  }

  /** The same for an edge of the 95% band, whose spread is taken from the end of the sample. */
  Score tail(Score score) {
    return withSpread(score, "2015Q4", TAIL_ERROR);
  }

  private Score withSpread(Score score, String quarter, double factor) {
    double[] values = Arrays.stream(draws).mapToDouble(path -> at(path, quarter)).toArray();
    double sd = Math.sqrt(StatUtils.variance(values));
    return score.withSd(sd).withError(factor * sd / Math.sqrt(draws.length));
  }
}
