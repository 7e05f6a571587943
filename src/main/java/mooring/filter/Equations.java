package mooring.filter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import mooring.filter.Variable.Kind;
import mooring.work.InputException;

/**
 * A model that is linear and Gaussian given a few nonlinear states, written equation by equation.
 * With n the nonlinear states, x the linear ones and u standard normal shocks, a period is
 *
 * <pre>
 * r_t = a(n_{t−1}) + A(n_{t−1}) x_{t−1} + noise      what is {@link #revealed}
 * n_t = any function of n_{t−1}, r_t and random draws
 * x_t = c(n) + T(n) x_{t−1} + R(n) u_t
 * y_t = d(n) + Z(n) x_t + noise                      what is {@link #observe observed}
 * </pre>
 *
 * <p>This holds the mixed form of Schön, Gustafsson and Nordlund (2005), where n_t = r_t. A local
 * level with a drifting volatility:
 *
 * <pre>{@code
 * var e = new Equations();
 * var h = e.nonlinear("log_volatility", p -> p.normal());
 * h.is(p -> p.get(h) + 0.2 * p.normal());
 * var level = e.linear("level", 2, 100);
 * level.is(level.lag().plus(e.shock("news", 1).times(p -> Math.exp(p.get(h)))));
 * e.observe("inflation", level, 1.5);
 * }</pre>
 *
 * <p>A law, series or report given again replaces the earlier one, so a variant of a model is its
 * equations and a few more lines. Not thread-safe; {@link #laws} gives an immutable copy.
 */
public final class Equations {
  /** A mean by period, and what scales a standard normal to its error. */
  record Noisy(IntFunction<Expression> mean, boolean varies, UnaryOperator<Expression> scale) {}

  final List<ToDoubleFunction<Particle>> nonlinearStarts = new ArrayList<>();
  final List<ToDoubleFunction<Particle>> nonlinearLaws = new ArrayList<>();
  final List<Expression> linearStarts = new ArrayList<>();
  final List<Expression> linearLaws = new ArrayList<>();
  final Map<String, Variable> states = new LinkedHashMap<>();
  final Map<Variable, Noisy> revealed = new LinkedHashMap<>();
  final Map<String, Noisy> series = new LinkedHashMap<>();
  final Map<String, Expression> reports = new LinkedHashMap<>();
  final Map<String, Quantity> descriptions = new HashMap<>();

  /** The shocks' names; those of the start have none. */
  final List<String> shocks = new ArrayList<>();

  int training;
  boolean startsBeforeData;
  boolean possible = true;

  private final Map<String, Expression> scaledShocks = new HashMap<>();

  /** No states yet. */
  public Equations() {}

  /** A state that particles carry. It keeps its start until {@link Variable#is} gives it a law. */
  public Variable nonlinear(String name, ToDoubleFunction<Particle> start) {
    Variable state = declare(name, Kind.NONLINEAR, nonlinearLaws.size());
    nonlinearStarts.add(start);
    nonlinearLaws.add(p -> p.get(state));
    return state;
  }

  /** A state that the Kalman filter carries, from a normal start with this mean and variance. */
  public Variable linear(String name, double mean, double variance) {
    if (!(variance >= 0 && Double.isFinite(mean + variance))) {
      throw new InputException(name + " cannot start at mean " + mean + ", variance " + variance);
    }
    Variable state = declare(name, Kind.LINEAR, linearLaws.size());
    linearStarts.add(shock("", Math.sqrt(variance)).plus(mean));
    linearLaws.add(state.lag());
    return state;
  }

  /** A normal shock to the linear states, new in each period. Several laws may share it. */
  public Expression shock(String name, double sd) {
    Expression shock = new Variable(this, name, Kind.SHOCK, shocks.size(), false).times(sd);
    if (!name.isEmpty() && scaledShocks.put(name, shock) != null) {
      throw new InputException("the shock " + name + " is declared twice; shock(name) gives it");
    }
    shocks.add(name);
    return shock;
  }

  /**
   * A nonlinear state that holds what {@code value} was in the previous period. This is how a
   * nonlinear law reads linear states: each particle draws the value, and learns from its draw.
   */
  public Variable revealed(String name, Expression value) {
    return revealed(name, value, 0);
  }

  /** As {@link #revealed(String, Expression)}, plus an independent normal error. */
  public Variable revealed(String name, Expression value, double sd) {
    Variable state = nonlinear(name, p -> 0);
    revealed.put(state, new Noisy(t -> value, false, error -> error.times(sd)));
    return state;
  }

  /** A column of the data: the mean plus its own normal error. A shared error is a linear state. */
  public Equations observe(String column, Expression mean, double sd) {
    series.put(column, new Noisy(t -> mean, false, error -> error.times(sd)));
    return this;
  }

  /** A column whose error's size depends on the nonlinear states or the period. */
  public Equations observe(String column, Expression mean, ToDoubleFunction<Particle> sd) {
    series.put(column, new Noisy(t -> mean, false, error -> error.times(sd)));
    return this;
  }

  /** A column whose meaning changes from row to row, as a forecast of the calendar year does. */
  public Equations observeByPeriod(String column, IntFunction<Expression> mean, double sd) {
    series.put(column, new Noisy(mean, true, error -> error.times(sd)));
    return this;
  }

  /**
   * A reading that tables and charts show among the states; the first is the model's headline. A
   * model with no report shows its states as they are.
   */
  public Equations report(String name, String meaning, String unit, Expression value) {
    reports.put(name, value);
    return describe(name, meaning, unit);
  }

  /** Words and a unit for a series or a state. */
  public Equations describe(String name, String meaning, String unit) {
    descriptions.put(name, new Quantity(name, meaning, unit));
    return this;
  }

  /** The first periods only train the filter, and add nothing to the likelihood. */
  public Equations training(int periods) {
    training = periods;
    return this;
  }

  /** The starts describe the period before the first row, not the first row itself. */
  public Equations startBeforeData() {
    startsBeforeData = true;
    return this;
  }

  /** Makes the likelihood zero unless the parameters meet this condition. */
  public Equations require(boolean condition) {
    possible &= condition;
    return this;
  }

  /** A state declared earlier. */
  public Variable state(String name) {
    return find(states, "state", name);
  }

  /** A shock declared earlier, with its standard deviation. */
  public Expression shock(String name) {
    return find(scaledShocks, "shock", name);
  }

  /** The laws as they stand now. */
  public Laws laws() {
    return new MixedLaws(this);
  }

  private Variable declare(String name, Kind kind, int index) {
    Variable state = new Variable(this, name, kind, index, false);
    if (states.putIfAbsent(name, state) != null) {
      throw new InputException("the state " + name + " is declared twice; state(name) gives it");
    }
    return state;
  }

  private static <T> T find(Map<String, T> known, String kind, String name) {
    T found = known.get(name);
    if (found == null) {
      throw Laws.unknown(kind, name, known.keySet());
    }
    return found;
  }
}
