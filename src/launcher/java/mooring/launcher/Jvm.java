package mooring.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The JDK and its flags, for the command line and the notebook kernel alike. */
final class Jvm {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final int OLDEST = 17;

  private Jvm() {}

  /** Whether the JDK that runs the launcher can also build and run Mooring. */
  static boolean willDo() {
    return Runtime.version().feature() >= OLDEST
        && ModuleLayer.boot().findModule("jdk.jshell").isPresent();
  }

  static void require() {
    if (!willDo()) {
      throw new Failure(
          JAVA
              + " is too old or lacks JShell. Mooring needs a full JDK, version 17 or later. Install"
              + " one, such as Temurin, and put it first on the path or name it in JAVA_HOME.");
    }
  }

  /** Mooring's flags. Heap, collector, inlining and logging give way to the user's own choices. */
  static List<String> flags(Path home) {
    List<String> flags = new ArrayList<>();
    flags.add("--add-modules=jdk.incubator.vector");
    flags.add("-Djava.awt.headless=true");
    flags.add("-Dfile.encoding=UTF-8");
    flags.add("-Dsun.misc.unsafe.memory.access=allow"); // Tablesaw's class scanner, on JDK 24 on.
    flags.add("-Dmooring.home=" + home);
    if (!userSets("-XX:MaxRAMPercentage", "")) {
      flags.add("-XX:MaxRAMPercentage=65");
    }
    if (!userSets("-XX:+Use", "GC")) {
      flags.add("-XX:+UseSerialGC");
    }
    if (!userSets("-XX:InlineSmallCode", "")) {
      // The JIT compiler would else compile each large method again inside every caller.
      flags.add("-XX:InlineSmallCode=500");
    }
    if (!userSets("-Xlog", "")) {
      // The JVM's own warnings would otherwise land among the results.
      flags.addAll(List.of("-Xlog:disable", "-Xlog:all=warning,cds*=off:stderr"));
    }
    return flags;
  }

  /**
   * Keeps the optimising compiler for numerical code, which would else wait behind the reading of
   * files. The JVM announces such a rule unless it is silenced, so it is left out where a flag of
   * the user's may give the JVM something to say.
   */
  static List<String> compilerFlags(Path home) {
    Path rules = home.resolve("config/jit.json");
    String harmless = "-D.*|-Xmx(\\d\\d+[mM]|\\d+[gG])|-XX:ActiveProcessorCount=\\d+";
    return Files.exists(rules) && userFlags().allMatch(flag -> flag.matches(harmless))
        ? List.of(
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-DisplayVMOutput",
            "-XX:CompilerDirectivesFile=" + rules)
        : List.of();
  }

  /** Whether the user gives the JVM a flag that starts and ends so. */
  static boolean userSets(String start, String end) {
    return userFlags().anyMatch(flag -> flag.startsWith(start) && flag.endsWith(end));
  }

  private static Stream<String> userFlags() {
    return Stream.of("MOORING_JAVA_OPTS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS")
        .flatMap(name -> words(name).stream());
  }

  /** The words of an environment variable. */
  static List<String> words(String variable) {
    String text = Child.variable(variable).strip();
    return text.isEmpty() ? List.of() : List.of(text.split("\\s+", -1));
  }

  /** This JDK with these flags; the caller adds the rest of the command. */
  static ProcessBuilder with(List<String> flags, String... rest) {
    List<String> command = new ArrayList<>(List.of(JAVA));
    command.addAll(flags);
    command.addAll(List.of(rest));
    return new ProcessBuilder(command);
  }
}
