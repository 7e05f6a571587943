package mooring.bayes.internal;

import java.util.Arrays;
import mooring.filter.internal.Exponential;

/** Arithmetic on importance weights, given as logs. */
public final class Weights {
  private Weights() {}

  /** Weights that sum to one. */
  public static double[] normalised(double[] logs) {
    return tempered(logs, 1);
  }

  /** ln Σ exp. */
  public static double logSum(double[] logs) {
    double top = top(logs);
    double sum = 0;
    for (double log : logs) {
      sum += Exponential.of(log - top);
    }
    return top == Double.NEGATIVE_INFINITY ? top : top + StrictMath.log(sum);
  }

  /** Kish's effective size of weights that sum to one. */
  public static double effectiveSize(double[] weights) {
    double squares = 0;
    for (double weight : weights) {
      squares += weight * weight;
    }
    return 1 / squares;
  }

  /** Normalised weights raised to a positive power. */
  public static double[] tempered(double[] logs, double power) {
    double top = top(logs);
    double[] weights = new double[logs.length];
    double sum = 0;
    for (int i = 0; i < logs.length; i++) {
      weights[i] = Exponential.of(power * (logs[i] - top));
      sum += weights[i];
    }
    for (int i = 0; i < logs.length; i++) {
      weights[i] /= sum;
    }
    return weights;
  }

  /** The largest power up to {@code most} that leaves the wanted effective size, by bisection. */
  public static double powerFor(double[] logs, double wanted, double most) {
    if (effectiveSize(tempered(logs, most)) >= wanted) {
      return most;
    }
    double low = -60;
    double high = 0;
    for (int i = 0; i < 16; i++) {
      double middle = (low + high) / 2;
      if (effectiveSize(tempered(logs, most * StrictMath.exp(middle))) >= wanted) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return most * StrictMath.exp(low);
  }

  /** The number of weights above zero. */
  public static long countPositive(double[] logs) {
    return Arrays.stream(logs).filter(Double::isFinite).count();
  }

  private static double top(double[] logs) {
    double top = Double.NEGATIVE_INFINITY;
    for (double log : logs) {
      top = Math.max(top, log);
    }
    return top;
  }
}
