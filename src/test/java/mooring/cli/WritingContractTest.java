package mooring.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import mooring.data.Csv;
import mooring.data.DataFolder;
import mooring.model.anchored.AnchoredData;
import mooring.testing.Program.Result;
import mooring.work.internal.Destination;
import mooring.work.internal.Faults;
import mooring.work.internal.OutputFolder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** The writing promise, for every command. A new one needs a line in writing-commands.txt. */
class WritingContractTest {
  private static final String SLOW = "slow ";

  @TempDir static Path inputs;
  @TempDir Path folder;

  @BeforeAll
  static void makeInputs() {
    Csv.write(
        inputs.resolve("TABLE"),
        AnchoredData.unitedStates(DataFolder.sample(), "1985Q1", "1994Q4"));
    Result made =
        run("estimate anchored-rational --observables TABLE --effort quick", inputs.resolve("RUN"));
    assertThat(made.status()).as(made.err()).isZero();
  }

  /** BookIT runs the real one. The last argument is the site's folder. */
  @BeforeAll
  static void standInForSphinx() throws IOException {
    String script =
        "#!/bin/sh\nfor site; do :; done\nmkdir \"$site\"; echo page >\"$site/index.html\"\n";
    Path python = Files.writeString(inputs.resolve("python"), script);
    assertThat(python.toFile().setExecutable(true)).isTrue();
    System.setProperty("mooring.python", python.toString());
  }

  static Stream<String> uses() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/writing-commands.txt")).stream()
        .filter(line -> !line.startsWith("#"));
  }

  static Stream<String> quickUses() throws IOException {
    return uses().filter(line -> !line.startsWith(SLOW));
  }

  static Stream<String> slowUses() throws IOException {
    return uses().filter(line -> line.startsWith(SLOW)).map(line -> line.replaceFirst(SLOW, ""));
  }

  @Test
  void everyCommandThatWritesIsCoveredAndTakesTheCommonOptions() throws IOException {
    List<CommandLine> writers =
        Main.commandLine().getSubcommands().values().stream()
            .filter(command -> command.getCommandSpec().findOption("--out") != null)
            .toList();
    assertThat(Stream.concat(quickUses(), slowUses()).map(line -> line.split(" ")[0]).distinct())
        .as("the commands in src/test/resources/writing-commands.txt")
        .containsExactlyInAnyOrderElementsOf(
            writers.stream().map(CommandLine::getCommandName).toList());
    assertThat(writers)
        .allSatisfy(
            command ->
                assertThat(command.getMixins().values())
                    .as(command.getCommandName())
                    .hasAtLeastOneElementOfType(OutOption.class));
  }

  @ParameterizedTest
  @MethodSource("slowUses")
  @Tag("slow")
  void aSlowCommandKeepsThePromise(String use) throws IOException {
    aCommandKeepsThePromise(use);
  }

  @ParameterizedTest
  @MethodSource("quickUses")
  void aCommandKeepsThePromise(String use) throws IOException {
    Path out = Files.createDirectory(folder.resolve("out"));
    Files.writeString(out.resolve("notes.txt"), "mine");
    List<Path> steps = Faults.stepsOf(() -> assertThat(run(use, out).status()).isZero());
    Map<String, String> result = Faults.filesIn(out);
    assertThat(result.remove("notes.txt")).isEqualTo("mine");
    assertThat(result).isNotEmpty();
    assertThat(steps).as("every file comes by the one way").containsAll(paths(out, result));

    try (OutputFolder first = Destination.of(out, "first").claim()) {
      assertRefused(use, first.path(""), "another run is writing");
    }
    for (String name : result.keySet()) {
      byte[] written = Files.readAllBytes(out.resolve(name));
      Files.writeString(out.resolve(name), "edited");
      assertRefused(use, out, "--force");
      Files.write(out.resolve(name), written);

      Path other = folder.resolve("foreign-" + name.hashCode());
      Files.createDirectories(other.resolve(name).getParent());
      Files.writeString(other.resolve(name), "mine");
      assertRefused(use, other, other.resolve(name).toString());
    }

    Map<String, String> old = new TreeMap<>(Map.of("stale.csv", "old"));
    Map<String, String> fresh = new TreeMap<>();
    result.keySet().forEach(name -> old.put(name, "old"));
    result.keySet().forEach(name -> fresh.put(name, "new"));
    Faults.atEachStep(folder.resolve("faults"), old, fresh);
  }

  @Test
  void forceReplacesAnEditedFile() throws IOException {
    String use = "reweight RUN --prior target=normal(2.3,0.38)";
    Path own = Files.writeString(folder.resolve("summary.csv"), "mine");
    assertThat(run(use + " --force", folder).status()).isZero();
    assertThat(own).content().startsWith("parameter,");
  }

  @Test
  void aRunMayBeReplacedInPlaceButNotATableThatIsBeingRead() {
    assertThat(run("reweight RUN --prior target=normal(2.3,0.38)", folder).status()).isZero();
    Object[] again = {"reweight", folder, "--prior", "target=normal(2.2,0.38)", "--out", folder};
    assertThat(Commands.run(again).status()).isZero();
    assertThat(folder.resolve("run.json")).content().contains("normal(2.2,0.38)");

    Result cut =
        Commands.run(
            "estimate",
            "anchored-rational",
            "--observables",
            folder.resolve("observables.csv"),
            "--from",
            "1987Q1",
            "--out",
            folder);
    assertThat(cut.err()).contains("observables.csv is an input");
  }

  /** A refusal after the work would say where the result was put instead. */
  private static void assertRefused(String use, Path out, String message) {
    Map<String, String> before = Faults.filesIn(out);
    Result refusal = run(use, out);
    assertThat(refusal.status()).as(refusal.err()).isEqualTo(2);
    assertThat(refusal.err()).contains(message).doesNotContain("was put in");
    assertThat(Faults.filesIn(out)).isEqualTo(before);
  }

  private static List<Path> paths(Path out, Map<String, String> files) {
    return files.keySet().stream().map(out::resolve).toList();
  }

  private static Result run(String use, Path out) {
    Stream<Object> words =
        Stream.of(use.split(" "))
            .map(word -> word.matches("RUN|TABLE") ? inputs.resolve(word) : word);
    return Commands.run(Stream.concat(words, Stream.of("--out", out)).toArray());
  }
}
