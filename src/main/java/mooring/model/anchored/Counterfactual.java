package mooring.model.anchored;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.model.anchored.internal.experiment.ShockReplay;
import mooring.work.InputException;
import mooring.work.Tasks;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * What would have happened under the same shocks? Immutable; every call gives a new value.
 *
 * <pre>{@code
 * Paths early = Counterfactual.unchanged()
 *     .from("1988Q1").learning(LearningRule.decreasingGain()).run(Anchored.smooth(fit));
 * }</pre>
 */
public final class Counterfactual {
  private final @Nullable Quarter from;
  private final Map<String, Double> parameters;
  private final LearningRule rule;
  private final boolean oneFirm;

  private Counterfactual(
      @Nullable Quarter from, Map<String, Double> parameters, LearningRule rule, boolean oneFirm) {
    this.from = from;
    this.parameters = parameters;
    this.rule = rule;
    this.oneFirm = oneFirm;
  }

  /** Changes nothing, and so gives back the paths that it is run on. */
  public static Counterfactual unchanged() {
    return new Counterfactual(null, Map.of(), LearningRule.estimated(), false);
  }

  /** Branches off the actual state of this quarter, such as 1988Q1, instead of the first. */
  public Counterfactual from(String quarter) {
    return new Counterfactual(Quarter.parse(quarter), parameters, rule, oneFirm);
  }

  /**
   * With another value for one of the economy's eight parameters. A new s.d. scales its shock. A
   * new target is not announced: firms have to learn it.
   */
  public Counterfactual with(String parameter, double value) {
    Economy.check(parameter, value);
    Map<String, Double> changed = new LinkedHashMap<>(parameters);
    changed.put(parameter, value);
    return new Counterfactual(from, changed, rule, oneFirm);
  }

  /** With another way of choosing the gain. */
  public Counterfactual learning(LearningRule newRule) {
    return new Counterfactual(from, parameters, newRule, oneFirm);
  }

  /**
   * Only one firm, too small to move inflation, follows the rule. The paths then hold that firm's
   * beliefs, gain and forecasts, and the whole economy's inflation.
   */
  public Counterfactual forOneFirm() {
    return new Counterfactual(from, parameters, rule, true);
  }

  /**
   * One counterfactual history for each actual one, from the quarter in which they branch. Under
   * another rule than the paper's, read {@link History#gain}: {@link History#unanchored} only says
   * whether the belief is outside the paper's band.
   */
  public Paths run(Paths actual) {
    Table data = actual.data();
    List<Quarter> quarters = Tables.quarters(data);
    int first = from == null ? 0 : quarters.indexOf(from);
    if (first < 0) {
      throw new InputException(
          "the counterfactual starts in "
              + from
              + ", but the paths run from "
              + quarters.get(0)
              + " to "
              + quarters.get(quarters.size() - 1));
    }
    return new Paths(
        Tables.window(data, quarters.get(first).toString(), null),
        actual.histories().stream().map(history -> run(history, first)).toList());
  }

  @Override
  public String toString() {
    return "Counterfactual from "
        + (from == null ? "the first quarter" : from)
        + (parameters.isEmpty() ? "" : " with " + parameters)
        + (oneFirm ? ", for one firm" : "");
  }

  private History run(History history, int first) {
    Tasks.stopIfInterrupted();
    Economy economy = history.economy();
    for (Map.Entry<String, Double> change : parameters.entrySet()) {
      economy = economy.with(change.getKey(), change.getValue());
    }
    ShockReplay replay = new ShockReplay(history, first, economy);
    return oneFirm ? replay.oneFirm(rule) : replay.everyone(rule, learner -> {});
  }
}
