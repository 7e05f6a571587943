package mooring.bayes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mooring.bayes.internal.Outcome;
import mooring.bayes.internal.RunRecord;
import mooring.data.Csv;
import mooring.work.InputException;
import mooring.work.internal.AtomicFiles;
import mooring.work.internal.CheckpointFolder;
import mooring.work.internal.FolderLock;

/**
 * A folder held for one run. Claim it before a long estimation: an unwritable folder, another run
 * aimed at it, or a user's files in the way are then found at once. It replaces an earlier run's
 * files and touches no others.
 */
public final class RunFolder implements AutoCloseable {
  private static final String DRAFT = ".new";
  private static final String SUMMARY = "summary.csv";
  private static final String DRAWS = "draws.csv";
  private static final int SAVED_DRAWS = 60_000;
  private static final int SHARED_DRAWS = 2500;
  private static final int SHARED_DIGITS = 7;

  private final Path folder;
  private final FolderLock lock;

  private RunFolder(Path folder, FolderLock lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** Makes the folder if need be, and locks it until {@link #close}. */
  public static RunFolder claim(Path folder) {
    RunFolder claimed = new RunFolder(folder, FolderLock.take(folder));
    try {
      claimed.refuseForeign(List.of(RunRecord.FILE, SUMMARY, DRAWS, RunRecord.WEIGHTED));
    } catch (InputException inTheWay) {
      claimed.close();
      throw inTheWay;
    }
    return claimed;
  }

  /** Where a long estimation keeps its checkpoints until the run is saved. */
  public Path checkpoints() {
    return CheckpointFolder.within(folder);
  }

  /** Saves a fit with its observables, and further files given as text by name. */
  public void save(Fit fit, Map<String, String> further) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(SUMMARY, Csv.text(fit.summary()));
    files.put(DRAWS, Csv.text(fit.draws()));
    files.put(RunRecord.WEIGHTED, WeightedDraws.text(fit, fit.weighted().thinned(SAVED_DRAWS), 0));
    files.put(RunRecord.OBSERVABLES, Csv.text(fit.data()));
    files.putAll(further);
    write(fit, files);
  }

  /** Saves a thinned fit that holds no observables, and so may be passed on. */
  public void share(Fit fit) {
    Outcome thinned = fit.outcome().withSample(fit.weighted().thinned(SHARED_DRAWS));
    Fit small = new Fit(fit.problem(), thinned, fit.provenance(), fit.mode());
    Map<String, String> files = new LinkedHashMap<>();
    files.put(SUMMARY, Csv.text(small.summary()));
    files.put(RunRecord.WEIGHTED, WeightedDraws.text(small, small.weighted(), SHARED_DIGITS));
    write(small, files);
  }

  /** Every file is on disk before the first is renamed, so a full disk leaves the old run whole. */
  private void write(Fit fit, Map<String, String> contents) {
    Map<String, String> files = new LinkedHashMap<>(contents);
    refuseForeign(files.keySet().stream().filter(name -> !holds(name, contents)).toList());
    files.put(RunRecord.FILE, RunJson.text(fit, contents));
    try {
      try {
        files.forEach((name, text) -> AtomicFiles.write(draft(name), text));
        for (String name : files.keySet()) {
          Files.move(draft(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
      } finally {
        for (String name : files.keySet()) {
          Files.deleteIfExists(draft(name));
        }
      }
      CheckpointFolder.clear(checkpoints());
    } catch (IOException failure) {
      throw AtomicFiles.cannot("write to", folder, failure);
    }
  }

  @Override
  public void close() {
    lock.close();
  }

  private void refuseForeign(List<String> names) {
    List<String> ours = RunRecord.filesOf(folder);
    for (String name : names) {
      if (Files.exists(folder.resolve(name)) && !ours.contains(name)) {
        throw new InputException(
            folder.resolve(name)
                + " is not part of a run that this Mooring can replace; move it, or choose another folder");
      }
    }
  }

  private boolean holds(String name, Map<String, String> contents) {
    try {
      return Files.readString(folder.resolve(name)).equals(contents.get(name));
    } catch (IOException absent) {
      return false;
    }
  }

  private Path draft(String name) {
    return folder.resolve("." + name + DRAFT);
  }
}
