package mooring.bayes.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.filter.Resampling;

/** Fits a mixture of t densities to weighted points by EM (Cappé and others, 2008). */
public final class MixtureFit {
  public static final double FREEDOM = 10;
  private static final int MOST_POINTS = 4000;
  private static final int MOST_PARTS = 8;
  private static final int STEPS = 8;
  private static final int POINTS_PER_PART_AND_DIMENSION = 12;

  private final double[][] points;
  private final double[] weights;
  private final double effectiveSize;

  private MixtureFit(double[][] all, double[] allWeights) {
    // Resampling drops the many points of negligible weight; copies merge into one weight.
    double[] counts = new double[all.length];
    for (int i : Resampling.systematic(allWeights, MOST_POINTS, 0.5)) {
      counts[i] += 1.0 / MOST_POINTS;
    }
    int[] kept = IntStream.range(0, all.length).filter(i -> counts[i] > 0).toArray();
    points = Arrays.stream(kept).mapToObj(i -> all[i]).toArray(double[][]::new);
    weights = Arrays.stream(kept).mapToDouble(i -> counts[i]).toArray();
    effectiveSize = Weights.effectiveSize(weights);
  }

  /** Improves a mixture, and splits parts while the points can pay for more. */
  public static Mixture improve(Mixture start, double[][] points, double[] weights) {
    MixtureFit fit = new MixtureFit(points, weights);
    double affordable =
        fit.effectiveSize / (POINTS_PER_PART_AND_DIMENSION * (points[0].length + 2));
    Mixture mixture = fit.step(start);
    for (int step = 0; step < STEPS; step++) {
      if (step < STEPS / 2 && mixture.parts().size() + 1 <= Math.min(MOST_PARTS, affordable)) {
        mixture = fit.split(mixture);
      }
      mixture = fit.step(mixture);
    }
    return mixture;
  }

  private Mixture step(Mixture mixture) {
    int count = mixture.parts().size();
    List<double[]> distances = mixture.parts().stream().map(this::distancesFrom).toList();
    double[][] owned = new double[count][points.length];
    IntStream.range(0, points.length).forEach(i -> share(mixture, distances, i, owned));
    List<MultivariateT> moved =
        IntStream.range(0, count)
            .mapToObj(k -> move(mixture.parts().get(k), owned[k], distances.get(k)))
            .toList();
    double[] mass = Arrays.stream(owned).mapToDouble(own -> Arrays.stream(own).sum()).toArray();
    int[] alive = IntStream.range(0, count).filter(k -> mass[k] > 1e-3).toArray();
    double total = Arrays.stream(alive).mapToDouble(k -> mass[k]).sum();
    return new Mixture(
        Arrays.stream(alive).mapToObj(moved::get).toList(),
        Arrays.stream(alive).mapToDouble(k -> mass[k] / total).toArray());
  }

  private double[] distancesFrom(MultivariateT part) {
    return Arrays.stream(points).mapToDouble(part::distance).toArray();
  }

  /** Divides point i's weight among the parts in proportion to their densities. */
  private void share(Mixture mixture, List<double[]> distances, int i, double[][] owned) {
    double[] logs = new double[owned.length];
    for (int k = 0; k < logs.length; k++) {
      logs[k] =
          StrictMath.log(mixture.shares()[k])
              + mixture.parts().get(k).logDensityAt(distances.get(k)[i]);
    }
    double[] responsibility = Weights.normalised(logs);
    for (int k = 0; k < logs.length; k++) {
      owned[k][i] = weights[i] * responsibility[k];
    }
  }

  /** A part that owns few points keeps most of its old spread. */
  private MultivariateT move(MultivariateT part, double[] owned, double[] distances) {
    int size = part.centre.length;
    double mass = Arrays.stream(owned).sum();
    if (!(mass > 1e-6)) {
      return part;
    }
    double[] robust = new double[owned.length];
    Arrays.setAll(robust, i -> owned[i] * (FREEDOM + size) / (FREEDOM + distances[i]));
    double[] centre = Moments.mean(points, robust);
    double[][] scatter = Moments.scatter(points, robust, centre);
    double[][] shrunk = new double[size][size];
    double memory = size / (size + mass * effectiveSize);
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        // Correlations that are mostly noise are pulled toward zero.
        double correlation = scatter[a][b] / Math.sqrt(scatter[a][a] * scatter[b][b] + 1e-300);
        double signal = correlation * correlation * mass * effectiveSize;
        shrunk[a][b] =
            a == b || Math.abs(correlation) > 0.5
                ? scatter[a][b]
                : scatter[a][b] * signal / (signal + 1);
      }
    }
    double[][] spread = MultivariateT.isPositive(shrunk) ? shrunk : scatter;
    return new MultivariateT(centre, Moments.blend(spread, part.spread, memory), FREEDOM);
  }

  /** Splits the heaviest part along the direction in which its points are most skewed. */
  private Mixture split(Mixture mixture) {
    double[] shares = mixture.shares();
    MultivariateT part = mixture.heaviest();
    int heaviest = mixture.parts().indexOf(part);
    double[] leaning = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      double distance = part.distance(points[i]);
      double logShare = part.logDensityAt(distance) - mixture.logDensity(points[i]);
      leaning[i] = weights[i] * StrictMath.exp(logShare) * distance;
    }
    double[] toward = Moments.mean(points, leaning);
    double length = 0.6 / Math.sqrt(part.distance(toward) + 1e-12);
    List<MultivariateT> parts = new ArrayList<>(mixture.parts());
    parts.set(heaviest, shifted(part, toward, -length));
    parts.add(shifted(part, toward, length));
    double[] split = Arrays.copyOf(shares, shares.length + 1);
    split[heaviest] /= 2;
    split[shares.length] = split[heaviest];
    return new Mixture(parts, split);
  }

  private static MultivariateT shifted(MultivariateT part, double[] toward, double length) {
    double[] centre = new double[toward.length];
    Arrays.setAll(centre, a -> part.centre[a] + length * (toward[a] - part.centre[a]));
    return new MultivariateT(centre, part.spread, FREEDOM);
  }
}
