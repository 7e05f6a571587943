package mooring.filter;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;

/** A state or a shock of {@link Equations}. Giving a state a law again replaces the earlier one. */
public final class Variable extends Expression {
  enum Kind {
    NONLINEAR,
    LINEAR,
    SHOCK
  }

  final Equations owner;
  final String name;
  final Kind kind;

  /** Its place among those of its kind. */
  final int index;

  final boolean lagged;

  /** Where a cloud keeps a nonlinear state: even for now, odd for a period ago. */
  final int slot;

  private final @Nullable Variable lag;

  Variable(Equations owner, String name, Kind kind, int index, boolean lagged) {
    super(Map.of());
    this.owner = owner;
    this.name = name;
    this.kind = kind;
    this.index = index;
    this.lagged = lagged;
    slot = kind == Kind.NONLINEAR ? 2 * index + (lagged ? 1 : 0) : -1;
    lag = lagged || kind == Kind.SHOCK ? null : new Variable(owner, name, kind, index, true);
  }

  /** This state a period ago. For a longer lag, declare a state that is this lag. */
  public Variable lag() {
    if (lag == null) {
      throw new InputException(this + " has no lag: declare a linear state that holds it");
    }
    return lag;
  }

  /** A linear state's law: a sum of shocks and of any states, now or lagged. */
  public Variable is(Expression law) {
    owner.linearLaws.set(indexAs(Kind.LINEAR), law);
    return this;
  }

  /** A nonlinear state's law. They run in the order of the states' declaration. */
  public Variable is(ToDoubleFunction<Particle> law) {
    owner.nonlinearLaws.set(indexAs(Kind.NONLINEAR), law);
    return this;
  }

  /** A linear state's start, where it depends on shocks or on other states' starts. */
  public Variable startsAt(Expression start) {
    owner.linearStarts.set(indexAs(Kind.LINEAR), start);
    return this;
  }

  @Override
  public String toString() {
    return lagged ? name + ".lag()" : name;
  }

  @Override
  Map<Term, Double> weights() {
    return Map.of(new Term(this, List.of()), 1.0);
  }

  private int indexAs(Kind wanted) {
    if (lagged || kind == Kind.SHOCK) {
      throw new InputException(this + " is a lag or a shock, and takes no law");
    } else if (kind != wanted) {
      throw new InputException(
          kind == Kind.LINEAR
              ? name + " is linear: its law is a sum, such as x.lag().times(0.9).plus(shock)"
              : name + " is nonlinear: its law is a function, such as p -> p.get(x) + p.normal()");
    }
    return index;
  }
}
