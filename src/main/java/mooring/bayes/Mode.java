package mooring.bayes;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import mooring.bayes.internal.Space;
import mooring.bayes.internal.Target;
import mooring.bayes.internal.optimise.Maximiser;
import mooring.bayes.internal.optimise.Peaks;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import tech.tablesaw.api.Table;

/**
 * A peak of prior times likelihood, in the parameters as the model declares them.
 *
 * @param point where it is
 * @param logPosterior the log of prior times likelihood there
 */
public record Mode(Point point, double logPosterior) {
  /** The highest peak: see {@link #all}. */
  public static Mode find(Model model, Table data, Priors priors, Settings settings) {
    return all(model, data, priors, settings).get(0);
  }

  /**
   * The distinct peaks reached from the model's number of starts, highest first. A simulated
   * likelihood is too rough to climb, so its one mode comes from an estimation.
   */
  public static List<Mode> all(Model model, Table data, Priors priors, Settings settings) {
    Problem problem = new Problem(model, data, priors, settings);
    Target target = problem.target();
    Space space = target.space();
    Seed seed = settings.seed().child("mode");
    if (target.isNoisy(space.free(priors.medians()))) {
      Point mode = model.estimate(data, priors, settings).mode();
      return List.of(new Mode(mode, target.logPosterior(mode, seed)));
    }
    List<Mode> ends =
        Peaks.fromPrior(space, height(target), problem.tuning().starts(), settings, seed).stream()
            .map(peak -> new Mode(space.point(peak.at()), peak.value()))
            .toList();
    List<Mode> modes = Peaks.distinct(ends, target.likelihood(), priors);
    if (modes.isEmpty()) {
      throw new InputException("the likelihood is zero at every start that the priors gave");
    }
    return modes;
  }

  /** The highest peak reached from the given starts, such as last year's modes. */
  public static Mode from(List<Point> starts, Likelihood exact, Priors priors) {
    Target target = new Target(new Space(priors), exact);
    return starts.stream()
        .map(start -> Maximiser.climb(height(target), target.space().free(start)))
        .map(peak -> new Mode(target.space().point(peak.at()), peak.value()))
        .max(Comparator.comparingDouble(Mode::logPosterior))
        .orElseThrow(() -> new InputException("a search for the mode needs a start"));
  }

  static Point near(Problem problem, List<Point> draws) {
    Target target = problem.target();
    double[][] free = draws.stream().map(target.space()::free).toArray(double[][]::new);
    Settings settings = problem.settings();
    int probes = problem.tuning().population();
    return target
        .space()
        .point(Peaks.modeNear(target, free, probes, settings, settings.seed().child("mode")));
  }

  private static ToDoubleFunction<double[]> height(Target target) {
    return at -> target.logPosterior(target.space().point(at), Seed.of(0));
  }
}
