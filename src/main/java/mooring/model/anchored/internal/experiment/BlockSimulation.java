package mooring.model.anchored.internal.experiment;

import java.util.function.Consumer;
import mooring.work.InputException;
import mooring.work.Progress;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;

/**
 * Simulates any number of paths in blocks, a few blocks for each thread at a time. Results are
 * folded in block order and then dropped, so neither memory nor rounding depends on the size of the
 * job or on the threads.
 */
public final class BlockSimulation {
  private static final int PER_THREAD = 16;
  private static final int MOST_AT_ONCE = 256;

  /** Paths {@code first} to {@code first + count - 1}, from a stream of their own. */
  public interface Simulation<T> {
    T run(int first, int count, Seed seed);
  }

  private BlockSimulation() {}

  public static <T> void fold(
      Settings settings,
      String label,
      int paths,
      int size,
      Simulation<T> simulation,
      Consumer<T> sum) {
    if (paths < 1) {
      throw new InputException("a simulation needs at least one path, not " + paths);
    }
    int blocks = (paths - 1) / size + 1;
    int atOnce = Math.min(MOST_AT_ONCE, PER_THREAD * settings.threads());
    try (Progress progress = Progress.start(label)) {
      for (int done = 0; done < blocks; done += atOnce) {
        int offset = done;
        progress.update((double) done / blocks, done * size + " of " + paths + " paths");
        Tasks.map(
                settings,
                Math.min(atOnce, blocks - done),
                i -> {
                  int first = (offset + i) * size;
                  Seed seed = settings.seed().child(offset + i);
                  return simulation.run(first, Math.min(size, paths - first), seed);
                })
            .forEach(sum);
      }
    }
  }
}
