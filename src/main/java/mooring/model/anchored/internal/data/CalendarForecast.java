package mooring.model.anchored.internal.data;

import java.util.Arrays;
import java.util.List;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.model.anchored.Economy;
import mooring.model.anchored.internal.ForecastLoadings;
import mooring.model.anchored.internal.Measurement;
import tech.tablesaw.api.Table;

/**
 * One of the six forecasts of a calendar year's average inflation (the paper's appendix E). That
 * average weighs the seven quarterly rates from the second quarter of the year before to the year's
 * fourth by the tent (1, 2, 3, 4, 3, 2, 1)/16. The rates up to today's are data; the rest is the
 * model's forecast.
 *
 * @param yearsAhead 0 for this year, 1 for the next
 * @param quarter the quarter, 1 to 4, in which it is made
 */
public record CalendarForecast(int yearsAhead, int quarter) {
  public static final List<CalendarForecast> ALL =
      List.of(
          new CalendarForecast(0, 1),
          new CalendarForecast(0, 2),
          new CalendarForecast(1, 1),
          new CalendarForecast(1, 2),
          new CalendarForecast(1, 3),
          new CalendarForecast(1, 4));

  /** Such as next_year_q3. */
  public String name() {
    return column() + "_q" + quarter;
  }

  /** The weight of the rate that many quarters ahead, or back if negative. */
  double weight(int ahead) {
    int peak = 4 * yearsAhead + 1 - quarter;
    return Math.max(0, 4 - Math.abs(ahead - peak)) / 16.0;
  }

  /**
   * For each row, the weighted average of future rates that the forecast implies: the forecast less
   * its known part, over the weight that is left. NaN in other quarters, or if a rate is missing.
   */
  public double[] futurePart(Table observables) {
    double[] inflation = Tables.values(observables, "inflation");
    double[] forecasts = Tables.values(observables, column());
    List<Quarter> quarters = Tables.quarters(observables);
    double[] part = new double[forecasts.length];
    Arrays.setAll(
        part,
        t ->
            quarters.get(t).number() == quarter
                ? (forecasts[t] - knownPart(inflation, t)) / futureWeight()
                : Double.NaN);
    return part;
  }

  /** The measurement of {@link #futurePart}; {@code sd} is that of the forecast as published. */
  public Measurement measurement(Economy economy, double sd) {
    double left = futureWeight();
    double[] sum = new double[3];
    for (int ahead = 1; ahead <= horizon(); ahead++) {
      ForecastLoadings forecast = ForecastLoadings.of(economy, ahead, ahead);
      sum[0] += weight(ahead) / left * forecast.onBelief();
      sum[1] += weight(ahead) / left * forecast.onCost();
      sum[2] += weight(ahead) / left * forecast.onInflation();
    }
    return Measurement.of(new ForecastLoadings(sum[0], sum[1], sum[2]), sd / left);
  }

  private String column() {
    return yearsAhead == 0 ? "this_year" : "next_year";
  }

  private int horizon() {
    return 4 * yearsAhead + 4 - quarter;
  }

  private double knownPart(double[] inflation, int t) {
    double sum = 0;
    for (int ahead = horizon() - 6; ahead <= 0; ahead++) {
      sum += weight(ahead) * (t + ahead < 0 ? Double.NaN : inflation[t + ahead]);
    }
    return sum;
  }

  private double futureWeight() {
    double sum = 0;
    for (int ahead = 1; ahead <= horizon(); ahead++) {
      sum += weight(ahead);
    }
    return sum;
  }
}
