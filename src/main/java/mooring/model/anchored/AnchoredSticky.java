package mooring.model.anchored;

import java.util.List;
import java.util.stream.Stream;
import mooring.bayes.Likelihood;
import mooring.bayes.Parameter;
import mooring.bayes.Point;
import mooring.bayes.Prior;
import mooring.bayes.StateModel;
import mooring.bayes.Support;
import mooring.filter.Equations;
import mooring.filter.Laws;
import mooring.filter.Variable;
import mooring.model.anchored.internal.SurveyMeasurements;
import mooring.work.Effort;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * Anchoring with sticky surveys: our own model, which no paper has. Inflation and firms' learning
 * are those of {@link Anchored}, but each quarter a share λ of forecasters keeps its old forecast.
 * Where firms hold x = (π̄, φ, π), the average forecaster holds s:
 *
 * <pre>
 *     ⎡ 1    0  0 ⎤
 * A = ⎢ 0    ρ  0 ⎥      s_t = λ A s_{t−1} + (1−λ) x_t,    and s = x in the first quarter
 *     ⎣ 1−γ  ρ  γ ⎦
 * </pre>
 *
 * <p>A survey of inflation h quarters ahead measures the last element of Aʰ s. With λ = 0 this is
 * the baseline.
 */
public final class AnchoredSticky implements StateModel {
  private static final Parameter STICKINESS =
      new Parameter(
          "stickiness",
          "λ",
          "share of forecasters who keep their forecast",
          "",
          Support.UNIT,
          Prior.beta(0.3, 0.2));

  private final SurveyMeasurements surveys;

  /** The model on the US series. */
  public AnchoredSticky() {
    this(Anchored.baseline().surveys());
  }

  private AnchoredSticky(SurveyMeasurements surveys) {
    this.surveys = surveys;
  }

  /** The model's equations, to be changed further. */
  public static Equations equations(Point at) {
    return equations(at, Anchored.baseline().surveys());
  }

  private static Equations equations(Point at, SurveyMeasurements surveys) {
    double stickiness = at.get("stickiness");
    double fresh = 1 - stickiness;
    Equations e = AnchoredEquations.of(at, Conventions.PUBLISHED, surveys);
    Variable belief = e.state("belief");
    Variable cost = e.state("cost");
    Variable inflation = e.state("inflation");

    // The first element of s follows π̄, so particles carry it; all still share one covariance.
    Variable heldBelief = e.nonlinear("held_belief", p -> p.get(belief));
    Variable heldCost = e.linear("held_cost", 0, 0).startsAt(cost);
    Variable heldInflation = e.linear("held_inflation", 0, 0).startsAt(inflation);
    var old =
        AnchoredEquations.forecasts(at, heldBelief.lag(), heldCost.lag(), heldInflation.lag());

    heldBelief.is(p -> stickiness * p.get(heldBelief) + fresh * p.get(belief));
    heldCost.is(cost.times(fresh).plus(stickiness * at.get("persistence"), heldCost.lag()));
    heldInflation.is(inflation.times(fresh).plus(stickiness, old.apply(1)));

    var surveyed = AnchoredEquations.forecasts(at, heldBelief, heldCost, heldInflation);
    return AnchoredEquations.observeSurveys(e, at, surveyed, surveys)
        .report(
            "survey_long_term",
            "Long-term inflation expected by the average forecaster",
            "annual %",
            AnchoredEquations.annual(at.get("target"), heldBelief));
  }

  @Override
  public String name() {
    return "anchored-sticky";
  }

  @Override
  public List<Parameter> parameters() {
    return Stream.concat(Anchored.parameters(surveys).stream(), Stream.of(STICKINESS)).toList();
  }

  @Override
  public Laws laws(Point at, Table data) {
    return equations(at, surveys).laws();
  }

  // Restated for the API check, which misses a default that one interface gives another.
  @Override
  public Likelihood likelihood(Table data, Effort effort) {
    return StateModel.super.likelihood(data, effort);
  }

  @Override
  public AnchoredSticky seenThrough(Table data) {
    return new AnchoredSticky(surveys.of(data));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AnchoredSticky model && surveys.equals(model.surveys);
  }

  @Override
  public int hashCode() {
    return surveys.hashCode();
  }

  @Override
  public String toString() {
    return name();
  }
}
