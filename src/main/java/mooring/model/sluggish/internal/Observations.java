package mooring.model.sluggish.internal;

import static mooring.model.sluggish.internal.Coefficients.SURVEYED;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.data.Tables;
import mooring.filter.StateSpace;
import mooring.model.sluggish.SluggishData;
import mooring.model.sluggish.internal.kernel.Innovations;
import mooring.model.sluggish.internal.kernel.QuarterlyFilter;
import mooring.work.InputException;
import tech.tablesaw.api.Table;

/** A checked table of observables, by month for the general filter and by quarter for the fast. */
public final class Observations {
  private final double[][] months;
  private final double[][] quarters;
  private final int lead;
  private final boolean regular;

  public Observations(Table data) {
    if (data.isEmpty()) {
      throw new InputException("the table of observables has no rows");
    }
    List<YearMonth> dates = Tables.months(data);
    months = StateSpace.rows(data, SluggishData.LAYOUT.columns().toArray(String[]::new));
    lead = dates.get(0).getMonthValue() % 3 + 1;
    quarters = new double[(months.length + lead + 1) / 3][3 + SURVEYED];
    Arrays.stream(quarters).forEach(quarter -> Arrays.fill(quarter, Double.NaN));
    for (int t = 0; t < months.length; t++) {
      check(dates, t);
      double[] quarter = quarters[(t + lead - 1) / 3];
      quarter[(t + lead - 1) % 3] = months[t][0];
      if (isSurveyMonth(t)) {
        System.arraycopy(months[t], 1, quarter, 3, SURVEYED);
      }
    }
    regular =
        IntStream.range(1, quarters.length)
            .allMatch(q -> answers(q - 1) == SURVEYED || answers(q) == 0);
  }

  /** A row per month: inflation two months ago, then the survey. */
  public double[][] months() {
    return months;
  }

  /** How many months, 1 to 3, the first row comes after a survey month. */
  public int lead() {
    return lead;
  }

  public boolean isSurveyMonth(int row) {
    return (row + lead) % 3 == 0;
  }

  /** The last row with any survey value. */
  public int lastSurvey() {
    for (int row = months.length - 1; row >= 0; row--) {
      if (Arrays.stream(months[row], 1, 1 + SURVEYED).anyMatch(Double::isFinite)) {
        return row;
      }
    }
    throw new InputException("the observables hold no survey");
  }

  /** By the fast filter, unless a survey has gaps or a value has no variance. */
  public double logLikelihood(Coefficients laws) {
    if (!laws.isStable()) {
      return Double.NEGATIVE_INFINITY;
    }
    double fast = regular ? QuarterlyFilter.logLikelihood(laws, quarters, null) : Double.NaN;
    return Double.isFinite(fast) ? fast : plainLogLikelihood(laws);
  }

  /** Whether the fast filter applies: every survey but the first follows a complete one. */
  public boolean isRegular() {
    return regular;
  }

  public Innovations emptySurprises() {
    return new Innovations(quarters.length * quarters[0].length);
  }

  public double fastLogLikelihood(Coefficients laws, Innovations surprises) {
    return laws.isStable()
        ? QuarterlyFilter.logLikelihood(laws, quarters, surprises)
        : Double.NEGATIVE_INFINITY;
  }

  public double plainLogLikelihood(Coefficients laws) {
    return MonthlySystem.of(laws).stateSpace(lead).logLikelihood(months);
  }

  private long answers(int quarter) {
    return Arrays.stream(quarters[quarter], 3, 3 + SURVEYED).filter(Double::isFinite).count();
  }

  private void check(List<YearMonth> dates, int row) {
    if (!dates.get(row).equals(dates.get(0).plusMonths(row))) {
      throw new InputException(
          "the observables need a row for every month, but %s follows %s"
              .formatted(dates.get(row), dates.get(row - 1)));
    }
    for (int column = 0; column <= SURVEYED; column++) {
      double value = months[row][column];
      if (Double.isInfinite(value) || (column > 0 && !isSurveyMonth(row) && !Double.isNaN(value))) {
        throw new InputException(
            "%s is %s in %s; values are finite, and surveys are dated February, May, August and November"
                .formatted(SluggishData.LAYOUT.columns().get(column), value, dates.get(row)));
      }
    }
  }

  /** Log percent a quarter as percent a year. */
  public static double annualised(double quarterly) {
    return 100 * StrictMath.expm1(quarterly / 25);
  }
}
