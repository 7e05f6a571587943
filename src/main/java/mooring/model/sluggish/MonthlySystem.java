package mooring.model.sluggish;

import static mooring.model.sluggish.Calibration.CLOSING;
import static mooring.model.sluggish.Calibration.PARTS;
import static mooring.model.sluggish.Calibration.SURVEYED;

import java.util.Arrays;
import java.util.List;
import mooring.filter.GaussianPath;
import mooring.filter.Start;
import mooring.filter.StateSpace;
import mooring.filter.StateSpaceBuilder;
import org.ejml.simple.SimpleMatrix;

/**
 * The model as the paper's appendix D states it, month by month. The state of month t describes
 * inflation in month t − 2, the latest that is published.
 *
 * <p>Each equation is written as one row of weights on last month's states and this month's shocks;
 * the rows split into T and R.
 */
final class MonthlySystem {
  /** Where each block of states begins; the three parts of adjusted inflation come first. */
  static final int SEASONS = PARTS;

  static final int LAGS = SEASONS + 12;
  static final int FORECASTS = LAGS + 4;
  static final int DISTANT = FORECASTS + CLOSING;
  static final int STATES = DISTANT + PARTS;

  private static final int SEASONAL_SHOCK = PARTS;
  private static final int NEWS_SHOCKS = PARTS + 1;
  private static final int SHOCKS = NEWS_SHOCKS + SURVEYED;

  private final Calibration calibration;
  private final int size;

  private MonthlySystem(Calibration calibration, int size) {
    this.calibration = calibration;
    this.size = size;
  }

  /** The 29 states that the likelihood needs. */
  static MonthlySystem of(Calibration calibration) {
    return new MonthlySystem(calibration, STATES);
  }

  /** Six more states, which hold the latest survey's news. */
  static MonthlySystem withNews(Calibration calibration) {
    return new MonthlySystem(calibration, STATES + SURVEYED);
  }

  /** The model for a sample whose first row is {@code lead} months (1 to 3) after a survey. */
  StateSpace stateSpace(int lead) {
    double[][] quiet = equations(false);
    double[][] survey = equations(true);
    GaussianPath before =
        builder(quiet, survey, 0)
            .start(atSurvey(quiet, survey))
            .build()
            .forecast(new double[0][], lead + 1)
            .states();
    return builder(quiet, survey, lead)
        .start(Start.known(before.mean(lead), before.covariance(lead)))
        .build();
  }

  /** Weights on the state that give the forecast from published inflation alone. */
  double[] lagged(int slot) {
    double[] weights = new double[size];
    for (int part = 0; part < PARTS; part++) {
      weights[part] = calibration.reach(part, slot);
    }
    for (int lag = 1; lag <= 4; lag++) {
      weights[LAGS + lag - 1] = Calibration.tent(slot, -lag);
    }
    return weights;
  }

  /** Weights on the state, news included, that give the resetting forecast. */
  double[] resetting(int slot) {
    double[] weights = lagged(slot);
    for (int news = 0; news < SURVEYED; news++) {
      weights[STATES + news] = Calibration.newsWeight(slot, news);
    }
    return weights;
  }

  private StateSpaceBuilder builder(double[][] quiet, double[][] survey, int lead) {
    double[][][] transitions = {columns(survey, 0, size), columns(quiet, 0, size)};
    double[][][] shockLoadings = {columns(survey, size, SHOCKS), columns(quiet, size, SHOCKS)};
    double[][] loadings = new double[1 + SURVEYED][size];
    Arrays.fill(loadings[0], 0, SEASONS + 1, 1);
    for (int slot = 0; slot < SURVEYED; slot++) {
      loadings[1 + slot][FORECASTS + slot] = 1;
    }
    return StateSpace.builder()
        .transition(t -> transitions[(t + lead) % 3 == 0 ? 0 : 1])
        .shockLoadings(t -> shockLoadings[(t + lead) % 3 == 0 ? 0 : 1])
        .shockVariances(variances())
        .loadings(loadings);
  }

