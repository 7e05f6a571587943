package mooring.testing;

import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the publishers' files for real-data checks, which skip aloud without them. */
public final class RealData {
  private RealData() {}

  /** The folder that MOORING_DATA names. */
  public static Path folder() {
    String named = System.getenv("MOORING_DATA");
    if (named == null || named.isBlank()) {
      unavailable("MOORING_DATA is not set");
    }
    return Path.of(named).toAbsolutePath().normalize();
  }

  /** A file of reference values, from the folder {@code reference} beside the data. */
  public static Path reference(String name) {
    Path file = folder().resolveSibling("reference").resolve(name);
    if (!Files.exists(file)) {
      unavailable("there is no " + file);
    }
    return file;
  }

  /** Skips the test and says why; with MOORING_REQUIRE_ALL set, as in CI, fails it instead. */
  public static void unavailable(String reason) {
    if (System.getenv("MOORING_REQUIRE_ALL") != null) {
      throw new AssertionError("this check must run, but " + reason);
    }
    System.err.println("Check skipped: " + reason);
    abort(reason);
  }
}
