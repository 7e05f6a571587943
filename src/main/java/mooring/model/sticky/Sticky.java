package mooring.model.sticky;

import java.util.ArrayList;
import java.util.List;
import mooring.bayes.Fit;
import mooring.bayes.Likelihood;
import mooring.bayes.Parameter;
import mooring.bayes.Point;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.bayes.StateModel;
import mooring.bayes.StatePaths;
import mooring.bayes.Support;
import mooring.bayes.Tuning;
import mooring.filter.Laws;
import mooring.filter.internal.Heap;
import mooring.model.internal.Inputs;
import mooring.model.sticky.internal.Row;
import mooring.model.sticky.internal.StickySimulation;
import mooring.model.sticky.internal.Variant;
import mooring.model.sticky.internal.guide.StickyLikelihood;
import mooring.model.sticky.internal.kernel.Block;
import mooring.model.sticky.internal.kernel.ParticleStore;
import mooring.work.Effort;
import mooring.work.Estimator;
import mooring.work.Seed;
import mooring.work.Settings;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * Stock and Watson's inflation with sticky-information forecasts, as in Mertens and Nason (2020):
 *
 * <pre>
 * πₜ  = τₜ + εₜ + noise        τₜ = τₜ₋₁ + shock        εₜ = θₜ εₜ₋₁ + shock
 * Fτₜ = λₜ Fτₜ₋₁ + (1 − λₜ) τₜ                         Fεₜ = λₜ θₜ Fεₜ₋₁ + (1 − λₜ) εₜ
 * survey at horizon h = Fτₜ + θₜʰ Fεₜ + noise
 * </pre>
 *
 * <p>The shocks' log variances are random walks. The variants differ in whether the persistence θ
 * and the stickiness λ are constants or bounded random walks. Immutable.
 */
public final class Sticky implements StateModel {
  private static final Prior VOLATILITY_STEPS = Prior.invGammaByShape(1.5, 0.02);
  private static final Prior COEFFICIENT_STEPS = Prior.invGammaByShape(1.5, 0.005);
  private static final Prior NOISE = Prior.invGammaByShape(10, 0.9);

  private final boolean driftingPersistence;
  private final boolean driftingStickiness;
  private final boolean surveys;
  private final List<Parameter> parameters;
  private final Priors guidePriors;
  private final Variant variant;

  private Sticky(
      boolean driftingPersistence,
      boolean driftingStickiness,
      boolean surveys,
      @Nullable Priors guidePriors) {
    this.driftingPersistence = driftingPersistence;
    this.driftingStickiness = driftingStickiness;
    this.surveys = surveys;
    parameters = declare();
    this.guidePriors = guidePriors == null ? Priors.of(parameters) : guidePriors;
    variant =
        new Variant(
            name(),
            parameters,
            this.guidePriors.names(),
            driftingPersistence,
            driftingStickiness,
            surveys);
  }

  /** M0, which the paper calls its baseline. */
  public static Sticky baseline() {
    return m0();
  }

  /** Constant persistence, drifting stickiness. */
  public static Sticky m0() {
    return new Sticky(false, true, true, null);
  }

  /** Both constant. */
  public static Sticky m1() {
    return new Sticky(false, false, true, null);
  }

  /** Both drifting: the paper's best fit. */
  public static Sticky m2() {
    return new Sticky(true, true, true, null);
  }

  /** Drifting persistence, constant stickiness. */
  public static Sticky m3() {
    return new Sticky(true, false, true, null);
  }

  /** M0 to M3. */
  public static List<Sticky> variants() {
    return List.of(m0(), m1(), m2(), m3());
  }

  /** The inflation equations alone, with constant persistence; it reads no survey. */
  public static Sticky stockWatson() {
    return new Sticky(false, false, false, null);
  }

