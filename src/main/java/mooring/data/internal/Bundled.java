package mooring.data.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds what ships with Mooring: in the project's {@code data} folder, or else inside the jar. */
public final class Bundled {
  private static @Nullable Path resources;

  private Bundled() {}

  /**
   * The project's folder: the system property {@code mooring.home}, else MOORING_HOME, else the
   * folder of the jar, or the one above it, that has {@code data/sample}. A jar in a Maven
   * repository has none.
   */
  public static Optional<Path> home() {
    String named = System.getProperty("mooring.home", System.getenv("MOORING_HOME"));
    if (named != null && !named.isBlank()) {
      return Optional.of(Path.of(named).toAbsolutePath());
    }
    Path folder = code().map(Path::getParent).orElse(null);
    for (int up = 0; up < 2 && folder != null; up++, folder = folder.getParent()) {
      if (Files.isDirectory(folder.resolve("data/sample"))) {
        return Optional.of(folder);
      }
    }
    return Optional.empty();
  }

  /**
   * A shipped file or folder, such as "sample" or "runs/anchored". The path may lie inside the jar,
   * so read it with {@link Files}, not as a {@code File}.
   */
  public static Optional<Path> find(String name) {
    return home()
        .map(home -> home.resolve("data").resolve(name))
        .filter(Files::exists)
        .or(() -> resources().map(root -> root.resolve(name)).filter(Files::exists));
  }

  private static synchronized Optional<Path> resources() {
    Optional<Path> code = code();
    if (resources == null && code.isPresent()) {
      try {
        // The jar stays open for as long as its classes do.
        resources =
            Files.isDirectory(code.get())
                ? code.get().resolve("mooring")
                : FileSystems.newFileSystem(code.get()).getPath("/mooring");
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
    return Optional.ofNullable(resources);
  }

  private static Optional<Path> code() {
    CodeSource source = Bundled.class.getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      return Optional.empty();
    }
    try {
      return Optional.of(Path.of(source.getLocation().toURI()));
    } catch (URISyntaxException unescaped) {
      return Optional.of(Path.of(source.getLocation().getPath()));
    }
  }
}
