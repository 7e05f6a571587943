package mooring.model.anchored;

import static mooring.model.anchored.internal.Specification.START_VARIANCE;
import static mooring.model.anchored.internal.SurveyMeasurements.LONG_TERM_SD;

import java.util.List;
import java.util.function.IntFunction;
import mooring.bayes.Point;
import mooring.filter.Equations;
import mooring.filter.Expression;
import mooring.filter.Variable;
import mooring.model.anchored.internal.ForecastLoadings;
import mooring.model.anchored.internal.Specification;
import mooring.model.anchored.internal.SurveyColumn;
import mooring.model.anchored.internal.SurveyMeasurements;

/**
 * The anchored model as {@link Equations}, to be changed a line at a time. Its states are {@code
 * memory} (k), {@code belief} (π̄), {@code last_surprise} (η_{t−1}), {@code surprise} (η), {@code
 * cost} (φ) and {@code inflation} (π), in quarterly percent as deviations from π*&#47;4. Its shocks
 * are {@code persistent} (ε) and {@code transitory} (μ).
 */
public final class AnchoredEquations {
  private static final String ANNUAL = "annual %";

  private AnchoredEquations() {}

  /** The paper's baseline: the economy, CPI inflation and the four short-term surveys. */
  public static Equations baseline(Point at) {
    return of(at, Conventions.PUBLISHED, Anchored.baseline().surveys());
  }

  /** The laws of beliefs and inflation, with nothing observed yet. */
  public static Equations economy(Economy economy) {
    Equations e = new Equations().training(Anchored.TRAINING);
    double gain = economy.gain();
    double band = economy.anchorBand();
    double correction = economy.correction();
    Variable memory = e.nonlinear("memory", p -> Specification.startMemory(gain, p.uniform()));
    Variable belief = e.nonlinear("belief", p -> Math.sqrt(START_VARIANCE) * p.normal());
    Variable surprise = e.linear("surprise", 0, START_VARIANCE);
    Variable cost = e.linear("cost", 0, START_VARIANCE);
    Variable inflation = e.linear("inflation", 0, START_VARIANCE);
    Variable seen = e.revealed("last_surprise", surprise);
    Expression persistent = e.shock("persistent", economy.sdPersistent());
    Expression transitory = e.shock("transitory", economy.sdTransitory());

    memory.is(p -> Math.abs(p.get(belief)) <= band ? p.get(memory) + 1 : 1 / gain);
    belief.is(p -> p.get(belief) + (p.get(seen) - correction * p.get(belief)) / p.get(memory));
    surprise.is(persistent.plus(transitory));
    cost.is(persistent.plus(economy.persistence(), cost.lag()));
    inflation.is(
        belief
            .times(economy.pull())
            .plus(economy.indexation(), inflation.lag())
            .plus(cost)
            .plus(transitory));

    return e.report(
            "long_term", "Long-term expected inflation", ANNUAL, annual(economy.target(), belief))
        .report(
            "unanchored",
            "Probability that expectations are unanchored",
            "",
            Expression.of(p -> Math.abs(p.get(belief)) <= band ? 0 : 1))
        .report("gain", "Learning gain", "", Expression.of(p -> 1 / p.get(memory)))
        .report("cost", "Persistent cost shock", ANNUAL, cost.times(4));
  }

  /** Firms' forecast of inflation h quarters on, by π_{t+1} = γ π_t + (1−γ) π̄_t + ρ φ_t. */
  public static IntFunction<Expression> forecasts(
      Point at, Expression belief, Expression cost, Expression inflation) {
    return ahead -> {
      ForecastLoadings on = ForecastLoadings.at(at, ahead, ahead);
      return belief.times(on.onBelief()).plus(on.onCost(), cost).plus(on.onInflation(), inflation);
    };
  }

