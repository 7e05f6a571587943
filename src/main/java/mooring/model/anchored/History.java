package mooring.model.anchored;

import java.util.List;
import java.util.function.ToDoubleFunction;
import mooring.model.anchored.internal.ForecastLoadings;

/**
 * One history of the economy, simulated or drawn by the smoother.
 *
 * @param economy the laws that it follows
 * @param states one for each quarter
 */
public record History(Economy economy, List<State> states) {
  /** Copies the states. */
  public History {
    states = List.copyOf(states);
  }

  /** Firms' estimate of mean inflation, π* + 4π̄, in annual percent. */
  public double[] belief() {
    return each(state -> economy.annual(state.belief()));
  }

  /** Inflation without measurement error, in annual percent. */
  public double[] inflation() {
    return forecast(0, 0);
  }

  /**
   * Expected average inflation over quarters {@code first} to {@code last} ahead, annual percent.
   */
  public double[] forecast(int first, int last) {
    ForecastLoadings forecast = ForecastLoadings.of(economy, first, last);
    return each(state -> economy.annual(forecast.from(state)));
  }

  /** Expected average inflation in years 6 to 10, quarters 21 to 40 ahead, in annual percent. */
  public double[] longRun() {
    return forecast(21, 40);
  }

  /** The learning gain, 1/k. */
  public double[] gain() {
    return each(State::gain);
  }

  /**
   * One in quarters whose belief is outside the band, so that the next gain is constant; else 0.
   */
  public double[] unanchored() {
    return each(state -> economy.isAnchored(state.belief()) ? 0 : 1);
  }

  @Override
  public String toString() {
    return states.size() + " quarters of " + economy;
  }

  private double[] each(ToDoubleFunction<State> feature) {
    return states.stream().mapToDouble(feature).toArray();
  }
}
