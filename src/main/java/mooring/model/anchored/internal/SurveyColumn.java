package mooring.model.anchored.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mooring.data.internal.economy.QuarterlyItem;
import mooring.model.anchored.internal.data.CalendarForecast;

/**
 * A column of another economy's table: a weighted average of the inflation to come.
 *
 * @param error the parameter that is the s.d. of the answer's error, as it was published
 * @param weights on the quarters from the next one on; they add up to one
 * @param share of the published answer, which the rest of the column's value was divided by
 */
public record SurveyColumn(String name, String error, List<Double> weights, double share)
    implements Serializable {
  /** The column of that name, if the name states a question. */
  public static Optional<SurveyColumn> named(String name) {
    return CalendarForecast.ALL.stream()
        .filter(forecast -> forecast.name().equals(name))
        .findFirst()
        .map(forecast -> of(name, name, forecast.item()))
        .or(() -> QuarterlyItem.inColumn(name).map(item -> of(name, item.series(), item)));
  }

  private static SurveyColumn of(String name, String series, QuarterlyItem item) {
    double share = item.futureWeight();
    List<Double> weights =
        IntStream.rangeClosed(1, item.horizon())
            .mapToObj(ahead -> item.weight(ahead) / share)
            .toList();
    return new SurveyColumn(name, "sd_" + series, weights, share);
  }

  /** What it measures, given the s.d. of the published answer's error. */
  public Measurement measurement(double indexation, double persistence, double sd) {
    double[] sum = new double[3];
    for (int ahead = 1; ahead <= weights.size(); ahead++) {
      ForecastLoadings forecast = ForecastLoadings.average(indexation, persistence, ahead, ahead);
      double weight = weights.get(ahead - 1);
      sum[0] += weight * forecast.onBelief();
      sum[1] += weight * forecast.onCost();
      sum[2] += weight * forecast.onInflation();
    }
    return Measurement.of(new ForecastLoadings(sum[0], sum[1], sum[2]), sd / share);
  }
}
