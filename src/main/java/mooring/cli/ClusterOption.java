package mooring.cli;

import mooring.work.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of those commands whose tasks can go to a cluster. */
final class ClusterOption {
  @Option(
      names = "--on",
      paramLabel = "MASTER",
      description = "Run the independent tasks on Spark: spark://HOST:PORT or local[N].")
  private @Nullable String master;

  Settings addedTo(Settings settings) {
    return master == null ? settings : settings.withCluster(master);
  }
}
