package mooring.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import mooring.bayes.Fit;
import mooring.bayes.Runs;
import mooring.bayes.internal.store.RunRecord;
import mooring.bayes.internal.store.StateTable;
import mooring.data.MissingDataException;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.papers.internal.ModelEntry;
import mooring.work.InputException;
import mooring.work.Progress;
import tech.tablesaw.api.Table;

/** A RUN on the command line: the one way to open it, and to make its table again. */
final class SavedRun {
  private final Path folder;
  private final RunRecord record;
  private final Recipe recipe;

  private SavedRun(Path folder, RunRecord record, Recipe recipe) {
    this.folder = folder;
    this.record = record;
    this.recipe = recipe;
  }

  /** Reads and checks the run's record. The data is looked for only when it is needed. */
  static SavedRun open(Path folder, DataOptions data) {
    RunRecord record = RunRecord.read(folder);
    Recipe recipe = Recipe.of(folder, record, data);
    boolean dated = !record.from().isEmpty();
    return new SavedRun(
        folder,
        record,
        dated ? recipe.with(Recipe.FROM, record.from()).with(Recipe.TO, record.to()) : recipe);
  }

  /** The model's entry, with the run's options. */
  ModelEntry entry() {
    return recipe.entry();
  }

  /** The run's options and sample. */
  Recipe recipe() {
    return recipe;
  }

  /**
   * The fit with its own observables. A shared run holds none, so they are made again from the
   * files that it names; if those have been revised since, a note says so.
   *
   * @throws MissingDataException saying what to fetch, if the files are not at hand
   */
  Fit fit() {
    Fit fit =
        record
            .table(RunRecord.OBSERVABLES)
            .map(this::on)
            .filter(Fit::holdsItsData)
            .orElseGet(() -> on(remade(recipe)));
    if (!fit.holdsItsData()) {
      Progress.note(
          "The run's files have been revised since it was estimated. Its draws and evidence are"
              + " of the old data, and any paths of the data at hand.");
    }
    return fit;
  }

  /** The states that the run keeps, unless they are absent or were edited. */
  Optional<StateTable> states() {
    try {
      return record.table(StateTable.FILE).map(StateTable::new);
    } catch (InputException edited) {
      Progress.note(edited.getMessage() + ". It is not used.");
      return Optional.empty();
    }
  }

  /** The posterior with no table, for work that needs only the draws. */
  Fit draws() {
    return Runs.carryOn(folder, entry().model(), Table.create("No observables"));
  }

  /** The run's table made again with its options, to another date or to "latest". */
  Table observablesTo(String date) {
    return remade(recipe.with(Recipe.TO, date));
  }

  /** The run's own table where it reaches this date, and else {@link #observablesTo}. */
  Table upTo(String date) {
    return record
        .table(RunRecord.OBSERVABLES)
        .filter(
            own ->
                ModelEntry.unlessLatest(date) != null
                    && Tables.window(own, null, date).rowCount() <= own.rowCount())
        .map(own -> Tables.window(own, null, date))
        .orElseGet(() -> observablesTo(date));
  }

  /** The run's draws, carried to other observables. */
  Fit on(Table observables) {
    return Runs.carryOn(folder, entry().model(observables), observables);
  }

  /** Refuses a table from other sources than the run's, such as the simulated sample. */
  private Table remade(Recipe wanted) {
    wanted.refuseAbroad();
    String obstacle;
    try {
      Table table = wanted.observables();
      if (Simulated.in(table) != record.simulated()) {
        obstacle = "the data at hand are " + (record.simulated() ? "real" : "simulated");
      } else if (hasItsSources(wanted) || on(upToItsEnd(table)).holdsItsData()) {
        return table;
      } else {
        obstacle =
            "the table at hand is another, from " + String.join(", ", wanted.sources().keySet());
      }
    } catch (InputException fault) {
      obstacle = String.valueOf(fault.getMessage());
    }
    throw new MissingDataException(
        "%s was estimated on %s data from %s, and its table cannot be made again: %s. %s"
            .formatted(
                folder,
                record.simulated() ? "simulated" : "real",
                String.join(", ", record.sources().keySet()),
                obstacle,
                "`mooring data fetch` gets the publishers' files, and `mooring estimate` starts afresh"));
  }

  /** A run from a notebook, or of format 1, records no recipe; its files' names must do. */
  private boolean hasItsSources(Recipe wanted) {
    Set<String> named = record.sources().keySet();
    return !record.options().isEmpty()
        || (!named.isEmpty() && wanted.sources().keySet().containsAll(named));
  }

  private Table upToItsEnd(Table table) {
    return record.to().isEmpty() ? table : Tables.window(table, null, record.to());
  }
}
