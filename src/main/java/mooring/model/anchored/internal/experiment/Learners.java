package mooring.model.anchored.internal.experiment;

import java.util.Map;
import mooring.model.anchored.Learner;
import mooring.model.anchored.LearningRule;

/** The state of the firms that {@link LearningRule}'s built-in rules make. */
public final class Learners {
  private Learners() {}

  /** The paper's rule. */
  public static final class Threshold implements Learner {
    private final double tolerance;
    private final double reset;
    private double memory;

    public Threshold(double tolerance, double gain, double memory) {
      this.tolerance = tolerance;
      this.reset = 1 / gain;
      this.memory = memory;
    }

    @Override
    public double nextGain(double error, double bias) {
      memory = Math.abs(bias) <= tolerance ? memory + 1 : reset;
      return 1 / memory;
    }
  }

  /** See {@link LearningRule#sequentialTest}. */
  public static final class SequentialTest implements Learner {
    private final double speed;
    private final double threshold;
    private final double reset;
    private double statistic;
    private double variance;
    private double memory;
    private double earlierGain;
    private double gain;

    public SequentialTest(
        double speed,
        double threshold,
        double statistic,
        double variance,
        double constantGain,
        double memory) {
      this.speed = speed;
      this.threshold = threshold;
      this.statistic = statistic;
      this.variance = variance;
      this.reset = 1 / constantGain;
      this.memory = memory;
      gain = 1 / memory;
      earlierGain = gain;
    }

    @Override
    public double nextGain(double error, double bias) {
      double weight = speed * earlierGain;
      variance += weight * (error * error - variance);
      statistic += weight * (error * error / variance - statistic);
      // The paper prints k_{t−1} + 1 here, a slip for k_t + 1.
      memory = statistic <= threshold ? memory + 1 : reset;
      earlierGain = gain;
      gain = 1 / memory;
      return gain;
    }

    @Override
    public Map<String, Double> statistics() {
      return Map.of("Test statistic", statistic, "Variance of forecast errors", variance);
    }
  }

  /** See {@link LearningRule#adaptiveGain}. */
  public static final class AdaptiveGain implements Learner {
    public static final double LEAST = 0.01;
    public static final double MOST = 0.6;

    private final double step;
    private double gain;
    private double pastErrors;

    public AdaptiveGain(double step, double gain, double pastErrors) {
      this.step = step;
      this.gain = gain;
      this.pastErrors = pastErrors;
    }

    @Override
    public double nextGain(double error, double bias) {
      double wanted = gain + step * error * pastErrors;
      pastErrors = (1 - gain) * pastErrors + error;
      gain = wanted < LEAST ? LEAST : wanted > MOST ? MOST : wanted;
      return gain;
    }
  }
}
