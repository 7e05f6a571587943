package mooring.model.sluggish;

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
record Calibration(
    double[] rigidities, double news, double[] persistences, double[] shocks, double seasonal) {
  static final int SURVEYED = 6;
  static final int PARTS = 3;

  /** The slot of h = 18, where Proposition 1 closes the recursion. */
  static final int CLOSING = 7;

  /** The variance of the trend and of each season at the start: a s.d. of 38 percent a year. */
  static final double VAGUE = 10;

  /** Quarterly average inflation as weights on five months, from one after the pivot backwards. */
  private static final double[] TENT = {1 / 3.0, 2 / 3.0, 1, 2 / 3.0, 1 / 3.0};

  /** α, which stays at its last value beyond the survey. */
  double rigidity(int slot) {
    return rigidities[Math.min(slot, SURVEYED - 1)];
  }

  /** The weight of a part's value in month t − 2 on E[quarterly inflation | month t − 2]. */
  double reach(int part, int slot) {
    double sum = 0;
    double power = 1;
    for (int ahead = 0; ahead <= 3 * slot; ahead++) {
      sum += tent(slot, ahead) * power;
      power *= persistences[part];
    }
    return sum;
  }

  /** The weight of month t − 2 + ahead in a slot's quarter. */
  static double tent(int slot, int ahead) {
    int place = 3 * slot - ahead;
    return place >= 0 && place < TENT.length ? TENT[place] : 0;
  }

  /** A resetting forecast carries 2 s(h) + s(h − 3): the tent's weights within each quarter. */
  static double newsWeight(int slot, int newsSlot) {
    return slot == newsSlot ? 2 : slot == newsSlot + 1 ? 1 : 0;
  }

  /** Whether forecasts and transitory parts have a stationary law around the trend. */
  boolean isStable() {
    return rigidity(CLOSING) < 1 && Math.abs(persistences[1]) < 1 && Math.abs(persistences[2]) < 1;
  }

  /** α ρ³: how much of a part of the h = 18 forecast is left at the next survey. */
  double carryOver(int part) {
    double persistence = persistences[part];
    return rigidity(CLOSING) * persistence * persistence * persistence;
  }
}
