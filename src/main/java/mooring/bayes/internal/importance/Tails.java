package mooring.bayes.internal.importance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mooring.bayes.internal.Mixture;
import mooring.bayes.internal.Moments;
import mooring.bayes.internal.MultivariateT;
import mooring.bayes.internal.Weights;

/**
 * A density on each side of each coordinate, placed where that tail's fourth moment comes from. A
 * proposal fitted to the bulk can miss a long ridge and still look healthy. Draws from these parts
 * reach about twice as far as the tail is known to go, so round by round they follow a ridge out.
 *
 * @param whole the normal density with the points' mean and covariance
 * @param reaches each tail's place: coordinate a's lower one at 2a, its upper one at 2a + 1
 */
public record Tails(MultivariateT whole, Mixture cover, double[] reaches) {
  private static final double FREEDOM = 6;
  private static final double OVERSHOOT = 1.3;
  private static final double STRETCH = 0.2;

  /** E z⁴ over one side of a normal law. */
  private static final double NORMAL_MOMENT = 1.5;

  /** The centre of that side's z⁴-weighted mass. */
  private static final double NORMAL_REACH = 2.13;

  /** The tails of points with weights that sum to one. */
  public static Tails of(double[][] points, double[] weights) {
    MultivariateT whole = Moments.normal(points, weights);
    int count = 2 * whole.centre.length;
    List<MultivariateT> parts = new ArrayList<>();
    double[] logShares = new double[count];
    double[] reaches = new double[count];
    for (int tail = 0; tail < count; tail++) {
      int a = tail / 2;
      double signedSd = (tail % 2 == 0 ? -1 : 1) * Math.sqrt(whole.spread[a][a]);
      double[] leaning = new double[points.length];
      double moment = 0;
      for (int i = 0; i < points.length; i++) {
        double z = Math.max(0, (points[i][a] - whole.centre[a]) / signedSd);
        leaning[i] = weights[i] * z * z * z * z + Double.MIN_NORMAL;
        moment += leaning[i];
      }
      double[] way = way(whole, a, signedSd, points, leaning, moment);
      parts.add(part(whole, way));
      logShares[tail] = StrictMath.log(Math.max(moment, NORMAL_MOMENT));
      reaches[tail] = whole.centre[a] + way[a];
    }
    return new Tails(whole, new Mixture(parts, Weights.normalised(logShares)), reaches);
  }

  /**
   * From the centre to a tail. Few points lie there, so the step is shrunk toward the straight one
   * of a normal law (James and Stein), unless the tail plainly bends.
   */
  private static double[] way(
      MultivariateT whole,
      int a,
      double signedSd,
      double[][] points,
      double[] leaning,
      double sum) {
    double[] found = Moments.mean(points, leaning);
    double z = (found[a] - whole.centre[a]) / signedSd;
    double[] line = Arrays.stream(whole.spread[a]).map(c -> c / signedSd).toArray();
    double[] bent = new double[found.length];
    Arrays.setAll(bent, b -> found[b] - z * line[b]);
    double noise = found.length * Arrays.stream(leaning).map(w -> w / sum * w / sum).sum();
    double trust = Math.max(0, 1 - noise / whole.distance(bent));
    double[] way = new double[found.length];
    Arrays.setAll(
        way, b -> Math.max(z, NORMAL_REACH) * line[b] + trust * (bent[b] - whole.centre[b]));
    return way;
  }

  private static MultivariateT part(MultivariateT whole, double[] way) {
    int size = way.length;
    double[] centre = new double[size];
    double[][] spread = new double[size][size];
    for (int a = 0; a < size; a++) {
      centre[a] = whole.centre[a] + OVERSHOOT * way[a];
      for (int b = 0; b < size; b++) {
        spread[a][b] = 0.85 * whole.spread[a][b] + STRETCH * way[a] * way[b];
      }
    }
    return new MultivariateT(centre, spread, FREEDOM);
  }
}
