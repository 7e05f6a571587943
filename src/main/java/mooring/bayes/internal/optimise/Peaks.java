package mooring.bayes.internal.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mooring.bayes.Likelihood;
import mooring.bayes.Mode;
import mooring.bayes.Point;
import mooring.bayes.Priors;
import mooring.bayes.internal.MixtureFit;
import mooring.bayes.internal.Moments;
import mooring.bayes.internal.MultivariateT;
import mooring.bayes.internal.Space;
import mooring.bayes.internal.Target;
import mooring.bayes.internal.optimise.Maximiser.Peak;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import org.ejml.simple.SimpleMatrix;

/** Searches a posterior for its peaks. */
public final class Peaks {
  private static final int DRAWS_PER_START = 8;
  private static final double NEGLIGIBLE_DROP = 15;
  private static final int STARTING_DRAWS = 200;
  private static final int NOISY_ROUNDS = 8;
  private static final double PROBE = 0.35;
  private static final double SAME_HEIGHT = 0.05;

  private Peaks() {}

  /** Climbs from several starts, each the best of a few prior draws; the highest peak is first. */
  public static List<Peak> fromPrior(
      Space space, ToDoubleFunction<double[]> function, int starts, Settings settings, Seed seed) {
    return fromPrior(space, function, at -> Maximiser.climb(function, at), starts, settings, seed);
  }

  private static List<Peak> fromPrior(
      Space space,
      ToDoubleFunction<double[]> function,
      Function<double[], Peak> climb,
      int starts,
      Settings settings,
      Seed seed) {
    List<Peak> peaks =
        Tasks.map(
            settings,
            starts,
            start ->
                IntStream.range(0, DRAWS_PER_START)
                    .mapToObj(i -> space.free(space.priors().draw(seed.child(start).child(i))))
                    .map(at -> new Peak(at, function.applyAsDouble(at)))
                    .filter(trial -> Double.isFinite(trial.value()))
                    .max(Comparator.comparingDouble(Peak::value))
                    .map(best -> climb.apply(best.at()))
                    .orElse(new Peak(new double[0], Double.NEGATIVE_INFINITY)));
    return peaks.stream()
        .filter(peak -> Double.isFinite(peak.value()))
        .sorted(Comparator.comparingDouble(Peak::value).reversed())
        .toList();
  }

  /**
   * The ends of climbs without repeats, highest first. Two are one peak if they are equally high
   * and no valley lies between them.
   */
  public static List<Mode> distinct(List<Mode> ends, Likelihood exact, Priors priors) {
    Target target = new Target(new Space(priors), exact);
    List<Mode> peaks = new ArrayList<>();
    for (Mode end :
        ends.stream().sorted(Comparator.comparingDouble(Mode::logPosterior).reversed()).toList()) {
      if (Double.isFinite(end.logPosterior())
          && peaks.stream().noneMatch(higher -> areOne(target, higher, end))) {
        peaks.add(end);
      }
    }
    return List.copyOf(peaks);
  }

  private static boolean areOne(Target target, Mode higher, Mode lower) {
    double[][] both = {higher.point().toArray(), lower.point().toArray()};
    return higher.logPosterior() - lower.logPosterior() <= SAME_HEIGHT
        && DoubleStream.of(0.13, 0.5, 0.79)
            .mapToObj(share -> between(both[0], both[1], share))
            .map(values -> Point.of(lower.point().names(), values))
            .allMatch(
                at -> target.logPosterior(at, Seed.of(0)) > lower.logPosterior() - SAME_HEIGHT);
  }

  private static double[] between(double[] from, double[] to, double share) {
    return IntStream.range(0, from.length)
        .mapToDouble(a -> from[a] + share * (to[a] - from[a]))
        .toArray();
  }

  /**
   * Laplace approximations at the distinct peaks that could matter, highest first.
   *
   * @param agreed whether several climbs, and at least half of them, ended at the only one
   */
  public record Found(List<MultivariateT> peaks, boolean agreed) {}

