package mooring.work.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Where a result is to go, and what it may replace there.
 *
 * @param result its kind, in one word; results of different kinds can share a folder
 * @param forced whether the user's files may be replaced
 * @param inputs the files that the command reads, which it must not change
 * @param additive whether earlier files of the same kind stay, unless written again
 * @param recognised files of this kind that the ledger lacks, and the caller can show to be
 *     unedited
 */
public record Destination(
    Path folder,
    String result,
    boolean forced,
    List<Path> inputs,
    boolean additive,
    Predicate<Path> recognised) {

  /** A folder in which a result replaces the earlier one of its kind, and nothing else. */
  public static Destination of(Path folder, String result) {
    return new Destination(folder, result, false, List.of(), false, file -> false);
  }

  /** This destination for files that each stand alone, such as handouts. */
  public Destination adding() {
    return new Destination(folder, result, forced, inputs, true, recognised);
  }

  /** This destination for a kind of result whose files can vouch for themselves. */
  public Destination recognising(String kind, Predicate<Path> unedited) {
    return new Destination(folder, kind, forced, inputs, additive, unedited);
  }

  /**
   * Locks the folder, and refuses now whatever would stop the save.
   *
   * @param names the files to come; the last part may be a glob with * or ?, as in {@code
   *     figures/curve-*.png}
   */
  public OutputFolder claim(String... names) {
    return claim(List.of(names), Map.of());
  }

  /** As above, with the texts known already. A file that has the same text is never in the way. */
  public OutputFolder claim(List<String> names, Map<String, String> known) {
    return OutputFolder.claim(this, names, known);
  }
}
