package mooring.work.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Exchanges one set of files in a locked folder for another. The new files are written aside; the
 * new ledger appears under its pending name; every old file leaves before the first new one comes;
 * and renaming the ledger completes the save. Until then {@link #undo} restores the old set. Only
 * single files are renamed, as Windows cannot rename a folder that is in use.
 */
final class FileSwap {
  /** Told of each write and rename beforehand, so that tests can fail it or look at the folder. */
  interface Probe {
    void before(Path target) throws IOException;
  }

  static volatile Probe probe = target -> {};

  private final Path folder;
  private final Path pending;
  private final Path drafts;
  private final Path incoming;
  private final Path outgoing;

  FileSwap(Path folder) {
    this.folder = folder;
    pending = folder.resolve(Ledger.PENDING);
    drafts = folder.resolve(".mooring-draft");
    incoming = drafts.resolve("new");
    outgoing = drafts.resolve("old");
  }

  /** Old files leave, and new ones come, in the order given. */
  void run(Collection<String> old, Map<String, byte[]> files, Map<String, Ledger.Entry> ledger)
      throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      write(incoming.resolve(file.getKey()), file.getValue());
    }
    write(drafts.resolve(Ledger.FILE), Ledger.bytes(ledger));
    write(drafts.resolve(Ledger.PENDING), Ledger.bytes(only(ledger, files)));
    move(drafts.resolve(Ledger.FILE), pending);
    for (String name : old) {
      move(folder.resolve(name), outgoing.resolve(name));
    }
    for (String name : files.keySet()) {
      move(incoming.resolve(name), folder.resolve(name));
    }
    move(pending, folder.resolve(Ledger.FILE));
  }

  /**
   * Takes back a swap that did not complete, and clears the drafts. It may itself be cut short and
   * repeated, and it leaves alone any file that was edited meanwhile.
   */
  void undo() throws IOException {
    if (!Ledger.read(pending).isEmpty()) {
      for (Map.Entry<String, Ledger.Entry> file :
          Ledger.read(drafts.resolve(Ledger.PENDING)).entrySet()) {
        Path draft = incoming.resolve(file.getKey());
        if (!Files.exists(draft) && file.getValue().describes(folder.resolve(file.getKey()))) {
          move(folder.resolve(file.getKey()), draft);
        }
      }
      for (Path old : tree(outgoing)) {
        Path home = folder.resolve(outgoing.relativize(old));
        if (!Files.isDirectory(old, NOFOLLOW_LINKS) && !Files.exists(home, NOFOLLOW_LINKS)) {
          move(old, home);
        }
      }
      Files.delete(pending);
    }
    for (Path draft : tree(drafts)) {
      Files.delete(draft);
    }
  }

  private static Map<String, Ledger.Entry> only(
      Map<String, Ledger.Entry> ledger, Map<String, byte[]> files) {
    Map<String, Ledger.Entry> arriving = new TreeMap<>(ledger);
    arriving.keySet().retainAll(files.keySet());
    return arriving;
  }

  /** A folder and all that it holds, the deepest first. */
  private static List<Path> tree(Path root) throws IOException {
    if (!Files.exists(root, NOFOLLOW_LINKS)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(root)) {
      return paths.sorted(Comparator.reverseOrder()).toList();
    } catch (UncheckedIOException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
  }

  private static void write(Path file, byte[] content) throws IOException {
    prepare(file);
    Files.write(file, content);
  }

  private static void move(Path from, Path to) throws IOException {
    prepare(to);
    Files.move(from, to, ATOMIC_MOVE);
  }

  private static void prepare(Path target) throws IOException {
    probe.before(target);
    Path parent = target.toAbsolutePath().getParent();
    if (parent != null && !Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
  }
}
