package mooring.bayes.internal.mcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import mooring.bayes.Point;
import mooring.bayes.Tuning;
import mooring.bayes.internal.HarmonicMean;
import mooring.bayes.internal.Moments;
import mooring.bayes.internal.MultivariateT;
import mooring.bayes.internal.Outcome;
import mooring.bayes.internal.Sample;
import mooring.bayes.internal.Space;
import mooring.bayes.internal.Target;
import mooring.bayes.internal.importance.PosteriorSearch;
import mooring.bayes.internal.store.Checkpoints;
import mooring.work.Progress;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The papers' recipe: five random-walk Metropolis chains, with the step's covariance learnt from
 * short chains first, and a simulated likelihood's random numbers held fixed throughout.
 */
public final class Metropolis {
  private static final int CHAINS = 5;
  private static final int WARM_UPS = 2;
  private static final int WARM_UP_DIVISOR = 25;
  private static final int BLOCK = 250;
  private static final int MOST_KEPT_PER_CHAIN = 10_000;

  /** Steps have this times the posterior's covariance over the dimension: 0.2 for 13 parameters. */
  private static final double STEP_SCALE = 2.6;

  private final Target target;
  private final Settings settings;
  private final Checkpoints checkpoints;
  private final Progress progress;
  private final Seed fixedNumbers;
  private final int length;
  private final int warmUpLength;
  private final AtomicLong done = new AtomicLong();

  private Metropolis(
      Target target, int length, Settings settings, Checkpoints checkpoints, Progress progress) {
    this.target = target;
    this.length = length;
    this.settings = settings;
    this.checkpoints = checkpoints;
    this.progress = progress;
    fixedNumbers = settings.seed().child("fixed numbers");
    warmUpLength = Math.max(500, length / WARM_UP_DIVISOR);
  }

  /** Runs the chains, picking up from any checkpoints. */
  public static Outcome run(
      Target target, Tuning tuning, Settings settings, Checkpoints checkpoints, Progress progress) {
    Seed seed = settings.seed().child("annealing");
    MultivariateT shape =
        PosteriorSearch.settle(target.pilot(), tuning.population(), settings, seed);
    return new Metropolis(target, tuning.chainLength(), settings, checkpoints, progress).run(shape);
  }

  /** A state is a row: the free coordinates, then the log density. */
  private Outcome run(MultivariateT first) {
    MultivariateT shape = first;
    List<double[][]> chains = Tasks.map(settings, CHAINS, c -> new double[][] {start(first, c)});
    for (int stage = 0; stage < WARM_UPS; stage++) {
      chains = extend(chains, shape, "warm-up-" + stage, warmUpLength, 1);
      double[][] points = coordinates(laidEndToEnd(chains));
      shape = Moments.normal(points, Moments.equalWeights(points.length));
    }
    chains = extend(chains, shape, "chain", length, Math.max(1, length / MOST_KEPT_PER_CHAIN));
    double[][] states = laidEndToEnd(chains);
    double[][] points = coordinates(states);
    double[] logDensities = Arrays.stream(states).mapToDouble(s -> s[s.length - 1]).toArray();
    Space space = target.space();
    double[][] rows = new double[points.length][];
    double[] logLikelihoods = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      Point at = space.point(points[i]);
      rows[i] = at.toArray();
      logLikelihoods[i] = logDensities[i] - space.logPrior(at);
    }
    Sample sample = new Sample(rows, logLikelihoods, new double[rows.length], CHAINS);
    double[] evidence = HarmonicMean.logEvidence(sample, space, 0.9);
    return new Outcome(
        "random-walk Metropolis",
        sample,
        evidence[0],
        evidence[1],
        Double.NaN,
        done.get(),
        List.of());
  }

  /** A start spread twice as widely as the posterior, so that R-hat means something. */
  private double[] start(MultivariateT shape, int chain) {
    UniformRandomProvider random = settings.seed().child("starts").child(chain).uniforms();
    for (double reach = 2; reach > 1e-3; reach *= 0.9) {
      double[] state = state(shape.step(shape.centre, shape.standardNormals(random), reach));
      if (Double.isFinite(state[state.length - 1])) {
        return state;
      }
    }
    throw new IllegalStateException("no chain could start: the likelihood is zero at its centre");
  }

  private List<double[][]> extend(
      List<double[][]> chains, MultivariateT shape, String stage, int steps, int stride) {
    return Tasks.map(
        settings,
        CHAINS,
        c -> {
          List<double[]> kept = new ArrayList<>();
          double[] state = chains.get(c)[chains.get(c).length - 1];
          for (int taken = 0; taken < steps; taken += BLOCK * stride) {
            double[] from = state;
            int count = Math.min(BLOCK, (steps - taken + stride - 1) / stride);
            Seed seed = settings.seed().child(stage).child(c).child(taken);
            double[][] block =
                checkpoints.recall(
                    stage + "-" + c + "-" + taken, () -> walk(from, shape, count, stride, seed));
            kept.addAll(Arrays.asList(block));
            state = block[count - 1];
            long total = CHAINS * ((long) length + (long) WARM_UPS * warmUpLength);
            long finished = done.addAndGet((long) count * stride);
            progress.update((double) finished / total, finished + " of " + total + " steps");
          }
          return kept.toArray(double[][]::new);
        });
  }

  private double[][] walk(double[] from, MultivariateT shape, int count, int stride, Seed seed) {
    UniformRandomProvider random = seed.uniforms();
    int size = shape.centre.length;
    double[][] kept = new double[count][];
    double[] state = from;
    for (int step = 0; step < count * stride; step++) {
      Tasks.stopIfInterrupted();
      double[] z = shape.standardNormals(random);
      double[] trial =
          state(shape.step(Arrays.copyOf(state, size), z, Math.sqrt(STEP_SCALE / size)));
      if (StrictMath.log(random.nextDouble()) < trial[size] - state[size]) {
        state = trial;
      }
      kept[step / stride] = state;
    }
    return kept;
  }

  private double[] state(double[] free) {
    double[] state = Arrays.copyOf(free, free.length + 1);
    state[free.length] = target.logDensity(free, fixedNumbers);
    return state;
  }

  private static double[][] laidEndToEnd(List<double[][]> chains) {
    return chains.stream().flatMap(Arrays::stream).toArray(double[][]::new);
  }

  private static double[][] coordinates(double[][] states) {
    return Arrays.stream(states).map(s -> Arrays.copyOf(s, s.length - 1)).toArray(double[][]::new);
  }
}
