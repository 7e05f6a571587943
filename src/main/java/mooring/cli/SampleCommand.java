package mooring.cli;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mooring.data.Csv;
import mooring.papers.internal.SampleTables;
import mooring.work.Seed;
import mooring.work.internal.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Makes the bundled sample's simulated surveys. */
@Command(
    name = "sample",
    description = "Simulates the bundled sample's surveys from the published models.")
final class SampleCommand implements Runnable {
  @Mixin private OutOption out;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed (default 1).")
  private long seed = 1;

  @Spec private CommandSpec spec;

  @Override
  public void run() {
    Map<String, String> files = new TreeMap<>();
    SampleTables.simulate(Seed.of(seed))
        .forEach((name, t) -> files.put(name + ".csv", Csv.text(t)));
    try (OutputFolder folder = out.destination().claim(List.of(), files)) {
      folder.save();
      files.keySet().forEach(name -> spec.commandLine().getOut().println(folder.path(name)));
    }
  }
}
