package mooring.model.sluggish;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.Point;
import mooring.data.Tables;
import mooring.filter.SimulationSmoother;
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
