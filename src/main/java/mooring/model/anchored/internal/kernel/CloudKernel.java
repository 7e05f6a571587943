package mooring.model.anchored.internal.kernel;

import static mooring.filter.internal.Simd.fma;

import mooring.filter.internal.Simd;

/**
 * The two passes over the particles in a quarter, without the Vector API. The loops are short, and
 * their constants local, so that the compiler vectorises most of them itself.
 */
public class CloudKernel {
  /** Three rows of five loadings on (1, π̄, φ, π, z), then the three constants below. */
  static final int MOVE_SIZE = 18;

  static final int BAND = 15;
  static final int RESET = 16;
  static final int FEEDBACK = 17;

  static CloudKernel fastest() {
    return Simd.AVAILABLE ? VectorCloudKernel.create() : new CloudKernel();
  }

  /** Each particle's log-likelihood, x'Qx with x = (1, π̄, φ, π). */
  void weigh(Cloud cloud, double[] q, double[] logs) {
    double q0 = q[0], q1 = q[1], q2 = q[2], q3 = q[3], q4 = q[4];
    double q5 = q[5], q6 = q[6], q7 = q[7], q8 = q[8], q9 = q[9];
    for (int i = 0; i < logs.length; i++) {
      double belief = cloud.belief[i];
      logs[i] =
          fma(belief, fma(cloud.inflation[i], q6, fma(cloud.cost[i], q5, fma(belief, q4, q1))), q0);
    }
    for (int i = 0; i < logs.length; i++) {
      double cost = cloud.cost[i];
      double pi = cloud.inflation[i];
      logs[i] = fma(pi, fma(pi, q9, q3), fma(cost, fma(pi, q8, fma(cost, q7, q2)), logs[i]));
    }
  }

  /**
   * Updates each particle on the quarter's data and moves it on. The rows of {@code m} give firms'
   * forecast error, the next φ, and the next π without its part in the next π̄.
   */
  void move(Cloud cloud, double[] m, double[] normals, int offset, Cloud scratch) {
    int count = cloud.belief.length;
    double[] z = scratch.memory;
    System.arraycopy(normals, offset, z, 0, count);
    row(cloud, z, m, 0, scratch.belief);
    row(cloud, z, m, 5, scratch.cost);
    row(cloud, z, m, 10, cloud.inflation);
    System.arraycopy(scratch.cost, 0, cloud.cost, 0, count);
    double band = m[BAND], reset = m[RESET], feedback = m[FEEDBACK];
    for (int i = 0; i < count; i++) {
      cloud.memory[i] = Math.abs(cloud.belief[i]) <= band ? cloud.memory[i] + 1 : reset;
    }
    for (int i = 0; i < count; i++) {
      cloud.belief[i] += scratch.belief[i] / cloud.memory[i];
      cloud.inflation[i] = fma(cloud.belief[i], feedback, cloud.inflation[i]);
    }
  }

  private static void row(Cloud cloud, double[] z, double[] m, int at, double[] into) {
    double m0 = m[at], m1 = m[at + 1], m2 = m[at + 2], m3 = m[at + 3], m4 = m[at + 4];
    for (int i = 0; i < into.length; i++) {
      double sum = fma(cloud.cost[i], m2, fma(cloud.belief[i], m1, m0));
      into[i] = fma(z[i], m4, fma(cloud.inflation[i], m3, sum));
    }
  }
}
