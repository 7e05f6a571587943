package mooring.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mooring.filter.internal.kalman.Dense;
import mooring.filter.internal.kalman.DiffusePart;
import mooring.filter.internal.kalman.LogDensitySum;
import mooring.filter.internal.kalman.Measurements;
import mooring.filter.internal.kalman.SmallFilter;
import mooring.filter.internal.kalman.SteadyState;
import mooring.filter.internal.kalman.SystemCursor;
import mooring.filter.internal.kalman.SystemMatrices;
import mooring.work.InputException;
import mooring.work.Tasks;

/**
 * One forward pass. Values are taken one at a time, so nothing is inverted and gaps cost nothing.
 * Once the covariance has settled, and for as long as the system stays the same, only the mean is
 * updated. Until then a {@link SmallFilter} takes over the likelihood where it can.
 */
final class KalmanFilter {
  /** A variance that falls to this share of what it was is a zero. */
  private static final double CANCELLED = 1e-13;

  /** How far a value that is known for sure may miss, relative to its terms. */
  private static final double AGREEMENT = 1e-8;

  private static final int PERIODS_BETWEEN_POLLS = 1024;

  private final SystemMatrices matrices;
  private final Start.Law start;
  private final SystemCursor system;
  private final DiffusePart diffuse;
  private final double[][] covariance;
  private final double[][] scratch;
  private final double[] priorVariances;
  private double[] mean;
  private double[] nextMean;

  // By measurement of the current period: P z', F = z P z' + h, P∞ z' / F∞, F∞.
  private final double[][] crossCovariances;
  private final double[] variances;
  private final double[][] diffuseGains;
  private final double[] diffuseVariances;

  private final double[][] lastCovariance;
  private boolean watching;
  private boolean steady;

  private final LogDensitySum sum = new LogDensitySum();

  KalmanFilter(SystemMatrices matrices, Start.Law start) {
    int m = matrices.states();
    int p = matrices.series();
    this.matrices = matrices;
    this.start = start;
    system = new SystemCursor(matrices);
    diffuse = new DiffusePart(m, start.diffuse());
    mean = start.mean().clone();
    nextMean = new double[m];
    covariance = start.covariance().matrix().dense();
    scratch = new double[m][m];
    lastCovariance = new double[m][m];
    priorVariances = new double[m];
    crossCovariances = new double[p][m];
    variances = new double[p];
    diffuseGains = new double[p][m];
    diffuseVariances = new double[p];
  }

  double logLikelihood(double[][] data) {
    SmallFilter small = SmallFilter.of(matrices, system.shocks);
    int t = 0;
    int ownUntil = 1;
    while (t < data.length) {
      Tasks.stopIfInterrupted();
      int end = t + Math.min(PERIODS_BETWEEN_POLLS, data.length - t);
      while (t < end) {
        if (small != null && t >= ownUntil && !watching && !diffuse.remains()) {
          t = small.run(data, t, end, mean, covariance, sum);
          // Two periods tell whether the variances repeat here too.
          ownUntil = t + 2;
        } else {
          step(t, data[t]);
          t++;
        }
      }
    }
    return sum.total();
  }

  private void step(int t, double[] row) {
    boolean same = t > 0 && system.moveTo(t);
    same &= system.observe(t, row);
    steady &= same;
    if (t > 0) {
      predictMean();
    }
    if (!steady) {
      if (t > 0) {
        predictCovariance();
      }
      boolean proper = !diffuse.remains();
      watch(updateCovariance() && same && proper);
    }
    updateMean();
  }

  /** The same pass, keeping what the smoothers need. */
  FilterRecord record(double[][] data) {
    List<FilterRecord.Period> periods = new ArrayList<>(data.length);
    for (int t = 0; t < data.length; t++) {
      Tasks.stopIfInterrupted();
      if (t > 0) {
        system.moveTo(t);
        predictMean();
        predictCovariance();
      }
      system.observe(t, data[t]);
      FilterRecord.Belief predicted = belief();
      double before = sum.total();
      updateCovariance();
      updateMean();
      double step = sum.total() - before;
      if (!Double.isFinite(step)) {
        throw new InputException(
            "data row "
                + t
                + " is impossible under the model: the noise covariance H leaves no room for it");
      }
      periods.add(
          new FilterRecord.Period(
              system.transition,
              system.drift,
              system.shocks,
              system.measurements,
              updates(),
              predicted,
              belief(),
              step));
    }
    return new FilterRecord(matrices, start, periods);
  }

  private void predictMean() {
    // a = c + T a
    system.transition.affine(system.drift, mean, nextMean);
    double[] old = mean;
    mean = nextMean;
    nextMean = old;
  }

  private void predictCovariance() {
    // P = T P T' + R Q R'
    system.transition.sandwich(covariance, scratch, covariance);
    system.shocks.matrix().addTo(covariance);
    if (diffuse.remains()) {
      diffuse.move(system.transition);
    }
  }

