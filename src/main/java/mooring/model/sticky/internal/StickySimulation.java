package mooring.model.sticky.internal;

import java.util.Arrays;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.model.sticky.internal.guide.Guide;
import mooring.model.sticky.internal.kernel.Block;
import mooring.model.sticky.internal.smooth.BackwardSmoother;
import mooring.model.sticky.internal.smooth.BackwardSmoother.Room;
import mooring.work.Seed;
import org.ejml.simple.SimpleMatrix;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Simulated observables. */
public final class StickySimulation {
  private static final int PARTICLES = 8192;

  private StickySimulation() {}

  /** Every series, with the pattern's dates and gaps. */
  public static Table like(Table pattern, Row[] rows, Coefficients laws, Seed seed) {
    RandomStream draws = new RandomStream(seed);
    double[] walks = new double[Drift.COUNT];
    Arrays.setAll(walks, j -> draws.within(j, laws.startMean()[j], laws.startSd()[j]));
    double level =
        Arrays.stream(rows)
            .filter(row -> row.has(0))
            .mapToDouble(row -> row.values()[0])
            .findFirst()
            .orElse(Coefficients.TREND_START_MEAN);
    SimpleMatrix state = new SimpleMatrix(new double[] {level, 0, level, 0});
    double[][] columns = new double[Row.SERIES][rows.length];
    for (int t = 0; t < rows.length; t++) {
      Arrays.setAll(walks, j -> draws.within(j, walks[j], Math.sqrt(laws.stepVariance()[j])));
      SimpleMatrix shocks = new SimpleMatrix(new double[] {draws.normal(), draws.normal()});
      state =
          LinearSystem.transition(walks).mult(state).plus(LinearSystem.shocks(walks).mult(shocks));
      SimpleMatrix fitted = LinearSystem.loadings(walks[Drift.PERSISTENCE]).mult(state);
      for (int series = 0; series < Row.SERIES; series++) {
        double noise = Math.sqrt(laws.noiseVariance()[series]) * draws.normal();
        columns[series][t] = rows[t].has(series) ? fitted.get(series) + noise : Double.NaN;
      }
    }
    Table table = Tables.quarterly(Tables.quarters(pattern).get(0), rows.length);
    for (int series = 0; series < Row.SERIES; series++) {
      if (pattern.containsColumn(Row.COLUMNS.get(series))) {
        table.addColumns(DoubleColumn.create(Row.COLUMNS.get(series), columns[series]));
      }
    }
    return Simulated.mark(table);
  }

  /** Draws the states given inflation alone, and from them the surveys. */
  public static Table surveysGiven(Table inflation, Coefficients laws, Seed seed) {
    Row[] rows = Row.all(inflation, 1);
    BackwardSmoother smoother =
        new BackwardSmoother(
            laws,
            rows,
            Guide.blind(rows.length),
            new Room(rows.length, PARTICLES),
            seed.child("filter"));
    double[][] walks = smoother.drawWalks(seed.child("walks"));
    double[][] states = smoother.drawLinearStates(walks, seed.child("states"));
    // Inflation says nothing of where the forecasters began, so they begin at the trend.
    states[0][Block.STICKY_TREND] = states[0][Block.TREND];
    for (int t = 1; t < states.length; t++) {
      double lambda = walks[t][Drift.STICKINESS];
      states[t][Block.STICKY_TREND] =
          lambda * states[t - 1][Block.STICKY_TREND] + (1 - lambda) * states[t][Block.TREND];
    }
    RandomStream draws = new RandomStream(seed.child("noise"));
    Table table = Tables.series(inflation, "inflation", Tables.values(inflation, "inflation"));
    for (int h = 1; h <= Row.HORIZONS; h++) {
      double[] survey = new double[rows.length];
      for (int t = 1; t <= rows.length; t++) {
        SimpleMatrix loading = LinearSystem.loadings(walks[t][Drift.PERSISTENCE]).getRow(h);
        double noise = Math.sqrt(laws.noiseVariance()[h]) * draws.normal();
        survey[t - 1] = loading.dot(new SimpleMatrix(states[t])) + noise;
      }
      table.insertColumn(1 + h, DoubleColumn.create(Row.COLUMNS.get(h), survey));
    }
    return Simulated.mark(table);
  }
}
