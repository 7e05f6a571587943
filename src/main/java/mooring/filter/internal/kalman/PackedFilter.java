package mooring.filter.internal.kalman;

/**
 * The filter for a few states or a sparse transition, on flat arrays. The state's moments are the
 * lower triangle of P with the mean as one more row. Each step is a list of {@link Sums} over the
 * non-zero entries of T or Z, made once.
 */
final class PackedFilter implements SmallFilter {
  private final int states;
  private final SparseRows loadings;
  private final double[] noise;
  private final double[] lastVariances;

  // Each of these holds a zero, the moments, and the rows of W = T P that have several terms.
  private double[] now;
  private double[] next;
  private final int momentsEnd;

  // By place in the moments.
  private final int[] rowAt;
  private final int[] columnAt;

  /** P z', and then z a + d − y. */
  private final double[] cross;

  private final Sums multiply;
  private final Sums predict;
  private final Sums[] project;

  PackedFilter(SystemMatrices matrices, SparseRows loadedShocks, double[] noise) {
    this.noise = noise;
    states = matrices.states();
    loadings = matrices.loadings().first();
    lastVariances = new double[noise.length];
    cross = new double[states + 1];
    momentsEnd = place(states, states);
    rowAt = new int[momentsEnd];
    columnAt = new int[momentsEnd];
    for (int i = 0; i <= states; i++) {
      for (int j = 0; j <= i && j < states; j++) {
        rowAt[place(i, j)] = i;
        columnAt[place(i, j)] = j;
      }
    }

    SparseRows transition = matrices.transition().first();
    int[] offsets = new int[states];
    int stored = 0;
    for (int i = 0; i < states; i++) {
      offsets[i] = stored;
      stored += transition.length(i) > 1 ? states : 0;
    }
    now = new double[momentsEnd + stored];
    next = new double[momentsEnd + stored];
    multiply = new Sums(momentsEnd, stored);
    predict = new Sums(0, momentsEnd);
    for (int i = 0; i < states; i++) {
      if (transition.length(i) > 1) {
        addRowTimesMoments(multiply, offsets[i], states, transition, i);
      }
      addPrediction(i, transition, offsets, loadedShocks.row(i));
      predict.setConstant(place(states, i), matrices.drift().first()[i]);
    }
    project = new Sums[noise.length];
    for (int i = 0; i < project.length; i++) {
      project[i] = new Sums(0, states + 1);
      addRowTimesMoments(project[i], 0, states + 1, loadings, i);
      project[i].setConstant(states, matrices.intercept().first()[i]);
    }
  }

  /** Whether a period has so few terms that this beats the general filter's vector loops. */
  static boolean suits(SparseRows transition, int series) {
    long entries = (long) transition.rows() * transition.rows() / 2;
    long terms = series * entries;
    for (int i = 0; i < transition.rows(); i++) {
      int length = transition.length(i);
      terms += length > 1 ? (long) length * transition.rows() : 0;
      for (int j = 0; j <= i; j++) {
        terms += Math.max(1, Math.min(length, transition.length(j)));
      }
    }
    // Measured: the two tie at about 7 dense states, and this one leads at 29 sparse ones.
    return terms <= 500 + 5 * entries;
  }

  @Override
  public int run(
      double[][] data, int from, int to, double[] mean, double[][] covariance, LogDensitySum sum) {
    for (int at = 1; at < momentsEnd; at++) {
      now[at] = (rowAt[at] == states ? mean : covariance[rowAt[at]])[columnAt[at]];
    }
    int t = from;
    for (boolean repeats = false; t < to && !repeats; t++) {
      double[] row = data[t];
      SystemCursor.check(t, row, noise.length);
      multiply.run(now, now);
      predict.run(now, next);
      double[] old = now;
      now = next;
      next = old;
      repeats = true;
      for (int i = 0; i < row.length; i++) {
        double variance = Double.isNaN(row[i]) ? Double.NaN : update(i, row[i], sum);
        repeats &= SteadyState.repeats(variance, lastVariances[i]);
        lastVariances[i] = variance;
      }
    }
    for (int i = 0; i < states; i++) {
      mean[i] = now[place(states, i)];
      for (int j = 0; j < states; j++) {
        covariance[i][j] = now[place(i, j)];
      }
    }
    return t;
  }

  /** Conditions on one value, and returns its variance F. */
  private double update(int series, double value, LogDensitySum sum) {
    double[] moments = now;
    project[series].run(moments, cross);
    cross[states] -= value;
    double signal = loadings.dot(series, cross);
    double variance = (signal < 0 ? 0 : signal) + noise[series];
    double precision = 1 / variance;
    // P = P − P z' z P / F, and in the last row a = a + P z' v / F
    for (int at = 1; at < rowAt.length; at++) {
      moments[at] -= cross[rowAt[at]] * cross[columnAt[at]] * precision;
    }
    sum.add(cross[states] * cross[states] * precision, variance);
    return variance;
  }

  /** Adds the first {@code count} entries of A[row] [P a], as the sums from {@code first} on. */
  private void addRowTimesMoments(Sums sums, int first, int count, SparseRows matrix, int row) {
    for (int k = 0; k < matrix.length(row); k++) {
      for (int j = 0; j < count; j++) {
        sums.addTerm(first + j, matrix.value(row, k), place(matrix.column(row, k), j));
      }
    }
  }

  /** Adds row i of T P T' + R Q R' up to the diagonal, and entry i of T a. */
  private void addPrediction(int i, SparseRows transition, int[] offsets, double[] shocks) {
    for (int j = 0; j <= i; j++) {
      predict.setConstant(place(i, j), shocks[j]);
    }
    for (int k = 0; k < transition.length(i); k++) {
      predict.addTerm(
          place(states, i), transition.value(i, k), place(states, transition.column(i, k)));
      for (int j = 0; j <= i; j++) {
        // By symmetry the entry is T[shorter] · W[longer], which has the fewer terms.
        int longer = transition.length(j) > transition.length(i) ? j : i;
        int shorter = i + j - longer;
        if (k < transition.length(shorter)) {
          double weight = transition.value(shorter, k);
          int column = transition.column(shorter, k);
          if (transition.length(longer) > 1) {
            predict.addTerm(place(i, j), weight, momentsEnd + offsets[longer] + column);
          } else {
            predict.addTerm(
                place(i, j),
                weight * transition.value(longer, 0),
                place(transition.column(longer, 0), column));
          }
        }
      }
    }
  }

  /** Where entry (i, j) of the moments lies. */
  private static int place(int i, int j) {
    int row = Math.max(i, j);
    return 1 + row * (row + 1) / 2 + Math.min(i, j);
  }
}
