package mooring.notebook.course;

import static java.lang.Double.NaN;
import static mooring.notebook.course.KalmanExercises.START_MEAN;
import static mooring.notebook.course.KalmanExercises.START_VARIANCE;
import static mooring.notebook.course.KalmanExercises.WHOLE_HALF;
import static mooring.notebook.course.KalmanExercises.exact;
import static mooring.notebook.course.KalmanExercises.observed;
import static mooring.notebook.course.KalmanExercises.startingAt;

import java.util.Arrays;
import java.util.List;
import mooring.filter.ParticleWeights;
import mooring.filter.Resampling;
import mooring.work.Seed;
import org.apache.commons.math3.util.MathArrays;

/** Lesson 3: weights, resampling and a bootstrap filter. */
final class ParticleExercises {
  private static final int PARTICLES = 20_000;

  /** Over five times the s.d. of a right filter on these inputs, whatever its random numbers. */
  private static final double MONTE_CARLO = 0.15;

  private static final String START_AND_DENSITY =
      "With one quarter, only the start and the density matter. Draw each particle as 2 + 2 * random.nextGaussian(), and give the log of their mean density, Math.exp(-0.5 * miss * miss / r) / Math.sqrt(2 * Math.PI * r).";
  private static final Inputs SMALL = run(Seed.of(4), 6).with("particles", 200);

  private ParticleExercises() {}

  static List<Exercise> all() {
    return List.of(normalise(), resample(), particleLogLikelihood());
  }

  private static Exercise normalise() {
    String shift =
        "Subtract the largest log weight from all of them before Math.exp; the shift cancels.";
    return Exercise.of(
            "normalise",
            "Exponentiate, then divide each weight by the sum.",
            in -> weights(in.series("logs")))
        .onRandom(
            4,
            seed ->
                Inputs.of("logs", Draw.series(seed, "logs", Draw.count(seed, "n", 3, 6), -4, 1)))
        .on(
            Inputs.of("logs", new double[] {-1000, -1001}),
            "Math.exp(-1000) is 0. "
                + shift
                + " Start the search for the largest at Double.NEGATIVE_INFINITY.")
        .on(Inputs.of("logs", new double[] {-900, 800, 801}), "Math.exp(800) is infinite. " + shift)
        .on(
            Inputs.of("logs", new double[] {Double.NEGATIVE_INFINITY, 0, 1}),
            "An impossible particle has log weight minus infinity, and weight 0. " + shift)
        .mistake(
            "These are logs: exponentiate before you divide by the sum.",
            in -> MathArrays.normalizeArray(in.series("logs"), 1))
        .mistake(
            "The largest weight is 1, but the weights should sum to 1.",
            in -> {
              double[] weights = weights(in.series("logs"));
              return MathArrays.scale(1 / Arrays.stream(weights).max().orElseThrow(), weights);
            });
  }

  static double[] weights(double[] logs) {
    ParticleWeights weights = new ParticleWeights(logs.length);
    weights.reweigh(logs, 0);
    return weights.normalised();
  }

  private static Exercise resample() {
    return Exercise.of(
            "resample",
            "For the point (i + u) / n, move on while the running sum of the weights is at or below it. That may take several steps, or none.",
            in -> ancestors(in, in.number("u")))
        .onRandom(6, seed -> cloud(seed, 2))
        .onRandom(2, seed -> cloud(seed, 0.5))
        .on(
            Inputs.of("weights", new double[] {0, 0, 0.75, 0.25}).with("u", 0.0),
            "A particle of weight 0 must never be chosen: move on when the running sum EQUALS the point, too.")
        .mistake(
            "Java counts from 0: the first particle is 0, and the last is n - 1.",
            in -> Arrays.stream(ancestors(in, in.number("u"))).map(index -> index + 1).toArray())
        .mistake(
            "The points are (i + u) / n. Without u the draw is biased.", in -> ancestors(in, 0));
  }

