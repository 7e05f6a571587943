package mooring.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.apache.spark.api.java.JavaSparkContext;

/** Sends the code to the workers, which therefore need only Spark. */
final class Jars {
  private Jars() {}

  /** Ships this bridge, and the class path as plain files; returns the files' names in order. */
  static List<String> ship(JavaSparkContext spark, List<Path> classPath) throws IOException {
    Path folder = Files.createTempDirectory("mooring-jars-");
    folder.toFile().deleteOnExit();
    Path bridge = Path.of(System.getProperty("java.class.path"));
    spark.addJar(copy(bridge, folder.resolve("bridge.jar")));
    List<String> names = new ArrayList<>();
    for (Path entry : classPath) {
      String name = "mooring-" + names.size() + ".jar";
      spark.addFile(copy(entry, folder.resolve(name)));
      names.add(name);
    }
    return names;
  }

  /** A copy, so that names cannot clash and a rebuild cannot change what a late worker gets. */
  private static String copy(Path entry, Path jar) throws IOException {
    jar.toFile().deleteOnExit();
    if (!Files.isDirectory(entry)) {
      Files.copy(entry, jar);
    } else if (ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.err, System.err, "cf", jar.toString(), "-C", entry.toString(), ".")
        != 0) {
      throw new IOException("cannot pack " + entry);
    }
    return jar.toUri().toString();
  }
}