  /** The law in the last survey month before the sample. */
  private Start atSurvey(double[][] quiet, double[][] survey) {
    // What one unit of trend adds to each state, once forecasts have caught up with it.
    SimpleMatrix trend = new SimpleMatrix(size, 1);
    for (int state = LAGS; state <= DISTANT; state++) {
      trend.set(state, state < FORECASTS ? 1 : 3);
    }
    trend.set(0, 1);
    SimpleMatrix seasons = new SimpleMatrix(size, size);
    seasons.insertIntoThis(SEASONS, SEASONS, SimpleMatrix.identity(12));
    SimpleMatrix distance = SimpleMatrix.identity(size).minus(seasons);
    distance.setColumn(0, distance.getColumn(0).minus(trend));

    // Three months at once, for the distances from the trend, which are stationary.
    SimpleMatrix transition = distance;
    SimpleMatrix shocks = new SimpleMatrix(size, size);
    for (double[][] month : List.of(survey, quiet, quiet)) {
      SimpleMatrix loadings = transition.mult(new SimpleMatrix(columns(month, size, SHOCKS)));
      shocks =
          shocks.plus(loadings.mult(SimpleMatrix.diag(variances())).mult(loadings.transpose()));
      transition = transition.mult(new SimpleMatrix(columns(month, 0, size)));
    }
    StateSpace distances =
        StateSpace.builder()
            .transition(transition.toArray2())
            .shockCovariance(shocks.toArray2())
            .loadings(new double[size])
            .start(Start.stationary())
            .build();
    SimpleMatrix stationary =
        new SimpleMatrix(distances.forecast(new double[0][], 1).states().covariance(0));
    SimpleMatrix vague = trend.mult(trend.transpose()).plus(seasons).scale(Calibration.VAGUE);
    return Start.known(new double[size], stationary.plus(vague).toArray2());
  }

  private double[] variances() {
    double[] variances = new double[SHOCKS];
    Arrays.fill(variances, calibration.news() * calibration.news());
    for (int part = 0; part < PARTS; part++) {
      variances[part] = calibration.shocks()[part] * calibration.shocks()[part];
    }
    variances[SEASONAL_SHOCK] = calibration.seasonal() * calibration.seasonal();
    return variances;
  }

  private double[][] equations(boolean surveyMonth) {
    double[][] rows = new double[size][size + SHOCKS];
    for (int part = 0; part < PARTS; part++) {
      rows[part][part] = calibration.persistences()[part];
      rows[part][size + part] = 1;
      rows[LAGS][part] = 1;
    }
    for (int season = 0; season < 12; season++) {
      // The seasons rotate and keep a mean of zero.
      double[] row = rows[SEASONS + season];
      Arrays.fill(row, SEASONS, LAGS, -1 / 12.0);
      row[SEASONS + (season + 1) % 12] += 1;
      row[size + SEASONAL_SHOCK] = season == 0 ? 1 : -1 / 11.0;
    }
    for (int lag = LAGS + 1; lag < FORECASTS; lag++) {
      rows[lag][lag - 1] = 1;
    }
    if (surveyMonth) {
      reviseForecasts(rows);
    } else {
      for (int state = FORECASTS; state < size; state++) {
        rows[state][state] = 1;
      }
    }
    return rows;
  }

  private void reviseForecasts(double[][] rows) {
    for (int slot = 0; slot < CLOSING; slot++) {
      // F(h) = (1 − α) (E(h) + 2 s(h) + s(h − 3)) + α × the last survey's F(h + 3)
      double[] row = rows[FORECASTS + slot];
      double rigidity = calibration.rigidity(slot);
      double[] expectation = lagged(slot);
      for (int state = 0; state < FORECASTS; state++) {
        RowSums.add((1 - rigidity) * expectation[state], rows[state], row);
      }
      for (int news = 0; news < SURVEYED; news++) {
        row[size + NEWS_SHOCKS + news] = (1 - rigidity) * Calibration.newsWeight(slot, news);
      }
      if (slot + 1 < CLOSING) {
        row[FORECASTS + slot + 1] = rigidity;
      } else {
        Arrays.fill(row, DISTANT, STATES, rigidity);
      }
    }
    for (int part = 0; part < PARTS; part++) {
      // Proposition 1: each part of F(18) follows its own lag.
      double weight = (1 - calibration.rigidity(CLOSING)) * calibration.reach(part, CLOSING);
      RowSums.add(weight, rows[part], rows[DISTANT + part]);
      rows[DISTANT + part][DISTANT + part] = calibration.carryOver(part);
    }
    for (int state = STATES; state < size; state++) {
      rows[state][size + NEWS_SHOCKS + state - STATES] = 1;
    }
  }

  private static double[][] columns(double[][] rows, int from, int count) {
    return Arrays.stream(rows)
        .map(row -> Arrays.copyOfRange(row, from, from + count))
        .toArray(double[][]::new);
  }
}
