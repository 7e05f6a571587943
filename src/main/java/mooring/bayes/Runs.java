package mooring.bayes;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mooring.bayes.internal.Sample;
import mooring.bayes.internal.store.Provenance;
import mooring.bayes.internal.store.RunRecord;
import mooring.bayes.internal.store.WeightedDraws;
import mooring.work.InputException;
import mooring.work.Progress;
import tech.tablesaw.api.Table;

/**
 * Opens saved runs, which {@link Fit#save} and {@link RunFolder} write: folders that R, Python and
 * a spreadsheet can read. {@code summary.csv} and {@code draws.csv} (equal weights) are for people;
 * Mooring reopens a run from {@code run.json} and {@code weighted.csv}.
 */
public final class Runs {
  private Runs() {}

  /**
   * Opens a run. It says so if the observables are not the very ones that the run was made from.
   */
  public static Fit load(Path folder, Model model, Table data) {
    return open(folder, model, data, true);
  }

  /**
   * As {@link #load}, without the note, for observables that are meant to differ: later ones, say.
   */
  public static Fit carryOn(Path folder, Model model, Table data) {
    return open(folder, model, data, false);
  }

  private static Fit open(Path folder, Model model, Table data, boolean expectSame) {
    RunRecord record = RunRecord.read(folder);
    if (!record.model().equals(model.name())) {
      throw new InputException(
          folder + " holds a run of " + record.model() + ", not of " + model.name());
    }
    Priors priors = record.priors(model);
    Problem problem = new Problem(model, data, priors, record.settings(model));
    Sample sample = WeightedDraws.parse(record, priors.names());
    Provenance provenance = Provenance.of(record);
    if (expectSame && !provenance.hash().equals(problem.provenance().hash())) {
      Progress.note(
          "The saved run of %s was estimated on %s, which differ from those at hand. Its draws and"
                  .formatted(model.name(), provenance)
              + " its evidence remain those of its own data.");
    }
    return new Fit(problem, record.outcome(sample), provenance, record.mode(priors.names()));
  }

  /** The name of the model that a folder holds a run of. */
  public static String modelName(Path folder) {
    return RunRecord.read(folder).model();
  }

  /** The labels of the first and last rows that a run was estimated on; empty if it had none. */
  public static List<String> samplePeriod(Path folder) {
    RunRecord record = RunRecord.read(folder);
    return record.from().isEmpty() ? List.of() : List.of(record.from(), record.to());
  }

  /** The file of a run's observables, checked against its hash, unless the run was shared. */
  public static Optional<Path> observables(Path folder) {
    return RunRecord.read(folder).observables();
  }
}
