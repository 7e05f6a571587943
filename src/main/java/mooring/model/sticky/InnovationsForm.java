package mooring.model.sticky;

import mooring.work.InputException;
import org.ejml.simple.SimpleMatrix;

/**
 * The steady-state Kalman filter of Xₜ = A Xₜ₋₁ + B wₜ, Yₜ = G Xₜ + noise, written as a model of
 * its own:
 *
 * <pre>
 * X̂ₜ = A X̂ₜ₋₁ + K aₜ      Yₜ = C X̂ₜ₋₁ + aₜ      Var(aₜ) = Σₐ, C = GA
 * </pre>
 *
 * <p>It holds all that the data can reveal about the first model. Unit roots are allowed, as long
 * as the data show them and shocks reach them. Immutable.
 */
public final class InnovationsForm {
  private static final int MOST_ITERATIONS = 200_000;
  private static final double SETTLED = 1e-15;

  private final SimpleMatrix transition;
  private final SimpleMatrix loadings;
  private final SimpleMatrix gain;
  private final SimpleMatrix innovations;
  private final SimpleMatrix uncertainty;

  private InnovationsForm(SimpleMatrix a, SimpleMatrix b, SimpleMatrix g, SimpleMatrix noise) {
    SimpleMatrix sigma = SimpleMatrix.identity(a.getNumRows());
    SimpleMatrix variance;
    SimpleMatrix k;
    double change;
    double scale;
    int iterations = 0;
    do {
      // The Riccati equation: P = AΣA' + BB', Σₐ = GPG' + R, K = PG'Σₐ⁻¹, Σ ← P − KΣₐK'.
      SimpleMatrix p = a.mult(sigma).mult(a.transpose()).plus(b.mult(b.transpose()));
      variance = g.mult(p).mult(g.transpose()).plus(noise);
      if (++iterations > MOST_ITERATIONS || p.hasUncountable() || !(variance.determinant() > 0)) {
        throw new InputException(
            "the Riccati equation has no steady state: each unstable state must show in the data,"
                + " shocks must reach each unit root, and no series may be known in advance");
      }
      k = variance.solve(g.mult(p)).transpose();
      SimpleMatrix next = p.minus(k.mult(variance).mult(k.transpose()));
      next = next.plus(next.transpose()).divide(2);
      change = next.minus(sigma).elementMaxAbs();
      scale = p.elementMaxAbs();
      sigma = next;
    } while (change > SETTLED * iterations * scale);
    transition = a;
    loadings = g.mult(a);
    gain = k;
    innovations = variance;
    uncertainty = sigma;
  }

  /**
   * Solves the Riccati equation by iteration.
   *
   * @param transition A, states × states
   * @param shocks B, states × shocks, for standard normal shocks
   * @param loadings G, series × states
   * @param noiseVariances one for each series
   */
  public static InnovationsForm of(
      double[][] transition, double[][] shocks, double[][] loadings, double... noiseVariances) {
    int states = transition.length;
    return new InnovationsForm(
        matrix("the transition matrix", transition, states, states),
        matrix("the shock matrix", shocks, states, shocks.length == 0 ? 1 : shocks[0].length),
        matrix("the loading matrix", loadings, noiseVariances.length, states),
        SimpleMatrix.diag(noiseVariances));
  }

  /** K, states × series. */
  public double[][] gain() {
    return gain.toArray2();
  }

  /** Σₐ, the covariance of the one-step forecast errors. */
  public double[][] innovationCovariance() {
    return innovations.toArray2();
  }

  /** Σ, the covariance of the states given the data so far: the Riccati equation's solution. */
  public double[][] stateCovariance() {
    return uncertainty.toArray2();
  }

  /**
   * The largest modulus of an eigenvalue of A − KC: below one when the filter forgets its start.
   */
  public double forgettingRate() {
    return transition.minus(gain.mult(loadings)).eig().getEigenvalues().stream()
        .mapToDouble(root -> root.getMagnitude())
        .max()
        .orElseThrow();
  }

  int states() {
    return transition.getNumRows();
  }

  /** [K, AK, A²K, …]. */
  SimpleMatrix controllability() {
    return powers(transition, gain);
  }

  /** [C', A'C', …]. */
  SimpleMatrix observability() {
    return powers(transition.transpose(), loadings.transpose());
  }

  /** (TAT⁻¹, TK, CT⁻¹, Σₐ) as one column. */
  SimpleMatrix stacked(SimpleMatrix t) {
    return column(t.transpose().solve(t.mult(transition).transpose()))
        .concatRows(
            column(t.mult(gain)),
            column(t.transpose().solve(loadings.transpose())),
            column(innovations));
  }

  private static SimpleMatrix powers(SimpleMatrix square, SimpleMatrix first) {
    SimpleMatrix all = first;
    SimpleMatrix power = first;
    for (int j = 1; j < square.getNumRows(); j++) {
      power = square.mult(power);
      all = all.concatColumns(power);
    }
    return all;
  }

  private static SimpleMatrix column(SimpleMatrix matrix) {
    return new SimpleMatrix(matrix.getDDRM().data);
  }

  private static SimpleMatrix matrix(String name, double[][] values, int rows, int columns) {
    boolean fits = values.length == rows && rows > 0 && columns > 0;
    for (double[] row : values) {
      fits &= row.length == columns;
    }
    if (!fits) {
      throw new InputException(name + " must have " + rows + " rows of " + columns + " numbers");
    }
    return new SimpleMatrix(values);
  }
}
