package mooring.bayes;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import mooring.bayes.internal.Outcome;
import mooring.bayes.internal.Sample;
import mooring.bayes.internal.Space;
import mooring.bayes.internal.Target;
import mooring.bayes.internal.Weights;
import mooring.bayes.internal.importance.ImportanceSampler;
import mooring.work.InputException;
import mooring.work.Progress;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import org.apache.commons.math3.stat.StatUtils;
import tech.tablesaw.api.Table;

/**
 * Carries a posterior to other observables by sequential Monte Carlo (Chopin, 2002). The draws are
 * reweighted by the predictive density of the new rows while they can bear it. Otherwise they are
 * renewed, each weighed by the whole new likelihood, which also serves when old rows were revised.
 */
final class Updating {
  private static final String NAME = "sequential Monte Carlo from an earlier posterior";

  /** An update aims at this share of an estimation's effective sample. */
  private static final double PRECISION = 1 / 3.0;

  private static final int LEAST_AIM = 150;
  private static final double RENEW_BELOW = 0.6;
  private static final int NOISE_TRIALS = 8;

  /** The noise in a ratio of two filters' likelihoods biases it by at most its variance. */
  private static final double MOST_VARIANCE = 0.02;

  private final Fit earlier;
  private final Problem problem;
  private final Target target;
  private final Settings settings;
  private final int aim;

  private Updating(Fit earlier, Problem problem) {
    this.earlier = earlier;
    this.problem = problem;
    target = problem.target();
    // A seed for each length of table keeps the steps of a series of updates independent.
    Seed seed = problem.settings().seed().child("update").child(problem.data().rowCount());
    settings = problem.settings().withSeed(seed);
    int full = problem.tuning().effectiveSize();
    aim = (int) Math.min(full, Math.max(LEAST_AIM, PRECISION * full));
  }

  static Fit apply(Fit earlier, Table data, Settings settings) {
    Problem problem = new Problem(earlier.model(), data, earlier.priors(), settings);
    if (MaximumLikelihood.made(earlier)) {
      return MaximumLikelihood.update(problem, earlier);
    }
    try (Progress progress = Progress.start("Updating " + problem.model().name())) {
      Updating step = new Updating(earlier, problem);
      return step.reweighted().orElseGet(() -> step.renewed(progress));
    }
  }

  private Fit renewed(Progress progress) {
    Sample sample = earlier.weighted();
    double[][] points = new double[sample.size()][];
    Arrays.setAll(points, i -> target.space().free(earlier.point(i)));
    double[] weights = IntStream.range(0, sample.size()).mapToDouble(sample::weight).toArray();
    Tuning tuning = problem.tuning();
    Tuning aims = tuning.withTargets(aim, tuning.evidenceError() / Math.sqrt(PRECISION));
    Outcome outcome =
        new ImportanceSampler(target, aims, settings, progress).runFrom(NAME, points, weights);
    return Estimation.announce(problem, target.likelihood(), outcome);
  }

  /** Only a simulated likelihood gains by this: an exact one renews its draws as cheaply. */
  private Optional<Fit> reweighted() {
    Sample kept = earlier.weighted().thinned(2 * aim);
    if (!earlier.warnings().isEmpty()
        || !Double.isFinite(earlier.logEvidence())
        || kept.leastEffectiveSize() < 1.1 * RENEW_BELOW * aim
        || !target.isNoisy(target.space().free(earlier.mean()))) {
      return Optional.empty();
    }
    return predictive()
        .map(density -> reweighted(kept, density))
        .filter(fit -> fit.ess() >= RENEW_BELOW * aim);
  }

  private Fit reweighted(Sample kept, ToDoubleBiFunction<Point, Seed> density) {
    double[] logs = new double[kept.size()];
    Tasks.forEach(
        settings,
        logs.length,
        i -> {
          double log = density.applyAsDouble(point(kept.row(i)), settings.seed().child(i));
          logs[i] = Double.isFinite(log) ? log : Double.NEGATIVE_INFINITY;
        });
    Sample moved = kept.given(logs);
    Arrays.setAll(logs, i -> logs[i] + StrictMath.log(kept.weight(i)));
    Outcome outcome =
        new Outcome(
            NAME,
            moved,
            earlier.logEvidence() + Weights.logSum(logs),
            kept.evidenceErrorAfter(logs, earlier.logEvidenceError()),
            Double.NaN,
            2L * (kept.size() + NOISE_TRIALS),
            earlier.warnings());
    Point mode = earlier.knownMode().map(at -> shifted(at, kept, moved)).orElse(null);
    return new Fit(problem, outcome, problem.provenance(), mode);
  }

  /**
   * ln p(new rows | earlier rows, θ): the filter on the table, less the same filter with the same
   * random numbers on the table with its new rows blank. Empty unless their noise cancels.
   */
  private Optional<ToDoubleBiFunction<Point, Seed>> predictive() {
    Table blank = problem.data().copy();
    int old = blank.column(0).asStringColumn().firstIndexOf(earlier.provenance().to()) + 1;
    if (!(problem.model() instanceof StateModel)
        || old == 0
        || !on(blank.first(old)).provenance().hash().equals(earlier.provenance().hash())) {
      return Optional.empty();
    }
    blank
        .numericColumns()
        .forEach(column -> IntStream.range(old, column.size()).forEach(column::setMissing));
    Target before;
    try {
      before = on(blank).target();
    } catch (InputException needsEveryRow) {
      return Optional.empty();
    }
    ToDoubleBiFunction<Point, Seed> density =
        (at, seed) -> target.logLikelihood(at, seed) - before.logLikelihood(at, seed);
    Point centre = earlier.mean();
    double[] trials = new double[NOISE_TRIALS];
    Arrays.setAll(trials, i -> density.applyAsDouble(centre, Seed.of(i)));
    return StatUtils.variance(trials) <= MOST_VARIANCE ? Optional.of(density) : Optional.empty();
  }

  /** A simulated likelihood's mode costs more than the update, so it moves as the mean does. */
  private Point shifted(Point mode, Sample from, Sample to) {
    Space space = target.space();
    double[] free = space.free(mode);
    double[] before = space.free(mean(from));
    double[] after = space.free(mean(to));
    Arrays.setAll(free, a -> free[a] + after[a] - before[a]);
    return space.point(free);
  }

  private Point mean(Sample sample) {
    return point(IntStream.range(0, sample.row(0).length).mapToDouble(sample::mean).toArray());
  }

  private Point point(double[] values) {
    return Point.of(problem.priors().names(), values);
  }

  private Problem on(Table data) {
    return new Problem(problem.model(), data, problem.priors(), settings);
  }
}
