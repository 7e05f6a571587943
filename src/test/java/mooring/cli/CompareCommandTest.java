package mooring.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import mooring.bayes.internal.store.RunRecord;
import mooring.data.Csv;
import mooring.data.DataFolder;
import mooring.model.anchored.AnchoredData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

class CompareCommandTest {
  @TempDir static Path runs;
  @TempDir Path out;

  @BeforeAll
  static void estimate() throws IOException {
    Csv.write(
        runs.resolve("table.csv"),
        AnchoredData.unitedStates(DataFolder.sample(), "1985Q1", "1994Q4"));
    Files.writeString(runs.resolve("hawk.txt"), "target = fixed(1)");
    fit("estimate", "--out", runs.resolve("base"), "--also", "tex");
    assertThat(runs.resolve("base/summary.tex")).content().contains("\\toprule");
    fit("estimate", "--out", runs.resolve("=hawk"), "--priors", runs.resolve("hawk.txt"));
    fit("estimate", "--out", runs.resolve("short"), "--to", "1993Q4");
  }

  private static String fit(String command, Object... more) {
    Object[] usual = {
      command, "anchored-rational", "--effort", "quick", "--observables", runs.resolve("table.csv")
    };
    var result = Commands.run(Stream.concat(Stream.of(usual), Stream.of(more)).toArray());
    assertThat(result.status()).as(result.err()).isZero();
    return result.out();
  }

  private static Table read(Path file) {
    return Table.read().csv(file.toFile());
  }

  private static double evidence(String run) throws IOException {
    String json = Files.readString(runs.resolve(run).resolve(RunRecord.FILE));
    return Double.parseDouble(
        json.replaceFirst("(?s).*?\"log_evidence\"\\s*:\\s*([^,]+),.*", "$1"));
  }

  @Test
  void onlyRunsOnTheSameDataHaveABayesFactor() throws IOException {
    var result =
        Commands.run(
            "compare",
            runs.resolve("base"),
            runs.resolve("=hawk"),
            runs.resolve("short"),
            "--out",
            out,
            "--also",
            "LaTeX,.md,xlsx,pdf,svg,csv");
    assertThat(result.status()).as(result.err()).isZero();
    Table conclusions = read(out.resolve("conclusions.csv"));
    assertThat(conclusions.stringColumn("case").asList())
        .containsExactly("base", "'=hawk", "short");
    assertThat(conclusions.stringColumn("against").asList()).containsExactly("", "base", "");
    assertThat(conclusions.column("log_bayes_factor").countMissing()).isEqualTo(2);
    assertThat(conclusions.numberColumn("log_bayes_factor").getDouble(1))
        .isCloseTo(evidence("=hawk") - evidence("base"), within(1e-6));
    assertThat(conclusions.numberColumn("long_term").getDouble(1)).isCloseTo(1, within(1e-6));
    assertThat(conclusions.stringColumn("date").asList())
        .containsExactly("1994Q4", "1994Q4", "1993Q4");
    assertThat(result.out()).contains("1.00 (fixed)", "SIMULATED");
    assertThat(out.toFile().list())
        .contains(
            "comparison.tex",
            "comparison.md",
            "posteriors.xlsx",
            "paths.pdf",
            "paths.svg",
            "paths-plotted.csv");
  }

  @Test
  void aSweepTakesPriorsFilesAndItsBaselineIsThePlainEstimate() throws IOException {
    assertThat(fit("sweep", "--out", out, "--cases", runs.resolve("hawk.txt")))
        .contains("baseline", "hawk.txt", "Log Bayes factor", "Long-term expectation");
    Table swept = read(out.resolve("sweep.csv"));
    assertThat(swept.numberColumn("log_evidence").getDouble(0))
        .isCloseTo(evidence("base"), within(1e-6));
    assertThat(read(out.resolve("conclusions.csv")).numberColumn("log_bayes_factor").getDouble(1))
        .isCloseTo(evidence("=hawk") - evidence("base"), within(0.5));
  }

  @Test
  void mistakesAreNamed() {
    Path base = runs.resolve("base");
    assertThat(Commands.run("compare", base, base, "--out", out).err()).contains("named twice");
    assertThat(Commands.run("compare", base, "--out", out, "--also", "doc").err())
        .contains("--also takes tex, md, xlsx, pdf, svg, csv or all");
  }
}
