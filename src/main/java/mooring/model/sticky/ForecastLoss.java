package mooring.model.sticky;

import static mooring.model.sticky.StickyState.GAP;
import static mooring.model.sticky.StickyState.GAP_VOLATILITY;
import static mooring.model.sticky.StickyState.PERSISTENCE;
import static mooring.model.sticky.StickyState.STICKY_GAP;
import static mooring.model.sticky.StickyState.STICKY_TREND;
import static mooring.model.sticky.StickyState.TREND;
import static mooring.model.sticky.StickyState.TREND_VOLATILITY;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import mooring.model.sticky.internal.Coefficients;
import mooring.model.sticky.internal.Drift;
import mooring.work.InputException;

/**
 * What stickiness costs a forecaster, along smoothed paths. Results go by draw and quarter. With θ
 * frozen at θₜ, the variance that even a rational forecast leaves is
 *
 * <pre>Varₜ(πₜ₊ₕ) = r₀² + Σⱼ₌₁ʰ [exp(gₜ + jσ²η/2) + θ^(2(h−j)) exp(kₜ + jσ²υ/2)]</pre>
 */
public final class ForecastLoss {
  private static final int LONGEST_HORIZON = 400;

  private final StickyStates states;
  private final int horizon;

  private ForecastLoss(StickyStates states, int horizon) {
    this.states = states;
    this.horizon = horizon;
  }

  /** For forecasts this many quarters ahead. */
  public static ForecastLoss of(StickyStates smoothed, int horizon) {
    if (!smoothed.isSmoothed()) {
      throw new InputException("forecast losses need smoothed states, which are whole paths");
    } else if (horizon < 1 || horizon > LONGEST_HORIZON) {
      throw new InputException(
          "the horizon must be from 1 to " + LONGEST_HORIZON + ", not " + horizon);
    }
    return new ForecastLoss(smoothed, horizon);
  }

  /** The sticky forecast's mean squared error: (rational − sticky)² + Varₜ. */
  public double[][] meanSquaredError() {
    return errors(OptionalDouble.empty());
  }

  /** The same, had the stickiness always been this. At 0 it is the rational forecast's. */
  public double[][] meanSquaredError(double stickiness) {
    if (!(stickiness >= 0 && stickiness <= 1)) {
      throw new InputException("stickiness must be from 0 to 1, not " + stickiness);
    }
    return errors(OptionalDouble.of(stickiness));
  }

  /** r₀² / Varₜ: the share of the uncertainty that is noise, and so not worth following. */
  public double[][] noiseShare() {
    return IntStream.range(0, states.laws().size())
        .mapToObj(
            draw -> {
              Coefficients laws = states.laws().get(draw);
              return Arrays.stream(states.path(draw))
                  .mapToDouble(now -> laws.noiseVariance()[0] / variance(now, laws))
                  .toArray();
            })
        .toArray(double[][]::new);
  }

  private double[][] errors(OptionalDouble stickiness) {
    double[][] errors = new double[states.laws().size()][];
    for (int draw = 0; draw < errors.length; draw++) {
      double[][] path = states.path(draw);
      errors[draw] = new double[path.length];
      double trend = 0;
      double gap = 0;
      for (int t = 0; t < path.length; t++) {
        double[] now = path[t];
        double theta = now[PERSISTENCE.ordinal()];
        if (stickiness.isEmpty() || (t == 0 && stickiness.getAsDouble() > 0)) {
          trend = now[STICKY_TREND.ordinal()];
          gap = now[STICKY_GAP.ordinal()];
        } else {
          double lambda = stickiness.getAsDouble();
          trend = lambda * trend + (1 - lambda) * now[TREND.ordinal()];
          gap = lambda * theta * gap + (1 - lambda) * now[GAP.ordinal()];
        }
        double behind =
            now[TREND.ordinal()] - trend + Math.pow(theta, horizon) * (now[GAP.ordinal()] - gap);
        errors[draw][t] = behind * behind + variance(now, states.laws().get(draw));
      }
    }
    return errors;
  }

  private double variance(double[] now, Coefficients laws) {
    double theta = now[PERSISTENCE.ordinal()];
    double trendShock = now[TREND_VOLATILITY.ordinal()] * now[TREND_VOLATILITY.ordinal()];
    double gapShock = now[GAP_VOLATILITY.ordinal()] * now[GAP_VOLATILITY.ordinal()];
    double trend = 0;
    double gap = 0;
    for (int j = 1; j <= horizon; j++) {
      trend += trendShock * Math.exp(j * laws.stepVariance()[Drift.TREND_VOLATILITY] / 2);
      gap =
          theta * theta * gap
              + gapShock * Math.exp(j * laws.stepVariance()[Drift.GAP_VOLATILITY] / 2);
    }
    return laws.noiseVariance()[0] + trend + gap;
  }
}
