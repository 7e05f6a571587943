package mooring.model.sluggish.internal.kernel;

import static mooring.model.sluggish.internal.Coefficients.SURVEYED;
import static mooring.model.sluggish.internal.Coefficients.VAGUE;
import static mooring.model.sluggish.internal.kernel.QuarterlySystem.CARRIED;
import static mooring.model.sluggish.internal.kernel.QuarterlySystem.CORE;
import static mooring.model.sluggish.internal.kernel.QuarterlySystem.DISTANT;
import static mooring.model.sluggish.internal.kernel.QuarterlySystem.MEAN;
import static mooring.model.sluggish.internal.kernel.QuarterlySystem.NEXT;
import static mooring.model.sluggish.internal.kernel.QuarterlySystem.SIZE;
import static mooring.model.sluggish.internal.kernel.QuarterlySystem.SURVEY;
import static mooring.model.sluggish.internal.kernel.QuarterlySystem.VALUES;
import static mooring.model.sluggish.internal.kernel.RowSums.WIDTH;

import mooring.model.sluggish.internal.Coefficients;

/**
 * The monthly model's start in the terms of {@link QuarterlySystem}: the joint law of the states
 * and of the unseen survey before the sample, on which the first survey leans.
 */
final class QuarterlyStart {
  /** The elements of w that matter, the trend first, each depending only on those up to itself. */
  private static final int[] ORDER = {
    CORE,
    CORE + 1,
    CORE + 2,
    CARRIED,
    DISTANT,
    DISTANT + 1,
    DISTANT + 2,
    NEXT,
    SURVEY + 5,
    SURVEY + 4,
    SURVEY + 3,
    SURVEY + 2,
    SURVEY + 1
  };

  private static final int STATES = VALUES - CORE;

  private final Coefficients laws;
  private final QuarterlySystem system;

  /** The covariance of the elements in {@link #ORDER}. */
  private final double[][] joint = new double[ORDER.length][ORDER.length];

  QuarterlyStart(Coefficients laws, QuarterlySystem system) {
    this.laws = laws;
    this.system = system;
    double[][] transition = new double[ORDER.length][ORDER.length];
    double[] trend = new double[ORDER.length];
    for (int i = 0; i < ORDER.length; i++) {
      double[] loadings = system.loadings(ORDER[i]);
      for (int k = 0; k < STATES; k++) {
        transition[i][k] = loadings[ORDER[k]];
      }
      if (i > STATES) {
        transition[i][i - 1] = laws.rigidity(ORDER[i] - SURVEY);
      }
      // A unit of trend is one unit of the carried sum, and three of a quarter's forecast.
      boolean forecast = ORDER[i] == DISTANT || ORDER[i] == NEXT || i >= STATES;
      trend[i] = forecast ? 3 : i == 0 || ORDER[i] == CARRIED ? 1 : 0;
    }
    solveAroundTrend(transition, trend);
    for (int i = 0; i < ORDER.length; i++) {
      RowSums.add(VAGUE * trend[i], trend, joint[i]);
    }
  }

  /** P = T P T' + Q for the distances from the trend; T is triangular, so entry by entry. */
  private void solveAroundTrend(double[][] transition, double[] trend) {

    for (int i = 1; i < ORDER.length; i++) {
      for (int j = 1; j <= i; j++) {
        double sum =
            system.commonNoise(ORDER[i], ORDER[j])
                - trend[i] * system.commonNoise(CORE, ORDER[j])
                - trend[j] * system.commonNoise(CORE, ORDER[i])
                + trend[i] * trend[j] * system.commonNoise(CORE, CORE);
        for (int k = 1; k <= i; k++) {
          for (int l = 1; transition[i][k] != 0 && l <= j; l++) {
            sum += transition[i][k] * joint[k][l] * transition[j][l];
          }
        }
        joint[i][j] = sum / (1 - transition[i][i] * transition[j][j]);
        joint[j][i] = joint[i][j];
      }
    }
  }

  /** The states' covariance, with zeros for their means. */
  double[] covariance() {
    double[] covariance = new double[(VALUES + RowSums.TERMS) * WIDTH];
    for (int i = 0; i < MEAN; i++) {
      for (int j = 0; j < MEAN; j++) {
        covariance[i * WIDTH + j] = VAGUE * ((i == j ? 1 : 0) - 1 / 12.0);
      }
    }
    for (int i = 0; i < STATES; i++) {
      for (int j = 0; j < STATES; j++) {
        covariance[ORDER[i] * WIDTH + ORDER[j]] = joint[i][j];
      }
    }
    return covariance;
  }

  /** What to add to A P A' in the first quarter: its noise, and the terms in the unseen survey. */
  double[] noise(double[] usual) {
    double[] noise = usual.clone();
    for (int i = CORE; i < SIZE; i++) {
      double[] loadings = system.loadings(i);
      for (int slot = 0; slot < SURVEYED - 1; slot++) {
        double[] unseen = joint[unseen(slot)];
        double shared = 0;
        for (int k = 0; k < STATES; k++) {
          shared += loadings[ORDER[k]] * unseen[k];
        }
        noise[i * WIDTH + SURVEY + slot] += laws.rigidity(slot) * shared;
        noise[(SURVEY + slot) * WIDTH + i] += laws.rigidity(slot) * shared;
        if (i >= SURVEY && i < SIZE - 1) {
          noise[i * WIDTH + SURVEY + slot] +=
              laws.rigidity(slot) * laws.rigidity(i - SURVEY) * unseen[unseen(i - SURVEY)];
        }
      }
    }
    return noise;
  }

  /** The place in {@link #ORDER} of the old forecast that a slot leans on. */
  private static int unseen(int slot) {
    return ORDER.length - 1 - slot;
  }
}
