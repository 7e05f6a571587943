package mooring.model.anchored;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import mooring.bayes.Evidence;
import mooring.bayes.Fit;
import mooring.bayes.Point;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.model.anchored.internal.Measurement;
import mooring.work.Seed;
import mooring.work.Settings;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Parameter values and simulated observables for the filters' tests. */
final class Cases {
  static final Anchored MODEL = Anchored.baseline();
  static final Point TRUTH =
      Point.of(
          MODEL.priors().names(),
          2.4,
          0.03,
          0.2,
          0.2,
          0.85,
          0.8,
          0.1,
          0.35,
          0.25,
          0.06,
          0.05,
          0.08,
          0.06);

  private Cases() {}

  static History history(Point at, int quarters, long seed) {
    return MODEL.economy(at).simulate(new State(6, 0.1, 0.2, 0, 0.1), quarters, Seed.of(seed));
  }

  /** Each value is missing with the given chance. */
  static Table observe(History history, Point at, double missing, long seed) {
    Random random = new Random(seed);
    int quarters = history.states().size();
    List<Measurement> series = MODEL.specification(at).series();
    double[][] columns = new double[series.size()][quarters];
    for (int t = 0; t < quarters; t++) {
      double[] errors =
          series.stream()
              .mapToDouble(m -> Math.sqrt(m.variance()) * random.nextGaussian())
              .toArray();
      errors[3] += errors[4];
      for (int j = 0; j < errors.length; j++) {
        double value =
            history
                .economy()
                .annual(series.get(j).loadings().from(history.states().get(t)) + errors[j]);
        columns[j][t] = random.nextDouble() < missing ? Double.NaN : value;
      }
    }
    Table table = Tables.quarterly(new Quarter(1960, 1), quarters);
    for (int j = 0; j < columns.length; j++) {
      table.addColumns(DoubleColumn.create(AnchoredData.LAYOUT.columns().get(j), columns[j]));
    }
    return table;
  }

  static Table data(Point at, int quarters, double missing, long seed) {
    return observe(history(at, quarters, seed), at, missing, seed);
  }

  static double[][] rows(Table data) {
    return MODEL.surveys().rows(data);
  }

  /** A fit whose draws are all at one point. */
  static Fit pointMass(Anchored model, Table data, Point at, int count) {
    double[][] draws = new double[count][];
    Arrays.fill(draws, at.toArray());
    return Fit.fromDraws(
        model,
        data,
        model.priors(),
        Settings.quick(),
        "none",
        new double[][][] {draws},
        new Evidence(0, 0),
        List.of());
  }
}
