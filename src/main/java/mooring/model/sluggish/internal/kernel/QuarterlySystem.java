package mooring.model.sluggish.internal.kernel;

import static mooring.model.sluggish.internal.Coefficients.CLOSING;
import static mooring.model.sluggish.internal.Coefficients.PARTS;
import static mooring.model.sluggish.internal.Coefficients.SURVEYED;
import static mooring.model.sluggish.internal.kernel.RowSums.TERMS;
import static mooring.model.sluggish.internal.kernel.RowSums.WIDTH;

import java.util.Arrays;
import mooring.model.sluggish.internal.Coefficients;
import mooring.model.sluggish.internal.MonthlySystem;
import mooring.model.sluggish.internal.kernel.RowSums.Area;

/**
 * {@link MonthlySystem} from one survey to the next, with only the 20 states that stay uncertain.
 *
 * <p>Surveyed forecasts are data, so they move to the left of their equations. Four lags shrink to
 * the one sum that the next backcast needs. The seasons stand still, in the order of the calendar.
 * A quarter is then w = A x + noise, where w stacks the new states and the quarter's nine values:
 * three of inflation, six of the survey.
 */
final class QuarterlySystem {
  /** Places in w. The seasons come first; MEAN is no state, but the column that carries means. */
  static final int MEAN = 12;

  static final int CORE = MEAN + 1;
  static final int CARRIED = CORE + PARTS;
  static final int NEXT = CARRIED + 1;
  static final int DISTANT = NEXT + 1;
  static final int VALUES = DISTANT + PARTS;
  static final int SURVEY = VALUES + 3;
  static final int SIZE = SURVEY + SURVEYED;

  /** The core and the values. Rows with zero weights make their number a multiple of four. */
  static final Area MOVED_ROWS = new Area(CORE - 1, SIZE + 2, 0, SIZE);

  static final RowSums KERNEL = RowSums.fastest();

  private static final int NEWS_SHOCKS = VALUES + 3 * PARTS;
  private static final int INPUTS = NEWS_SHOCKS + SURVEYED;

  private final Coefficients laws;

  /** Each element of w as weights on the old states, then on shocks of variance one. */
  private final double[][] rows = new double[SIZE][INPUTS];

  private final double[] commonNoise = new double[WIDTH * WIDTH];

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
    for (int month = 0; month < 3; month++) {
      rows[VALUES + month][month] = 1;
    }
    for (int first = VALUES; first < INPUTS; first += TERMS) {
      double[] effects = new double[TERMS * WIDTH];
      for (int shock = first; shock < Math.min(INPUTS, first + TERMS); shock++) {
        for (int i = CORE; i < SIZE; i++) {
          effects[(shock - first) * WIDTH + i] = rows[i][shock];
        }
      }
      KERNEL.addProduct(effects, effects, 0, commonNoise, MOVED_ROWS);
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

  /** A row of A in the first quarter of the seasonal cycle; later ones use the next seasons. */
  double[] loadings(int element) {
    return rows[element];
  }

  /** The covariance of the noise in the given quarter of the seasonal cycle, 0 to 3. */
  double[] noise(int phase) {
    double[] effects = new double[TERMS * WIDTH];
    for (int month = 0; month < 3; month++) {
      int at = month * WIDTH;
      double others = -laws.seasonal() / 11;
      Arrays.fill(effects, at, at + MEAN, others);
      Arrays.fill(effects, at + VALUES + month, at + SURVEY, others);
      effects[at + VALUES + month] = laws.seasonal();
      effects[at + 3 * phase + month] = laws.seasonal();
    }
    double[] noise = commonNoise.clone();
    KERNEL.addProduct(effects, effects, 0, noise, new Area(0, SURVEY, 0, SURVEY));
    return noise;
  }

  /** An entry of the noise's covariance, without the seasonal shocks. */
  double commonNoise(int row, int column) {
    return commonNoise[row * WIDTH + column];
  }
}
