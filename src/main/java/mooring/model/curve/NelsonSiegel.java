package mooring.model.curve;

import mooring.work.InputException;

/**
 * The shape of the curve. Expected average inflation over the next n months is
 *
 * <pre>π(n) = L − q(n) S + (q(n) − e^(−λn)) C,   q(n) = (1 − e^(−λn)) / (λn).</pre>
 *
 * @param decay λ, per month
 */
public record NelsonSiegel(double decay) {
  /** Checks that the decay is positive. */
  public NelsonSiegel {
    if (!(decay > 0 && Double.isFinite(decay))) {
      throw new InputException("the curve's decay must be a positive number, not " + decay);
    }
  }

  /** The loadings on level, slope and curvature of average inflation between two months ahead. */
  public double[] loadings(double from, double to) {
    if (!(from >= 0 && to > from && Double.isFinite(to))) {
      throw new InputException(
          "a window must start now or later and end after its start, unlike months %s to %s"
              .formatted(from, to));
    }
    // [b π(b) − a π(a)] / (b − a)
    double early = StrictMath.exp(-decay * from);
    double late = StrictMath.exp(-decay * to);
    double average = -early * StrictMath.expm1(-decay * (to - from)) / (decay * (to - from));
    return new double[] {1, -average, average + (from * early - to * late) / (to - from)};
  }

  /** The loadings of each single month 1 to {@code months}. */
  double[][] monthly(int months) {
    double[][] loadings = new double[months][];
    for (int k = 0; k < months; k++) {
      loadings[k] = loadings(k, k + 1.0);
    }
    return loadings;
  }
}
