package mooring.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that takes a MODEL or a RUN: the data, and the user's own models. */
final class InputOptions extends DataOptions {
  @Option(
      names = "--model-file",
      paramLabel = "FILE",
      description = "Your own model, as one Java file. It is compiled and run.")
  private List<Path> files = new ArrayList<>();

  private @Nullable List<ModelFile> compiled;

  @Override
  List<ModelFile> modelFiles() {
    if (compiled == null) {
      compiled = files.stream().map(ModelFile::compile).toList();
    }
    return compiled;
  }
}
