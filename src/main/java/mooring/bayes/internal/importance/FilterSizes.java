package mooring.bayes.internal.importance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.Likelihood;
import mooring.bayes.internal.Density;
import mooring.bayes.internal.Target;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import org.apache.commons.math3.stat.StatUtils;
import org.ejml.simple.SimpleMatrix;

/**
 * Spends particles where a filter is noisy. Its variance can change a hundredfold across a
 * posterior, and the noisy corner then makes the heaviest weights. The log variance is regressed on
 * the parameters; the size of a filter depends on them alone, so its likelihood stays unbiased.
 */
final class FilterSizes {
  private static final int POINTS_PER_COEFFICIENT = 8;
  private static final int REPEATS = 3;
  private static final int DOUBLINGS = 3;

  /** Minus the mean of ln(s²/σ²), for three normal draws. */
  private static final double LOG_BIAS = 0.5772;

  /** A filter doubles until its variance is below this, or below twice the typical one. */
  private static final double TOLERATED = 0.5;

  private FilterSizes() {}

  /** The likelihoods that {@link #adapted} takes. */
  static int cost(Target target) {
    return target.likelihood().finer(2).isPresent() ? REPEATS * points(target) : 0;
  }

  /** The same target, with larger filters where draws from this density show the need. */
  static Target adapted(Target target, Density density, Settings settings, Seed seed) {
    if (cost(target) == 0) {
      return target;
    }
    List<double[]> trials =
        Tasks.map(settings, points(target), i -> trial(target, density, seed.child(i))).stream()
            .filter(row -> Double.isFinite(row[row.length - 1]))
            .toList();
    if (2 * trials.size() < points(target)) {
      return target;
    }
    int size = target.space().dimension();
    SimpleMatrix rows = new SimpleMatrix(trials.toArray(double[][]::new));
    double[] means =
        IntStream.rangeClosed(0, size)
            .mapToDouble(a -> rows.getColumn(a).elementSum() / trials.size())
            .toArray();
    SimpleMatrix centred =
        rows.minus(SimpleMatrix.ones(trials.size(), 1).mult(new SimpleMatrix(means).transpose()));
    double[] slopes =
        centred.cols(0, size).pseudoInverse().mult(centred.getColumn(size)).getDDRM().getData();
    double typical = means[size] + LOG_BIAS;
    double limit = Math.max(StrictMath.log(TOLERATED), typical + StrictMath.log(2));
    Likelihood usual = target.likelihood();
    List<Likelihood> filters =
        IntStream.rangeClosed(0, DOUBLINGS)
            .mapToObj(k -> usual.finer(1 << k).orElse(usual))
            .toList();
    return new Target(
        target.space(),
        (at, own) -> {
          double[] x = target.space().free(at);
          double excess = typical - limit;
          for (int a = 0; a < size; a++) {
            excess += slopes[a] * (x[a] - means[a]);
          }
          int doublings = (int) Math.ceil(excess / StrictMath.log(2));
          return filters.get(Math.max(0, Math.min(DOUBLINGS, doublings))).logAt(at, own);
        });
  }

  /** A draw, followed by the log variance of the log-likelihood there. */
  private static double[] trial(Target target, Density density, Seed seed) {
    double[] x = density.draw(seed.uniforms());
    double[] logs = new double[REPEATS];
    Arrays.setAll(logs, repeat -> target.logDensity(x, seed.child(repeat)));
    double[] row = Arrays.copyOf(x, x.length + 1);
    row[x.length] = StrictMath.log(StatUtils.variance(logs));
    return row;
  }

  private static int points(Target target) {
    return POINTS_PER_COEFFICIENT * (target.space().dimension() + 1);
  }
}
