package mooring.model.anchored;

import java.util.ArrayList;
import java.util.List;
import mooring.bayes.Fit;
import mooring.bayes.Likelihood;
import mooring.bayes.Parameter;
import mooring.bayes.Point;
import mooring.bayes.Prior;
import mooring.bayes.StateModel;
import mooring.bayes.StatePaths;
import mooring.bayes.Support;
import mooring.filter.Laws;
import mooring.filter.internal.Heap;
import mooring.model.anchored.internal.Simulator;
import mooring.model.anchored.internal.Specification;
import mooring.model.anchored.internal.SurveyColumn;
import mooring.model.anchored.internal.SurveyMeasurements;
import mooring.model.anchored.internal.kernel.TunedFilter;
import mooring.model.anchored.internal.smooth.BackwardSmoother;
import mooring.model.anchored.internal.smooth.FilteredDraws;
import mooring.model.internal.Inputs;
import mooring.work.Effort;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * The anchored-expectations model ({@link Economy} has its laws), seen through CPI inflation and
 * four short-term surveys. Each observable is π* + 4 × (model quantity + error), and the first 16
 * quarters only train the filter.
 */
public final class Anchored implements StateModel {
  /** The quarters at the start of a sample that add nothing to the likelihood. */
  public static final int TRAINING = 16;

  /** The paper's number of particles. */
  public static final int PAPER_PARTICLES = 2500;

  private static final int SAMPLER_PARTICLES = 256;
  private static final int PILOT_PARTICLES = 64;
  private static final int TRAINING_PARTICLES = 1024;
  private static final int MAX_PARTICLES = 2_000_000;
  private static final int BYTES_PER_PARTICLE = 100;
  private static final double MOST_PERSISTENT_BELIEF = 0.995;
  private static final String QUARTERLY = "quarterly %";
  private static final Prior WIDE_SHARE = Prior.beta(0.5, Math.sqrt(0.07));
  private static final List<Parameter> PARAMETERS =
      List.of(
          new Parameter(
              "target", "π*", "mean inflation", "annual %", Support.REAL, Prior.normal(2.25, 0.4)),
          new Parameter(
              "threshold",
              "θ̄",
              "tolerance of forecast errors",
              "",
              Support.POSITIVE,
              Prior.gamma(0.05, 0.04)),
          new Parameter("gain", "ḡ", "constant gain", "", Support.POSITIVE, Prior.gamma(0.1, 0.09)),
          new Parameter(
              "indexation", "γ", "indexation to past inflation", "", Support.UNIT, WIDE_SHARE),
          new Parameter(
              "feedback", "Γ", "feedback from beliefs to inflation", "", Support.UNIT, WIDE_SHARE),
          new Parameter(
              "persistence",
              "ρ",
              "persistence of the cost shock",
              "",
              Support.UNIT,
              Prior.beta(0.5, 0.2)),
          deviation("sd_persistent", "σ_ε", "the persistent shock", 2),
          deviation("sd_transitory", "σ_μ", "the transitory shock", 1),
          deviation("sd_cpi", "σ_o1", "the error in CPI inflation", 1),
          deviation("sd_spf_1q", "σ_o2", "the error in the SPF, 1 quarter", 1),
          deviation("sd_spf_2q", "σ_o3", "the error in the SPF, 2 quarters", 1),
          deviation("sd_livingston_base", "σ_o4", "the error in Livingston, base period", 1),
          deviation("sd_livingston_zero_month", "σ_o5", "the error in Livingston, zero month", 1));

  private final Conventions conventions;
  private final SurveyMeasurements surveys;

  private Anchored(Conventions conventions, SurveyMeasurements surveys) {
    this.conventions = conventions;
    this.surveys = surveys.under(conventions);
  }

  /** The model behind the paper's Table 1. */
  public static Anchored baseline() {
    return new Anchored(Conventions.PUBLISHED, new SurveyMeasurements(true, false));
  }

  /** The model under other conventions, such as {@link Conventions#TEXT}. */
  public Anchored withConventions(Conventions others) {
    return new Anchored(others, surveys);
  }

  /**
   * The model seen through the two long-term surveys as well, each with an error of s.d. 0.15 a
   * quarter. {@link AnchoredData#withLongTermSurveys} adds them to a table.
   */
  public Anchored withLongTermSurveys() {
    return new Anchored(conventions, surveys.withLongTerm());
  }

  /**
   * The model on a table of {@link AnchoredData#of}. Each survey question gets an error of its own,
   * and π* the wide prior N(3, 2²) in place of the US one.
   */
  @Override
  public Anchored seenThrough(Table data) {
    return new Anchored(conventions, surveys.of(data));
  }

  /** Smoothed paths from a fit, as many as its effort calls for. */
  public static Paths smooth(Fit fit) {
    return smooth(fit, fit.data(), fit.settings());
  }

  /** Smoothed paths through any observables, such as a longer sample, from a fit's posterior. */
  public static Paths smooth(Fit fit, Table data, Settings settings) {
    List<Point> points = fit.sample(BackwardSmoother.draws(settings.effort()));
    return of(fit)
        .smooth(data, points, BackwardSmoother.PATHS_PER_DRAW, settings)
        .simulatedIf(fit.simulated());
  }

  /** For each point, {@code each} paths by backward simulation (the paper's appendix D). */
  public Paths smooth(Table data, List<Point> points, int each, Settings settings) {
    if (points.isEmpty() || each < 1) {
      throw new InputException(
          "smoothing needs at least one point and one path for each, not "
              + points.size()
              + " and "
              + each);
    }
    int particles = BackwardSmoother.particles(settings.effort());
    List<Specification> specifications = points.stream().map(this::specification).toList();
    return new Paths(
        data,
        BackwardSmoother.paths(specifications, surveys.rows(data), particles, each, settings));
  }

