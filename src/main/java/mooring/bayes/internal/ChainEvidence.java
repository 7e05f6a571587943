package mooring.bayes.internal;

import java.util.Arrays;
import mooring.bayes.Evidence;
import mooring.bayes.Likelihood;
import mooring.bayes.Point;
import mooring.bayes.Priors;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;

/** The evidence for a sampler that gives none, by importance sampling from a t fitted to it. */
public final class ChainEvidence {
  private static final double FREEDOM = 8;

  private ChainEvidence() {}

  /** Weighs {@code count} fresh draws; the chains are indexed by chain, draw and parameter. */
  public static Evidence of(
      double[][][] chains, Likelihood likelihood, Priors priors, int count, Settings settings) {
    Target target = new Target(new Space(priors), likelihood);
    double[][] free =
        Arrays.stream(chains)
            .flatMap(Arrays::stream)
            .map(row -> target.space().free(Point.of(priors.names(), row)))
            .toArray(double[][]::new);
    MultivariateT proposal =
        Moments.normal(free, Moments.equalWeights(free.length)).reshaped(1, FREEDOM);
    Seed seed = settings.seed().child("evidence");
    double[] logWeights =
        Tasks.map(
                settings,
                "Evidence",
                count,
                i -> {
                  double[] draw = proposal.draw(seed.child(i).uniforms());
                  return target.logDensity(draw, seed.child(i).child("likelihood"))
                      - proposal.logDensityAt(proposal.distance(draw));
                })
            .stream()
            .mapToDouble(Double::doubleValue)
            .toArray();
    double effective = Weights.effectiveSize(Weights.normalised(logWeights));
    return new Evidence(
        Weights.logSum(logWeights) - StrictMath.log(count),
        Math.sqrt(Math.max(0, 1 / effective - 1.0 / count)));
  }
}
