package mooring.notebook.course;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import mooring.bayes.Prior;
import mooring.work.Seed;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** Lesson 4: a prior from its moments, a Metropolis chain, and another prior by reweighting. */
final class BayesExercises {
  private enum Slip {
    NONE,
    NO_LOG,
    ONLY_UPHILL,
    KEEPS_PROPOSALS,
    DROPS_REJECTIONS,
    STALE_DENSITY
  }

  /** A normal log density that says what it is when a check prints it. */
  private record Bell(double mean, double sd, double level) implements DoubleUnaryOperator {
    @Override
    public double applyAsDouble(double x) {
      return level - 0.5 * Math.pow((x - mean) / sd, 2);
    }

    @Override
    public String toString() {
      return "x -> " + level + " - 0.5 * Math.pow((x - " + mean + ") / " + sd + ", 2)";
    }
  }

  private BayesExercises() {}

  static List<Exercise> all() {
    return List.of(betaShapes(), metropolis(), reweightedMean());
  }

  private static Exercise betaShapes() {
    return Exercise.of(
            "betaShapes",
            "Solve the variance for the sum a + b first. Then a is the share 'mean' of that sum.",
            in -> shapes(in.number("mean"), in.number("sd")))
        .onRandom(
            5,
            seed ->
                Inputs.of("mean", Draw.number(seed, "mean", 0.55, 0.85))
                    .with("sd", Draw.number(seed, "sd", 0.02, 0.1)))
        .on(
            Inputs.of("mean", 0.3).with("sd", 0.4),
            "Shapes below 1 are allowed: they need only be positive.")
        .on(
            Inputs.of("mean", 0.5).with("sd", 0.6),
            "No beta is that wide: the variance must be under mean * (1 - mean). Give two NaNs.")
        .on(Inputs.of("mean", 0.5).with("sd", 0.5), "A shape of 0 is not positive. Give two NaNs.")
        .mistake(
            "The shapes are swapped: the mean is a / (a + b).",
            in -> shapes(1 - in.number("mean"), in.number("sd")))
        .mistake(
            "Square the s.d. to get the variance.",
            in -> shapes(in.number("mean"), Math.sqrt(in.number("sd"))))
        .mistake(
            "The variance has a + b + 1 below the line, so subtract 1 to get a + b.",
            in ->
                MathArrays.ebeAdd(
                    shapes(in.number("mean"), in.number("sd")),
                    new double[] {in.number("mean"), 1 - in.number("mean")}));
  }

  private static double[] shapes(double mean, double sd) {
    return sd * sd < mean * (1 - mean)
        ? Prior.beta(mean, sd).naturalParameters()
        : new double[] {Double.NaN, Double.NaN};
  }

  private static Exercise metropolis() {
    return Exercise.of(
            "metropolis",
            "Propose current + steps[i]; move if Math.log(uniforms[i]) < the new log density less the current one; record where you are.",
            in -> chain(in, Slip.NONE))
        .onRandom(6, seed -> walk(seed, 0))
        .on(
            walk(Seed.of(1), -5000),
            "A log posterior can be -5000, whose Math.exp is 0. Subtract the logs; do not divide densities.")
        .mistake(
            "Compare the LOG of the uniform with the difference of the log densities.",
            in -> chain(in, Slip.NO_LOG))
        .mistake(
            "You only go uphill, which finds the mode. A sampler must sometimes accept a worse point.",
            in -> chain(in, Slip.ONLY_UPHILL))
        .mistake(
            "Record where the chain is after the decision, not the proposal.",
            in -> chain(in, Slip.KEEPS_PROPOSALS))
        .mistake(
            "After a rejection, record the current point again: the repeats give it its weight.",
            in -> chain(in, Slip.DROPS_REJECTIONS))
        .mistake(
            "When you move, update the stored log density too.",
            in -> chain(in, Slip.STALE_DENSITY));
  }

  private static Inputs walk(Seed seed, double level) {
    return Inputs.of("logDensity", new Bell(Draw.number(seed, "mean", 1, 2), 1, level))
        .with("start", Draw.number(seed, "start", -0.5, 0.5))
        .with("steps", Draw.series(seed, "steps", 12, -2, 2))
        .with("uniforms", Draw.series(seed, "uniforms", 12, 0.01, 0.99));
  }

  private static double[] chain(Inputs in, Slip slip) {
    DoubleUnaryOperator logDensity = in.function("logDensity");
    double[] steps = in.series("steps");
    double[] uniforms = in.series("uniforms");
    double current = in.number("start");
    double[] chain = new double[steps.length];
    for (int i = 0; i < steps.length; i++) {
      double proposal = current + steps[i];
      double held = slip == Slip.STALE_DENSITY ? in.number("start") : current;
      double bar =
          switch (slip) {
            case NO_LOG -> uniforms[i];
            case ONLY_UPHILL -> 0;
            default -> Math.log(uniforms[i]);
          };
      boolean moves = bar < logDensity.applyAsDouble(proposal) - logDensity.applyAsDouble(held);
      current = moves ? proposal : current;
      chain[i] =
          switch (slip) {
            case KEEPS_PROPOSALS -> proposal;
            case DROPS_REJECTIONS -> moves ? current : 0;
            default -> current;
          };
    }
    return chain;
  }

  private static Exercise reweightedMean() {
    return Exercise.of(
            "reweightedMean",
            "Weigh each draw by Math.exp(new log prior - old log prior). Give the weighted mean, then (sum of w)^2 / (sum of w^2).",
            in -> reweighted(in, 1, -1))
        .onRandom(
            5,
            seed ->
                Inputs.of("draws", Draw.series(seed, "draws", Draw.count(seed, "n", 5, 9), 0, 3))
                    .with("oldLogPrior", new Bell(Draw.number(seed, "old", 0, 1), 2, 0))
                    .with("newLogPrior", new Bell(Draw.number(seed, "new", 2, 3), 1, 0)))
        .mistake(
            "The draws already carry the old prior. Divide it out, or it counts along with the new one.",
            in -> reweighted(in, 1, 0))
        .mistake("The ratio is upside down: new prior over old.", in -> reweighted(in, -1, 1))
        .mistake(
            "The mean is right. Unequal weights are worth fewer draws than there are: (sum of w)^2 / (sum of w^2).",
            in -> new double[] {reweighted(in, 1, -1)[0], in.series("draws").length});
  }

  private static double[] reweighted(Inputs in, int newPower, int oldPower) {
    double[] draws = in.series("draws");
    DoubleUnaryOperator logWeight =
        x ->
            newPower * in.function("newLogPrior").applyAsDouble(x)
                + oldPower * in.function("oldLogPrior").applyAsDouble(x);
    double[] weights = ParticleExercises.weights(Arrays.stream(draws).map(logWeight).toArray());
    return new double[] {
      MathArrays.linearCombination(weights, draws), 1 / StatUtils.sumSq(weights)
    };
  }
}
