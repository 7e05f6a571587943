package mooring.work;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** Finds the jars and folders of classes that a worker needs. */
final class ClassPath {
  private ClassPath() {}

  /** This library and its own libraries, then wherever the given classes came from. */
  static List<Path> of(Collection<Class<?>> classes) {
    Set<Path> entries = new LinkedHashSet<>();
    add(library(), entries);
    if (ClassLoader.getSystemClassLoader().equals(ClassPath.class.getClassLoader())) {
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
  static Path library() {
    return origin(ClassPath.class);
  }

  private static Path origin(Class<?> type) {
    try {
      CodeSource source = type.getProtectionDomain().getCodeSource();
      if (source != null
          && source.getLocation() != null
          && source.getLocation().getProtocol().equals("file")) {
        Path origin = Path.of(source.getLocation().toURI());
        // A program launched from its source names the .java file here.
        if (Files.isDirectory(origin) || origin.toString().endsWith(".jar")) {
          return origin;
        }
      }
    } catch (URISyntaxException oddLocation) {
      // Reported below, like a class that came from no file.
    }
    throw Parcel.unshippable(type.getName(), "is in no jar or folder of classes");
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
      throw new InputException(
          "cannot read " + whole + ": " + AtomicFiles.reason(failure), failure);
    }
  }
}
