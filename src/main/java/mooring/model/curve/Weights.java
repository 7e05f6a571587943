package mooring.model.curve;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/**
 * An answer to a survey question as a weighted average of monthly inflation. Month k is inflation
 * from k − 1 to k months after the survey. Months up to −2 are known to the forecaster; months −1
 * and 0 are not yet published, and are taken to equal the answer itself. Immutable.
 */
public final class Weights {
  private static final int LAST_KNOWN = -2;

  private final int first;
  private final double[] weights;

  /** The rule for {@code length} months from {@code base}, against those {@code gap} months on. */
  Weights(int base, int length, int gap) {
    first = base + 1;
    weights = new double[length + gap - 1];
    int total = 0;
    for (int start = base; start < base + length; start++) {
      for (int month = start + 1; month <= start + gap; month++) {
        if (month <= LAST_KNOWN || month > 0) {
          weights[month - first]++;
          total++;
        }
      }
    }
    for (int i = 0; i < weights.length && total > 0; i++) {
      weights[i] /= total;
    }
  }

  /** The weight on one month. */
  public double on(int month) {
    return month < first || month > last() ? 0 : weights[month - first];
  }

  /** The loadings on level, slope and curvature of the months still to come. */
  public double[] loadings(NelsonSiegel shape) {
    return loadings(shape.monthly(Math.max(0, last())));
  }

  /** A row for each month: {@code months_ahead} and {@code weight}. */
  public Table table() {
    return Table.create(
        "Weights on monthly inflation",
        IntColumn.create("months_ahead", IntStream.rangeClosed(first, last())),
        DoubleColumn.create("weight", weights.clone()));
  }

  double[] loadings(double[][] monthly) {
    double[] sum = new double[3];
    for (int month = Math.max(1, first); month <= last(); month++) {
      for (int factor = 0; factor < 3; factor++) {
        sum[factor] += weights[month - first] * monthly[month - 1][factor];
      }
    }
    return sum;
  }

  /** The part of the answer that is history, given the inflation of each known month. */
  double realised(IntToDoubleFunction inflation) {
    return IntStream.rangeClosed(first, LAST_KNOWN)
        .mapToDouble(month -> on(month) * inflation.applyAsDouble(month))
        .sum();
  }

  boolean reachesBack() {
    return first <= LAST_KNOWN;
  }

  int first() {
    return first;
  }

  int last() {
    return first + weights.length - 1;
  }
}
