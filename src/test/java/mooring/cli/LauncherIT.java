package mooring.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import mooring.testing.Program;
import mooring.testing.Program.Result;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the scripts from a copy in a folder with spaces and accents, with stand-ins for the programs
 * they call.
 */
class LauncherIT {
  private static final Path BUILT = Program.HOME.resolve("target");
  private static final String NAME = "my mooring, Şişli é";
  private static final String COPY_BUILT_JAR =
      "mkdir -p target && cp '%1$s/mooring.jar' target && ln -s '%1$s/lib' target/lib"
          .formatted(BUILT);

  @TempDir Path scratch;
  private Path home;
  private Path bin;

  @BeforeAll
  static void compileTheLauncher() {
    assertThat(Program.of("./mooring", "lab", "--help").run().status()).isZero();
  }

  @BeforeEach
  void copyTheScripts() throws IOException {
    home = Files.createDirectory(scratch.toRealPath().resolve(NAME));
    bin = Files.createDirectory(scratch.resolve("bin"));
    Program.of("cp", "-R", "mooring", "scripts", "binder", "config", home).run();
    assertThat(Program.of("sh", "-c", COPY_BUILT_JAR).in(home).run().status()).isZero();
    Program.of("cp", "-R", BUILT.resolve("launcher"), home.resolve("target")).run();
  }

  /** JUnit would warn of each link that leads out of the folder. */
  @AfterEach
  void removeTheLinks() {
    Program.of("find", scratch, "-type", "l", "-delete").run();
  }

  @Test
  void itRunsQuietlyThroughLinksFromAnotherFolderWithNoSources() throws IOException {
    Files.createSymbolicLink(scratch.resolve("first"), Path.of(NAME, "mooring"));
    Path link = Files.createSymbolicLink(bin.resolve("second"), Path.of("../first"));
    Result result = program(link, "--version").run();
    assertThat(result.out()).matches("mooring \\d\\S+ on Java \\S+\n");
    assertThat(result.err()).isEmpty();
    assertThat(result.status()).isZero();
  }

  @Test
  void argumentsErrorsAndStatusPassThroughInAnyLocale() {
    Result result =
        program("bash", "-c", "\"$0\" $'two \\xcf\\x80s'", home.resolve("mooring"))
            .with("LC_ALL", "C")
            .run();
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("'two πs'").doesNotContain("WARNING");
    assertThat(result.out()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"MOORING_JAVA_OPTS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS"})
  void theUserChoosesTheHeapAndTheCollector(String variable) {
    String flags = "-Xmx200m -XX:+UseG1GC -XX:+PrintCommandLineFlags";
    Result result = mooring("--version").with(variable, flags).run();
    assertThat(result.out()).contains("MaxHeapSize=209715200 ", "+UseG1GC", "mooring ");
  }

  @Test
  void aJvmThatCannotStartIsHeard() {
    Result result = mooring("--version").with("MOORING_JAVA_OPTS", "-Xmxlots").run();
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("-Xmxlots");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr_TR", "de_DE"})
  void theLanguageOfTheMachineChangesNoResult(String locale) throws IOException {
    Files.writeString(scratch.resolve("fiyat İ.csv"), "DATE,CPI\r\n2020-01-01,1234.5\r\n");
    String flags = "-Duser.language=" + locale.replace("_", " -Duser.country=");
    Result table = mooring("data", "show", "fiyat İ.csv").with("JAVA_TOOL_OPTIONS", flags).run();
    assertThat(table.out()).as(table.err()).contains("2020-01,1234.5");
    Result loglik =
        mooring("loglik", "STICKY-M0", "--particles", "64")
            .with("JAVA_TOOL_OPTIONS", flags)
            .without("MOORING_DATA")
            .run();
    assertThat(loglik.out()).as(loglik.err()).matches("(?s)loglik -?\\d+\\.\\d+\n.*");
  }

  @Test
  void aRunIsTheSameInAnyLanguageAndWithEitherLineEnd() throws IOException {
    Path plain = estimateIn("en_US", "\n");
    for (Path run : List.of(estimateIn("tr_TR", "\r\n"), estimateIn("de_DE", "\r\n"))) {
      for (String file : List.of("summary.csv", "draws.csv", "observables.csv")) {
        assertThat(run.resolve(file)).hasSameBinaryContentAs(plain.resolve(file));
      }
    }
  }

  private Path estimateIn(String locale, String lineEnd) throws IOException {
    String text = "# Öncül\nindexation = beta(0.25, 0.1)\n".replace("\n", lineEnd);
    Path priors = Files.writeString(home.resolve("my priors ä.txt"), text);
    Path run = home.resolve("Läufe İı " + locale);
    Result result =
        mooring(
                "estimate",
                "anchored-rational",
                "--effort",
                "QUICK",
                "--from=1985Q1",
                "--to=1994Q4",
                "--priors",
                priors,
                "--out",
                run)
            .with("JAVA_TOOL_OPTIONS", "-Duser.language=" + locale.replace("_", " -Duser.country="))
            .without("MOORING_DATA")
            .run();
    assertThat(result.status()).as(result.err()).isZero();
    return run;
  }

  @Test
  void aMissingOldOrPartialJdkGetsAMessageThatSaysWhatIsNeeded() throws IOException {
    Result partial =
        mooring("--version").with("JDK_JAVA_OPTIONS", "--limit-modules java.base").run();
    Result missing = mooring("--version").with("JAVA_HOME", scratch).run();
    standIn("javac", "echo 'invalid flag: --release' >&2; exit 2");
    Files.delete(home.resolve("target/launcher/mooring/launcher/Start.class"));
    Result old = mooring("--version").with("JAVA_HOME", scratch).run();
    for (Result result : List.of(partial, missing, old)) {
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.err()).contains("/bin/java", "JDK, version 17 or later");
    }
  }

