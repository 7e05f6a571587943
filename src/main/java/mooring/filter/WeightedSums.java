package mooring.filter;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import mooring.filter.internal.kalman.Dense;
import mooring.filter.internal.kalman.SparseRows;
import mooring.filter.internal.kalman.SystemCursor;

/**
 * The laws of sums Σ_t w_t v_t of one number v_t = a_t + b_t x_t + noise, given a path's data. Each
 * sum is one more state, s_t = s_{t−1} + w_t b_t x_t, whose last filtered law is the answer.
 */
final class WeightedSums {
  /** The number in one step. */
  record Term(double intercept, double[] loadings, double noise) {}

  private final LinearPath path;
  private final Term[] terms;

  /** By sum and row. */
  private final double[][] weights;

  private final int states;

  WeightedSums(LinearPath path, IntFunction<Term> term, double[][] weights) {
    this.path = path;
    this.weights = weights;
    terms = IntStream.range(0, path.data().length).mapToObj(term).toArray(Term[]::new);
    states = path.system().states();
  }

  NormalMixture[] laws() {
    int steps = terms.length;
    int size = states + weights.length;
    double[][][] transitions = new double[steps][size][];
    double[][] drifts = new double[steps][];
    double[][][] shocks = new double[steps][][];
    SystemCursor matrices = path.system().cursor();
    for (int step = 0; step < steps; step++) {
      matrices.moveTo(step);
      double[][] stack = stack(step);
      for (int i = 0; i < size; i++) {
        transitions[step][i] = Arrays.copyOf(matrices.transition.transposeTimes(stack[i]), size);
        transitions[step][i][i] += i < states ? 0 : 1;
      }
      drifts[step] = Dense.times(stack, matrices.drift);
      shocks[step] = product(stack, matrices.shocks.root());
    }
    GaussianPath start = path.system().filter(Arrays.copyOf(path.data(), 1)).predictedStates();
    double[] ones = new double[shocks[0][0].length];
    Arrays.fill(ones, 1);
    GaussianPath filtered =
        StateSpace.builder()
            .transition(step -> transitions[step])
            .drift(step -> drifts[step])
            .shockLoadings(step -> shocks[step])
            .shockVariances(ones)
            .intercept(step -> matrices.intercept(step).clone())
            .loadings(step -> widened(matrices.loadings(step).dense(), size))
            .noiseCovariance(step -> matrices.noise(step).matrix().dense())
            .build()
            .from(
                0,
                Dense.times(stack(0), start.mean(0)),
                new SparseRows(stack(0)).sandwich(start.covariance(0)))
            .filter(path.data())
            .states();
    NormalMixture[] laws = new NormalMixture[weights.length];
    for (int k = 0; k < laws.length; k++) {
      double intercept = 0;
      double noise = 0;
      for (int step = 0; step < steps; step++) {
        intercept += weight(k, step) * terms[step].intercept;
        noise += weight(k, step) * weight(k, step) * terms[step].noise;
      }
      laws[k] = filtered.law(steps - 1, intercept, Dense.identity(size)[states + k], noise);
    }
    return laws;
  }

  /** What takes x_t to x_t and the sums' new terms. */
  private double[][] stack(int step) {
    double[][] stack = Arrays.copyOf(Dense.identity(states), states + weights.length);
    for (int k = 0; k < weights.length; k++) {
      stack[states + k] = new double[states];
      Dense.addScaled(weight(k, step), terms[step].loadings, stack[states + k]);
    }
    return stack;
  }

  private double weight(int sum, int step) {
    return step < path.lead() ? 0 : weights[sum][step - path.lead()];
  }

  private static double[][] product(double[][] left, SparseRows right) {
    return Arrays.stream(left).map(right::transposeTimes).toArray(double[][]::new);
  }

  private static double[][] widened(double[][] matrix, int columns) {
    return Arrays.stream(matrix).map(row -> Arrays.copyOf(row, columns)).toArray(double[][]::new);
  }
}
