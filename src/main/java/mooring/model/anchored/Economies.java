package mooring.model.anchored;

import java.util.List;
import mooring.bayes.Fit;
import mooring.bayes.Point;
import mooring.work.InputException;

/** What the experiments need of an {@link Economy} beyond its laws. */
final class Economies {
  private static final List<String> NAMES =
      List.of(
          "target",
          "threshold",
          "gain",
          "indexation",
          "feedback",
          "persistence",
          "sd_persistent",
          "sd_transitory");

  private Economies() {}

  static Anchored model(Fit fit) {
    if (fit.model() instanceof Anchored model) {
      return model;
    }
    throw new InputException(
        "this needs a fit of the anchored model, not of " + fit.model().name());
  }

  /** σ_η as the threshold uses it, which under the published conventions is not the s.d. of η. */
  static double shockScale(Economy economy) {
    return economy.conventions().summedShockScale()
        ? economy.sdPersistent() + economy.sdTransitory()
        : surpriseSd(economy);
  }

  /** The s.d. of η = ε + μ. */
  static double surpriseSd(Economy economy) {
    return StrictMath.hypot(economy.sdPersistent(), economy.sdTransitory());
  }

  /** Refuses a name that is not one of the economy's parameters, or a value outside its range. */
  static void check(String name, double value) {
    if (!NAMES.contains(name)) {
      throw new InputException(
          "the economy has no parameter " + name + "; it has " + String.join(", ", NAMES));
    }
    boolean share = List.of("indexation", "feedback", "persistence").contains(name);
    boolean allowed =
        switch (name) {
          case "target" -> Double.isFinite(value);
          case "gain" -> value > 0 && value <= 1;
          default -> value >= 0 && (share ? value <= 1 : Double.isFinite(value));
        };
    if (!allowed) {
      throw new InputException(name + " cannot be " + value);
    }
  }

  static Economy with(Economy economy, String name, double value) {
    Point point =
        Point.of(
            NAMES,
            economy.target(),
            economy.threshold(),
            economy.gain(),
            economy.indexation(),
            economy.feedback(),
            economy.persistence(),
            economy.sdPersistent(),
            economy.sdTransitory());
    return Economy.at(point.with(name, value), economy.conventions());
  }
}
