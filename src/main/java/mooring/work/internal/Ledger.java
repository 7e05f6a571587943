package mooring.work.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The list of the files that Mooring wrote in a folder: a line {@code HASH RESULT NAME} each. */
final class Ledger {
  static final String FILE = ".mooring-files";

  /** The ledger's name while its files are being put in place. */
  static final String PENDING = "SAVE-CUT-SHORT.txt";

  private static final String HEADER =
      "# The files that Mooring wrote here. If this list is named "
          + PENDING
          + ", some are missing: repeat the command.\n";

  /**
   * One file as it was written.
   *
   * @param result the kind of result that it is part of, such as run or sweep
   */
  record Entry(String hash, String result) {
    static Entry of(byte[] content, String result) {
      // Line endings do not count: version control may change them.
      String bytes = new String(content, ISO_8859_1).replace("\r\n", "\n");
      return new Entry(Hashes.sha256(bytes.getBytes(ISO_8859_1)), result);
    }

    boolean describes(Path file) throws IOException {
      return Files.isRegularFile(file) && equals(of(Files.readAllBytes(file), result));
    }
  }

  private Ledger() {}

  /** The entries by name; none if there is no such file. */
  static SortedMap<String, Entry> read(Path file) throws IOException {
    SortedMap<String, Entry> entries = new TreeMap<>();
    if (Files.isRegularFile(file)) {
      new String(Files.readAllBytes(file), UTF_8)
          .lines()
          .map(line -> line.split(" ", 3))
          .filter(parts -> parts.length == 3 && parts[0].length() == 64 && isInside(parts[2]))
          .forEach(parts -> entries.put(parts[2], new Entry(parts[0], parts[1])));
    }
    return entries;
  }

  static byte[] bytes(Map<String, Entry> entries) {
    StringBuilder text = new StringBuilder(HEADER);
    entries.forEach((name, e) -> text.append(e.hash + " " + e.result + " " + name + "\n"));
    return text.toString().getBytes(UTF_8);
  }

  /** Whether a name stays within the folder, and is one that Windows allows too. */
  static boolean isInside(String name) {
    return Arrays.stream(name.split("/", -1))
        .allMatch(part -> part.matches("[^\\\\:*?\"<>|\\p{Cntrl}]*[^\\\\:*?\"<>|\\p{Cntrl}. ]"));
  }
}
