package mooring.filter;

import java.util.ArrayList;
import java.util.List;
import org.ejml.simple.SimpleMatrix;

/**
 * The oracle with no recursion in it: all states and observations as one normal vector, with the
 * diffuse states as coefficients estimated by generalised least squares.
 */
final class JointNormal {
  final double logLikelihood;
  private final int states;
  private final SimpleMatrix mean;
  private final SimpleMatrix covariance;

  /** Conditions on the first {@code seen} rows of the data. */
  JointNormal(RandomModel model, int seen) {
    int m = model.states;
    int p = model.series;
    int n = model.data.length;
    states = m;
    // x = A w, where w stacks the start and each period's drift plus shock.
    SimpleMatrix a = SimpleMatrix.identity(n * m);
    SimpleMatrix inputMean = new SimpleMatrix(n * m, 1);
    SimpleMatrix inputCovariance = new SimpleMatrix(n * m, n * m);
    SimpleMatrix z = new SimpleMatrix(n * p, n * m);
    SimpleMatrix h = new SimpleMatrix(n * p, n * p);
    SimpleMatrix y = new SimpleMatrix(n * p, 1);
    List<Integer> present = new ArrayList<>();
    for (int t = 0; t < n; t++) {
      RandomModel.Matrices at = model.at(t);
      if (t > 0) {
        a.insertIntoThis(t * m, 0, at.t().mult(a.extractMatrix((t - 1) * m, t * m, 0, t * m)));
      }
      inputMean.insertIntoThis(t * m, 0, t == 0 ? model.startMean : at.c());
      inputCovariance.insertIntoThis(
          t * m, t * m, t == 0 ? model.startCovariance : sandwich(at.r(), at.q()));
      z.insertIntoThis(t * p, t * m, at.z());
      h.insertIntoThis(t * p, t * p, at.h());
      for (int i = 0; i < p && t < seen; i++) {
        if (!Double.isNaN(model.data[t][i])) {
          present.add(t * p + i);
          y.set(t * p + i, model.data[t][i] - at.d().get(i));
        }
      }
    }
    SimpleMatrix pick = new SimpleMatrix(present.size(), n * p);
    for (int i = 0; i < present.size(); i++) {
      pick.set(i, present.get(i), 1);
    }
    z = pick.mult(z);
    SimpleMatrix prior = sandwich(a, inputCovariance);
    SimpleMatrix spread = sandwich(z, prior).plus(sandwich(pick, h));
    SimpleMatrix precision = spread.invert();
    SimpleMatrix gain = prior.mult(z.transpose()).mult(precision);
    SimpleMatrix level = a.mult(inputMean);
    SimpleMatrix residual = pick.mult(y).minus(z.mult(level));
    SimpleMatrix left = prior.minus(gain.mult(z).mult(prior));
    double logDeterminant = Math.log(spread.determinant());
    if (model.diffuse > 0) {
      SimpleMatrix effect = a.cols(0, model.diffuse);
      SimpleMatrix x = z.mult(effect);
      SimpleMatrix information = sandwich(x.transpose(), precision);
      SimpleMatrix estimate = information.solve(x.transpose().mult(precision).mult(residual));
      residual = residual.minus(x.mult(estimate));
      level = level.plus(effect.mult(estimate));
      left = left.plus(sandwich(effect.minus(gain.mult(x)), information.invert()));
      logDeterminant += Math.log(information.determinant());
    }
    mean = level.plus(gain.mult(residual));
    covariance = left;
    double squares = residual.dot(precision.mult(residual));
    logLikelihood = -0.5 * (present.size() * Math.log(2 * Math.PI) + logDeterminant + squares);
  }

  SimpleMatrix mean(int period) {
    return mean.rows(period * states, (period + 1) * states);
  }

  SimpleMatrix covariance(int period, int other) {
    return covariance.extractMatrix(
        period * states, (period + 1) * states, other * states, (other + 1) * states);
  }

  static SimpleMatrix sandwich(SimpleMatrix outer, SimpleMatrix inner) {
    return outer.mult(inner).mult(outer.transpose());
  }
}
