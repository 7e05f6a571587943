package mooring.model.anchored.internal;

import java.util.List;

/**
 * One observed series: π* + 4 (forecast + error).
 *
 * @param variance of its own error, in quarterly units
 * @param borrowsFrom the index of a series whose error it carries as well, or {@link #NOBODY}
 */
public record Measurement(ForecastLoadings loadings, double variance, int borrowsFrom) {
  public static final int NOBODY = -1;

  public static Measurement of(ForecastLoadings loadings, double sd) {
    return new Measurement(loadings, sd * sd, NOBODY);
  }

  /** The lender must measure the same forecast. */
  Measurement borrowingFrom(int lender) {
    return new Measurement(loadings, variance, lender);
  }

  /** The covariance of the series' errors, in the data's annual units. */
  public static double[][] annualCovariance(List<Measurement> series) {
    double[][] covariance = new double[series.size()][series.size()];
    for (int j = 0; j < covariance.length; j++) {
      covariance[j][j] = 16 * series.get(j).variance;
      int lender = series.get(j).borrowsFrom;
      if (lender != NOBODY) {
        double shared = 16 * series.get(lender).variance;
        covariance[j][j] += shared;
        covariance[j][lender] = shared;
        covariance[lender][j] = shared;
      }
    }
    return covariance;
  }
}
