package mooring.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import mooring.data.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataCommandTest {
  @TempDir private Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int data(String... args) {
    Stream<String> line =
        Stream.of(Stream.of("data"), Stream.of(args), Stream.of("--offline", "--data=" + folder))
            .flatMap(part -> part);
    return Main.run(new PrintWriter(out), new PrintWriter(err), line.toArray(String[]::new));
  }

  @Test
  void statusListsLastDateHashAndSourceAndNamesABrokenFile() throws IOException {
    Files.writeString(folder.resolve("MICH.csv"), "DATE,MICH\n2020-01-01,1\n2020-02-01,.\n");
    assertThat(data("status")).isZero();
    assertThat(out.toString()).containsPattern("MICH.csv +2020-01 +[0-9a-f]{12} +FRED");
    Files.writeString(folder.resolve("means.xlsx"), "<html>");
    assertThat(data("status")).isEqualTo(2);
    assertThat(out.toString()).contains("UNREADABLE means.xlsx: this is a web page");
  }

  @Test
  void showPrintsTheChosenSheetOfAFileNamedInAnyCase() throws IOException {
    byte[] book = Workbooks.xlsx(Map.of("PPI", "Date,PPI_6M\n1990-06-01,4"));
    Files.write(folder.resolve("means.xlsx"), book);
    assertThat(data("show", "MEANS.xlsx", "--sheet", "ppi")).isZero();
    assertThat(out).hasToString("quarter,PPI_6M\n1990Q2,4\n");
    assertThat(data("show", "means.xlsx")).isEqualTo(2);
    assertThat(data("show", "none.csv")).isEqualTo(2);
    assertThat(err.toString()).contains("has no CPI; its sheets are PPI", "there is no none.csv");
  }

  @Test
  void showReadsAUsersTableThatHasAPublishersName() throws IOException {
    Files.write(folder.resolve("inflation.xlsx"), Workbooks.xlsx(Map.of("a", "date,x\n1990Q1,4")));
    assertThat(data("show", "inflation.xlsx")).isZero();
    assertThat(out).hasToString("quarter,x\n1990Q1,4\n");
  }

  @Test
  void showNeverPrintsAnotherSheetForAnEmptyOne() throws IOException {
    Map<String, String> sheets = Map.of("InfExp", "date,infexp3", "Real", "date,x\n1998-01-01,4");
    Files.write(folder.resolve("ATSIX_Vintages.xlsx"), Workbooks.xlsx(sheets));
    assertThat(data("show", "ATSIX_Vintages.xlsx")).isEqualTo(2);
    assertThat(err.toString()).contains("sheet InfExp: there are no rows");
  }

  @Test
  void fetchIsRefusedOffline() {
    assertThat(data("fetch")).isEqualTo(2);
    assertThat(err.toString()).contains("forbids downloads");
    assertThat(folder).isEmptyDirectory();
  }
}
