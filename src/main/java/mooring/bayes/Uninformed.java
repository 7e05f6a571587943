package mooring.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import mooring.bayes.internal.Sample;
import mooring.bayes.internal.Space;
import mooring.bayes.internal.Target;
import mooring.work.Seed;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * Finds the parameters that the data say nothing about, such as the error of a survey with no
 * answers. A fit keeps them in a warning, which outlives saving and reweighting.
 */
final class Uninformed {
  private static final String OPENING = "The data say nothing about ";
  private static final String CLOSING =
      ": the likelihood is the same at any value, so what is shown is the prior.";
  private static final double[] LEVELS = {0.1, 0.3, 0.5, 0.7, 0.9};

  private Uninformed() {}

  /** The warning, if draws follow their prior and the likelihood does not move with them. */
  static Optional<String> warning(Priors priors, Likelihood likelihood, Sample sample) {
    Target target = new Target(new Space(priors), likelihood);
    Point at = Point.of(priors.names(), sample.row(sample.resample(1)[0]));
    List<String> names = new ArrayList<>();
    for (int j = 0; j < priors.names().size(); j++) {
      String name = priors.names().get(j);
      Prior prior = priors.get(name);
      if (!prior.isFixed() && follows(prior, sample, j) && isFlat(target, at, name, prior)) {
        names.add(name);
      }
    }
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(OPENING + String.join(", ", names) + CLOSING);
  }

  /** The summary, with a column {@code informed} if any parameter is not. */
  static Table mark(Fit fit, Table summary) {
    for (String warning : fit.warnings()) {
      if (warning.startsWith(OPENING) && warning.endsWith(CLOSING)) {
        List<String> names =
            List.of(warning.substring(OPENING.length(), warning.indexOf(CLOSING)).split(", ", -1));
        return summary.addColumns(
            StringColumn.create(
                "informed",
                fit.priors().names().stream()
                    .map(
                        name ->
                            fit.priors().get(name).isFixed()
                                ? ""
                                : names.contains(name) ? "no" : "yes")));
      }
    }
    return summary;
  }

  /** A lenient screen, which spares most models any further likelihood. */
  private static boolean follows(Prior prior, Sample sample, int parameter) {
    double[] found = sample.quantiles(parameter, 0.15, 0.5, 0.85);
    return found[0] < prior.quantile(0.35)
        && found[1] > prior.quantile(0.3)
        && found[1] < prior.quantile(0.7)
        && found[2] > prior.quantile(0.65);
  }

  private static boolean isFlat(Target target, Point at, String name, Prior prior) {
    double base = target.logLikelihood(at, Seed.of(0));
    return Arrays.stream(LEVELS)
        .map(level -> target.logLikelihood(at.with(name, prior.quantile(level)), Seed.of(0)))
        .allMatch(moved -> Math.abs(moved - base) < 1e-9);
  }
}
