package mooring.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
        .contains("curve_120", "re-estimated on 1998-02")
        .doesNotContain("anchored_probability");
    assertThat(text.toString()).contains("Michigan medians is not at hand", "incomplete");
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
