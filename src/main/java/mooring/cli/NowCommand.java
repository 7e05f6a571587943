package mooring.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import mooring.data.DataFolder;
import mooring.papers.now.Now;
import mooring.work.Settings;
import mooring.work.internal.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Writes the latest reading as a page and a table. */
@Command(
    name = "now",
    defaultValueProvider = OutOption.Usual.class,
    description = {
      "Says where expectations stand, by all four models, in now.html and now.csv.",
      "Here the default effort is quick, which filters from the shipped saved runs;"
          + " --effort standard estimates every model again."
    })
final class NowCommand implements Callable<Integer> {
  private static final String PAGE = "now.html";
  private static final String NUMBERS = "now.csv";

  @Mixin private ResultOptions out;
  @Mixin private DataOptions data;
  @Mixin private RunOptions run;
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    Settings settings = run.overriding(Settings.quick());
    DataFolder folder = data.folder();
    try (OutputFolder files = out.claim(PAGE, NUMBERS)) {
      Now now = Now.read(folder, settings);
      files.put(PAGE, now.html());
      out.put(files, NUMBERS, now.table());
      files.save();
      PrintWriter results = spec.commandLine().getOut();
      results.println(now);
      results.println();
      results.println(files.path(PAGE));
      results.println(files.path(NUMBERS));
      if (!now.isComplete()) {
        spec.commandLine()
            .getErr()
            .println("mooring: a model lacks its data, so the page is incomplete");
      }
      return now.isComplete() ? 0 : 2;
    }
  }
}
