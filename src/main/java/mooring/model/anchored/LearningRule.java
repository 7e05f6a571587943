package mooring.model.anchored;

import mooring.model.anchored.internal.experiment.Learners;
import mooring.work.InputException;

/**
 * How firms choose the gain. A rule makes a fresh {@link Learner} for each history, and is called
 * from several threads.
 *
 * <pre>{@code
 * LearningRule jumpy = (economy, start) -> (error, bias) -> Math.abs(error) > 0.5 ? 0.2 : 0.02;
 * }</pre>
 */
@FunctionalInterface
public interface LearningRule {
  /** A firm in this economy, whose belief and gain are at first those of {@code start}. */
  Learner begin(Economy economy, State start);

  /** The paper's rule, with the economy's own threshold and gain. */
  static LearningRule estimated() {
    return (economy, start) -> threshold(economy.threshold(), economy.gain()).begin(economy, start);
  }

  /** The paper's rule: a decreasing gain while |bias| ≤ θ̄ σ_η, and otherwise the constant one. */
  static LearningRule threshold(double threshold, double gain) {
    if (!(threshold >= 0 && gain > 0)) {
      throw new InputException(
          "the threshold rule needs a threshold of 0 or more and a positive gain, not "
              + threshold
              + " and "
              + gain);
    }
    return (economy, start) ->
        new Learners.Threshold(threshold * economy.shockScale(), gain, start.memory());
  }

  /** Always the economy's constant gain. */
  static LearningRule constantGain() {
    return (economy, start) -> (error, bias) -> economy.gain();
  }

  /** Least squares: from the starting gain 1/k on to 1/(k+1), 1/(k+2) and so on, for ever. */
  static LearningRule decreasingGain() {
    return threshold(Double.POSITIVE_INFINITY, 1);
  }

  /**
   * The sequential test of the paper's section 8. The gain decreases while θ ≤ θ̃.
   *
   * <pre>
   * ω_t = ω_{t−1} + κ (f_t² − ω_{t−1}) / k_{t−1}
   * θ_t = θ_{t−1} + κ (f_t²/ω_t − θ_{t−1}) / k_{t−1}
   * </pre>
   *
   * @param speed κ, above 0 and at most 1
   * @param threshold θ̃
   * @param statistic θ₀
   * @param variance ω₀, in squared quarterly percent
   */
  static LearningRule sequentialTest(
      double speed, double threshold, double statistic, double variance) {
    if (!(speed > 0 && speed <= 1 && threshold >= 0 && statistic >= 0 && variance > 0)) {
      throw new InputException(
          "the sequential test needs a speed above 0 and at most 1, a positive variance, and a"
              + " threshold and statistic of 0 or more");
    }
    return (economy, start) ->
        new Learners.SequentialTest(
            speed, threshold, statistic, variance, economy.gain(), start.memory());
  }

  /**
   * Kushner and Yin's adaptive gain, held between 0.01 and 0.6 as in the paper's section 8.
   *
   * <pre>
   * g_t = g_{t−1} + ν f_{t−1} V_{t−1}
   * V_t = (1 − g_{t−1}) V_{t−1} + f_{t−1}
   * </pre>
   *
   * @param step ν
   * @param gain g₀
   * @param pastErrors V₀, in quarterly percent
   */
  static LearningRule adaptiveGain(double step, double gain, double pastErrors) {
    if (!(step >= 0 && gain >= 0 && gain <= 1 && Double.isFinite(step + pastErrors))) {
      throw new InputException(
          "the adaptive gain needs a step of 0 or more, a first gain from 0 to 1 and finite past"
              + " errors");
    }
    return (economy, start) -> new Learners.AdaptiveGain(step, gain, pastErrors);
  }
}
