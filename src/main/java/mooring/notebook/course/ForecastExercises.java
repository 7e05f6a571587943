package mooring.notebook.course;

import java.util.List;
import mooring.forecast.Comparison;
import mooring.forecast.LongRunVariance;
import mooring.work.Seed;
import org.apache.commons.math3.stat.StatUtils;

/** Lesson 6: a benchmark without look-ahead, and a test of equal accuracy. */
final class ForecastExercises {
  private enum Slip {
    NONE,
    NOT_CENTRED,
    ONE_SIDE,
    EQUAL_WEIGHTS,
    SHORT_DIVISOR
  }

  private ForecastExercises() {}

  static List<Exercise> all() {
    return List.of(benchmark(), longRunVariance(), dieboldMariano());
  }

  private static Exercise benchmark() {
    return Exercise.of(
            "benchmark",
            "Row t is the mean of y[t - window] to y[t - 1], and Double.NaN while t < window.",
            in -> averages(in, 0, Double.NaN))
        .onRandom(
            5,
            seed ->
                Inputs.of("y", Draw.series(seed, "y", 9, 0, 6))
                    .with("window", Draw.count(seed, "window", 2, 4)))
        .on(
            Inputs.of("y", new double[] {1, 2, Double.NaN, 3, 4, 5, 6}).with("window", 2),
            "A gap spoils only the windows that hold it. A running sum would stay NaN for ever.")
        .mistake(
            "Look-ahead: quarter t's own inflation is not published when the survey is taken.",
            in -> averages(in, 1, Double.NaN))
        .mistake(
            "Until there is a full window there is no forecast: Double.NaN, not 0.",
            in -> averages(in, 0, 0));
  }

  private static double[] averages(Inputs in, int peek, double tooEarly) {
    double[] y = in.series("y");
    int window = in.count("window");
    return Draw.each(
        y.length, t -> t + peek < window ? tooEarly : StatUtils.mean(y, t + peek - window, window));
  }

  private static Exercise longRunVariance() {
    return Exercise.of(
            "longRunVariance",
            "Add the variance and twice each weighted autocovariance. Subtract the mean first, and divide every sum by n.",
            in -> variance(in, Slip.NONE))
        .onRandom(5, seed -> differences(seed, Draw.count(seed, "lags", 1, 4)))
        .on(differences(Seed.of(1), 0), "With no lags it is the plain variance, divided by n.")
        .mistake("Subtract the mean of d first.", in -> variance(in, Slip.NOT_CENTRED))
        .mistake(
            "Each autocovariance counts twice, as a lead and as a lag.",
            in -> variance(in, Slip.ONE_SIDE))
        .mistake(
            "Your weights are all 1. If you wrote j / (lags + 1), Java divided two ints and got 0: write lags + 1.0.",
            in -> variance(in, Slip.EQUAL_WEIGHTS))
        .mistake(
            "Divide by n at every lag, not by n - j: that keeps the total from going negative.",
            in -> variance(in, Slip.SHORT_DIVISOR));
  }

  private static Inputs differences(Seed seed, int lags) {
    return Inputs.of("d", Draw.series(seed, "d", Draw.count(seed, "n", 8, 12), -1, 3))
        .with("lags", lags);
  }

  private static double variance(Inputs in, Slip slip) {
    double[] d = in.series("d");
    int lags = in.count("lags");
    double mean = slip == Slip.NOT_CENTRED ? 0 : StatUtils.mean(d);
    double total = 0;
    for (int lag = 0; lag <= lags; lag++) {
      double weight = slip == Slip.EQUAL_WEIGHTS ? 1 : 1 - lag / (lags + 1.0);
      double sides = lag == 0 || slip == Slip.ONE_SIDE ? 1 : 2;
      int divisor = slip == Slip.SHORT_DIVISOR ? d.length - lag : d.length;
      for (int t = lag; t < d.length; t++) {
        total += sides * weight * (d[t] - mean) * (d[t - lag] - mean) / divisor;
      }
    }
    return total;
  }

  private static Exercise dieboldMariano() {
    return Exercise.of(
            "dieboldMariano",
            "Form d = error^2 - rival^2. Divide its mean by Math.sqrt(longRunVariance(d, horizon - 1) / n), then apply the correction, in doubles.",
            in -> statistic(squared(in), in, in.count("horizon") - 1))
        .onRandom(5, seed -> contest(seed, Draw.count(seed, "horizon", 2, 4)))
        .on(contest(Seed.of(1), 1), "One-step errors do not overlap: use no lags.")
        .mistake(
            "The sign is reversed: a negative statistic should favour the first forecast.",
            in -> -statistic(squared(in), in, in.count("horizon") - 1))
        .mistake(
            "Errors h steps ahead overlap in h - 1 lags, not h.",
            in -> statistic(squared(in), in, in.count("horizon")))
        .mistake(
            "The loss is the squared error, not the absolute one.",
            in ->
                statistic(
                    Comparison.of(in.series("errors"), in.series("rival"), Math::abs),
                    in,
                    in.count("horizon") - 1))
        .mistake(
            "Nearly: multiply by the small-sample correction. " + KalmanExercises.WHOLE_HALF,
            in -> statistic(squared(in), in, in.count("horizon") - 1) / correction(in));
  }

  private static Inputs contest(Seed seed, int horizon) {
    int length = Draw.count(seed, "n", 9, 12);
    return Inputs.of("errors", Draw.series(seed, "errors", length, -2, 2))
        .with("rival", Draw.series(seed, "rival", length, -3, 3))
        .with("horizon", horizon);
  }

  private static Comparison squared(Inputs in) {
    return Comparison.of(in.series("errors"), in.series("rival"));
  }

  private static double statistic(Comparison comparison, Inputs in, int lags) {
    return comparison
        .dieboldMariano(in.count("horizon"), LongRunVariance.bartlett(lags))
        .statistic();
  }

  private static double correction(Inputs in) {
    double n = in.series("errors").length;
    double h = in.count("horizon");
    return Math.sqrt((n + 1 - 2 * h + h * (h - 1) / n) / n);
  }
}
