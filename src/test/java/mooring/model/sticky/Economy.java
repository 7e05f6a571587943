package mooring.model.sticky;

import java.util.Arrays;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.model.sticky.internal.Coefficients;
import mooring.model.sticky.internal.Drift;
import mooring.model.sticky.internal.LinearSystem;
import mooring.model.sticky.internal.RandomStream;
import mooring.model.sticky.internal.Row;
import mooring.work.Seed;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Data simulated straight from the model's equations, and brute-force answers about it. */
record Economy(double[][] walks, double[] trend, double[][] values) {
  static final double[] NOISE = {0.5, 0.1, 0.05, 0.04, 0.05, 0.07};

  /** All four walks move, from a start narrow enough for brute force. */
  static final Coefficients DRIFTING =
      new Coefficients(
          new double[] {-1.5, -0.5, 0.6, 0.2},
          new double[] {0.5, 0.5, 0.2, 0.3},
          new double[] {0.05, 0.05, 0.01, 0.02},
          NOISE);

  static final Coefficients STILL =
      new Coefficients(new double[] {-1.5, -0.5, 0.7, 0.4}, new double[4], new double[4], NOISE);

  static Economy simulate(Coefficients laws, int periods, long seed) {
    RandomStream draws = new RandomStream(Seed.of(seed));
    double[][] walks = drawWalks(laws, periods, draws);
    double[] trends = new double[periods];
    double[][] values = new double[periods][Row.SERIES];
    double trend = 3;
    double gap = 0;
    double stickyTrend = 3;
    double stickyGap = 0;
    for (int t = 0; t < periods; t++) {
      double theta = walks[t + 1][2];
      double lambda = walks[t + 1][3];
      trend += Math.exp(walks[t + 1][0] / 2) * draws.normal();
      gap = theta * gap + Math.exp(walks[t + 1][1] / 2) * draws.normal();
      stickyTrend = lambda * stickyTrend + (1 - lambda) * trend;
      stickyGap = lambda * theta * stickyGap + (1 - lambda) * gap;
      trends[t] = trend;
      for (int h = 0; h < Row.SERIES; h++) {
        double fitted = h == 0 ? trend + gap : stickyTrend + Math.pow(theta, h) * stickyGap;
        values[t][h] = fitted + Math.sqrt(laws.noiseVariance()[h]) * draws.normal();
      }
    }
    return new Economy(walks, trends, values);
  }

  static double[][] drawWalks(Coefficients laws, int periods, RandomStream draws) {
    double[][] walks = new double[periods + 1][Drift.COUNT];
    for (int t = 0; t <= periods; t++) {
      for (int j = 0; j < Drift.COUNT; j++) {
        walks[t][j] =
            t == 0
                ? draws.within(j, laws.startMean()[j], laws.startSd()[j])
                : draws.within(j, walks[t - 1][j], Math.sqrt(laws.stepVariance()[j]));
      }
    }
    return walks;
  }

  /** The likelihood along a path, by the general Kalman filter. */
  double logLikelihood(double[][] path, double[] noise) {
    return LinearSystem.along(path, noise).logLikelihood(LinearSystem.observations(rows()));
  }

  /** With an empty row, a row without surveys, one without inflation and one without horizon 5. */
  Economy withGaps() {
    double[][] holed = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
    Arrays.fill(holed[1], Double.NaN);
    Arrays.fill(holed[2], 1, Row.SERIES, Double.NaN);
    holed[3][0] = Double.NaN;
    holed[4][5] = Double.NaN;
    return new Economy(walks, trend, holed);
  }

  Row[] rows() {
    return Arrays.stream(values).map(Row::of).toArray(Row[]::new);
  }

  Table table() {
    Table table = Tables.quarterly(new Quarter(1970, 1), values.length);
    for (int series = 0; series < Row.SERIES; series++) {
      int column = series;
      table.addColumns(
          DoubleColumn.create(
              Row.COLUMNS.get(series), Arrays.stream(values).mapToDouble(row -> row[column])));
    }
    return table;
  }

  static double logMeanExp(double[] logs) {
    double top = Arrays.stream(logs).max().orElseThrow();
    return top + Math.log(Arrays.stream(logs).map(x -> Math.exp(x - top)).average().orElseThrow());
  }
}