  /** Climbs from the priors, for an exact likelihood. */
  public static Found laplace(Target target, int starts, Settings settings, Seed seed) {
    ToDoubleFunction<double[]> function = at -> target.logDensity(at, seed);
    List<Peak> peaks =
        fromPrior(
            target.space(),
            function,
            at -> Maximiser.climbRoughly(function, at),
            starts,
            settings,
            seed);
    List<MultivariateT> found = new ArrayList<>();
    for (Peak peak : peaks) {
      if (peak.value() > peaks.get(0).value() - NEGLIGIBLE_DROP
          && found.stream().allMatch(known -> known.distance(peak.at()) > 1)) {
        double[][] curvature = Maximiser.curvature(function, peak.at());
        boolean finite =
            Arrays.stream(curvature).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
        if (finite && MultivariateT.isPositive(curvature)) {
          double[][] spread = new SimpleMatrix(curvature).invert().toArray2();
          found.add(new MultivariateT(peak.at(), spread, MixtureFit.FREEDOM));
        }
      }
    }
    boolean agreed =
        found.size() == 1
            && peaks.stream()
                    .filter(
                        peak ->
                            Double.isFinite(peak.value()) && found.get(0).distance(peak.at()) <= 1)
                    .count()
                >= Math.max(2, starts / 2.0)
            && found.get(0).distance(peaks.get(0).at()) <= 1;
    return new Found(found, agreed);
  }

  /**
   * The mode, starting from posterior draws. An exact likelihood is climbed from the best draw. A
   * noisy one takes Newton steps on slopes averaged over probes a third of a posterior s.d. long.
   */
  public static double[] modeNear(
      Target target, double[][] draws, int probes, Settings settings, Seed seed) {
    Space space = target.space();
    MultivariateT shape = Moments.normal(draws, Moments.equalWeights(draws.length));
    if (!target.isNoisy(draws[0])) {
      ToDoubleFunction<double[]> function = at -> target.logPosterior(space.point(at), seed);
      int stride = Math.max(1, draws.length / STARTING_DRAWS);
      List<Peak> trials =
          Tasks.map(
              settings,
              draws.length / stride,
              i -> new Peak(draws[i * stride], function.applyAsDouble(draws[i * stride])));
      Peak best = trials.get(0);
      for (Peak trial : trials) {
        best = trial.value() > best.value() ? trial : best;
      }
      return Maximiser.climb(function, best.at(), shape.spread).at();
    }

    double[][] visited = new double[NOISY_ROUNDS][];
    double[] at = shape.centre;
    for (int round = 0; round < NOISY_ROUNDS; round++) {
      double[] slope = noisySlope(target, shape, at, probes / 4, settings, seed.child(round));
      double length = Math.sqrt(Arrays.stream(slope).map(value -> value * value).sum());
      at = shape.step(at, slope, Math.min(0.7, 1 / length));
      visited[round] = at;
    }
    double[][] settled = Arrays.copyOfRange(visited, NOISY_ROUNDS / 2, NOISY_ROUNDS);
    return Moments.mean(settled, Moments.equalWeights(settled.length));
  }

  /** E[z (f(x + hLz) − f(x − hLz))] / 2h, the slope in posterior standard deviations. */
  private static double[] noisySlope(
      Target target, MultivariateT shape, double[] at, int pairs, Settings settings, Seed seed) {
    Space space = target.space();
    List<double[]> terms =
        Tasks.map(
            settings,
            pairs,
            i -> {
              Seed own = seed.child(i);
              double[] z = shape.standardNormals(own.uniforms());
              double rise =
                  target.logPosterior(space.point(shape.step(at, z, PROBE)), own.child(0))
                      - target.logPosterior(space.point(shape.step(at, z, -PROBE)), own.child(0));
              double factor = Double.isFinite(rise) ? rise / (2 * PROBE * pairs) : 0;
              return Arrays.stream(z).map(value -> value * factor).toArray();
            });
    double[] slope = new double[at.length];
    terms.forEach(term -> Arrays.setAll(slope, a -> slope[a] + term[a]));
    return slope;
  }
}
