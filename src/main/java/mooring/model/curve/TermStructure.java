package mooring.model.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mooring.bayes.Fit;
import mooring.bayes.Point;
import mooring.data.DataFolder;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.filter.GaussianPath;
import mooring.filter.StateSpace;
import mooring.model.internal.Inputs;
import mooring.work.InputException;
import mooring.work.Tasks;
import org.ejml.simple.SimpleMatrix;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/**
 * Expected inflation at every horizon in every month, in percent a year. Immutable.
 *
 * <p>Each number is taken at the estimated parameters. Its {@code sd} is the root mean squared
 * error from not knowing the factors and from not knowing the parameters, the latter over 50 of the
 * fit's draws (Hamilton 1986).
 */
public final class TermStructure {
  private static final int DRAWS = 50;
  private static final int SHORTEST = 3;
  private static final int LONGEST = 120;

  private final Answers answers;
  private final boolean simulated;
  private final Factors estimate;
  private final List<Factors> draws;

  /** The law of L, S and C in each month, under one value of the parameters. */
  private record Factors(NelsonSiegel shape, double[][] means, double[][][] covariances) {
    static Factors of(Point at, GaussianPath states) {
      return new Factors(
          new NelsonSiegel(at.get("decay")),
          IntStream.range(0, states.periods()).mapToObj(states::mean).toArray(double[][]::new),
          IntStream.range(0, states.periods())
              .mapToObj(states::covariance)
              .toArray(double[][][]::new));
    }

    double mean(int period, double[] loadings) {
      return dot(means[period], loadings);
    }

    double variance(int period, double[] loadings) {
      double sum = 0;
      for (int factor = 0; factor < 3; factor++) {
        sum += loadings[factor] * dot(covariances[period][factor], loadings);
      }
      return sum;
    }
  }

  private TermStructure(Answers answers, boolean simulated, Factors estimate, List<Factors> draws) {
    this.answers = answers;
    this.simulated = simulated;
    this.estimate = estimate;
    this.draws = draws;
  }

  /** The curve of each month given all the fit's surveys. */
  public static TermStructure smoothed(Fit fit) {
    return smoothed(fit, fit.data());
  }

  /** As {@link #smoothed(Fit)}, with the fit's parameters and other surveys, such as later ones. */
  public static TermStructure smoothed(Fit fit, Table surveys) {
    return of(fit, surveys, StateSpace::smooth);
  }

  /** The curve of each month given the surveys up to that month. */
  public static TermStructure filtered(Fit fit) {
    return filtered(fit, fit.data());
  }

  /** As {@link #filtered(Fit)}, with the fit's parameters and other surveys, such as later ones. */
  public static TermStructure filtered(Fit fit, Table surveys) {
    return of(fit, surveys, (system, values) -> system.filter(values).states());
  }

  /** The filtered curve from the paper's first month to that of the folder's last SPF. */
  public static TermStructure latest(Fit fit, DataFolder data) {
    return filtered(fit, Tables.trim(CurveData.unitedStates(data, CurveData.FROM, null)));
  }

  /**
   * The curve of each month from that month's answers alone, by least squares at the fit's decay.
   * It is missing where fewer than three answers tell the factors apart, and has no {@code sd}.
   */
  public static TermStructure leastSquares(Fit fit) {
    Answers answers = new Answers(fit.data());
    NelsonSiegel shape = new NelsonSiegel(fit.mode().get("decay"));
    double[][] byItem = answers.loadings(shape);
    double[][] means = new double[answers.values().length][];
    Arrays.setAll(means, t -> crossSection(answers, byItem, t));
    return new TermStructure(
        answers, fit.simulated(), new Factors(shape, means, new double[0][][]), List.of());
  }

