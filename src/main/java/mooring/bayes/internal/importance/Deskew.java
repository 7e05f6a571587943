package mooring.bayes.internal.importance;

import java.util.Arrays;
import mooring.bayes.internal.Density;
import mooring.bayes.internal.Mixture;
import mooring.bayes.internal.Moments;
import mooring.bayes.internal.MultivariateT;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Takes the skew out of each coordinate by the transformation of Yeo and Johnson (2000). A
 * standardised u becomes ±((1 + |u|)^p − 1)/p, where p = 1 − bend above zero and 1 + bend below. A
 * mixture in these coordinates follows a long one-sided tail that it would otherwise miss.
 */
record Deskew(double[] centres, double[] scales, double[] bends) {
  private static final double BEND_PER_SKEWNESS = 0.5;
  private static final double MOST_BEND = 0.85;

  static Deskew none(int size) {
    return new Deskew(new double[size], Moments.equalWeights(size), new double[size]);
  }

  /** For points with weights that sum to one. */
  static Deskew fittedTo(double[][] points, double[] weights) {
    double[] centres = Moments.mean(points, weights);
    double[] scales = new double[centres.length];
    double[] bends = new double[centres.length];
    for (int a = 0; a < centres.length; a++) {
      double second = 1e-100;
      double third = 0;
      for (int i = 0; i < points.length; i++) {
        double gap = points[i][a] - centres[a];
        second += weights[i] * gap * gap;
        third += weights[i] * gap * gap * gap;
      }
      scales[a] = Math.sqrt(second);
      double bend = BEND_PER_SKEWNESS * third / (second * scales[a]);
      bends[a] = Math.max(-MOST_BEND, Math.min(MOST_BEND, bend));
    }
    return new Deskew(centres, scales, bends);
  }

  double[] to(double[] x) {
    double[] y = new double[x.length];
    transform(x, y);
    return y;
  }

  double[] from(double[] y) {
    double[] x = new double[y.length];
    Arrays.setAll(x, a -> from(a, y[a]));
    return x;
  }

  private double from(int a, double y) {
    double power = power(a, y);
    double size = StrictMath.expm1(StrictMath.log1p(power * Math.abs(y)) / power);
    return centres[a] + scales[a] * Math.copySign(size, y);
  }

  /** The density of x, when its transform follows the mixture. */
  Density density(Mixture mixture) {
    double logScale = Arrays.stream(scales).map(StrictMath::log).sum();
    return new Density() {
      @Override
      public double[] draw(UniformRandomProvider random) {
        return from(mixture.draw(random));
      }

      @Override
      public double logDensity(double[] x) {
        double[] y = new double[x.length];
        double logSlope = transform(x, y);
        return mixture.logDensity(y) + logSlope - logScale;
      }
    };
  }

  /** A density in another transform's coordinates, moved to these by the delta method. */
  MultivariateT moved(MultivariateT part, Deskew old) {
    double[] x = old.from(part.centre);
    double[] slopes = new double[x.length];
    Arrays.setAll(slopes, a -> slope(a, x[a]) / old.slope(a, x[a]));
    double[][] spread = new double[x.length][x.length];
    for (int a = 0; a < x.length; a++) {
      for (int b = 0; b < x.length; b++) {
        spread[a][b] = slopes[a] * part.spread[a][b] * slopes[b];
      }
    }
    return new MultivariateT(to(x), spread, part.freedom);
  }

  /** Fills y, and returns Σ ln dy/du. */
  private double transform(double[] x, double[] y) {
    double logSlope = 0;
    for (int a = 0; a < x.length; a++) {
      double u = (x[a] - centres[a]) / scales[a];
      double power = power(a, u);
      double log = StrictMath.log1p(Math.abs(u));
      y[a] = Math.copySign(StrictMath.expm1(power * log) / power, u);
      logSlope += (power - 1) * log;
    }
    return logSlope;
  }

  private double slope(int a, double x) {
    double u = (x - centres[a]) / scales[a];
    return StrictMath.pow(1 + Math.abs(u), power(a, u) - 1) / scales[a];
  }

  private double power(int a, double side) {
    return side > 0 ? 1 - bends[a] : 1 + bends[a];
  }
}
