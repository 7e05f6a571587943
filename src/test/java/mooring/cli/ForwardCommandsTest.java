package mooring.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mooring.data.Csv;
import mooring.data.DataFolder;
import mooring.model.anchored.AnchoredData;
import mooring.testing.Program.Result;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForwardCommandsTest {
  @TempDir static Path inputs;
  @TempDir Path out;

  private static Path table;
  private static Path run;

  @BeforeAll
  static void estimate() {
    table = inputs.resolve("table.csv");
    run = inputs.resolve("run");
    Csv.write(table, AnchoredData.unitedStates(DataFolder.sample(), "1985Q1", "1994Q4"));
    Result made =
        Commands.run(
            "estimate",
            "anchored-rational",
            "--observables",
            table,
            "--effort",
            "quick",
            "--out",
            run);
    assertThat(made.status()).as(made.err()).isZero();
  }

  private List<String> lines(String name) throws IOException {
    return Files.readAllLines(out.resolve(name));
  }

  @Test
  void aModelForecastsAtFixedParametersWithTheRiskOfUnanchoring() throws IOException {
    Result result =
        Commands.run(
            "forecast",
            "anchored",
            "--observables",
            table,
            "--at",
            "gain=0.2",
            "--horizon",
            2,
            "--effort",
            "quick",
            "--out",
            out);

    assertThat(result.out()).contains("SIMULATED", "not about the parameters", "unanchored");
    assertThat(lines("forecast.csv").get(0))
        .startsWith("date,series,mean,sd,q05,q16,median,q84,q95");
    assertThat(lines("forecast.csv")).anyMatch(line -> line.startsWith("1995Q2,unanchored,"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "quarter,inflation\n1995Q2,5.5\n",
        "quarter,inflation,spf_1q\n1995Q1,,\n1995Q2,5.5,\n",
        "My scenario\r\n\r\nQuarter;Inflation\r\nQ2 1995;5,5\r\n"
      })
  void aScenarioIsReadAsTyped(String text) throws IOException {
    Path file = Files.writeString(out.resolve("given.csv"), text);

    Result result = Commands.run("forecast", run, "--given", file, "--horizon", 3, "--out", out);

    assertThat(result.status()).as(result.err()).isZero();
    assertThat(lines("forecast.csv"))
        .anyMatch(line -> line.matches("1995Q2,inflation,5.5,0(.0)?,.*"));
  }

  @Test
  void aFaultInAScenarioNamesItsFile() throws IOException {
    Path file = Files.writeString(out.resolve("given.csv"), "quarter,inflation\n1994Q4,5\n");

    Result result = Commands.run("forecast", run, "--given", file, "--out", out);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("given.csv", "1994Q4");
  }

  @Test
  void newsListsEachRelease() throws IOException {
    Result result = Commands.run("news", run, "--from", "1993Q4", "--to", "1994Q1", "--out", out);

    assertThat(result.out()).contains("1993Q4 to 1994Q1");
    assertThat(lines("news.csv").get(0)).startsWith("target,date,series,actual,expected,impact");
    assertThat(lines("news.csv"))
        .filteredOn(line -> line.startsWith("inflation,1994Q1,spf"))
        .hasSize(2);
  }

  @Test
  void anUnknownShockListsTheModels() {
    Result result =
        Commands.run("responses", run, "--shock", "oil", "--after", "1990Q1", "--out", out);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("no shock \"oil\"", "persistent");
  }
}
