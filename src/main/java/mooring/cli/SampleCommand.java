package mooring.cli;

import java.nio.file.Path;
import mooring.data.Csv;
import mooring.papers.internal.SampleTables;
import mooring.work.Seed;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Makes the bundled sample's simulated surveys. */
@Command(
    name = "sample",
    description = "Simulates the bundled sample's surveys from the published models.")
final class SampleCommand implements Runnable {
  @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write.")
  private Path out;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed (default 1).")
  private long seed = 1;

  @Spec private CommandSpec spec;

  @Override
  public void run() {
    SampleTables.simulate(Seed.of(seed))
        .forEach(
            (name, table) -> {
              Path file = out.resolve(name + ".csv");
              Csv.write(file, table);
              spec.commandLine().getOut().println(file);
            });
  }
}
