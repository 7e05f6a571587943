package mooring.bayes.internal;

import java.util.Arrays;

/** Weighted means and covariances of points. */
public final class Moments {
  private Moments() {}

  public static double[] equalWeights(int count) {
    double[] weights = new double[count];
    Arrays.fill(weights, 1);
    return weights;
  }

  public static double[] mean(double[][] points, double[] weights) {
    double[] mean = new double[points[0].length];
    double total = 0;
    for (int i = 0; i < points.length; i++) {
      total += weights[i];
      for (int a = 0; a < mean.length; a++) {
        mean[a] += weights[i] * points[i][a];
      }
    }
    for (int a = 0; a < mean.length; a++) {
      mean[a] /= total;
    }
    return mean;
  }

  /** Σ w (x − about)(x − about)' / Σ w. */
  public static double[][] scatter(double[][] points, double[] weights, double[] about) {
    int size = about.length;
    double[][] scatter = new double[size][size];
    double[] gap = new double[size];
    double total = 0;
    for (int i = 0; i < points.length; i++) {
      total += weights[i];
      for (int a = 0; a < size && weights[i] > 0; a++) {
        gap[a] = points[i][a] - about[a];
        for (int b = 0; b <= a; b++) {
          scatter[a][b] += weights[i] * gap[a] * gap[b];
        }
      }
    }
    for (int a = 0; a < size; a++) {
      for (int b = 0; b <= a; b++) {
        scatter[a][b] /= total;
        scatter[b][a] = scatter[a][b];
      }
    }
    return scatter;
  }

  /** (1 − share) · own + share · other. */
  public static double[][] blend(double[][] own, double[][] other, double share) {
    double[][] blend = new double[own.length][own.length];
    for (int a = 0; a < own.length; a++) {
      for (int b = 0; b < own.length; b++) {
        blend[a][b] = (1 - share) * own[a][b] + share * other[a][b];
      }
    }
    return blend;
  }

  /** The normal density with the points' mean and covariance. */
  public static MultivariateT normal(double[][] points, double[] weights) {
    double[] mean = mean(points, weights);
    return new MultivariateT(mean, scatter(points, weights, mean), MultivariateT.NORMAL);
  }
}
