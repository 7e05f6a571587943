package mooring.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import mooring.bayes.Fit;
import mooring.bayes.SideBySide;
import mooring.bayes.internal.store.StateTable;
import mooring.data.MissingDataException;
import mooring.work.InputException;
import mooring.work.Progress;
import mooring.work.internal.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tech.tablesaw.api.Table;

/** Sets saved runs side by side. */
@Command(
    name = "compare",
    description = "Sets runs side by side: posteriors, evidence, expectations and anchoring.")
final class CompareCommand implements Runnable {
  @Parameters(paramLabel = "RUN", arity = "1..*", description = "Saved runs, the baseline first.")
  private List<Path> saved = new ArrayList<>();

  @Mixin private ResultOptions out;
  @Mixin private InputOptions data;
  @Mixin private RunOptions run;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    ComparisonOutput output = new ComparisonOutput(out, "posteriors");
    try (OutputFolder folder = output.claim()) {
      Map<String, Fit> fits = new LinkedHashMap<>();
      Map<String, Table> states = new HashMap<>();
      byName(saved)
          .forEach(
              (name, path) -> {
                SavedRun source = SavedRun.open(path, data);
                Optional<StateTable> kept = source.states();
                try {
                  fits.put(name, source.fit());
                  // A shared run keeps only its first state.
                  kept = kept.filter(table -> table.names().size() > 1);
                } catch (MissingDataException absent) {
                  Progress.note("Only what the run keeps is compared: " + absent.getMessage());
                  fits.put(name, source.draws());
                }
                kept.ifPresent(table -> states.put(name, table.table()));
              });
      output.save(SideBySide.of(fits, states, run.settings()), folder, spec.commandLine().getOut());
    }
  }

  /** Files or folders under their own names, or under their paths where two share a name. */
  static Map<String, Path> byName(List<Path> paths) {
    Function<Path, Path> whole = path -> path.toAbsolutePath().normalize();
    if (paths.stream().map(whole).distinct().count() < paths.size()) {
      throw new InputException("one of these is named twice: " + paths);
    }
    Function<Path, String> own = path -> String.valueOf(whole.apply(path).getFileName());
    boolean distinct = paths.stream().map(own).distinct().count() == paths.size();
    Map<String, Path> named = new LinkedHashMap<>();
    paths.forEach(path -> named.put(distinct ? own.apply(path) : path.toString(), path));
    return named;
  }
}
