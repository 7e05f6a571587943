package mooring.model.anchored.internal.kernel;

import java.util.Arrays;
import java.util.List;
import mooring.filter.Start;
import mooring.filter.StateSpace;
import mooring.model.anchored.internal.ForecastLoadings;
import mooring.model.anchored.internal.Measurement;
import mooring.model.anchored.internal.Specification;

/**
 * An economy whose belief follows a linear law, on the state (π̄, η, φ, π):
 *
 * <pre>
 * π̄_t = keep π̄_{t−1} + gain η_{t−1} + e_t          η_t = ε_t + μ_t
 * φ_t = ρ φ_{t−1} + ε_t
 * π_t = pull π̄_t + γ π_{t−1} + φ_t + μ_t
 * </pre>
 *
 * @param sds of ε, μ and e
 * @param beliefStart the variance of the first π̄
 */
public record LinearEconomy(
    double target,
    double keep,
    double gain,
    double pull,
    double indexation,
    double persistence,
    Deviations sds,
    double beliefStart,
    List<Measurement> series) {
  /** 2π, and 4² for turning quarterly units into the data's annual ones. */
  private static final double DENSITY_SCALE = 2 * Math.PI * 16;

  /** The shocks' standard deviations. */
  public record Deviations(double persistent, double transitory, double trend) {}

  /** For the general toolkit, whose filter is the plain twin of {@link #logLikelihood}. */
  public StateSpace stateSpace() {
    double[] targets = new double[series.size()];
    Arrays.fill(targets, target);
    double[][] start = new double[4][4];
    for (int i = 0; i < 4; i++) {
      start[i][i] = i == 0 ? beliefStart : Specification.START_VARIANCE;
    }
    return StateSpace.builder()
        .transition(
            new double[][] {
              {keep, gain, 0, 0},
              {0, 0, 0, 0},
              {0, 0, persistence, 0},
              {pull * keep, pull * gain, persistence, indexation}
            })
        .shockLoadings(new double[][] {{0, 0, 1}, {1, 1, 0}, {1, 0, 0}, {1, 1, pull}})
        .shockVariances(square(sds.persistent), square(sds.transitory), square(sds.trend))
        .loadings(
            series.stream()
                .map(Measurement::loadings)
                .map(h -> new double[] {4 * h.onBelief(), 0, 4 * h.onCost(), 4 * h.onInflation()})
                .toArray(double[][]::new))
        .intercept(targets)
        .noiseCovariance(Measurement.annualCovariance(series))
        .start(Start.known(new double[4], start))
        .build();
  }

  /** The log density of the rows after the training ones, given those. */
  public double logLikelihood(double[][] rows, int training) {
    Pass pass = new Pass();
    Measurement[] all = series.toArray(new Measurement[0]);
    double trained = 0;
    for (int t = 0; t < rows.length; t++) {
      if (t == training) {
        trained = pass.logLikelihood();
      }
      pass.update(all, rows[t]);
      pass.predict();
    }
    double value = pass.logLikelihood() - trained;
    return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
  }

  private static double square(double value) {
    return value * value;
  }

  /**
   * The Kalman filter written out. In the covariances, b is π̄, e is η, c is φ and p is π.
   *
   * <p>{@link SharedKalman} cannot serve, since there π̄ is a particle's known value and not a
   * state. The general filter gives the same value, but is several times slower.
   */
  private final class Pass {
    private double belief;
    private double surprise;
    private double cost;
    private double inflation;
    private double bb = beliefStart;
    private double ee = Specification.START_VARIANCE;
    private double cc = Specification.START_VARIANCE;
    private double pp = Specification.START_VARIANCE;
    private double be;
    private double bc;
    private double bp;
    private double ec;
    private double ep;
    private double cp;

    // −2 ln L = sum + ln(product); the product saves a logarithm for each value.
    private double sum;
    private double product = 1;

    double logLikelihood() {
      return -(sum + StrictMath.log(product)) / 2;
    }

    void update(Measurement[] all, double[] row) {
      for (int j = 0; j < all.length; j++) {
        if (Double.isNaN(row[j])) {
          continue;
        }
        Measurement own = all[j];
        int lender = own.borrowsFrom();
        boolean borrows = lender != Measurement.NOBODY;
        if (borrows && !Double.isNaN(row[lender])) {
          // Both measure the same forecast, so their difference is this series' own error.
          count(square((row[j] - row[lender]) / 4) / own.variance(), own.variance());
        } else {
          observe(own.loadings(), row[j], own.variance() + (borrows ? all[lender].variance() : 0));
        }
      }
    }

    void predict() {
      belief = keep * belief + gain * surprise;
      cost *= persistence;
      inflation = pull * belief + indexation * inflation + cost;
      surprise = 0;
      // The covariances of the next π̄, of ρφ and of γπ, before ε and μ.
      double next = keep * (keep * bb + 2 * gain * be) + gain * gain * ee + square(sds.trend);
      double nextCost = persistence * (keep * bc + gain * ec);
      double nextPast = indexation * (keep * bp + gain * ep);
      double costCost = persistence * persistence * cc;
      double costPast = persistence * indexation * cp;
      double pastPast = indexation * indexation * pp;
      ec = square(sds.persistent);
      ee = ec + square(sds.transitory);
      ep = ee;
      be = 0;
      bb = next;
      bc = nextCost;
      bp = pull * next + nextCost + nextPast;
      cc = costCost + ec;
      cp = pull * nextCost + costCost + costPast + ec;
      pp = pull * (bp + nextCost + nextPast) + costCost + 2 * costPast + pastPast + ee;
    }

    private void observe(ForecastLoadings h, double observed, double noise) {
      // P h, F = h'P h + noise, and the innovation v
      double b = bb * h.onBelief() + bc * h.onCost() + bp * h.onInflation();
      double e = be * h.onBelief() + ec * h.onCost() + ep * h.onInflation();
      double c = bc * h.onBelief() + cc * h.onCost() + cp * h.onInflation();
      double p = bp * h.onBelief() + cp * h.onCost() + pp * h.onInflation();
      double variance = b * h.onBelief() + c * h.onCost() + p * h.onInflation() + noise;
      double precision = 1 / variance;
      double innovation =
          (observed - target) / 4
              - (belief * h.onBelief() + cost * h.onCost() + inflation * h.onInflation());
      double scaled = innovation * precision;
      count(innovation * scaled, variance);
      // a ← a + P h v / F,  P ← P − P h h'P / F
      belief += b * scaled;
      surprise += e * scaled;
      cost += c * scaled;
      inflation += p * scaled;
      bb -= b * b * precision;
      be -= b * e * precision;
      bc -= b * c * precision;
      bp -= b * p * precision;
      ee -= e * e * precision;
      ec -= e * c * precision;
      ep -= e * p * precision;
      cc -= c * c * precision;
      cp -= c * p * precision;
      pp -= p * p * precision;
    }

    private void count(double standardSquare, double variance) {
      sum += standardSquare;
      product *= DENSITY_SCALE * variance;
      if (!(product > 1e-100 && product < 1e100)) {
        sum += StrictMath.log(product);
        product = 1;
      }
    }
  }
}
