package mooring.model.sluggish;

import static mooring.model.sluggish.Calibration.SURVEYED;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.data.Tables;
import mooring.filter.StateSpace;
import mooring.work.InputException;
import tech.tablesaw.api.Table;

/** A checked table of observables, by month for the general filter and by quarter for the fast. */
final class Sample {
  private final double[][] months;
  private final double[][] quarters;
  private final int lead;
  private final boolean regular;

  Sample(Table data) {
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
  double[][] months() {
    return months;
  }

  /** How many months, 1 to 3, the first row comes after a survey month. */
  int lead() {
    return lead;
  }

  boolean isSurveyMonth(int row) {
    return (row + lead) % 3 == 0;
  }

  /** The last row with any survey value. */
  int lastSurvey() {
    for (int row = months.length - 1; row >= 0; row--) {
      if (Arrays.stream(months[row], 1, 1 + SURVEYED).anyMatch(Double::isFinite)) {
        return row;
      }
    }
    throw new InputException("the observables hold no survey");
  }

  /** By the fast filter, unless a survey has gaps or a value has no variance. */
  double logLikelihood(Calibration calibration) {
    if (!calibration.isStable()) {
      return Double.NEGATIVE_INFINITY;
    }
    double fast = regular ? QuarterlyFilter.logLikelihood(calibration, quarters, null) : Double.NaN;
    return Double.isFinite(fast) ? fast : plainLogLikelihood(calibration);
  }

  /** Whether the fast filter applies: every survey but the first follows a complete one. */
  boolean isRegular() {
    return regular;
  }

  Surprises emptySurprises() {
    return new Surprises(quarters.length * quarters[0].length);
  }

  double fastLogLikelihood(Calibration calibration, Surprises surprises) {
    return calibration.isStable()
        ? QuarterlyFilter.logLikelihood(calibration, quarters, surprises)
        : Double.NEGATIVE_INFINITY;
  }

  double plainLogLikelihood(Calibration calibration) {
    return MonthlySystem.of(calibration).stateSpace(lead).logLikelihood(months);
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
}
