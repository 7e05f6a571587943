package mooring.data.internal.fetch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mooring.data.internal.RawFile;
import mooring.data.internal.publisher.Dataset.Source;
import mooring.data.internal.publisher.SourcedTable;
import mooring.work.InputException;
import mooring.work.internal.AtomicFiles;

/** A folder whose files are found in any letter case. */
public record CaseInsensitiveFolder(Path folder) {
  /** The files of that name, in which * stands for anything. */
  public List<Path> find(String name) {

    List<Path> found = files().stream().filter(f -> fits(name, nameOf(f))).toList();
    if (found.size() > 1 && !name.contains("*")) {
      throw new InputException(
          "%s has both %s and %s; remove one"
              .formatted(folder, nameOf(found.get(0)), nameOf(found.get(1))));
    }
    return found;
  }

  /** Of the tables in those of the sources that are here, the one that ends last. */
  public Optional<SourcedTable> newest(List<Source> sources) {
    List<SourcedTable> readings = new ArrayList<>();
    for (Source source : sources) {
      for (Path file : find(source.file())) {
        source.read(RawFile.read(file)).ifPresent(readings::add);
      }
    }
    return readings.stream().reduce((one, other) -> other.endsAfter(one) ? other : one);
  }

  /** The files, by name; none if the folder does not exist. */
  public List<Path> files() {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException failure) {
      throw AtomicFiles.cannot("read", folder, failure);
    }
  }

  public static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** Whether a file has that name, in which * stands for anything. */
  public static boolean fits(String name, String file) {
    return file.matches("(?iu)" + Pattern.quote(name).replace("*", "\\E.*\\Q"));
  }
}
