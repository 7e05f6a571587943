package mooring.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import mooring.data.Csv;
import mooring.data.DataFolder;
import mooring.model.curve.CurveData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CurveCommandTest {
  private record Result(int status, List<String> out, String err) {}

  private static Result run(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(words).map(String::valueOf).toArray(String[]::new));
    return new Result(status, out.toString().lines().toList(), err.toString());
  }

  private static double cell(String line, int column) {
    return Double.parseDouble(line.split(",", -1)[column]);
  }

  @Test
  void aRunGivesTheCurveWindowsAndRealRates(@TempDir Path folder) throws IOException {
    Path own = folder.resolve("own.csv");
    Csv.write(own, CurveData.unitedStates(DataFolder.sample(), "1998-01", "2010-07"));
    Path saved = folder.resolve("run");
    assertThat(
            run("estimate", "curve", "--observables", own, "--effort", "quick", "--out", saved)
                .status)
        .isZero();
    List<String> curve = Files.readAllLines(saved.resolve("curve.csv"));
    assertThat(curve.get(0)).startsWith("month,h3,h4,").endsWith(",h120,simulated");
    assertThat(curve.get(1)).startsWith("1998-01,");
    assertThat(curve.get(curve.size() - 1)).startsWith("2010-07,");
    assertThat(run("curve", saved).out).isEqualTo(curve);

    double five = cell(curve.get(1), 58);
    double ten = cell(curve.get(1), 118);
    assertThat(cell(run("curve", saved, "--window", "60-120").out.get(1), 1))
        .isCloseTo(2 * ten - five, within(1e-12));
    Path yields =
        Files.writeString(folder.resolve("y.csv"), "month,10y\n1998-01,5.5\n1998-02,5.6\n");
    assertThat(cell(run("curve", saved, "--yields", yields).out.get(1), 1)).isEqualTo(5.5 - ten);
    assertThat(run("curve", saved, "--window", "12-3").status).isEqualTo(2);
    assertThat(run("curve", saved, "--month", "2020-01").err)
        .contains("runs from 1998-01 to 2010-07");
  }

  @Test
  void aLongTableStandsAloneUnlessItNeedsTheCpi(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("long.csv"), "date,target,value\n2020-03,2022,2.1\n2020-05,2020Q4,1\n");
    assertThat(run("observables", "curve", "--observables", file).out)
        .containsExactly(
            "month,survey_quarter_2,survey_year_2", "2020-03,,2.1", "2020-04,,", "2020-05,1,");
    Files.writeString(file, "date,target,value\n2020-09,2020,1.1\n");
    Result refused = run("observables", "curve", "--observables", file);
    assertThat(refused.status).isEqualTo(2);
    assertThat(refused.err).contains("long.csv", "--survey");
    assertThat(run("observables", "ucsv", "--survey", file).status).isEqualTo(2);
  }
}
