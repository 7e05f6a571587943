package mooring.model.sluggish.internal;

import mooring.bayes.Point;
import mooring.model.sluggish.Sluggish;

/**
 * The parameters of any variant, and what follows from them directly. A slot counts horizons: slot
 * k is h = 3k − 3 months, so 0 is the backcast, 5 the last horizon surveyed, and 7 is h = 18.
 *
 * @param rigidities α by surveyed slot
 * @param news σ_s
 * @param persistences ρ by part of adjusted inflation: trend (always 1), medium run, short run
 * @param shocks σ by part
 * @param seasonal σ_sea
 */
public record Coefficients(
    double[] rigidities, double news, double[] persistences, double[] shocks, double seasonal) {
  public static final int SURVEYED = 6;
  public static final int PARTS = 3;

  /** The slot of h = 18, where Proposition 1 closes the recursion. */
  public static final int CLOSING = 7;

  /** The variance of the trend and of each season at the start: a s.d. of 38 percent a year. */
  public static final double VAGUE = 10;

  /** Quarterly average inflation as weights on five months, from one after the pivot backwards. */
  private static final double[] TENT = {1 / 3.0, 2 / 3.0, 1, 2 / 3.0, 1 / 3.0};

  /** α, which stays at its last value beyond the survey. */
  public double rigidity(int slot) {
    return rigidities[Math.min(slot, SURVEYED - 1)];
  }

  /** The weight of a part's value in month t − 2 on E[quarterly inflation | month t − 2]. */
  public double reach(int part, int slot) {
    double sum = 0;
    double power = 1;
    for (int ahead = 0; ahead <= 3 * slot; ahead++) {
      sum += tent(slot, ahead) * power;
      power *= persistences[part];
    }
    return sum;
  }

  /** The weight of month t − 2 + ahead in a slot's quarter. */
  public static double tent(int slot, int ahead) {
    int place = 3 * slot - ahead;
    return place >= 0 && place < TENT.length ? TENT[place] : 0;
  }

  /** A resetting forecast carries 2 s(h) + s(h − 3): the tent's weights within each quarter. */
  public static double newsWeight(int slot, int newsSlot) {
    return slot == newsSlot ? 2 : slot == newsSlot + 1 ? 1 : 0;
  }

  /** Whether forecasts and transitory parts have a stationary law around the trend. */
  boolean isStable() {
    // A root within rounding of 1 is no better than 1.
    return Math.max(
            rigidity(CLOSING), Math.max(Math.abs(persistences[1]), Math.abs(persistences[2])))
        < 1 - 1e-9;
  }

  /** α ρ³: how much of a part of the h = 18 forecast is left at the next survey. */
  public double carryOver(int part) {
    double persistence = persistences[part];
    return rigidity(CLOSING) * persistence * persistence * persistence;
  }

  public static Coefficients of(Sluggish model, Point at) {
    int rigidities = freeRigidities(model);
    double[] alphas = new double[SURVEYED];
    for (int slot = 0; slot < SURVEYED && rigidities > 0; slot++) {
      alphas[slot] = at.get(model.parameters().get(Math.min(slot, rigidities - 1)).name());
    }
    return new Coefficients(
        alphas,
        at.get("sd_news"),
        new double[] {1, at.get("persistence_medium"), at.get("persistence_short")},
        new double[] {at.get("sd_trend"), at.get("sd_medium"), at.get("sd_short")},
        at.get("sd_seasonal"));
  }

  /** With under three rigidities, a second mode puts inflation's noise in the seasons. */
  public static boolean hasSeasonalMode(Sluggish model) {
    return freeRigidities(model) < 3;
  }

  /** |ρ_sr| &lt; |ρ_mr|, without which the two parts could swap names. */
  public static boolean isOrdered(Point at) {
    return Math.abs(at.get("persistence_short")) < Math.abs(at.get("persistence_medium"));
  }

  /** The rigidities come first, then the seven parameters that every variant has. */
  private static int freeRigidities(Sluggish model) {
    return model.parameters().size() - 7;
  }
}
