package mooring.bayes;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mooring.bayes.internal.Outcome;
import mooring.bayes.internal.Pareto;
import mooring.bayes.internal.Sample;
import mooring.bayes.internal.Weights;
import mooring.data.MissingDataException;
import mooring.work.Progress;
import mooring.work.Settings;

/**
 * Moves a posterior to other priors by reweighting its draws, or refits when they cannot bear it.
 */
final class Reweighting {
  private static final String SUFFIX = ", reweighted";
  private static final double LEAST_ESS = 100;
  private static final double LEAST_SHARE_OF_ESS = 0.12;

  private final Fit fit;
  private final Priors priors;
  private final double[] logWeights;
  private final double[] logRatios;

  private Reweighting(Fit fit, Priors priors) {
    this.fit = fit;
    this.priors = priors;
    Sample sample = fit.weighted();
    logRatios = new double[sample.size()];
    logWeights = new double[sample.size()];
    for (int j = 0; j < priors.names().size(); j++) {
      Prior before = fit.priors().parameters().get(j).prior();
      Prior after = priors.parameters().get(j).prior();
      if (!before.equals(after)) {
        for (int i = 0; i < sample.size(); i++) {
          logRatios[i] += after.logDensity(sample.row(i)[j]) - before.logDensity(sample.row(i)[j]);
        }
      }
    }
    for (int i = 0; i < sample.size(); i++) {
      logWeights[i] = StrictMath.log(sample.weight(i)) + logRatios[i];
    }
  }

  /**
   * The fit under other priors, if its draws can carry them; otherwise the listener hears why not.
   */
  static Optional<Fit> attempt(Fit fit, Priors priors, Consumer<String> whyNot) {
    Problem problem = fit.problem().withPriors(priors);
    Reweighting attempt = new Reweighting(fit, priors);
    Optional<String> obstacle = attempt.obstacle();
    if (obstacle.isEmpty()) {
      Fit moved = new Fit(problem, attempt.outcome(), fit.provenance(), null);
      obstacle = attempt.weakness(moved);
      if (obstacle.isEmpty()) {
        priors.noteUnbounded();
        return Optional.of(moved);
      }
    }
    whyNot.accept(obstacle.get());
    return Optional.empty();
  }

  static Fit apply(Fit fit, Priors priors, Settings forRefit) {
    return attempt(
            fit, priors, reason -> Progress.note("Estimating afresh, because " + reason + "."))
        .orElseGet(() -> refit(fit, priors, forRefit));
  }

  private static Fit refit(Fit fit, Priors priors, Settings forRefit) {
    if (fit.holdsItsData()) {
      Fit refit = fit.model().estimate(fit.data(), priors, forRefit);
      return refit.withSources(fit.provenance().files()).withOptions(fit.provenance().options());
    } else if (fit.data().isEmpty()) {
      throw new MissingDataException(
          "a new estimation needs the run's observables (%s), which come from %s; get the publishers'"
                  .formatted(
                      fit.estimatedOn(), String.join(", ", fit.provenance().files().keySet()))
              + " files with `mooring data fetch`");
    }
    Fit refit = fit.model().estimate(fit.data(), priors, forRefit);
    String warning =
        "This was estimated afresh on the data at hand (%s), which differ from the saved run's (%s)."
            .formatted(refit.estimatedOn(), fit.estimatedOn());
    List<String> warnings = Stream.concat(refit.warnings().stream(), Stream.of(warning)).toList();
    Progress.note("Warning: " + warning);
    return new Fit(
        refit.problem(), refit.outcome().withWarnings(warnings), refit.provenance(), refit.mode());
  }

  /** What rules out reweighting before any weight is looked at. */
  private Optional<String> obstacle() {
    for (String name : priors.names()) {
      Prior before = fit.priors().get(name);
      Prior after = priors.get(name);
      if (!after.equals(before) && (after.isFixed() || before.isFixed())) {
        return Optional.of("draws cannot be reweighted to or from a fixed " + name);
      } else if (!before.support().contains(after.support())) {
        return Optional.of(
            "the new prior lets "
                + name
                + " go outside "
                + before.support()
                + ", where there are no draws");
      }
    }
    if (!Double.isFinite(Weights.logSum(logWeights))) {
      return Optional.of("no draw lies where the new priors have mass");
    }
    return Optional.empty();
  }

  private Optional<String> weakness(Fit moved) {
    double shape = moved.outcome().paretoK();
    double before = fit.ess();
    double after =
        Math.min(
            moved.ess(),
            before * moved.weighted().effectiveSize() / fit.weighted().effectiveSize());
    if (!(shape <= Pareto.LIMIT)) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "the new posterior lies in the tail of the old draws (Pareto k = %.2f; the limit is %.1f)",
              shape,
              Pareto.LIMIT));
    } else if (!(after >= Math.max(LEAST_ESS, LEAST_SHARE_OF_ESS * before))) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "the new priors leave an effective sample of only %.0f of the %.0f draws",
              after,
              before));
    }
    return Optional.empty();
  }

  /**
   * Thinning leaves many equal weights and a few heavy ones, a shape that the Pareto fit mistakes
   * for a wild tail. So if it fails, the prior ratios alone are judged, over equally weighted
   * draws.
   */
  private Pareto smoothed() {
    Pareto whole = Pareto.smooth(logWeights);
    if (whole.shape() <= Pareto.LIMIT) {
      return whole;
    }
    int[] equal = fit.weighted().resample((int) Math.ceil(fit.weighted().effectiveSize()));
    double[] ratios = Arrays.stream(equal).mapToDouble(i -> logRatios[i]).toArray();
    return new Pareto(Math.min(whole.shape(), Pareto.smooth(ratios).shape()), logWeights);
  }

  /** Z' = Z · E[new prior / old prior]. */
  private Outcome outcome() {
    Sample old = fit.weighted();
    Pareto smoothed = smoothed();
    Outcome before = fit.outcome();
    return new Outcome(
        before.sampler().replace(SUFFIX, "") + SUFFIX,
        old.withLogWeights(smoothed.logWeights()),
        before.logEvidence() + Weights.logSum(logWeights),
        old.evidenceErrorAfter(logWeights, before.logEvidenceError()),
        smoothed.shape(),
        before.evaluations(),
        List.copyOf(before.warnings()));
  }
}
