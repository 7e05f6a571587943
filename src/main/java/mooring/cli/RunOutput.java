package mooring.cli;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import mooring.bayes.Fit;
import mooring.bayes.RunFolder;
import mooring.bayes.internal.store.RunRecord;
import mooring.data.Csv;
import mooring.plot.internal.Formats;
import mooring.work.InputException;
import mooring.work.Progress;
import mooring.work.Settings;
import tech.tablesaw.api.Table;

/** The folder of a command that makes a run: the posterior, and the tables that follow from it. */
final class RunOutput implements AutoCloseable {
  private final RunFolder folder;
  private final Formats formats;
  private final Map<String, String> texts = new TreeMap<>();
  private final Map<String, Function<Fit, Table>> further;

  /** Locks the folder and checks it, for a run on these observables; none if the table is empty. */
  RunOutput(ResultOptions out, Recipe recipe, Table observables) {
    recipe.refuseAbroad();
    further = new TreeMap<>(observables.isEmpty() ? Map.of() : recipe.entry().furtherFiles());
    recipe.modelSource().ifPresent(source -> texts.put(ModelFile.COPY, source));
    Set<String> names = new TreeSet<>(further.keySet());
    names.addAll(texts.keySet());
    formats = out.formats();
    names.addAll(formats.names(RunRecord.SUMMARY));
    folder = RunFolder.claim(out.destination(), observables, names);
  }

  /** The settings, with checkpoints in this folder. */
  Settings resuming(Settings settings) {
    return settings.withCheckpoints(folder.checkpoints());
  }

  /** Saves the run. A table that cannot be made does not cost the posterior. */
  void save(Fit fit) {
    if (fit.holdsItsData()) {
      further.forEach(
          (name, table) -> {
            try {
              Table made = table.apply(fit);
              formats.putFurther(folder::put, name, made);
              texts.put(name, Csv.text(made));
            } catch (InputException | ArithmeticException fault) {
              Progress.note("The run is saved without " + name + ": " + fault.getMessage());
            }
          });
    }
    formats.putFurther(folder::put, RunRecord.SUMMARY, fit.summary());
    folder.save(fit, texts);
  }

  /** Saves the run thinned, and with no data. */
  void share(Fit fit) {
    formats.putFurther(folder::put, RunRecord.SUMMARY, fit.summary());
    folder.share(fit);
  }

  @Override
  public void close() {
    folder.close();
  }
}
