package mooring.filter.internal.kalman;

import java.util.Arrays;
import java.util.function.IntFunction;
import mooring.work.InputException;

/** A model's matrices at the current period, for one pass on one thread. */
@SuppressWarnings("ReferenceEquality") // a schedule gives one object for equal matrices
public final class SystemCursor {
  private record LoadedShocks(SparseRows loadings, Covariance shocks, Covariance product) {}

  public SparseRows transition;
  public double[] drift;

  /** R Q R'. */
  public Covariance shocks;

  public Measurements measurements;

  /** The values of {@link #measurements}. */
  public final double[] values;

  private final IntFunction<SparseRows> transitions;
  private final IntFunction<double[]> drifts;
  private final IntFunction<SparseRows> shockLoadings;
  private final IntFunction<Covariance> shockCovariances;
  private final IntFunction<SparseRows> loadings;
  private final IntFunction<double[]> intercepts;
  private final IntFunction<Covariance> noises;
  private final SystemMatrices matrices;
  private final boolean dynamicsVary;
  private final boolean measurementsVary;
  private final Recent<LoadedShocks> recentShocks = new Recent<>();
  private final Recent<Measurements> recentMeasurements = new Recent<>();

  public SystemCursor(SystemMatrices matrices) {
    this.matrices = matrices;
    transitions = matrices.transition().reader();
    drifts = matrices.drift().reader();
    shockLoadings = matrices.shockLoadings().reader();
    shockCovariances = matrices.shocks().reader();
    loadings = matrices.loadings().reader();
    intercepts = matrices.intercept().reader();
    noises = matrices.noise().reader();
    dynamicsVary = matrices.dynamicsVary();
    measurementsVary = matrices.measurementsVary();
    transition = matrices.transition().first();
    drift = matrices.drift().first();
    shocks = matrices.shocks().first().loadedBy(matrices.shockLoadings().first());
    values = new double[matrices.series()];
    Arrays.fill(values, Double.NaN);
    measurements = new Measurements(matrices.loadings().first(), matrices.noise().first(), values);
  }

  /** Reads the state equation that leads into a period; true if T and R Q R' are as before. */
  public boolean moveTo(int period) {
    if (!dynamicsVary) {
      return true;
    }
    SparseRows oldTransition = transition;
    Covariance oldShocks = shocks;
    transition = transitions.apply(period);
    drift = drifts.apply(period);
    SparseRows r = shockLoadings.apply(period);
    Covariance q = shockCovariances.apply(period);
    LoadedShocks loaded = recentShocks.find(seen -> seen.loadings() == r && seen.shocks() == q);
    if (loaded == null) {
      loaded = recentShocks.add(new LoadedShocks(r, q, q.loadedBy(r)));
    }
    shocks = loaded.product();
    return transition == oldTransition && shocks == oldShocks;
  }

  /** Reads a period's data; true if Z, H and the gaps are as before. */
  public boolean observe(int period, double[] row) {
    check(period, row, values.length);
    SparseRows z = measurementsVary ? loadings(period) : matrices.loadings().first();
    Covariance h = measurementsVary ? noise(period) : matrices.noise().first();
    boolean same = measurements.fit(z, h, row);
    if (!same) {
      Measurements found = recentMeasurements.find(seen -> seen.fit(z, h, row));
      measurements = found == null ? recentMeasurements.add(new Measurements(z, h, row)) : found;
    }
    measurements.restate(
        row, measurementsVary ? intercept(period) : matrices.intercept().first(), values);
    return same;
  }

  public SparseRows loadings(int period) {
    return loadings.apply(period);
  }

  public double[] intercept(int period) {
    return intercepts.apply(period);
  }

  public Covariance noise(int period) {
    return noises.apply(period);
  }

  public static void check(int period, double[] row, int series) {
    if (row.length != series) {
      throw new InputException(
          "data row " + period + " has " + row.length + " values for " + series + " series");
    }
    for (double value : row) {
      if (Double.isInfinite(value)) {
        throw new InputException("data row " + period + " holds " + value + "; a gap is NaN");
      }
    }
  }
}
