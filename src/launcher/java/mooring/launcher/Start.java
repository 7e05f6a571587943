package mooring.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/**
 * The launcher. The scripts compile it into {@code target/launcher} once, and run it from there.
 */
final class Start {
  private static final Path CLASSES = Path.of(System.getProperty("java.class.path"));
  private static final Path HOME = CLASSES.toAbsolutePath().resolve("../..").normalize();

  /** "ROWS COLUMNS" if standard error is a terminal, which only the shell script can tell. */
  private static final String TERMINAL = Child.variable("MOORING_TERMINAL");

  private Start() {}

  public static void main(String[] args) throws InterruptedException {
    int status = 1;
    try {
      status = recompiled() ? Child.run(again(Jvm.JAVA, List.of(args))) : run(List.of(args));
    } catch (Failure failure) {
      System.err.println("mooring: " + failure.getMessage());
    } catch (IOException failure) {
      System.err.println("mooring: " + failure);
    }
    System.exit(status);
  }

  private static int run(List<String> arguments) throws IOException, InterruptedException {
    String command = arguments.isEmpty() ? "" : arguments.get(0);
    List<String> rest = arguments.subList(Math.min(1, arguments.size()), arguments.size());
    if (command.equals("lab")) {
      return new Lab(HOME).run(rest);
    }
    Jvm.require();
    Build build = new Build(HOME);
    build.library();
    if (arguments.equals(List.of("build"))) {
      build.makeArchive();
      return 0;
    } else if (arguments.equals(List.of("build", "spark"))) {
      build.part("spark");
      return 0;
    } else if (arguments.equals(List.of("build", "book"))) {
      pythonWithSphinx();
      return 0;
    }
    for (String word : rest) {
      if (word.equals("--on") || word.startsWith("--on=")) {
        build.part("spark");
      }
    }

    List<String> flags = Jvm.flags(HOME);
    String classPath = build.jar().toString();
    boolean bench = command.equals("bench");
    if (bench) {
      classPath += File.pathSeparator + build.part("bench");
    } else {
      flags.addAll(Jvm.compilerFlags(HOME));
      if (Files.exists(build.archive())) {
        flags.add("-XX:SharedArchiveFile=" + build.archive());
      }
    }
    if (command.equals("book") && !rest.isEmpty() && !asksForHelp(rest)) {
      flags.add("-Dmooring.python=" + pythonWithSphinx());
    }
    if (TERMINAL.contains(" ") && !Child.variable("TERM").matches("dumb|")) {
      // Progress goes straight to the terminal, so that it stays in step with the results.
      flags.add("-Dmooring.terminal=/dev/tty");
      flags.add("-Dmooring.columns=" + TERMINAL.substring(TERMINAL.indexOf(' ') + 1));
    } else if (Child.WINDOWS && System.console() != null && System.getenv("WT_SESSION") != null) {
      flags.add("-Dmooring.columns=80"); // Windows Terminal knows the bar's escape codes.
    }
    flags.add("-Dmooring.launcher=" + ProcessHandle.current().pid());
    flags.addAll(Jvm.words("MOORING_JAVA_OPTS"));
    ProcessBuilder jvm =
        Jvm.with(flags, "-cp", classPath, bench ? "mooring.bench.Bench" : "mooring.cli.Launched");
    jvm.command().addAll(bench ? rest : arguments);
    return Child.runJvm(jvm);
  }

  private static Path pythonWithSphinx() throws IOException, InterruptedException {
    Path recipe = HOME.resolve("config/book/environment.yml");
    Conda conda = new Conda("MOORING_BOOK_ENV", HOME.resolve(".env-book"), recipe);
    conda.prepare(conda.find("sphinx-build").isPresent(), "Sphinx");
    return conda
        .find("python")
        .orElseThrow(() -> new Failure("there is no Python in " + conda.folder()));
  }

  static boolean asksForHelp(List<String> arguments) {
    return arguments.contains("-h") || arguments.contains("--help");
  }

  /** The launcher once more, in a process of its own. */
  static ProcessBuilder again(String java, List<String> arguments) {
    ProcessBuilder launcher =
        new ProcessBuilder(java, "-cp", CLASSES.toString(), Start.class.getName());
    launcher.command().addAll(arguments);
    return launcher;
  }

  /**
   * Compiles the launcher anew if its sources have changed, with the flags that the scripts use.
   */
  private static boolean recompiled() {
    Path sources = HOME.resolve("src/launcher/java/mooring/launcher");
    Path compiled = CLASSES.resolve("mooring/launcher/Start.class");
    if (!Build.newer(sources, compiled)) {
      return false;
    }
    List<String> words = new ArrayList<>(List.of("--release", "11", "-XDstringConcat=inline"));
    words.addAll(List.of("-d", CLASSES.toString()));
    for (File file : sources.toFile().listFiles((folder, name) -> name.endsWith(".java"))) {
      words.add(file.toString());
    }
    ToolProvider javac =
        ToolProvider.findFirst("javac")
            .orElseThrow(() -> new Failure(Jvm.JAVA + " has no compiler"));
    if (javac.run(System.err, System.err, words.toArray(new String[0])) != 0) {
      throw new Failure("the launcher does not compile; the messages are above.");
    }
    return !Build.newer(sources, compiled); // Sources dated in the future must not make it loop.
  }
}
