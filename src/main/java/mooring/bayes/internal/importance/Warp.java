package mooring.bayes.internal.importance;

import java.util.Arrays;
import java.util.stream.IntStream;
import mooring.bayes.internal.Moments;

/**
 * Takes the skew out of each coordinate: y = (1 − s)·u + s·softplus-like(u), for the standardised
 * u.
 */
public record Warp(double[] centres, double[] scales, double[] powers) {
  public static Warp fit(double[][] points, double[] weights, double most) {
    double[] centres = Moments.mean(points, weights);
    double[][] scatter = Moments.scatter(points, weights, centres);
    int size = centres.length;
    double[] scales = IntStream.range(0, size).mapToDouble(a -> Math.sqrt(scatter[a][a])).toArray();
    double[] powers = new double[size];
    for (int a = 0; a < size; a++) {
      double skew = 0, tot = 0;
      for (int i = 0; i < points.length; i++) {
        skew += weights[i] * Math.pow((points[i][a] - centres[a]) / scales[a], 3);
        tot += weights[i];
      }
      powers[a] = 1 - Math.max(-1, Math.min(1, most * skew / tot));
    }
    return new Warp(centres, scales, powers);
  }

  public double[] to(double[] x) {
    double[] y = new double[x.length];
    Arrays.setAll(
        y,
        a -> {
          double u = (x[a] - centres[a]) / scales[a];
          double p = Math.max(1e-3, u > 0 ? powers[a] : 2 - powers[a]);
          return Math.signum(u) * (Math.pow(1 + Math.abs(u), p) - 1) / p;
        });
    return y;
  }

  public double logSlope(double[] x) {
    double s = 0;
    for (int a = 0; a < x.length; a++) {
      double u = (x[a] - centres[a]) / scales[a];
      double p = Math.max(1e-3, u > 0 ? powers[a] : 2 - powers[a]);
      s += (p - 1) * Math.log1p(Math.abs(u)) - Math.log(scales[a]);
    }
    return s;
  }
}
