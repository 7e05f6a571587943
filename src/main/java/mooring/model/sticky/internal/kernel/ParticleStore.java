package mooring.model.sticky.internal.kernel;

import static mooring.model.sticky.internal.kernel.Block.WIDTH;

import mooring.filter.internal.Heap;

/**
 * Particles at rest, in {@link Block}s. A quarter's work loads each block into a workspace, through
 * the ancestors after a resampling, and saves it to the next generation.
 */
public final class ParticleStore {
  private final int count;
  private final int end;
  private double[] current;
  private double[] next;

  /** Keeps the lines before {@code end}. The last block is padded with unused particles. */
  public ParticleStore(int count, int end) {
    this.count = count;
    this.end = end;
    current = new double[blocks() * end];
    next = new double[current.length];
  }

  public int count() {
    return count;
  }

  public int blocks() {
    return (count + WIDTH - 1) / WIDTH;
  }

  public double get(int line, int particle) {
    return current[place(particle) + line];
  }

  /** Copies one line of every particle. */
  public void copy(int line, double[] all) {
    for (int block = 0; block < blocks(); block++) {
      export(block, current, block * end + line, all);
    }
  }

  public void load(int block, double[] work) {
    System.arraycopy(current, block * end, work, 0, end);
  }

  /** Loads the particles that a block's places copy. Unused places repeat its first. */
  public void load(int block, int[] ancestors, double[] work) {
    int first = block * WIDTH;
    int[] places = new int[WIDTH];
    for (int i = 0; i < WIDTH; i++) {
      places[i] = place(ancestors[first + i < ancestors.length ? first + i : first]);
    }
    for (int line = 0; line < end; line += WIDTH) {
      for (int i = 0; i < WIDTH; i++) {
        work[line + i] = current[places[i] + line];
      }
    }
  }

  private int place(int particle) {
    return particle / WIDTH * end + particle % WIDTH;
  }

  public void save(int block, double[] work) {
    System.arraycopy(work, 0, next, block * end, end);
  }

  /** Copies one line of a workspace to that block's part of an array over all particles. */
  public void export(int block, double[] work, int line, double[] all) {
    System.arraycopy(work, line, all, block * WIDTH, Math.min(WIDTH, count - block * WIDTH));
  }

  /** Makes the saved generation the current one. */
  public void advance() {
    double[] old = current;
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
