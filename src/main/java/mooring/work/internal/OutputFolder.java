package mooring.work.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import mooring.work.InputException;
import mooring.work.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The one way in which a result reaches the disk: {@link Destination#claim} before the work, {@link
 * #put} for each file, then {@link #save}. Nothing in the folder changes until the save, which
 * replaces the earlier result whole, and never a file that the user wrote or edited. Thread-safe.
 */
public final class OutputFolder implements AutoCloseable {
  private final Destination to;
  private final Path folder;
  private final FolderLock lock;
  private final Map<String, byte[]> files = new LinkedHashMap<>();

  /** On Ctrl-C, lets a save in progress finish. */
  private final Thread onExit = new Thread(this::release);

  private boolean checkpointed;
  private boolean released;

  private OutputFolder(Destination to) {
    this.to = to;
    folder = to.folder();
    lock = FolderLock.take(folder);
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  static OutputFolder claim(Destination to, List<String> names, Map<String, String> known) {
    OutputFolder claimed = new OutputFolder(to);
    try {
      new FileSwap(to.folder()).undo();
      claimed.clearLeftovers();
      for (String name : names) {
        requireWritable(claimed.path(name.replaceAll("[*?]", "_")));
      }
      known.forEach(claimed::put);
      List<String> coming = claimed.matching(names);
      coming.addAll(known.keySet());
      claimed.check(coming);
      return claimed;
    } catch (IOException failure) {
      claimed.close();
      throw AtomicFiles.cannot("write to", to.folder(), failure);
    } catch (RuntimeException refusal) {
      claimed.close();
      throw refusal;
    }
  }

  /** For readers: an error if a save in the folder is under way or was cut short. */
  public static void requireWhole(Path folder) {
    if (Files.exists(folder.resolve(Ledger.PENDING))) {
      throw new InputException(
          "the last save in " + folder + " was cut short, or is under way; repeat its command");
    }
  }

  /** Where a file of the result will be. */
  public Path path(String name) {
    return folder.resolve(name);
  }

  /** Where long work keeps its checkpoints, which {@link #save} clears. */
  public synchronized Path checkpoints() {
    checkpointed = true;
    return folder.resolve("checkpoints");
  }

  /** Leaves the checkpoints after the save, as part of the work is still to do. */
  public synchronized void keepCheckpoints() {
    checkpointed = false;
  }

  /** Adds a text to the result, in UTF-8. */
  public void put(String name, String text) {
    put(name, text.getBytes(UTF_8));
  }

  /** Adds a file to the result. Its name is relative, with {@code /} between the parts. */
  public synchronized void put(String name, byte[] content) {
    if (!Ledger.isInside(name)) {
      throw new InputException("\"" + name + "\" cannot name a file in " + folder);
    }
    files.put(name, content);
  }

  /** Saves the result. If that fails the old one stays, and the error says where the new one is. */
  public synchronized void save() {
    if (released) {
      throw new CancellationException("interrupted");
    }
    try {
      swap();
    } catch (InputException fault) {
      throw new InputException(fault.getMessage() + ". " + rescue(), fault);
    }
    files.clear();
    if (checkpointed) {
      CheckpointFolder.clear(checkpoints());
    }
  }

  @Override
  public void close() {
    release();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      // The hook is running, and has nothing left to do.
    }
  }

  private synchronized void release() {
    released = true;
    lock.close();
  }

  private void swap() {
    FileSwap swap = new FileSwap(folder);
    try {
      SortedMap<String, Ledger.Entry> ledger = ledger();
      List<String> old = check(files.keySet());
      if (!to.additive()) {
        ledger.values().removeIf(entry -> entry.result().equals(to.result()));
      }
      files.forEach((name, content) -> ledger.put(name, Ledger.Entry.of(content, to.result())));
      swap.run(old, files, ledger);
    } catch (IOException failure) {
      throw AtomicFiles.cannot("write to", folder, failure);
    } finally {
      try {
        swap.undo();
      } catch (IOException failure) {
        Progress.note("The next command to write " + folder + " will tidy it.");
      }
    }
  }

  /** Tries beside the folder, and then in the place for temporary files. */
  private String rescue() {
    Path whole = folder.toAbsolutePath().normalize();
    Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
    for (Path place : List.of(Objects.requireNonNullElse(whole.getParent(), whole), temporary)) {
      try {
        Path spare = Files.createTempDirectory(place, "mooring-" + to.result() + "-");
        try (OutputFolder other = Destination.of(spare, to.result()).claim()) {
          other.files.putAll(files);
          other.swap();
          return "The result was put in " + spare + " instead.";
        } catch (InputException unwritable) {
          Files.delete(spare);
        }
      } catch (IOException unwritable) {
        // On to the next place.
      }
    }
    return "Nothing was changed, and no other place could take the result.";
  }

  /** The files that writing these names would replace or remove; an error if one is in the way. */
  private List<String> check(Collection<String> names) throws IOException {
    SortedMap<String, Ledger.Entry> ledger = ledger();
    Set<String> touched = new TreeSet<>(names);
    if (!to.additive()) {
      ledger.forEach(
          (name, entry) -> {
            if (entry.result().equals(to.result())) {
              touched.add(name);
            }
          });
    }
    List<String> old = new ArrayList<>();
    for (String name : touched) {
      Path file = path(name);
      requireWritable(file);
      if (Files.exists(file, NOFOLLOW_LINKS)) {
        String objection = objection(name, ledger.get(name));
        if (objection != null && !to.forced()) {
          throw new InputException(
              file
                  + " "
                  + objection
                  + "; move it, choose another folder, or in a command use --force");
        } else if (objection == null || names.contains(name)) {
          old.add(name);
        }
      }
    }
    return old;
  }

  private @Nullable String objection(String name, Ledger.@Nullable Entry listed)
      throws IOException {
    Path file = path(name);
    byte[] content = files.get(name);
    if (content != null && Ledger.Entry.of(content, to.result()).describes(file)) {
      return null;
    }
    for (Path input : to.inputs()) {
      if (Files.exists(file) && Files.exists(input) && Files.isSameFile(input, file)) {
        return "is an input of this command";
      }
    }
    if (listed != null && listed.describes(file)) {
      return listed.result().equals(to.result())
          ? null
          : "belongs to another result (" + listed.result() + ")";
    }
    return to.recognised().test(file) ? null : "is not as Mooring wrote it";
  }

  /** Windows will not move a file that a spreadsheet has open, nor open it for writing. */
  private static void requireWritable(Path file) throws IOException {
    Path place = file.toAbsolutePath().getParent();
    while (place != null && !Files.exists(place)) {
      place = place.getParent();
    }
    if (Files.isDirectory(file)) {
      throw new InputException("cannot write " + file + ": it is a folder");
    } else if (place != null && !(Files.isDirectory(place) && Files.isWritable(place))) {
      throw new InputException("cannot write " + file + ": " + place + " is no writable folder");
    } else if (Files.isRegularFile(file)) {
      try {
        FileChannel.open(file, WRITE).close();
      } catch (IOException failure) {
        throw AtomicFiles.cannot("replace", file, failure);
      }
    }
  }

  /** The first release could leave its drafts behind. */
  private void clearLeftovers() throws IOException {
    for (String name : matching(List.of("*", "figures/*", "tables/*"))) {
      if (name.matches("(.*/)?\\.[-\\p{XDigit}]{36}\\.part")) {
        Files.delete(path(name));
      }
    }
  }

  /** The ledger on disk, and what else can be shown to be Mooring's. */
  private SortedMap<String, Ledger.Entry> ledger() throws IOException {
    SortedMap<String, Ledger.Entry> ledger = Ledger.read(path(Ledger.FILE));
    Map<String, String> unlisted = FirstRelease.results(folder);
    for (String name : matching(List.of("*"))) {
      if (!ledger.containsKey(name) && to.recognised().test(path(name))) {
        unlisted.put(name, to.result());
      }
    }
    for (Map.Entry<String, String> file : unlisted.entrySet()) {
      byte[] content = Files.readAllBytes(path(file.getKey()));
      ledger.putIfAbsent(file.getKey(), Ledger.Entry.of(content, file.getValue()));
    }
    return ledger;
  }

  /** The plain names, and the files that the patterns match. */
  private List<String> matching(List<String> patterns) throws IOException {
    List<String> names = new ArrayList<>();
    for (String pattern : patterns) {
      String within = pattern.substring(0, pattern.lastIndexOf('/') + 1);
      if (!pattern.contains("*") && !pattern.contains("?")) {
        names.add(pattern);
      } else if (Files.isDirectory(path(within))) {
        try (DirectoryStream<Path> found =
            Files.newDirectoryStream(path(within), pattern.substring(within.length()))) {
          found.forEach(file -> names.add(within + file.getFileName()));
        }
      }
    }
    return names;
  }
}
