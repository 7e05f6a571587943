package mooring.notebook.course;

import java.util.List;
import mooring.work.Seed;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Lessons 7 and 8: what a paper's estimates mean. */
final class EconomicsExercises {
  private EconomicsExercises() {}

  static List<Exercise> all() {
    return List.of(halfLife(), modelProbability(), impliedRigidity());
  }

  private static Exercise halfLife() {
    return Exercise.of(
            "halfLife",
            "Find the share of a wrong belief that is left after a quarter. Solve share^n = 0.5 with logs, and give years.",
            EconomicsExercises::years)
        .onRandom(
            5,
            seed ->
                Inputs.of("gain", Draw.number(seed, "gain", 0.05, 0.3))
                    .with("indexation", Draw.number(seed, "indexation", 0.05, 0.4))
                    .with("feedback", Draw.number(seed, "feedback", 0.55, 0.95)))
        .mistake("That is in quarters. Give years.", in -> 4 * years(in))
        .mistake(
            "Math.log(0) is minus infinity. " + KalmanExercises.WHOLE_HALF,
            in -> Double.POSITIVE_INFINITY)
        .mistake(
            "Feedback hides a mistake from firms: they see only the share 1 - feedback of it.",
            in -> years(in.with("feedback", 1 - in.number("feedback"))));
  }

  private static double years(Inputs in) {
    double shed = in.number("gain") * (1 - in.number("indexation")) * (1 - in.number("feedback"));
    return -Math.log(2) / Math.log1p(-shed) / 4;
  }

  private static Exercise modelProbability() {
    return Exercise.of(
            "modelProbability",
            "The posterior odds are prior / (1 - prior) times Math.exp(logEvidence - rival). A probability is odds / (1 + odds).",
            EconomicsExercises::probability)
        .onRandom(5, seed -> contest(seed, 0, 0))
        .on(
            contest(Seed.of(1), -2000, -2000),
            "Math.exp(-2000) is 0. Subtract the logs before you exponentiate.")
        .on(
            contest(Seed.of(2), 900, 0),
            "These odds are infinite to a computer. Use the odds against: 1 / (1 + against).")
        .on(
            contest(Seed.of(3), 0, 900),
            "The odds against are infinite, and 1 / (1 + against) is then 0, as it should be.")
        .mistake("That is the rival's probability.", in -> 1 - probability(in))
        .mistake("You took even prior odds. Use 'prior'.", in -> probability(in.with("prior", 0.5)))
        .mistake(
            "Those are the odds, not the probability.",
            in -> probability(in) / (1 - probability(in)));
  }

  private static Inputs contest(Seed seed, double level, double rivalLevel) {
    return Inputs.of("logEvidence", level + Draw.number(seed, "own", -3, -1))
        .with("rival", rivalLevel + Draw.number(seed, "rival", -3, -1))
        .with("prior", Draw.number(seed, "prior", 0.1, 0.4));
  }

  private static double probability(Inputs in) {
    double prior = in.number("prior");
    double[] logs = {
      in.number("logEvidence") + Math.log(prior), in.number("rival") + Math.log1p(-prior)
    };
    return ParticleExercises.weights(logs)[0];
  }

  private static Exercise impliedRigidity() {
    return Exercise.of(
            "impliedRigidity",
            "From t = 1, the error is actual[t] - nowcast[t] and the revision nowcast[t] - nextQuarter[t - 1]. Give slope / (1 + slope).",
            in -> rigidity(slope(in, "nextQuarter", 1, false)))
        .onRandom(
            5,
            seed ->
                Inputs.of("actual", Draw.series(seed, "actual", 8, 0, 6))
                    .with("nowcast", Draw.series(seed, "nowcast", 8, 1, 5))
                    .with("nextQuarter", Draw.series(seed, "nextQuarter", 8, 1, 4)))
        .mistake(
            "That is the slope, rigidity / (1 - rigidity). Solve for the rigidity.",
            in -> slope(in, "nextQuarter", 1, false))
        .mistake(
            "A revision compares two forecasts of the SAME quarter. The earlier one is nextQuarter[t - 1].",
            in -> rigidity(slope(in, "nowcast", 1, false)))
        .mistake(
            "nextQuarter[t] is about quarter t + 1. Take it from the previous survey.",
            in -> rigidity(slope(in, "nextQuarter", 0, false)))
        .mistake(
            "This regression has no constant: do not subtract the means.",
            in -> rigidity(slope(in, "nextQuarter", 1, true)));
  }

  private static double rigidity(double slope) {
    return slope / (1 + slope);
  }

  private static double slope(Inputs in, String earlier, int lag, boolean constant) {
    double[] actual = in.series("actual");
    double[] nowcast = in.series("nowcast");
    double[] old = in.series(earlier);
    SimpleRegression regression = new SimpleRegression(constant);
    for (int t = 1; t < actual.length; t++) {
      regression.addData(nowcast[t] - old[t - lag], actual[t] - nowcast[t]);
    }
    return regression.getSlope();
  }
}
