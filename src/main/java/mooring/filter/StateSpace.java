package mooring.filter;

import java.util.Arrays;
import java.util.stream.IntStream;
import mooring.filter.internal.kalman.Covariance;
import mooring.filter.internal.kalman.SystemCursor;
import mooring.filter.internal.kalman.SystemMatrices;
import mooring.work.InputException;
import mooring.work.Seed;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;

/**
 * A linear Gaussian state-space model with m states, p series and r shocks. Periods count from 0.
 *
 * <pre>
 * y[t] = d[t] + Z[t] x[t]   + e[t],        e[t] ~ N(0, H[t])
 * x[t] = c[t] + T[t] x[t-1] + R[t] u[t],   u[t] ~ N(0, Q[t]),   t = 1, 2, ...
 * </pre>
 *
 * <p>Z (p × m) is the loadings, d (p) the intercept, H (p × p) the noise covariance, T (m × m) the
 * transition, c (m) the drift, R (m × r) the shock loadings and Q (r × r) the shock covariance. A
 * {@link Start} gives the law of x[0]. Data have a row per period and NaN for a missing value.
 *
 * <pre>
 * var level = StateSpace.builder().transition(1).shockVariances(1469.1)
 *     .loadings(1).noiseVariances(15099).start(Start.diffuse()).build();
 * level.smooth(StateSpace.rows(flows)).means(0);
 * </pre>
 *
 * <p>Immutable, and safe to share between threads if the functions of time that it was given are. A
 * matrix that is not valid raises an {@link InputException} that names it. The algorithms are those
 * of Durbin and Koopman (2012), sections 4.9, 5.2, 5.3 and 6.4.
 */
public final class StateSpace {
  private final SystemMatrices matrices;
  private final Start.Law start;

  StateSpace(SystemMatrices matrices, Start.Law start) {
    this.matrices = matrices;
    this.start = start;
  }

  /**
   * A new model, for which the transition, the shocks' covariance and the loadings are required.
   */
  public static StateSpaceBuilder builder() {
    return new StateSpaceBuilder();
  }

  /** One series as data: a row per value. */
  public static double[][] rows(double... series) {
    return Arrays.stream(series).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
  }

  /** The named numeric columns of a table as data, in the order named. */
  public static double[][] rows(Table table, String... columns) {
    double[][] rows = new double[table.rowCount()][columns.length];
    for (int j = 0; j < columns.length; j++) {
      if (!table.containsColumn(columns[j])
          || !(table.column(columns[j]) instanceof NumericColumn<?> column)) {
        throw new InputException(
            "the table has no numeric column " + columns[j] + "; it has " + table.columnNames());
      }
      for (int t = 0; t < rows.length; t++) {
        rows[t][j] = column.isMissing(t) ? Double.NaN : column.getDouble(t);
      }
    }
    return rows;
  }

  /** The number of states, m. */
  public int states() {
    return matrices.states();
  }

  /** The number of series, p. */
  public int series() {
    return matrices.series();
  }

  /**
   * The log density of the data, with every 2π constant; under a diffuse start, the exact diffuse
   * log-likelihood. It is −∞ if a value without noise contradicts what is already known for sure.
   * This is the fast call: it stores nothing.
   */
  public double logLikelihood(double[][] data) {
    return new KalmanFilter(matrices, start).logLikelihood(data);
  }

  /** The states given the data so far, period by period. */
  public Filtered filter(double[][] data) {
    return record(data).filtered();
  }

  /** The states given all the data. */
  public GaussianPath smooth(double[][] data) {
    return new KalmanSmoother(record(data)).path();
  }

  /** A source of whole paths of the states given all the data. */
  public SimulationSmoother simulationSmoother(double[][] data) {
    return new SimulationSmoother(record(data));
  }

  /** The states and series of the {@code steps} periods after the data; index 0 is one step on. */
  public Forecast forecast(double[][] data, int steps) {
    if (steps < 1) {
      throw new InputException("a forecast needs at least one step, not " + steps);
    }
    double[] missing = new double[series()];
    Arrays.fill(missing, Double.NaN);
    double[][] longer = Arrays.copyOf(data, data.length + steps);
    Arrays.fill(longer, data.length, longer.length, missing);
    FilterRecord record = record(longer);
    return new Forecast(record.predictedStates(data.length), record.predictedSeries(data.length));
  }

  /** Simulated states and series. Diffuse states start at zero. */
  public Simulation simulate(int periods, Seed seed) {
    if (periods < 1) {
      throw new InputException("a simulation needs at least one period, not " + periods);
    }
    ContinuousSampler normals = seed.normals();
    SystemCursor system = new SystemCursor(matrices);
    double[][] states = new double[periods][];
    double[][] series = new double[periods][];
    for (int t = 0; t < periods; t++) {
      if (t == 0) {
        states[t] = start.mean().clone();
        start.covariance().root().addDraw(normals, states[t]);
      } else {
        system.moveTo(t);
        states[t] = new double[states()];
        system.transition.affine(system.drift, states[t - 1], states[t]);
        system.shocks.root().addDraw(normals, states[t]);
      }
      series[t] = new double[series()];
      system.loadings(t).affine(system.intercept(t), states[t], series[t]);
      system.noise(t).root().addDraw(normals, series[t]);
    }
    return new Simulation(states, series);
  }

  int shocks() {
    return matrices.shocks().first().matrix().rows();
  }

  SystemCursor cursor() {
    return new SystemCursor(matrices);
  }

  /** This model with one shock's mean at {@code size} standard deviations in one period. */
  StateSpace withImpulse(int period, int shock, double size) {
    return new StateSpace(matrices.withImpulse(period, shock, size), start);
  }

  /** This model from a later period on, with the law that a filter found for that period. */
  StateSpace from(int period, double[] mean, double[][] covariance) {
    if (IntStream.range(0, mean.length).anyMatch(i -> !Double.isFinite(covariance[i][i]))) {
      throw new InputException("the first " + period + " periods leave a state wholly unknown");
    }
    return new StateSpace(
        matrices.from(period), new Start.Law(mean, Covariance.computed(covariance), new int[0]));
  }

  private FilterRecord record(double[][] data) {
    return new KalmanFilter(matrices, start).record(data);
  }

  @Override
  public String toString() {
    return "state-space model: " + states() + " states, " + series() + " series";
  }

  /**
   * What lies after the data.
   *
   * @param states the law of x
   * @param series the law of y, noise included
   */
  public record Forecast(GaussianPath states, GaussianPath series) {}

  /**
   * One simulated history, a row per period. The arrays are the caller's own.
   *
   * @param states x
   * @param series y
   */
  public record Simulation(double[][] states, double[][] series) {}
}
