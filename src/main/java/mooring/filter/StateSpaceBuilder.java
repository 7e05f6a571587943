package mooring.filter;

import java.util.function.IntFunction;
import mooring.filter.internal.kalman.Covariance;
import mooring.filter.internal.kalman.Dense;
import mooring.filter.internal.kalman.Schedule;
import mooring.filter.internal.kalman.SparseRows;
import mooring.filter.internal.kalman.SystemMatrices;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Collects the matrices of a {@link StateSpace}. Each may be constant or a function of the period.
 * T, c, R and Q at period t carry the state from t − 1 into t. A function is called with any period
 * from 0 to the last one filtered or forecast, and must give the same values each time. Unless set,
 * R is the identity, c, d and H are zero, and the start is diffuse.
 */
public final class StateSpaceBuilder {
  private static final String TRANSITION = "transition T";
  private static final String DRIFT = "drift c";
  private static final String SHOCK_LOADINGS = "shock loadings R";
  private static final String SHOCKS = "shock covariance Q";
  private static final String LOADINGS = "loadings Z";
  private static final String INTERCEPT = "intercept d";
  private static final String NOISE = "noise covariance H";

  private @Nullable Source transition;
  private @Nullable Source drift;
  private @Nullable Source shockLoadings;
  private @Nullable Source shocks;
  private @Nullable Source loadings;
  private @Nullable Source intercept;
  private @Nullable Source noise;
  private Start start = Start.diffuse();

  StateSpaceBuilder() {}

  /** A diagonal T. */
  public StateSpaceBuilder transition(double... diagonal) {
    return transition(Dense.diagonal(diagonal));
  }

  /** T, by rows. */
  public StateSpaceBuilder transition(double[][] matrix) {
    transition = Source.constant(matrix);
    return this;
  }

  /** T by period. */
  public StateSpaceBuilder transition(IntFunction<double[][]> matrix) {
    transition = new Source(matrix, true);
    return this;
  }

  /** c, the constant of the state equation. */
  public StateSpaceBuilder drift(double... vector) {
    drift = Source.constant(new double[][] {vector});
    return this;
  }

  /** c by period. */
  public StateSpaceBuilder drift(IntFunction<double[]> vector) {
    drift = new Source(t -> new double[][] {vector.apply(t)}, true);
    return this;
  }

  /** R, with a row per state and a column per shock. */
  public StateSpaceBuilder shockLoadings(double[][] matrix) {
    shockLoadings = Source.constant(matrix);
    return this;
  }

  /** R by period. */
  public StateSpaceBuilder shockLoadings(IntFunction<double[][]> matrix) {
    shockLoadings = new Source(matrix, true);
    return this;
  }

  /** A diagonal Q. */
  public StateSpaceBuilder shockVariances(double... variances) {
    return shockCovariance(Dense.diagonal(variances));
  }

  /** A diagonal Q by period. */
  public StateSpaceBuilder shockVariances(IntFunction<double[]> variances) {
    return shockCovariance(t -> Dense.diagonal(variances.apply(t)));
  }

  /** Q, which may be singular. */
  public StateSpaceBuilder shockCovariance(double[][] matrix) {
    shocks = Source.constant(matrix);
    return this;
  }

  /** Q by period. */
  public StateSpaceBuilder shockCovariance(IntFunction<double[][]> matrix) {
    shocks = new Source(matrix, true);
    return this;
  }

  /** Z for a single series. */
  public StateSpaceBuilder loadings(double... row) {
    return loadings(new double[][] {row});
  }

  /** Z, with a row per series and a column per state. */
  public StateSpaceBuilder loadings(double[][] matrix) {
    loadings = Source.constant(matrix);
    return this;
  }

  /** Z by period. */
  public StateSpaceBuilder loadings(IntFunction<double[][]> matrix) {
    loadings = new Source(matrix, true);
    return this;
  }

  /** d, the constant of the observation equation. */
  public StateSpaceBuilder intercept(double... vector) {
    intercept = Source.constant(new double[][] {vector});
    return this;
  }

  /** d by period. */
  public StateSpaceBuilder intercept(IntFunction<double[]> vector) {
    intercept = new Source(t -> new double[][] {vector.apply(t)}, true);
    return this;
  }

  /** A diagonal H; a zero is a series seen without noise. */
  public StateSpaceBuilder noiseVariances(double... variances) {
    return noiseCovariance(Dense.diagonal(variances));
  }

  /** A diagonal H by period. */
  public StateSpaceBuilder noiseVariances(IntFunction<double[]> variances) {
    return noiseCovariance(t -> Dense.diagonal(variances.apply(t)));
  }

  /** H, which may be singular. */
  public StateSpaceBuilder noiseCovariance(double[][] matrix) {
    noise = Source.constant(matrix);
    return this;
  }

  /** H by period. */
  public StateSpaceBuilder noiseCovariance(IntFunction<double[][]> matrix) {
    noise = new Source(matrix, true);
    return this;
  }

  /** The law of the first period's state. */
  public StateSpaceBuilder start(Start law) {
    start = law;
    return this;
  }

  /**
   * The model, with its own copy of every constant matrix.
   *
   * @throws InputException if a matrix is absent, of the wrong size, not finite or not a
   *     covariance; a function of time is checked here at period 0, and later as it is used
   */
  public StateSpace build() {
    Source t = required(transition, TRANSITION);
    Source z = required(loadings, LOADINGS);
    Source q = required(shocks, SHOCKS);
    int m = t.rows(TRANSITION);
    int p = z.rows(LOADINGS);
    int r = shockLoadings == null ? m : q.rows(SHOCKS);
    Source identity = Source.constant(Dense.identity(m));
    SystemMatrices matrices =
        new SystemMatrices(
            m,
            p,
            t.schedule(TRANSITION, m, m, SparseRows::new),
            orZero(drift, 1, m).schedule(DRIFT, 1, m, rows -> rows[0].clone()),
            (shockLoadings == null ? identity : shockLoadings)
                .schedule(SHOCK_LOADINGS, m, r, SparseRows::new),
            q.schedule(SHOCKS, r, r, Covariance::checked),
            z.schedule(LOADINGS, p, m, SparseRows::new),
            orZero(intercept, 1, p).schedule(INTERCEPT, 1, p, rows -> rows[0].clone()),
            orZero(noise, p, p).schedule(NOISE, p, p, Covariance::checked));
    return new StateSpace(matrices, start.lawFor(matrices));
  }

  private static Source required(@Nullable Source source, String name) {
    if (source == null) {
      throw new InputException("the model needs its " + name);
    }
    return source;
  }

  private static Source orZero(@Nullable Source source, int rows, int columns) {
    return source == null ? Source.constant(new double[rows][columns]) : source;
  }

  /** A matrix as the user gave it. */
  private record Source(IntFunction<double[][]> at, boolean varies) {
    static Source constant(double[][] matrix) {
      return new Source(t -> matrix, false);
    }

    int rows(String name) {
      int rows = at.apply(0).length;
      if (rows == 0) {
        throw new InputException(name + " is empty");
      }
      return rows;
    }

    <T> Schedule<T> schedule(String name, int rows, int columns, Schedule.Form<T> form) {
      return new Schedule<>(name, rows, columns, at, varies, form);
    }
  }
}
