package mooring.bayes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mooring.bayes.internal.Outcome;
import mooring.bayes.internal.Sample;
import mooring.bayes.internal.Target;
import mooring.bayes.internal.importance.ImportanceSampler;
import mooring.bayes.internal.mcmc.Metropolis;
import mooring.bayes.internal.mcmc.Tempering;
import mooring.work.Estimator;
import mooring.work.InputException;
import mooring.work.Progress;
import mooring.work.Settings;
import tech.tablesaw.columns.Column;

/** Runs the chosen estimator, and passes on its warnings. */
final class Estimation {
  private static final double WORST_R_HAT = 1.01;
  private static final double LEAST_ESS_PER_CHAIN = 80;

  private static final int FEWEST_TO_BE_CONSTANT = 12;

  private Estimation() {}

  /** Whatever fails on a series that never moves is that series' fault. */
  static Fit run(Problem problem) {
    Target target = problem.target();
    Optional<String> constant = constantSeries(problem);
    if (constant.isPresent()
        && problem.model() instanceof StateModel
        && problem.data().numericColumns().stream()
            .allMatch(column -> column.asDoubleColumn().removeMissing().countUnique() <= 1)) {
      throw new InputException(
          "nothing moves in these data: " + constant.get() + "; check the table");
    }
    try {
      return run(problem, target);
    } catch (InputException | ArithmeticException fault) {
      String cause = constant.orElseThrow(() -> fault);
      throw new InputException(
          "%s could not be estimated (%s), and %s; check the table, or leave such a series out (--without, or in Java fill its column with NaN)"
              .formatted(problem.model().name(), fault.getMessage(), cause),
          fault);
    }
  }

  /** Such a series drives a variance to zero, or a persistence to 1. */
  private static Optional<String> constantSeries(Problem problem) {
    return problem.data().numericColumns().stream()
        .filter(
            column ->
                column.size() - column.countMissing() >= FEWEST_TO_BE_CONSTANT
                    && column.asDoubleColumn().removeMissing().countUnique() == 1)
        .map(Column::name)
        .reduce((names, name) -> names + ", " + name)
        .map(names -> "every row has the same value of " + names);
  }

  private static Fit run(Problem problem, Target target) {
    if (target.space().dimension() == 0) {
      throw new InputException("every parameter is fixed, so there is nothing to estimate");
    }
    Settings settings = problem.settings();
    Estimator estimator = problem.model().estimator(settings);
    if (estimator == Estimator.MAXIMUM_LIKELIHOOD) {
      return MaximumLikelihood.estimate(problem);
    }
    Outcome outcome;
    try (Progress progress = Progress.start("Estimating " + problem.model().name())) {
      outcome =
          switch (estimator) {
            case IMPORTANCE ->
                new ImportanceSampler(target, problem.tuning(), settings, progress).run();
            case TEMPERING -> Tempering.run(target, problem.tuning(), settings, progress);
            case METROPOLIS ->
                Metropolis.run(target, problem.tuning(), settings, problem.checkpoints(), progress);
            default ->
                throw new InputException(
                    problem.model().name()
                        + " has no "
                        + estimator
                        + " estimator; choose importance, tempering or metropolis");
          };
    }
    return announce(problem, target.likelihood(), checkChains(problem, outcome));
  }

  static Fit finish(Problem problem, Outcome outcome) {
    return announce(problem, checkChains(problem, outcome));
  }

  private static Outcome checkChains(Problem problem, Outcome outcome) {
    List<String> warnings = new ArrayList<>(outcome.warnings());
    List<String> unmixed = unmixed(problem.priors(), outcome.sample());
    if (!unmixed.isEmpty()) {
      warnings.add(
          "The chains do not agree yet, or barely move, on "
              + String.join(", ", unmixed)
              + ". Do not trust these estimates without longer chains.");
    }
    return outcome.withWarnings(warnings);
  }

  static Fit announce(Problem problem, Outcome outcome) {
    return announce(problem, problem.target().likelihood(), outcome);
  }

  static Fit announce(Problem problem, Likelihood likelihood, Outcome outcome) {
    List<String> warnings = new ArrayList<>(outcome.warnings());
    constantSeries(problem).ifPresent(cause -> warnings.add(0, "Check the table: " + cause + "."));
    Uninformed.warning(problem.priors(), likelihood.pilot(), outcome.sample())
        .ifPresent(warnings::add);
    warnings.forEach(warning -> Progress.note("Warning: " + warning));
    problem.priors().noteUnbounded();
    return new Fit(problem, outcome.withWarnings(warnings), problem.provenance(), null);
  }

  private static List<String> unmixed(Priors priors, Sample sample) {
    List<String> unmixed = new ArrayList<>();
    for (int j = 0; j < priors.names().size() && sample.chains() > 0; j++) {
      if (!priors.parameters().get(j).prior().isFixed()) {
        double rHat = Diagnostics.rHat(sample.byChain(j));
        double ess = Diagnostics.bulkEss(sample.byChain(j));
        if (!(rHat <= WORST_R_HAT && ess >= LEAST_ESS_PER_CHAIN * sample.chains())) {
          unmixed.add(
              String.format(
                  Locale.ROOT, "%s (R-hat %.3f, ESS %.0f)", priors.names().get(j), rHat, ess));
        }
      }
    }
    return unmixed;
  }
}
