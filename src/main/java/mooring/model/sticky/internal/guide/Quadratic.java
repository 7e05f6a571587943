package mooring.model.sticky.internal.guide;

import mooring.model.sticky.internal.Drift;
import org.ejml.simple.SimpleEVD;
import org.ejml.simple.SimpleMatrix;

/**
 * a'x − ½x'Bx in the four drifting states, with B positive semidefinite: the log of a normal kernel
 * that may be flat in some directions. The arrays are never changed.
 *
 * @param slope a
 * @param curvature B, row by row
 */
public record Quadratic(double[] slope, double[] curvature) {
  private static final int SIZE = Drift.COUNT;
  private static final int TERMS = 1 + SIZE + SIZE * (SIZE + 1) / 2;
  private static final double RIDGE = 1e-3;

  static final Quadratic FLAT = new Quadratic(new double[SIZE], new double[SIZE * SIZE]);

  /** The least-squares fit to values at points, with any upward curvature flattened. */
  static Quadratic fit(double[][] points, double[] values) {
    SimpleMatrix cloud = new SimpleMatrix(points);
    double[] centre = new double[SIZE];
    double[] scale = new double[SIZE];
    for (int j = 0; j < SIZE; j++) {
      centre[j] = cloud.getColumn(j).elementSum() / points.length;
      double sd = cloud.getColumn(j).minus(centre[j]).normF() / Math.sqrt(points.length);
      scale[j] = sd > 1e-8 ? 1 / sd : 0;
    }
    double[][] terms = new double[points.length][];
    for (int i = 0; i < points.length; i++) {
      terms[i] = terms(points[i], centre, scale);
    }
    SimpleMatrix design = new SimpleMatrix(terms);
    SimpleMatrix transposed = design.transpose();
    SimpleMatrix ridge = SimpleMatrix.identity(TERMS).scale(RIDGE * points.length);
    ridge.set(0, 0, 0);
    SimpleMatrix fitted =
        transposed.mult(design).plus(ridge).solve(transposed.mult(new SimpleMatrix(values)));
    SimpleMatrix standard = new SimpleMatrix(SIZE, SIZE);
    for (int j = 0, term = 1 + SIZE; j < SIZE; j++) {
      for (int k = 0; k <= j; k++, term++) {
        standard.set(j, k, -fitted.get(term) * (j == k ? 2 : 1));
        standard.set(k, j, standard.get(j, k));
      }
    }
    SimpleMatrix scales = SimpleMatrix.diag(scale);
    SimpleMatrix curvature = scales.mult(semidefinitePart(standard)).mult(scales);
    SimpleMatrix slope =
        scales.mult(fitted.rows(1, 1 + SIZE)).plus(curvature.mult(new SimpleMatrix(centre)));
    return slope.hasUncountable()
        ? FLAT
        : new Quadratic(slope.getDDRM().data, curvature.getDDRM().data);
  }

  /** own · this + weight · other. */
  Quadratic mix(double own, Quadratic other, double weight) {
    double[] a = new double[SIZE];
    double[] b = new double[SIZE * SIZE];
    for (int j = 0; j < a.length; j++) {
      a[j] = own * slope[j] + weight * other.slope[j];
    }
    for (int j = 0; j < b.length; j++) {
      b[j] = own * curvature[j] + weight * other.curvature[j];
    }
    return new Quadratic(a, b);
  }

  /** ln E exp(this(x + step)) up to a constant, for independent normal steps. */
  Quadratic beforeStep(double[] variances) {
    double[] a = slope.clone();
    double[] b = curvature.clone();
    double[] column = new double[SIZE];
    for (int j = 0; j < SIZE; j++) {
      System.arraycopy(b, j * SIZE, column, 0, SIZE);
      double share = variances[j] / (1 + variances[j] * column[j]);
      double pull = a[j];
      for (int row = 0; row < SIZE; row++) {
        a[row] -= share * column[row] * pull;
        for (int k = 0; k < SIZE; k++) {
          b[row * SIZE + k] -= share * column[row] * column[k];
        }
      }
    }
    return new Quadratic(a, b);
  }

  /** The coefficients of x₀…x₃, then of x₀², x₁x₀, x₁², x₂x₀ and so on. */
  double[] polynomial() {
    double[] coefficients = new double[TERMS - 1];
    System.arraycopy(slope, 0, coefficients, 0, SIZE);
    for (int j = 0, term = SIZE; j < SIZE; j++) {
      for (int k = 0; k <= j; k++, term++) {
        coefficients[term] = -curvature[j * SIZE + k] * (j == k ? 0.5 : 1);
      }
    }
    return coefficients;
  }

  private static double[] terms(double[] point, double[] centre, double[] scale) {
    double[] terms = new double[TERMS];
    terms[0] = 1;
    for (int j = 0, term = 1 + SIZE; j < SIZE; j++) {
      terms[1 + j] = (point[j] - centre[j]) * scale[j];
      for (int k = 0; k <= j; k++, term++) {
        terms[term] = terms[1 + j] * terms[1 + k];
      }
    }
    return terms;
  }

  private static SimpleMatrix semidefinitePart(SimpleMatrix symmetric) {
    SimpleMatrix part = new SimpleMatrix(SIZE, SIZE);
    if (symmetric.hasUncountable() || symmetric.normF() == 0) {
      return part;
    }
    SimpleEVD<SimpleMatrix> eigen = symmetric.eig();
    for (int j = 0; j < SIZE; j++) {
      double value = eigen.getEigenvalue(j).getReal();
      if (value > 0) {
        SimpleMatrix vector = eigen.getEigenVector(j);
        part = part.plus(value, vector.mult(vector.transpose()));
      }
    }
    return part;
  }
}
