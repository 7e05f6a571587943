package mooring.work.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import mooring.work.InputException;

/** Fails or kills a save at each of its writes and renames, and checks what is left. */
public final class Faults {
  private Faults() {}

  /** The target of each write and rename that the work makes. */
  public static List<Path> stepsOf(Runnable work) {
    List<Path> steps = new ArrayList<>();
    probed(steps::add, work);
    return steps;
  }

  /** Every file but the ledger and the lock, by name, with its bytes as text. */
  public static Map<String, String> filesIn(Path folder) {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        String name = folder.relativize(file).toString().replace('\\', '/');
        files.put(name, Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    files.keySet().removeIf(name -> name.endsWith(Ledger.FILE) || name.endsWith(".mooring-lock"));
    return files;
  }

  /** Saves one result over another, which may be empty, with a fault at each step in turn. */
  public static void atEachStep(Path scratch, Map<String, String> old, Map<String, String> fresh) {
    Path folder = scratch.resolve("out");
    save(folder, old);
    int faults = 0;
    for (Throwable failure;
        (failure = saveFailing(folder, fresh, faults, false)) != null;
        faults++) {
      assertThat(failure).isInstanceOf(InputException.class).hasMessageContaining("disk full");
      assertThat(filesIn(folder)).isEqualTo(old);
      Path spare = Path.of(failure.getMessage().replaceAll(".* put in (.*) instead.", "$1"));
      assertThat(filesIn(spare)).isEqualTo(fresh);

      saveFailing(folder, fresh, faults, true);
      Map<String, String> seen = filesIn(folder);
      seen.keySet().removeIf(name -> name.startsWith(".") || name.equals(Ledger.PENDING));
      if (!seen.equals(old)) {
        assertThatThrownBy(() -> OutputFolder.requireWhole(folder))
            .hasMessageContaining("cut short");
        assertThat(List.of(old, fresh))
            .anyMatch(one -> one.entrySet().containsAll(seen.entrySet()));
      }
      Destination.of(folder, "other").claim().close();
      assertThat(filesIn(folder)).isEqualTo(old);
    }
    assertThat(filesIn(folder)).isEqualTo(fresh);
    assertThat(faults).isGreaterThan(2 * fresh.size() + old.size());
  }

  static void save(Path folder, Map<String, String> files) {
    try (OutputFolder out = Destination.of(folder, "test").claim()) {
      files.forEach(out::put);
      out.save();
    }
  }

  /** A kill lets no further step through, not even those that would tidy up. */
  static Throwable saveFailing(Path folder, Map<String, String> files, int step, boolean kill) {
    int[] count = {0};
    FileSwap.Probe fault =
        target -> {
          if (kill && count[0]++ >= step) {
            throw new IllegalStateException("killed");
          } else if (!kill && count[0]++ == step) {
            throw new IOException("disk full");
          }
        };
    return catchThrowable(() -> probed(fault, () -> save(folder, files)));
  }

  private static void probed(FileSwap.Probe probe, Runnable work) {
    FileSwap.Probe before = FileSwap.probe;
    FileSwap.probe = probe;
    try {
      work.run();
    } finally {
      FileSwap.probe = before;
    }
  }
}