  @Override
  public String name() {
    return "anchored" + (conventions.summedShockScale() ? "" : "-root-scale") + surveys.suffix();
  }

  @Override
  public List<Parameter> parameters() {
    return parameters(surveys);
  }

  @Override
  public Laws laws(Point at, Table data) {
    return AnchoredEquations.of(at, conventions, surveys).laws();
  }

  @Override
  public int particles(Effort effort) {
    return effort == Effort.PAPER ? PAPER_PARTICLES : SAMPLER_PARTICLES;
  }

  /** By the tuned filter. */
  @Override
  public StatePaths filtered(Table data, List<Point> points, Settings settings) {
    double[][] rows = surveys.rows(data);
    List<Point> spread = Inputs.spread(points, settings.effort().choose(100, 200, 400));
    int particles = 2 * particles(settings.effort());
    Seed seed = settings.seed().child("filtered");
    List<List<History>> draws =
        Tasks.map(
            settings,
            "Filtering",
            spread.size(),
            i ->
                FilteredDraws.states(specification(spread.get(i)), rows, particles, seed.child(i)));
    return reported(data, StatePaths.Kind.FILTERED, draws.stream().flatMap(List::stream).toList());
  }

  /** By backward simulation, whose paths do not share their past. */
  @Override
  public StatePaths smoothed(Table data, List<Point> points, Settings settings) {
    List<Specification> spread =
        Inputs.spread(points, settings.effort().choose(100, 200, 400)).stream()
            .map(this::specification)
            .toList();
    int particles = 2 * particles(settings.effort());
    return reported(
        data,
        StatePaths.Kind.SMOOTHED,
        BackwardSmoother.paths(
            spread, surveys.rows(data), particles, BackwardSmoother.PATHS_PER_DRAW, settings));
  }

  @Override
  public Likelihood likelihood(Table data, Effort effort) {
    return Likelihood.ofFilter(
        times -> likelihood(data, TRAINING_PARTICLES, times * particles(effort)),
        likelihood(data, TRAINING_PARTICLES / 2, PILOT_PARTICLES));
  }

  /** The tuned filter's likelihood. It is zero where 1 − ḡ(1−γ)(1−Γ) exceeds 0.995. */
  @Override
  public Likelihood likelihood(Table data, int particles) {
    checkParticles(particles);
    return likelihood(data, particles, particles);
  }

  private Likelihood likelihood(Table data, int trainingParticles, int particles) {
    double[][] rows = surveys.sampleRows(data);
    return (at, seed) ->
        rejects(at)
            ? Double.NEGATIVE_INFINITY
            : new TunedFilter(specification(at), trainingParticles, particles, TunedFilter.FASTEST)
                .run(rows, seed, TunedFilter.NOBODY);
  }

  /** The likelihood's filter, to be stepped a quarter at a time. */
  public AnchoredFilter filter(Table data, Point at, int particles, Seed seed) {
    checkParticles(particles);
    return new AnchoredFilter(specification(at), data, surveys.rows(data), particles, seed);
  }

  @Override
  public Table simulate(Point at, Table pattern, Seed seed) {
    return surveys.table(pattern, Simulator.rows(specification(at), pattern.rowCount(), seed));
  }

  /** The model's laws at these parameter values. */
  public Economy economy(Point at) {
    return Economy.at(at, conventions);
  }

  /** Whether a constant-gain belief would fade too slowly: 1 − ḡ(1−γ)(1−Γ) > 0.995. */
  public static boolean rejects(Point at) {
    double correction = (1 - at.get("indexation")) * (1 - at.get("feedback"));
    return 1 - at.get("gain") * correction > MOST_PERSISTENT_BELIEF;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Anchored model
        && name().equals(model.name())
        && surveys.equals(model.surveys);
  }

  @Override
  public int hashCode() {
    return name().hashCode();
  }

  @Override
  public String toString() {
    return name();
  }

  static Anchored of(Fit fit) {
    return Inputs.model(fit, Anchored.class, "the anchored model");
  }

  SurveyMeasurements surveys() {
    return surveys;
  }

  Specification specification(Point at) {
    Economy economy = economy(at);
    return new Specification(economy, surveys.measurements(at), TRAINING);
  }

  private StatePaths reported(Table data, StatePaths.Kind kind, List<History> histories) {
    return StatePaths.of(
        data,
        kind,
        typicalLaws(data).states(),
        histories.stream().map(AnchoredEquations::reported).toList());
  }

  private static void checkParticles(int particles) {
    Heap.copiesThatFit(Heap.checked(particles, MAX_PARTICLES), BYTES_PER_PARTICLE);
  }

  static List<Parameter> parameters(SurveyMeasurements surveys) {
    List<SurveyColumn> own = surveys.own();
    if (own == null) {
      return PARAMETERS;
    }
    List<Parameter> all = new ArrayList<>(PARAMETERS);
    all.removeIf(parameter -> parameter.name().matches("sd_(spf|livingston).*"));
    all.set(
        0,
        new Parameter(
            "target", "π*", "mean inflation", "annual %", Support.REAL, Prior.normal(3, 2)));
    own.stream()
        .map(SurveyColumn::error)
        .distinct()
        .forEach(name -> all.add(deviation(name, "σ_o", "the error in " + name.substring(3), 1)));
    return List.copyOf(all);
  }

  static Parameter deviation(String name, String symbol, String of, double priorSd) {
    return new Parameter(
        name, symbol, "s.d. of " + of, QUARTERLY, Support.POSITIVE, Prior.invGamma(0.1, priorSd));
  }
}
