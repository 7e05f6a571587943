package mooring.filter;

import static mooring.filter.JointNormal.sandwich;

import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/** The textbook filter, on whole vectors and dense matrices: the fast filter's plain twin. */
final class PlainKalman {
  private PlainKalman() {}

  static double logLikelihood(RandomModel model) {
    SimpleMatrix mean = model.startMean;
    SimpleMatrix covariance = model.startCovariance;
    double total = 0;
    for (int t = 0; t < model.data.length; t++) {
      RandomModel.Matrices at = model.at(t);
      if (t > 0) {
        mean = at.c().plus(at.t().mult(mean));
        covariance = sandwich(at.t(), covariance).plus(sandwich(at.r(), at.q()));
      }
      double[] row = model.data[t];
      int[] present = IntStream.range(0, row.length).filter(i -> !Double.isNaN(row[i])).toArray();
      if (present.length == 0) {
        continue;
      }
      SimpleMatrix pick = new SimpleMatrix(present.length, row.length);
      SimpleMatrix y = new SimpleMatrix(present.length, 1);
      for (int i = 0; i < present.length; i++) {
        pick.set(i, present[i], 1);
        y.set(i, row[present[i]]);
      }
      SimpleMatrix z = pick.mult(at.z());
      SimpleMatrix surprise = y.minus(pick.mult(at.d())).minus(z.mult(mean));
      SimpleMatrix spread = sandwich(z, covariance).plus(sandwich(pick, at.h()));
      SimpleMatrix gain = spread.solve(z.mult(covariance)).transpose();
      mean = mean.plus(gain.mult(surprise));
      covariance = covariance.minus(sandwich(gain, spread));
      covariance = covariance.plus(covariance.transpose()).scale(0.5);
      total -= 0.5 * (present.length * Math.log(2 * Math.PI) + Math.log(spread.determinant()));
      total -= 0.5 * surprise.dot(spread.solve(surprise));
    }
    return total;
  }
}
