package mooring.model.sluggish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import mooring.bayes.Point;
import mooring.filter.GaussianPath;
import mooring.model.sluggish.internal.Coefficients;
import mooring.model.sluggish.internal.MonthlySystem;
import mooring.model.sluggish.internal.Observations;
import mooring.work.Seed;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

/** Simulated states against the paper's equations, written out with no state-space form. */
class MonthlySystemTest {
  private static final int MONTHS = 901;

  /** Row t is a survey month when t is a multiple of three. */
  private static double[][] history(Coefficients calibration, long seed) {
    return MonthlySystem.withNews(calibration)
        .stateSpace(3)
        .simulate(MONTHS, Seed.of(seed))
        .states();
  }

  /** E*[t] of inflation in month t + j: what is published, or its projection, plus news. */
  private static double monthly(Coefficients calibration, double[][] states, int t, int j) {
    int newsSlot = Math.floorDiv(j + 4, 3);
    double sum = newsSlot >= 0 && newsSlot < 6 ? states[t][MonthlySystem.STATES + newsSlot] : 0;
    for (int part = 0; part < 3; part++) {
      sum +=
          j < -2
              ? states[t + j + 2][part]
              : Math.pow(calibration.persistences()[part], j + 2) * states[t][part];
    }
    return sum;
  }

  private static double resetting(Coefficients calibration, double[][] states, int t, int h) {
    double[] weights = {1, 2, 3, 2, 1};
    double sum = 0;
    for (int back = 0; back < 5; back++) {
      sum += weights[back] * monthly(calibration, states, t, h + 1 - back) / 3;
    }
    return sum;
  }

  /** Equation (6) unrolled over 280 earlier surveys, and so to horizons of 70 years. */
  private static double unrolled(Coefficients calibration, double[][] states, int t, int h) {
    double forecast = 0;
    for (int back = 280; back >= 0; back--) {
      int horizon = h + 3 * back;
      double rigidity = calibration.rigidities()[Math.min(horizon / 3 + 1, 5)];
      forecast =
          (1 - rigidity) * resetting(calibration, states, t - 3 * back, horizon)
              + rigidity * forecast;
    }
    return forecast;
  }

  @Property(seed = "1", tries = 12)
  void propositionOneEqualsALongExplicitRecursion(@ForAll long seed) {
    Sluggish model = Sluggish.constantFrom(12);
    Point at = Examples.drawn(model, seed);
    Coefficients calibration =
        Coefficients.of(model, at.with("rigidity_h12", 0.9 * at.get("rigidity_h12")));
    double[][] states = history(calibration, seed);
    double[] last = states[MONTHS - 1];
    for (int slot = 0; slot < 7; slot++) {
      assertThat(last[MonthlySystem.FORECASTS + slot])
          .isCloseTo(unrolled(calibration, states, MONTHS - 1, 3 * slot - 3), within(1e-9));
    }
    assertThat(Arrays.stream(last, MonthlySystem.DISTANT, MonthlySystem.STATES).sum())
        .isCloseTo(unrolled(calibration, states, MONTHS - 1, 18), within(1e-9));
  }

  /**
   * Only the trend's and the seasons' own variances grow; a forecast's gap to the trend is steady.
   */
  @Property(seed = "1", tries = 10)
  void theStartIsStationaryAroundTheTrend(@ForAll long seed) {
    Sluggish model = Sluggish.constantFrom(12);
    GaussianPath unseen =
        MonthlySystem.of(Coefficients.of(model, Examples.drawn(model, seed)))
            .stateSpace(1)
            .forecast(new double[0][], 61)
            .states();
    for (int state = MonthlySystem.FORECASTS; state < MonthlySystem.DISTANT; state++) {
      double[] gap = new double[MonthlySystem.STATES];
      gap[state] = 1;
      gap[0] = -3;
      double[] sds = unseen.combine(gap).sds(0);
      assertThat(sds[0]).isPositive().isCloseTo(sds[60], within(1e-9));
    }
  }

  /** A draw can fall close to zero, and the variances of distant forecasts then underflow. */
  @Property(seed = "1", tries = 300)
  void agreesWithTheQuarterlyFormWhereParametersAreNearZero(@ForAll long seed) {
    Sluggish model = Sluggish.baseline();
    Point at = Examples.POINT;
    Random random = new Random(seed);
    for (String name : at.names()) {
      boolean mayVanish = name.matches("rigidity.*|persistence_.*|sd_(trend|seasonal|medium)");
      if (mayVanish && random.nextInt(3) == 0) {
        at = at.with(name, at.get(name) * Math.pow(10, -random.nextInt(16)));
      }
    }
    Table data = Examples.BUNDLED.first(24);
    Observations seen = new Observations(data);
    double quarterly = seen.fastLogLikelihood(Coefficients.of(model, at), seen.emptySurprises());
    assertThat(model.stateSpace(at, data).logLikelihood(seen.months()))
        .isCloseTo(quarterly, within(1e-5 * Math.abs(quarterly)));
  }

  @Test
  void seasonsSumToZeroAndRepeatYearlyWithoutShocks() {
    double[][] states =
        history(Coefficients.of(Sluggish.baseline(), Examples.POINT.with("sd_seasonal", 0)), 1);
    assertThat(Arrays.stream(states[50], MonthlySystem.SEASONS, MonthlySystem.LAGS).sum())
        .isCloseTo(0, within(1e-12));
    assertThat(states[62][MonthlySystem.SEASONS])
        .isCloseTo(states[50][MonthlySystem.SEASONS], within(1e-12))
        .isNotCloseTo(states[51][MonthlySystem.SEASONS], within(1e-3));
  }

  @Test
  void forecastsMoveOnlyInSurveyMonths() {
    double[][] states = history(Coefficients.of(Sluggish.baseline(), Examples.POINT), 1);
    int nowcast = MonthlySystem.FORECASTS + 1;
    assertThat(states[32][nowcast])
        .isEqualTo(states[30][nowcast])
        .isNotEqualTo(states[33][nowcast]);
  }
}
