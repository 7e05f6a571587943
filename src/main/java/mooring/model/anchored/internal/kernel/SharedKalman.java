package mooring.model.anchored.internal.kernel;

import java.util.Arrays;
import java.util.List;
import mooring.model.anchored.Economy;
import mooring.model.anchored.internal.ForecastLoadings;
import mooring.model.anchored.internal.Measurement;
import mooring.model.anchored.internal.Specification;
import org.apache.commons.math3.util.FastMath;

/**
 * The half of the filter that all particles share. The covariance of ξ = (η, φ, π) does not depend
 * on the particle, so a quarter's data collapse to one quadratic form and one affine map of x = (1,
 * π̄, φ, π), the particle's predicted state. Observations enter one at a time.
 */
public final class SharedKalman {
  /** 2π, and 4² for turning quarterly units into the data's annual ones. */
  private static final double DENSITY_SCALE = 2 * Math.PI * 16;

  /** A pivot below this share of its diagonal entry is rounding error. */
  private static final double NO_PIVOT = 1e-13;

  /** Rows of four: the filtered means of η, φ and π as functions of x. */
  public final double[] means = new double[12];

  /** −2 ln L = x'Qx + ln(variances); Q's upper triangle, row by row. */
  private final double[] quadratic = new double[10];

  /** The covariance of ξ. */
  double etaEta = Specification.START_VARIANCE;

  public double costCost = Specification.START_VARIANCE;
  public double piPi = Specification.START_VARIANCE;
  double etaCost;
  double etaPi;
  public double costPi;

  private final Economy economy;
  private final Measurement[] series;
  private double variances = 1;

  SharedKalman(Economy economy, List<Measurement> series) {
    this.economy = economy;
    this.series = series.toArray(new Measurement[0]);
  }

  /** A copy of the means and covariance, whose likelihood is that of what it observes next. */
  public SharedKalman copy() {
    SharedKalman copy = new SharedKalman(economy, List.of());
    System.arraycopy(means, 0, copy.means, 0, means.length);
    copy.etaEta = etaEta;
    copy.etaCost = etaCost;
    copy.etaPi = etaPi;
    copy.costCost = costCost;
    copy.costPi = costPi;
    copy.piPi = piPi;
    return copy;
  }

  /** Takes in one quarter; false if it holds no data. */
  public boolean update(double[] row) {
    Arrays.fill(means, 0);
    means[6] = 1;
    means[11] = 1;
    Arrays.fill(quadratic, 0);
    variances = 1;
    boolean any = false;
    for (int j = 0; j < series.length; j++) {
      if (Double.isNaN(row[j])) {
        continue;
      }
      any = true;
      Measurement own = series[j];
      int lender = own.borrowsFrom();
      if (lender == Measurement.NOBODY) {
        observe(own.loadings(), row[j], own.variance());
      } else if (Double.isNaN(row[lender])) {
        observe(own.loadings(), row[j], own.variance() + series[lender].variance());
      } else {
        // Both measure the same forecast, so their difference is this series' own error.
        double gap = (row[j] - row[lender]) / 4;
        quadratic[0] += gap * gap / own.variance();
        variances *= DENSITY_SCALE * own.variance();
      }
    }
    return any;
  }

  /** Moves the covariance on a quarter. The next π̄ reveals η, so only φ and π stay uncertain. */
  void predict() {
    double rho = economy.persistence();
    double gamma = economy.indexation();
    double a = rho * rho * (costCost - etaCost * etaCost / etaEta);
    double b = rho * gamma * (costPi - etaCost * etaPi / etaEta);
    double c = gamma * gamma * (piPi - etaPi * etaPi / etaEta);
    double persistent = economy.sdPersistent() * economy.sdPersistent();
    double both = persistent + economy.sdTransitory() * economy.sdTransitory();
    etaEta = both;
    etaCost = persistent;
    etaPi = both;
    costCost = a + persistent;
    costPi = a + b + persistent;
    piPi = a + 2 * b + c + both;
  }

