package mooring.filter;

import mooring.filter.FilterRecord.Belief;
import mooring.filter.FilterRecord.Period;
import mooring.filter.FilterRecord.Update;
import mooring.filter.internal.kalman.Dense;
import mooring.filter.internal.kalman.SparseRows;
import mooring.work.Tasks;
import org.ejml.simple.SimpleMatrix;

/**
 * The backward pass for covariances: V = P − P N P, with P = P* + κ P∞ and N = N₀ + N₁/κ + N₂/κ².
 * N₁ and N₂ are zero after the diffuse phase.
 */
final class KalmanSmoother {
  /** A diffuse variance of which this share is left has been determined by the data. */
  private static final double DETERMINED = 1e-6;

  private final FilterRecord record;
  private double[][] n0;
  private double[][] n1;
  private double[][] n2;

  KalmanSmoother(FilterRecord record) {
    int m = record.matrices().states();
    this.record = record;
    n0 = new double[m][m];
    n1 = new double[m][m];
    n2 = new double[m][m];
  }

  GaussianPath path() {
    double[][][] covariances = new double[record.periods().size()][][];
    for (int t = covariances.length - 1; t >= 0; t--) {
      Tasks.stopIfInterrupted();
      Period period = record.periods().get(t);
      boolean diffusePhase = period.predicted().directions().length > 0;
      for (int k = period.updates().size() - 1; k >= 0; k--) {
        Update update = period.updates().get(k);
        undo(update, period.measurements().loadings.row(update.row()), diffusePhase);
      }
      covariances[t] = covariance(period.predicted());
      // N = T' N T
      SparseRows back = period.transition().transposed();
      n0 = back.sandwich(n0);
      if (diffusePhase) {
        n1 = back.sandwich(n1);
        n2 = back.sandwich(n2);
      }
    }
    return new GaussianPath(new SimulationSmoother(record).mean(), covariances);
  }

  /** N = z'z / F + L' N L, with L = I − K z, collected by powers of 1/κ. */
  private void undo(Update update, double[] z, boolean diffusePhase) {
    double[] gain = update.gain();
    if (update.diffuse()) {
      double[] correction = update.correction();
      double precision = 1 / update.diffuseVariance();
      double[] via0 = Dense.times(n0, correction);
      double[] via1 = Dense.times(n1, correction);
      double own = Dense.dot(correction, via0) - update.variance() * precision * precision;
      project(n2, gain, z, own + 2 * Dense.dot(gain, via1));
      subtractBothWays(via1, z, n2);
      project(n1, gain, z, precision + 2 * Dense.dot(gain, via0));
      subtractBothWays(via0, z, n1);
      project(n0, gain, z, 0);
    } else {
      project(n0, gain, z, 1 / update.variance());
      if (diffusePhase) {
        project(n1, gain, z, 0);
        project(n2, gain, z, 0);
      }
    }
  }

  /** N = L' N L + extra z'z. */
  private static void project(double[][] n, double[] gain, double[] z, double extra) {
    double[] via = Dense.times(n, gain);
    subtractBothWays(via, z, n);
    Dense.addOuter(Dense.dot(gain, via) + extra, z, z, n);
  }

  private static void subtractBothWays(double[] left, double[] right, double[][] target) {
    Dense.addOuter(-1, left, right, target);
    Dense.addOuter(-1, right, left, target);
  }

  private double[][] covariance(Belief predicted) {
    SimpleMatrix finite = new SimpleMatrix(predicted.covariance());
    SimpleMatrix result =
        finite.minus(new SimpleMatrix(new SparseRows(predicted.covariance()).sandwich(n0)));
    if (predicted.directions().length == 0) {
      return result.toArray2();
    }
    SimpleMatrix directions = new SimpleMatrix(predicted.directions());
    SimpleMatrix infinite = directions.transpose().mult(directions);
    SimpleMatrix weighted = infinite.mult(new SimpleMatrix(n1));
    SimpleMatrix cross = weighted.mult(finite);
    // V = P* − P* N₀ P* − P∞ N₁ P* − P* N₁ P∞ − P∞ N₂ P∞ + κ (P∞ − P∞ N₁ P∞)
    result =
        result
            .minus(cross.plus(cross.transpose()))
            .minus(infinite.mult(new SimpleMatrix(n2)).mult(infinite));
    SimpleMatrix left = infinite.minus(weighted.mult(infinite));
    double[][] covariance = result.toArray2();
    for (int i = 0; i < covariance.length; i++) {
      for (int j = 0; j < covariance.length; j++) {
        double scale = Math.sqrt(infinite.get(i, i) * infinite.get(j, j));
        if (Math.abs(left.get(i, j)) > DETERMINED * scale) {
          covariance[i][j] = left.get(i, j) * Double.POSITIVE_INFINITY;
        }
      }
    }
    return covariance;
  }
}
