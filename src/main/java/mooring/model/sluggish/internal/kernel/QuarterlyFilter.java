package mooring.model.sluggish.internal.kernel;

import static mooring.model.sluggish.internal.Coefficients.SURVEYED;
import static mooring.model.sluggish.internal.kernel.QuarterlySystem.CORE;
import static mooring.model.sluggish.internal.kernel.QuarterlySystem.MEAN;
import static mooring.model.sluggish.internal.kernel.QuarterlySystem.PADDED;
import static mooring.model.sluggish.internal.kernel.QuarterlySystem.SIZE;
import static mooring.model.sluggish.internal.kernel.QuarterlySystem.SURVEY;
import static mooring.model.sluggish.internal.kernel.QuarterlySystem.VALUES;

import java.util.Arrays;
import mooring.model.sluggish.internal.Coefficients;
import org.jspecify.annotations.Nullable;

/**
 * The fast likelihood: one pass of a Kalman filter over {@link QuarterlySystem}. Each quarter forms
 * the covariance of w, A P A' + Ω, and eliminates the nine values from it. Means ride along in one
 * column, so all of it is sums of rows. Its plain twin is the general filter on {@link
 * MonthlySystem}.
 */
public final class QuarterlyFilter {
  private static final int COUNT = SIZE - VALUES;
  private static final double[] ZEROS = new double[PADDED];
  private static final double LOG_TWO_PI = Math.log(2 * Math.PI);

  /** target = base + Σ weights[k] rows[k]; the last weights may change from call to call. */
  private record Sum(double[][] rows, double[] weights) {}

  /** The sums that depend on the quarter of the year, by element of w. */
  private record Phase(Sum[] first, Sum[] second, double[][] noise) {}

  private final Coefficients laws;
  private final QuarterlySystem system;
  private final QuarterlyStart start;

  /** P, bordered by the means. */
  private final double[][] covariance;

  /** A P, for the elements of w after the seasons. */
  private final double[][] product = new double[SIZE][PADDED];

  /** P A'. The seasons stand still, so their rows are those of P itself. */
  private final double[][] transposed = new double[VALUES][];

  /** Each value's covariance with w, given the values before it. */
  private final double[][] pivots = new double[COUNT][PADDED];

  private final double[] precisions = new double[COUNT];

  // −2 log L so far is minusTwiceLog + ln(determinant); the product saves most logarithms.
  private double minusTwiceLog;
  private double determinant = 1;

  private QuarterlyFilter(Coefficients laws) {
    this.laws = laws;
    system = new QuarterlySystem(laws);
    start = new QuarterlyStart(laws, system);
    covariance = start.covariance();
    Arrays.setAll(transposed, i -> i < CORE ? covariance[i] : new double[PADDED]);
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
    Phase[] phases = new Phase[4];
    for (int phase = 0; phase < phases.length; phase++) {
      phases[phase] = phase(phase, phases[0]);
    }
    Phase opening =
        new Phase(phases[0].first(), phases[0].second(), start.noise(phases[0].noise()));
    double[] values = new double[COUNT];
    for (int q = 0; q < quarters.length; q++) {
      System.arraycopy(quarters[q], 0, values, 0, COUNT);
      for (int slot = 0; q > 0 && slot < SURVEYED - 1; slot++) {
        values[3 + slot] -= laws.rigidity(slot) * quarters[q - 1][4 + slot];
      }
      Phase phase = q == 0 ? opening : phases[q % 4];
      predict(phase);
      observe(phase, values);
      condition(phase);
      for (int j = 0; surprises != null && j < COUNT; j++) {
        surprises.errors[COUNT * q + j] = -pivots[j][MEAN];
        surprises.precisions[COUNT * q + j] = precisions[j];
      }
    }
    return -0.5 * (minusTwiceLog + StrictMath.log(determinant));
  }

  private void predict(Phase phase) {
    for (int i = CORE; i < SIZE; i++) {
      Sum sum = phase.first()[i];
      RowSums.narrow(ZEROS, sum.rows(), sum.weights(), product[i]);
    }
    for (int k = CORE; k < VALUES; k++) {
      System.arraycopy(covariance[k], 0, transposed[k], 0, CORE);
    }
    for (int k = 0; k < VALUES; k++) {
      double[] row = transposed[k];
      for (int i = CORE; i < SIZE; i++) {
        row[i] = product[i][k];
      }
    }
  }

  private void observe(Phase phase, double[] values) {
    for (int j = 0; j < COUNT; j++) {
      int element = VALUES + j;
      Sum sum = eliminating(phase, element, j);
      double[] pivot = pivots[j];
      RowSums.wide(phase.noise()[element], sum.rows(), sum.weights(), pivot);
      if (Double.isNaN(values[j])) {
        precisions[j] = 0;
      } else {
        // The mean's column now holds minus the surprise.
        pivot[MEAN] -= values[j];
        precisions[j] = pivot[element] > 0 ? 1 / pivot[element] : Double.NaN;
        determinant *= pivot[element];
        minusTwiceLog += LOG_TWO_PI + pivot[MEAN] * pivot[MEAN] * precisions[j];
      }
    }
    if (determinant < 1e-100 || determinant > 1e100) {
      minusTwiceLog += StrictMath.log(determinant);
      determinant = 1;
    }
  }

  private void condition(Phase phase) {
    for (int i = 0; i < VALUES; i++) {
      if (i != MEAN) {
        Sum sum = eliminating(phase, i, COUNT);
        // A season is overwritten in place, which is safe: no other state depends on it.
        RowSums.narrow(phase.noise()[i], sum.rows(), sum.weights(), covariance[i]);
      }
    }
  }

  /** An element's row of A P A', less what the first {@code seen} values explain of it. */
  private Sum eliminating(Phase phase, int element, int seen) {
    Sum sum = phase.second()[element];
    double[] weights = sum.weights();
    int offset = weights.length - seen;
    for (int j = 0; j < seen; j++) {
      weights[offset + j] = -pivots[j][element] * precisions[j];
    }
    return sum;
  }

  private Phase phase(int phase, Phase first) {
    Sum[] products = phase == 0 ? new Sum[SIZE] : first.first().clone();
    Sum[] seconds = phase == 0 ? new Sum[SIZE] : first.second().clone();
    // Only the three values of inflation load on the seasons.
    for (int i = phase == 0 ? 0 : VALUES; i < (phase == 0 ? SIZE : SURVEY); i++) {
      double[] loadings = system.loadings(i, phase);
      products[i] = sum(loadings, covariance, 0);
      seconds[i] = sum(loadings, transposed, i < VALUES ? COUNT : i - VALUES);
    }
    return new Phase(products, seconds, system.noise(phase));
  }

  /** The rows with a non-zero loading, and then room for the first {@code seen} pivots. */
  private Sum sum(double[] loadings, double[][] source, int seen) {
    double[][] rows = new double[loadings.length + seen][];
    double[] weights = new double[rows.length];
    int count = 0;
    for (int k = 0; k < loadings.length; k++) {
      if (loadings[k] != 0) {
        rows[count] = source[k];
        weights[count++] = loadings[k];
      }
    }
    System.arraycopy(pivots, 0, rows, count, seen);
    return new Sum(Arrays.copyOf(rows, count + seen), Arrays.copyOf(weights, count + seen));
  }
}
