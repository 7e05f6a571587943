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
import mooring.model.anchored.AnchoredData;
import mooring.work.Progress;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AbroadCommandTest {
  private static final Path SAMPLE = DataFolder.sample().path();
  private static final String CPI = SAMPLE.resolve("country-cpi.csv").toString();
  private static final Path FORECASTS = SAMPLE.resolve("country-forecasts.csv");

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @AfterAll
  static void restoreProgress() {
    Progress.showOn(Progress.NOTES_ONLY);
  }

  @Test
  void twoFilesGiveAReadingAndItsFiles() throws IOException {
    int status =
        run(
            "abroad",
            "Ruritania",
            "--cpi",
            CPI,
            "--forecasts",
            FORECASTS.toString(),
            "--from",
            "1985Q1",
            "--effort",
            "quick",
            "--out",
            folder.toString());
    assertThat(status).as(err.toString()).isZero();
    assertThat(out.toString()).startsWith("Ruritania, 2021Q4: expected inflation");
    assertThat(err.toString()).contains("SIMULATED");
    List<String> rows = Files.readAllLines(folder.resolve("expectations.csv"));
    assertThat(rows).hasSize(1 + 37 * 4);
    assertThat(rows.get(0)).contains("expected_median", "unanchored", "simulated");
    assertThat(folder.resolve("posterior.csv")).content().contains("sd_next_year_q3");
    assertThat(folder.resolve("expectations.png")).isNotEmptyFile();
  }

  @Test
  void halfTheFilesOrAnOutputOverAnInputIsRefused() throws IOException {
    assertThat(run("abroad", "--cpi", CPI, "--out", folder.toString())).isEqualTo(2);
    Path own = Files.copy(FORECASTS, folder.resolve("expectations.csv"));
    assertThat(
            run("abroad", "--cpi", CPI, "--forecasts", own.toString(), "--out", folder.toString()))
        .isEqualTo(2);
    assertThat(err.toString())
        .contains("both --cpi and --forecasts", "is an input of this command");
    assertThat(own).hasSameBinaryContentAs(FORECASTS);
  }

  @Test
  void eachRivalHasANameAndALikelihood() {
    for (String name : List.of("rational", "constant-gain", "exogenous", "exogenous-long-term")) {
      assertThat(run("loglik", "anchored-" + name, "--observables", us()))
          .as(err.toString())
          .isZero();
    }
    assertThat(
            out.toString().lines().filter(line -> line.matches("loglik -\\d+\\.\\d+")).distinct())
        .hasSize(4);
  }

  private String us() {
    Path file = folder.resolve("us.csv");
    DataFolder sample = DataFolder.sample();
    Csv.write(file, AnchoredData.withLongTermSurveys(AnchoredData.unitedStates(sample), sample));
    return file.toString();
  }

  private int run(String... arguments) {
    return Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
  }
}
