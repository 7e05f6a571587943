package mooring.filter;

/** The checked matrices of a {@link StateSpace}, in its notation: T, c, R, Q, Z, d and H. */
record SystemMatrices(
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
}