  /** Conditions P on the period's measurements; true if their variances are as last time. */
  private boolean updateCovariance() {
    Measurements seen = system.measurements;
    for (int j = 0; j < priorVariances.length; j++) {
      priorVariances[j] = covariance[j][j];
    }
    boolean unchanged = true;
    for (int i = 0; i < seen.count(); i++) {
      double[] cross = crossCovariances[i];
      seen.loadings.rowTimes(i, covariance, cross);
      double signal = seen.loadings.dot(i, cross);
      double variance = (signal < 0 ? 0 : signal) + seen.variances[i];
      boolean exact = seen.variances[i] == 0;
      diffuseVariances[i] =
          diffuse.remains() ? diffuse.absorb(seen.loadings, i, diffuseGains[i]) : 0;
      if (diffuseVariances[i] > 0) {
        updateDiffusely(diffuseGains[i], cross, variance);
      } else if (exact && variance <= CANCELLED * seen.loadings.squaredDot(i, priorVariances)) {
        variance = 0;
      } else {
        // P = P − P z' z P / F
        Dense.addOuter(-1 / variance, cross, cross, covariance);
      }
      if (exact) {
        zeroWhatIsCertain();
      }
      unchanged &= SteadyState.repeats(variance, variances[i]);
      variances[i] = variance;
    }
    return unchanged;
  }

  /** P = P + K K' F − P z' K' − K z P, with the diffuse gain K. */
  private void updateDiffusely(double[] gain, double[] cross, double variance) {
    Dense.addOuter(variance, gain, gain, covariance);
    Dense.addOuter(-1, cross, gain, covariance);
    Dense.addOuter(-1, gain, cross, covariance);
    for (int j = 0; j < priorVariances.length; j++) {
      priorVariances[j] = Math.max(priorVariances[j], covariance[j][j]);
    }
  }

  /** Clears the rounding left where a state has just become known for sure. */
  private void zeroWhatIsCertain() {
    for (int j = 0; j < priorVariances.length; j++) {
      double left = covariance[j][j];
      if (left != 0 && left <= CANCELLED * priorVariances[j]) {
        Arrays.fill(covariance[j], 0);
        for (double[] row : covariance) {
          row[j] = 0;
        }
      }
    }
  }

  private void updateMean() {
    Measurements seen = system.measurements;
    for (int i = 0; i < seen.count(); i++) {
      // v = y − z a
      double surprise = system.values[i] - seen.loadings.dot(i, mean);
      if (diffuseVariances[i] > 0) {
        Dense.addScaled(surprise, diffuseGains[i], mean);
        sum.add(0, diffuseVariances[i]);
      } else if (variances[i] != 0) {
        // a = a + P z' v / F
        double scaled = surprise * (1 / variances[i]);
        Dense.addScaled(scaled, crossCovariances[i], mean);
        sum.add(surprise * scaled, variances[i]);
      } else if (Math.abs(surprise) > AGREEMENT * (1 + seen.loadings.absoluteDot(i, mean))) {
        sum.ruleOut();
      }
    }
  }

  /** Compares whole covariances only while the cheap signs say that they may have settled. */
  private void watch(boolean calm) {
    if (calm) {
      steady = watching && hasSettled();
      for (int i = 0; i < covariance.length; i++) {
        System.arraycopy(covariance[i], 0, lastCovariance[i], 0, covariance.length);
      }
    }
    watching = calm;
  }

  private boolean hasSettled() {
    for (int i = 0; i < covariance.length; i++) {
      for (int j = 0; j <= i; j++) {
        double change = covariance[i][j] - lastCovariance[i][j];
        if (!(change * change
            <= SteadyState.TOLERANCE
                * SteadyState.TOLERANCE
                * covariance[i][i]
                * covariance[j][j])) {
          return false;
        }
      }
    }
    return true;
  }

  private FilterRecord.Belief belief() {
    return new FilterRecord.Belief(mean.clone(), Dense.copy(covariance), diffuse.directions());
  }

  private List<FilterRecord.Update> updates() {
    List<FilterRecord.Update> updates = new ArrayList<>();
    for (int i = 0; i < system.measurements.count(); i++) {
      double[] gain = new double[mean.length];
      double[] correction = new double[diffuseVariances[i] > 0 ? mean.length : 0];
      if (diffuseVariances[i] > 0) {
        // The gain is K + K₁/κ + ..., with K₁ = (P z' − K F) / F∞.
        gain = diffuseGains[i].clone();
        Dense.addScaled(1 / diffuseVariances[i], crossCovariances[i], correction);
        Dense.addScaled(-variances[i] / diffuseVariances[i], gain, correction);
      } else if (variances[i] == 0) {
        continue;
      } else {
        Dense.addScaled(1 / variances[i], crossCovariances[i], gain);
      }
      updates.add(
          new FilterRecord.Update(
              i, system.values[i], variances[i], diffuseVariances[i], gain, correction));
    }
    return updates;
  }
}
