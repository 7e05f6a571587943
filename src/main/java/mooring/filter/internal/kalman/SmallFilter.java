package mooring.filter.internal.kalman;

import org.jspecify.annotations.Nullable;

/**
 * A stand-in for the general Kalman filter, whose short loops cost more than their arithmetic when
 * the model is small. It takes constant matrices, a proper state and independent noise on every
 * series.
 */
public interface SmallFilter {
  /**
   * Filters from one period up to another. It stops early after a period whose variances F repeat
   * those before, so that the caller can look for a steady state.
   *
   * @param mean the state's mean given the periods before {@code from}, updated in place
   * @param covariance its covariance, likewise
   * @return the first period not filtered
   */
  int run(
      double[][] data, int from, int to, double[] mean, double[][] covariance, LogDensitySum sum);

  /** The stand-in for this model, if there is one. */
  static @Nullable SmallFilter of(SystemMatrices matrices, Covariance loadedShocks) {
    Covariance noise = matrices.noise().first();
    if (matrices.dynamicsVary() || matrices.measurementsVary() || !noise.diagonal()) {
      return null;
    }
    double[] variances = new double[matrices.series()];
    for (int i = 0; i < variances.length; i++) {
      variances[i] = noise.matrix().row(i)[i];
      if (variances[i] == 0) {
        return null;
      }
    }
    if (matrices.states() <= 2) {
      return new TwoStateFilter(matrices, loadedShocks.matrix(), variances);
    }
    return PackedFilter.suits(matrices.transition().first(), variances.length)
        ? new PackedFilter(matrices, loadedShocks.matrix(), variances)
        : null;
  }
}
