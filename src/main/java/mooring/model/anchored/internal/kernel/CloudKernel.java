package mooring.model.anchored.internal.kernel;

import static mooring.filter.internal.Simd.fma;

import mooring.filter.internal.Simd;

/**
 * The three passes over the particles in a quarter, without the Vector API. The loops are short,
 * and their constants local, so that the compiler vectorises most of them itself.
 */
public class CloudKernel {
  /** Particle i is summed in stripe i mod 8, so that vectors of any width give the same bits. */
  static final int STRIPES = 8;

  /** A misfit is minus a log weight, over this. */
  static final int MISFIT_UNIT = 16;

  /** Three rows of five loadings on (1, π̄, φ, π, z), then the three constants below. */
  static final int MOVE_SIZE = 18;

  static final int BAND = 15;
  static final int RESET = 16;
  static final int FEEDBACK = 17;

  static CloudKernel fastest() {
    return Simd.AVAILABLE ? VectorCloudKernel.create() : new CloudKernel();
  }

  static int padded(int particles) {
    return (particles + STRIPES - 1) / STRIPES * STRIPES;
  }

  /**
   * Adds |R x|² to each misfit, with x = (π̄, φ, π, 1) and R the three rows of an upper triangle.
   * Leaves the least misfit of each stripe in {@code least}.
   */
  void weigh(Cloud cloud, float[] r, float[] misfits, float[] least) {
    float r0 = r[0], r1 = r[1], r2 = r[2], r3 = r[3];
    float r4 = r[4], r5 = r[5], r6 = r[6], r7 = r[7], r8 = r[8];
    for (int i = 0; i < misfits.length; i++) {
      float a = fma(cloud.belief[i], r0, fma(cloud.cost[i], r1, fma(cloud.inflation[i], r2, r3)));
      misfits[i] = fma(a, a, misfits[i]);
    }
    for (int i = 0; i < misfits.length; i++) {
      float b = fma(cloud.cost[i], r4, fma(cloud.inflation[i], r5, r6));
      float c = fma(cloud.inflation[i], r7, r8);
      misfits[i] = fma(c, c, fma(b, b, misfits[i]));
    }
    for (int stripe = 0; stripe < STRIPES; stripe++) {
      float low = Float.POSITIVE_INFINITY;
      for (int i = stripe; i < misfits.length; i += STRIPES) {
        low = misfits[i] < low ? misfits[i] : low;
      }
      least[stripe] = low;
    }
  }

  /**
   * Takes the least misfit from each, and sets the levels to exp(−16 x) = 1 / p(x)¹⁶, with p the
   * series of exp to x⁶. That needs no test of range, and errs by 2·10⁻⁶ of the top level at most.
   * {@code sums} receives each stripe's sum, and then each stripe's sum of squares.
   */
  void exponentiate(float[] misfits, float least, float[] levels, int from, int to, float[] sums) {
    for (int i = from; i < to; i++) {
      float x = misfits[i] - least;
      misfits[i] = x;
      float high = fma(x, fma(x, fma(x, 1f / 720, 1f / 120), 1f / 24), 1f / 6);
      levels[i] = fma(x, fma(x, fma(x, high, 0.5f), 1), 1);
    }
    for (int i = from; i < to; i++) {
      float square = levels[i] * levels[i];
      float fourth = square * square;
      float eighth = fourth * fourth;
      levels[i] = 1 / (eighth * eighth);
    }
    for (int stripe = 0; stripe < STRIPES; stripe++) {
      float sum = 0;
      float squares = 0;
      for (int i = from + stripe; i < to; i += STRIPES) {
        sum += levels[i];
        squares = fma(levels[i], levels[i], squares);
      }
      sums[stripe] = sum;
      sums[STRIPES + stripe] = squares;
    }
  }

  /**
   * Updates each particle on the quarter's data and moves it on. The rows of {@code m} give firms'
   * forecast error, the next φ, and the next π without its part in the next π̄.
   */
  void move(Cloud cloud, float[] m, float[] normals, int offset, Cloud scratch) {
    int count = cloud.belief.length;
    float[] z = scratch.memory;
    System.arraycopy(normals, offset, z, 0, count);
    row(cloud, z, m, 0, scratch.belief);
    row(cloud, z, m, 5, scratch.cost);
    row(cloud, z, m, 10, cloud.inflation);
    System.arraycopy(scratch.cost, 0, cloud.cost, 0, count);
    age(cloud, m, cloud.memory);
    float feedback = m[FEEDBACK];
    for (int i = 0; i < count; i++) {
      cloud.belief[i] += scratch.belief[i] / cloud.memory[i];
      cloud.inflation[i] = fma(cloud.belief[i], feedback, cloud.inflation[i]);
    }
  }

  /** Each particle's next k. */
  static void age(Cloud cloud, float[] m, float[] into) {
    float band = m[BAND], reset = m[RESET];
    for (int i = 0; i < into.length; i++) {
      into[i] = Math.abs(cloud.belief[i]) <= band ? cloud.memory[i] + 1 : reset;
    }
  }

  private static void row(Cloud cloud, float[] z, float[] m, int at, float[] into) {
    float m0 = m[at], m1 = m[at + 1], m2 = m[at + 2], m3 = m[at + 3], m4 = m[at + 4];
    for (int i = 0; i < into.length; i++) {
      float sum = fma(cloud.cost[i], m2, fma(cloud.belief[i], m1, m0));
      into[i] = fma(z[i], m4, fma(cloud.inflation[i], m3, sum));
    }
  }
}
