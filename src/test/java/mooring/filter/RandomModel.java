package mooring.filter;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.work.Seed;
import org.apache.commons.rng.UniformRandomProvider;
import org.ejml.simple.SimpleMatrix;

/** A seeded model with gaps in its data, whose matrices repeat every {@code cycle} periods. */
final class RandomModel {
  final int states;
  final int series;
  final int diffuse;
  final SimpleMatrix startMean;
  final SimpleMatrix startCovariance;
  final double[][] data;
  private final UniformRandomProvider random;
  private final List<Matrices> cycle;

  /** One period's matrices, in the notation of {@link StateSpace}. */
  record Matrices(
      SimpleMatrix t,
      SimpleMatrix c,
      SimpleMatrix r,
      SimpleMatrix q,
      SimpleMatrix z,
      SimpleMatrix d,
      SimpleMatrix h) {}

  /** The first {@code diffuse} states start diffuse. */
  RandomModel(long seed, int states, int series, int diffuse, int cycle, int periods, double gaps) {
    this.random = Seed.of(seed).uniforms();
    this.states = states;
    this.series = series;
    this.diffuse = diffuse;
    this.cycle = IntStream.range(0, cycle).mapToObj(i -> matrices()).toList();
    startMean = matrix(states, 1, 1);
    startCovariance = covariance(states);
    for (int i = 0; i < diffuse; i++) {
      startMean.set(i, 0);
      startCovariance.setRow(i, 0, new double[states]);
      startCovariance.setColumn(i, 0, new double[states]);
    }
    data = matrix(periods, series, 2).toArray2();
    for (double[] row : data) {
      Arrays.setAll(row, i -> random.nextDouble() < gaps ? Double.NaN : row[i]);
    }
  }

  Matrices at(int period) {
    return cycle.get(period % cycle.size());
  }

  StateSpace model() {
    return StateSpace.builder()
        .transition(t -> at(t).t().toArray2())
        .drift(t -> at(t).c().getDDRM().data)
        .shockLoadings(t -> at(t).r().toArray2())
        .shockCovariance(t -> at(t).q().toArray2())
        .loadings(t -> at(t).z().toArray2())
        .intercept(t -> at(t).d().getDDRM().data)
        .noiseCovariance(t -> at(t).h().toArray2())
        .start(start())
        .build();
  }

  /** Makes the first period's matrices hold for good, with independent noise and a sparser T. */
  StateSpace madeConstant() {
    Matrices first = at(0);
    first.h().setTo(first.h().diag().diag());
    for (int i = diffuse; i < states; i++) {
      if (random.nextBoolean()) {
        // A lag of another state, or an empty row.
        first.t().setRow(i, 0, new double[states]);
        first.t().set(i, random.nextInt(states), 0.4 * random.nextInt(3));
      }
    }
    return StateSpace.builder()
        .transition(first.t().toArray2())
        .drift(first.c().getDDRM().data)
        .shockLoadings(first.r().toArray2())
        .shockCovariance(first.q().toArray2())
        .loadings(first.z().toArray2())
        .intercept(first.d().getDDRM().data)
        .noiseCovariance(first.h().toArray2())
        .start(start())
        .build();
  }

  private Start start() {
    return Start.known(startMean.getDDRM().data, startCovariance.toArray2())
        .withDiffuse(IntStream.range(0, diffuse).toArray());
  }

  private Matrices matrices() {
    int shocks = 1 + random.nextInt(states);
    SimpleMatrix transition = matrix(states, states, 0.6 / states);
    for (int i = 0; i < states * states; i++) {
      transition.set(i, random.nextBoolean() ? 0 : transition.get(i));
    }
    for (int i = 0; i < states; i++) {
      transition.set(i, i, (i % 2 == 0 ? 1 : -1) * random.nextDouble(0.4, 0.9));
    }
    SimpleMatrix loadings = new SimpleMatrix(states, states);
    loadings.insertIntoThis(0, 0, matrix(states, shocks, 1));
    return new Matrices(
        transition,
        matrix(states, 1, 1),
        loadings,
        covariance(states),
        matrix(series, states, 1),
        matrix(series, 1, 1),
        random.nextBoolean() ? covariance(series) : covariance(series).diag().diag());
  }

  private SimpleMatrix covariance(int size) {
    SimpleMatrix root = matrix(size, size, 1);
    return root.mult(root.transpose()).plus(SimpleMatrix.identity(size).scale(0.1));
  }

  private SimpleMatrix matrix(int rows, int columns, double scale) {
    return new SimpleMatrix(
        rows, columns, true, random.doubles((long) rows * columns, -scale, scale).toArray());
  }
}
