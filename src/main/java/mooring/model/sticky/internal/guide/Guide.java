package mooring.model.sticky.internal.guide;

import java.util.Arrays;
import mooring.model.sticky.internal.Coefficients;
import mooring.model.sticky.internal.Drift;
import org.ejml.simple.SimpleMatrix;

/**
 * Lets the filter look ahead. Volatility and stickiness move slowly, so a blind filter has few
 * particles where the next years will need them. The guide holds a quadratic stand-in for each
 * quarter's log-likelihood; summed backwards through the walks, these give ψₜ, roughly the
 * likelihood of all later data. The filter favours particles with a high ψₜ when it resamples, and
 * weighs them down to match: any guide leaves the likelihood unbiased, and a good one makes it
 * precise.
 *
 * @param potentials one for each quarter
 */
public record Guide(Quadratic[] potentials) {
  /** A look-ahead that is too sure of itself costs far more than one that is too vague. */
  private static final double TRUST = 0.8;

  public static Guide blind(int periods) {
    Quadratic[] potentials = new Quadratic[periods];
    Arrays.fill(potentials, Quadratic.FLAT);
    return new Guide(potentials);
  }

  /** ln ψₜ for t = 0 to T. */
  Quadratic[] lookAheads(Coefficients laws) {
    Quadratic[] ahead = new Quadratic[potentials.length + 1];
    Quadratic future = Quadratic.FLAT;
    ahead[potentials.length] = future;
    for (int t = potentials.length - 1; t >= 0; t--) {
      future = future.mix(1, potentials[t], 1).beforeStep(laws.stepVariance());
      ahead[t] = future.mix(TRUST, future, 0);
    }
    return ahead;
  }

  /** Independent normals near the prior times ψ₀, from which to draw the walks' starts. */
  static Coefficients startProposal(Coefficients laws, Quadratic ahead) {
    SimpleMatrix sd = SimpleMatrix.diag(laws.startSd());
    SimpleMatrix curvature = new SimpleMatrix(Drift.COUNT, Drift.COUNT, true, ahead.curvature());
    SimpleMatrix identity = SimpleMatrix.identity(Drift.COUNT);
    SimpleMatrix covariance = sd.mult(identity.plus(sd.mult(curvature).mult(sd)).solve(sd));
    SimpleMatrix prior = new SimpleMatrix(laws.startMean());
    SimpleMatrix mean =
        prior.plus(covariance.mult(new SimpleMatrix(ahead.slope()).minus(curvature.mult(prior))));
    double[] means = new double[Drift.COUNT];
    double[] sds = new double[Drift.COUNT];
    for (int drift = 0; drift < Drift.COUNT; drift++) {
      means[drift] = Math.max(Drift.low(drift), Math.min(Drift.high(drift), mean.get(drift)));
      sds[drift] = Math.sqrt(covariance.get(drift, drift));
    }
    return new Coefficients(means, sds, laws.stepVariance(), laws.noiseVariance());
  }
}
