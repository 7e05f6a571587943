package mooring.cli;

import mooring.data.Csv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints a model's input table. */
@Command(name = "observables", description = "Prints a model's input table as CSV.")
final class ObservablesCommand implements Runnable {
  @Mixin private ModelOptions model;

  @Option(
      names = "--questions",
      description = "Print an --economy's survey answers as they were read.")
  private boolean questions;

  @Mixin private RunOptions run;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    run.settings();
    spec.commandLine()
        .getOut()
        .print(Csv.text(questions ? model.recipe().questions() : model.observables()));
  }
}
