package mooring.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mooring.notebook.internal.Handout;
import mooring.work.InputException;
import mooring.work.internal.AtomicFiles;
import mooring.work.internal.Destination;
import mooring.work.internal.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Makes students' notebooks. Nothing is written unless all of them can be made. */
@Command(name = "handout", description = "Makes students' notebooks from ones with solutions.")
final class HandoutCommand implements Runnable {
  @Parameters(arity = "1..*", paramLabel = "NOTEBOOK", description = "Notebooks with solutions.")
  private List<Path> sources;

  @Mixin private OutOption out;

  @Spec private CommandSpec spec;

  @Override
  public void run() {
    Destination to = out.destination().adding();
    Map<String, String> handouts = new LinkedHashMap<>();
    for (Path source : sources) {
      String text = Handout.of(source, to.folder());
      String name = source.getFileName().toString();
      requireApart(source, to.folder().resolve(name));
      if (handouts.put(name, text) != null) {
        throw new InputException("two notebooks are named " + name);
      }
    }
    try (OutputFolder folder = to.claim(List.of(), handouts)) {
      folder.save();
      handouts.keySet().forEach(name -> spec.commandLine().getOut().println(folder.path(name)));
    }
  }

  /** Not even --force may put stubs in place of the solutions. */
  private static void requireApart(Path source, Path handout) {
    try {
      if (Files.exists(handout) && Files.isSameFile(source, handout)) {
        throw new InputException(source + " would lose its solutions; choose another folder");
      }
    } catch (IOException failure) {
      throw AtomicFiles.cannot("read", handout, failure);
    }
  }
}
