package mooring.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mooring.bayes.internal.Moments;
import mooring.bayes.internal.Outcome;
import mooring.bayes.internal.Sample;
import mooring.bayes.internal.Space;
import mooring.bayes.internal.Target;
import mooring.bayes.internal.optimise.Laplace;
import mooring.bayes.internal.optimise.Maximiser;
import mooring.bayes.internal.optimise.Maximiser.Peak;
import mooring.bayes.internal.optimise.Peaks;
import mooring.work.InputException;
import mooring.work.Progress;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import org.ejml.simple.SimpleMatrix;
import tech.tablesaw.api.Table;

/**
 * Maximum likelihood as a {@link Fit}, for an exact likelihood.
 *
 * <p>The fit's mode is the estimate. Its draws come from the normal law whose covariance is the
 * inverse of the observed information, folded back at the ends of each prior, so their s.d. is the
 * standard error. A uniform prior only bounds the search. Any other prior is added to the
 * log-likelihood as a penalty, which makes this the posterior mode and its Laplace approximation.
 * There is no evidence.
 */
public final class MaximumLikelihood {
  private static final String NAME = "maximum likelihood";
  private static final int DRAWS = 4000;
  private static final double RIVAL_PEAK = 2;

  private MaximumLikelihood() {}

  /**
   * The highest peak reached from the starts. It warns of a rival peak and of flat directions.
   *
   * @param warnings the model's own reasons not to trust the result, which join the fit's
   */
  public static Fit estimate(
      Model model,
      Table data,
      Priors priors,
      Settings settings,
      List<Point> starts,
      List<String> warnings) {
    Problem problem = new Problem(model, data, priors, settings);
    int size = new Space(priors).dimension();
    return climb(problem, starts, SimpleMatrix.identity(Math.max(1, size)).toArray2(), warnings);
  }

  /** Climbs from an earlier estimate, whose spread gives the first steps their shape. */
  static Fit update(Problem problem, Fit earlier) {
    double[][] draws =
        earlier.sample(DRAWS / 4).stream()
            .map(new Space(problem.priors())::free)
            .toArray(double[][]::new);
    double[][] spread = Moments.normal(draws, Moments.equalWeights(draws.length)).spread;
    return climb(problem, List.of(earlier.mode()), spread, List.of());
  }

  private static Fit climb(
      Problem problem, List<Point> starts, double[][] spread, List<String> warnings) {
    Priors priors = problem.priors();
    Settings settings = problem.settings();
    Target target = problem.target();
    Space space = target.space();
    if (space.dimension() == 0) {
      throw new InputException("every parameter is fixed, so there is nothing to estimate");
    }
    LongAdder evaluations = new LongAdder();
    ToDoubleFunction<Point> height =
        at -> {
          evaluations.increment();
          return target.logPosterior(at, Seed.of(0));
        };
    List<Mode> ends =
        Tasks.map(
            settings,
            "Estimating " + problem.model().name(),
            starts.size(),
            i -> {
              Peak end =
                  Maximiser.climb(
                      free -> height.applyAsDouble(space.point(free)),
                      space.free(inside(starts.get(i), priors)),
                      spread);
              return new Mode(space.point(end.at()), end.value());
            });
    List<Mode> peaks = Peaks.distinct(ends, target.likelihood(), priors);
    if (peaks.isEmpty()) {
      throw new InputException("the likelihood is zero at every start");
    }
    Point best = peaks.get(0).point();
    Laplace normal = new Laplace(height, best, priors);
    List<String> all = new ArrayList<>(warnings);
    all.addAll(doubts(peaks, normal));
    all.forEach(warning -> Progress.note("Warning: " + warning));
    priors.noteUnbounded();
    double[][] rows = normal.draws(DRAWS, settings.seed().child("normal"));
    double[] unknown = new double[DRAWS];
    Arrays.fill(unknown, Double.NaN);
    boolean flat =
        priors.parameters().stream()
            .map(Parameter::prior)
            .allMatch(prior -> prior.isFixed() || prior.family().equals("uniform"));
    Outcome outcome =
        new Outcome(
            flat ? NAME : "penalised " + NAME,
            new Sample(rows, unknown, new double[DRAWS], 0),
            Double.NaN,
            Double.NaN,
            Double.NaN,
            evaluations.sum(),
            List.copyOf(all));
    return new Fit(problem, outcome, problem.provenance(), best);
  }

  /** From the priors' medians and from draws of them, for a model that names no starts. */
  static Fit estimate(Problem problem) {
    Priors priors = problem.priors();
    Target target = problem.target();
    if (target.isNoisy(target.space().free(priors.medians()))) {
      throw new InputException(
          problem.model().name()
              + " has a simulated likelihood, which is too rough to maximise; importance sampling"
              + " gives its posterior mode");
    }
    Seed seed = problem.settings().seed().child("starts");
    List<Point> starts =
        IntStream.rangeClosed(0, problem.tuning().starts())
            .mapToObj(i -> i == 0 ? priors.medians() : priors.draw(seed.child(i)))
            .toList();
    return estimate(problem.model(), problem.data(), priors, problem.settings(), starts, List.of());
  }

  /** Whether a fit's draws are the normal approximation that this class makes. */
  static boolean made(Fit fit) {
    return fit.sampler().contains(NAME);
  }

  /** A start that a prior rules out moves to that prior's median. */
  private static Point inside(Point start, Priors priors) {
    Point moved = priors.medians();
    for (Parameter parameter : priors.parameters()) {
      Support support = parameter.prior().support();
      double value = start.get(parameter.name());
      if (value > support.low() && value < support.high()) {
        moved = moved.with(parameter.name(), value);
      }
    }
    return moved;
  }

  private static List<String> doubts(List<Mode> peaks, Laplace normal) {
    List<String> doubts = new ArrayList<>();
    peaks.stream()
        .skip(1)
        .mapToDouble(peak -> peaks.get(0).logPosterior() - peak.logPosterior())
        .filter(gap -> gap < RIVAL_PEAK)
        .findFirst()
        .ifPresent(
            gap ->
                doubts.add(
                    String.format(
                        Locale.ROOT,
                        "Another peak is only %.2f lower in log-likelihood, so the data do not"
                            + " single out these estimates.",
                        gap)));
    if (!normal.flat().isEmpty()) {
      doubts.add(
          "The data do not identify "
              + String.join(", ", normal.flat())
              + ": the likelihood is flat there, and the standard errors mean little.");
    }
    if (!normal.atAnEnd().isEmpty()) {
      doubts.add(
          "At an end of its range, where the usual standard error does not hold: "
              + String.join(", ", normal.atAnEnd())
              + ".");
    }
    return doubts;
  }
}
