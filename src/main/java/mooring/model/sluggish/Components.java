package mooring.model.sluggish;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.Point;
import mooring.data.Quarter;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.filter.SimulationSmoother;
import mooring.model.sluggish.internal.Coefficients;
import mooring.model.sluggish.internal.Observations;
import mooring.work.Settings;
import mooring.work.Tasks;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * Inflation split into its parts, given the whole sample. The tables are dated by the month that
 * the parts describe, two before the row that revealed them. Their columns are {@code trend},
 * {@code medium}, {@code short} and {@code seasonal}, in log percent a year.
 */
public final class Components {
  private static final List<String> PARTS = List.of("trend", "medium", "short", "seasonal");

  private Components() {}

  /** The smoothed means at one point. */
  public static Table smoothed(Sluggish model, Point at, Table data) {
    return table(smoother(model, at, data).mean(), data);
  }

  /** One drawn history for each point: with posterior draws, all the uncertainty in the model. */
  public static List<Table> drawn(
      Sluggish model, List<Point> points, Table data, Settings settings) {
    return Tasks.map(
        settings,
        "Smoothing",
        points.size(),
        i -> table(smoother(model, points.get(i), data).draw(settings.seed().child(i)), data));
  }

  /**
   * What the forecasts aim at, from the table's own prices, as {@link SluggishData#outcomes} lays
   * it out: the annualised growth of the quarterly average, less the model's seasons. Use it for
   * any observables but the US ones. A quarter is missing if one of its five months is.
   */
  public static Table outcomes(Sluggish model, Point at, Table data) {
    Table parts = smoothed(model, at, data);
    double[] seasons = Tables.values(parts, "seasonal");
    double[][] months = new Observations(data).months();
    List<YearMonth> dates = Tables.months(parts);
    Quarter first = Quarter.of(dates.get(0));
    double[] outcomes = new double[first.until(Quarter.of(dates.get(dates.size() - 1))) + 1];
    for (int q = 0; q < outcomes.length; q++) {
      int end = (int) dates.get(0).until(first.plus(q).month(3), ChronoUnit.MONTHS);
      double sum = 0;
      for (int t = end - 4; t <= end; t++) {
        double adjusted = t < 0 || t >= months.length ? Double.NaN : months[t][0] - seasons[t] / 12;
        sum += Coefficients.tent(0, t - end) * adjusted;
      }
      outcomes[q] = Observations.annualised(sum);
    }
    Table table = Tables.quarterly(first, outcomes.length);
    return Simulated.carry(table.addColumns(DoubleColumn.create("outcome", outcomes)), data);
  }

  private static SimulationSmoother smoother(Sluggish model, Point at, Table data) {
    return model.stateSpace(at, data).simulationSmoother(new Observations(data).months());
  }

  private static Table table(double[][] states, Table data) {
    Table parts = Tables.select(data).setName("Parts of inflation");
    IntStream.range(0, PARTS.size())
        .forEach(
            i ->
                parts.addColumns(
                    DoubleColumn.create(
                        PARTS.get(i), Arrays.stream(states).mapToDouble(state -> 12 * state[i]))));
    return Tables.shift(parts, -2);
  }
}
