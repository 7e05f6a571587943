package mooring.filter.internal.particle;

import java.util.Arrays;

/**
 * One equation's coefficients in one period, each in {@link Lanes}; null stands for zero.
 *
 * @param onKnown on the constant, then on each slot of the nonlinear states
 * @param onLinear on the linear states
 * @param onShocks on independent standard normals
 */
public record Form(double[][] onKnown, double[][] onLinear, double[][] onShocks) {
  /** Whether it makes the particles' covariances differ. */
  boolean spreadVaries() {
    return varies(onLinear) || varies(onShocks);
  }

  /** The coefficients of the first particle. */
  public static double[] first(double[][] coefficients) {
    return Arrays.stream(coefficients).mapToDouble(c -> c == null ? 0 : c[0]).toArray();
  }

  /** sum += Σ coefficient × value. */
  public static void addDot(double[] sum, double[][] coefficients, double[][] values) {
    for (int j = 0; j < coefficients.length; j++) {
      if (coefficients[j] != null) {
        Lanes.addProduct(sum, coefficients[j], values[j]);
      }
    }
  }

  /** sum += the covariance of two forms' shocks. */
  void addShockCovariance(double[] sum, Form other) {
    for (int s = 0; s < onShocks.length; s++) {
      if (onShocks[s] != null && other.onShocks[s] != null) {
        Lanes.addProduct(sum, onShocks[s], other.onShocks[s]);
      }
    }
  }

  private static boolean varies(double[][] coefficients) {
    for (double[] coefficient : coefficients) {
      if (coefficient != null && coefficient.length > 1) {
        return true;
      }
    }
    return false;
  }
}
