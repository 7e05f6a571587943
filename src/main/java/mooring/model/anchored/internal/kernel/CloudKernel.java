package mooring.model.anchored.internal.kernel;

import static mooring.filter.internal.Simd.fma;

import mooring.filter.internal.Simd;

/** The two passes over the particles in a quarter, in scalar code. */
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
    for (int i = 0; i < logs.length; i++) {
      double belief = cloud.belief[i];
      double cost = cloud.cost[i];
      double pi = cloud.inflation[i];
      double byBelief = fma(pi, q[6], fma(cost, q[5], fma(belief, q[4], q[1])));
      double byCost = fma(pi, q[8], fma(cost, q[7], q[2]));
      double byPi = fma(pi, q[9], q[3]);
      logs[i] = fma(pi, byPi, fma(cost, byCost, fma(belief, byBelief, q[0])));
    }
  }

  /**
   * Updates each particle on the quarter's data and moves it on. The rows of {@code m} give firms'
   * forecast error, the next φ, and the next π without its part in the next π̄.
   */
  void move(Cloud cloud, double[] m, double[] normals, int offset) {
    for (int i = 0; i < cloud.belief.length; i++) {
      double belief = cloud.belief[i];
      double cost = cloud.cost[i];
      double pi = cloud.inflation[i];
      double z = normals[offset + i];
      double memory = Math.abs(belief) <= m[BAND] ? cloud.memory[i] + 1 : m[RESET];
      double nextBelief = belief + row(m, 0, belief, cost, pi, z) / memory;
      cloud.memory[i] = memory;
      cloud.belief[i] = nextBelief;
      cloud.cost[i] = row(m, 5, belief, cost, pi, z);
      cloud.inflation[i] = fma(nextBelief, m[FEEDBACK], row(m, 10, belief, cost, pi, z));
    }
  }

  private static double row(double[] m, int at, double belief, double cost, double pi, double z) {
    double sum = fma(cost, m[at + 2], fma(belief, m[at + 1], m[at]));
    return fma(z, m[at + 4], fma(pi, m[at + 3], sum));
  }
}
