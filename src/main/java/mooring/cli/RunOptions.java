package mooring.cli;

import mooring.work.Effort;
import mooring.work.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a job runs. */
final class RunOptions {
  @Option(names = "--effort", description = "quick, standard (the default) or paper.")
  private @Nullable Effort effort;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed (default 1).")
  private @Nullable Long seed;

  @Option(names = "--threads", paramLabel = "N", description = "Threads (default: all cores).")
  private @Nullable Integer threads;

  Settings settings() {
    return overriding(Settings.standard());
  }

  /** The given settings, changed by whichever options the user set. */
  Settings overriding(Settings defaults) {
    Settings settings = effort == null ? defaults : defaults.withEffort(effort);
    settings = seed == null ? settings : settings.withSeed(seed);
    return threads == null ? settings : settings.withThreads(threads);
  }
}
