package mooring.model.sticky.internal.kernel;

import java.util.stream.IntStream;
import mooring.model.sticky.internal.Drift;
import mooring.model.sticky.internal.LinearSystem;
import mooring.model.sticky.internal.RandomStream;
import mooring.model.sticky.internal.Row;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.LUDecomposition_F64;
import org.ejml.simple.SimpleEVD;
import org.ejml.simple.SimpleMatrix;

/**
 * One particle's Kalman filter in full matrices, as in the supplement's section S3.1.3, with last
 * quarter's gap as a fifth state. The readable twin of {@link KalmanKernel}.
 *
 * @param mean of (τ, ε, Fτ, Fε, lagged ε)
 * @param covariance of the same
 * @param logLikelihood of the latest row
 */
public record PlainKalman(SimpleMatrix mean, SimpleMatrix covariance, double logLikelihood) {
  public static final int LAG = Block.STATES;
  private static final int SIZE = LAG + 1;

  public static PlainKalman start(double[] walks) {
    return new PlainKalman(
        padded(LinearSystem.startMean(), SIZE, 1),
        padded(LinearSystem.startCovariance(walks), SIZE, SIZE),
        0);
  }

  public PlainKalman step(double[] walks, double[] noiseVariances, Row row) {
    // Predict: m ← A m, P ← A P A' + B B'.
    SimpleMatrix a = padded(LinearSystem.transition(walks), SIZE, SIZE);
    a.set(LAG, Block.GAP, 1);
    SimpleMatrix b = padded(LinearSystem.shocks(walks), SIZE, 2);
    SimpleMatrix m = a.mult(mean);
    SimpleMatrix p = a.mult(covariance).mult(a.transpose()).plus(b.mult(b.transpose()));

    // Keep the observed rows: e = y − C m, Ω = C P C' + R.
    int[] seen = IntStream.range(0, Row.SERIES).filter(row::has).toArray();
    if (seen.length == 0) {
      return new PlainKalman(m, p, 0);
    }
    SimpleMatrix pick = new SimpleMatrix(seen.length, Row.SERIES);
    for (int i = 0; i < seen.length; i++) {
      pick.set(i, seen[i], 1);
    }
    SimpleMatrix c =
        pick.mult(padded(LinearSystem.loadings(walks[Drift.PERSISTENCE]), Row.SERIES, SIZE));
    SimpleMatrix noise = pick.mult(SimpleMatrix.diag(noiseVariances)).mult(pick.transpose());
    SimpleMatrix error = pick.mult(new SimpleMatrix(row.values())).minus(c.mult(m));
    SimpleMatrix cross = c.mult(p);
    SimpleMatrix omega = cross.mult(c.transpose()).plus(noise);
    LUDecomposition_F64<DMatrixRMaj> factors = DecompositionFactory_DDRM.lu();
    factors.decompose(omega.getDDRM().copy());
    double determinant = factors.computeDeterminant().real;
    if (!(determinant > 0 && Double.isFinite(determinant))) {
      return new PlainKalman(m, p, Double.NEGATIVE_INFINITY);
    }

    // Update: K = P C' Ω⁻¹, m ← m + K e, P ← P − K C P.
    SimpleMatrix gain = omega.solve(cross).transpose();
    SimpleMatrix updated = p.minus(gain.mult(cross));
    return new PlainKalman(
        m.plus(gain.mult(error)),
        updated.plus(updated.transpose()).divide(2),
        row.logConstant() - 0.5 * (StrictMath.log(determinant) + error.dot(omega.solve(error))));
  }

  /** A draw from N(mean, covariance), which may be singular. */
  public SimpleMatrix draw(RandomStream draws) {
    SimpleEVD<SimpleMatrix> eigen = covariance.eig();
    SimpleMatrix state = mean;
    for (int j = 0; j < SIZE; j++) {
      double sd = Math.sqrt(Math.max(0, eigen.getEigenvalue(j).getReal()));
      state = state.plus(sd * draws.normal(), eigen.getEigenVector(j));
    }
    return state;
  }

  private static SimpleMatrix padded(SimpleMatrix matrix, int rows, int columns) {
    SimpleMatrix larger = new SimpleMatrix(rows, columns);
    larger.insertIntoThis(0, 0, matrix);
    return larger;
  }
}
