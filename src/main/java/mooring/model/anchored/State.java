package mooring.model.anchored;

/**
 * The economy in one quarter, in quarterly percent as deviations from π*&#47;4.
 *
 * @param memory k, the inverse of the gain
 * @param belief π̄, firms' estimate of mean inflation
 * @param surprise η = ε + μ
 * @param cost φ, the persistent part of inflation
 * @param inflation π
 */
public record State(double memory, double belief, double surprise, double cost, double inflation) {
  /** The learning gain, 1/k. */
  public double gain() {
    return 1 / memory;
  }
}
