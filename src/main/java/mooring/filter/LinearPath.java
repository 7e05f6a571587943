package mooring.filter;

import java.util.Arrays;
import java.util.function.IntFunction;
import mooring.filter.internal.kalman.Dense;
import mooring.filter.internal.kalman.SystemCursor;
import mooring.work.Seed;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * A linear model with its data: a whole one, or a mixed one given a path of its nonlinear states.
 *
 * @param data its first {@code series} columns are the model's; any others are revealed values
 * @param reports the reported states, by step
 * @param lead the steps before the first row
 */
record LinearPath(
    StateSpace system, double[][] data, int series, IntFunction<Affine> reports, int lead) {
  /** intercept + loadings x. */
  record Affine(double[] intercept, double[][] loadings) {
    double[] at(double[] x) {
      double[] values = Dense.times(loadings, x);
      Dense.addScaled(1, intercept, values);
      return values;
    }
  }

  /** A source of joint draws, by seed. */
  IntFunction<Laws.Draw> draws(Seed root) {
    SimulationSmoother smoother = system.simulationSmoother(data);
    return k -> {
      double[][] x = smoother.draw(root.child(k));
      ContinuousSampler normals = root.child(k).child("errors").normals();
      SystemCursor matrices = system.cursor();
      Laws.Draw draw = new Laws.Draw(new double[x.length - lead][], new double[x.length - lead][]);
      for (int step = lead; step < x.length; step++) {
        double[] y = new double[system.series()];
        matrices.loadings(step).affine(matrices.intercept(step), x[step], y);
        matrices.noise(step).addDrawGiven(data[step], normals, y);
        draw.states()[step - lead] = reports.apply(step).at(x[step]);
        draw.series()[step - lead] = Arrays.copyOf(y, series);
      }
      return draw;
    };
  }

  /** The exact normal law of each state and series, given all the data. */
  Laws.Marginals marginals() {
    GaussianPath x = system.smooth(data);
    SystemCursor matrices = system.cursor();
    NormalMixture[][] states = new NormalMixture[data.length - lead][];
    NormalMixture[][] values = new NormalMixture[data.length - lead][series];
    for (int t = 0; t < states.length; t++) {
      int step = t + lead;
      Affine report = reports.apply(step);
      states[t] = new NormalMixture[report.intercept.length];
      Arrays.setAll(states[t], s -> x.law(step, report.intercept[s], report.loadings[s], 0));
      double[] d = matrices.intercept(step).clone();
      double[][] z = matrices.loadings(step).dense();
      double[][] h = matrices.noise(step).matrix().dense();
      takeOutSeenErrors(data[step], d, z, h);
      for (int j = 0; j < series; j++) {
        boolean seen = !Double.isNaN(data[step][j]);
        values[t][j] =
            seen ? NormalMixture.normal(data[step][j], 0) : x.law(step, d[j], z[j], h[j][j]);
      }
    }
    return new Laws.Marginals(states, values);
  }

  IntFunction<WeightedSums.Term> stateTerms(int state) {
    return step -> {
      Affine report = reports.apply(step);
      return new WeightedSums.Term(report.intercept[state], report.loadings[state], 0);
    };
  }

  /** A value that was seen is a constant. An unseen one's error is taken as independent. */
  IntFunction<WeightedSums.Term> seriesTerms(int j) {
    SystemCursor matrices = system.cursor();
    return step ->
        Double.isNaN(data[step][j])
            ? new WeightedSums.Term(
                matrices.intercept(step)[j],
                matrices.loadings(step).row(j),
                matrices.noise(step).matrix().row(j)[j])
            : new WeightedSums.Term(data[step][j], new double[system.states()], 0);
  }

  /** A seen value's error is y − d − z x, and tells b = H_ji / H_ii times that of another's. */
  private static void takeOutSeenErrors(double[] row, double[] d, double[][] z, double[][] h) {
    for (int i = 0; i < row.length; i++) {
      for (int j = 0; j < row.length && !Double.isNaN(row[i]) && h[i][i] > 0; j++) {
        double share = h[j][i] / h[i][i];
        if (j != i && share != 0) {
          d[j] += share * (row[i] - d[i]);
          Dense.addScaled(-share, z[i], z[j]);
          Dense.addScaled(-share, h[i], h[j]);
        }
      }
    }
  }
}
