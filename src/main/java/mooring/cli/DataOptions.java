package mooring.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mooring.data.DataFolder;
import mooring.data.EconomyData;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where the data comes from. */
class DataOptions {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "A folder of the publishers' files (default: MOORING_DATA, then the cache).")
  private @Nullable Path named;

  @Option(names = "--offline", description = "Never download.")
  private boolean offline;

  private @Nullable DataFolder folder;
  private final Map<String, EconomyData> economies = new HashMap<>();

  /** The folder given by --data, if any. */
  @Nullable Path named() {
    return named;
  }

  boolean offline() {
    return offline;
  }

  /** The user's own models, in a command that can take them. */
  List<ModelFile> modelFiles() {
    return List.of();
  }

  /** An economy by name or file, read once. */
  EconomyData economy(String nameOrFile) {
    return economies.computeIfAbsent(nameOrFile, name -> EconomyData.of(name, this::folder));
  }

  /** The data, located on the first call. */
  DataFolder folder() {
    if (folder == null) {
      folder = DataFolder.locate(named, offline);
    }
    return folder;
  }
}
