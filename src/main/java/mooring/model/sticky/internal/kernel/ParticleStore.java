package mooring.model.sticky.internal.kernel;

import static mooring.model.sticky.internal.kernel.Block.WIDTH;

import java.util.Arrays;
import mooring.filter.internal.Heap;

/**
 * Particles at rest, in {@link Block}s. A quarter's work loads each block into a workspace, through
 * the ancestors after a resampling, and saves it to the next generation.
 */
public final class ParticleStore {
  private final int count;
  private final int end;
  private double[][] current;
  private double[][] next;

  /** Keeps the lines before {@code end}. The last block is padded with unused particles. */
  public ParticleStore(int count, int end) {
    this.count = count;
    this.end = end;
    current = new double[(count + WIDTH - 1) / WIDTH][end];
    next = new double[current.length][end];
  }

  public int count() {
    return count;
  }

  public int blocks() {
    return current.length;
  }

  public double get(int line, int particle) {
    return current[particle / WIDTH][line + particle % WIDTH];
  }

  /** Copies one line of every particle. */
  public void copy(int line, double[] all) {
    for (int block = 0; block < blocks(); block++) {
      export(block, current[block], line, all);
    }
  }

  public void load(int block, double[] work) {
    System.arraycopy(current[block], 0, work, 0, end);
  }

  /** The ancestors ascend, so each source block serves one run of neighbours. */
  public void load(int block, int[] ancestors, double[] work) {
    int first = block * WIDTH;
    int used = Math.min(WIDTH, ancestors.length - first);
    for (int from = 0, to = 0; from < used; from = to) {
      int source = ancestors[first + from] / WIDTH;
      while (to < used && ancestors[first + to] / WIDTH == source) {
        to++;
      }
      for (int line = 0; line < end; line += WIDTH) {
        gather(current[source], line, ancestors, first + from, to - from, work, line + from);
      }
    }
    for (int line = 0; line < end && used < WIDTH; line += WIDTH) {
      Arrays.fill(work, line + used, line + WIDTH, work[line]);
    }
  }

  private static void gather(
      double[] source, int line, int[] ancestors, int first, int length, double[] work, int at) {
    for (int i = 0; i < length; i++) {
      work[at + i] = source[line + (ancestors[first + i] & (WIDTH - 1))];
    }
  }

  public void save(int block, double[] work) {
    System.arraycopy(work, 0, next[block], 0, end);
  }

  /** Copies one line of a workspace to that block's part of an array over all particles. */
  public void export(int block, double[] work, int line, double[] all) {
    System.arraycopy(work, line, all, block * WIDTH, Math.min(WIDTH, count - block * WIDTH));
  }

  /** Makes the saved generation the current one. */
  public void advance() {
    double[][] old = current;
    current = next;
    next = old;
  }

  /**
   * How many filters of this size the heap can hold; refuses one that it cannot, naming the need.
   */
  public static long copiesThatFit(int particles, int end) {
    return Heap.copiesThatFit(particles, 2L * Double.BYTES * end / WIDTH + 80);
  }
}
