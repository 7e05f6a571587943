package mooring.filter;

import java.util.Arrays;
import mooring.filter.internal.kalman.Dense;
import mooring.filter.internal.kalman.Schedule;
import mooring.filter.internal.kalman.SparseRows;
import mooring.work.InputException;

/**
 * A normal law for a vector in each period. Immutable: every array returned is a copy. What a
 * diffuse start has left undetermined has an infinite variance, and its mean says nothing.
 */
public final class GaussianPath {
  private final double[][] means;
  private final double[][][] covariances;

  GaussianPath(double[][] means, double[][][] covariances) {
    this.means = means;
    this.covariances = covariances;
  }

  /** The number of periods. */
  public int periods() {
    return means.length;
  }

  /** The mean vector in one period. */
  public double[] mean(int period) {
    return means[period].clone();
  }

  /** The covariance matrix in one period. */
  public double[][] covariance(int period) {
    return Dense.copy(covariances[period]);
  }

  /** One element's mean in every period. */
  public double[] means(int element) {
    return Arrays.stream(means).mapToDouble(mean -> mean[element]).toArray();
  }

  /** One element's standard deviation in every period. */
  public double[] sds(int element) {
    return Arrays.stream(covariances)
        .mapToDouble(covariance -> Math.sqrt(Math.max(0, covariance[element][element])))
        .toArray();
  }

  /** The path of weighted sums of the elements: element i of the result has the i-th weights. */
  public GaussianPath combine(double[]... weights) {
    if (weights.length == 0) {
      throw new InputException("a combination needs weights");
    }
    int size = means.length == 0 ? weights[0].length : means[0].length;
    SparseRows rows = Schedule.prepare("weights", weights, weights.length, size, SparseRows::new);
    double[][] newMeans = new double[periods()][weights.length];
    double[][][] newCovariances = new double[periods()][][];
    for (int t = 0; t < periods(); t++) {
      rows.affine(newMeans[t], means[t], newMeans[t]);
      newCovariances[t] = rows.sandwich(covariances[t]);
    }
    return new GaussianPath(newMeans, newCovariances);
  }

  /** The law of intercept + weights' x in one period, plus independent noise of this variance. */
  NormalMixture law(int period, double intercept, double[] weights, double noise) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      for (int j = 0; weights[i] != 0 && j < weights.length; j++) {
        sum += weights[j] == 0 ? 0 : weights[i] * covariances[period][i][j] * weights[j];
      }
    }
    return NormalMixture.normal(
        intercept + Dense.dot(weights, means[period]), Math.sqrt(Math.max(0, sum + noise)));
  }

  @Override
  public String toString() {
    return "path of "
        + (means.length == 0 ? 0 : means[0].length)
        + " over "
        + periods()
        + " periods";
  }
}
