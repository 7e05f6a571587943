package mooring.filter;

import java.util.List;
import mooring.filter.FilterRecord.Period;
import mooring.filter.FilterRecord.Update;
import mooring.filter.internal.kalman.Dense;
import mooring.filter.internal.kalman.Measurements;
import mooring.filter.internal.kalman.SparseRows;
import mooring.work.Seed;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * Draws whole paths of the states given the data. Immutable and thread-safe.
 *
 * <p>A draw is a simulated path plus the smoothed mean of the data less the simulated data (Durbin
 * and Koopman, 2002). By linearity that is one pass of the mean smoother with shocks added along
 * the way. The gains are computed once, so a draw costs far less than a filter. States that a
 * diffuse start leaves undetermined are drawn as if they had started at zero.
 */
public final class SimulationSmoother {
  private final FilterRecord record;

  SimulationSmoother(FilterRecord record) {
    this.record = record;
  }

  /** One path, with a row per period. */
  public double[][] draw(Seed seed) {
    return path(seed.normals());
  }

  /** The smoothed means alone, with a row per period: cheaper than {@link StateSpace#smooth}. */
  public double[][] mean() {
    return path(() -> 0);
  }

  private double[][] path(ContinuousSampler normals) {
    List<Period> periods = record.periods();
    double[][] path = new double[periods.size()][];
    double[][] surprises = new double[periods.size()][];
    double[] state = record.start().mean().clone();
    record.start().covariance().root().addDraw(normals, state);
    for (int t = 0; t < path.length; t++) {
      Period period = periods.get(t);
      path[t] = state.clone();
      if (t > 0) {
        period.transition().affine(period.drift(), state, path[t]);
        period.shocks().root().addDraw(normals, path[t]);
        state = path[t].clone();
      }
      Measurements seen = period.measurements();
      surprises[t] = new double[seen.count()];
      for (Update update : period.updates()) {
        int i = update.row();
        double noise = Math.sqrt(seen.variances[i]) * normals.sample();
        surprises[t][i] = update.value() - noise - seen.loadings.dot(i, state);
        Dense.addScaled(surprises[t][i], update.gain(), state);
      }
    }
    addHindsight(path, surprises);
    return path;
  }

  /** x = a + P r₀ + P∞ r₁, where r₀ + r₁/κ weighs the surprises from the period on. */
  private void addHindsight(double[][] path, double[][] surprises) {
    double[] r0 = new double[record.matrices().states()];
    double[] r1 = new double[r0.length];
    for (int t = path.length - 1; t >= 0; t--) {
      Period period = record.periods().get(t);
      SparseRows loadings = period.measurements().loadings;
      boolean diffusePhase = period.predicted().directions().length > 0;
      for (int k = period.updates().size() - 1; k >= 0; k--) {
        Update update = period.updates().get(k);
        double surprise = surprises[t][update.row()];
        // r = z' v / F + (I − K z)' r
        double step0 = -Dense.dot(update.gain(), r0);
        double step1 = diffusePhase ? -Dense.dot(update.gain(), r1) : 0;
        if (update.diffuse()) {
          step1 += surprise / update.diffuseVariance() - Dense.dot(update.correction(), r0);
        } else {
          step0 += surprise / update.variance();
        }
        loadings.addRow(update.row(), step0, r0);
        loadings.addRow(update.row(), step1, r1);
      }
      for (int i = 0; i < r0.length; i++) {
        Dense.addScaled(r0[i], period.predicted().covariance()[i], path[t]);
      }
      for (double[] direction : period.predicted().directions()) {
        Dense.addScaled(Dense.dot(direction, r1), direction, path[t]);
      }
      r0 = period.transition().transposeTimes(r0);
      r1 = diffusePhase ? period.transition().transposeTimes(r1) : r1;
    }
  }
}
