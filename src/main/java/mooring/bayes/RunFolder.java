package mooring.bayes;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mooring.bayes.internal.Outcome;
import mooring.data.Csv;
import mooring.work.InputException;
import mooring.work.internal.AtomicFiles;
import mooring.work.internal.CheckpointFolder;

/**
 * A folder held for one run. Claim it before a long estimation: an unwritable folder, another run
 * aimed at it, or a user's files in the way are then found at once. It replaces an earlier run's
 * files and touches no others.
 */
public final class RunFolder implements AutoCloseable {
  private static final String LOCK = ".mooring-lock";
  private static final String DRAFT = ".new";
  private static final int SHARED_DRAWS = 2500;
  private static final int SHARED_DIGITS = 7;

  private final Path folder;
  private final FileChannel lock;

  private RunFolder(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** Makes the folder if need be, and locks it until {@link #close}. */
  public static RunFolder claim(Path folder) {
    RunFolder claimed;
    try {
      Files.createDirectories(folder);
      claimed =
          new RunFolder(
              folder,
              FileChannel.open(
                  folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
      claimed.takeLock();
    } catch (IOException failure) {
      throw new InputException(
          "cannot write to " + folder + ": " + AtomicFiles.reason(failure), failure);
    }
    try {
      claimed.refuseForeign(List.of(RunRecord.FILE, Runs.SUMMARY, Runs.DRAWS, Runs.WEIGHTED));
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
    write(fit, Runs.files(fit, further));
  }

  /** Saves a thinned fit with no observables. */
  public void share(Fit fit) {
    Outcome thinned = fit.outcome().withSample(fit.weighted().thinned(SHARED_DRAWS));
    Fit small = new Fit(fit.problem(), thinned, fit.provenance(), fit.mode());
    Map<String, String> files = new LinkedHashMap<>();
    files.put(Runs.SUMMARY, Csv.text(small.summary()));
    files.put(Runs.WEIGHTED, WeightedDraws.text(small, small.weighted(), SHARED_DIGITS));
    write(small, files);
  }

  /** Every file is on disk before the first is renamed, so a full disk leaves the old run whole. */
  private void write(Fit fit, Map<String, String> contents) {
    Map<String, String> files = new LinkedHashMap<>(contents);
    refuseForeign(files.keySet().stream().filter(name -> !holds(name, contents)).toList());
    files.put(RunRecord.FILE, RunRecord.text(fit, contents));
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
      throw new InputException(
          "cannot write to " + folder + ": " + AtomicFiles.reason(failure), failure);
    }
  }

  @Override
  public void close() {
    try (lock) {
      Files.deleteIfExists(folder.resolve(LOCK));
    } catch (IOException failure) {
      // A lock file that stays behind is harmless: the lock itself ends with the process.
    }
  }

  private void takeLock() throws IOException {
    try {
      if (lock.tryLock() != null) {
        return;
      }
    } catch (OverlappingFileLockException heldByThisProgram) {
      // Reported below, like a lock that another program holds.
    }
    lock.close();
    throw new InputException(
        "another run is writing to " + folder + "; wait for it, or choose another folder");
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