  @Test
  void theLauncherIsCompiledAtFirstAndWhenItsSourcesChange() throws IOException {
    Program.of("cp", "-R", "src/launcher", Files.createDirectory(home.resolve("src"))).run();
    Files.delete(home.resolve("target/launcher/mooring/launcher/Start.class"));
    assertThat(lab("--help").run().out()).startsWith("Usage:");
    Path source = home.resolve("src/launcher/java/mooring/launcher/Lab.java");
    Files.writeString(
        source, Files.readString(source).replace("Usage:", "Use:").replace("\n", "\r\n"));
    assertThat(lab("--help").run().out()).startsWith("Use:");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCommandEndsWithItsLauncher(boolean killed) throws Exception {
    Path log = scratch.resolve("log");
    Process launcher =
        mooring("loglik", "anchored", "--repeats", "1000000").without("MOORING_DATA").start(log);
    while (!Files.readString(log).contains("sample") && launcher.isAlive()) {
      Thread.sleep(50);
    }
    ProcessHandle command = launcher.children().findAny().orElseThrow();
    try {
      assertThat(killed ? launcher.toHandle().destroyForcibly() : launcher.toHandle().destroy())
          .isTrue();
      // An orphan that has ended keeps its number until it is collected, but loses its program.
      for (int look = 0; look < 600 && command.info().command().isPresent(); look++) {
        Thread.sleep(50);
      }
      assertThat(command.info().command()).isEmpty();
    } finally {
      command.destroyForcibly();
    }
  }

  @Test
  void itBuildsWhenStaleAndOnlyThenWithMavenOnStandardError() throws IOException {
    Path source = addSources();
    standIn("mvn", "echo \"maven $*\"; " + COPY_BUILT_JAR);
    Result first = mooring("--version").run();
    assertThat(first.err()).containsPattern("maven .*-Dfast .*skip=true package");
    assertThat(first.out()).startsWith("mooring ");
    Result second =
        mooring("--version")
            .with("MOORING_JAVA_OPTS", "-Xshare:on -XX:+PrintCommandLineFlags")
            .run();
    assertThat(second.err()).isEmpty();
    assertThat(second.status()).isZero();
    assertThat(second.out()).contains("SharedArchiveFile=" + home);

    Files.delete(source);
    standIn("mvn", "echo maven again; exit 1");
    assertThat(mooring("--version").run().err()).contains("maven again");
  }

  @Test
  void aFailedBuildNeverRunsTheOldJar() throws IOException {
    addSources();
    standIn("mvn", "echo broken; exit 1");
    Result result = mooring("--version").run();
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("broken", "the build failed");
    assertThat(result.out()).isEmpty();
  }

  @Test
  void labUsesAJupyterThatHasTheKernel() throws IOException {
    standIn("jupyter-lab", "");
    standIn("jupyter", "echo \"  java  $* in $PWD with $JDK_JAVA_OPTIONS on $MOORING_DATA\"");
    Result result = lab("--no-browser").with("MOORING_DATA", "surveys").run();
    assertThat(result.out())
        .contains(" lab ", "--no-browser in " + home, "jdk.incubator.vector", "/surveys");
    assertThat(home.resolve(".env")).doesNotExist();

    Path flags = home.resolve("config/kernel.args");
    Files.writeString(flags, "# Saved on Windows\r\n-Dat={home}/x\r\n");
    assertThat(lab("--data=bin").run().out())
        .contains("\"-Dat=" + home + "/x\" on " + bin.toRealPath())
        .doesNotContain("--data");
    assertThat(lab("--data=absent").run().err()).contains("--data needs a folder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"micromamba", "mamba", "conda"})
  void labMakesTheEnvironmentOnceAndUpdatesItWithTheRecipe(String tool) throws IOException {
    standIn(
        tool,
        """
        echo "$1 $2"; mkdir -p "$5/bin" "$5/conda-meta" "$5/share/jupyter/kernels/java"
        cp "$0" "$5/bin/jupyter-lab"
        """);
    assertThat(prepareWithBasicToolsOnly().err()).contains("env create");
    assertThat(prepareWithBasicToolsOnly()).isEqualTo(new Result(0, "", ""));
    Files.writeString(home.resolve("binder/environment.yml"), "changed");
    assertThat(prepareWithBasicToolsOnly().err()).contains("env update");
  }

  @Test
  void labNeedsNoJdkButTheOneThatCondaBrings() throws IOException {
    standIn(
        "micromamba",
        """
        mkdir -p "$5/bin" "$5/lib" "$5/share/jupyter/kernels/java"
        cp "$0" "$5/bin/jupyter-lab"; ln -s '%s' "$5/lib/jvm"
        """
            .formatted(System.getProperty("java.home")));
    Result result = withBasicToolsOnly(lab("--prepare")).without("JAVA_HOME").run();
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.err()).containsOnlyOnce("setting up");
  }

  @Test
  void labSaysWhatToInstall() throws IOException {
    Result result = prepareWithBasicToolsOnly();
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("Install micromamba, mamba or conda");
  }

  @Test
  void aFetchThatFailsAtBuildIsTriedAgainAtStart() throws IOException {
    Files.writeString(home.resolve("mooring"), "#!/bin/sh\n[ \"$*\" != 'data fetch' ]\n");
    Result result = program(home.resolve("binder/postBuild")).run();
    assertThat(result.status()).isZero();
    assertThat(result.err()).contains("could not all be fetched");

    Files.writeString(home.resolve("mooring"), "#!/bin/sh\necho \"$*\" >>\"$0.calls\"\n");
    for (int start = 0; start < 2; start++) {
      // The pipe closes only when the second try, which runs in the background, has ended.
      program("sh", "-c", "\"$0\" true 3>&1 | cat", home.resolve("binder/start")).run();
    }
    assertThat(Files.readAllLines(home.resolve("mooring.calls")))
        .containsOnlyOnce("data fetch --missing");
  }

  @Test
  void threeKernelsShareWhatJupyterHubAllows() {
    Program options = mooring("lab", "--kernel-options");
    assertThat(options.without("MEM_LIMIT").run().out()).doesNotContain("-Xmx");
    assertThat(options.with("MEM_LIMIT", 2L << 30).run().out()).containsPattern("-Xmx3\\d\\dm");
  }

  private Path addSources() throws IOException {
    Files.setLastModifiedTime(home.resolve("target/mooring.jar"), FileTime.from(Instant.EPOCH));
    Files.createFile(home.resolve("pom.xml"));
    return Files.createFile(Files.createDirectories(home.resolve("src/main")).resolve("A.java"));
  }

  private Result prepareWithBasicToolsOnly() throws IOException {
    return withBasicToolsOnly(lab("--prepare")).run();
  }

  /** Hides any Jupyter or conda that this machine has. */
  private Program withBasicToolsOnly(Program program) throws IOException {
    Path basic = Files.createDirectories(scratch.resolve("basic"));
    String link =
        "for t in bash dirname readlink mkdir cp ln; do ln -sf \"$(command -v $t)\" .; done";
    Program.of("sh", "-c", link).in(basic).run();
    return program.with("PATH", bin + File.pathSeparator + basic).without("MAMBA_EXE", "CONDA_EXE");
  }

  /** With an empty jar, which saves making an archive. */
  private Program lab(String option) throws IOException {
    Files.write(home.resolve("target/mooring.jar"), new byte[0]);
    return mooring("lab", option);
  }

  private void standIn(String name, String script) throws IOException {
    Path file = Files.writeString(bin.resolve(name), "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Program mooring(Object... arguments) {
    return program(
        Stream.concat(Stream.of(home.resolve("mooring")), Stream.of(arguments)).toArray());
  }

  private Program program(Object... words) {
    return Program.of(words)
        .in(scratch)
        .with("PATH", bin + File.pathSeparator + System.getenv("PATH"))
        .with("JAVA_HOME", System.getProperty("java.home"))
        .without("MOORING_ENV", "MOORING_JAVA_OPTS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS");
  }
}
