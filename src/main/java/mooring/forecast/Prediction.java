package mooring.forecast;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.internal.Sample;
import mooring.data.Quarter;
import mooring.filter.NormalMixture;
import mooring.work.Seed;
import org.apache.commons.math3.special.Erf;

/**
 * One predictive law, and how the outcome fell in it. With no outcome yet, the scores are NaN.
 *
 * @param quantiles at the midpoints of equal steps of probability
 * @param logScore the log density of the outcome
 * @param pit the probability of a value no greater than the outcome
 */
record Prediction(
    String model,
    String origin,
    int horizon,
    double mean,
    double sd,
    double[] quantiles,
    double actual,
    double logScore,
    double pit)
    implements Serializable {
  private static final int DRAWS = 10_000;
  private static final double[] LEVELS =
      IntStream.range(0, 200).mapToDouble(k -> (k + 0.5) / 200).toArray();

  static Prediction of(
      String model, Quarter origin, int horizon, NormalMixture law, double actual, Seed seed) {
    boolean known = !Double.isNaN(actual);
    double mean = law.mean();
    double sd = law.sd();
    return new Prediction(
        model,
        origin.toString(),
        horizon,
        mean,
        sd,
        law.isNormal()
            ? Arrays.stream(LEVELS)
                .map(p -> mean + sd * Math.sqrt(2) * Erf.erfInv(2 * p - 1))
                .toArray()
            : quantiles(law.draws(DRAWS, seed)),
        actual,
        known ? law.logDensity(actual) : Double.NaN,
        known ? law.cumulative(actual) : Double.NaN);
  }

  /** The equal mixture of several predictions of one outcome. */
  static Prediction pool(String name, List<Prediction> parts) {
    double mean = parts.stream().mapToDouble(Prediction::mean).sum() / parts.size();
    double squares =
        parts.stream().mapToDouble(p -> p.sd * p.sd + (p.mean - mean) * (p.mean - mean)).sum();
    double best = parts.stream().mapToDouble(Prediction::logScore).max().orElseThrow();
    double density =
        parts.stream().mapToDouble(p -> Math.exp(p.logScore - best)).sum() / parts.size();
    Prediction any = parts.get(0);
    return new Prediction(
        name,
        any.origin,
        any.horizon,
        mean,
        Math.sqrt(squares / parts.size()),
        parts.stream().flatMapToDouble(p -> Arrays.stream(p.quantiles)).sorted().toArray(),
        any.actual,
        best + Math.log(density),
        parts.stream().mapToDouble(Prediction::pit).sum() / parts.size());
  }

  /** The quarter that it is about. */
  Quarter target() {
    return Quarter.parse(origin).plus(horizon);
  }

  double error() {
    return actual - mean;
  }

  /** CRPS = 2 ∫ (1{y < q_p} − p)(q_p − y) dp, by the midpoint rule. */
  double crps() {
    double sum = 0;
    for (int k = 0; k < quantiles.length; k++) {
      sum +=
          ((actual < quantiles[k] ? 1 : 0) - (k + 0.5) / quantiles.length)
              * (quantiles[k] - actual);
    }
    return 2 * sum / quantiles.length;
  }

  private static double[] quantiles(double[] values) {
    double[] weights = new double[values.length];
    Arrays.fill(weights, 1.0 / values.length);
    return Sample.quantiles(values, weights, LEVELS);
  }
}
