package mooring.model.curve.internal.ucsv;

import static mooring.model.curve.internal.ucsv.UcsvValues.PHI;
import static mooring.model.curve.internal.ucsv.UcsvValues.RHO_EPS;
import static mooring.model.curve.internal.ucsv.UcsvValues.RHO_ETA;
import static mooring.model.curve.internal.ucsv.UcsvValues.SIGMA;
import static mooring.model.curve.internal.ucsv.UcsvValues.S_EPS;
import static mooring.model.curve.internal.ucsv.UcsvValues.S_ETA;

import mooring.filter.ParticleWeights;
import mooring.work.Seed;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * A particle filter of the UCSV model. A particle holds the two log volatilities and a Kalman
 * filter of the trend, which is diffuse until the first value. One run owns one instance.
 */
public final class UcsvFilter {
  private static final double LOG_TWO_PI = StrictMath.log(2 * Math.PI);

  private final double[] at;
  private final ParticleWeights weights;
  private final UniformRandomProvider uniforms;
  private final ContinuousSampler normals;
  private final double[] logLikelihoods;
  private final int[] ancestors;
  private double[] noiseLevel;
  private double[] trendLevel;
  private double[] means;
  private double[] variances;
  private double[] spare;
  private boolean diffuse = true;
  private int period;

  public UcsvFilter(double[] at, int particles, Seed seed) {
    this.at = at;
    weights = new ParticleWeights(particles);
    uniforms = seed.uniforms();
    normals = seed.normals();
    logLikelihoods = new double[particles];
    ancestors = new int[particles];
    noiseLevel = normals.samples(particles).map(z -> z * at[S_EPS]).toArray();
    trendLevel = normals.samples(particles).map(z -> z * at[S_ETA]).toArray();
    means = new double[particles];
    variances = new double[particles];
    spare = new double[particles];
  }

  /** Takes in one month, or NaN for a gap, and gives its term of the log-likelihood. */
  public double step(double inflation) {
    if (weights.effectiveSize() < 0.5 * weights.count()) {
      weights.resample(uniforms.nextDouble(), ancestors);
      noiseLevel = copied(noiseLevel);
      trendLevel = copied(trendLevel);
      means = copied(means);
      variances = copied(variances);
    }
    period++;
    advance(noiseLevel, at[RHO_EPS], at[S_EPS]);
    advance(trendLevel, at[RHO_ETA], at[S_ETA]);
    double scale = at[SIGMA] * at[SIGMA];
    for (int i = 0; i < means.length; i++) {
      variances[i] += at[PHI] * at[PHI] * scale * UcsvValues.exp(2 * trendLevel[i]);
    }
    if (Double.isNaN(inflation)) {
      return 0;
    } else if (diffuse) {
      diffuse = false;
      for (int i = 0; i < means.length; i++) {
        means[i] = inflation;
        variances[i] = scale * UcsvValues.exp(2 * noiseLevel[i]);
      }
      return -0.5 * LOG_TWO_PI;
    }
    for (int i = 0; i < means.length; i++) {
      double noise = scale * UcsvValues.exp(2 * noiseLevel[i]);
      double precision = 1 / (variances[i] + noise);
      double surprise = inflation - means[i];
      means[i] += variances[i] * precision * surprise;
      variances[i] *= noise * precision;
      logLikelihoods[i] = 0.5 * (FastMath.log(precision) - surprise * surprise * precision);
    }
    return weights.reweigh(logLikelihoods, period) - 0.5 * LOG_TWO_PI;
  }

  /** The means of τ, of τ² and of the noise's s.d.; NaN before the first value. */
  public double[] moments() {
    double[] moments = new double[3];
    for (int i = 0; i < means.length; i++) {
      double weight = diffuse ? Double.NaN : weights.weight(i);
      moments[0] += weight * means[i];
      moments[1] += weight * (means[i] * means[i] + variances[i]);
      moments[2] += weight * at[SIGMA] * UcsvValues.exp(noiseLevel[i]);
    }
    return moments;
  }

  private void advance(double[] levels, double rho, double spread) {
    double innovation = spread * Math.sqrt(1 - rho * rho);
    for (int i = 0; i < levels.length; i++) {
      levels[i] = rho * levels[i] + innovation * normals.sample();
    }
  }

  private double[] copied(double[] old) {
    double[] fresh = spare;
    for (int i = 0; i < old.length; i++) {
      fresh[i] = old[ancestors[i]];
    }
    spare = old;
    return fresh;
  }
}