  /** Weights in 64ths, which add up exactly, and a u that puts no point on a boundary. */
  private static Inputs cloud(Seed seed, double skew) {
    double[] weights = new double[8];
    for (double draw : Draw.series(seed, "weights", 64, 0, 0.999)) {
      weights[(int) (8 * Math.pow(draw, skew))] += 1.0 / 64;
    }
    return Inputs.of("weights", weights).with("u", 0.51 + 0.1 * Draw.count(seed, "u", 0, 4));
  }

  private static int[] ancestors(Inputs in, double uniform) {
    double[] weights = in.series("weights");
    return Resampling.systematic(weights, weights.length, uniform);
  }

  private static Exercise particleLogLikelihood() {
    return KalmanExercises.withUnitMistakes(
            Exercise.of(
                "particleLogLikelihood",
                "Each quarter: weigh by the density of y, add the log of the MEAN density, resample into a NEW array, then move each particle by Math.sqrt(q) times its own normal draw.",
                KalmanExercises::exact))
        .within(MONTE_CARLO)
        .on(oneQuarter(6, 1.5), START_AND_DENSITY)
        .on(oneQuarter(-3, 4), START_AND_DENSITY)
        .on(
            oneQuarter(2, 10_000).with("particles", 3),
            "With so much noise all particles have the same density, and so has their mean. Start the sum at 0, and take in every particle.")
        .onRandom(3, seed -> run(seed, 12))
        .on(
            run(Seed.of(2), 12)
                .with("q", 1.5)
                .with("y", new double[] {1, 2, 4, 5, 7, 8, 9, 8, 6, 5, 3, 2}),
            "The cloud must follow a trend that moves: resample into a NEW array, then add a shock of s.d. Math.sqrt(q).")
        .on(
            run(Seed.of(1), 1)
                .with("q", 0.6)
                .with("r", 0.5)
                .with("y", new double[] {NaN, 1.5, NaN, NaN, NaN, NaN, NaN, NaN, 5, 4.5}),
            "In a missing quarter, neither weigh nor resample, but still move the particles.")
        .mistake(
            "You took the sum of the particles' densities. The likelihood is their mean.",
            in -> exact(in) + observed(in) * Math.log(in.count("particles")))
        .mistake(
            "The start is too narrow: N(2, 4) has variance 4, so its s.d. is 2.",
            in -> startingAt(in, START_MEAN, 2))
        .mistake(
            "The start is too narrow: multiply each normal draw by the s.d., 2.",
            in -> startingAt(in, START_MEAN, 1))
        .mistake(
            "N(2, 4) is already the cloud for the first quarter. Move it after weighing, not before.",
            in -> startingAt(in, START_MEAN, START_VARIANCE + in.number("q")))
        .mistake(
            "Your shocks have s.d. 1, not Math.sqrt(q). " + WHOLE_HALF,
            in -> exact(in.with("q", 1.0)))
        .mistake("The density does not depend on the particle. " + WHOLE_HALF, in -> -constants(in))
        .mistake(
            "The density lacks its factor 1 / Math.sqrt(2 * Math.PI * r). " + WHOLE_HALF,
            in -> exact(in) + constants(in))
        .rule(
            "The same seed gave two answers. Take every draw from one new Random(seed), made inside the function; Math.random() has no seed.",
            filter -> Arrays.equals(filter.apply(SMALL), filter.apply(SMALL)))
        .rule(
            "Two seeds gave the same answer. Simulate, with the generator new Random(seed).",
            filter -> !Arrays.equals(filter.apply(SMALL), filter.apply(SMALL.with("seed", 1000))))
        .rule(
            "Clouds of two sizes gave the same answer. Use as many particles as 'particles' says.",
            filter ->
                !Arrays.equals(filter.apply(SMALL), filter.apply(SMALL.with("particles", 300))));
  }

  private static double constants(Inputs in) {
    return 0.5 * observed(in) * Math.log(2 * Math.PI * in.number("r"));
  }

  private static Inputs oneQuarter(double y, double r) {
    return run(Seed.of(3), 1).with("y", new double[] {y}).with("q", 4.0).with("r", r);
  }

  private static Inputs run(Seed seed, int length) {
    return KalmanExercises.history(seed, length)
        .with("particles", PARTICLES)
        .with("seed", Draw.count(seed, "seed", 1, 999));
  }
}
