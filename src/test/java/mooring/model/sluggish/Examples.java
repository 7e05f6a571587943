package mooring.model.sluggish;

import java.time.YearMonth;
import java.util.List;
import mooring.bayes.Point;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.work.Seed;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Parameters and data for the tests. */
final class Examples {
  static final Table BUNDLED = SluggishData.unitedStates(DataFolder.sample());

  /** For SF6; deliberately not the published values. */
  static final Point POINT =
      Point.of(
          Sluggish.baseline().priors().names(),
          0.15,
          0.3,
          0.6,
          0.75,
          0.06,
          0.85,
          -0.2,
          0.1,
          0.3,
          0.01,
          0.03);

  private Examples() {}

  /** Prices and surveys both drawn from the model, from January 1950. */
  static Table simulated(Sluggish model, Point at, int months, Seed seed) {
    Table table = Tables.monthly(YearMonth.of(1950, 1), months);
    List<String> columns = SluggishData.LAYOUT.columns();
    columns.forEach(name -> table.addColumns(DoubleColumn.create(name, months)));
    double[][] series = model.stateSpace(at, table).simulate(months, seed).series();
    for (int t = 0; t < months; t++) {
      for (int j = 0; j < (t % 3 == 1 ? columns.size() : 1); j++) {
        table.doubleColumn(1 + j).set(t, series[t][j]);
      }
    }
    return table;
  }

  /** A prior draw with its standard deviations at a plausible scale. */
  static Point drawn(Sluggish model, long seed) {
    Point point = model.priors().draw(Seed.of(seed));
    for (String name : point.names()) {
      point = name.startsWith("sd_") ? point.with(name, 0.02 + 0.3 * point.get(name)) : point;
    }
    return point;
  }
}
