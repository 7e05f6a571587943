package mooring.model.anchored;

import mooring.work.InputException;

/**
 * A forecast as loadings on today's state. Firms iterate π_{t+1} = γ π_t + (1−γ) π̄_t + ρ φ_t with
 * π̄ held fixed.
 *
 * @param onBelief the loading on π̄
 * @param onCost the loading on φ
 * @param onInflation the loading on π
 */
record Forecast(double onBelief, double onCost, double onInflation) {
  /** The average of the forecasts {@code first} to {@code last} quarters ahead; 0 is today. */
  static Forecast average(double indexation, double persistence, int first, int last) {
    if (first < 0 || last < first) {
      throw new InputException("quarters " + first + " to " + last + " are no forecast window");
    }
    double[] sum = new double[3];
    double cost = 0;
    double inflation = 1;
    double decay = 1;
    for (int ahead = 0; ahead <= last; ahead++) {
      if (ahead >= first) {
        sum[0] += 1 - inflation;
        sum[1] += cost;
        sum[2] += inflation;
      }
      decay *= persistence;
      cost = indexation * cost + decay;
      inflation *= indexation;
    }
    int count = last - first + 1;
    return new Forecast(sum[0] / count, sum[1] / count, sum[2] / count);
  }

  /** The forecast from a state, as a quarterly deviation. */
  double from(State state) {
    return onBelief * state.belief() + onCost * state.cost() + onInflation * state.inflation();
  }
}
