package mooring.work.internal;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** Finds the jars and folders of classes that a job runs on. */
public final class ClassPath {
  private ClassPath() {}

  /** This library and its own libraries, then wherever the given classes came from. */
  public static List<Path> of(Collection<Class<?>> classes) {
    Set<Path> entries = new LinkedHashSet<>();
    add(library(), entries);
    if (ClassPath.class.getClassLoader() instanceof URLClassLoader kernel) {
      // A notebook adds jars to a loader of its own.
      Arrays.stream(kernel.getURLs())
          .flatMap(url -> file(url).stream())
          .forEach(entry -> add(entry, entries));
    } else {
      for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
        if (!entry.isEmpty()) {
          add(Path.of(entry), entries);
        }
      }
    }
    for (Class<?> type : classes) {
      if (!type.isArray() && !type.getModule().isNamed()) {
        add(origin(type), entries);
      }
    }
    return List.copyOf(entries);
  }

  /** This library's jar, or its folder of classes. */
  public static Path library() {
    return origin(ClassPath.class);
  }

  private static Path origin(Class<?> type) {
    return Optional.ofNullable(type.getProtectionDomain().getCodeSource())
        .map(CodeSource::getLocation)
        .flatMap(ClassPath::file)
        .orElseThrow(() -> Unshippable.of(type.getName(), "is in no jar or folder of classes"));
  }

  /** A jar or a folder; a program launched from its source names the .java file instead. */
  private static Optional<Path> file(URL url) {
    try {
      return url.getProtocol().equals("file")
          ? Optional.of(Path.of(url.toURI()))
              .filter(path -> Files.isDirectory(path) || path.toString().endsWith(".jar"))
          : Optional.empty();
    } catch (URISyntaxException oddLocation) {
      return Optional.empty();
    }
  }

  private static void add(Path entry, Set<Path> entries) {
    Path whole = entry.toAbsolutePath().normalize();
    if (!Files.exists(whole) || !entries.add(whole) || Files.isDirectory(whole)) {
      return;
    }
    try (JarFile jar = new JarFile(whole.toFile())) {
      Optional.ofNullable(jar.getManifest())
          .map(Manifest::getMainAttributes)
          .map(attributes -> attributes.getValue(Attributes.Name.CLASS_PATH))
          .map(names -> List.of(names.strip().split(" +", -1)))
          .orElse(List.of())
          .forEach(name -> add(Path.of(whole.toUri().resolve(name)), entries));
    } catch (IOException failure) {
      throw AtomicFiles.cannot("read", whole, failure);
    }
  }
}
