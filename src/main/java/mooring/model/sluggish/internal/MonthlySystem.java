package mooring.model.sluggish.internal;

import static mooring.model.sluggish.internal.Coefficients.CLOSING;
import static mooring.model.sluggish.internal.Coefficients.PARTS;
import static mooring.model.sluggish.internal.Coefficients.SURVEYED;

import java.util.Arrays;
import java.util.List;
import mooring.filter.GaussianPath;
import mooring.filter.Start;
import mooring.filter.StateSpace;
import mooring.filter.StateSpaceBuilder;
import mooring.model.sluggish.internal.kernel.RowSums;
import org.ejml.simple.SimpleMatrix;

/**
 * The model as the paper's appendix D states it, month by month. The state of month t describes
 * inflation in month t − 2, the latest that is published.
 *
 * <p>Each equation is written as one row of weights on last month's states and this month's shocks;
 * the rows split into T and R.
 */
public final class MonthlySystem {
  /** Where each block of states begins; the three parts of adjusted inflation come first. */
  public static final int SEASONS = PARTS;

  public static final int LAGS = SEASONS + 12;
  public static final int FORECASTS = LAGS + 4;
  public static final int DISTANT = FORECASTS + CLOSING;
  public static final int STATES = DISTANT + PARTS;

  private static final int SEASONAL_SHOCK = PARTS;
  private static final int NEWS_SHOCKS = PARTS + 1;
  private static final int SHOCKS = NEWS_SHOCKS + SURVEYED;

  private final Coefficients laws;
  private final int size;

  private MonthlySystem(Coefficients laws, int size) {
    this.laws = laws;
    this.size = size;
  }

  /** The 29 states that the likelihood needs. */
  public static MonthlySystem of(Coefficients laws) {
    return new MonthlySystem(laws, STATES);
  }

  /** Six more states, which hold the latest survey's news. */
  public static MonthlySystem withNews(Coefficients laws) {
    return new MonthlySystem(laws, STATES + SURVEYED);
  }

  /** The model for a sample whose first row is {@code lead} months (1 to 3) after a survey. */
  public StateSpace stateSpace(int lead) {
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
  public double[] lagged(int slot) {
    double[] weights = new double[size];
    for (int part = 0; part < PARTS; part++) {
      weights[part] = laws.reach(part, slot);
    }
    for (int lag = 1; lag <= 4; lag++) {
      weights[LAGS + lag - 1] = Coefficients.tent(slot, -lag);
    }
    return weights;
  }

  /** Weights on the state, news included, that give the resetting forecast. */
  public double[] resetting(int slot) {
    double[] weights = lagged(slot);
    for (int news = 0; news < SURVEYED; news++) {
      weights[STATES + news] = Coefficients.newsWeight(slot, news);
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
    SimpleMatrix vague = trend.mult(trend.transpose()).plus(seasons).scale(Coefficients.VAGUE);
    return Start.known(new double[size], stationary.plus(vague).toArray2());
  }

  private double[] variances() {
    double[] variances = new double[SHOCKS];
    Arrays.fill(variances, laws.news() * laws.news());
    for (int part = 0; part < PARTS; part++) {
      variances[part] = laws.shocks()[part] * laws.shocks()[part];
    }
    variances[SEASONAL_SHOCK] = laws.seasonal() * laws.seasonal();
    return variances;
  }

  private double[][] equations(boolean surveyMonth) {
    double[][] rows = new double[size][size + SHOCKS];
    for (int part = 0; part < PARTS; part++) {
      rows[part][part] = laws.persistences()[part];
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
      double rigidity = laws.rigidity(slot);
      double[] expectation = lagged(slot);
      for (int state = 0; state < FORECASTS; state++) {
        RowSums.add((1 - rigidity) * expectation[state], rows[state], row);
      }
      for (int news = 0; news < SURVEYED; news++) {
        row[size + NEWS_SHOCKS + news] = (1 - rigidity) * Coefficients.newsWeight(slot, news);
      }
      if (slot + 1 < CLOSING) {
        row[FORECASTS + slot + 1] = rigidity;
      } else {
        Arrays.fill(row, DISTANT, STATES, rigidity);
      }
    }
    for (int part = 0; part < PARTS; part++) {
      // Proposition 1: each part of F(18) follows its own lag.
      double weight = (1 - laws.rigidity(CLOSING)) * laws.reach(part, CLOSING);
      RowSums.add(weight, rows[part], rows[DISTANT + part]);
      rows[DISTANT + part][DISTANT + part] = laws.carryOver(part);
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
