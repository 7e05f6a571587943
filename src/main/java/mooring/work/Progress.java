package mooring.work;

import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One job's progress bar. The library reports here, and a front end decides how it shows. Only the
 * outermost job shows: bars opened inside another bar, or inside a task, are silent.
 */
public final class Progress implements AutoCloseable {
  /** A front end's way of showing progress. Any thread may call it. */
  public interface Display {
    /** Starts showing a job. */
    Bar open(String label);

    /** Shows a remark, such as a warning or the reason for a refit. */
    void note(String message);
  }

  /** One job on display. */
  public interface Bar {
    /** Shows the share done, from 0 to 1, and what is under way. */
    void update(double fraction, String detail);

    /** Ends the display, whether the job finished or failed. */
    void close();
  }

  private static final Bar SILENT =
      new Bar() {
        @Override
        public void update(double fraction, String detail) {}

        @Override
        public void close() {}
      };

  /** Notes on standard error and no bars, as suits a plain program. */
  public static final Display NOTES_ONLY =
      new Display() {
        @Override
        public Bar open(String label) {
          return SILENT;
        }

        @Override
        public void note(String message) {
          System.err.println(message);
        }
      };

  private static final long NANOS_BETWEEN_UPDATES = 100_000_000;
  private static final ThreadLocal<Boolean> SHOWING = ThreadLocal.withInitial(() -> false);
  private static volatile Display display = NOTES_ONLY;
  private static final ThreadLocal<Consumer<String>> NOTES =
      ThreadLocal.withInitial(() -> message -> display.note(message));

  private final Bar bar;
  private final boolean outermost;
  private long lastUpdate = System.nanoTime();

  private Progress(Bar bar, boolean outermost) {
    this.bar = bar;
    this.outermost = outermost;
  }

  /** Sends all later progress and notes to this display. */
  public static void showOn(Display newDisplay) {
    display = newDisplay;
  }

  /** Tells the user something that is not a result. */
  public static void note(String message) {
    NOTES.get().accept(message);
  }

  /** Does some work whose notes on this thread go to {@code notes}, and not to the user. */
  public static <T> T diverting(Consumer<String> notes, Supplier<T> work) {
    Consumer<String> outer = NOTES.get();
    NOTES.set(notes);
    try {
      return work.get();
    } finally {
      NOTES.set(outer);
    }
  }

  /** Opens a bar; close it on the same thread, with try-with-resources. */
  public static Progress start(String label) {
    if (SHOWING.get() || Tasks.insideTask()) {
      return new Progress(SILENT, false);
    }
    Progress progress = new Progress(display.open(label), true);
    SHOWING.set(true);
    return progress;
  }

  /** Reports the share done, from 0 to 1. Cheap: the display hears ten times a second at most. */
  public synchronized void update(double fraction, String detail) {
    long now = System.nanoTime();
    if (now - lastUpdate >= NANOS_BETWEEN_UPDATES) {
      lastUpdate = now;
      bar.update(Math.max(0, Math.min(1, fraction)), detail);
    }
  }

  @Override
  public void close() {
    if (outermost) {
      SHOWING.set(false);
    }
    bar.close();
  }
}
