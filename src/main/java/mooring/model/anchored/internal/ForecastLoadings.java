package mooring.model.anchored.internal;

import mooring.bayes.Point;
import mooring.model.anchored.Economy;
import mooring.model.anchored.State;
import mooring.work.InputException;

/**
 * A forecast as loadings on today's state. Firms iterate π_{t+1} = γ π_t + (1−γ) π̄_t + ρ φ_t with
 * π̄ held fixed.
 *
 * @param onBelief the loading on π̄
 * @param onCost the loading on φ
 * @param onInflation the loading on π
 */
public record ForecastLoadings(double onBelief, double onCost, double onInflation) {
  /** The average of the forecasts {@code first} to {@code last} quarters ahead; 0 is today. */
  public static ForecastLoadings average(
      double indexation, double persistence, int first, int last) {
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
    return new ForecastLoadings(sum[0] / count, sum[1] / count, sum[2] / count);
  }

  /** The forecast from a state, as a quarterly deviation. */
  public double from(State state) {
    return onBelief * state.belief() + onCost * state.cost() + onInflation * state.inflation();
  }

  /** Firms' forecast of average inflation over quarters {@code first} to {@code last} ahead. */
  public static ForecastLoadings of(Economy economy, int first, int last) {
    return average(economy.indexation(), economy.persistence(), first, last);
  }

  /** The same at a point of any variant. */
  public static ForecastLoadings at(Point at, int first, int last) {
    return average(at.get("indexation"), at.get("persistence"), first, last);
  }
}
