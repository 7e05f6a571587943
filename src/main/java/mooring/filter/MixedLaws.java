package mooring.filter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mooring.filter.Variable.Kind;
import mooring.work.InputException;
import mooring.work.Seed;

/** {@link Equations}, checked and solved for this period's linear states. */
final class MixedLaws extends Laws {
  /** Dividing out the training periods' likelihood brings a bias, which more particles cut. */
  private static final int TRAINING_PARTICLES = 1024;

  /** A series or a revealed value by period, its own error written as shock 0. */
  record Reading(IntFunction<Expression> at, boolean varies) {}

  final List<ToDoubleFunction<Particle>> nonlinearStarts;
  final List<ToDoubleFunction<Particle>> nonlinearLaws;
  final List<Expression> linearStarts;
  final List<Expression> linearLaws;
  final List<Variable> variables;
  final List<String> shockNames;
  final List<Reading> measurements;
  final List<Expression> reports;

  /** By the index of the nonlinear state that holds each. */
  final Map<Integer, Reading> revealed;

  /** The periods between the start and the first row. */
  final int lead;

  private final List<Quantity> series;
  private final List<Quantity> states;
  private final int training;
  private final boolean possible;

  /** Each impulse's period, and the transition that holds there. */
  private final Map<Integer, List<Expression>> impulses;

  MixedLaws(Equations equations) {
    if (equations.series.isEmpty() || equations.linearLaws.isEmpty()) {
      throw new InputException("a model needs a linear state, and a series to observe");
    }
    nonlinearStarts = List.copyOf(equations.nonlinearStarts);
    nonlinearLaws = List.copyOf(equations.nonlinearLaws);
    variables = List.copyOf(equations.states.values());
    shockNames = List.copyOf(equations.shocks);
    linearStarts = solve(equations, equations.linearStarts, false);
    linearLaws = solve(equations, equations.linearLaws, true);
    measurements = new ArrayList<>();
    equations.series.forEach((name, law) -> measurements.add(reading(equations, name, law)));
    revealed = new LinkedHashMap<>();
    equations.revealed.forEach((s, law) -> revealed.put(s.index, reading(equations, s.name, law)));
    Map<String, Expression> shown = new LinkedHashMap<>(equations.reports);
    if (shown.isEmpty()) {
      shown.putAll(equations.states);
      shown.values().removeAll(equations.revealed.keySet());
    }
    reports = new ArrayList<>();
    shown.forEach((name, value) -> reports.add(ofPresent(equations, name, value)));
    series = equations.series.keySet().stream().map(name -> described(equations, name)).toList();
    states = shown.keySet().stream().map(name -> described(equations, name)).toList();
    lead = equations.startsBeforeData ? 1 : 0;
    training = equations.training;
    possible = equations.possible;
    impulses = Map.of();
  }

  private MixedLaws(MixedLaws other, Map<Integer, List<Expression>> impulses) {
    nonlinearStarts = other.nonlinearStarts;
    nonlinearLaws = other.nonlinearLaws;
    variables = other.variables;
    shockNames = other.shockNames;
    linearStarts = other.linearStarts;
    linearLaws = other.linearLaws;
    measurements = other.measurements;
    revealed = other.revealed;
    reports = other.reports;
    series = other.series;
    states = other.states;
    lead = other.lead;
    training = other.training;
    possible = other.possible;
    this.impulses = impulses;
  }

  @Override
  public List<Quantity> series() {
    return series;
  }

  @Override
  public List<Quantity> states() {
    return states;
  }

  @Override
  public List<String> shocks() {
    return shockNames.stream().filter(name -> !name.isEmpty()).toList();
  }

  @Override
  public boolean isLinear() {
    return nonlinearLaws.isEmpty();
  }

  @Override
  public int training() {
    return training;
  }

  @Override
  public double logLikelihood(double[][] rows, int particles, Seed seed) {
    if (!possible) {
      return Double.NEGATIVE_INFINITY;
    }
    int first =
        training > 0 && particles < TRAINING_PARTICLES
            ? Math.min(TRAINING_PARTICLES, 4 * particles)
            : particles;
    RaoBlackwellFilter filter = filter(rows, first, seed);
    try {
      if (first > particles && !isLinear() && rows.length > training) {
        filter.runTo(training - 1);
        filter.takeIn();
        filter.resampleTo(particles);
      }
      return filter.finish();
    } catch (ParticleCollapse impossible) {
      return Double.NEGATIVE_INFINITY;
    }
  }

  @Override
  public RaoBlackwellFilter filter(double[][] rows, int particles, Seed seed) {
    return new RaoBlackwellFilter(this, rows, particles, seed);
  }

  @Override
  public List<Draw> smooth(double[][] rows, int particles, int count, Seed seed) {
    return new LineageSmoother(this, rows, particles, seed).draws(count, seed.child("paths"));
  }

  @Override
  public Laws withImpulse(int period, String shock, double size) {
    if (!shocks().contains(shock)) {
      throw unknown("shock", shock, shocks());
    }
    Map<Integer, List<Expression>> more = new LinkedHashMap<>(impulses);
    more.put(
        period,
        transitionInto(period).stream()
            .map(
                law ->
                    law.substitute(
                        v -> v.kind == Kind.SHOCK && v.name.equals(shock) ? v.plus(size) : v))
            .toList());
    return new MixedLaws(this, more);
  }

  List<Expression> transitionInto(int period) {
    return period == -lead ? linearStarts : impulses.getOrDefault(period, linearLaws);
  }

  /** Replaces each linear state of the same period by its own law. */
  private static List<Expression> solve(Equations equations, List<Expression> laws, boolean lags) {
    return IntStream.range(0, laws.size())
        .mapToObj(i -> solved(equations, laws, i, lags, laws.size()))
        .toList();
  }

  private static Expression solved(
      Equations equations, List<Expression> laws, int state, boolean lags, int depth) {
    return laws.get(state)
        .substitute(
            v -> {
              checkOwner(equations, v);
              if (v.lagged && !lags) {
                throw new InputException("a start cannot use " + v + ": nothing comes before it");
              } else if (v.kind != Kind.LINEAR || v.lagged) {
                return v;
              } else if (depth == 0) {
                throw new InputException(
                    "the law of " + v + " depends on " + v + " itself; is a lag() missing?");
              }
              return solved(equations, laws, v.index, lags, depth - 1);
            });
  }

  private static Reading reading(Equations equations, String name, Equations.Noisy law) {
    Expression error = law.scale().apply(new Variable(equations, name, Kind.SHOCK, 0, false));
    IntFunction<Expression> at = t -> ofPresent(equations, name, law.mean().apply(t)).plus(error);
    if (law.varies()) {
      return new Reading(at, true);
    }
    Expression always = at.apply(0);
    return new Reading(t -> always, false);
  }

  private static Expression ofPresent(Equations equations, String name, Expression value) {
    for (Expression.Term term : value.weights().keySet()) {
      Variable v = term.source();
      if (v != null) {
        checkOwner(equations, v);
        if (v.kind == Kind.SHOCK || (v.kind == Kind.LINEAR && v.lagged)) {
          throw new InputException(
              name
                  + " cannot use "
                  + v
                  + ", a shock or a lag: declare a linear state that holds it");
        }
      }
    }
    return value;
  }

  @SuppressWarnings("ReferenceEquality")
  private static void checkOwner(Equations equations, Variable variable) {
    if (variable.owner != equations) {
      throw new InputException(variable + " was declared in other equations");
    }
  }

  private static Quantity described(Equations equations, String name) {
    return equations.descriptions.getOrDefault(name, Quantity.named(name));
  }
}
