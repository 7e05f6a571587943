package mooring.bayes.internal.importance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import mooring.bayes.Likelihood;
import mooring.bayes.Parameter;
import mooring.bayes.Point;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.bayes.Tuning;
import mooring.bayes.internal.Outcome;
import mooring.bayes.internal.Space;
import mooring.bayes.internal.Target;
import mooring.work.Progress;
import mooring.work.Settings;

/**
 * likelihood^power × (an earlier posterior of the shared parameters) × (the prior of the own ones).
 * One more parameter, uniform, picks among the earlier draws, so their density is never needed.
 */
public record PowerPosterior(List<Point> shared, Priors own, Likelihood likelihood, double power) {
  /** The shared parameters, then the own ones. */
  public List<String> names() {
    return Stream.concat(shared.get(0).names().stream(), own.names().stream()).toList();
  }

  /** Draws of {@link #names}. */
  public Outcome sample(Tuning tuning, Settings settings, Progress progress) {
    List<Parameter> parameters = new ArrayList<>(own.parameters());
    parameters.add(0, Parameter.of("earlier_draw", "", Prior.uniform(0, 1)));
    List<String> names = names();
    UnaryOperator<Likelihood> raised =
        used ->
            (at, seed) ->
                power == 0 ? 0 : power * used.logAt(Point.of(names, joined(at.toArray())), seed);
    Target target =
        new Target(
            new Space(Priors.of(parameters)),
            Likelihood.withPilot(raised.apply(likelihood), raised.apply(likelihood.pilot())));
    Outcome outcome = new ImportanceSampler(target, tuning, settings, progress).runLocally();
    return outcome.withSample(outcome.sample().mapped(this::joined));
  }

  private double[] joined(double[] row) {
    Point picked = shared.get(Math.min(shared.size() - 1, (int) (row[0] * shared.size())));
    return DoubleStream.concat(Arrays.stream(picked.toArray()), Arrays.stream(row).skip(1))
        .toArray();
  }
}
