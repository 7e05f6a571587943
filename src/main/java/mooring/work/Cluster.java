package mooring.work;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.ObjIntConsumer;
import mooring.work.internal.ClassPath;
import mooring.work.internal.Parcel;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs on Spark, one at a time. Jobs in quick succession share a driver; an idle driver ends,
 * so that an open notebook does not hold the cluster's cores.
 */
final class Cluster {
  private static final long IDLE_SECONDS = 60;
  private static final ReentrantLock TURN = new ReentrantLock();
  private static @Nullable DriverProcess driver;
  private static long jobs;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Cluster::dismiss));
  }

  private Cluster() {}

  /** Runs the tasks with these indices, and hands over each result as it arrives. */
  static <T> void run(Master master, Job<T> job, int[] indices, ObjIntConsumer<T> finished) {
    Errand<T> errand = new Errand<>(job, indices);
    Parcel parcel = Parcel.of(errand);
    List<Path> classPath = ClassPath.of(parcel.classes());
    try {
      TURN.lockInterruptibly();
    } catch (InterruptedException interrupt) {
      throw new CancellationException("interrupted");
    }
    try {
      driverFor(master, classPath)
          .run(
              parcel.bytes(),
              indices.length,
              (reply, i) -> finished.accept(errand.result(reply), indices[i]));
      dismissWhenIdle(++jobs);
    } catch (RuntimeException failure) {
      // Ending the driver also ends the tasks that are still running.
      dismiss();
      throw failure;
    } finally {
      TURN.unlock();
    }
  }

  private static DriverProcess driverFor(Master master, List<Path> classPath) {
    DriverProcess current = driver;
    if (current == null || !current.serves(master, classPath)) {
      dismiss();
      current = DriverProcess.start(master, classPath);
      driver = current;
    }
    return current;
  }

  private static void dismissWhenIdle(long lastJob) {
    CompletableFuture.delayedExecutor(IDLE_SECONDS, TimeUnit.SECONDS)
        .execute(
            () -> {
              if (TURN.tryLock()) {
                try {
                  if (jobs == lastJob) {
                    dismiss();
                  }
                } finally {
                  TURN.unlock();
                }
              }
            });
  }

  private static void dismiss() {
    DriverProcess current = driver;
    driver = null;
    if (current != null) {
      current.close();
    }
  }
}
