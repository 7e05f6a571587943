package mooring.model.anchored;

import java.util.Map;

/** One firm that follows a {@link LearningRule} through one history. It may keep state. */
@FunctionalInterface
public interface Learner {
  /**
   * The gain with which this quarter's forecast error enters the next belief: π̄' = π̄ + gain × f.
   * Called once a quarter, in order.
   *
   * @param error f, inflation less the firm's forecast of it, in quarterly percent
   * @param bias the part of f that the firm's wrong belief causes, (1−γ)(Γπ̄ − own π̄). The paper's
   *     threshold rule looks at it; a rule that uses only what firms can see ignores it
   */
  double nextGain(double error, double bias);

  /** Named numbers to plot beside the gain, as they stand after the latest call. */
  default Map<String, Double> statistics() {
    return Map.of();
  }
}
