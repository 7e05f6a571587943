package mooring.notebook.course;

import static java.lang.Double.NaN;

import java.util.List;
import mooring.model.curve.NelsonSiegel;
import mooring.work.Seed;
import org.apache.commons.math3.util.MathArrays;

/** Lesson 5: the central equation of each paper. */
final class PaperExercises {
  private enum Slip {
    NONE,
    ONE_SIDED_BAND,
    OLD_GAIN,
    NO_RESET,
    SWAPPED_WEIGHTS,
    OLD_STICKINESS,
    GAP_NOT_AGED
  }

  private PaperExercises() {}

  static List<Exercise> all() {
    return List.of(beliefs(), resetting(), stickyForecasts(), forwardInflation());
  }

  private static Exercise beliefs() {
    return Exercise.of(
            "beliefs",
            "Each quarter: set k from the OLD belief, add (surprise - correction * belief) / k to the belief, and record it.",
            in -> learn(in, Slip.NONE))
        .onRandom(3, seed -> economy(seed, -0.5, 1.5))
        .onRandom(3, seed -> economy(seed, -1.5, 0.5))
        .on(
            economy(Seed.of(1), 0.5, 1.5).with("band", 0.0),
            "A belief on the edge of the band is still inside it: test with <=.")
        .mistake(
            "The band has two sides: test Math.abs(belief).", in -> learn(in, Slip.ONE_SIDED_BAND))
        .mistake("Set k first, then learn with the new k.", in -> learn(in, Slip.OLD_GAIN))
        .mistake("Outside the band k falls back to 1 / gain.", in -> learn(in, Slip.NO_RESET))
        .mistake(
            "A wrong belief shows up in the forecast error: subtract correction * belief from the surprise.",
            in -> learn(in.with("correction", 0.0), Slip.NONE));
  }

  private static Inputs economy(Seed seed, double low, double high) {
    return Inputs.of("surprises", Draw.series(seed, "surprises", 12, low, high))
        .with("correction", Draw.number(seed, "correction", 0.05, 0.3))
        .with("band", Draw.number(seed, "band", 0.1, 0.2))
        .with("gain", Draw.number(seed, "gain", 0.1, 0.3));
  }

  private static double[] learn(Inputs in, Slip slip) {
    double[] path = in.series("surprises");
    double belief = 0;
    double memory = 1 / in.number("gain");
    for (int t = 0; t < path.length; t++) {
      double distance = slip == Slip.ONE_SIDED_BAND ? belief : Math.abs(belief);
      boolean anchored = distance <= in.number("band") || slip == Slip.NO_RESET;
      double next = anchored ? memory + 1 : 1 / in.number("gain");
      belief +=
          (path[t] - in.number("correction") * belief) / (slip == Slip.OLD_GAIN ? memory : next);
      memory = next;
      path[t] = belief;
    }
    return path;
  }

  private static Exercise resetting() {
    return Exercise.of(
            "resetting",
            "Solve the equation for the resetting forecast. The first survey has no predecessor, so give Double.NaN at [0].",
            in -> undo(in, "nextQuarter", 1, in.number("rigidity")))
        .onRandom(5, PaperExercises::surveys)
        .on(
            surveys(Seed.of(1)).with("rigidity", 0.0),
            "With no rigidity the nowcast is the answer. Do not divide by the rigidity.")
        .mistake(
            "The previous nowcast was about the previous quarter. What that survey said about THIS quarter is nextQuarter[t - 1].",
            in -> undo(in, "nowcast", 1, in.number("rigidity")))
        .mistake(
            "nextQuarter[t] is about quarter t + 1. Take it from the previous survey.",
            in -> undo(in, "nextQuarter", 0, in.number("rigidity")))
        .mistake(
            "The rigidity is the weight on the OLD forecast.",
            in -> undo(in, "nextQuarter", 1, 1 - in.number("rigidity")));
  }

  private static Inputs surveys(Seed seed) {
    return Inputs.of("nowcast", Draw.series(seed, "nowcast", 5, 0, 5))
        .with("nextQuarter", Draw.series(seed, "nextQuarter", 5, 1, 4))
        .with("rigidity", Draw.number(seed, "rigidity", 0.1, 0.45));
  }

