package mooring.data.internal;

import java.util.Locale;
import mooring.work.InputException;

/** The largest inputs accepted: far above the publishers' files, and within a small heap. */
public final class Limits {
  static final int MEGABYTE = 1 << 20;
  public static final int FILE_BYTES = 32 * MEGABYTE;
  public static final int XLS_BYTES = 8 * MEGABYTE;
  public static final int WORKBOOK_BYTES = 192 * MEGABYTE;
  public static final int PART_BYTES = 48 * MEGABYTE;
  public static final int PARTS = 2_000;
  public static final int ROWS = 200_000;
  public static final int CELLS = 2_000_000;
  public static final int COLUMNS = 5_000;

  private Limits() {}

  /** Refuses a count of things above its limit. */
  public static void check(String source, long count, int limit, String things) {
    if (count > limit) {
      throw new InputException(
          String.format(Locale.ROOT, "%s: more than the limit of %,d %s", source, limit, things));
    }
  }

  /** Refuses a size above its limit. */
  public static void checkBytes(String source, long bytes, int limit, String of) {
    if (bytes > limit) {
      throw new InputException(
          source + ": larger than the limit of " + limit / MEGABYTE + " MB for " + of);
    }
  }
}
