package mooring.filter;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import mooring.filter.internal.kalman.Covariance;
import mooring.filter.internal.kalman.Dense;
import mooring.filter.internal.kalman.Schedule;
import mooring.filter.internal.kalman.SystemMatrices;
import mooring.work.InputException;
import org.ejml.simple.SimpleMatrix;

/**
 * The law of the first period's state, before that period's data. Immutable. A mixed start is one
 * of the three kinds with exceptions: {@code Start.stationary().withDiffuse(0)} suits a trend in
 * state 0 and a cycle in the rest. The excepted states are independent of all others.
 */
public final class Start {
  private static final int MAX_DOUBLINGS = 50;
  private static final double NEGLIGIBLE = 1e-12;

  private enum Kind {
    KNOWN,
    STATIONARY,
    DIFFUSE
  }

  /** One state's own law; an infinite variance is diffuse. */
  private record Single(double mean, double variance) {}

  /** x[0] ~ N(mean, covariance + κ I on the diffuse states), as κ grows without limit. */
  record Law(double[] mean, Covariance covariance, int[] diffuse) {}

  private final Kind kind;
  private final double[] mean;
  private final double[][] covariance;
  private final Map<Integer, Single> exceptions;

  private Start(Kind kind, double[] mean, double[][] covariance, Map<Integer, Single> exceptions) {
    this.kind = kind;
    this.mean = mean;
    this.covariance = covariance;
    this.exceptions = exceptions;
  }

  /** Nothing is known: the exact limit of an infinite variance. */
  public static Start diffuse() {
    return new Start(Kind.DIFFUSE, new double[0], new double[0][], Map.of());
  }

  /** The law that T, c, R and Q of period 0 leave unchanged. */
  public static Start stationary() {
    return new Start(Kind.STATIONARY, new double[0], new double[0][], Map.of());
  }

  /** A normal law, whose covariance may be singular. */
  public static Start known(double[] mean, double[][] covariance) {
    return new Start(Kind.KNOWN, mean.clone(), Dense.copy(covariance), Map.of());
  }

  /** Independent normal states with one variance. */
  public static Start known(double[] mean, double variance) {
    double[] variances = new double[mean.length];
    Arrays.fill(variances, variance);
    return known(mean, Dense.diagonal(variances));
  }

  /** This start with these states diffuse. */
  public Start withDiffuse(int... states) {
    Start start = this;
    for (int state : states) {
      start = start.withKnown(state, 0, Double.POSITIVE_INFINITY);
    }
    return start;
  }

  /** This start with one state N(mean, variance). */
  public Start withKnown(int state, double stateMean, double variance) {
    Map<Integer, Single> more = new TreeMap<>(exceptions);
    more.put(state, new Single(stateMean, variance));
    return new Start(kind, mean, covariance, more);
  }

  Law lawFor(SystemMatrices matrices) {
    int m = matrices.states();
    double[] means = new double[m];
    double[][] covariances = new double[m][m];
    boolean[] diffuse = new boolean[m];
    switch (kind) {
      case DIFFUSE -> Arrays.fill(diffuse, true);
      case STATIONARY -> fillStationary(matrices, means, covariances);
      case KNOWN -> {
        means = Schedule.prepare("start mean", new double[][] {mean}, 1, m, v -> v[0].clone());
        covariances = Schedule.prepare("start covariance", covariance, m, m, Dense::copy);
      }
    }
    for (Map.Entry<Integer, Single> exception : exceptions.entrySet()) {
      int i = exception.getKey();
      if (i < 0 || i >= m) {
        throw new InputException("start names state " + i + " but the states are 0 to " + (m - 1));
      }
      for (int j = 0; j < m; j++) {
        covariances[i][j] = 0;
        covariances[j][i] = 0;
      }
      diffuse[i] = exception.getValue().variance() == Double.POSITIVE_INFINITY;
      means[i] = exception.getValue().mean();
      covariances[i][i] = diffuse[i] ? 0 : exception.getValue().variance();
    }
    return new Law(
        Schedule.prepare("start mean", new double[][] {means}, 1, m, v -> v[0]),
        Schedule.prepare("start covariance", covariances, m, m, Covariance::checked),
        IntStream.range(0, m).filter(i -> diffuse[i]).toArray());
  }

  /** Sums Tᵏ c and Tᵏ R Q R' T'ᵏ over k, doubling the number of terms at each pass. */
  private void fillStationary(SystemMatrices matrices, double[] means, double[][] covariances) {
    int m = means.length;
    double[][] transition = matrices.transition().first().dense();
    for (int excepted : exceptions.keySet()) {
      for (int i = 0; excepted >= 0 && excepted < m && i < m; i++) {
        if (!exceptions.containsKey(i) && transition[i][excepted] != 0) {
          throw new InputException(
              "transition T feeds state "
                  + excepted
                  + " into state "
                  + i
                  + ", which therefore cannot have a stationary start");
        }
        transition[excepted][i] = 0;
      }
    }
    SimpleMatrix power = new SimpleMatrix(transition);
    SimpleMatrix level = new SimpleMatrix(matrices.drift().first());
    SimpleMatrix spread =
        new SimpleMatrix(
            matrices.shockLoadings().first().sandwich(matrices.shocks().first().matrix().dense()));
    for (int pass = 0; !(power.normF() < NEGLIGIBLE); pass++) {
      if (pass == MAX_DOUBLINGS || power.hasUncountable()) {
        throw new InputException(
            "transition T has a root on or outside the unit circle, so there is no stationary"
                + " start. A constant or trending series can drive a persistence to 1: check the data, or"
                + " keep that parameter below 1 by its prior. In a model of your own, start such states diffuse");
      }
      level = level.plus(power.mult(level));
      spread = spread.plus(power.mult(spread).mult(power.transpose()));
      power = power.mult(power);
    }
    for (int i = 0; i < m; i++) {
      means[i] = level.get(i);
      for (int j = 0; j < m; j++) {
        covariances[i][j] = (spread.get(i, j) + spread.get(j, i)) / 2;
      }
    }
  }
}
