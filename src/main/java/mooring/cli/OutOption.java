package mooring.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import mooring.work.internal.Destination;
import mooring.work.internal.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that writes. {@code WritingContractTest} holds each to its word. */
class OutOption {
  /** The command's default, if it has one, comes from {@link Usual}. */
  @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write.")
  private Path folder;

  @Option(names = "--force", description = "Also replace files that you wrote or edited.")
  private boolean force;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  /** As a command's {@code defaultValueProvider}, makes {@code --out} optional. */
  static final class Usual implements IDefaultValueProvider {
    @Override
    public @Nullable String defaultValue(ArgSpec argument) {
      return isOut(argument) ? "out" : null;
    }
  }

  /** Locks the folder and checks it for these files; see {@link Destination#claim}. */
  OutputFolder claim(String... names) {
    return destination().claim(names);
  }

  /** The folder. Every other file on the command line is an input, and is kept as it is. */
  Destination destination() {
    List<Path> inputs =
        command.args().stream()
            .filter(argument -> !isOut(argument))
            .flatMap(argument -> paths(argument.getValue()))
            .toList();
    return new Destination(folder, command.name(), force, inputs, false, file -> false);
  }

  /** Whether this is the folder to be written. */
  boolean is(Path other) {
    try {
      return Files.isSameFile(folder, other);
    } catch (IOException notYetMade) {
      return false;
    }
  }

  /** For a command that may write where it reads: takes back a save there that was cut short. */
  void repairIfIt(Path input) {
    if (is(input)) {
      destination().adding().claim().close();
    }
  }

  private static boolean isOut(ArgSpec argument) {
    return argument instanceof OptionSpec option && option.longestName().equals("--out");
  }

  private static Stream<Path> paths(@Nullable Object value) {
    if (value instanceof Collection<?> several) {
      return several.stream().flatMap(OutOption::paths);
    }
    return value instanceof Path path ? Stream.of(path) : Stream.empty();
  }
}
