package mooring.model.anchored;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import mooring.bayes.Likelihood;
import mooring.bayes.Point;
import mooring.bayes.Priors;
import mooring.bayes.internal.Pareto;
import mooring.bayes.internal.Sample;
import mooring.bayes.internal.Space;
import mooring.bayes.internal.Weights;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.TSampler;

/**
 * Importance sampling from likelihood^λ × (an earlier posterior of the shared parameters) × (the
 * prior of the own ones). The shared parameters are picked from that posterior's draws, so its
 * density is never needed. The own ones come from independent t densities that adapt for a few
 * rounds.
 */
final class TemperedSampler {
  private static final int ROUNDS = 5;
  private static final int BATCH = 160;
  private static final double FREEDOM = 7;

  /** The weights that a proposal is fitted to are flattened until they have this effective size. */
  private static final double FITTED_SIZE = 25;

  private final List<Point> shared;
  private final Space own;
  private final List<String> names;
  private final Likelihood likelihood;
  private final double power;
  private final Settings settings;
  private final double[] centre;
  private final double[] spread;

  /** A point of the shared parameters and then the own ones, with its log weight. */
  record Draw(Point point, double[] free, double logWeight) {}

  TemperedSampler(
      List<Point> shared, Priors own, Likelihood likelihood, double power, Settings settings) {
    this.shared = shared;
    this.own = new Space(own);
    this.names = Stream.concat(shared.get(0).names().stream(), own.names().stream()).toList();
    this.likelihood = likelihood;
    this.power = power;
    this.settings = settings;
    centre = this.own.free(own.medians());
    double[] upper = own.parameters().stream().mapToDouble(p -> p.prior().quantile(0.9)).toArray();
    spread = this.own.free(Point.of(own.names(), upper));
    Arrays.setAll(spread, j -> spread[j] - centre[j]);
  }

  /**
   * Draws until the weights have this effective size and a light tail, or there are {@code most} of
   * them.
   */
  List<Draw> sample(double effectiveSize, int most) {
    for (int round = 0; round < ROUNDS; round++) {
      adapt(batch(likelihood.pilot(), settings.seed().child("adapt").child(round)));
    }
    List<Draw> draws = new ArrayList<>();
    do {
      draws.addAll(batch(likelihood, settings.seed().child("draw").child(draws.size())));
    } while (draws.size() < most && !suffice(logWeights(draws), effectiveSize));
    return draws;
  }

  static double[] logWeights(List<Draw> draws) {
    return draws.stream().mapToDouble(Draw::logWeight).toArray();
  }

  private static boolean suffice(double[] logs, double effectiveSize) {
    return Weights.effectiveSize(Weights.normalised(logs)) >= effectiveSize
        && Pareto.smooth(logs).shape() <= Pareto.LIMIT;
  }

  private List<Draw> batch(Likelihood used, Seed seed) {
    List<Draw> draws = Tasks.map(settings, BATCH, i -> draw(used, seed.child(i)));
    if (draws.stream().noneMatch(draw -> Double.isFinite(draw.logWeight()))) {
      throw new InputException("the data are impossible at every parameter value that was tried");
    }
    return draws;
  }

  private Draw draw(Likelihood used, Seed seed) {
    UniformRandomProvider uniforms = seed.uniforms();
    ContinuousSampler student = TSampler.of(uniforms, FREEDOM);
    double[] free = new double[centre.length];
    double logProposal = 0;
    for (int j = 0; j < free.length; j++) {
      double t = student.sample();
      free[j] = centre[j] + spread[j] * t;
      logProposal -= (FREEDOM + 1) / 2 * StrictMath.log1p(t * t / FREEDOM);
    }
    Point mine = own.point(free);
    Point theirs = shared.get(uniforms.nextInt(shared.size()));
    Point at =
        Point.of(
            names,
            DoubleStream.concat(Arrays.stream(theirs.toArray()), Arrays.stream(mine.toArray()))
                .toArray());
    double tempered = power == 0 ? 0 : power * used.logAt(at, seed.child("filter"));
    double logWeight = tempered + own.logPrior(mine) - logProposal;
    return new Draw(at, free, Double.isFinite(logWeight) ? logWeight : Double.NEGATIVE_INFINITY);
  }

  private void adapt(List<Draw> draws) {
    double[] logs = logWeights(draws);
    double[][] points = draws.stream().map(Draw::free).toArray(double[][]::new);
    Sample fitted = new Sample(points, new double[logs.length], logs, 0);
    for (double flat = 0.8; fitted.effectiveSize() < FITTED_SIZE && flat > 1e-6; flat *= 0.8) {
      fitted = fitted.withLogWeights(MathArrays.scale(flat, logs));
    }
    for (int j = 0; j < centre.length; j++) {
      centre[j] = fitted.mean(j);
      // Half of the old spread stays, since a few dozen draws measure the new one badly.
      spread[j] = (spread[j] + fitted.sd(j)) / 2;
    }
  }
}
