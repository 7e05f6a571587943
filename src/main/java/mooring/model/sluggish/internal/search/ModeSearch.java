package mooring.model.sluggish.internal.search;

import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.Likelihood;
import mooring.bayes.Mode;
import mooring.bayes.Point;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.bayes.internal.optimise.Peaks;
import mooring.model.sluggish.Sluggish;
import mooring.model.sluggish.internal.Coefficients;
import mooring.model.sluggish.internal.Observations;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import tech.tablesaw.api.Table;

/**
 * Finds the posterior's modes. They differ in how persistent the medium run is, and in whether
 * monthly noise counts as short-run inflation or as drifting seasons. So the starts are round
 * numbers on both sides of each, the ones that matter to the variant first, and then draws from the
 * prior.
 */
public final class ModeSearch {

  /** A climb that ends this far below the best has stuck against a bound. */
  private static final double STUCK = 100;

  private record Guess(double rigidity, double persistence, double sdShort, double sdSeasonal) {
    double value(String name) {
      return switch (name) {
        case "persistence_medium" -> persistence;
        case "persistence_short" -> 0;
        case "sd_short" -> sdShort;
        case "sd_seasonal" -> sdSeasonal;
        case "sd_trend" -> 0.01;
        case "sd_news" -> 0.05;
        case "sd_medium" -> 0.1;
        default -> rigidity;
      };
    }
  }

  private static final List<Guess> GUESSES =
      List.of(
          new Guess(0.5, 0.9, 0.2, 0.05),
          new Guess(0.25, 0.5, 0.2, 0.05),
          new Guess(0.5, 0.9, 0.05, 0.2),
          new Guess(0.25, 0.8, 0.2, 0.2));

  private ModeSearch() {}

  public static List<Mode> all(Sluggish model, Table data, Priors priors, Settings settings) {
    Observations sample = new Observations(data);
    Likelihood likelihood = model.likelihood(data, settings.effort());
    FisherScoring scoring = new FisherScoring(model, sample, priors);
    List<Mode> peaks =
        Tasks.map(
            settings,
            settings.effort().choose(2, 6, 16),
            i -> {
              Point start =
                  start(
                      Coefficients.hasSeasonalMode(model) && i < 3 ? 2 - i : i,
                      priors,
                      settings.seed().child(i));
              return sample.isRegular()
                  ? scoring.climb(start)
                  : Mode.from(List.of(start), likelihood, priors);
            });
    double highest = peaks.stream().mapToDouble(Mode::logPosterior).max().orElseThrow();
    List<Mode> modes =
        Peaks.distinct(
            peaks.stream().filter(peak -> highest - peak.logPosterior() < STUCK).toList(),
            likelihood,
            priors);
    if (modes.isEmpty()) {
      throw new InputException(
          "the likelihood is zero at every start; the priors must allow |persistence_short| <"
              + " |persistence_medium| and positive standard deviations");
    }
    return List.copyOf(modes);
  }

  private static Point start(int index, Priors priors, Seed seed) {
    if (index < GUESSES.size()) {
      Point point = priors.medians();
      for (String name : priors.names()) {
        Prior prior = priors.get(name);
        double value = GUESSES.get(index).value(name);
        if (value > prior.quantile(1e-4) && value < prior.quantile(1 - 1e-4)) {
          point = point.with(name, value);
        }
      }
      if (Coefficients.isOrdered(point)) {
        return point;
      }
    }
    return IntStream.range(0, 100)
        .mapToObj(attempt -> priors.draw(seed.child(attempt)))
        .filter(Coefficients::isOrdered)
        .findFirst()
        .orElse(priors.medians());
  }
}
