package mooring.notebook.course;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Runs a student's code for one check, with a limit on each call's time and on all it prints. */
final class Guard implements AutoCloseable {
  private static final int PRINTED_BYTES = 4000;
  private static final long GRACE_MILLIS = 500;

  private final Duration limit;
  private final PrintStream out = System.out;
  private final PrintStream err = System.err;
  private volatile @Nullable Thread worker;
  private volatile boolean expired;
  private volatile int room = PRINTED_BYTES;

  Guard(Duration limit) {
    this.limit = limit;
    System.setOut(capped(out));
    System.setErr(capped(err));
  }

  /** Drops all that later calls print. */
  void mute() {
    room = -1;
  }

  /**
   * The code's value.
   *
   * @throws ExecutionException around whatever it threw
   * @throws TimeoutException with what to tell the student, if it did not finish
   */
  <T> T call(Callable<T> code) throws ExecutionException, TimeoutException {
    FutureTask<T> task = new FutureTask<>(code);
    Thread thread = new Thread(task, "mooring-check");
    thread.setDaemon(true);
    worker = thread;
    thread.start();
    try {
      return task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException late) {
      throw new TimeoutException(
          "It had not finished after "
              + Answers.show(limit.toMillis() / 1e3)
              + " s."
              + end(thread));
    } catch (InterruptedException stopped) {
      out.println("The check was stopped." + end(thread));
      throw new CancellationException("interrupted");
    }
  }

  /** Java cannot kill a thread: it ends only if it prints, waits or polls for an interrupt. */
  private String end(Thread thread) {
    expired = true;
    thread.interrupt();
    try {
      thread.join(GRACE_MILLIS);
    } catch (InterruptedException again) {
      Thread.currentThread().interrupt();
    }
    return thread.isAlive()
        ? " It is still running: restart the kernel (Kernel > Restart Kernel) to end it."
        : "";
  }

  private PrintStream capped(PrintStream target) {
    OutputStream gate =
        new OutputStream() {
          @Override
          public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int from, int length) {
            int left = room;
            if (!Objects.equals(Thread.currentThread(), worker)) {
              target.write(bytes, from, length);
            } else if (expired) {
              throw new CancellationException("the check is over");
            } else if (left >= 0) {
              target.write(bytes, from, Math.min(length, left));
              room = left - length;
              if (length > left) {
                target.println("\n[The check shows no more of what your code prints.]");
              }
            }
          }

          @Override
          public void flush() {
            if (room >= 0) {
              target.flush();
            }
          }
        };
    return new PrintStream(gate, true, StandardCharsets.UTF_8);
  }

  @Override
  public void close() {
    System.setOut(out);
    System.setErr(err);
  }
}
