package mooring.bayes.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import mooring.bayes.Point;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;

/**
 * Geweke's (1999) modified harmonic mean: 1/Z = E[f(θ) / (prior × likelihood)], where f is a normal
 * density fitted to the draws and cut to an ellipsoid. It works in free coordinates, where f cannot
 * spill past a bound, and fits f on one half of the draws to average over the other.
 */
public final class HarmonicMean {
  private HarmonicMean() {}

  /** The log evidence and its error; {@code mass} is the share of f that the ellipsoid keeps. */
  public static double[] logEvidence(Sample sample, Space space, double mass) {
    int size = sample.size();
    double[][] free = new double[size][];
    double[] logTerms = new double[size];
    for (int i = 0; i < size; i++) {
      Point at = Point.of(space.priors().names(), sample.row(i));
      free[i] = space.free(at);
      logTerms[i] =
          StrictMath.log(sample.weight(i) / mass) - space.logPrior(at) - sample.logLikelihood(i);
    }
    double radius =
        new ChiSquaredDistribution(null, space.dimension()).inverseCumulativeProbability(mass);
    for (boolean firstHalf : new boolean[] {true, false}) {
      double[] others = new double[size];
      Arrays.setAll(others, i -> i < size / 2 == firstHalf ? 0 : sample.weight(i));
      MultivariateT fitted = Moments.normal(free, others);
      for (int i = firstHalf ? 0 : size / 2; i < (firstHalf ? size / 2 : size); i++) {
        double distance = fitted.distance(free[i]);
        logTerms[i] +=
            distance <= radius ? fitted.logDensityAt(distance) : Double.NEGATIVE_INFINITY;
      }
    }
    double[] shares = Weights.normalised(logTerms);
    double[] deviations =
        IntStream.range(0, size).mapToDouble(i -> shares[i] - sample.weight(i)).toArray();
    return new double[] {-Weights.logSum(logTerms), Math.sqrt(sample.varianceOfSum(deviations))};
  }
}
