package mooring.bayes.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.filter.Resampling;

/** Fits a mixture of t densities to weighted points by EM (Cappé and others, 2008). */
public final class MixtureFit {
  public static final double FREEDOM = 24;
  private static final int MOST_POINTS = 2000;
  private static final int MOST_PARTS = 6;
  private static final int STEPS = 5;
  private static final int POINTS_PER_PART_AND_DIMENSION = 10;

  /** A part's spread is pulled toward the parts' average, as if by so many points a dimension. */
  private static final double PULL = 6;

  private static final double LEAST_SHARE = 0.003;
  private static final double TRIAL_SHARE = 0.03;

  private final double[][] points;
  private final double[] weights;
  private final double effectiveSize;
  private final int size;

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
    size = points[0].length;
  }

  /** Improves a mixture, and adds the best of the candidate parts if the points can pay for it. */
  public static Mixture improve(
      Mixture start, List<MultivariateT> candidates, double[][] points, double[] weights) {
    MixtureFit fit = new MixtureFit(points, weights);
    Mixture mixture = fit.step(start);
    if (mixture.parts.size() < MOST_PARTS) {
      mixture = fit.grown(mixture, candidates);
    }
    for (int step = 0; step < STEPS; step++) {
      mixture = fit.step(mixture);
    }
    return mixture;
  }

  /** The mixture with the candidate that would take over most of the weight. */
  private Mixture grown(Mixture mixture, List<MultivariateT> candidates) {
    double top = mixture.heaviest().logConstant;
    double[] densities =
        Arrays.stream(points)
            .mapToDouble(x -> StrictMath.exp(mixture.logDensity(x) - top))
            .toArray();
    Mixture best = mixture;
    boolean affordable =
        effectiveSize >= POINTS_PER_PART_AND_DIMENSION * (size + 2) * (mixture.parts.size() + 1);
    // A candidate that the points would use for no more than its share gains nothing.
    double most = affordable ? 0 : TRIAL_SHARE;
    for (MultivariateT candidate : candidates) {
      double height = TRIAL_SHARE * StrictMath.exp(candidate.logConstant - top);
      double owned = 0;
      for (int i = 0; i < points.length; i++) {
        double own = height * candidate.falloff(candidate.distance(points[i]));
        owned += weights[i] * own / (own + densities[i]);
      }
      if (owned > most) {
        most = owned;
        best = mixture.plus(Mixture.of(candidate), 3 * TRIAL_SHARE);
      }
    }
    return best;
  }

  private Mixture step(Mixture mixture) {
    int count = mixture.parts.size();
    double[] mass = new double[count];
    double[][] robust = new double[count][points.length];
    for (int i = 0; i < points.length; i++) {
      divide(mixture, i, mass, robust);
    }
    int[] alive = IntStream.range(0, count).filter(k -> mass[k] > LEAST_SHARE).toArray();
    if (alive.length == 0) {
      return mixture;
    }
    double[][] centres = new double[count][];
    double[][][] scatters = new double[count][][];
    double[][] average = new double[size][size];
    double total = 0;
    for (int k : alive) {
      centres[k] = Moments.mean(points, robust[k]);
      scatters[k] = Moments.scatter(points, robust[k], centres[k]);
      total += mass[k];
      average = Moments.blend(average, scatters[k], mass[k] / total);
    }
    average = denoised(average, 1);
    List<MultivariateT> parts = new ArrayList<>();
    double[] shares = new double[alive.length];
    for (int k : alive) {
      double pull = PULL * size / (PULL * size + mass[k] * effectiveSize);
      shares[parts.size()] = mass[k] / total;
      parts.add(
          new MultivariateT(
              centres[k], Moments.blend(denoised(scatters[k], mass[k]), average, pull), FREEDOM));
    }
    return new Mixture(parts, shares);
  }

  /** Divides point i's weight among the parts; a t gives less say to a point that is far out. */
  private void divide(Mixture mixture, int i, double[] mass, double[][] robust) {
    double[] densities = new double[mass.length];
    double sum = Double.MIN_NORMAL;
    for (int k = 0; k < mass.length; k++) {
      double distance = mixture.parts.get(k).distance(points[i]);
      densities[k] = mixture.heights[k] * mixture.parts.get(k).falloff(distance);
      robust[k][i] = (FREEDOM + size) / (FREEDOM + distance);
      sum += densities[k];
    }
    for (int k = 0; k < mass.length; k++) {
      double owned = weights[i] * (densities[k] / sum);
      mass[k] += owned;
      robust[k][i] *= owned;
    }
  }

  /** Pulls toward zero the correlations that, from this share of the points, are mostly noise. */
  private double[][] denoised(double[][] scatter, double share) {
    double[][] shrunk = new double[size][size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        double squared = scatter[a][b] * scatter[a][b] / (scatter[a][a] * scatter[b][b] + 1e-300);
        double signal = squared * share * effectiveSize;
        shrunk[a][b] = scatter[a][b] * (squared > 0.25 ? 1 : signal / (signal + 2));
      }
    }
    return MultivariateT.isPositive(shrunk) ? shrunk : scatter;
  }
}
