package mooring.filter;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import mooring.filter.Variable.Kind;
import mooring.filter.internal.particle.Form;
import mooring.filter.internal.particle.Lanes;
import mooring.work.InputException;
import mooring.work.Seed;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/** Every particle's nonlinear states, now and a period ago, and the coefficients that they give. */
final class NonlinearStates implements Particle {
  /** The constant 1, then the states by {@link Variable#slot}. */
  final double[][] known;

  private final int linearStates;
  private final int shocks;
  private final ContinuousSampler normals;
  private final UniformRandomProvider uniforms;
  private final Map<ToDoubleFunction<Particle>, double[]> factors = new IdentityHashMap<>();
  private final Map<Expression, Form> constantForms = new IdentityHashMap<>();
  private double[] spare = new double[0];
  private int count;
  private int period;
  private int particle;
  private boolean mayDraw;

  NonlinearStates(SolvedEquations laws, int count, Seed seed) {
    this.count = count;
    linearStates = laws.linearLaws.size();
    shocks = laws.shocks.size();
    period = laws.firstPeriod;
    normals = seed.normals();
    uniforms = seed.uniforms();
    known = new double[1 + 2 * laws.nonlinearLaws.size()][count];
    known[0] = new double[] {1};
  }

  @Override
  public double get(Variable state) {
    if (state.slot < 0) {
      throw new InputException(
          "a function cannot read " + state + ", which is linear: read it through revealed()");
    }
    return known[1 + state.slot][particle];
  }

  @Override
  public int period() {
    return period;
  }

  @Override
  public double normal() {
    checkDraw();
    return normals.sample();
  }

  @Override
  public double uniform() {
    checkDraw();
    return uniforms.nextDouble();
  }

  int count() {
    return count;
  }

  /** A state's value in each particle. */
  double[] now(int state) {
    return known[1 + 2 * state];
  }

  void drawNormals(double[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = normals.sample();
    }
  }

  /** Makes the present values the lagged ones, in this period. */
  void enter(int newPeriod) {
    period = newPeriod;
    factors.clear();
    for (int slot = 1; slot < known.length; slot += 2) {
      System.arraycopy(known[slot], 0, known[slot + 1], 0, count);
    }
  }

  void apply(int state, ToDoubleFunction<Particle> law) {
    mayDraw = true;
    fill(now(state), law);
    mayDraw = false;
  }

  /** Becomes these particles of an earlier cloud. */
  void restore(MixedLaws.Cloud cloud, int[] chosen) {
    period = cloud.period();
    factors.clear();
    for (int slot = 1; slot < known.length; slot++) {
      Lanes.gather(cloud.nonlinear()[slot], chosen, known[slot]);
    }
  }

  void gather(int[] ancestors) {
    count = ancestors.length;
    factors.clear();
    for (int slot = 1; slot < known.length; slot++) {
      double[] old = known[slot];
      known[slot] = Lanes.gather(old, ancestors, spare);
      spare = old;
    }
  }

  /** An expression's coefficients. One that is the same in every period is found once. */
  Form form(Expression expression, boolean recurs) {
    Form form = constantForms.get(expression);
    if (form != null) {
      return form;
    }
    form = new Form(new double[known.length][], new double[linearStates][], new double[shocks][]);
    boolean constant = recurs;
    for (Map.Entry<Expression.Term, Double> entry : expression.weights().entrySet()) {
      Variable source = entry.getKey().source();
      double[] coefficient = product(entry.getValue(), entry.getKey().factors());
      constant &= entry.getKey().factors().isEmpty();
      if (source == null || source.kind == Kind.NONLINEAR) {
        add(form.onKnown(), source == null ? 0 : 1 + source.slot, coefficient);
      } else {
        add(
            source.kind == Kind.LINEAR ? form.onLinear() : form.onShocks(),
            source.index,
            coefficient);
      }
    }
    if (constant) {
      constantForms.put(expression, form);
    }
    return form;
  }

  private double[] product(double weight, List<ToDoubleFunction<Particle>> functions) {
    double[] product = {weight};
    for (ToDoubleFunction<Particle> function : functions) {
      double[] factor = factors.computeIfAbsent(function, this::evaluate);
      double[] next = new double[Math.max(product.length, factor.length)];
      Lanes.addProduct(next, product, factor);
      product = next;
    }
    return product;
  }

  /** A single lane if all particles agree, which lets them go on sharing a covariance. */
  private double[] evaluate(ToDoubleFunction<Particle> function) {
    double[] values = new double[count];
    fill(values, function);
    for (double value : values) {
      if (value != values[0]) {
        return values;
      }
    }
    return Arrays.copyOf(values, 1);
  }

  private void fill(double[] values, ToDoubleFunction<Particle> function) {
    for (int i = 0; i < values.length; i++) {
      particle = i;
      values[i] = function.applyAsDouble(this);
    }
  }

  private void add(double[][] coefficients, int index, double[] coefficient) {
    double[] old = coefficients[index];
    if (old == null) {
      coefficients[index] = coefficient;
    } else {
      boolean longer = coefficient.length > old.length;
      coefficients[index] = longer ? coefficient : old;
      Lanes.addProduct(coefficients[index], known[0], longer ? old : coefficient);
    }
  }

  private void checkDraw() {
    if (!mayDraw) {
      throw new InputException(
          "a coefficient cannot draw random numbers: make the draw a nonlinear state, and read it");
    }
  }
}