  /**
   * Writes the log-likelihood as c − {@code unit} |R (π̄, φ, π, 1)|², and gives c. A sum of squares
   * keeps its digits in single precision, where the terms of x'Qx would cancel.
   *
   * @param root receives the three rows of the triangle R
   */
  double squares(double unit, float[] root) {
    double[] q = quadratic;
    double first = inverseRoot(q[4], q[4]);
    double r0 = first * q[4], r1 = first * q[5], r2 = first * q[6], r3 = first * q[1];
    double pivot = q[7] - r1 * r1;
    double second = inverseRoot(pivot, q[7]);
    double r4 = second * pivot, r5 = second * (q[8] - r1 * r2), r6 = second * (q[2] - r1 * r3);
    pivot = q[9] - r2 * r2 - r5 * r5;
    double third = inverseRoot(pivot, q[9]);
    double r7 = third * pivot, r8 = third * (q[3] - r2 * r3 - r5 * r6);
    double[] rows = {r0, r1, r2, r3, r4, r5, r6, r7, r8};
    double scale = Math.sqrt(0.5 / unit);
    for (int i = 0; i < rows.length; i++) {
      root[i] = (float) (scale * rows[i]);
    }
    return -(q[0] - r3 * r3 - r6 * r6 - r8 * r8 + FastMath.log(variances)) / 2;
  }

  private static double inverseRoot(double pivot, double diagonal) {
    return pivot <= NO_PIVOT * diagonal ? 0 : 1 / Math.sqrt(pivot);
  }

  /**
   * A lower-triangular root, row by row, which also exists when ρ and γ are zero and the rank is
   * two.
   */
  public double[] covarianceRoot() {
    double eta = Math.sqrt(etaEta);
    double cost = Math.sqrt(costCost - etaCost * etaCost / etaEta);
    double cross = (costPi - etaCost * etaPi / etaEta) / cost;
    double pi = Math.sqrt(Math.max(0, piPi - etaPi * etaPi / etaEta - cross * cross));
    return new double[] {eta, etaCost / eta, cost, etaPi / eta, cross, pi};
  }

  private void observe(ForecastLoadings h, double observed, double variance) {
    observe(
        (observed - economy.target()) / 4, h.onBelief(), 0, h.onCost(), h.onInflation(), variance);
  }

  /** Takes in a value of (π̄, η, φ, π) times these loadings, plus noise of this variance. */
  public void observe(
      double value, double onBelief, double onEta, double onCost, double onPi, double variance) {
    double eta = etaEta * onEta + etaCost * onCost + etaPi * onPi;
    double cost = etaCost * onEta + costCost * onCost + costPi * onPi;
    double pi = etaPi * onEta + costPi * onCost + piPi * onPi;
    double total = eta * onEta + cost * onCost + pi * onPi + variance;
    double precision = 1 / total;
    variances *= DENSITY_SCALE * total;

    // The innovation is v'x.
    double[] m = means;
    double v0 = value - onEta * m[0] - onCost * m[4] - onPi * m[8];
    double v1 = -onBelief - onEta * m[1] - onCost * m[5] - onPi * m[9];
    double v2 = -onEta * m[2] - onCost * m[6] - onPi * m[10];
    double v3 = -onEta * m[3] - onCost * m[7] - onPi * m[11];
    addInnovation(0, eta * precision, v0, v1, v2, v3);
    addInnovation(4, cost * precision, v0, v1, v2, v3);
    addInnovation(8, pi * precision, v0, v1, v2, v3);

    // Q ← Q + v v' / F
    double[] q = quadratic;
    q[0] += precision * v0 * v0;
    q[1] += precision * v0 * v1;
    q[2] += precision * v0 * v2;
    q[3] += precision * v0 * v3;
    q[4] += precision * v1 * v1;
    q[5] += precision * v1 * v2;
    q[6] += precision * v1 * v3;
    q[7] += precision * v2 * v2;
    q[8] += precision * v2 * v3;
    q[9] += precision * v3 * v3;

    // P ← P − P h h' P / F
    etaEta -= eta * eta * precision;
    etaCost -= eta * cost * precision;
    etaPi -= eta * pi * precision;
    costCost -= cost * cost * precision;
    costPi -= cost * pi * precision;
    piPi -= pi * pi * precision;
  }

  private void addInnovation(int row, double gain, double v0, double v1, double v2, double v3) {
    means[row] += gain * v0;
    means[row + 1] += gain * v1;
    means[row + 2] += gain * v2;
    means[row + 3] += gain * v3;
  }
}
