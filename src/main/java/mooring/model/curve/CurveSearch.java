package mooring.model.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import mooring.bayes.Likelihood;
import mooring.bayes.Mode;
import mooring.bayes.Point;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.work.InputException;
import mooring.work.Seed;
import org.apache.commons.rng.UniformRandomProvider;

/** Where the search for the maximum starts, and what the surveys leave in doubt. */
record CurveSearch(Curve model, Answers answers) {
  private static final int LEAST_SURVEYS = 8;
  private static final double REJECTS_AT_ONE_PER_MILLE = 10.83;

  /** Starts near the answers' own mean and spread. */
  List<Point> starts(int count, Seed seed) {
    long surveys =
        IntStream.range(0, answers.values().length).filter(t -> answers.count(t) > 0).count();
    if (surveys < LEAST_SURVEYS) {
      throw new InputException(
          "the curve needs surveys in at least %s months, but the sample has them in %s"
              .formatted(LEAST_SURVEYS, surveys));
    }
    double[] all =
        Arrays.stream(answers.values())
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .toArray();
    double mean = Arrays.stream(all).average().orElseThrow();
    double spread =
        Math.sqrt(Arrays.stream(all).map(x -> (x - mean) * (x - mean)).sum() / all.length);
    List<String> names = model.priors().names();
    List<Point> starts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      UniformRandomProvider random = seed.child("starts").child(i).uniforms();
      double[] values =
          names.stream().mapToDouble(name -> start(name, mean, spread, random)).toArray();
      starts.add(Point.of(names, values));
    }
    return starts;
  }

  private static double start(
      String name, double mean, double spread, UniformRandomProvider random) {
    return switch (name.split("_", -1)[0]) {
      case "mean" -> name.equals("mean_level") ? mean : 0;
      case "rho" -> random.nextDouble(0.6, 0.97);
      case "shock" -> spread * random.nextDouble(0.1, 0.8);
      case "noise" -> spread * random.nextDouble(0.3, 0.5);
      case "decay" -> random.nextDouble(0.04, 0.25);
      default -> random.nextDouble(-0.2, 0.2);
    };
  }

  /** A doubt if the surveys reject the default decay, which is borrowed from the US curve. */
  List<String> decayDoubts(Likelihood likelihood, Priors priors, List<Point> starts) {
    Prior decay = priors.get("decay");
    if (!decay.equals(Curve.baseline().priors().get("decay"))) {
      return List.of();
    }
    Point held = Mode.from(starts.subList(0, 1), likelihood, priors).point();
    Priors freed = priors.with("decay", model.withFreeDecay().priors().get("decay"));
    Point free = Mode.from(List.of(held), likelihood, freed).point();
    double ratio = 2 * (likelihood.logAt(free, Seed.of(0)) - likelihood.logAt(held, Seed.of(0)));
    return ratio > REJECTS_AT_ONE_PER_MILLE
        ? List.of(
            String.format(
                Locale.ROOT,
                "The decay is held at %.3f, the value of the Philadelphia Fed's US curve, but these surveys"
                    + " prefer %.3f (likelihood ratio %.0f). Estimate it with --prior 'decay=uniform(0.005,1)' or withFreeDecay().",
                decay.mean(),
                free.get("decay"),
                ratio))
        : List.of();
  }

  List<String> doubts() {
    long neighbours =
        IntStream.range(1, answers.values().length)
            .filter(t -> answers.count(t) > 0 && answers.count(t - 1) > 0)
            .count();
    if (model.lags() > 1 && neighbours < 24) {
      return List.of(
          "These surveys cannot identify "
              + model.lags()
              + " monthly lags, because "
              + (neighbours == 0 ? "none" : "only " + neighbours)
              + " of them follow a survey in the month before. Factors that swing between surveys"
              + " fit about as well as smooth ones. Add a monthly survey, or use the small form.");
    }
    return List.of();
  }
}
