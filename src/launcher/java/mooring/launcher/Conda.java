package mooring.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A conda environment that follows a recipe. */
final class Conda {
  private final Path folder;
  private final Path recipe;

  /** The environment in the folder that a variable names, or else in the usual one. */
  Conda(String variable, Path usual, Path recipe) {
    String named = Child.variable(variable);
    this.folder = named.isEmpty() ? usual : Path.of(named).toAbsolutePath();
    this.recipe = recipe;
  }

  Path folder() {
    return folder;
  }

  /** One of the environment's own programs. */
  Optional<Path> find(String program) {
    return Child.find(program, programFolders());
  }

  private String programFolders() {
    return (Child.WINDOWS ? Stream.of("", "Library/bin", "Scripts") : Stream.of("bin"))
        .map(name -> folder.resolve(name).toString())
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** Its own JDK, if it has one. */
  Optional<Path> jdk() {
    return Optional.of(folder.resolve(Child.WINDOWS ? "Library/lib/jvm" : "lib/jvm"))
        .filter(Files::isDirectory);
  }

  /** Lets a program find the environment's programs and JDK before any others. */
  ProcessBuilder activate(ProcessBuilder program) {
    Map<String, String> variables = program.environment();
    variables.keySet().removeIf("PATH"::equalsIgnoreCase); // Windows spells it Path.
    variables.put("PATH", programFolders() + File.pathSeparator + Child.variable("PATH"));
    jdk().ifPresent(jdk -> variables.put("JAVA_HOME", jdk.toString()));
    return program;
  }

  /** Makes or updates it, unless it is complete and no other recipe made it. */
  void prepare(boolean complete, String what) throws IOException, InterruptedException {
    Path madeFrom = folder.resolve("mooring-environment.yml");
    List<String> wanted = Files.readAllLines(recipe);
    if (complete && (!Files.exists(madeFrom) || Files.readAllLines(madeFrom).equals(wanted))) {
      return;
    }
    Path tool = tool(what);
    boolean exists = Files.isDirectory(folder.resolve("conda-meta"));
    if (!exists
        && Files.exists(folder)
        && !(Files.isDirectory(folder) && folder.toFile().delete())) {
      throw new Failure(
          folder + " is in the way, and is no conda environment. Name another folder.");
    }
    System.err.println("mooring: setting up " + what + " in " + folder);
    ProcessBuilder make = new ProcessBuilder(tool.toString(), "env", exists ? "update" : "create");
    make.command()
        .addAll(List.of("--quiet", "--prefix", folder.toString(), "--file", recipe.toString()));
    make.environment().putAll(Map.of("CONDA_ALWAYS_YES", "true", "MAMBA_ALWAYS_YES", "true"));
    if (!Child.runAside(make)) {
      throw new Failure(
          tool.getFileName() + " could not make the environment; its messages are above.");
    }
    Files.write(madeFrom, wanted);
  }

  /** The variables are set where the command is only a shell function. */
  private static Path tool(String what) {
    return Stream.concat(
            Stream.of("micromamba", "mamba", "conda")
                .flatMap(name -> Child.find(name, Child.variable("PATH")).stream()),
            Stream.of("MAMBA_EXE", "CONDA_EXE").map(name -> Path.of(Child.variable(name))))
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(
            () ->
                new Failure(
                    "this needs "
                        + what
                        + ". Install micromamba, mamba or conda (Miniforge has the last two) and run"
                        + " this again: it sets up the rest."));
  }
}
