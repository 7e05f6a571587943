package mooring.model.sticky;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import mooring.bayes.Point;
import mooring.model.sticky.internal.LinearSystem;
import mooring.work.InputException;
import org.ejml.simple.SimpleMatrix;
import org.ejml.simple.SimpleSVD;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * Whether the data could tell one point of a linear model from its neighbours, by the rank
 * condition of Komunjer and Ng (2011). Two points are alike to the data when their {@link
 * InnovationsForm}s differ only by a change of state coordinates T. So a point is locally
 * identified when the derivative of (TAT⁻¹, TK, CT⁻¹, Σₐ) with respect to the parameters and T has
 * full column rank at T = I, provided that no state is redundant. Immutable.
 */
public final class Identification {
  private static final double STEP = 1e-5;

  /** Singular values below this share of the largest are within the error of differencing. */
  private static final double RANK_TOLERANCE = 1e-7;

  private static final double LEAST_LOADING = 1e-4;

  private final Point at;
  private final InnovationsForm form;
  private final SimpleSVD<SimpleMatrix> derivative;

  private Identification(Point at, Function<Point, InnovationsForm> model) {
    this.at = at;
    form = model.apply(at);
    int states = form.states();
    int parameters = at.names().size();
    SimpleMatrix identity = SimpleMatrix.identity(states);
    int columns = parameters + states * states;
    SimpleMatrix jacobian =
        new SimpleMatrix(Math.max(columns, form.stacked(identity).getNumRows()), columns);
    for (int j = 0; j < parameters; j++) {
      String name = at.names().get(j);
      double step = STEP * (at.get(j) == 0 ? 1 : Math.abs(at.get(j)));
      SimpleMatrix up = model.apply(at.with(name, at.get(j) + step)).stacked(identity);
      SimpleMatrix down = model.apply(at.with(name, at.get(j) - step)).stacked(identity);
      jacobian.insertIntoThis(0, j, up.minus(down).divide(2 * step));
    }
    for (int j = 0; j < states * states; j++) {
      SimpleMatrix nudge = new SimpleMatrix(states, states);
      nudge.set(j, STEP);
      SimpleMatrix change =
          form.stacked(identity.plus(nudge)).minus(form.stacked(identity.minus(nudge)));
      jacobian.insertIntoThis(0, parameters + j, change.divide(2 * STEP));
    }
    derivative = jacobian.svd();
  }

  /** The check at one point of any model. */
  public static Identification of(Point at, Function<Point, InnovationsForm> model) {
    return new Identification(at, model);
  }

  /** The Stock-Watson model with constant volatility: inflation = trend + AR(1) gap + noise. */
  public static Identification stockWatson(
      double persistence, double trendVariance, double gapVariance, double noiseVariance) {
    Point at =
        Point.of(
            List.of("persistence", "var_trend", "var_gap", "var_inflation_noise"),
            persistence,
            trendVariance,
            gapVariance,
            noiseVariance);
    check(at, 1);
    return of(
        at,
        p ->
            InnovationsForm.of(
                new double[][] {{1, 0}, {0, p.get(0)}},
                new double[][] {{Math.sqrt(p.get(1)), 0}, {0, Math.sqrt(p.get(2))}},
                new double[][] {{1, 1}},
                p.get(3)));
  }

  /** The same with sticky forecasts one quarter ahead, of which a noisy survey is seen. */
  public static Identification sticky(
      double persistence,
      double stickiness,
      double trendVariance,
      double gapVariance,
      double noiseVariance,
      double surveyVariance) {
    Point at =
        Point.of(
            List.of(
                "persistence",
                "stickiness",
                "var_trend",
                "var_gap",
                "var_inflation_noise",
                "var_survey_h1"),
            persistence,
            stickiness,
            trendVariance,
            gapVariance,
            noiseVariance,
            surveyVariance);
    check(at, 2);
    return of(
        at,
        p ->
            InnovationsForm.of(
                LinearSystem.transition(p.get(0), p.get(1)).toArray2(),
                LinearSystem.shocks(Math.sqrt(p.get(2)), Math.sqrt(p.get(3)), p.get(1)).toArray2(),
                LinearSystem.loadings(p.get(0)).rows(0, 2).toArray2(),
                p.get(4),
                p.get(5)));
  }

  /** The steady-state filter at the point. */
  public InnovationsForm form() {
    return form;
  }

  /** Whether no state is redundant and the rank condition holds. */
  public boolean holds() {
    return table().booleanColumn("holds").countFalse() == 0;
  }

  /** The derivative's singular values, largest first: a failure shows as a drop to about 1e-10. */
  public double[] singularValues() {
    return derivative.getSingularValues().clone();
  }

  /** The parameters that can move, together, without changing the law of the data. */
  public List<String> confounded() {
    SimpleMatrix directions = derivative.getV();
    int rank = rank(derivative);
    int columns = directions.getNumCols();
    return IntStream.range(0, at.names().size())
        .filter(j -> rank < columns)
        .filter(j -> directions.extractMatrix(j, j + 1, rank, columns).normF() > LEAST_LOADING)
        .mapToObj(at.names()::get)
        .toList();
  }

  /** A row for each condition: the rank found, the rank needed, and whether they agree. */
  public Table table() {
    int states = form.states();
    int[] found = {
      rank(form.controllability().svd()), rank(form.observability().svd()), rank(derivative)
    };
    int[] needed = {states, states, at.names().size() + states * states};
    return Table.create(
        "Identification",
        StringColumn.create(
            "condition", "(A, K) controllable", "(A, C) observable", "Komunjer-Ng derivative"),
        IntColumn.create("rank", found),
        IntColumn.create("needed", needed),
        BooleanColumn.create(
            "holds",
            IntStream.range(0, found.length).mapToObj(i -> found[i] == needed[i]).toList()));
  }

  @Override
  public String toString() {
    String confounded = confounded().isEmpty() ? "" : "; confounded: " + confounded();
    return (holds() ? "identified at " : "the conditions fail at ") + at + confounded;
  }

  private static int rank(SimpleSVD<SimpleMatrix> svd) {
    double[] values = svd.getSingularValues();
    return (int)
        IntStream.range(0, values.length)
            .filter(i -> values[i] > RANK_TOLERANCE * values[0])
            .count();
  }

  /** The coefficients come first, then the variances. */
  private static void check(Point at, int coefficients) {
    for (int j = 0; j < at.names().size(); j++) {
      double x = at.get(j);
      boolean sound =
          j >= coefficients ? x > 0 && Double.isFinite(x) : Math.abs(x) < 1 && (j == 0 || x >= 0);
      if (!sound) {
        String rule = j >= coefficients ? "be positive" : j == 0 ? "lie in (-1,1)" : "lie in [0,1)";
        throw new InputException(
            String.format(Locale.ROOT, "%s must %s, not %s", at.names().get(j), rule, x));
      }
    }
  }
}
