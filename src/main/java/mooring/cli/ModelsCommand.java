package mooring.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import mooring.bayes.Parameter;
import mooring.papers.internal.ModelEntry;
import mooring.papers.internal.ModelFamily;
import mooring.papers.internal.Models;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists the registered families. */
@Command(name = "models", description = "Lists the models, with their parameters and priors.")
final class ModelsCommand implements Runnable {
  @Parameters(paramLabel = "MODEL", description = "Only these (default: all).")
  private List<String> names = new ArrayList<>();

  @Spec private CommandSpec spec;

  @Override
  public void run() {
    List<String> wanted = names.stream().map(name -> Models.named(name).model().name()).toList();
    PrintWriter out = spec.commandLine().getOut();
    for (ModelFamily family : Models.FAMILIES) {
      List<ModelEntry> shown =
          family.variants().get().stream()
              .filter(entry -> wanted.isEmpty() || wanted.contains(entry.model().name()))
              .toList();
      if (!shown.isEmpty()) {
        out.println("# " + family.about());
        for (ModelFamily.Option option : family.options()) {
          out.printf("# --%s %s: %s%n", option.name(), option.label(), option.description());
        }
        out.println();
        shown.forEach(entry -> print(entry, out));
      }
    }
  }

  private static void print(ModelEntry entry, PrintWriter out) {
    out.printf("%s (%s to %s)%n", entry.model().name(), entry.period().from(), entry.period().to());
    List<Parameter> all = entry.model().parameters();
    int names = all.stream().mapToInt(p -> p.name().length()).max().orElse(1);
    int priors = all.stream().mapToInt(p -> p.prior().toString().length()).max().orElse(1);
    for (Parameter parameter : all) {
      out.printf(
          "  %-" + names + "s  %-" + priors + "s  %s%s%n",
          parameter.name(),
          parameter.prior(),
          parameter.meaning(),
          parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")");
    }
    out.println();
  }
}