  @Override
  public String name() {
    int number = (driftingPersistence ? 2 : 0) + (driftingStickiness ? 0 : 1);
    return surveys ? "sticky-m" + number : "stock-watson";
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public Laws laws(Point at, Table data) {
    return StickyEquations.of(variant.allowedLaws(at), surveys ? Row.SERIES : 1).laws();
  }

  /** For the general filter, which has no guide. The likelihood measures its own need. */
  @Override
  public int particles(Effort effort) {
    return effort.choose(1024, 2048, 10_000);
  }

  /** By the tuned filter. */
  @Override
  public StatePaths filtered(Table data, List<Point> points, Settings settings) {
    List<Point> spread = Inputs.spread(points, settings.effort().choose(16, 32, 128));
    return StickyStates.filtered(this, spread, data, settings).paths(typicalLaws(data).states());
  }

  /** By backward simulation, whose paths do not share their past. */
  @Override
  public StatePaths smoothed(Table data, List<Point> points, Settings settings) {
    List<Point> spread = Inputs.spread(points, settings.effort().choose(120, 400, 1000));
    Settings sized =
        settings.effort() == Effort.PAPER ? settings.withEffort(Effort.STANDARD) : settings;
    return StickyStates.smoothed(this, guidePriors, spread, data, sized)
        .paths(typicalLaws(data).states());
  }

  @Override
  public Estimator defaultEstimator(Effort effort) {
    return effort == Effort.PAPER ? Estimator.PARTICLE_LEARNING : Estimator.IMPORTANCE;
  }

  @Override
  public Likelihood likelihood(Table data, Effort effort) {
    StickyLikelihood likelihood = new StickyLikelihood(variant, guidePriors, variant.rows(data));
    double sd = effort.choose(1.2, 0.9, 0.9);
    double work = effort.choose(50_000, 250_000, 250_000);
    return Likelihood.withPilot(likelihood.aiming(sd, work), likelihood.aiming(2 * sd, work / 4));
  }

  /**
   * The likelihood from a filter of this many particles: unbiased in levels, whatever the number.
   */
  @Override
  public Likelihood likelihood(Table data, int particles) {
    ParticleStore.copiesThatFit(checkedParticles(particles), Block.FILTER_END);
    return new StickyLikelihood(variant, guidePriors, variant.rows(data)).with(particles);
  }

  @Override
  public Tuning tuning(Effort effort) {
    return Tuning.of(effort, parameters.size())
        .withPopulation(effort.choose(120, 240, 240))
        .withTargets(effort.choose(100, 600, 600), effort.choose(0.15, 0.05, 0.05))
        .withMaxDraws(effort.choose(10_000, 40_000, 40_000));
  }

  /**
   * The posterior. At paper effort, unless the settings name another estimator, this is one run of
   * {@link ParticleLearning}. Otherwise the common sampler weighs parameters by a filter's unbiased
   * likelihood, which is exact up to its stated Monte Carlo error.
   */
  @Override
  public Fit estimate(Table data, Priors priors, Settings settings) {
    variant.check(priors.names());
    if (estimator(settings) == Estimator.PARTICLE_LEARNING) {
      return ParticleLearning.of(this, data).withPriors(priors).fit(settings);
    } else if (!priors.equals(guidePriors)) {
      return new Sticky(driftingPersistence, driftingStickiness, surveys, priors)
          .estimate(data, priors, settings);
    }
    return StateModel.super.estimate(data, priors, settings);
  }

  /** Both trends start at the pattern's first inflation rate, not from their wide prior. */
  @Override
  public Table simulate(Point at, Table pattern, Seed seed) {
    return StickySimulation.like(pattern, variant.rows(pattern), variant.allowedLaws(at), seed);
  }

  /**
   * The table with its surveys replaced by simulated ones, drawn from the model given the table's
   * inflation, and marked as simulated.
   */
  public Table simulateSurveys(Table inflation, Point at, Seed seed) {
    return StickySimulation.surveysGiven(inflation, variant.allowedLaws(at), seed);
  }

  @Override
  public String toString() {
    return name();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sticky sticky && name().equals(sticky.name());
  }

  @Override
  public int hashCode() {
    return name().hashCode();
  }

  Variant variant() {
    return variant;
  }

  static int checkedParticles(int particles) {
    return Heap.checked(particles, 10_000_000);
  }

  private List<Parameter> declare() {
    List<Parameter> list = new ArrayList<>();
    list.add(
        variance(
            "trend_volatility",
            "σ²η",
            "steps in the trend shock's log variance",
            "",
            VOLATILITY_STEPS));
    list.add(
        variance(
            "gap_volatility",
            "σ²υ",
            "steps in the gap shock's log variance",
            "",
            VOLATILITY_STEPS));
    list.add(
        driftingPersistence
            ? variance("persistence", "σ²φ", "steps in persistence", "", COEFFICIENT_STEPS)
            : new Parameter(
                "persistence",
                "θ",
                "autoregressive coefficient of the gap",
                "",
                Support.between(-1, 1),
                Prior.normal(0, 1).truncated(-1, 1)));
    if (surveys) {
      list.add(
          driftingStickiness
              ? variance("stickiness", "σ²κ", "steps in stickiness", "", COEFFICIENT_STEPS)
              : new Parameter(
                  "stickiness",
                  "λ",
                  "weight on last quarter's forecast",
                  "",
                  Support.UNIT,
                  Prior.uniform(0, 1)));
    }
    list.add(variance("inflation_noise", "σ²ζπ", "the noise in inflation", "percent²", NOISE));
    for (int h = 1; h <= Row.HORIZONS && surveys; h++) {
      list.add(
          variance(
              "survey_h" + h, "σ²ζ" + h, "the survey's error at horizon " + h, "percent²", NOISE));
    }
    return List.copyOf(list);
  }

  private static Parameter variance(
      String name, String symbol, String of, String unit, Prior prior) {
    return new Parameter("var_" + name, symbol, "variance of " + of, unit, Support.POSITIVE, prior);
  }
}
