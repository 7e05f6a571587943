package mooring.cli;

import java.io.PrintWriter;
import java.util.Locale;
import mooring.work.Progress;

/** Shows notes, and on a terminal one line of progress that is redrawn and finally erased. */
final class TerminalProgress implements Progress.Display {
  private static final String ERASE_LINE = "\r\033[K";
  private static final int BAR_WIDTH = 20;

  private final PrintWriter err;
  private int columns;
  private String line = "";

  /** Writes to a terminal this wide. With 0 columns, as for a log, it shows only the notes. */
  TerminalProgress(PrintWriter err, int columns) {
    this.err = err;
    this.columns = columns;
  }

  /** Erases the bar and draws no more, so that Ctrl-C leaves a clean prompt. */
  synchronized void stop() {
    draw("");
    columns = 0;
  }

  @Override
  public Progress.Bar open(String label) {
    return new Progress.Bar() {
      @Override
      public void update(double fraction, String detail) {
        int filled = (int) (BAR_WIDTH * fraction);
        String bar = "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled);
        int percent = (int) (100 * fraction);
        draw(String.format(Locale.ROOT, "%s [%s] %3d%% %s", label, bar, percent, detail));
      }

      @Override
      public void close() {
        draw("");
      }
    };
  }

  @Override
  public synchronized void note(String message) {
    String current = line;
    draw("");
    err.println(message);
    draw(current);
  }

  /** A line that wrapped could not be erased, so it is cut to fit. */
  private synchronized void draw(String text) {
    String fitted = text.substring(0, Math.min(text.length(), Math.max(0, columns - 1)));
    if (!fitted.equals(line)) {
      line = fitted;
      err.print(ERASE_LINE + fitted);
    }
    err.flush();
  }
}
