package mooring.cli;

import java.nio.file.Path;
import mooring.work.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of those commands that run lists of independent tasks. */
final class ClusterOption {
  @Option(
      names = "--on",
      paramLabel = "MASTER",
      description = "Run the independent tasks on Spark: spark://HOST:PORT or local[N].")
  private @Nullable String master;

  @Option(
      names = "--checkpoints",
      paramLabel = "DIR",
      description = "Keep each finished task here, so that the same command does only the rest.")
  private @Nullable Path checkpoints;

  Settings addedTo(Settings settings) {
    Settings placed = master == null ? settings : settings.withCluster(master);
    return checkpoints == null ? placed : placed.withCheckpoints(checkpoints);
  }
}
