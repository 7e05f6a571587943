package mooring.notebook.course;

import static java.lang.Double.NaN;

import java.util.Arrays;
import java.util.List;
import mooring.filter.Start;
import mooring.filter.StateSpace;
import mooring.work.Seed;

/** Lesson 2: the Kalman filter of a local level. The library's filter gives the right answers. */
final class KalmanExercises {
  static final double START_MEAN = 2;
  static final double START_VARIANCE = 4;
  static final String WHOLE_HALF =
      "If you wrote 1 / 2 or -1 / 2, Java divided two ints and got 0: write 0.5.";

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
            in -> startingAt(in, START_MEAN, START_VARIANCE + in.number("q")))
        .mistake(
            "The belief starts with variance 4. Its s.d., 2, is not needed here.",
            in -> startingAt(in, START_MEAN, 2))
        .mistake(WHOLE_HALF, in -> -0.5 * logSpreads(in))
        .mistake(
            "The term in Math.log(2 * Math.PI * s) is missing. " + WHOLE_HALF,
            in -> exact(in) + 0.5 * logSpreads(in))
        .mistake("That is minus the log-likelihood.", in -> -exact(in));
  }

  /** Adds the slips that any filter of the local level can make. */
  static Exercise withUnitMistakes(Exercise exercise) {
    return exercise
        .mistake("Nothing was added to the total. " + WHOLE_HALF, in -> 0)
        .mistake(
            "The trend moves: between quarters its variance grows by q.",
            in -> exact(in.with("q", 0.0)))
        .mistake(
            "A missing quarter adds nothing to the likelihood, but the trend still moves: its variance still grows by q. Do not skip that step with 'continue'.",
            in -> exact(in.with("y", present(in))))
        .mistake("The belief starts at mean 2, not 0.", in -> startingAt(in, 0, START_VARIANCE))
        .mistake(
            "The start is too wide: N(2, 4) has variance 4, so its s.d. is 2.",
            in -> startingAt(in, START_MEAN, 16))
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
    return startingAt(in, START_MEAN, START_VARIANCE);
  }

  static int observed(Inputs in) {
    return present(in).length;
  }

  private static double[] present(Inputs in) {
    return Arrays.stream(in.series("y")).filter(y -> !Double.isNaN(y)).toArray();
  }

  /** The sum of ln(2πs). Data that never surprise leave only that term of the likelihood. */
  private static double logSpreads(Inputs in) {
    return -2
        * exact(in.with("y", Arrays.stream(in.series("y")).map(y -> 0 * y + START_MEAN).toArray()));
  }

  static double startingAt(Inputs in, double mean, double variance) {
    return StateSpace.builder()
        .transition(1)
        .shockVariances(in.number("q"))
        .loadings(1)
        .noiseVariances(in.number("r"))
        .start(Start.known(new double[] {mean}, variance))
        .build()
        .logLikelihood(StateSpace.rows(in.series("y")));
  }
}
