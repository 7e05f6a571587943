package mooring.model.anchored;

import java.util.ArrayList;
import java.util.List;
import mooring.bayes.Point;
import org.ejml.simple.SimpleMatrix;

/**
 * An oracle for the constant-gain case, which is linear: a textbook Kalman filter and
 * Rauch-Tung-Striebel smoother on the state (π̄, η, φ, π), written from the model's equations.
 */
final class KalmanOracle {
  private final List<SimpleMatrix> means = new ArrayList<>();
  private final List<SimpleMatrix> covariances = new ArrayList<>();
  private final SimpleMatrix transition;
  private final SimpleMatrix shocks;
  private double logLikelihood;

  KalmanOracle(Point at, double[][] rows) {
    double g = at.get("gain");
    double gamma = at.get("indexation");
    double rho = at.get("persistence");
    double pull = (1 - gamma) * at.get("feedback");
    double keep = 1 - g * (1 - gamma) * (1 - at.get("feedback"));
    transition =
        new SimpleMatrix(
            new double[][] {
              {keep, g, 0, 0}, {0, 0, 0, 0}, {0, 0, rho, 0}, {pull * keep, pull * g, rho, gamma}
            });
    double e = at.get("sd_persistent");
    double m = at.get("sd_transitory");
    SimpleMatrix impact = new SimpleMatrix(new double[][] {{0, 0}, {e, m}, {e, 0}, {e, m}});
    shocks = impact.mult(impact.transpose());
    SimpleMatrix mean = new SimpleMatrix(4, 1);
    SimpleMatrix covariance = SimpleMatrix.identity(4).scale(0.1);
    for (int t = 0; t < rows.length; t++) {
      List<Integer> seen = new ArrayList<>();
      for (int j = 0; j < 5; j++) {
        if (!Double.isNaN(rows[t][j])) {
          seen.add(j);
        }
      }
      SimpleMatrix pick = new SimpleMatrix(seen.size(), 5);
      SimpleMatrix y = new SimpleMatrix(seen.size(), 1);
      for (int r = 0; r < seen.size(); r++) {
        pick.set(r, seen.get(r), 4);
        y.set(r, rows[t][seen.get(r)] - at.get("target"));
      }
      if (!seen.isEmpty()) {
        SimpleMatrix z = pick.mult(loadings(gamma, rho));
        SimpleMatrix noise = pick.mult(errors(at));
        SimpleMatrix f = z.mult(covariance).mult(z.transpose()).plus(noise.mult(noise.transpose()));
        SimpleMatrix v = y.minus(z.mult(mean));
        SimpleMatrix k = f.solve(z.mult(covariance)).transpose();
        double step =
            -(seen.size() * Math.log(2 * Math.PI) + Math.log(f.determinant()) + v.dot(f.solve(v)))
                / 2;
        logLikelihood += t < 16 ? 0 : step;
        mean = mean.plus(k.mult(v));
        covariance = covariance.minus(k.mult(z).mult(covariance));
      }
      means.add(mean);
      covariances.add(covariance);
      mean = transition.mult(mean);
      covariance = predicted(covariance);
    }
  }

  double logLikelihood() {
    return logLikelihood;
  }

  /** The smoothed mean (first column) and covariance (the other four) in one quarter. */
  SimpleMatrix smoothed(int quarter) {
    SimpleMatrix mean = means.get(means.size() - 1);
    SimpleMatrix covariance = covariances.get(means.size() - 1);
    for (int t = means.size() - 2; t >= quarter; t--) {
      SimpleMatrix ahead = predicted(covariances.get(t));
      SimpleMatrix back = ahead.solve(transition.mult(covariances.get(t))).transpose();
      mean = means.get(t).plus(back.mult(mean.minus(transition.mult(means.get(t)))));
      covariance =
          covariances.get(t).plus(back.mult(covariance.minus(ahead)).mult(back.transpose()));
    }
    return mean.concatColumns(covariance);
  }

  private SimpleMatrix predicted(SimpleMatrix covariance) {
    return transition.mult(covariance).mult(transition.transpose()).plus(shocks);
  }

  private static SimpleMatrix loadings(double gamma, double rho) {
    SimpleMatrix one = new SimpleMatrix(1, 4, true, 1 - gamma, 0, rho, gamma);
    SimpleMatrix two =
        new SimpleMatrix(1, 4, true, 1 - gamma * gamma, 0, rho * (gamma + rho), gamma * gamma);
    SimpleMatrix half = one.plus(two).divide(2);
    return new SimpleMatrix(1, 4, true, 0, 0, 0, 1).concatRows(one, two, half, half);
  }

  private static SimpleMatrix errors(Point at) {
    SimpleMatrix errors =
        SimpleMatrix.diag(at.get(8), at.get(9), at.get(10), at.get(11), at.get(12));
    errors.set(3, 4, at.get(12));
    return errors;
  }
}
