package mooring.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import mooring.testing.Program;
import mooring.testing.Program.Result;
import mooring.testing.RealData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The package, unpacked far from the checkout. {@code scripts/release-check} has the slow trials.
 */
class PackageIT {
  @TempDir static Path scratch;
  private static Path unpacked;

  @BeforeAll
  static void unpack() throws IOException {
    Path archive = Path.of(System.getProperty("mooring.package", "target/none"));
    if (!Files.exists(archive)) {
      RealData.unavailable("there is no package; it is not built with -Dfast");
    }
    unpacked = Files.createDirectory(scratch.resolve("with spaces"));
    Result tar = Program.of("tar", "-xzf", archive, "--strip-components=1", "-C", unpacked).run();
    assertThat(tar.status()).as(tar.err()).isZero();
  }

  @Test
  void itEvaluatesAModelOnItsOwnSample() {
    Result result =
        Program.of(unpacked.resolve("mooring"), "loglik", "anchored", "--particles", "200")
            .in(scratch)
            .without("MOORING_DATA")
            .run();
    assertThat(result.out()).as(result.err()).matches("(?s)loglik -\\d+\\.\\d+\n.*");
    assertThat(result.err()).containsIgnoringCase("simulated").doesNotContain("WARNING", "Maven");
  }

  @Test
  void itHoldsTheNotebooksAndManualButNoSourcesOrDownloads() {
    assertThat(Stream.of("notebooks/tour.ipynb", "docs/notebooks.md", "LICENSE", "binder/start"))
        .allSatisfy(file -> assertThat(unpacked.resolve(file)).isRegularFile());
    assertThat(Stream.of("src", "data/raw"))
        .allSatisfy(folder -> assertThat(unpacked.resolve(folder)).doesNotExist());
    assertThat(Program.of(unpacked.resolve("mooring"), "lab", "--help").run().status()).isZero();
  }

  /** As in a Maven repository: no launcher, no flags, and no data folder beside the jar. */
  @Test
  void theJarAloneDrawsAFigureFromTheSampleInsideIt() throws IOException {
    Path alone = Files.createDirectories(scratch.resolve("repository/mooring"));
    Program.of("cp", "-R", unpacked.resolve("target") + "/.", alone).run();
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path program =
        Program.HOME.resolve("examples/plain-maven/src/main/java/example/Inflation.java");
    Result result =
        Program.of(java, "-cp", "mooring.jar", "-Duser.home=" + scratch, program)
            .in(alone)
            .without("MOORING_DATA", "MOORING_HOME")
            .run();
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(alone.resolve("inflation.svg")).content().contains("US CPI inflation", "2020");
  }
}
