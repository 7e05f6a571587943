package mooring.model.sticky.internal.learning;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntConsumer;
import mooring.filter.Resampling;
import mooring.model.sticky.internal.RandomStream;
import mooring.model.sticky.internal.Row;
import mooring.work.Progress;
import mooring.work.Seed;
import mooring.work.Settings;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** All that one run of particle learning needs, besides its seed: a few kilobytes. */
public record LearningTask(
    LearningPriors priors, Row[] rows, int particles, boolean dropsSurveySquares)
    implements Serializable {
  private static final int FINAL_DRAWS = 4000;

  public LearningFilter start(Settings settings) {
    return new LearningFilter(priors, rows, particles, dropsSurveySquares, settings);
  }

  /** Runs a filter to the end; returns the log density of the rows so far, after each. */
  public double[] finish(LearningFilter filter, IntConsumer afterRow) {
    double[] sums = new double[rows.length];
    try (Progress progress = Progress.start("Particle learning")) {
      for (int t = 0; t < rows.length; t++) {
        sums[t] = filter.step() + (t == 0 ? 0 : sums[t - 1]);
        afterRow.accept(t);
        progress.update((t + 1.0) / rows.length, "quarter " + (t + 1) + " of " + rows.length);
      }
    }
    return sums;
  }

  /** Equally weighted draws of the parameters, in the order of the particles' ancestry. */
  public static double[][] finalDraws(LearningFilter filter, Seed seed) {
    RandomStream draws = new RandomStream(seed.child("final draws"));
    return Arrays.stream(
            Resampling.systematic(filter.weights().normalised(), FINAL_DRAWS, draws.uniform()))
        .mapToObj(particle -> filter.parameters(particle, draws))
        .toArray(double[][]::new);
  }

  /** The log densities, and the final medians in every slot. */
  public LearningOutcome outcome(Settings settings) {
    LearningFilter filter = start(settings);
    double[] logDensities = finish(filter, t -> {});
    double[][] draws = finalDraws(filter, settings.seed());
    double[] medians = new double[draws[0].length];
    Arrays.setAll(
        medians,
        j -> new Median().evaluate(Arrays.stream(draws).mapToDouble(row -> row[j]).toArray()));
    return new LearningOutcome(logDensities, medians);
  }

  /** What is kept of a repeated run. */
  public record LearningOutcome(double[] logDensities, double[] medians) implements Serializable {}
}
