package mooring.model.sticky.internal;

import mooring.filter.Start;
import mooring.filter.StateSpace;
import mooring.model.sticky.internal.kernel.Block;
import org.ejml.simple.SimpleMatrix;

/**
 * The model as the paper writes it, given the walks V = (g, k, θ, λ):
 *
 * <pre>
 * Sₜ = A Sₜ₋₁ + B wₜ     S = (τ, ε, Fτ, Fε), w two standard normals
 * Yₜ = C Sₜ + noise       Y = (inflation, five forecasts)
 * </pre>
 */
public final class LinearSystem {
  private LinearSystem() {}

  /** A. */
  public static SimpleMatrix transition(double theta, double lambda) {
    return new SimpleMatrix(
        new double[][] {
          {1, 0, 0, 0},
          {0, theta, 0, 0},
          {1 - lambda, 0, lambda, 0},
          {0, (1 - lambda) * theta, 0, lambda * theta}
        });
  }

  public static SimpleMatrix transition(double[] walks) {
    return transition(walks[Drift.PERSISTENCE], walks[Drift.STICKINESS]);
  }

  /** B. */
  public static SimpleMatrix shocks(double trendSd, double gapSd, double lambda) {
    return new SimpleMatrix(
        new double[][] {
          {trendSd, 0}, {0, gapSd}, {(1 - lambda) * trendSd, 0}, {0, (1 - lambda) * gapSd}
        });
  }

  public static SimpleMatrix shocks(double[] walks) {
    return shocks(
        StrictMath.exp(walks[Drift.TREND_VOLATILITY] / 2),
        StrictMath.exp(walks[Drift.GAP_VOLATILITY] / 2),
        walks[Drift.STICKINESS]);
  }

  /** C. */
  public static SimpleMatrix loadings(double theta) {
    SimpleMatrix loadings = new SimpleMatrix(Row.SERIES, Block.STATES);
    loadings.setRow(0, 0, 1, 1, 0, 0);
    double power = theta;
    for (int h = 1; h <= Row.HORIZONS; h++, power *= theta) {
      loadings.setRow(h, 0, 0, 0, 1, power);
    }
    return loadings;
  }

  public static SimpleMatrix startMean() {
    double trend = Coefficients.TREND_START_MEAN;
    return new SimpleMatrix(new double[] {trend, 0, trend, 0});
  }

  /** Wide trends; the gaps' covariance solves V = A V A' + B B' for their two rows. */
  public static SimpleMatrix startCovariance(double[] walks) {
    SimpleMatrix pick = new SimpleMatrix(new double[][] {{0, 1, 0, 0}, {0, 0, 0, 1}});
    SimpleMatrix a = pick.mult(transition(walks)).mult(pick.transpose());
    SimpleMatrix b = pick.mult(shocks(walks));
    SimpleMatrix impact = b.mult(b.transpose());
    impact.reshape(4, 1);
    SimpleMatrix gaps = SimpleMatrix.identity(4).minus(a.kron(a)).solve(impact);
    gaps.reshape(2, 2);
    gaps.set(0, 1, gaps.get(1, 0));
    double trend = Coefficients.TREND_START_VARIANCE;
    return SimpleMatrix.diag(trend, 0, trend, 0).plus(pick.transpose().mult(gaps).mult(pick));
  }

  /** The linear model along a path of the walks. Period 0 is the quarter before the first row. */
  public static StateSpace along(double[][] path, double[] noiseVariances) {
    return StateSpace.builder()
        .transition(t -> transition(path[t]).toArray2())
        .shockLoadings(t -> shocks(path[t]).toArray2())
        .shockVariances(1, 1)
        .loadings(t -> loadings(path[t][Drift.PERSISTENCE]).toArray2())
        .noiseVariances(noiseVariances)
        .start(Start.known(startMean().getDDRM().data, startCovariance(path[0]).toArray2()))
        .build();
  }

  /** The rows as {@link #along} needs them: an empty one for period 0, and NaN for missing. */
  public static double[][] observations(Row[] rows) {
    double[][] values = new double[rows.length + 1][Row.SERIES];
    for (int t = 0; t < values.length; t++) {
      for (int series = 0; series < Row.SERIES; series++) {
        boolean seen = t > 0 && rows[t - 1].has(series);
        values[t][series] = seen ? rows[t - 1].values()[series] : Double.NaN;
      }
    }
    return values;
  }
}
