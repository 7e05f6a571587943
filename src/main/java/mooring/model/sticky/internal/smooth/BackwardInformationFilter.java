package mooring.model.sticky.internal.smooth;

import static mooring.model.sticky.internal.kernel.Block.STATES;

import mooring.model.sticky.internal.Coefficients;
import mooring.model.sticky.internal.Drift;
import mooring.model.sticky.internal.LinearSystem;
import mooring.model.sticky.internal.Row;
import mooring.model.sticky.internal.kernel.Block;
import org.ejml.simple.SimpleEVD;
import org.ejml.simple.SimpleMatrix;

/**
 * The backward information filter: what later rows say about this quarter's linear state, given the
 * later walks, as exp(−½ S'ΩS + u'S).
 *
 * @param information Ω
 * @param pull u
 */
public record BackwardInformationFilter(SimpleMatrix information, SimpleMatrix pull) {
  private static final double LEAST_SHARE = 1e-13;

  public static BackwardInformationFilter none() {
    return new BackwardInformationFilter(
        new SimpleMatrix(STATES, STATES), new SimpleMatrix(STATES, 1));
  }

  /** Takes in quarter t's row and walks, and steps back to the state of t − 1. */
  public BackwardInformationFilter before(Row row, double[] walks, Coefficients laws) {
    // Ω ← Ω + C'R⁻¹C, u ← u + C'R⁻¹y.
    SimpleMatrix c = LinearSystem.loadings(walks[Drift.PERSISTENCE]);
    SimpleMatrix weighted = c.transpose();
    for (int series = 0; series < Row.SERIES; series++) {
      for (int state = 0; state < STATES; state++) {
        weighted.set(
            state, series, c.get(series, state) * row.seen()[series] * laws.precision(series));
      }
    }
    SimpleMatrix omega = information.plus(weighted.mult(c));
    SimpleMatrix u = pull.plus(weighted.mult(new SimpleMatrix(row.values())));

    // With M = I + B'ΩB and G = A'(I − ΩB M⁻¹ B'): Ω ← G Ω A, u ← G u.
    SimpleMatrix a = LinearSystem.transition(walks);
    SimpleMatrix b = LinearSystem.shocks(walks);
    SimpleMatrix spread = omega.mult(b);
    SimpleMatrix m = SimpleMatrix.identity(2).plus(b.transpose().mult(spread));
    SimpleMatrix g =
        a.transpose()
            .mult(SimpleMatrix.identity(STATES).minus(spread.mult(m.solve(b.transpose()))));
    SimpleMatrix earlier = g.mult(omega).mult(a);
    return new BackwardInformationFilter(earlier.plus(earlier.transpose()).divide(2), g.mult(u));
  }

  /**
   * Adds to each particle's log weight ln ∫ N(S; m, P) exp(−½ S'ΩS + u'S) dS, up to a constant.
   * With Ω = LL' and u = Lz this is the density of z under N(L'm, I + L'PL).
   *
   * @param lines the particles' means and covariances, a line for each as in a {@link Block}
   */
  public void weigh(double[][] lines, double[] logWeights) {
    int count = logWeights.length;
    double[][] root = new double[STATES][STATES];
    double[] z = factor(root);
    double[][] errors = new double[STATES][count];
    double[][][] variance = new double[STATES][][];
    for (int j = 0; j < STATES; j++) {
      variance[j] = new double[j + 1][count];
      for (int r = 0; r < STATES; r++) {
        addScaled(errors[j], root[j][r], lines[Block.MEAN / Block.WIDTH + r]);
        for (int s = 0; s <= r; s++) {
          for (int k = 0; k <= j; k++) {
            double weight = root[j][r] * root[k][s] + (r == s ? 0 : root[j][s] * root[k][r]);
            addScaled(variance[j][k], weight, lines[Block.covariance(r, s) / Block.WIDTH]);
          }
        }
      }
    }
    for (int i = 0; i < count; i++) {
      logWeights[i] += logDensity(variance, errors, z, i);
    }
  }

  /** Fills the rows of L' and returns z. */
  private double[] factor(double[][] root) {
    double[] z = new double[STATES];
    double least = LEAST_SHARE * information.trace();
    if (least > 0) {
      SimpleEVD<SimpleMatrix> eigen = information.eig();
      for (int j = 0; j < STATES; j++) {
        double value = eigen.getEigenvalue(j).getReal();
        if (value > least) {
          SimpleMatrix direction = eigen.getEigenVector(j);
          root[j] = direction.scale(Math.sqrt(value)).getDDRM().data;
          z[j] = direction.dot(pull) / Math.sqrt(value);
        }
      }
    }
    return z;
  }

  /** Gaussian elimination on one particle's I + L'PL. */
  private static double logDensity(double[][][] v, double[][] fitted, double[] z, int i) {
    double d0 = 1 + v[0][0][i];
    double l1 = v[1][0][i] / d0;
    double l2 = v[2][0][i] / d0;
    double l3 = v[3][0][i] / d0;
    double d1 = 1 + v[1][1][i] - l1 * v[1][0][i];
    double m2 = (v[2][1][i] - l2 * v[1][0][i]) / d1;
    double m3 = (v[3][1][i] - l3 * v[1][0][i]) / d1;
    double d2 = 1 + v[2][2][i] - l2 * v[2][0][i] - m2 * m2 * d1;
    double n3 = (v[3][2][i] - l3 * v[2][0][i] - m3 * m2 * d1) / d2;
    double d3 = 1 + v[3][3][i] - l3 * v[3][0][i] - m3 * m3 * d1 - n3 * n3 * d2;
    double e0 = z[0] - fitted[0][i];
    double e1 = z[1] - fitted[1][i] - l1 * e0;
    double e2 = z[2] - fitted[2][i] - l2 * e0 - m2 * e1;
    double e3 = z[3] - fitted[3][i] - l3 * e0 - m3 * e1 - n3 * e2;
    double squares = e0 * e0 / d0 + e1 * e1 / d1 + e2 * e2 / d2 + e3 * e3 / d3;
    double result = -0.5 * (Math.log(d0 * d1 * d2 * d3) + squares);
    return Double.isFinite(result) ? result : Double.NEGATIVE_INFINITY;
  }

  private static void addScaled(double[] sum, double weight, double[] line) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * line[i];
    }
  }
}
