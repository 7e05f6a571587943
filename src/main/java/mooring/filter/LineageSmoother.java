package mooring.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import mooring.filter.LinearPath.Affine;
import mooring.filter.SolvedEquations.Reading;
import mooring.filter.internal.particle.Form;
import mooring.work.InputException;
import mooring.work.Seed;

/**
 * Smooths by ancestry (Kitagawa 1996). A last particle's line of ancestors is a draw of the
 * nonlinear path. Given it the model is linear, with the revealed values as further data, and the
 * Kalman smoothers do the rest. Unlike backward simulation this needs no transition density, which
 * a learning rule does not have. Its bias falls as one over the number of particles.
 */
final class LineageSmoother {
  /** Equations in one step of one path: mean + onShocks u. */
  private record Block(Affine mean, double[][] onShocks) {}

  private final MixedLaws laws;
  private final SolvedEquations equations;
  private final double[][] rows;
  private final MixedLaws.Cloud start;
  private final NonlinearStates one;

  // By step from the start: each particle's states, and each next particle's parent.
  private final List<double[][]> clouds = new ArrayList<>();
  private final List<int[]> parents = new ArrayList<>();
  private final double[] weights;
  private final double uniform;

  LineageSmoother(MixedLaws laws, double[][] rows, int particles, Seed seed) {
    if (rows.length == 0) {
      throw new InputException("a path needs at least one period");
    }
    this.laws = laws;
    this.rows = rows;
    equations = laws.equations;
    one = new NonlinearStates(equations, 1, seed);
    uniform = seed.child("lineages").uniforms().nextDouble();
    RaoBlackwellFilter filter = new RaoBlackwellFilter(laws, rows, particles, seed);
    start = filter.cloud();
    clouds.add(filter.nonlinearStates());
    while (filter.period() < rows.length - 1) {
      parents.add(filter.ancestors());
      filter.move();
      clouds.add(filter.nonlinearStates());
    }
    filter.update();
    weights = filter.weights();
  }

  /** Draws {@code count} lineages, and hands on each distinct one with its number of copies. */
  void forEachPath(int count, ObjIntConsumer<LinearPath> action) {
    int[] copies = new int[weights.length];
    for (int particle : Resampling.systematic(weights, count, uniform)) {
      copies[particle]++;
    }
    for (int particle = 0; particle < copies.length; particle++) {
      if (copies[particle] > 0) {
        action.accept(given(lineage(particle)), copies[particle]);
      }
    }
  }

  private int[] lineage(int last) {
    int[] line = new int[clouds.size()];
    line[line.length - 1] = last;
    for (int step = line.length - 2; step >= 0; step--) {
      line[step] = parents.get(step)[line[step + 1]];
    }
    return line;
  }

  private LinearPath given(int[] line) {
    int steps = line.length;
    int lead = steps - rows.length;
    int series = equations.series.size();
    List<Reading> readings =
        Stream.concat(equations.measurements.stream(), equations.revealed.values().stream())
            .toList();
    Block[] moves = new Block[steps];
    Block[] measures = new Block[steps];
    Block[] reports = new Block[steps];
    double[][] data = new double[steps][readings.size()];
    for (int step = 0; step < steps; step++) {
      int period = start.period() + step;
      if (step == 0) {
        one.restore(start, new int[] {line[0]});
      } else {
        one.enter(period);
        double[][] cloud = clouds.get(step);
        for (int s = 0; s < cloud.length; s++) {
          one.now(s)[0] = cloud[s][line[step]];
        }
        int column = series;
        for (int s : equations.revealed.keySet()) {
          data[step - 1][column++] = one.now(s)[0];
        }
      }
      moves[step] = block(laws.transitionInto(period));
      measures[step] =
          block(readings.stream().map(r -> r.at().apply(Math.max(0, period))).toList());
      reports[step] = block(equations.reports);
      Arrays.fill(data[step], Double.NaN);
      if (step >= lead) {
        System.arraycopy(rows[step - lead], 0, data[step], 0, series);
      }
    }
    double[] ones = new double[equations.shocks.size()];
    Arrays.fill(ones, 1);
    StateSpace system =
        StateSpace.builder()
            .drift(step -> moves[step].mean.intercept())
            .transition(step -> moves[step].mean.loadings())
            .shockLoadings(step -> moves[step].onShocks)
            .shockVariances(ones)
            .intercept(step -> measures[step].mean.intercept())
            .loadings(step -> measures[step].mean.loadings())
            .noiseVariances(
                step ->
                    Arrays.stream(measures[step].onShocks).mapToDouble(r -> r[0] * r[0]).toArray())
            .build()
            .from(0, start.linear().meanOf(line[0]), start.linear().covarianceOf(line[0]));
    return new LinearPath(system, data, series, step -> reports[step].mean, lead);
  }

  private Block block(List<Expression> expressions) {
    int size = expressions.size();
    Block block = new Block(new Affine(new double[size], new double[size][]), new double[size][]);
    for (int i = 0; i < size; i++) {
      Form form = one.form(expressions.get(i), true);
      double[] intercept = new double[1];
      Form.addDot(intercept, form.onKnown(), one.known);
      block.mean.intercept()[i] = intercept[0];
      block.mean.loadings()[i] = Form.first(form.onLinear());
      block.onShocks[i] = Form.first(form.onShocks());
    }
    return block;
  }
}
