package mooring.model.sticky;

import java.util.Locale;

/** The model's hidden states. Rates and volatilities are in annualised log percent. */
public enum StickyState {
  /** τ, the rational long-run forecast. */
  TREND,
  /** ε, the persistent part of inflation less trend. */
  GAP,
  /** Fτ, the forecasters' view of the trend. */
  STICKY_TREND,
  /** Fε, the forecasters' view of the gap. */
  STICKY_GAP,
  /** The standard deviation of the shock to the trend. */
  TREND_VOLATILITY,
  /** The standard deviation of the shock to the gap. */
  GAP_VOLATILITY,
  /** θ, the gap's autoregressive coefficient. */
  PERSISTENCE,
  /** λ, the weight on last quarter's forecast; 1/(1 − λ) quarters pass between updates. */
  STICKINESS;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
