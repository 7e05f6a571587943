package mooring.model.sticky;

import static mooring.model.sticky.internal.Coefficients.TREND_START_MEAN;
import static mooring.model.sticky.internal.Coefficients.TREND_START_VARIANCE;

import java.util.function.ToDoubleFunction;
import mooring.filter.Equations;
import mooring.filter.Expression;
import mooring.filter.Particle;
import mooring.filter.Variable;
import mooring.model.sticky.internal.Coefficients;
import mooring.model.sticky.internal.Drift;
import mooring.model.sticky.internal.Row;
import mooring.model.sticky.internal.kernel.KalmanKernel;

/** The laws of {@link Sticky}. It reports the states of {@link StickyState}, in that order. */
final class StickyEquations {
  private static final String RATE = "annual log %";

  private StickyEquations() {}

  static Equations of(Coefficients laws, int series) {
    Equations e = new Equations().startBeforeData();
    Variable g = walk(e, "trend_log_variance", Drift.TREND_VOLATILITY, laws);
    Variable k = walk(e, "gap_log_variance", Drift.GAP_VOLATILITY, laws);
    Variable theta = walk(e, "persistence", Drift.PERSISTENCE, laws);
    Variable lambda = walk(e, "stickiness", Drift.STICKINESS, laws);
    ToDoubleFunction<Particle> trendSd = p -> Math.sqrt(KalmanKernel.variance(p.get(g)));
    ToDoubleFunction<Particle> gapSd = p -> Math.sqrt(KalmanKernel.variance(p.get(k)));
    ToDoubleFunction<Particle> persistence = p -> p.get(theta);
    ToDoubleFunction<Particle> stale = p -> p.get(lambda);
    ToDoubleFunction<Particle> fresh = p -> 1 - p.get(lambda);

    Variable trend = e.linear("trend", TREND_START_MEAN, TREND_START_VARIANCE);
    Variable gap = e.linear("gap", 0, 0);
    Variable stickyTrend = e.linear("sticky_trend", TREND_START_MEAN, TREND_START_VARIANCE);
    Variable stickyGap = e.linear("sticky_gap", 0, 0);
    trend.is(trend.lag().plus(e.shock("trend", 1).times(trendSd)));
    gap.is(gap.lag().times(persistence).plus(e.shock("gap", 1).times(gapSd)));
    stickyTrend.is(stickyTrend.lag().times(stale).plus(trend.times(fresh)));
    stickyGap.is(stickyGap.lag().times(stale).times(persistence).plus(gap.times(fresh)));

    // The gaps start stationary: Fε = (1−λ)/(1−λθ²) × (ε + a normal of s.d. λθ σ/√(1−λ²θ²)).
    gap.startsAt(e.shock("", 1).times(gapSd).times(p -> stationary(p.get(theta))));
    Expression apart =
        e.shock("", 1)
            .times(gapSd)
            .times(stale)
            .times(persistence)
            .times(p -> stationary(p.get(lambda) * p.get(theta)));
    stickyGap.startsAt(
        gap.plus(apart)
            .times(fresh)
            .times(p -> 1 / (1 - p.get(lambda) * p.get(theta) * p.get(theta))));

    Expression fading = stickyGap;
    for (int h = 0; h < series; h++) {
      String column = Row.COLUMNS.get(h);
      e.observe(
          column,
          h == 0 ? trend.plus(gap) : stickyTrend.plus(fading),
          Math.sqrt(1 / laws.precision(h)));
      e.describe(column, h == 0 ? "Inflation" : "SPF, horizon " + h, RATE);
      fading = fading.times(persistence);
    }
    return e.report("long_term", "Trend inflation", RATE, trend)
        .report("gap", "Inflation gap", RATE, gap)
        .report("sticky_trend", "The forecasters' trend", RATE, stickyTrend)
        .report("sticky_gap", "The forecasters' gap", RATE, stickyGap)
        .report("trend_volatility", "S.d. of the trend's shock", RATE, Expression.of(trendSd))
        .report("gap_volatility", "S.d. of the gap's shock", RATE, Expression.of(gapSd))
        .report("persistence", "Persistence of the gap", "", theta)
        .report("stickiness", "Weight on last quarter's forecast", "", lambda);
  }

  private static Variable walk(Equations e, String name, int drift, Coefficients laws) {
    double step = Math.sqrt(laws.stepVariance()[drift]);
    Variable walk =
        e.nonlinear(name, p -> within(p, drift, laws.startMean()[drift], laws.startSd()[drift]));
    return walk.is(p -> within(p, drift, p.get(walk), step));
  }

  /** A normal draw, repeated until it lies within the state's bounds. */
  private static double within(Particle p, int drift, double mean, double sd) {
    while (sd > 0) {
      double drawn = mean + sd * p.normal();
      if (drawn > Drift.low(drift) && drawn < Drift.high(drift)) {
        return drawn;
      }
    }
    return mean;
  }

  /** The s.d. of an autoregression with shocks of s.d. 1. */
  private static double stationary(double coefficient) {
    return 1 / Math.sqrt(1 - coefficient * coefficient);
  }
}