  /** By month: {@code level}, {@code slope}, {@code curvature}, and {@code level_sd} and so on. */
  public Table factors() {
    Table table = calendar("Factors");
    for (int factor = 0; factor < 3; factor++) {
      double[] unit = new double[3];
      unit[factor] = 1;
      String name = Curve.FACTORS.get(factor);
      table.addColumns(means(name, unit), sds(name + "_sd", shape -> unit));
    }
    return marked(table);
  }

  /**
   * By month: {@code expected} average inflation over the next so many months, and its {@code sd}.
   */
  public Table expected(int months) {
    return forward(0, months);
  }

  /** As {@link #expected}, between two months ahead: 60 and 120 give the five-year forward rate. */
  public Table forward(int from, int to) {
    return marked(
        calendar("Expected inflation, months " + from + " to " + to)
            .addColumns(
                means("expected", estimate.shape.loadings(from, to)),
                sds("sd", shape -> shape.loadings(from, to))));
  }

  /**
   * One month's curve, by {@code horizon} from 3 to 120 months: {@code expected} and {@code sd}.
   */
  public Table at(String month) {
    Table row = Tables.window(calendar(""), month, month);
    int period = answers.months().indexOf(Tables.months(row).get(row.rowCount() - 1));
    if (period < 0) {
      throw new InputException(
          "the curve runs from %s to %s, so it has no %s"
              .formatted(answers.months().get(0), lastMonth(), month));
    }
    int[] horizons = IntStream.rangeClosed(SHORTEST, LONGEST).toArray();
    return marked(
        Table.create(
            "Expected inflation in " + answers.months().get(period),
            IntColumn.create("horizon", horizons),
            DoubleColumn.create(
                "expected",
                Arrays.stream(horizons)
                    .mapToDouble(n -> estimate.mean(period, estimate.shape.loadings(0, n)))),
            DoubleColumn.create(
                "sd",
                Arrays.stream(horizons)
                    .mapToDouble(n -> sd(period, loadings(shape -> shape.loadings(0, n)))))));
  }

  /** ATSIX's layout: {@code month}, then {@code h3} to {@code h120}. */
  public Table table() {
    Table table = calendar("Expected inflation by horizon");
    for (int n = SHORTEST; n <= LONGEST; n++) {
      table.addColumns(means("h" + n, estimate.shape.loadings(0, n)));
    }
    return marked(table);
  }

  /** The {@code sd} of each number in {@link #table}, in the same layout. */
  public Table sdTable() {
    Table table = calendar("S.d. of expected inflation by horizon");
    IntStream.rangeClosed(SHORTEST, LONGEST)
        .forEach(n -> table.addColumns(sds("h" + n, shape -> shape.loadings(0, n))));
    return marked(table);
  }

  /** What the curve implies for each adjusted answer, in the layout of the surveys. */
  public Table fitted() {
    Table table = calendar("Fitted answers");
    double[][] byItem = answers.loadings(estimate.shape);
    for (int j = 0; j < answers.columns().size(); j++) {
      double[] values = new double[table.rowCount()];
      for (int t = 0; t < values.length; t++) {
        boolean answered = !Double.isNaN(answers.values()[t][j]);
        values[t] = answered ? estimate.mean(t, byItem[answers.item(t, j)]) : Double.NaN;
      }
      table.addColumns(DoubleColumn.create(answers.columns().get(j), values));
    }
    return marked(table);
  }

  /**
   * Real rates: each nominal yield less expected inflation over its maturity, in columns such as
   * {@code h120}. See {@link Yields} for the table that this takes.
   */
  public Table realRates(Table yields) {
    Table table = calendar("Real rates");
    Table nominal =
        Tables.window(
            Yields.byMaturity(yields),
            table.column(0).getString(0),
            table.column(0).getString(table.rowCount() - 1));
    for (String column : Answers.columns(nominal)) {
      double[] loadings = estimate.shape.loadings(0, Yields.months(column));
      double[] rates = Tables.values(nominal, column);
      Arrays.setAll(rates, t -> rates[t] - estimate.mean(t, loadings));
      table.addColumns(DoubleColumn.create(column, rates));
    }
    if (Tables.trim(table).isEmpty()) {
      throw new InputException("the yields have no month in common with the curve");
    }
    return Simulated.carry(marked(table), yields);
  }

