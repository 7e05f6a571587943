package mooring.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import mooring.filter.MixedLaws.Reading;
import mooring.filter.internal.particle.Form;
import mooring.work.InputException;
import mooring.work.Seed;

/**
 * Smooths by ancestry (Kitagawa 1996). A last particle's line of ancestors is a draw of the
 * nonlinear path. Given it the model is linear, with the revealed values as further data, and the
 * simulation smoother draws the rest. Unlike backward simulation this needs no transition density,
 * which a learning rule does not have. Its bias falls as one over the number of particles.
 */
final class LineageSmoother {
  /** Equations in one period of one path: intercept + onLinear x + onShocks u. */
  private record Block(double[] intercept, double[][] onLinear, double[][] onShocks) {}

  private final MixedLaws laws;
  private final double[][] rows;

  // By step, from the start: each particle's states, and each next particle's parent.
  private final List<double[][]> clouds = new ArrayList<>();
  private final List<int[]> parents = new ArrayList<>();
  private final double[] weights;

  LineageSmoother(MixedLaws laws, double[][] rows, int particles, Seed seed) {
    if (rows.length == 0) {
      throw new InputException("a path needs at least one period");
    }
    this.laws = laws;
    this.rows = rows;
    RaoBlackwellFilter filter = new RaoBlackwellFilter(laws, rows, particles, seed, false);
    clouds.add(filter.nonlinearStates());
    while (filter.period() < rows.length - 1) {
      parents.add(filter.ancestors());
      filter.move();
      clouds.add(filter.nonlinearStates());
    }
    filter.update();
    weights = filter.weights();
  }

  List<Laws.Draw> draws(int count, Seed seed) {
    int[] last = Resampling.systematic(weights, count, seed.uniforms().nextDouble());
    List<Laws.Draw> draws = new ArrayList<>();
    for (int k = 0; k < count; ) {
      int particle = last[k];
      Function<Seed, Laws.Draw> given = given(lineage(particle));
      for (; k < count && last[k] == particle; k++) {
        draws.add(given.apply(seed.child(k)));
      }
    }
    return draws;
  }

  private double[][] lineage(int last) {
    double[][] path = new double[clouds.size()][];
    for (int step = path.length - 1, particle = last; step >= 0; step--) {
      int own = particle;
      path[step] = Arrays.stream(clouds.get(step)).mapToDouble(state -> state[own]).toArray();
      particle = step > 0 ? parents.get(step - 1)[own] : own;
    }
    return path;
  }

  private Function<Seed, Laws.Draw> given(double[][] path) {
    int steps = path.length;
    int series = laws.measurements.size();
    List<Integer> revealed = List.copyOf(laws.revealed.keySet());
    List<Reading> readings =
        Stream.concat(laws.measurements.stream(), laws.revealed.values().stream()).toList();
    Block[] moves = new Block[steps];
    Block[] measures = new Block[steps];
    Block[] reports = new Block[steps];
    double[][] data = new double[steps][readings.size()];
    NonlinearStates one = new NonlinearStates(laws, 1, Seed.of(0));
    set(one, path[0]);
    for (int step = 0; step < steps; step++) {
      int t = step - laws.lead;
      one.enter(t);
      set(one, path[step]);
      moves[step] = block(one, laws.transitionInto(t));
      measures[step] =
          block(one, readings.stream().map(r -> r.at().apply(Math.max(0, t))).toList());
      reports[step] = block(one, laws.reports);
      Arrays.fill(data[step], Double.NaN);
      if (t >= 0) {
        System.arraycopy(rows[t], 0, data[step], 0, series);
      }
      for (int k = 0; step + 1 < steps && k < revealed.size(); k++) {
        data[step][series + k] = path[step + 1][revealed.get(k)];
      }
    }
    StateSpace system = system(moves, measures);
    SimulationSmoother smoother = system.simulationSmoother(data);
    return seed -> {
      double[][] x = smoother.draw(seed);
      double[][] y = system.complete(x, data, seed.child("errors"));
      return new Laws.Draw(
          fromFirstRow(step -> reported(reports[step], x[step])),
          fromFirstRow(step -> Arrays.copyOf(y[step], series)));
    };
  }

  private static StateSpace system(Block[] moves, Block[] measures) {
    double[][] root = moves[0].onShocks;
    double[] ones = new double[root[0].length];
    Arrays.fill(ones, 1);
    return StateSpace.builder()
        .start(Start.known(moves[0].intercept, new SparseRows(root).sandwich(Dense.diagonal(ones))))
        .drift(step -> moves[step].intercept)
        .transition(step -> moves[step].onLinear)
        .shockLoadings(step -> moves[step].onShocks)
        .shockVariances(ones)
        .intercept(step -> measures[step].intercept)
        .loadings(step -> measures[step].onLinear)
        .noiseVariances(
            step -> Arrays.stream(measures[step].onShocks).mapToDouble(r -> r[0] * r[0]).toArray())
        .build();
  }

  private static void set(NonlinearStates one, double[] values) {
    for (int s = 0; s < values.length; s++) {
      one.now(s)[0] = values[s];
    }
  }

  private static Block block(NonlinearStates one, List<Expression> equations) {
    int size = equations.size();
    Block block = new Block(new double[size], new double[size][], new double[size][]);
    for (int i = 0; i < size; i++) {
      Form form = one.form(equations.get(i), true);
      double[] intercept = new double[1];
      Form.addDot(intercept, form.onKnown(), one.known);
      block.intercept[i] = intercept[0];
      block.onLinear[i] = Form.first(form.onLinear());
      block.onShocks[i] = Form.first(form.onShocks());
    }
    return block;
  }

  private static double[] reported(Block block, double[] x) {
    double[] values = Dense.times(block.onLinear, x);
    Dense.addScaled(1, block.intercept, values);
    return values;
  }

  private double[][] fromFirstRow(IntFunction<double[]> byStep) {
    double[][] values = new double[rows.length][];
    Arrays.setAll(values, t -> byStep.apply(t + laws.lead));
    return values;
  }
}
