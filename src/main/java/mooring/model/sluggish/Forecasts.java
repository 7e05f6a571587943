package mooring.model.sluggish;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import mooring.bayes.Point;
import mooring.data.Tables;
import mooring.filter.GaussianPath;
import mooring.filter.StateSpace;
import mooring.forecast.Forecaster;
import mooring.model.sluggish.internal.Coefficients;
import mooring.model.sluggish.internal.MonthlySystem;
import mooring.model.sluggish.internal.Observations;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * The survey's forecasts and the model's two, as they stood in each survey month. Columns are named
 * by kind and horizon, such as {@code resetting_h0}, and are in percent a year.
 */
public final class Forecasts {
  /** The three forecasts of each quarter. */
  public enum Kind {
    /** The survey's mean. */
    SURVEY,
    /** The survey with its sluggishness removed: published inflation plus the forecasters' news. */
    RESETTING,
    /** The model's forecast without the latest news. */
    LAGGED;

    /** The name of this kind's column at a horizon in months. */
    public String column(int horizon) {
      return this + "_h" + SluggishData.HORIZONS.get(Sluggish.slot(horizon));
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static final List<String> COLUMNS = columns();

  private final Observations sample;
  private final MonthlySystem system;
  private final GaussianPath states;

  private Forecasts(MonthlySystem system, StateSpace stateSpace, Observations sample) {
    this.sample = sample;
    this.system = system;
    states = stateSpace.filter(sample.months()).states();
  }

  static Forecasts of(Sluggish model, Point at, Observations sample) {
    MonthlySystem system = MonthlySystem.withNews(Coefficients.of(model, at));
    return new Forecasts(system, system.stateSpace(sample.lead()), sample);
  }

  /** The forecasts in the last row of any table that starts when this sample does. */
  static Forecaster.Estimated following(Sluggish model, Point at, Observations sample) {
    MonthlySystem system = MonthlySystem.withNews(Coefficients.of(model, at));
    StateSpace stateSpace = system.stateSpace(sample.lead());
    return known ->
        new Forecasts(system, stateSpace, new Observations(known)).at(known.rowCount() - 1);
  }

  /** A row per survey month, each from the data up to that month, at fixed parameters. */
  public static Table filtered(Sluggish model, Point at, Table data) {
    Observations sample = new Observations(data);
    Forecasts forecasts = of(model, at, sample);
    int[] rows = IntStream.range(0, data.rowCount()).filter(sample::isSurveyMonth).toArray();
    List<double[]> values = IntStream.of(rows).mapToObj(forecasts::at).toList();
    Table table = Tables.select(data).rows(rows).setName("forecasts");
    for (int j = 0; j < COLUMNS.size(); j++) {
      int column = j;
      table.insertColumn(
          1 + j,
          DoubleColumn.create(COLUMNS.get(j), values.stream().mapToDouble(row -> row[column])));
    }
    return table;
  }

  /** The values of {@link #COLUMNS} in a survey month's row. */
  private double[] at(int row) {
    double[] state = states.mean(row);
    int horizons = Coefficients.SURVEYED;
    double[] values = new double[3 * horizons];
    for (int slot = 0; slot < horizons; slot++) {
      values[slot] = Observations.annualised(sample.months()[row][1 + slot]);
      values[horizons + slot] = Observations.annualised(dot(system.resetting(slot), state));
      values[2 * horizons + slot] = Observations.annualised(dot(system.lagged(slot), state));
    }
    return values;
  }

  /** The mean and variance of a resetting forecast, in log percent a quarter. */
  double[] resettingMoments(int row, int slot) {
    double[] weights = system.resetting(slot);
    double[][] covariance = states.covariance(row);
    double variance = 0;
    for (int i = 0; i < weights.length; i++) {
      variance += weights[i] * dot(weights, covariance[i]);
    }
    return new double[] {dot(weights, states.mean(row)), Math.max(0, variance)};
  }

  private static double dot(double[] weights, double[] state) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * state[i];
    }
    return sum;
  }

  private static List<String> columns() {
    List<String> columns = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      SluggishData.HORIZONS.forEach(horizon -> columns.add(kind.column(horizon)));
    }
    return List.copyOf(columns);
  }
}