  /** Makes the four short-term surveys measure these forecasts, given by quarters ahead. */
  public static Equations observeSurveys(Equations e, Point at, IntFunction<Expression> forecast) {
    double target = at.get("target");
    Expression halfYear = annual(target, average(forecast, 1, 2));
    // Both Livingston series carry the zero-month error, which is therefore a state.
    Expression shared = e.state("livingston_error").times(4);
    return e.observe("spf_1q", annual(target, forecast.apply(1)), 4 * at.get("sd_spf_1q"))
        .observe("spf_2q", annual(target, forecast.apply(2)), 4 * at.get("sd_spf_2q"))
        .observe("livingston_base", halfYear.plus(shared), 4 * at.get("sd_livingston_base"))
        .observe("livingston_zero_month", halfYear.plus(shared), 0);
  }

  /** A quarterly deviation in annual percent: π* + 4x. */
  public static Expression annual(double target, Expression deviation) {
    return deviation.times(4).plus(target);
  }

  static Equations of(Point at, Conventions conventions, SurveyMeasurements surveys) {
    Equations e = economy(Anchored.baseline().withConventions(conventions).economy(at));
    IntFunction<Expression> forecast =
        forecasts(at, e.state("belief"), e.state("cost"), e.state("inflation"));
    e.require(!Anchored.rejects(at));
    if (surveys.own() == null) {
      return observeUnitedStates(e, at, forecast, conventions, surveys.longTerm());
    }
    e.observe("inflation", annual(at.get("target"), forecast.apply(0)), 4 * at.get("sd_cpi"));
    return observeSurveys(e, at, forecast, surveys);
  }

  /** Makes any economy's surveys measure these forecasts. */
  static Equations observeSurveys(
      Equations e, Point at, IntFunction<Expression> forecast, SurveyMeasurements surveys) {
    List<SurveyColumn> own = surveys.own();
    if (own == null) {
      return observeSurveys(e, at, forecast);
    }
    for (SurveyColumn column : own) {
      Expression sum = Expression.of(0);
      for (int ahead = 1; ahead <= column.weights().size(); ahead++) {
        sum = sum.plus(column.weights().get(ahead - 1), forecast.apply(ahead));
      }
      e.observe(
          column.name(),
          annual(at.get("target"), sum),
          4 * at.get(column.error()) / column.share());
    }
    surveys.series().forEach(one -> e.describe(one.name(), one.meaning(), one.unit()));
    return e;
  }

  /** The US series, for any economy whose forecast 0 quarters ahead is inflation itself. */
  static Equations observeUnitedStates(
      Equations e,
      Point at,
      IntFunction<Expression> forecast,
      Conventions conventions,
      boolean longTerm) {
    double target = at.get("target");
    double sd = at.get("sd_livingston_zero_month");
    e.linear("livingston_error", 0, sd * sd).is(e.shock("", sd));
    e.observe("inflation", annual(target, forecast.apply(0)), 4 * at.get("sd_cpi"));
    observeSurveys(e, at, forecast);
    if (!conventions.sharedLivingstonError()) {
      Expression halfYear = annual(target, average(forecast, 1, 2));
      e.observe("livingston_base", halfYear, 4 * at.get("sd_livingston_base"));
    }
    if (longTerm) {
      var columns = AnchoredData.LONG_TERM_LAYOUT.columns();
      e.observe(columns.get(5), annual(target, average(forecast, 1, 40)), 4 * LONG_TERM_SD);
      e.observe(columns.get(6), annual(target, average(forecast, 21, 40)), 4 * LONG_TERM_SD);
    }
    SurveyMeasurements.SERIES.forEach(one -> e.describe(one.name(), one.meaning(), one.unit()));
    return e;
  }

  /** The readings that {@link #economy} reports, in each quarter of a history. */
  static double[][] reported(History history) {
    Economy economy = history.economy();
    return history.states().stream()
        .map(
            now ->
                new double[] {
                  economy.annual(now.belief()),
                  economy.isAnchored(now.belief()) ? 0 : 1,
                  now.gain(),
                  4 * now.cost()
                })
        .toArray(double[][]::new);
  }

  private static Expression average(IntFunction<Expression> forecast, int first, int last) {
    Expression sum = Expression.of(0);
    for (int ahead = first; ahead <= last; ahead++) {
      sum = sum.plus(1.0 / (last - first + 1), forecast.apply(ahead));
    }
    return sum;
  }
}
