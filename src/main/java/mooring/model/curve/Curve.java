package mooring.model.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import mooring.bayes.Fit;
import mooring.bayes.Likelihood;
import mooring.bayes.MaximumLikelihood;
import mooring.bayes.Parameter;
import mooring.bayes.Point;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.bayes.StateModel;
import mooring.bayes.StatePaths;
import mooring.bayes.Support;
import mooring.data.Tables;
import mooring.filter.Laws;
import mooring.filter.LinearLaws;
import mooring.filter.Quantity;
import mooring.model.internal.Inputs;
import mooring.work.Effort;
import mooring.work.Estimator;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * The Nelson-Siegel state-space model. Level, slope and curvature are independent stationary
 * autoregressions by month, and each answer is its {@link Weights#loadings loadings} times the
 * factors, plus noise. It takes the tables of {@link CurveData}, and is estimated by {@link
 * MaximumLikelihood}: the default priors are flat. Immutable.
 */
public final class Curve implements StateModel {
  static final List<String> FACTORS = List.of("level", "slope", "curvature");

  /** The decay of the Philadelphia Fed's published curve until July 2019. */
  private static final double USUAL_DECAY = 0.11987689;

  private static final double MOST_PERSISTENT = 0.9999;
  private static final String UNIT = "percentage points";

  private final int lags;
  private final boolean freeDecay;
  private final List<String> items;
  private final List<Parameter> parameters;

  private Curve(int lags, boolean freeDecay, List<String> items) {
    this.lags = lags;
    this.freeDecay = freeDecay;
    this.items = items;
    parameters = declare();
  }

  /** The form that quarterly surveys can identify: one lag, one noise variance, a fixed decay. */
  public static Curve baseline() {
    return new Curve(1, false, List.of());
  }

  /** The paper's form for these surveys: three lags, a variance for each item, a free decay. */
  public static Curve paper(Table surveys) {
    return baseline().withLags(3).withFreeDecay().withNoisePerItem(surveys);
  }

  /** This form with one to three lags in each factor. */
  public Curve withLags(int count) {
    if (count < 1 || count > 3) {
      throw new InputException("the factors can have 1, 2 or 3 lags, not " + count);
    }
    return new Curve(count, freeDecay, items);
  }

  /** This form with the decay estimated. */
  public Curve withFreeDecay() {
    return new Curve(lags, true, items);
  }

  /** This form with a noise variance for each question and timing that these surveys hold. */
  public Curve withNoisePerItem(Table surveys) {
    return new Curve(
        lags, freeDecay, new Answers(surveys).items().stream().map(Answers.Item::name).toList());
  }

  @Override
  public String name() {
    if (lags == 3 && freeDecay && !items.isEmpty()) {
      return "curve-paper";
    }
    return "curve"
        + (lags > 1 ? "-ar" + lags : "")
        + (freeDecay ? "-free-decay" : "")
        + (items.isEmpty() ? "" : "-noise-per-item");
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  /** The model has no inflation of its own: it reports expected averages, and its factors. */
  @Override
  public Laws laws(Point at, Table data) {
    Answers answers = new Answers(data);
    NelsonSiegel shape = new NelsonSiegel(at.get("decay"));
    List<Quantity> series =
        answers.columns().stream().map(name -> annual(name, name.replace('_', ' '))).toList();
    return LinearLaws.of(new CurveSystem(this, answers).at(at), series, FACTORS)
        .report(
            annual("long_term", "Expected inflation, years 6 to 10"), 0, shape.loadings(60, 120))
        .report(annual("one_year", "Expected inflation, next year"), 0, shape.loadings(0, 12))
        .report(
            annual("ten_years", "Expected inflation, next ten years"), 0, shape.loadings(0, 120))
        .report(annual("level", "Level"), 0, 1)
        .report(annual("slope", "Slope"), 0, 0, 1)
        .report(annual("curvature", "Curvature"), 0, 0, 0, 1);
  }

  @Override
  public double[][] rows(Table data, Laws laws) {
    return StateModel.super.rows(Inputs.everyMonth(data), laws);
  }

  /** Leaves out points with a root on the unit circle, which a normal approximation may draw. */
  @Override
  public StatePaths filtered(Table data, List<Point> points, Settings settings) {
    return StateModel.super.filtered(
        Tables.window(data, null, null),
        points.stream().filter(this::isAllowed).toList(),
        settings);
  }

  @Override
  public StatePaths smoothed(Table data, List<Point> points, Settings settings) {
    return StateModel.super.smoothed(
        Tables.window(data, null, null),
        points.stream().filter(this::isAllowed).toList(),
        settings);
  }

  @Override
  public Estimator defaultEstimator(Effort effort) {
    return Estimator.MAXIMUM_LIKELIHOOD;
  }

  @Override
  public Likelihood likelihood(Table data, int particles) {
    CurveSystem system = new CurveSystem(this, new Answers(data));
    return (at, seed) ->
        isAllowed(at)
            ? system.at(at).logLikelihood(system.answers().values())
            : Double.NEGATIVE_INFINITY;
  }

  /** Maximum likelihood from 2, 4 or 10 seeded starts, by effort. */
  @Override
  public Fit estimate(Table data, Priors priors, Settings settings) {
    if (estimator(settings) != Estimator.MAXIMUM_LIKELIHOOD) {
      return StateModel.super.estimate(data, priors, settings);
    }
    CurveSearch search = new CurveSearch(this, new Answers(data));
    List<Point> starts = search.starts(settings.effort().choose(2, 4, 10), settings.seed());
    List<String> doubts = new ArrayList<>(search.doubts());
    doubts.addAll(search.decayDoubts(likelihood(data, settings.effort()), priors, starts));
    return MaximumLikelihood.estimate(this, data, priors, settings, starts, doubts);
  }

  /**
   * A factor's coefficients on its own lags. The parameters are partial autocorrelations, which
   * keep it stationary; with one lag the two are the same.
   */
  public double[] autoregression(Point at, String factor) {
    double[] coefficients = new double[lags];
    for (int order = 0; order < lags; order++) {
      // Durbin-Levinson: a_j ← a_j − r a_(k−j), and a_k = r
      double partial = at.get(rhoName(factor, order + 1));
      double[] before = coefficients.clone();
      for (int j = 0; j < order; j++) {
        coefficients[j] -= partial * before[order - 1 - j];
      }
      coefficients[order] = partial;
    }
    return coefficients;
  }

  /**
   * The measurement equations of these surveys: for each {@code item}, its loadings on {@code
   * level}, {@code slope} and {@code curvature}, and the weight that is {@code realised} already.
   */
  public static Table equations(Table surveys, NelsonSiegel shape) {
    Answers answers = new Answers(surveys);
    List<Answers.Item> items = answers.items();
    double[][] loadings = answers.loadings(shape);
    Table table =
        Table.create(
            "Measurement equations",
            StringColumn.create("item", items.stream().map(Answers.Item::name)));
    for (String factor : FACTORS) {
      table.addColumns(
          DoubleColumn.create(
              factor, Arrays.stream(loadings).mapToDouble(row -> row[FACTORS.indexOf(factor)])));
    }
    return table.addColumns(
        DoubleColumn.create(
            "realised", items.stream().mapToDouble(item -> item.weights().realised(month -> 1))));
  }

  /** Simulated answers, wherever {@code pattern} has one. */
  @Override
  public Table simulate(Point at, Table pattern, Seed seed) {
    return StateModel.super.simulate(at, Tables.window(pattern, null, null), seed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Curve model && parameters.equals(model.parameters);
  }

  @Override
  public int hashCode() {
    return Objects.hash(lags, freeDecay, items);
  }

  @Override
  public String toString() {
    return name();
  }

  int lags() {
    return lags;
  }

  String noiseName(String item) {
    if (!items.isEmpty() && !items.contains(item)) {
      throw new InputException(
          "this form has no variance for " + item + "; build it from the surveys at hand");
    }
    return items.isEmpty() ? "noise" : "noise_" + item;
  }

  boolean isAllowed(Point at) {
    for (int j = 0; j < parameters.size(); j++) {
      if (!parameters.get(j).support().contains(at.get(j)) || Double.isInfinite(at.get(j))) {
        return false;
      }
    }
    // Several partial autocorrelations near ±1 put a root within rounding of the unit circle.
    for (String factor : FACTORS) {
      double innovationShare = 1;
      for (int lag = 1; lag <= lags; lag++) {
        innovationShare *= 1 - Math.pow(at.get(rhoName(factor, lag)), 2);
      }
      if (innovationShare < 1e-6) {
        return false;
      }
    }
    return at.get("decay") > 0;
  }

  private List<Parameter> declare() {
    List<Parameter> all = new ArrayList<>();
    for (String factor : FACTORS) {
      all.add(
          new Parameter(
              "mean_" + factor,
              "μ_" + initial(factor),
              "mean of the " + factor,
              "percent a year",
              Support.REAL,
              Prior.uniform(-100, 100)));
    }
    for (String factor : FACTORS) {
      for (int lag = 1; lag <= lags; lag++) {
        all.add(
            new Parameter(
                rhoName(factor, lag),
                "ρ" + (lag > 1 ? lag : "") + "_" + initial(factor),
                (lag > 1 ? "partial autocorrelation at lag " + lag : "monthly autocorrelation")
                    + " of the "
                    + factor,
                "",
                Support.between(-1, 1),
                Prior.uniform(-MOST_PERSISTENT, MOST_PERSISTENT)));
      }
    }
    for (String factor : FACTORS) {
      all.add(deviation("shock_" + factor, "σ_" + initial(factor), "the " + factor + "'s shock"));
    }
    if (items.isEmpty()) {
      all.add(deviation("noise", "σ", "every answer's error"));
    }
    items.forEach(item -> all.add(deviation("noise_" + item, "σ", "the error in " + item)));
    Prior decay = freeDecay ? Prior.uniform(0.005, 1) : Prior.fixed(USUAL_DECAY);
    all.add(
        new Parameter("decay", "λ", "decay of the loadings", "per month", Support.POSITIVE, decay));
    return List.copyOf(all);
  }

  private static Quantity annual(String name, String meaning) {
    return new Quantity(name, meaning, "annual %");
  }

  private static Parameter deviation(String name, String symbol, String of) {
    return new Parameter(
        name, symbol, "s.d. of " + of, UNIT, Support.POSITIVE, Prior.uniform(0, 20));
  }

  private static String rhoName(String factor, int lag) {
    return (lag == 1 ? "rho_" : "rho" + lag + "_") + factor;
  }

  private static char initial(String factor) {
    return Character.toUpperCase(factor.charAt(0));
  }
}
