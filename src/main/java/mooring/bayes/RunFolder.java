package mooring.bayes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import mooring.bayes.internal.Outcome;
import mooring.bayes.internal.store.RunJson;
import mooring.bayes.internal.store.RunRecord;
import mooring.bayes.internal.store.StateTable;
import mooring.bayes.internal.store.WeightedDraws;
import mooring.data.Csv;
import mooring.work.InputException;
import mooring.work.Progress;
import mooring.work.internal.Destination;
import mooring.work.internal.OutputFolder;
import tech.tablesaw.api.Table;

/**
 * A folder held for one run. Claim it before a long estimation: an unwritable folder, another run
 * aimed at it, or a user's files in the way are then found at once. It replaces an earlier run
 * whole, unless that was edited, and touches no other file.
 */
public final class RunFolder implements AutoCloseable {
  private static final String DRAWS = "draws.csv";
  private static final int SAVED_DRAWS = 60_000;
  private static final int SHARED_DRAWS = 2500;
  private static final int SHARED_DIGITS = 7;

  private final OutputFolder folder;

  private RunFolder(OutputFolder folder) {
    this.folder = folder;
  }

  /** Makes the folder if need be, and locks it until {@link #close}. */
  public static RunFolder claim(Path folder) {
    return claim(Destination.of(folder, "run"), Table.create(), Set.of(RunRecord.OBSERVABLES));
  }

  /**
   * As {@link #claim(Path)}, for a command that knows what is to come.
   *
   * @param observables those to be saved, or an empty table; a file that has them is not in the way
   */
  public static RunFolder claim(Destination to, Table observables, Set<String> further) {
    List<String> names = new ArrayList<>(further);
    names.addAll(
        List.of(RunRecord.FILE, RunRecord.SUMMARY, DRAWS, RunRecord.WEIGHTED, StateTable.FILE));
    Map<String, String> known =
        observables.isEmpty() ? Map.of() : Map.of(RunRecord.OBSERVABLES, Csv.text(observables));
    return new RunFolder(to.recognising("run", RunRecord::vouchesFor).claim(names, known));
  }

  /** Where a long estimation keeps its checkpoints until the run is saved. */
  public Path checkpoints() {
    return folder.checkpoints();
  }

  /** Saves a fit with its own observables and states, and further files given as text by name. */
  public void save(Fit fit, Map<String, String> further) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(RunRecord.SUMMARY, Csv.text(fit.summary()));
    files.put(DRAWS, Csv.text(fit.draws()));
    files.put(
        RunRecord.WEIGHTED,
        WeightedDraws.text(fit.priors(), fit.provenance(), fit.weighted().thinned(SAVED_DRAWS), 0));
    if (fit.holdsItsData()) {
      files.put(RunRecord.OBSERVABLES, Csv.text(fit.data()));
      putStates(fit, UnaryOperator.identity(), files);
    } else {
      Progress.note(
          "The run is saved without observables or states: its draws come from "
              + fit.estimatedOn()
              + ", which are not at hand.");
    }
    files.putAll(further);
    write(fit, files);
  }

  /** Adds a further file that is not text, to be saved with the run. */
  public void put(String name, byte[] bytes) {
    folder.put(name, bytes);
  }

  /** Saves these files and those that were put, for draws too few to keep as a run. */
  public void saveWithoutRun(Map<String, String> files) {
    files.forEach(folder::put);
    folder.save();
  }

  /** Saves a thinned fit with no observables and only its first state, which may be passed on. */
  public void share(Fit fit) {
    Outcome thinned = fit.outcome().withSample(fit.weighted().thinned(SHARED_DRAWS));
    Fit small = new Fit(fit.problem(), thinned, fit.provenance(), fit.mode());
    Map<String, String> files = new LinkedHashMap<>();
    files.put(RunRecord.SUMMARY, Csv.text(small.summary()));
    files.put(
        RunRecord.WEIGHTED,
        WeightedDraws.text(fit.priors(), fit.provenance(), small.weighted(), SHARED_DIGITS));
    putStates(fit, StateTable::headline, files);
    write(small, files);
  }

  /** States that cannot be drawn do not cost the posterior. */
  private static void putStates(
      Fit fit, UnaryOperator<StateTable> part, Map<String, String> files) {
    if (fit.model() instanceof StateModel && fit.holdsItsData()) {
      try {
        files.put(StateTable.FILE, Csv.text(part.apply(new StateTable(fit.states())).table()));
      } catch (InputException | ArithmeticException fault) {
        Progress.note("The run is saved without " + StateTable.FILE + ": " + fault.getMessage());
      }
    }
  }

  private void write(Fit fit, Map<String, String> files) {
    files.forEach(folder::put);
    folder.put(RunRecord.FILE, RunJson.text(fit, fit.outcome(), fit.provenance(), files));
    folder.save();
  }

  @Override
  public void close() {
    folder.close();
  }
}
