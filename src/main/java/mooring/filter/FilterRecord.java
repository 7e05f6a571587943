package mooring.filter;

import java.util.Arrays;
import java.util.List;
import mooring.filter.internal.kalman.Covariance;
import mooring.filter.internal.kalman.DiffusePart;
import mooring.filter.internal.kalman.Measurements;
import mooring.filter.internal.kalman.SparseRows;
import mooring.filter.internal.kalman.SystemCursor;
import mooring.filter.internal.kalman.SystemMatrices;

/** Everything that a forward pass learnt, period by period. */
record FilterRecord(SystemMatrices matrices, Start.Law start, List<Period> periods) {
  /** A state's mean, the finite part of its covariance, and the directions of the infinite part. */
  record Belief(double[] mean, double[][] covariance, double[][] directions) {}

  /**
   * One scalar observation: its row among the measurements, value, F, F∞, gain K and, if F∞ is
   * positive, the gain's next term K₁.
   */
  record Update(
      int row,
      double value,
      double variance,
      double diffuseVariance,
      double[] gain,
      double[] correction) {
    boolean diffuse() {
      return diffuseVariance > 0;
    }
  }

  /** The state equation that led into a period, its observations, and the beliefs around them. */
  record Period(
      SparseRows transition,
      double[] drift,
      Covariance shocks,
      Measurements measurements,
      List<Update> updates,
      Belief predicted,
      Belief filtered,
      double logLikelihood) {}

  Filtered filtered() {
    return new Filtered(this);
  }

  GaussianPath filteredStates() {
    return path(periods.stream().map(Period::filtered).toList());
  }

  GaussianPath predictedStates(int from) {
    return path(periods.stream().skip(from).map(Period::predicted).toList());
  }

  /** y ~ N(d + Z a, Z P Z' + H). */
  GaussianPath predictedSeries(int from) {
    SystemCursor system = new SystemCursor(matrices);
    Belief[] series = new Belief[periods.size() - from];
    for (int t = from; t < periods.size(); t++) {
      Belief state = periods.get(t).predicted();
      SparseRows loadings = system.loadings(t);
      double[] mean = new double[matrices.series()];
      loadings.affine(system.intercept(t), state.mean(), mean);
      double[][] covariance = loadings.sandwich(state.covariance());
      system.noise(t).matrix().addTo(covariance);
      double[][] directions =
          Arrays.stream(state.directions())
              .map(direction -> DiffusePart.image(loadings, direction))
              .toArray(double[][]::new);
      series[t - from] = new Belief(mean, covariance, directions);
    }
    return path(List.of(series));
  }

  private static GaussianPath path(List<Belief> beliefs) {
    return new GaussianPath(
        beliefs.stream().map(Belief::mean).toArray(double[][]::new),
        beliefs.stream()
            .map(belief -> DiffusePart.total(belief.covariance(), belief.directions()))
            .toArray(double[][][]::new));
  }
}
