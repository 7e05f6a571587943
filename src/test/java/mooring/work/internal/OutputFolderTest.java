package mooring.work.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  private static final Map<String, String> OLD = Map.of("a.csv", "1", "figures/b.png", "2");
  private static final Map<String, String> NEW = Map.of("a.csv", "3", "tables/c.csv", "4");

  @TempDir Path folder;

  @Test
  void aFaultAtAnyStepLeavesOneResultWhole() {
    Faults.atEachStep(folder.resolve("first"), Map.of(), NEW);
    Faults.atEachStep(folder.resolve("second"), OLD, NEW);
  }

  @Test
  void aFileEditedAfterAKillSurvivesTheRepair() throws IOException {
    Faults.save(folder, OLD);
    Faults.saveFailing(folder, NEW, 9, true);
    assertThat(folder.resolve("a.csv")).hasContent("3");
    Files.writeString(folder.resolve("a.csv"), "mine");
    assertThatThrownBy(() -> Faults.save(folder, NEW)).hasMessageContaining("a.csv is not as");
    assertThat(folder.resolve("a.csv")).hasContent("mine");
  }

  @Test
  void aFileEditedDuringTheWorkIsKeptAndSoIsTheResult() throws IOException {
    Path out = folder.resolve("out");
    try (OutputFolder claimed = Destination.of(out, "test").claim("a.csv")) {
      Files.writeString(out.resolve("a.csv"), "mine");
      claimed.put("a.csv", "1");
      assertThatThrownBy(claimed::save).hasMessageContainingAll("a.csv is not as", "was put in");
    }
    assertThat(Faults.filesIn(folder).values()).containsExactlyInAnyOrder("mine", "1");
  }

  @Test
  void resultsOfTwoKindsShareAFolderButNoFile() {
    Faults.save(folder, OLD);
    try (OutputFolder other = Destination.of(folder, "other").claim("d.csv")) {
      other.put("d.csv", "5");
      other.save();
    }
    Faults.save(folder, NEW);
    assertThat(Faults.filesIn(folder)).containsOnlyKeys("a.csv", "tables/c.csv", "d.csv");
    assertThatThrownBy(() -> Destination.of(folder, "other").claim("a.csv"))
        .hasMessageContaining("belongs to another result");
  }

  @Test
  void anInputIsNotChangedEvenIfMooringWroteIt() {
    Faults.save(folder, OLD);
    Destination reading =
        new Destination(folder, "test", false, List.of(folder.resolve("a.csv")), false, f -> false);
    reading.claim(List.of(), Map.of("a.csv", "1")).close();
    assertThatThrownBy(() -> reading.claim(List.of(), Map.of("a.csv", "2")))
        .hasMessageContaining("is an input");
  }

  @Test
  void aLedgerCannotReachOutsideItsFolder() throws IOException {
    Path outside = Files.writeString(folder.resolve("outside.csv"), "1");
    Path out = folder.resolve("out");
    Faults.save(out, OLD);
    Path ledger = out.resolve(Ledger.FILE);
    Files.writeString(ledger, Files.readString(ledger).replace("a.csv", "../outside.csv"));
    Faults.save(out, Map.of("c.csv", "4"));
    assertThat(outside).hasContent("1");
  }

  @Test
  void theFirstReleasesFilesAreReplacedUnlessEdited() throws IOException {
    CRC32 checksum = new CRC32();
    checksum.update("page".getBytes(StandardCharsets.UTF_8));
    Files.writeString(
        folder.resolve(".mooring-report"), Long.toHexString(checksum.getValue()) + " 4 now.html\n");
    Files.writeString(folder.resolve("now.html"), "page");
    Destination.of(folder, "now").claim("now.html").close();
    Files.writeString(folder.resolve("now.html"), "Page");
    assertThatThrownBy(() -> Destination.of(folder, "now").claim("now.html"))
        .hasMessageContaining("--force");

    Path table = folder.resolve("sweep.csv");
    Files.writeString(table, "case,parameter,mean,sd,log_evidence_se,sampler,warnings\n");
    Files.setLastModifiedTime(table, FileTime.fromMillis(1000));
    Files.setLastModifiedTime(
        Files.createFile(folder.resolve("sweep.png")), FileTime.fromMillis(2000));
    Destination.of(folder, "sweep").claim("sweep.csv", "sweep.png").close();
    Files.setLastModifiedTime(table, FileTime.fromMillis(3000));
    assertThatThrownBy(() -> Destination.of(folder, "sweep").claim("sweep.csv"))
        .hasMessageContaining("--force");
  }
}
