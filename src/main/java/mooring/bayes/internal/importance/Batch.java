package mooring.bayes.internal.importance;

import java.util.Arrays;
import mooring.bayes.internal.Density;
import mooring.bayes.internal.Target;
import mooring.bayes.internal.Weights;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;

/**
 * Independent draws from a proposal, each weighed by target over proposal.
 *
 * @param failures draws at which the likelihood was not a number; their weight is zero
 */
record Batch(double[][] points, double[] logTargets, double[] logWeights, int failures) {
  static final Batch EMPTY = new Batch(new double[0][], new double[0], new double[0], 0);

  static Batch draw(Target target, Density proposal, int count, Settings settings, Seed seed) {
    double[][] points = new double[count][];
    double[] logTargets = new double[count];
    double[] logWeights = new double[count];
    Tasks.forEach(
        settings,
        count,
        i -> {
          Seed own = seed.child(i);
          points[i] = proposal.draw(own.uniforms());
          logTargets[i] = target.logDensity(points[i], own.child(0));
          logWeights[i] = logTargets[i] - proposal.logDensity(points[i]);
        });
    int failures = 0;
    for (int i = 0; i < count; i++) {
      if (Double.isNaN(logWeights[i])) {
        failures++;
        logTargets[i] = Double.NEGATIVE_INFINITY;
        logWeights[i] = Double.NEGATIVE_INFINITY;
      }
    }
    return new Batch(points, logTargets, logWeights, failures);
  }

  int size() {
    return points.length;
  }

  Batch plus(Batch more) {
    double[][] all = Arrays.copyOf(points, size() + more.size());
    System.arraycopy(more.points, 0, all, size(), more.size());
    return new Batch(
        all,
        join(logTargets, more.logTargets),
        join(logWeights, more.logWeights),
        failures + more.failures);
  }

  /** The estimate of the log evidence. */
  double logMeanWeight() {
    return Weights.logSum(logWeights) - StrictMath.log(size());
  }

  double effectiveSize() {
    return Weights.countPositive(logWeights) == 0
        ? 0
        : Weights.effectiveSize(Weights.normalised(logWeights));
  }

  private static double[] join(double[] first, double[] second) {
    double[] all = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, all, first.length, second.length);
    return all;
  }
}
