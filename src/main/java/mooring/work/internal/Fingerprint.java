package mooring.work.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import mooring.work.Settings;

/** A hash of all that a computation depends on: its inputs, the compiled code, and the JVM. */
public final class Fingerprint {
  private static final Map<Path, String> CODE = new ConcurrentHashMap<>();

  private Fingerprint() {}

  /**
   * The fingerprint of a value, such as a job. Threads change no result, so they do not count.
   *
   * @throws Unshippable if part of the value or of its code cannot be seen
   */
  public static String of(Object value) {
    Parcel parcel =
        Parcel.of(
            value, part -> part instanceof Settings settings ? settings.withThreads(1) : part);
    StringBuilder text = new StringBuilder(Hashes.sha256(parcel.bytes()));
    for (Path entry : ClassPath.of(parcel.classes())) {
      text.append(CODE.computeIfAbsent(entry, Fingerprint::code));
    }
    return Hashes.sha256(text + " " + Runtime.version() + " " + System.getProperty("os.arch"));
  }

  /** The classes of a jar or a folder, whatever their place and dates. */
  static String code(Path entry) {
    try {
      return Hashes.sha256((Files.isDirectory(entry) ? inFolder(entry) : inJar(entry)).toString());
    } catch (IOException failure) {
      throw AtomicFiles.cannot("read", entry, failure);
    }
  }

  private static SortedMap<String, String> inJar(Path jar) throws IOException {
    SortedMap<String, String> sums = new TreeMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      zip.stream()
          .filter(file -> file.getName().endsWith(".class"))
          .forEach(file -> sums.put(file.getName(), file.getSize() + " " + file.getCrc()));
    }
    return sums;
  }

  private static SortedMap<String, String> inFolder(Path folder) throws IOException {
    SortedMap<String, String> sums = new TreeMap<>();
    Path real = folder.toRealPath();
    try (Stream<Path> files = Files.walk(real)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        sums.put(real.relativize(file).toString(), Hashes.sha256(Files.readAllBytes(file)));
      }
    } catch (UncheckedIOException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
    return sums;
  }
}