  /** The month in which the curve ends, as {@link #at} takes it. */
  public String lastMonth() {
    return answers.months().get(answers.months().size() - 1).toString();
  }

  /** Whether the surveys or the parameters come from simulated data. */
  public boolean simulated() {
    return simulated;
  }

  @Override
  public String toString() {
    return "term structure from %s to %s%s"
        .formatted(answers.months().get(0), lastMonth(), simulated ? ", SIMULATED" : "");
  }

  private static TermStructure of(
      Fit fit, Table surveys, BiFunction<StateSpace, double[][], GaussianPath> method) {
    Curve model = Inputs.model(fit, Curve.class, "the curve");
    Answers answers = new Answers(surveys);
    CurveSystem system = new CurveSystem(model, answers);
    List<Point> points = new ArrayList<>(List.of(fit.mode()));
    fit.sample(DRAWS).stream().filter(model::isAllowed).forEach(points::add);
    List<Factors> all =
        Tasks.map(
            fit.settings(),
            points.size(),
            i ->
                Factors.of(
                    points.get(i), method.apply(system.at(points.get(i)), answers.values())));
    return new TermStructure(
        answers, fit.simulated() || Simulated.in(surveys), all.get(0), all.subList(1, all.size()));
  }

  private static double[] crossSection(Answers answers, double[][] byItem, int period) {
    double[] row = answers.values()[period];
    int[] asked = IntStream.range(0, row.length).filter(j -> !Double.isNaN(row[j])).toArray();
    if (asked.length >= 3) {
      SimpleMatrix loadings =
          new SimpleMatrix(
              Arrays.stream(asked)
                  .mapToObj(j -> byItem[answers.item(period, j)])
                  .toArray(double[][]::new));
      if (loadings.conditionP2() < 1e6) {
        return loadings
            .solve(new SimpleMatrix(Arrays.stream(asked).mapToDouble(j -> row[j]).toArray()))
            .getDDRM()
            .getData();
      }
    }
    return new double[] {Double.NaN, Double.NaN, Double.NaN};
  }

  private DoubleColumn means(String name, double[] loadings) {
    return DoubleColumn.create(name, periods().mapToDouble(t -> estimate.mean(t, loadings)));
  }

  private DoubleColumn sds(String name, Function<NelsonSiegel, double[]> rule) {
    double[][] loadings = loadings(rule);
    return DoubleColumn.create(name, periods().mapToDouble(t -> sd(t, loadings)));
  }

  /** A row for each draw, and a last row for the estimate. */
  private double[][] loadings(Function<NelsonSiegel, double[]> rule) {
    return Stream.concat(draws.stream(), Stream.of(estimate))
        .map(factors -> rule.apply(factors.shape))
        .toArray(double[][]::new);
  }

  private double sd(int period, double[][] loadings) {
    double centre = estimate.mean(period, loadings[draws.size()]);
    double sum = 0;
    for (int i = 0; i < draws.size(); i++) {
      double shift = draws.get(i).mean(period, loadings[i]) - centre;
      sum += draws.get(i).variance(period, loadings[i]) + shift * shift;
    }
    return draws.isEmpty() ? Double.NaN : Math.sqrt(Math.max(0, sum) / draws.size());
  }

  private IntStream periods() {
    return IntStream.range(0, answers.months().size());
  }

  private Table calendar(String name) {
    return Tables.monthly(answers.months().get(0), answers.months().size()).setName(name);
  }

  private Table marked(Table table) {
    return simulated ? Simulated.mark(table) : table;
  }

  private static double dot(double[] state, double[] loadings) {
    return state[0] * loadings[0] + state[1] * loadings[1] + state[2] * loadings[2];
  }
}
