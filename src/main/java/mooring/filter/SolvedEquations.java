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

/** {@link Equations}, checked, and solved so that no linear law names a present linear state. */
final class SolvedEquations {
  /** A series or a revealed value by period, its own error written as shock 0. */
  record Reading(IntFunction<Expression> at, boolean varies) {}

  final List<ToDoubleFunction<Particle>> nonlinearStarts;
  final List<ToDoubleFunction<Particle>> nonlinearLaws;
  final List<Expression> linearStarts;
  final List<Expression> linearLaws;
  final List<Variable> variables;
  final List<String> shocks;
  final List<Reading> measurements = new ArrayList<>();
  final List<Expression> reports = new ArrayList<>();
  final List<Quantity> series;
  final List<Quantity> states;

  /** By the index of the nonlinear state that holds each. */
  final Map<Integer, Reading> revealed = new LinkedHashMap<>();

  /** The period that the starts describe: 0 or −1. */
  final int firstPeriod;

  final int training;
  final boolean possible;

  private final Equations source;

  SolvedEquations(Equations equations) {
    if (equations.series.isEmpty() || equations.linearLaws.isEmpty()) {
      throw new InputException("a model needs a linear state, and a series to observe");
    }
    source = equations;
    nonlinearStarts = List.copyOf(equations.nonlinearStarts);
    nonlinearLaws = List.copyOf(equations.nonlinearLaws);
    variables = List.copyOf(equations.states.values());
    shocks = List.copyOf(equations.shocks);
    linearStarts = solve(equations.linearStarts, false);
    linearLaws = solve(equations.linearLaws, true);
    equations.series.forEach((name, law) -> measurements.add(reading(name, law)));
    equations.revealed.forEach((state, law) -> revealed.put(state.index, reading(state.name, law)));
    Map<String, Expression> shown = new LinkedHashMap<>(equations.reports);
    if (shown.isEmpty()) {
      shown.putAll(equations.states);
      shown.values().removeAll(equations.revealed.keySet());
    }
    shown.forEach((name, value) -> reports.add(ofPresent(name, value)));
    series = equations.series.keySet().stream().map(this::described).toList();
    states = shown.keySet().stream().map(this::described).toList();
    firstPeriod = equations.startsBeforeData ? -1 : 0;
    training = equations.training;
    possible = equations.possible;
  }

  private List<Expression> solve(List<Expression> laws, boolean lags) {
    return IntStream.range(0, laws.size())
        .mapToObj(state -> solved(laws, state, lags, laws.size()))
        .toList();
  }

  private Expression solved(List<Expression> laws, int state, boolean lags, int depth) {
    return laws.get(state)
        .substitute(
            v -> {
              checkOwner(v);
              if (v.lagged && !lags) {
                throw new InputException("a start cannot use " + v + ": nothing comes before it");
              } else if (v.kind != Kind.LINEAR || v.lagged) {
                return v;
              } else if (depth == 0) {
                throw new InputException(
                    "the law of " + v + " depends on " + v + " itself; is a lag() missing?");
              }
              return solved(laws, v.index, lags, depth - 1);
            });
  }

  private Reading reading(String name, Equations.Noisy law) {
    Expression error = law.scale().apply(new Variable(source, name, Kind.SHOCK, 0, false));
    IntFunction<Expression> at = t -> ofPresent(name, law.mean().apply(t)).plus(error);
    if (law.varies()) {
      return new Reading(at, true);
    }
    Expression always = at.apply(0);
    return new Reading(t -> always, false);
  }

  private Expression ofPresent(String name, Expression value) {
    for (Expression.Term term : value.weights().keySet()) {
      Variable v = term.source();
      if (v != null) {
        checkOwner(v);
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

  private void checkOwner(Variable variable) {
    if (!variable.owner.equals(source)) {
      throw new InputException(variable + " was declared in other equations");
    }
  }

  private Quantity described(String name) {
    return source.descriptions.getOrDefault(name, Quantity.named(name));
  }
}
