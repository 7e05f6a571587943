package mooring.model.sluggish.internal;

import static mooring.model.sluggish.internal.Coefficients.SURVEYED;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mooring.bayes.Point;
import mooring.data.Quarter;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.model.sluggish.Sluggish;
import mooring.model.sluggish.SluggishData;
import mooring.work.Seed;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Observables drawn from the model. Every table is marked as simulated. */
public final class SluggishSimulation {
  private static final int PANEL = 12;
  private static final double PANEL_SPREAD = 0.7;

  private SluggishSimulation() {}

  /** Every survey in the table's months, drawn given its inflation. */
  public static Table surveysGiven(Sluggish model, Point at, Table inflation, Seed seed) {
    String column = SluggishData.LAYOUT.columns().get(0);
    Table prices = Tables.series(inflation, column, Tables.values(inflation, column));
    for (int horizon : SluggishData.HORIZONS) {
      prices.addColumns(DoubleColumn.create("spf_h" + horizon, prices.rowCount()));
    }
    Observations sample = new Observations(prices);
    double[][] states = model.stateSpace(at, prices).simulationSmoother(sample.months()).draw(seed);
    for (int t = 0; t < states.length; t++) {
      for (int slot = 0; slot < SURVEYED && sample.isSurveyMonth(t); slot++) {
        prices.doubleColumn(2 + slot).set(t, states[t][MonthlySystem.FORECASTS + slot]);
      }
    }
    return Simulated.mark(prices);
  }

  /**
   * Prices and surveys with the pattern's gaps. Its first year of prices sets level and seasons.
   */
  public static Table like(Sluggish model, Point at, Table pattern, Seed seed) {
    double[][] seen = new Observations(pattern).months();
    double[][] firstYear = new double[seen.length][1 + SURVEYED];
    for (int t = 0; t < seen.length; t++) {
      Arrays.fill(firstYear[t], Double.NaN);
      firstYear[t][0] = t < 12 ? seen[t][0] : Double.NaN;
    }
    double[][] states = model.stateSpace(at, pattern).simulationSmoother(firstYear).draw(seed);
    List<String> columns = SluggishData.LAYOUT.columns();
    Table table = Tables.select(pattern, columns.toArray(String[]::new));
    for (int t = 0; t < seen.length; t++) {
      for (int j = 0; j < columns.size(); j++) {
        double value =
            j == 0
                ? Arrays.stream(states[t], 0, MonthlySystem.SEASONS + 1).sum()
                : states[t][MonthlySystem.FORECASTS + j - 1];
        table.doubleColumn(1 + j).set(t, Double.isNaN(seen[t][j]) ? Double.NaN : value);
      }
    }
    return Simulated.mark(table);
  }

  /** Forecasters scattered independently around each survey's mean; no part of the model. */
  public static Table panel(Table observables, Seed seed) {
    Observations sample = new Observations(observables);
    List<YearMonth> months = Tables.months(observables);
    ContinuousSampler normals = seed.normals();
    List<String> quarters = new ArrayList<>();
    List<double[]> means = new ArrayList<>();
    for (int t = 0; t < months.size(); t++) {
      for (int i = 0; i < PANEL && sample.isSurveyMonth(t); i++) {
        quarters.add(Quarter.of(months.get(t)).toString());
        means.add(sample.months()[t]);
      }
    }
    double[] ids = new double[quarters.size()];
    Arrays.setAll(ids, row -> row % PANEL + 1);
    Table panel =
        Table.create(
            "responses", StringColumn.create("quarter", quarters), DoubleColumn.create("ID", ids));
    for (int column = 1; column <= SURVEYED; column++) {
      DoubleColumn answers = DoubleColumn.create("CPI" + column);
      for (double[] mean : means) {
        answers.append(Observations.annualised(mean[column]) + PANEL_SPREAD * normals.sample());
      }
      panel.addColumns(answers);
    }
    return Simulated.mark(panel);
  }
}
