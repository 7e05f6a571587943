package mooring.bayes;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mooring.bayes.internal.Sample;
import mooring.data.Csv;
import mooring.work.InputException;
import mooring.work.Progress;
import tech.tablesaw.api.Table;

/**
 * Saved runs: folders that R, Python and a spreadsheet can read. {@code summary.csv} and {@code
 * draws.csv} (equal weights) are for people; Mooring reopens a run from {@code run.json} and {@code
 * weighted.csv}.
 */
public final class Runs {
  static final String SUMMARY = "summary.csv";
  static final String DRAWS = "draws.csv";
  static final String WEIGHTED = "weighted.csv";
  static final String OBSERVABLES = "observables.csv";
  static final int MAX_FILE_BYTES = 200 << 20;
  private static final int SAVED_DRAWS = 60_000;

  private Runs() {}

  /** Saves a run with its observables, replacing any earlier run in the folder. */
  public static void save(Fit fit, Path folder) {
    try (RunFolder claimed = RunFolder.claim(folder)) {
      claimed.save(fit, Map.of());
    }
  }

  /** Saves a thinned run that holds no observables, and so may be passed on. */
  public static void share(Fit fit, Path folder) {
    try (RunFolder claimed = RunFolder.claim(folder)) {
      claimed.share(fit);
    }
  }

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
    Problem problem = new Problem(model, data, priors, record.settings());
    Sample sample = WeightedDraws.parse(record, priors.names());
    Provenance provenance = record.provenance();
    if (expectSame && !provenance.hash().equals(problem.dataHash())) {
      Progress.note(
          "The saved run of "
              + model.name()
              + " was estimated on "
              + (provenance.simulated() ? "simulated" : "real")
              + " data"
              + (provenance.from().isEmpty()
                  ? ""
                  : " for " + provenance.from() + " to " + provenance.to())
              + " that differ from those at hand. Its draws are used as they are.");
    }
    return new Fit(problem, record.outcome(sample), provenance, record.mode(priors.names()));
  }

  /** The name of the model that a folder holds a run of. */
  public static String modelName(Path folder) {
    return RunRecord.read(folder).model();
  }

  /** The labels of the first and last rows that a run was estimated on; empty if it had none. */
  public static List<String> samplePeriod(Path folder) {
    Provenance provenance = RunRecord.read(folder).provenance();
    return provenance.from().isEmpty() ? List.of() : List.of(provenance.from(), provenance.to());
  }

  /** The file of a run's observables, checked against its hash, unless the run was shared. */
  public static Optional<Path> observables(Path folder) {
    RunRecord record = RunRecord.read(folder);
    if (!record.lists(OBSERVABLES)) {
      return Optional.empty();
    }
    record.content(OBSERVABLES);
    return Optional.of(folder.resolve(OBSERVABLES));
  }

  static Map<String, String> files(Fit fit, Map<String, String> further) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(SUMMARY, Csv.text(fit.summary()));
    files.put(DRAWS, Csv.text(fit.draws()));
    files.put(WEIGHTED, WeightedDraws.text(fit, fit.weighted().thinned(SAVED_DRAWS), 0));
    files.put(OBSERVABLES, Csv.text(fit.data()));
    files.putAll(further);
    return files;
  }
}
