package mooring.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs independent tasks on several threads and returns their results in order. A task that takes
 * its random numbers from {@code seed.child(index)} gives the same result on any number of threads.
 * A failure or an interrupt stops every worker before the call returns. Tasks started from inside a
 * task run on that task's thread.
 */
public final class Tasks {
  private static final ThreadLocal<Boolean> INSIDE = ThreadLocal.withInitial(() -> false);

  private Tasks() {}

  /** Runs tasks 0 to {@code count - 1} under a progress bar. */
  public static <T> List<T> map(Settings settings, String label, int count, IntFunction<T> task) {
    try (Progress progress = Progress.start(label)) {
      Tally<T> tally = new Tally<>(count, progress);
      forEach(settings, count, index -> tally.add(task.apply(index), index));
      return tally.inOrder();
    }
  }

  /**
   * Like {@link #map}, but on the cluster of the settings if they name one, with the same results.
   * If they name a folder for checkpoints, each result is kept there, and the same job on the same
   * build later runs only the tasks that have none. It suits tasks of a tenth of a second or more.
   */
  public static <T> List<T> spread(Settings settings, String label, int count, Job<T> job) {
    Optional<KeptResults<T>> kept =
        settings.checkpoints().flatMap(folder -> KeptResults.in(folder, label, count, job));
    try (Progress progress = Progress.start(label)) {
      Tally<T> tally = new Tally<>(count, progress);
      kept.ifPresent(results -> results.recall(count, tally::add));
      int[] left = tally.unfinished();
      if (left.length < count) {
        Progress.note(
            label
                + ": "
                + (count - left.length)
                + " of "
                + count
                + " tasks come from checkpoints.");
      }
      ObjIntConsumer<T> finished =
          (result, index) -> {
            kept.ifPresent(results -> results.keep(result, index));
            tally.add(result, index);
          };
      Optional<Master> master = settings.master();
      if (master.isPresent() && left.length > 0) {
        Cluster.run(master.get(), job, left, finished);
      } else {
        forEach(settings, left.length, i -> finished.accept(job.run(left[i]), left[i]));
      }
      return tally.inOrder();
    }
  }

  /** Runs tasks 0 to {@code count - 1} with no progress bar. */
  public static <T> List<T> map(Settings settings, int count, IntFunction<T> task) {
    AtomicReferenceArray<T> slots = new AtomicReferenceArray<>(count);
    forEach(settings, count, index -> slots.set(index, task.apply(index)));
    List<T> results = new ArrayList<>(count);
    for (int index = 0; index < count; index++) {
      results.add(slots.get(index));
    }
    return results;
  }

  /** Runs tasks 0 to {@code count - 1} for their effects, which must not overlap. */
  public static void forEach(Settings settings, int count, IntConsumer task) {
    int threads = Math.min(settings.threads(), count);
    if (threads <= 1 || insideTask()) {
      for (int index = 0; index < count; index++) {
        stopIfInterrupted();
        task.accept(index);
      }
    } else {
      new Crew(count, task).run(threads);
    }
  }

  /**
   * For long loops to poll.
   *
   * @throws CancellationException if this thread has been interrupted
   */
  public static void stopIfInterrupted() {
    if (Thread.interrupted()) {
      throw new CancellationException("interrupted");
    }
  }

  /** Runs one task on this thread only, as a cluster grants one core to each. */
  static <T> T alone(Job<T> job, int index) {
    boolean before = INSIDE.get();
    INSIDE.set(true);
    try {
      return job.run(index);
    } finally {
      INSIDE.set(before);
    }
  }

  static boolean insideTask() {
    return INSIDE.get();
  }

  /** The workers of one call, who take indices from a common counter. */
  private static final class Crew {
    private final int count;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final List<Thread> workers = new ArrayList<>();

    Crew(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
    }

    void run(int threads) {
      for (int i = 0; i < threads; i++) {
        Thread worker = new Thread(this::work, "mooring-worker-" + i);
        worker.setDaemon(true);
        workers.add(worker);
      }
      workers.forEach(Thread::start);
      workers.forEach(this::await);
      Throwable thrown = failure.get();
      if (thrown instanceof Error error) {
        throw error;
      } else if (thrown instanceof RuntimeException exception) {
        throw exception;
      } else if (thrown != null) {
        throw new IllegalStateException(thrown);
      }
    }

    private void work() {
      INSIDE.set(true);
      try {
        for (int i = next.getAndIncrement();
            i < count && failure.get() == null;
            i = next.getAndIncrement()) {
          task.accept(i);
        }
      } catch (Throwable thrown) {
        fail(thrown);
      }
    }

    private void await(Thread worker) {
      while (worker.isAlive()) {
        try {
          worker.join();
        } catch (InterruptedException interrupt) {
          fail(new CancellationException("interrupted"));
        }
      }
    }

    private void fail(Throwable thrown) {
      if (failure.compareAndSet(null, thrown)) {
        workers.forEach(Thread::interrupt);
      }
    }
  }
}
