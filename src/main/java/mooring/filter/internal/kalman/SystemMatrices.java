package mooring.filter.internal.kalman;

/** The checked matrices of a {@link StateSpace}, in its notation: T, c, R, Q, Z, d and H. */
public record SystemMatrices(
    int states,
    int series,
    Schedule<SparseRows> transition,
    Schedule<double[]> drift,
    Schedule<SparseRows> shockLoadings,
    Schedule<Covariance> shocks,
    Schedule<SparseRows> loadings,
    Schedule<double[]> intercept,
    Schedule<Covariance> noise) {
  boolean dynamicsVary() {
    return transition.varies() || drift.varies() || shockLoadings.varies() || shocks.varies();
  }

  boolean measurementsVary() {
    return loadings.varies() || noise.varies() || intercept.varies();
  }

  public SystemMatrices from(int period) {
    return new SystemMatrices(
        states,
        series,
        transition.from(period),
        drift.from(period),
        shockLoadings.from(period),
        shocks.from(period),
        loadings.from(period),
        intercept.from(period),
        noise.from(period));
  }

  /** With c raised in one period by R's column for a shock, times size × the shock's s.d. */
  public SystemMatrices withImpulse(int period, int shock, double size) {
    double[] impulse = new double[shocks.first().matrix().rows()];
    impulse[shock] = size * Math.sqrt(shocks.reader().apply(period).matrix().row(shock)[shock]);
    double[] raised = new double[states];
    shockLoadings.reader().apply(period).affine(drift.reader().apply(period), impulse, raised);
    Schedule<double[]> moved =
        new Schedule<>(
            "drift c",
            1,
            states,
            t -> new double[][] {t == period ? raised : drift.reader().apply(t)},
            true,
            rows -> rows[0].clone());
    return new SystemMatrices(
        states, series, transition, moved, shockLoadings, shocks, loadings, intercept, noise);
  }
}
