package mooring.forecast;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.Point;
import mooring.bayes.StateModel;
import mooring.data.Quarter;
import mooring.data.internal.table.RowDates;
import mooring.filter.Laws;
import mooring.filter.NormalMixture;
import mooring.filter.StateFilter;
import mooring.work.InputException;
import mooring.work.Seed;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * How a model's laws answer a {@link Race}'s question: inflation between quarterly averages of the
 * price level, in annual log percent. Immutable.
 */
public final class Reading implements Serializable {
  /** The series {@code inflation}, by quarter or by month. */
  public static final Reading INFLATION = of(Timetable.INFLATION, 0);

  private static final long serialVersionUID = 1;

  /** Of monthly rates, from the second month of the quarter before. */
  private static final double[] MONTHS = {1 / 9.0, 2 / 9.0, 3 / 9.0, 2 / 9.0, 1 / 9.0};

  private static final int PARTICLES = 500;
  private static final int PATHS = 20;

  private final String name;
  private final int delay;
  private final boolean expectation;

  private Reading(String name, int delay, boolean expectation) {
    this.name = name;
    this.delay = delay;
    this.expectation = expectation;
  }

  /** A series or state that is the annual log rate of inflation so many periods before its row. */
  public static Reading of(String name, int delay) {
    return new Reading(name, delay, false);
  }

  /**
   * For a model of expectations alone: its fitted answers, in percent, to the questions STEM1 to
   * STEM4 about the next quarters. It has no law of inflation, so the race lends it a spread.
   */
  public static Reading expected(String stem) {
    return new Reading(stem, 0, true);
  }

  /** Refuses a table that lacks the questions whose fitted answers are wanted. */
  void check(String model, Table data) {
    if (expectation && !data.containsColumn(name + 1)) {
      throw new InputException(
          model
              + " is read through forecasts of single quarters, and the surveys have no "
              + name
              + 1);
    }
  }

  boolean isExpectation() {
    return expectation;
  }

  /** By horizon; null where the model has no answer. */
  List<@Nullable NormalMixture> laws(
      StateModel model, Point at, Table data, Quarter origin, Seed seed) {
    Laws laws = model.laws(at, data);
    double[][] rows = model.rows(data, laws);
    RowDates dates = RowDates.of(data);
    boolean monthly = dates.frequency().perYear() == 12;
    String now = monthly ? origin.month(2).toString() : origin.toString();
    int row = new Timetable(data).offsetOf(now) + delay;
    int first = Math.min(rows.length, monthly && !expectation ? row - 3 : row);
    int end = row + 1 + (monthly ? 1 + 3 * Race.LAST_HORIZON : Race.LAST_HORIZON);
    Laws onward = laws.after(Arrays.copyOf(rows, first), PARTICLES, seed.child("past"));
    double[][] later =
        laws.withEmptyRows(Arrays.copyOfRange(rows, first, rows.length), end - rows.length);
    if (monthly && !expectation) {
      double[][] weights = new double[Race.LAST_HORIZON + 1][later.length];
      for (int h = 0; h < weights.length; h++) {
        System.arraycopy(MONTHS, 0, weights[h], row - first - 3 + 3 * h, MONTHS.length);
      }
      return new ArrayList<>(onward.sums(later, name, weights, PARTICLES, PATHS, seed));
    }
    StateFilter filter = onward.filter(later, PARTICLES, seed);
    IntStream.range(first, row).forEach(t -> filter.advance());
    filter.takeIn();
    List<@Nullable NormalMixture> answers = new ArrayList<>();
    for (int h = 0; h <= Race.LAST_HORIZON; h++) {
      if (expectation) {
        answers.add(
            h == 0 ? null : NormalMixture.normal(logRate(filter.series(name + h).mean()), 0));
      } else {
        boolean series = laws.series().stream().anyMatch(q -> q.name().equals(name));
        answers.add(series ? filter.series(name) : filter.state(name));
        filter.advance();
      }
    }
    return answers;
  }

  /** Annual percent growth as a log rate. */
  private static double logRate(double percent) {
    return 100 * StrictMath.log1p(percent / 100);
  }
}
