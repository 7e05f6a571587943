package mooring.model.anchored;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import mooring.bayes.Fit;
import mooring.bayes.Likelihood;
import mooring.bayes.Parameter;
import mooring.bayes.Point;
import mooring.bayes.StateModel;
import mooring.filter.Laws;
import mooring.filter.LinearLaws;
import mooring.filter.SimulationSmoother;
import mooring.filter.StateSpace;
import mooring.model.anchored.internal.ForecastLoadings;
import mooring.model.anchored.internal.Specification;
import mooring.model.anchored.internal.SurveyMeasurements;
import mooring.model.anchored.internal.kernel.LinearEconomy;
import mooring.model.anchored.internal.smooth.BackwardSmoother;
import mooring.model.internal.Inputs;
import mooring.work.Seed;
import mooring.work.Tasks;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * The three linear rivals of the anchored model (the paper's section 7). They share its
 * observables, priors, start and training quarters, and differ in the law of the belief:
 *
 * <pre>
 * rational        π̄_t = 0
 * constant gain   π̄_t = [1 − ḡ(1−γ)(1−Γ)] π̄_{t−1} + ḡ η_{t−1}
 * exogenous       π̄_t = 0.99 π̄_{t−1} + e_t,  with Γ = 1
 * </pre>
 */
public final class Rival implements StateModel {
  private static final double TREND_PERSISTENCE = 0.99;

  private static final SurveyMeasurements PUBLISHED = new SurveyMeasurements(true, false);

  private enum Belief {
    RATIONAL("rational", "threshold", "gain", "feedback"),
    CONSTANT_GAIN("constant-gain", "threshold"),
    EXOGENOUS("exogenous", "threshold", "gain", "feedback");

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable
    private final Set<String> lacks;

    Belief(String label, String... lacks) {
      this.label = label;
      this.lacks = Set.of(lacks);
    }
  }

  private final Belief belief;
  private final SurveyMeasurements surveys;

  private Rival(Belief belief, SurveyMeasurements surveys) {
    this.belief = belief;
    this.surveys = surveys;
  }

  /** Firms know mean inflation. */
  public static Rival rational() {
    return new Rival(Belief.RATIONAL, PUBLISHED);
  }

  /** Firms learn with a constant gain for ever: the anchored model with θ̄ = 0. */
  public static Rival constantGain() {
    return new Rival(Belief.CONSTANT_GAIN, PUBLISHED);
  }

  /** Mean inflation drifts with shocks of its own, whose s.d. is {@code sd_trend}. */
  public static Rival exogenousTrend() {
    return new Rival(Belief.EXOGENOUS, PUBLISHED);
  }

  /** This model seen through the long-term surveys as well, as {@link Anchored} can be. */
  public Rival withLongTermSurveys() {
    return new Rival(belief, surveys.withLongTerm());
  }

  @Override
  public Rival seenThrough(Table data) {
    return new Rival(belief, surveys.of(data));
  }

  /** This model under other conventions, of which only the Livingston errors' concerns it. */
  public Rival withConventions(Conventions others) {
    return new Rival(belief, surveys.under(others));
  }

  /**
   * Smoothed draws of expected average inflation over quarters {@code first} to {@code last} ahead,
   * in annual percent, from a rival's fit: a row for each draw, for a fan.
   */
  public static double[][] expectations(Fit fit, int first, int last) {
    Rival model = Inputs.model(fit, Rival.class, "a rival model");
    double[][] rows = model.surveys.rows(fit.data());
    List<Point> points = fit.sample(BackwardSmoother.draws(fit.settings().effort()));
    Seed root = fit.settings().seed().child("smoother");
    return Tasks.map(
            fit.settings(),
            points.size(),
            i -> model.expectations(points.get(i), rows, first, last, root.child(i)))
        .stream()
        .flatMap(Arrays::stream)
        .toArray(double[][]::new);
  }

  @Override
  public String name() {
    return "anchored-" + belief.label + surveys.suffix();
  }

  @Override
  public List<Parameter> parameters() {
    List<Parameter> parameters = new ArrayList<>(Anchored.parameters(surveys));
    parameters.removeIf(parameter -> belief.lacks.contains(parameter.name()));
    if (belief == Belief.EXOGENOUS) {
      parameters.add(Anchored.deviation("sd_trend", "σ_π̄", "the shock to the trend", 1));
    }
    return List.copyOf(parameters);
  }

  @Override
  public Laws laws(Point at, Table data) {
    List<String> shocks = List.of("persistent", "transitory", "trend");
    return LinearLaws.of(
            stateSpace(at), surveys.series(), shocks.subList(0, belief == Belief.EXOGENOUS ? 3 : 2))
        .report(
            SurveyMeasurements.annual("long_term", "Long-term expected inflation"),
            at.get("target"),
            4)
        .report(SurveyMeasurements.annual("cost", "Persistent cost shock"), 0, 0, 0, 4)
        .withTraining(Anchored.TRAINING);
  }

  /** Exact. The constant-gain model keeps the baseline's rule that rejects a belief too slow. */
  @Override
  public Likelihood likelihood(Table data, int particles) {
    double[][] rows = surveys.sampleRows(data);
    return (at, seed) ->
        belief == Belief.CONSTANT_GAIN && Anchored.rejects(at)
            ? Double.NEGATIVE_INFINITY
            : economy(at).logLikelihood(rows, Anchored.TRAINING);
  }

  /** The model on the state (π̄, η, φ, π), in quarterly deviations; its series are annual. */
  public StateSpace stateSpace(Point at) {
    return economy(at).stateSpace();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rival rival && belief == rival.belief && surveys.equals(rival.surveys);
  }

  @Override
  public int hashCode() {
    return name().hashCode();
  }

  @Override
  public String toString() {
    return name();
  }

  private LinearEconomy economy(Point at) {
    double gamma = at.get("indexation");
    boolean learns = belief == Belief.CONSTANT_GAIN;
    double gain = learns ? at.get("gain") : 0;
    double feedback = learns ? at.get("feedback") : 1;
    return new LinearEconomy(
        at.get("target"),
        learns ? 1 - gain * (1 - gamma) * (1 - feedback) : TREND_PERSISTENCE,
        gain,
        (1 - gamma) * feedback,
        gamma,
        at.get("persistence"),
        new LinearEconomy.Deviations(
            at.get("sd_persistent"),
            at.get("sd_transitory"),
            belief == Belief.EXOGENOUS ? at.get("sd_trend") : 0),
        belief == Belief.RATIONAL ? 0 : Specification.START_VARIANCE,
        surveys.measurements(at));
  }

  private double[][] expectations(Point at, double[][] rows, int first, int last, Seed seed) {
    ForecastLoadings forecast = ForecastLoadings.at(at, first, last);
    double target = at.get("target");
    SimulationSmoother smoother = stateSpace(at).simulationSmoother(rows);
    double[][] paths = new double[BackwardSmoother.PATHS_PER_DRAW][];
    Arrays.setAll(
        paths,
        path ->
            Arrays.stream(smoother.draw(seed.child(path)))
                .mapToDouble(x -> target + 4 * forecast.from(new State(1, x[0], x[1], x[2], x[3])))
                .toArray());
    return paths;
  }
}
