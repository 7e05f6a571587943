package mooring.data.internal.economy;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import mooring.data.MissingDataException;
import mooring.data.internal.RawFile;
import mooring.data.internal.fetch.CaseInsensitiveFolder;
import mooring.data.internal.format.TableFile;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files that an economy's sections name: beside the economy's own file, or else in the
 * data folder or its subfolder of the economy's name, or else by a download.
 */
public final class EconomyFiles {
  /**
   * The data folder, and a way to download into it the files that fit a name; it gives the
   * failures.
   */
  public record Store(Path folder, Function<String, List<String>> download) {}

  private final String name;
  private final @Nullable Path beside;
  private final Supplier<Store> store;
  private final SortedMap<String, String> hashes = new TreeMap<>();

  /** The store is asked for only if a file is not beside the economy's own. */
  public EconomyFiles(String name, @Nullable Path beside, Supplier<Store> store) {
    this.name = name;
    this.beside = beside;
    this.store = store;
  }

  /** The section's files. A plain name must be there, and of names with a *, at least one. */
  public List<TableFile> of(Section section) {
    List<String> names = section.all("file").stream().map(file -> file.replace('\\', '/')).toList();
    if (names.isEmpty()) {
      throw section.fault("", "this section names no file");
    }
    List<Path> found = beside == null ? List.of() : in(beside, names, section);
    List<String> failures = new ArrayList<>();
    if (found.isEmpty()) {
      Store data = store.get();
      found = in(data.folder.resolve(name), names, section);
      found = found.isEmpty() ? in(data.folder, names, section) : found;
      if (found.isEmpty()) {
        names.forEach(file -> failures.addAll(data.download.apply(file)));
        found = in(data.folder, names, section);
      }
      if (found.isEmpty()) {
        throw new MissingDataException(
            "%s: there is no %s in %s%s or its subfolder %s. %s"
                .formatted(
                    section.place("file"),
                    String.join(" or ", names),
                    beside == null ? "" : beside + ", ",
                    data.folder,
                    name,
                    String.join("; ", failures))
                .strip());
      }
    }
    return found.stream().distinct().map(this::read).map(TableFile::open).toList();
  }

  /** Reads a file, and keeps its hash. */
  public RawFile read(Path file) {
    RawFile raw = RawFile.read(file);
    hashes.put(raw.name(), raw.sha256());
    return raw;
  }

  public SortedMap<String, String> hashes() {
    return new TreeMap<>(hashes);
  }

  private static List<Path> in(Path folder, List<String> names, Section section) {
    List<Path> found = new ArrayList<>();
    List<String> absent = new ArrayList<>();
    for (String name : names) {
      int slash = name.lastIndexOf('/') + 1;
      List<Path> files;
      try {
        files =
            new CaseInsensitiveFolder(folder.resolve(name.substring(0, slash)))
                .find(name.substring(slash));
      } catch (InvalidPathException fault) {
        throw section.fault("file", name + " is no path; only a file's own name may hold a *");
      }
      files.stream()
          .filter(file -> !file.toString().matches(".*\\.(source|part)"))
          .forEach(found::add);
      if (files.isEmpty() && !name.contains("*")) {
        absent.add(name);
      }
    }
    if (!found.isEmpty() && !absent.isEmpty()) {
      throw section.fault("file", "there is no " + absent.get(0) + " in " + folder);
    }
    return found;
  }
}
