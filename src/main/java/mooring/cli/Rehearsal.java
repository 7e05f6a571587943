package mooring.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import mooring.data.internal.Bundled;
import mooring.plot.Panel;
import org.apache.commons.io.file.PathUtils;

/**
 * Loads the classes that commands need. The launcher runs it once after a build and keeps them in a
 * class-data archive, from which later commands start sooner.
 */
final class Rehearsal {
  /** The sample has no workbook, so running on it never reaches these libraries. */
  private static final String WORKBOOK_JARS = "{fastexcel,aalto,stax2}*.jar";

  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    String sample = Bundled.find("sample").orElseThrow().toString();
    Main.run(nowhere, nowhere, "--help");
    Main.run(nowhere, nowhere, "data", "show", sample + "/CPIAUCSL.csv");
    estimate(nowhere);
    new ObjectMapper().readTree("{\"a\": [1.5]}").toPrettyString();
    Panel.titled("a").over(new double[] {0, 1}).line("b", new double[] {0, 1}).figure().png();

    Path jar = Path.of(System.getProperty("java.class.path"));
    loadAll(jar);
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(jar.resolveSibling("lib"), WORKBOOK_JARS)) {
      for (Path library : jars) {
        loadAll(library);
      }
    }
  }

  /** The archive holds only the lambdas that have run, and an estimation has hundreds. */
  private static void estimate(PrintWriter nowhere) throws IOException {
    Path run = Files.createTempDirectory("mooring-rehearsal");
    try {
      Main.run(nowhere, nowhere, "estimate", "anchored", "--effort=quick", "--out=" + run);
    } finally {
      PathUtils.deleteDirectory(run);
    }
  }

  private static void loadAll(Path file) throws IOException {
    try (JarFile jar = new JarFile(file.toFile())) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".class")) {
          load(entry.getName().replaceFirst("\\.class$", "").replace('/', '.'));
        }
      }
    }
  }

  private static void load(String name) {
    try {
      Class.forName(name, false, Rehearsal.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError absent) {
      // It needs something optional, such as the notebook kernel, so no command loads it either.
    }
  }
}
