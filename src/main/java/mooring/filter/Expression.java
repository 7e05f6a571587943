package mooring.filter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A weighted sum of states and shocks, whose weights may be any function of the nonlinear states.
 * Immutable. ρ φ_{t−1} + ε_t reads {@code cost.lag().times(rho).plus(shock)}.
 */
public sealed class Expression permits Variable {
  /** A variable, or the constant 1, times some functions of the particle. */
  record Term(@Nullable Variable source, List<ToDoubleFunction<Particle>> factors) {
    Term times(List<ToDoubleFunction<Particle>> more) {
      List<ToDoubleFunction<Particle>> all = new ArrayList<>(factors);
      all.addAll(more);
      return new Term(source, all);
    }
  }

  private final Map<Term, Double> weights;

  Expression(Map<Term, Double> weights) {
    this.weights = weights;
  }

  /** A constant. */
  public static Expression of(double constant) {
    return new Expression(Map.of(new Term(null, List.of()), constant));
  }

  /** Any function of the nonlinear states and the period. */
  public static Expression of(ToDoubleFunction<Particle> function) {
    return of(1).times(function);
  }

  /** This plus a constant. */
  public Expression plus(double constant) {
    return plus(of(constant));
  }

  /** This plus another. */
  public Expression plus(Expression other) {
    return plus(1, other);
  }

  /** This plus a multiple of another. */
  public Expression plus(double weight, Expression other) {
    Map<Term, Double> sum = new LinkedHashMap<>(weights());
    other.weights().forEach((term, own) -> sum.merge(term, weight * own, Double::sum));
    return new Expression(sum);
  }

  /** A multiple of this. */
  public Expression times(double weight) {
    return new Expression(Map.of()).plus(weight, this);
  }

  /** This times a function of the nonlinear states and the period, such as a volatility. */
  public Expression times(ToDoubleFunction<Particle> factor) {
    return times(List.of(factor));
  }

  Map<Term, Double> weights() {
    return weights;
  }

  /** This with each variable replaced. */
  Expression substitute(Function<Variable, Expression> replacement) {
    Expression sum = new Expression(Map.of());
    for (Map.Entry<Term, Double> entry : weights().entrySet()) {
      Variable source = entry.getKey().source();
      Expression value = source == null ? of(1) : replacement.apply(source);
      sum = sum.plus(entry.getValue(), value.times(entry.getKey().factors()));
    }
    return sum;
  }

  private Expression times(List<ToDoubleFunction<Particle>> factors) {
    Map<Term, Double> product = new LinkedHashMap<>();
    weights().forEach((term, weight) -> product.put(term.times(factors), weight));
    return new Expression(product);
  }
}
