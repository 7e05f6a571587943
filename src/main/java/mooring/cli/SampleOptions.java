package mooring.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that replace a paper's own sample or observables. Each is null unless given. */
final class SampleOptions {
  @Option(
      names = "--observables",
      paramLabel = "FILE",
      description = "Your own input table, CSV or xlsx.")
  private @Nullable Path observables;

  @Option(names = "--from", paramLabel = "DATE", description = "The sample's start, as 1955Q4.")
  private @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "DATE",
      description = "The sample's end, as 2015Q4, 2023-06 or latest.")
  private @Nullable String to;

  @Nullable Path observables() {
    return observables;
  }

  @Nullable String from() {
    return from;
  }

  @Nullable String to() {
    return to;
  }
}
