package mooring.model.anchored;

import java.util.ArrayList;
import java.util.List;
import mooring.bayes.Point;
import mooring.work.InputException;
import mooring.work.Seed;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * The model at one set of parameter values, in quarterly percent as deviations from π*&#47;4.
 *
 * <pre>
 * k_t = k_{t−1} + 1 if |(1−γ)(Γ−1) π̄_{t−1}| ≤ θ̄ σ_η, else 1/ḡ
 * π̄_t = [1 − (1−γ)(1−Γ)/k_t] π̄_{t−1} + η_{t−1}/k_t        η_t = ε_t + μ_t
 * φ_t = ρ φ_{t−1} + ε_t
 * π_t = (1−γ) Γ π̄_t + γ π_{t−1} + φ_t + μ_t
 * </pre>
 *
 * @param target π*, mean inflation in annual percent
 * @param threshold θ̄
 * @param gain ḡ, the constant gain
 * @param indexation γ
 * @param feedback Γ
 * @param persistence ρ
 * @param sdPersistent σ_ε
 * @param sdTransitory σ_μ
 * @param conventions how σ_η is formed
 */
public record Economy(
    double target,
    double threshold,
    double gain,
    double indexation,
    double feedback,
    double persistence,
    double sdPersistent,
    double sdTransitory,
    Conventions conventions) {

  /** The parameters, in the order of the components. */
  static final List<String> NAMES =
      List.of(
          "target",
          "threshold",
          "gain",
          "indexation",
          "feedback",
          "persistence",
          "sd_persistent",
          "sd_transitory");

  static Economy at(Point point, Conventions conventions) {
    return new Economy(
        point.get("target"),
        point.get("threshold"),
        point.get("gain"),
        point.get("indexation"),
        point.get("feedback"),
        point.get("persistence"),
        point.get("sd_persistent"),
        point.get("sd_transitory"),
        conventions);
  }

  /**
   * With another value for one of the eight parameters, named as in {@link Anchored}. A threshold
   * of 0 gives a constant gain throughout, and an infinite one least squares.
   */
  public Economy with(String parameter, double value) {
    check(parameter, value);
    Point point =
        Point.of(
            NAMES,
            target,
            threshold,
            gain,
            indexation,
            feedback,
            persistence,
            sdPersistent,
            sdTransitory);
    return at(point.with(parameter, value), conventions);
  }

  /** (1−γ)(1−Γ): the share of a wrong belief that shows up as a forecast error. */
  public double correction() {
    return (1 - indexation) * (1 - feedback);
  }

  /** The largest |π̄|, in quarterly percent, at which firms keep a decreasing gain. */
  public double anchorBand() {
    return threshold * shockScale() / correction();
  }

  /** Firms keep a decreasing gain while their mean forecast error is small. */
  public boolean isAnchored(double belief) {
    return Math.abs(belief) <= anchorBand();
  }

  /** k_{t+1}, the inverse of the next gain. */
  public double nextMemory(double belief, double memory) {
    return isAnchored(belief) ? memory + 1 : 1 / gain;
  }

  /** The state one quarter on, given that quarter's shocks ε and μ. */
  public State next(State now, double persistentShock, double transitoryShock) {
    double memory = nextMemory(now.belief(), now.memory());
    double belief = now.belief() + (now.surprise() - correction() * now.belief()) / memory;
    double cost = persistence * now.cost() + persistentShock;
    double inflation = pull() * belief + indexation * now.inflation() + cost + transitoryShock;
    return new State(memory, belief, persistentShock + transitoryShock, cost, inflation);
  }

  /** A simulated history of this many quarters, the first being {@code start}. */
  public History simulate(State start, int quarters, Seed seed) {
    if (quarters < 1) {
      throw new InputException("a history needs at least one quarter, not " + quarters);
    }
    ContinuousSampler normals = seed.normals();
    List<State> states = new ArrayList<>(List.of(start));
    while (states.size() < quarters) {
      State now = states.get(states.size() - 1);
      states.add(next(now, sdPersistent * normals.sample(), sdTransitory * normals.sample()));
    }
    return new History(this, states);
  }

  /** A quarterly deviation as annual percent: π* + 4x. */
  public double annual(double deviation) {
    return target + 4 * deviation;
  }

  /** (1−γ)Γ: the weight of the belief in inflation. */
  public double pull() {
    return (1 - indexation) * feedback;
  }

  /** σ_η as the threshold uses it, which under the published conventions is not the s.d. of η. */
  public double shockScale() {
    return conventions.summedShockScale() ? sdPersistent + sdTransitory : surpriseSd();
  }

  /** The s.d. of η = ε + μ. */
  public double surpriseSd() {
    return StrictMath.hypot(sdPersistent, sdTransitory);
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
          case "threshold" -> value >= 0;
          case "gain" -> value > 0 && value <= 1;
          default -> value >= 0 && (share ? value <= 1 : Double.isFinite(value));
        };
    if (!allowed) {
      throw new InputException(name + " cannot be " + value);
    }
  }
}
