package mooring.notebook.course;

import static java.lang.Double.NaN;

import java.util.Arrays;
import java.util.List;
import mooring.filter.Start;
import mooring.filter.StateSpace;
import mooring.work.Seed;

/** Lesson 2: the Kalman filter of a local level. The library's filter gives the right answers. */
final class KalmanExercises {
  private static final double START_MEAN = 2;
  private static final double START_VARIANCE = 4;

  private KalmanExercises() {}

  static List<Exercise> all() {
    return List.of(update(), logLikelihood(), smooth());
  }

  private static Exercise update() {
    return Exercise.of(
            "update",
            "With gain K = variance / (variance + r), give {mean + K * (y - mean), (1 - K) * variance}.",
            in -> updated(in, gain(in), 1 - gain(in)))
        .onRandom(5, KalmanExercises::belief)
        .on(
            belief(Seed.of(1)).with("y", NaN),
            "A missing y leaves the belief as it was. Test with Double.isNaN(y): y == Double.NaN is never true.")
        .on(belief(Seed.of(2)).with("r", 0.0), "Without noise the gain is 1. Do not divide by r.")
        .mistake(
            "The gain is upside down: it should be large when the belief is vague, not when the data are noisy.",
            in -> updated(in, 1 - gain(in), gain(in)))
        .mistake(
            "The mean is right, but an observation also shrinks the variance.",
            in -> updated(in, gain(in), 1))
        .mistake(
            "The mean is right. The variance keeps the share 1 - K, not K.",
            in -> updated(in, gain(in), gain(in)));
  }

  private static Inputs belief(Seed seed) {
    return Inputs.of("mean", Draw.number(seed, "mean", 0, 4))
        .with("variance", Draw.number(seed, "variance", 0.2, 3))
        .with("y", Draw.number(seed, "y", -2, 8))
        .with("r", Draw.number(seed, "r", 0.2, 3));
  }

  private static double gain(Inputs in) {
    return in.number("variance") / (in.number("variance") + in.number("r"));
  }

  private static double[] updated(Inputs in, double gain, double kept) {
    double mean = in.number("mean");
    double y = in.number("y");
    return Double.isNaN(y)
        ? new double[] {mean, in.number("variance")}
        : new double[] {mean + gain * (y - mean), kept * in.number("variance")};
  }

  private static Exercise logLikelihood() {
    return withUnitMistakes(
            Exercise.of(
                "logLikelihood",
                "Each quarter: score y against the belief BEFORE updating, with variance + r; update; then add q to the variance.",
                KalmanExercises::exact))
        .onRandom(5, seed -> history(seed, Draw.count(seed, "length", 4, 8)))
        .on(
            history(Seed.of(1), 5).with("y", new double[] {1.5, NaN, NaN, 4, 3}),
            "A missing quarter adds nothing to the likelihood, but the variance still grows by q.")
        .mistake(
            "N(2, 4) is already the belief about the first quarter. Add q after each update, not before the first.",
            in -> level(in, START_VARIANCE + in.number("q")).logLikelihood(rows(in)))
        .mistake(
            "The trend moves: add q to the variance between quarters.",
            in -> exact(in.with("q", 0.0)))
        .mistake("That is minus the log-likelihood.", in -> -exact(in));
  }

  /** Adds the slips that any filter of the local level can make. */
  static Exercise withUnitMistakes(Exercise exercise) {
    return exercise
        .mistake(
            "Keep the constant, -0.5 * Math.log(2 * Math.PI) for each observation: models are compared with it.",
            in -> exact(in) + observed(in) * 0.5 * Math.log(2 * Math.PI))
        .mistake(
            "q is a variance, and you used it as a standard deviation.",
            in -> exact(in.with("q", Math.pow(in.number("q"), 2))))
        .mistake(
            "r is a variance, and you used it as a standard deviation.",
            in -> exact(in.with("r", Math.pow(in.number("r"), 2))));
  }

  private static Exercise smooth() {
    return Exercise.of(
            "smooth",
            "Start from the last filtered mean and go backward, with J = variances[t] / (variances[t] + q).",
            in -> backward(in, 0, true))
        .onRandom(5, seed -> filtered(seed, Draw.count(seed, "length", 4, 8)))
        .on(filtered(Seed.of(1), 1), "With one quarter, the smoothed mean is the filtered one.")
        .mistake(
            "Pull toward the next SMOOTHED mean, not the next filtered one, so that news travels all the way back.",
            in -> backward(in, 0, false))
        .mistake("J uses this quarter's variance, not the next one's.", in -> backward(in, 1, true))
        .mistake("Those are the filtered means, unchanged.", in -> in.series("means"));
  }

  private static Inputs filtered(Seed seed, int length) {
    return Inputs.of("means", Draw.series(seed, "means", length, 0, 6))
        .with("variances", Draw.series(seed, "variances", length, 0.2, 2))
        .with("q", Draw.number(seed, "q", 0.1, 0.8));
  }

  private static double[] backward(Inputs in, int lead, boolean recursive) {
    double[] means = in.series("means");
    double[] variances = in.series("variances");
    double[] smoothed = means.clone();
    for (int t = means.length - 2; t >= 0; t--) {
      double pull = variances[t + lead] / (variances[t + lead] + in.number("q"));
      smoothed[t] += pull * ((recursive ? smoothed : means)[t + 1] - means[t]);
    }
    return smoothed;
  }

  /** Data and variances for the local level. */
  static Inputs history(Seed seed, int length) {
    return Inputs.of("y", Draw.series(seed, "y", length, 0, 5))
        .with("q", Draw.number(seed, "q", 0.2, 0.5))
        .with("r", Draw.number(seed, "r", 2, 3));
  }

  static double exact(Inputs in) {
    return level(in, START_VARIANCE).logLikelihood(rows(in));
  }

  static long observed(Inputs in) {
    return Arrays.stream(in.series("y")).filter(y -> !Double.isNaN(y)).count();
  }

  private static double[][] rows(Inputs in) {
    return StateSpace.rows(in.series("y"));
  }

  private static StateSpace level(Inputs in, double startVariance) {
    return StateSpace.builder()
        .transition(1)
        .shockVariances(in.number("q"))
        .loadings(1)
        .noiseVariances(in.number("r"))
        .start(Start.known(new double[] {START_MEAN}, startVariance))
        .build();
  }
}
