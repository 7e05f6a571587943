package mooring.bayes.internal.mcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.Point;
import mooring.bayes.Tuning;
import mooring.bayes.internal.Mixture;
import mooring.bayes.internal.MixtureFit;
import mooring.bayes.internal.MultivariateT;
import mooring.bayes.internal.Outcome;
import mooring.bayes.internal.Sample;
import mooring.bayes.internal.Space;
import mooring.bayes.internal.Target;
import mooring.bayes.internal.Weights;
import mooring.bayes.internal.importance.Tails;
import mooring.filter.Resampling;
import mooring.work.Progress;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Waste-free sequential Monte Carlo (Dau and Chopin, 2022) through prior × likelihood^β, as β rises
 * from 0 to 1. Each stage reweights the draws, resamples a few, and runs a Markov chain from each;
 * every state of those chains is a draw of the next stage, so the chains give the errors too. A
 * state keeps its simulated likelihood, so an unbiased one leaves the answer exact.
 */
public final class Tempering {
  private static final int CHAINS = 5;
  private static final int DRAWS_PER_ESS = 10;
  private static final int LEAST_ESS = 500;
  private static final double KEPT_SHARE = 0.5;

  private record State(double[] free, double logPrior, double logLikelihood) {}

  private final Target target;
  private final Space space;
  private final Settings settings;
  private double power;
  private long evaluations;

  private Tempering(Target target, Settings settings) {
    this.target = target;
    this.settings = settings;
    space = target.space();
  }

  /** Tempers, then lengthens the last chains until they have the tuning's ESS. */
  public static Outcome run(Target target, Tuning tuning, Settings settings, Progress progress) {
    return new Tempering(target, settings).run(tuning, progress);
  }

  private Outcome run(Tuning tuning, Progress progress) {
    int wanted = Math.max(LEAST_ESS, tuning.effectiveSize());
    int length = Math.max(100, Math.min(DRAWS_PER_ESS * wanted, tuning.maxDraws()) / CHAINS);
    Seed seeds = settings.seed().child("tempering");
    List<State> states = fromPrior(CHAINS * length, seeds.child("prior"));
    Mixture proposal = Mixture.of(space.likePriors(MixtureFit.FREEDOM));
    double logEvidence = 0;
    double variance = 0;
    for (int stage = 0; power < 1; stage++) {
      progress.update(Math.pow(power, 0.2), "stage " + (stage + 1));
      Seed seed = seeds.child(stage);
      double[] logs = states.stream().mapToDouble(State::logLikelihood).toArray();
      double step = Weights.powerFor(logs, KEPT_SHARE * Weights.countPositive(logs), 1 - power);
      power = step == 1 - power ? 1 : power + step;
      Arrays.setAll(logs, i -> step * logs[i]);
      double[] weights = Weights.normalised(logs);
      logEvidence += Weights.logSum(logs) - StrictMath.log(logs.length);
      variance += Math.pow(sample(states).errorOfMove(logs), 2);
      double[][] points = states.stream().map(State::free).toArray(double[][]::new);
      proposal =
          MixtureFit.improve(proposal, Tails.of(points, weights).cover().parts(), points, weights);
      int[] starts = Resampling.systematic(weights, CHAINS, seed.uniforms().nextDouble());
      states = walk(Arrays.stream(starts).mapToObj(states::get).toList(), proposal, length, seed);
    }
    while (sample(states).leastEffectiveSize() < wanted && 2 * states.size() <= tuning.maxDraws()) {
      List<State> last = states;
      int each = last.size() / CHAINS;
      List<State> ends = IntStream.range(0, CHAINS).mapToObj(c -> last.get(c * each)).toList();
      states = walk(ends, proposal, 2 * each, seeds.child("longer").child(each));
    }
    return new Outcome(
        "tempered sequential Monte Carlo",
        sample(states),
        logEvidence,
        Math.sqrt(variance),
        Double.NaN,
        evaluations,
        List.of());
  }

  private List<State> fromPrior(int count, Seed seed) {
    evaluations += count;
    List<State> states =
        Tasks.map(
            settings,
            count,
            i -> state(space.free(space.priors().draw(seed.child(i))), seed.child(i).child(0)));
    if (states.stream().filter(state -> Double.isFinite(state.logLikelihood)).count() < 20) {
      throw Target.impossible(count);
    }
    return states;
  }

  /** A chain from each start, laid end to end. */
  private List<State> walk(List<State> starts, Mixture proposal, int length, Seed seed) {
    evaluations += (long) CHAINS * length;
    return Tasks.map(settings, CHAINS, c -> chain(starts.get(c), proposal, length, seed.child(c)))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /** Three steps in four are independent draws from the proposal; the fourth is a random walk. */
  private List<State> chain(State start, Mixture proposal, int length, Seed seed) {
    UniformRandomProvider random = seed.uniforms();
    MultivariateT shape = proposal.heaviest();
    double stride = 2 / Math.sqrt(space.dimension());
    List<State> chain = new ArrayList<>();
    State now = start;
    for (int step = 0; step < length; step++) {
      Tasks.stopIfInterrupted();
      boolean local = step % 4 == 0;
      double[] free =
          local
              ? shape.step(now.free, shape.standardNormals(random), stride)
              : proposal.draw(random);
      State trial = state(free, seed.child(step));
      double logRatio =
          trial.logPrior
              - now.logPrior
              + power * (trial.logLikelihood - now.logLikelihood)
              + (local ? 0 : proposal.logDensity(now.free) - proposal.logDensity(free));
      now = StrictMath.log(random.nextDouble()) < logRatio ? trial : now;
      chain.add(now);
    }
    return chain;
  }

  private State state(double[] free, Seed seed) {
    Point at = space.point(free);
    double logPrior = space.logPrior(at);
    double log = Double.isFinite(logPrior) ? target.logLikelihood(at, seed) : Double.NaN;
    return new State(free, logPrior, Double.isNaN(log) ? Double.NEGATIVE_INFINITY : log);
  }

  private Sample sample(List<State> states) {
    return new Sample(
        states.stream().map(state -> space.point(state.free).toArray()).toArray(double[][]::new),
        states.stream().mapToDouble(State::logLikelihood).toArray(),
        new double[states.size()],
        CHAINS);
  }
}
