package mooring.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.filter.Laws;
import mooring.filter.ParticleWeights;
import mooring.filter.Quantity;
import mooring.filter.StateFilter;
import mooring.work.InputException;
import mooring.work.Seed;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import tech.tablesaw.api.Table;

/**
 * The rows that a forecast is about: the data's ragged edge, then the future with what is given.
 *
 * @param firstRow the first one's place in the data
 * @param given which cells the scenario fixes
 */
record Scenario(List<Quantity> series, int firstRow, double[][] rows, boolean[][] given) {
  private static final double IMPLAUSIBLE = 0.01;
  private static final double FEWEST_DRAWS = 10;

  /**
   * How one parameter value sees the given rows.
   *
   * @param logDensity of each row's given values, given all before them
   * @param rank each given value's place in its one-step forecast, from 0 to 1
   */
  record Surprise(double[] logDensity, double[][] rank) {}

  /** The parameter values' weights given the scenario, and reasons to doubt it. */
  record Verdict(double[] weights, List<String> warnings) {}

  static Scenario none(Ensemble ensemble, int horizon) {
    Laws laws = ensemble.laws();
    double[][] data = ensemble.rows();
    int inflation = Timetable.inflationAmong(laws.series()).map(laws.series()::indexOf).orElse(-1);
    int first = data.length;
    int earliest = Math.max(0, first - new Timetable(ensemble.data()).periodsPerYear());
    while (inflation >= 0 && first > earliest && Double.isNaN(data[first - 1][inflation])) {
      first--;
    }
    double[][] rows = laws.withEmptyRows(Arrays.copyOfRange(data, first, data.length), horizon);
    return new Scenario(laws.series(), first, rows, new boolean[rows.length][laws.series().size()]);
  }

  /** The horizon stretches to the last value given. */
  static Scenario of(Ensemble ensemble, int horizon, Table future) {
    Timetable dates = new Timetable(ensemble.data());
    if (future.numericColumns().stream()
        .allMatch(column -> column.countMissing() == column.size())) {
      throw new InputException("the scenario gives no value");
    }
    Table values = Tables.trim(future);
    int offset = dates.offsetOf(values);
    int reach = Math.max(horizon, offset + values.rowCount() - ensemble.data().rowCount());
    Timetable.checkHorizon(reach);
    Scenario scenario = none(ensemble, reach);
    List<String> names = scenario.series.stream().map(Quantity::name).toList();
    for (String name : values.columnNames().subList(1, values.columnCount())) {
      if (name.equals(Simulated.COLUMN)) {
        continue;
      }
      int j = names.indexOf(name.toLowerCase(Locale.ROOT));
      if (j < 0) {
        throw new InputException(
            "a scenario can give " + String.join(", ", names) + ", but not \"" + name + "\"");
      }
      double[] column = Tables.values(values, name);
      for (int i = 0; i < column.length; i++) {
        int t = offset + i - scenario.firstRow;
        if (Double.isNaN(column[i])) {
          continue;
        } else if (t < 0 || !Double.isNaN(scenario.rows[t][j])) {
          throw new InputException(
              "the scenario gives %s in %s, which the data, to %s, already cover"
                  .formatted(
                      name, dates.label(offset + i), dates.label(ensemble.data().rowCount() - 1)));
        }
        scenario.rows[t][j] = column[i];
        scenario.given[t][j] = true;
      }
    }
    return scenario;
  }

  boolean isEmpty() {
    return IntStream.range(0, rows.length).noneMatch(this::gives);
  }

  Surprise surprise(Laws laws, int particles, Seed seed) {
    Surprise surprise =
        new Surprise(new double[rows.length], new double[rows.length][series.size()]);
    if (isEmpty()) {
      return surprise;
    }
    StateFilter filter = laws.filter(rows, particles, seed);
    for (int t = 0; t < rows.length; t++, filter.advance()) {
      for (int j = 0; j < series.size(); j++) {
        surprise.rank[t][j] =
            given[t][j] ? filter.series(series.get(j).name()).cumulative(rows[t][j]) : 0;
      }
      surprise.logDensity[t] = gives(t) ? filter.takeIn() : 0;
    }
    return surprise;
  }

  /**
   * Under the model, a series' ranks in its successive one-step forecasts are independent and
   * uniform, so the squares of their normal scores add up to a χ².
   */
  Verdict judge(List<Surprise> surprises) {
    ParticleWeights weights = new ParticleWeights(surprises.size());
    double[] squares = new double[series.size()];
    int[] counts = new int[series.size()];
    for (int t = 0; t < rows.length; t++) {
      int row = t;
      for (int j = 0; j < series.size(); j++) {
        int column = j;
        if (given[t][j]) {
          double rank =
              IntStream.range(0, surprises.size())
                  .mapToDouble(k -> weights.weight(k) * surprises.get(k).rank[row][column])
                  .sum();
          double score = Erf.erfInv(Math.max(-1 + 1e-15, Math.min(1 - 1e-15, 2 * rank - 1)));
          squares[j] += 2 * score * score;
          counts[j]++;
        }
      }
      weights.reweigh(surprises.stream().mapToDouble(s -> s.logDensity[row]).toArray(), t);
    }
    List<String> warnings = new ArrayList<>();
    long tests = Arrays.stream(counts).filter(count -> count > 0).count();
    for (int j = 0; j < series.size(); j++) {
      double chance = counts[j] == 0 ? 1 : Gamma.regularizedGammaQ(counts[j] / 2.0, squares[j] / 2);
      if (counts[j] > 0 && chance * tests < IMPLAUSIBLE) {
        warnings.add(
            "The model finds the given path of %s implausible: it would produce one so surprising %s."
                .formatted(series.get(j).name(), odds(chance)));
      }
    }
    if (surprises.size() > 1 && weights.effectiveSize() < FEWEST_DRAWS) {
      warnings.add(
          "The scenario leaves about %s of %s parameter draws in play, so its bands are rough."
              .formatted(Math.round(weights.effectiveSize()), surprises.size()));
    }
    return new Verdict(weights.normalised(), List.copyOf(warnings));
  }

  private boolean gives(int row) {
    return IntStream.range(0, series.size()).anyMatch(j -> given[row][j]);
  }

  private static String odds(double chance) {
    return chance < 1e-6
        ? "less than once in a million times"
        : "about once in " + Math.round(1 / chance) + " times";
  }
}
