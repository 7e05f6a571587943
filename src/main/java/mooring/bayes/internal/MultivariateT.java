package mooring.bayes.internal;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** A multivariate t density; with infinite degrees of freedom, a normal one. */
public final class MultivariateT {
  public static final double NORMAL = Double.POSITIVE_INFINITY;

  public final double[] centre;
  public final double[][] spread;
  public final double freedom;
  private final int size;
  private final double[] root;
  private final double[][] whitening;
  final double logConstant;

  public MultivariateT(double[] centre, double[][] spread, double freedom) {
    this.centre = centre;
    this.spread = spread;
    this.freedom = freedom;
    size = centre.length;
    root = cholesky(spread);
    double[] inverse = root.clone();
    TriangularSolver_DDRM.invertLower(inverse, size);
    whitening = new double[size][];
    Arrays.setAll(whitening, i -> Arrays.copyOfRange(inverse, i * size, i * size + i + 1));
    double constant =
        freedom == NORMAL
            ? -size / 2.0 * StrictMath.log(2 * Math.PI)
            : Gamma.logGamma((freedom + size) / 2)
                - Gamma.logGamma(freedom / 2)
                - size / 2.0 * StrictMath.log(freedom * Math.PI);
    for (int i = 0; i < size; i++) {
      constant -= StrictMath.log(root[i * size + i]);
    }
    logConstant = constant;
  }

  /** The same centre with the spread matrix multiplied, and other tails. */
  public MultivariateT reshaped(double factor, double newFreedom) {
    double[][] scaled = new double[size][];
    Arrays.setAll(scaled, i -> Arrays.stream(spread[i]).map(value -> value * factor).toArray());
    return new MultivariateT(centre, scaled, newFreedom);
  }

  public double[] draw(UniformRandomProvider random) {
    double stretch =
        freedom == NORMAL
            ? 1
            : Math.sqrt(
                freedom
                    / AhrensDieterMarsagliaTsangGammaSampler.of(random, freedom / 2, 2).sample());
    return step(centre, standardNormals(random), stretch);
  }

  public double[] standardNormals(UniformRandomProvider random) {
    ZigguratSampler.NormalizedGaussian normals = ZigguratSampler.NormalizedGaussian.of(random);
    double[] z = new double[size];
    Arrays.setAll(z, i -> normals.sample());
    return z;
  }

  /** from + length · L z, where L L' is the spread. */
  public double[] step(double[] from, double[] z, double length) {
    double[] to = from.clone();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        to[i] += length * root[i * size + j] * z[j];
      }
    }
    return to;
  }

  /** The squared Mahalanobis distance from the centre. */
  public double distance(double[] x) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      double[] row = whitening[i];
      double z = 0;
      for (int j = 0; j < row.length; j++) {
        z += row[j] * (x[j] - centre[j]);
      }
      sum += z * z;
    }
    return sum;
  }

  /** The density at a squared distance, over that at the centre, for a whole-number freedom. */
  double falloff(double distance) {
    // (1 + d/ν)^(−(ν + n)/2) by repeated squaring, many times faster than a log and an exp
    double result = 1;
    double base = 1 / Math.sqrt(1 + distance / freedom);
    for (int power = (int) freedom + size; power > 0; power >>= 1, base *= base) {
      result *= (power & 1) == 0 ? 1 : base;
    }
    return result;
  }

  public double logDensityAt(double distance) {
    return freedom == NORMAL
        ? logConstant - distance / 2
        : logConstant - (freedom + size) / 2 * StrictMath.log(1 + distance / freedom);
  }

  public static boolean isPositive(double[][] spread) {
    return MatrixFeatures_DDRM.isPositiveDefinite(new DMatrixRMaj(spread));
  }

  /** Rounding can leave a spread just short of positive definite; a small ridge mends it. */
  private static double[] cholesky(double[][] spread) {
    for (double ridge = 0; ridge < 1; ridge = Math.max(1e-12, ridge * 100)) {
      DMatrixRMaj matrix = new DMatrixRMaj(spread);
      for (int i = 0; i < spread.length; i++) {
        matrix.add(i, i, ridge * (spread[i][i] + 1e-30));
      }
      var decomposition = DecompositionFactory_DDRM.chol(spread.length, true);
      if (decomposition.decompose(matrix)) {
        return decomposition.getT(new DMatrixRMaj(spread.length, spread.length)).getData();
      }
    }
    throw new IllegalStateException("the proposal's covariance is not positive definite");
  }
}
