package mooring.model.sluggish;

import mooring.bayes.Point;
import mooring.data.DataFolder;
import mooring.work.Seed;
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

  /** Prices and surveys both drawn from the model. */
  static Table simulated(Sluggish model, Point at, int months, Seed seed) {
    return model.simulate(at, BUNDLED.first(months), seed);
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
