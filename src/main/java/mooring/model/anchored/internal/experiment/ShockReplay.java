package mooring.model.anchored.internal.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import mooring.model.anchored.Economy;
import mooring.model.anchored.History;
import mooring.model.anchored.Learner;
import mooring.model.anchored.LearningRule;
import mooring.model.anchored.State;
import mooring.work.InputException;

/** One history's shocks, from some quarter on, ready to be run through an economy again. */
public final class ShockReplay {
  private final Economy economy;
  private final State start;
  private final double[] persistent;
  private final double[] surprises;

  /**
   * Recovers ε_t = φ_t − ρ φ_{t−1} and μ_t = η_t − ε_t. In {@code economy}, each is scaled by the
   * change in its s.d., and the start keeps its levels, so a new target is news to firms.
   */
  public ShockReplay(History history, int first, Economy economy) {
    this.economy = economy;
    Economy old = history.economy();
    List<State> states = history.states().subList(first, history.states().size());
    State was = states.get(0);
    double shift = (old.target() - economy.target()) / 4;
    start =
        new State(
            was.memory(),
            was.belief() + shift,
            was.surprise(),
            was.cost(),
            was.inflation() + shift);
    persistent = new double[states.size()];
    surprises = new double[states.size()];
    surprises[0] = was.surprise();
    for (int t = 1; t < states.size(); t++) {
      double shock = states.get(t).cost() - old.persistence() * states.get(t - 1).cost();
      double transitory = states.get(t).surprise() - shock;
      persistent[t] = shock * ratio(economy.sdPersistent(), old.sdPersistent());
      surprises[t] = persistent[t] + transitory * ratio(economy.sdTransitory(), old.sdTransitory());
    }
  }

  /** Every firm follows the rule. The watcher sees the learner after each quarter but the last. */
  public History everyone(LearningRule rule, Consumer<Learner> watcher) {
    Learner learner = rule.begin(economy, start);
    List<State> states = new ArrayList<>(List.of(start));
    double pull = economy.pull();
    for (int t = 1; t < surprises.length; t++) {
      State now = states.get(t - 1);
      double bias = -economy.correction() * now.belief();
      double error = now.surprise() + bias;
      double gain = checked(learner.nextGain(error, bias), t);
      watcher.accept(learner);
      double belief = now.belief() + gain * error;
      double cost = economy.persistence() * now.cost() + persistent[t];
      double inflation =
          pull * belief
              + economy.indexation() * now.inflation()
              + economy.persistence() * now.cost()
              + surprises[t];
      states.add(new State(1 / gain, belief, surprises[t], cost, inflation));
    }
    return new History(economy, states);
  }

  /** One firm follows the rule among others who keep the paper's: its beliefs, their inflation. */
  public History oneFirm(LearningRule rule) {
    List<State> others = everyone(LearningRule.estimated(), learner -> {}).states();
    Learner learner = rule.begin(economy, start);
    List<State> states = new ArrayList<>(List.of(start));
    for (int t = 1; t < surprises.length; t++) {
      double belief = states.get(t - 1).belief();
      double bias =
          (1 - economy.indexation()) * (economy.feedback() * others.get(t - 1).belief() - belief);
      double error = surprises[t - 1] + bias;
      double gain = checked(learner.nextGain(error, bias), t);
      State next = others.get(t);
      states.add(
          new State(
              1 / gain, belief + gain * error, next.surprise(), next.cost(), next.inflation()));
    }
    return new History(economy, states);
  }

  /** The beliefs and gains of {@link #everyone} alone, into the caller's arrays, for a search. */
  public void beliefs(LearningRule rule, double[] beliefs, double[] gains) {
    Learner learner = rule.begin(economy, start);
    double correction = economy.correction();
    double belief = start.belief();
    beliefs[0] = belief;
    gains[0] = start.gain();
    for (int t = 1; t < surprises.length; t++) {
      double bias = -correction * belief;
      double error = surprises[t - 1] + bias;
      gains[t] = checked(learner.nextGain(error, bias), t);
      belief += gains[t] * error;
      beliefs[t] = belief;
    }
  }

  private static double checked(double gain, int step) {
    if (!(gain >= 0 && gain < Double.POSITIVE_INFINITY)) {
      throw new InputException(
          "the learning rule gave a gain of "
              + gain
              + " at step "
              + step
              + "; a gain is a finite number, 0 or more");
    }
    return gain;
  }

  private static double ratio(double sd, double oldSd) {
    return sd == oldSd ? 1 : sd / oldSd;
  }
}
