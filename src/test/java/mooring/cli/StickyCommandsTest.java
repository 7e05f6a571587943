package mooring.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mooring.data.Csv;
import mooring.data.DataFolder;
import mooring.model.sticky.StickyData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On two years of the bundled sample. */
class StickyCommandsTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  @TempDir private Path folder;
  private String file;

  @BeforeEach
  void writeObservables() {
    file = folder.resolve("own.csv").toString();
    Csv.write(Path.of(file), StickyData.unitedStates(DataFolder.sample()).first(8));
  }

  @Test
  void learnPrintsARowForEachRunAndKeepsTheSimulatedMark() {
    assertThat(
            run("learn", "sticky-m3", "--observables", file, "--particles", "500", "--runs", "3"))
        .isZero();
    List<String> lines = out.toString().lines().toList();
    assertThat(lines).hasSize(4);
    assertThat(lines.get(0))
        .startsWith("run,log_density,var_trend_volatility")
        .endsWith("first_4,simulated");
    assertThat(err.toString()).contains("Mean log density");
  }

  @Test
  void paperEffortSavesOneRunOfParticleLearningWithItsWarning() throws IOException {
    Path saved = folder.resolve("run");
    assertThat(
            run(
                "estimate",
                "sticky-m0",
                "--observables",
                file,
                "--effort",
                "paper",
                "--out",
                saved.toString()))
        .isZero();
    assertThat(Files.readString(saved.resolve("run.json")))
        .contains("particle learning", "biased down");
  }

  @Test
  void wrongChoicesAreBadInput() {
    assertThat(run("learn", "anchored")).isEqualTo(2);
    assertThat(run("learn", "sticky-m0", "--observables", file, "--runs", "0")).isEqualTo(2);
    assertThat(run("observables", "sticky-m0", "--index", "pce")).isEqualTo(2);
    assertThat(run("observables", "anchored", "--index", "cpi")).isEqualTo(2);
    assertThat(err.toString())
        .contains("is for sticky-m0", "runs must be", "gdp or cpi", "takes no --index");
  }

  private int run(String... arguments) {
    return Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
  }
}
