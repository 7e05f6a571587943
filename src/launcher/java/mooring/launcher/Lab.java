package mooring.launcher;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds or makes a Jupyter with the Java kernel, builds the jar, and opens the notebooks. */
final class Lab {
  private static final String USAGE =
      String.join(
          System.lineSeparator(),
          "Usage: mooring lab [--prepare] [--data DIR] [--offline] [JUPYTER OPTION]...",
          "Set up Jupyter and the Java kernel, and open the notebooks.",
          "  --prepare        Set up and build, but do not start Jupyter.",
          "  --data DIR       A folder of the publishers' files, for every notebook.",
          "  --offline        Never download data.",
          "  --kernel-options Print JDK_JAVA_OPTIONS for a Jupyter that you start yourself.",
          "  JUPYTER OPTION   Passed to JupyterLab, such as --no-browser or --port=9000.",
          "The environment is made in .env, or in the folder that MOORING_ENV names.");

  private static final int OPEN_NOTEBOOKS = 3;
  private static final int JUPYTER_MB = 160;
  private static final int BESIDE_HEAP_MB = 230;
  private static final int LEAST_HEAP_MB = 256;

  private final Path home;
  private final Build build;
  private final Conda conda;

  Lab(Path home) {
    this.home = home;
    this.build = new Build(home);
    this.conda =
        new Conda("MOORING_ENV", home.resolve(".env"), home.resolve("binder/environment.yml"));
  }

  int run(List<String> arguments) throws IOException, InterruptedException {
    if (Start.asksForHelp(arguments)) {
      System.out.println(USAGE);
      return 0;
    } else if (arguments.contains("--kernel-options")) {
      System.out.println(kernelOptions());
      return 0;
    }
    ProcessBuilder jupyter = jupyterLab(arguments);
    // The user's own JDK and Maven come first, since they know of any proxy and its certificates.
    boolean ownTools = Jvm.willDo() && Child.find("mvn", Child.variable("PATH")).isPresent();
    if (ownTools) {
      build.library();
      build.makeArchive();
    }
    Optional<Path> own = ownJupyter();
    if (own.isEmpty()) {
      Path kernel = conda.folder().resolve("share/jupyter/kernels/java");
      boolean complete = conda.find("jupyter-lab").isPresent() && Files.isDirectory(kernel);
      conda.prepare(complete, "Jupyter with the Java kernel");
      conda.activate(jupyter);
    }
    int status = ownTools ? 0 : buildInEnvironment();
    if (status != 0 || arguments.contains("--prepare")) {
      return status;
    }
    Path program =
        own.or(() -> conda.find("jupyter"))
            .orElseThrow(() -> new Failure("there is no jupyter in " + conda.folder()));
    jupyter.command().add(0, program.toString());
    return Child.run(jupyter);
  }

  /** The command, but for the program itself, with what its kernels need in its environment. */
  private ProcessBuilder jupyterLab(List<String> arguments) throws IOException {
    ProcessBuilder jupyter =
        new ProcessBuilder("lab", "--LabApp.default_url=/lab/tree/notebooks/tour.ipynb");
    Map<String, String> variables = jupyter.directory(home.toFile()).environment();
    String data = Child.variable("MOORING_DATA");
    for (Iterator<String> words = arguments.iterator(); words.hasNext(); ) {
      String word = words.next();
      if (word.equals("--data") || word.startsWith("--data=")) {
        data =
            word.equals("--data") && words.hasNext()
                ? words.next()
                : word.replaceFirst("--data=?", "");
        if (data.isEmpty() || !Files.isDirectory(Path.of(data))) {
          throw new Failure("--data needs a folder, and \"" + data + "\" is none");
        }
      } else if (word.equals("--offline")) {
        variables.put("MOORING_OFFLINE", "1");
      } else {
        jupyter.command().add(word);
      }
    }
    if (!data.isEmpty()) {
      // Kernels start in the notebooks' folders, where a relative path would mean something else.
      variables.put("MOORING_DATA", Path.of(data).toAbsolutePath().toString());
    }
    variables.put("JDK_JAVA_OPTIONS", kernelOptions());
    variables.putIfAbsent("IJAVA_CLASSPATH", build.jar().toString());
    variables.merge(
        "JUPYTER_CONFIG_PATH",
        home.resolve("config/jupyter").toString(),
        (own, ours) -> own + File.pathSeparator + ours);
    return jupyter;
  }

  /** Mooring's flags, then the kernel's, then the user's: of two that clash, the later wins. */
  private String kernelOptions() throws IOException {
    List<String> flags = Jvm.flags(home);
    for (String line : Files.readAllLines(home.resolve("config/kernel.args"))) {
      if (line.startsWith("-")) {
        flags.add(line.strip().replace("{home}", home.toString()));
      }
    }
    String limit = Child.variable("MEM_LIMIT"); // JupyterHub, and so Binder, sets this, in bytes.
    if (limit.matches("\\d{10,15}") && !Jvm.userSets("-XX:MaxRAMPercentage", "")) {
      long share = ((Long.parseLong(limit) >> 20) - JUPYTER_MB) / OPEN_NOTEBOOKS;
      flags.add("-Xmx" + Math.max(LEAST_HEAP_MB, share - BESIDE_HEAP_MB) + "m");
    }
    List<String> words = new ArrayList<>();
    flags.forEach(flag -> words.add('"' + flag + '"'));
    words.add(Child.variable("JDK_JAVA_OPTIONS"));
    words.add(Child.variable("MOORING_JAVA_OPTS"));
    return String.join(" ", words).strip();
  }

  /** A JupyterLab on the path serves if it has the kernel, and no environment was made or named. */
  private Optional<Path> ownJupyter() throws IOException {
    String path = Child.variable("PATH");
    Optional<Path> jupyter = Child.find("jupyter", path);
    if (Files.exists(conda.folder())
        || !Child.variable("MOORING_ENV").isEmpty()
        || jupyter.isEmpty()
        || Child.find("jupyter-lab", path).isEmpty()) {
      return Optional.empty();
    }
    Process list =
        new ProcessBuilder(jupyter.get().toString(), "kernelspec", "list")
            .redirectError(Redirect.DISCARD)
            .start();
    String kernels = new String(list.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return kernels.contains(" java ") ? jupyter : Optional.empty();
  }

  private int buildInEnvironment() throws IOException, InterruptedException {
    String java = conda.jdk().map(jdk -> jdk.resolve("bin/java").toString()).orElse(Jvm.JAVA);
    return Child.run(conda.activate(Start.again(java, List.of("build"))));
  }
}
