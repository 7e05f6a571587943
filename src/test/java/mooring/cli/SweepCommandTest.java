package mooring.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import mooring.data.Csv;
import mooring.data.DataFolder;
import mooring.papers.internal.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

class SweepCommandTest {
  @TempDir Path folder;
  private final StringWriter err = new StringWriter();

  private int sweep(String arguments) {
    Path file = folder.resolve("my data.csv");
    Csv.write(
        file, Models.named("stock-watson").observables(DataFolder.sample(), "2005Q1", "2011Q4"));
    Stream<String> words =
        Stream.concat(
            Stream.of(("sweep stock-watson --effort quick " + arguments).strip().split(" ")),
            Stream.of("--observables", file.toString(), "--out", folder.toString()));
    return Main.run(
        new PrintWriter(new StringWriter()), new PrintWriter(err), words.toArray(String[]::new));
  }

  @Test
  void eachPriorGetsItsOwnPosterior() {
    assertThat(sweep("--over persistence=fixed(0.1);fixed(0.3)")).as("%s", err).isZero();
    Table table = Table.read().csv(folder.resolve("sweep.csv").toFile());
    Table swept = table.where(table.stringColumn("parameter").isEqualTo("persistence"));
    assertThat(swept.getString(0, "case")).isEqualTo("baseline");
    assertThat(swept.doubleColumn("median").asDoubleArray()).hasSize(3).endsWith(0.1, 0.3);
    assertThat(table.columnNames()).contains("simulated");
    assertThat(folder.resolve("sweep.png")).isNotEmptyFile();
  }

  @Test
  void aCaseThatCannotRunIsRefusedBeforeTheOthersAreFitted() {
    Path own = folder.resolve("own.csv");
    Csv.write(own, Models.named("anchored").observables(DataFolder.sample(), null, null));
    String[] words = {
      "sweep",
      "anchored",
      "--samples",
      "1990Q1..2005Q4,2014Q1..2015Q4",
      "--observables",
      own.toString(),
      "--out",
      folder.toString()
    };
    assertThat(Main.run(new PrintWriter(new StringWriter()), new PrintWriter(err), words))
        .isEqualTo(2);
    assertThat(err.toString()).contains("in the case 2014Q1..2015Q4");
    assertThat(folder.resolve("checkpoints")).doesNotExist();
  }

  @Test
  void aFittedCaseIsKeptWhenAnotherChanges() {
    String keeping = " --checkpoints " + folder.resolve("kept");
    assertThat(sweep("--over persistence=fixed(0)" + keeping)).isZero();
    assertThat(sweep("--over persistence=fixed(0);fixed(0.2)" + keeping)).isZero();
    assertThat(err.toString()).contains("2 of 3 tasks come from checkpoints");
  }

  @Test
  void aUsersFileOfTheSameNameIsKept() throws IOException {
    Path own = Files.writeString(folder.resolve("sweep.csv"), "mine");
    assertThat(sweep("--over persistence=fixed(0)")).isEqualTo(2);
    assertThat(own).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource({
    "'', needs --over",
    "--over colour=fixed(1), colour",
    "--samples 2005Q1, is not a sample",
    "--variants nothing, no model is named",
    "--samples 2005Q1.. --on cloud, is not a Spark master",
  })
  void aMistakeIsNamedBeforeAnyFit(String arguments, String complaint) {
    assertThat(sweep(arguments)).isEqualTo(2);
    assertThat(err.toString()).contains(complaint);
    assertThat(folder.resolve("sweep.csv")).doesNotExist();
  }
}
