package mooring.papers.internal;

import java.util.List;
import java.util.function.Supplier;

/**
 * Models that share a paper and a data recipe. {@link Models} lists the families.
 *
 * @param name one word, for the ids in now.csv
 * @param usual the model that speaks for it in the latest reading
 * @param about one line, for {@code mooring models}
 * @param options what its entries take in {@link ModelEntry#with}
 * @param variants made only when a name needs them, so that commands start quickly
 */
public record ModelFamily(
    String name,
    String usual,
    String about,
    List<Option> options,
    Supplier<List<ModelEntry>> variants) {
  /**
   * An option of the command line that shapes a family's table. Runs record it.
   *
   * @param name without the dashes
   * @param label its value in the help; a FILE is recorded by its full path and its hash
   */
  public record Option(String name, String label, String description) {
    /** Whether the values are files. */
    public boolean takesFiles() {
      return label.equals("FILE");
    }
  }
}