  private static double[] undo(Inputs in, String earlier, int lag, double rigidity) {
    double[] nowcast = in.series("nowcast");
    double[] old = in.series(earlier);
    return Draw.each(
        nowcast.length,
        t -> t == 0 ? NaN : (nowcast[t] - rigidity * old[t - lag]) / (1 - rigidity));
  }

  private static Exercise stickyForecasts() {
    return Exercise.of(
            "stickyForecasts",
            "Carry the sticky trend and the sticky gap separately, from trend[0] and gap[0]. Row t is their sum, with the gap times Math.pow(persistence, horizon).",
            in -> sticky(in, Slip.NONE))
        .onRandom(
            5,
            seed ->
                Inputs.of("trend", Draw.series(seed, "trend", 5, 1, 4))
                    .with("gap", Draw.series(seed, "gap", 5, -2, 2))
                    .with("stickiness", Draw.series(seed, "stickiness", 5, 0.1, 0.9))
                    .with("persistence", Draw.number(seed, "persistence", 0.4, 0.9))
                    .with("horizon", Draw.count(seed, "horizon", 2, 5)))
        .mistake(
            "The stickiness is the weight on the OLD forecast.",
            in -> sticky(in, Slip.SWAPPED_WEIGHTS))
        .mistake(
            "The move into quarter t uses stickiness[t].", in -> sticky(in, Slip.OLD_STICKINESS))
        .mistake(
            "Those who do not update still expect the gap to fade: multiply the old sticky gap by the persistence.",
            in -> sticky(in, Slip.GAP_NOT_AGED))
        .mistake(
            "The gap fades once for each quarter ahead: Math.pow(persistence, horizon).",
            in -> sticky(in.with("horizon", 1), Slip.NONE));
  }

  private static double[] sticky(Inputs in, Slip slip) {
    double[] trend = in.series("trend");
    double[] gap = in.series("gap");
    double[] stickiness = in.series("stickiness");
    double ageing = slip == Slip.GAP_NOT_AGED ? 1 : in.number("persistence");
    for (int t = 1; t < trend.length; t++) {
      double share = stickiness[slip == Slip.OLD_STICKINESS ? t - 1 : t];
      double kept = slip == Slip.SWAPPED_WEIGHTS ? 1 - share : share;
      trend[t] += kept * (trend[t - 1] - trend[t]);
      gap[t] += kept * (ageing * gap[t - 1] - gap[t]);
    }
    double fading = Math.pow(in.number("persistence"), in.count("horizon"));
    return Draw.each(trend.length, t -> trend[t] + fading * gap[t]);
  }

  private static Exercise forwardInflation() {
    return Exercise.of(
            "forwardInflation",
            "n times the curve at n is total inflation to month n. Subtract the two totals and divide by to - from.",
            PaperExercises::window)
        .onRandom(5, PaperExercises::curve)
        .on(
            curve(Seed.of(1)).with("from", 0),
            "q(0) is 0 / 0, which is NaN. Total inflation over no months is just 0.")
        .mistake(
            "In this paper the slope enters with a minus sign, unlike in most yield curves.",
            in -> window(in.with("factors", flipSlope(in.series("factors")))))
        .mistake(
            "That is the average from today. Take out the months before 'from'.",
            in -> window(in.with("from", 0)))
        .mistake(
            "Averages over different spans do not subtract. Multiply each by its months first.",
            in ->
                window(in.with("from", 0))
                    - window(in.with("to", in.count("from")).with("from", 0)));
  }

  private static Inputs curve(Seed seed) {
    return Inputs.of("factors", Draw.series(seed, "factors", 3, 0.5, 3))
        .with("decay", Draw.number(seed, "decay", 0.05, 0.15))
        .with("from", Draw.count(seed, "from", 3, 12))
        .with("to", Draw.count(seed, "to", 18, 120));
  }

  private static double[] flipSlope(double[] factors) {
    return new double[] {factors[0], -factors[1], factors[2]};
  }

  private static double window(Inputs in) {
    double[] loadings =
        new NelsonSiegel(in.number("decay")).loadings(in.count("from"), in.count("to"));
    return MathArrays.linearCombination(loadings, in.series("factors"));
  }
}
