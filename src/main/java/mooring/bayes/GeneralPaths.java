package mooring.bayes;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.filter.Laws;
import mooring.filter.NormalMixture;
import mooring.filter.Quantity;
import mooring.filter.StateFilter;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Any model's state paths and one-step errors, by the general filter. */
record GeneralPaths(StateModel model, Table data, Settings settings) {
  /** A path is a statement about the whole sample, so its filter gets more particles. */
  private static final int PARTICLE_MULTIPLE = 2;

  private static final int ERROR_PARTICLES = 5000;

  StatePaths filtered(List<Point> points) {
    int each = Math.max(1, settings.effort().choose(1000, 2000, 4000) / Math.max(1, points.size()));
    return pooled(
        StatePaths.Kind.FILTERED,
        points,
        (laws, seed) -> {
          double[][] rows = model.rows(data, laws);
          List<Quantity> states = laws.states();
          double[][][] draws = new double[each][rows.length][states.size()];
          StateFilter filter = laws.filter(rows, particles(), seed);
          for (int t = 0; t < rows.length; t++, filter.advance()) {
            filter.takeIn();
            for (int s = 0; s < states.size(); s++) {
              double[] now = filter.state(states.get(s).name()).draws(each, seed.child(t).child(s));
              for (int k = 0; k < each; k++) {
                draws[k][t][s] = now[k];
              }
            }
          }
          return List.of(draws);
        });
  }

  /** Paths from one run of a particle filter share their past, so few points are run many times. */
  StatePaths smoothed(List<Point> points) {
    boolean linear = model.typicalLaws(data).isLinear();
    int runs =
        linear || points.isEmpty()
            ? points.size()
            : Math.max(points.size(), StatePaths.points(settings));
    int each = Math.max(1, settings.effort().choose(400, 1000, 2000) / Math.max(1, runs));
    Point[] repeated = new Point[runs];
    Arrays.setAll(repeated, k -> points.get(k % points.size()));
    return pooled(
        StatePaths.Kind.SMOOTHED,
        List.of(repeated),
        (laws, seed) ->
            laws.smooth(model.rows(data, laws), particles(), each, seed).stream()
                .map(Laws.Draw::states)
                .toList());
  }

  Table errors(Point at) {
    Laws laws = model.laws(at, data);
    double[][] rows = model.rows(data, laws);
    double[][] errors = new double[laws.series().size()][rows.length];
    StateFilter filter = laws.filter(rows, ERROR_PARTICLES, settings.seed().child("errors"));
    for (int t = 0; t < rows.length; t++, filter.advance()) {
      for (int j = 0; j < errors.length; j++) {
        errors[j][t] = Double.NaN;
        if (t >= laws.training() && !Double.isNaN(rows[t][j])) {
          NormalMixture forecast = filter.series(laws.series().get(j).name());
          errors[j][t] = (rows[t][j] - forecast.mean()) / forecast.sd();
        }
      }
    }
    Table table = Tables.select(data).setName("Standardised one-step errors");
    for (int j = 0; j < errors.length; j++) {
      table.addColumns(DoubleColumn.create(laws.series().get(j).name(), errors[j]));
    }
    return Simulated.carry(table, data);
  }

  private int particles() {
    return PARTICLE_MULTIPLE * model.particles(settings.effort());
  }

  private StatePaths pooled(
      StatePaths.Kind kind, List<Point> points, BiFunction<Laws, Seed, List<double[][]>> draws) {
    if (points.isEmpty()) {
      throw new InputException("state paths need at least one set of parameter values");
    }
    Seed seed = settings.seed().child(kind.toString());
    List<List<double[][]>> byPoint =
        Tasks.map(
            settings,
            "Drawing " + kind + " states",
            points.size(),
            k -> draws.apply(model.laws(points.get(k), data), seed.child(k)));
    return StatePaths.of(
        data,
        kind,
        model.laws(points.get(0), data).states(),
        byPoint.stream().flatMap(List::stream).toList());
  }
}
