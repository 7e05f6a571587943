package mooring.filter.internal.particle;

/**
 * Arithmetic on a number that has a lane for each particle. An array of length one is the same for
 * all. The loops are plain enough for the JIT compiler to vectorise, and round alike either way.
 */
public final class Lanes {
  private Lanes() {}

  /** One particle's value. */
  public static double at(double[] lanes, int particle) {
    return lanes[lanes.length == 1 ? 0 : particle];
  }

  /** sum += a × b. The sum has a lane for each particle if either factor has. */
  public static void addProduct(double[] sum, double[] a, double[] b) {
    if (sum.length == 1) {
      sum[0] += a[0] * b[0];
    } else if (a.length == 1 && b.length == 1) {
      addConstant(sum, a[0] * b[0]);
    } else if (a.length == 1) {
      addScaled(sum, a[0], b);
    } else if (b.length == 1) {
      addScaled(sum, b[0], a);
    } else {
      addEach(sum, a, b);
    }
  }

  /** The ancestors' values, in {@code spare} if that has the right length. */
  public static double[] gather(double[] lanes, int[] ancestors, double[] spare) {
    double[] chosen = spare.length == ancestors.length ? spare : new double[ancestors.length];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = lanes[ancestors[i]];
    }
    return chosen;
  }

  private static void addConstant(double[] sum, double constant) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += constant;
    }
  }

  private static void addScaled(double[] sum, double scale, double[] values) {
    if (scale == 0) {
      return;
    }
    for (int i = 0; i < sum.length; i++) {
      sum[i] += scale * values[i];
    }
  }

  private static void addEach(double[] sum, double[] a, double[] b) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a[i] * b[i];
    }
  }
}
