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
import mooring.testing.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NowCommandTest {
  private final StringWriter text = new StringWriter();

  private int run(Path data, Path out) {
    PrintWriter both = new PrintWriter(text);
    return Main.run(
        both,
        both,
        "now",
        "--data",
        data.toString(),
        "--out",
        out.toString(),
        "--effort",
        "standard");
  }

  @Test
  void aModelWithoutItsFilesIsNamedAndTheRestIsReestimated(@TempDir Path folder)
      throws IOException {
    Path data = Files.createDirectory(folder.resolve("a<b>"));
    for (String file : List.of("CPIAUCSL.csv", "medianLevel.xlsx")) {
      Files.copy(RealData.folder().resolve(file), data.resolve(file));
    }
    assertThat(run(data, folder)).isEqualTo(2);
    assertThat(Files.readString(folder.resolve("now.html")))
        .contains("No answer", "meanLevel.xlsx", "a&lt;b&gt;")
        .doesNotContain("a<b>");
    assertThat(Files.readString(folder.resolve("now.csv")))
        .contains("curve_120", "real data, 1998-02")
        .doesNotContain("anchored_probability");
    assertThat(text.toString()).contains("Michigan medians is not at hand", "incomplete");
  }

  @Test
  void aUsersRunIsUpdatedToTheEndOfItsFile(@TempDir Path folder) {
    Path table = folder.resolve("own.csv");
    Path run = folder.resolve("run");
    Csv.write(table, AnchoredData.unitedStates(DataFolder.sample(), "1985Q1", "1994Q4"));
    Commands.run(
        "estimate",
        "anchored-rational",
        "--observables",
        table,
        "--to",
        "1993Q4",
        "--effort",
        "quick",
        "--out",
        run);
    var result = Commands.run("now", "--run", run, "--out", folder, "--also", "csv");
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.out()).startsWith("SIMULATED").contains("As of 1994Q4", "in 1995Q4");
    assertThat(folder.resolve("now.csv"))
        .content()
        .contains("1985Q1 to 1994Q4")
        .doesNotContain("curve");
    assertThat(folder.resolve("now-forecast_1y-plotted.csv")).exists();
    assertThat(Commands.run("now", "--run", run, "--economy", "brazil", "--out", folder).err())
        .contains("keeps its own economy");
  }

  @Test
  void anEmptyFolderIsAnErrorAndAUsersFileIsKept(@TempDir Path folder) throws IOException {
    assertThat(run(folder, folder.resolve("out"))).isEqualTo(2);
    assertThat(text.toString()).contains("no model has its data");
    Files.writeString(folder.resolve("now.csv"), "mine");
    assertThat(run(folder, folder)).isEqualTo(2);
    assertThat(text.toString()).contains("now.csv is not as Mooring wrote it");
    assertThat(folder.resolve("now.csv")).hasContent("mine");
  }
}
