package mooring.model.sluggish.internal.kernel;

import static mooring.model.sluggish.internal.Coefficients.CLOSING;
import static mooring.model.sluggish.internal.Coefficients.PARTS;
import static mooring.model.sluggish.internal.Coefficients.SURVEYED;

import java.util.Arrays;
import mooring.model.sluggish.internal.Coefficients;
import mooring.model.sluggish.internal.MonthlySystem;

/**
 * {@link MonthlySystem} from one survey to the next, with only the 19 states that stay uncertain.
 *
 * <p>Surveyed forecasts are data, so they move to the left of their equations. Four lags shrink to
 * the one sum that the next backcast needs. The seasons stand still, in the order of the calendar,
 * and the twelfth is minus the sum of the others. A quarter is then w = A x + noise, where w stacks
 * the new states and the quarter's nine values: three of inflation, six of the survey.
 */
final class QuarterlySystem {
  /** Places in w. The seasons come first; MEAN is no state, but the column that carries means. */
  static final int MEAN = 11;

  static final int CORE = MEAN + 1;
  static final int CARRIED = CORE + PARTS;
  static final int NEXT = CARRIED + 1;
  static final int DISTANT = NEXT + 1;
  static final int VALUES = DISTANT + PARTS;
  static final int SURVEY = VALUES + 3;
  static final int SIZE = SURVEY + SURVEYED;

  /** The length of a row, in whole vectors. */
  static final int PADDED = RowSums.WIDE;

  private static final int NEWS_SHOCKS = VALUES + 3 * PARTS;
  private static final int INPUTS = NEWS_SHOCKS + SURVEYED;

  private final Coefficients laws;

  /** Each element of w as weights on the old states, then on shocks of variance one. */
  private final double[][] rows = new double[SIZE][INPUTS];

  private final double[][] commonNoise = new double[SIZE][PADDED];

  QuarterlySystem(Coefficients laws) {
    this.laws = laws;
    for (int state = 0; state < CARRIED; state++) {
      rows[state][state] = 1;
    }
    for (int month = 0; month < 3; month++) {
      for (int part = 0; part < PARTS; part++) {
        double[] row = rows[CORE + part];
        for (int j = CORE; j < NEWS_SHOCKS; j++) {
          row[j] *= laws.persistences()[part];
        }
        row[VALUES + PARTS * month + part] = laws.shocks()[part];
        RowSums.add(1, row, rows[VALUES + month]);
      }
      RowSums.add(Coefficients.tent(1, month - 2), rows[VALUES + month], rows[CARRIED]);
    }
    for (int slot = 0; slot < CLOSING; slot++) {
      revise(slot, rows[slot < SURVEYED ? SURVEY + slot : NEXT]);
    }
    for (int part = 0; part < PARTS; part++) {
      double weight = (1 - laws.rigidity(CLOSING)) * laws.reach(part, CLOSING);
      RowSums.add(weight, rows[CORE + part], rows[DISTANT + part]);
      rows[DISTANT + part][DISTANT + part] = laws.carryOver(part);
      rows[NEXT][DISTANT + part] = laws.rigidity(SURVEYED);
    }
    rows[SURVEY][CARRIED] = 1 - laws.rigidity(0);
    rows[SIZE - 1][NEXT] = laws.rigidity(SURVEYED - 1);
    double[] effect = new double[SIZE];
    for (int shock = VALUES; shock < INPUTS; shock++) {
      for (int i = CORE; i < SIZE; i++) {
        effect[i] = rows[i][shock];
      }
      addSquare(effect, commonNoise);
    }
  }

  /** (1 − α) times the resetting forecast, less what older months add to the backcast. */
  private void revise(int slot, double[] row) {
    double fresh = 1 - laws.rigidity(slot);
    for (int part = 0; part < PARTS; part++) {
      RowSums.add(fresh * laws.reach(part, slot), rows[CORE + part], row);
    }
    for (int month = 0; month < 2; month++) {
      RowSums.add(fresh * Coefficients.tent(slot, month - 2), rows[VALUES + month], row);
    }
    for (int news = 0; news < SURVEYED; news++) {
      row[NEWS_SHOCKS + news] = fresh * Coefficients.newsWeight(slot, news) * laws.news();
    }
  }

  /** A row of A in the given quarter of the seasonal cycle, 0 to 3. */
  double[] loadings(int element, int phase) {
    double[] row = Arrays.copyOf(rows[element], VALUES);
    int season = 3 * phase + element - VALUES;
    if (element >= VALUES && element < SURVEY) {
      if (season < MEAN) {
        row[season] = 1;
      } else {
        Arrays.fill(row, 0, MEAN, -1);
      }
    }
    return row;
  }

  /** The covariance of the noise in the given quarter of the seasonal cycle. */
  double[][] noise(int phase) {
    double[][] noise = new double[SIZE][];
    Arrays.setAll(noise, i -> commonNoise[i].clone());
    for (int month = 0; month < 3; month++) {
      double[] effect = new double[SIZE];
      double others = -laws.seasonal() / 11;
      Arrays.fill(effect, 0, MEAN, others);
      Arrays.fill(effect, VALUES + month, SURVEY, others);
      effect[VALUES + month] = laws.seasonal();
      if (3 * phase + month < MEAN) {
        effect[3 * phase + month] = laws.seasonal();
      }
      addSquare(effect, noise);
    }
    return noise;
  }

  /** An element's row of the noise's covariance, without the seasonal shocks. */
  double[] commonNoise(int element) {
    return commonNoise[element];
  }

  private static void addSquare(double[] effect, double[][] covariance) {
    for (int i = 0; i < SIZE; i++) {
      RowSums.add(effect[i], effect, covariance[i]);
    }
  }
}
