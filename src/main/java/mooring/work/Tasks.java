package mooring.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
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
    AtomicInteger done = new AtomicInteger();
    try (Progress progress = Progress.start(label)) {
      return map(
          settings,
          count,
          index -> {
            T result = task.apply(index);
            int finished = done.incrementAndGet();
            progress.update((double) finished / count, finished + " of " + count);
            return result;
          });
    }
  }

  /**
   * Like {@link #map}, but on the cluster of the settings if they name one, with the same results.
   * It suits tasks that take a tenth of a second or more.
   */
  public static <T> List<T> spread(Settings settings, String label, int count, Job<T> job) {
    return settings
        .master()
        .filter(master -> count > 0)
        .map(master -> Cluster.run(master, label, count, job))
        .orElseGet(() -> map(settings, label, count, job::run));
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
