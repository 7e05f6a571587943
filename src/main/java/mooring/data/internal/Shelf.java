package mooring.data.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mooring.work.AtomicFiles;
import mooring.work.InputException;

/** A folder whose files are found in any letter case. */
public record Shelf(Path folder) {
  /** The file of that name, if there is one. */
  public Optional<Path> find(String name) {
    List<Path> found =
        files().stream().filter(file -> nameOf(file).equalsIgnoreCase(name)).toList();
    if (found.size() > 1) {
      throw new InputException(
          "%s has both %s and %s; remove one"
              .formatted(folder, nameOf(found.get(0)), nameOf(found.get(1))));
    }
    return found.stream().findFirst();
  }

  /** The files, by name; none if the folder does not exist. */
  public List<Path> files() {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException failure) {
      throw new InputException(
          "cannot read " + folder + ": " + AtomicFiles.reason(failure), failure);
    }
  }

  static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }
}
