package mooring.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mooring.notebook.internal.Handout;
import mooring.work.InputException;
import mooring.work.internal.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Makes students' notebooks. Nothing is written unless all of them can be made. */
@Command(name = "handout", description = "Makes students' notebooks from ones with solutions.")
final class HandoutCommand implements Runnable {
  @Parameters(arity = "1..*", paramLabel = "NOTEBOOK", description = "Notebooks with solutions.")
  private List<Path> sources;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write.")
  private Path out;

  @Spec private CommandSpec spec;

  @Override
  public void run() {
    Map<Path, String> handouts = new LinkedHashMap<>();
    for (Path source : sources) {
      String text = Handout.of(source);
      Path file = out.resolve(source.getFileName());
      Handout.requireReplaceable(file);
      if (handouts.put(file, text) != null) {
        throw new InputException("two notebooks are named " + source.getFileName());
      }
    }
    handouts.forEach(
        (file, text) -> {
          AtomicFiles.write(file, text);
          spec.commandLine().getOut().println(file);
        });
  }
}
