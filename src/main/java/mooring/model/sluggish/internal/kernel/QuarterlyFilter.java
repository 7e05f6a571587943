package mooring.model.sluggish.internal.kernel;

import static mooring.model.sluggish.internal.Coefficients.SURVEYED;
import static mooring.model.sluggish.internal.kernel.QuarterlySystem.CORE;
import static mooring.model.sluggish.internal.kernel.QuarterlySystem.KERNEL;
import static mooring.model.sluggish.internal.kernel.QuarterlySystem.MEAN;
import static mooring.model.sluggish.internal.kernel.QuarterlySystem.MOVED_ROWS;
import static mooring.model.sluggish.internal.kernel.QuarterlySystem.SIZE;
import static mooring.model.sluggish.internal.kernel.QuarterlySystem.VALUES;
import static mooring.model.sluggish.internal.kernel.RowSums.TERMS;
import static mooring.model.sluggish.internal.kernel.RowSums.WIDTH;

import java.util.Arrays;
import mooring.model.sluggish.internal.Coefficients;
import mooring.model.sluggish.internal.kernel.RowSums.Area;
import org.jspecify.annotations.Nullable;

/**
 * The fast likelihood: one pass of a Kalman filter over {@link QuarterlySystem}. Each quarter forms
 * the covariance of w, A P A' + Ω, and eliminates the nine values from it. Only eleven states enter
 * A: the quarter's three seasons and the core. Means ride along in one column, so all of it is sums
 * of rows. It is tested against the general filter on the monthly laws.
 */
public final class QuarterlyFilter {
  private static final int COUNT = SIZE - VALUES;
  private static final double LOG_TWO_PI = Math.log(2 * Math.PI);

  private static final Area MOVED_COLUMNS = new Area(0, TERMS + 1, CORE, SIZE);
  private static final Area CORE_ROWS = new Area(CORE, VALUES, 0, VALUES);

  /** A season's covariance with the core is kept in the core's rows alone. */
  private static final Area SEASON_ROWS = new Area(0, MEAN, 0, CORE);

  private final Coefficients laws;
  private final QuarterlySystem system;
  private final QuarterlyStart start;

  /** The covariance of w, and then of the states given the values. Two last rows stay zero. */
  private final double[] covariance;

  /** A', for the eleven states that enter it. */
  private final double[] loadings = new double[TERMS * WIDTH];

  /** Those states' covariance with one another, and with w. */
  private final double[] among = new double[TERMS * WIDTH];

  private final double[] across = new double[(TERMS + 1) * WIDTH];

  /** Minus each value's regression coefficients, given the values before it. */
  private final double[] gains = new double[TERMS * WIDTH];

  // −2 log L so far is minusTwiceLog + ln(determinant); the product saves most logarithms.
  private double minusTwiceLog;
  private double determinant = 1;

  private QuarterlyFilter(Coefficients laws) {
    this.laws = laws;
    system = new QuarterlySystem(laws);
    start = new QuarterlyStart(laws, system);
    covariance = start.covariance();
    for (int k = 0; k < TERMS; k++) {
      for (int i = CORE; i < SIZE; i++) {
        loadings[k * WIDTH + i] = system.loadings(i)[entering(k, 0)];
      }
    }
  }

  /**
   * The log-likelihood, which is not finite if some value has no variance.
   *
   * @param quarters nine values each; a survey with any value follows a complete one, or none
   * @param surprises if given, receives each value's one-step error
   */
  public static double logLikelihood(
      Coefficients laws, double[][] quarters, @Nullable Innovations surprises) {
    return new QuarterlyFilter(laws).run(quarters, surprises);
  }

  private double run(double[][] quarters, @Nullable Innovations surprises) {
    double[][] noises = {system.noise(0), system.noise(1), system.noise(2), system.noise(3)};
    for (int q = 0; q < quarters.length; q++) {
      predict(q % 4, q == 0 ? start.noise(noises[0]) : noises[q % 4]);
      Arrays.fill(gains, 0);
      for (int j = 0; j < COUNT; j++) {
        boolean leans = q > 0 && j >= 3 && j < 2 + SURVEYED;
        double precision =
            observe(
                j, quarters[q][j] - (leans ? laws.rigidity(j - 3) * quarters[q - 1][j + 1] : 0));
        if (surprises != null) {
          surprises.errors[COUNT * q + j] = -covariance[(VALUES + j) * WIDTH + MEAN];
          surprises.precisions[COUNT * q + j] = precision;
        }
      }
      KERNEL.addProduct(gains, covariance, VALUES, covariance, SEASON_ROWS);
      KERNEL.addProduct(gains, covariance, VALUES, covariance, CORE_ROWS);
      if (determinant < 1e-100 || determinant > 1e100) {
        minusTwiceLog += StrictMath.log(determinant);
        determinant = 1;
      }
    }
    return -0.5 * (minusTwiceLog + StrictMath.log(determinant));
  }

  private void predict(int phase, double[] noise) {
    Arrays.fill(across, 0);
    for (int k = 0; k < TERMS; k++) {
      int row = entering(k, phase) * WIDTH;
      // The seasons stand still, so these columns of P A' are those of P.
      System.arraycopy(covariance, row, across, k * WIDTH, CORE);
      for (int l = 0; l <= k; l++) {
        among[k * WIDTH + l] = covariance[row + entering(l, phase)];
        among[l * WIDTH + k] = among[k * WIDTH + l];
      }
    }
    KERNEL.addProduct(among, loadings, 0, across, MOVED_COLUMNS);
    for (int season = 0; season < MEAN; season++) {
      KERNEL.addRow(1, noise, season, covariance, season);
    }
    System.arraycopy(noise, CORE * WIDTH, covariance, CORE * WIDTH, (SIZE - CORE) * WIDTH);
    KERNEL.addProduct(loadings, across, 0, covariance, MOVED_ROWS);
  }

  /** Eliminates a value from the later ones, and gives its precision; 0 if it is missing. */
  private double observe(int j, double value) {
    if (Double.isNaN(value)) {
      return 0;
    }
    int element = VALUES + j;
    int row = element * WIDTH;
    double variance = covariance[row + element];
    double precision = variance > 0 ? 1 / variance : Double.NaN;
    // The mean's column now holds minus the surprise.
    covariance[row + MEAN] -= value;
    determinant *= variance;
    minusTwiceLog += LOG_TWO_PI + covariance[row + MEAN] * covariance[row + MEAN] * precision;
    for (int later = element + 1; later < SIZE; later++) {
      KERNEL.addRow(-covariance[row + later] * precision, covariance, element, covariance, later);
    }
    KERNEL.addRow(-precision, covariance, element, gains, j);
    return precision;
  }

  private static int entering(int k, int phase) {
    return k < 3 ? 3 * phase + k : CORE + k - 3;
  }
}
