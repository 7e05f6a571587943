package mooring.data.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import mooring.data.Observables;
import mooring.data.Workbooks;
import mooring.data.internal.fetch.CaseInsensitiveFolder;
import mooring.work.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  /** Reads every file in a folder and prints each refusal. */
  public static void main(String[] args) {
    for (Path file : new CaseInsensitiveFolder(Path.of(args[0])).files()) {
      try {
        System.out.println("read " + Observables.read(file).name());
      } catch (InputException refusal) {
        System.out.println(refusal.getMessage());
      }
    }
  }

  @Test
  void eachLimitIsNamedByAJavaWithLittleMemory(@TempDir Path folder)
      throws IOException, InterruptedException {
    try (RandomAccessFile huge = new RandomAccessFile(folder.resolve("a.csv").toFile(), "rw")) {
      huge.setLength(Limits.FILE_BYTES + 1);
    }
    Files.writeString(folder.resolve("b.csv"), "quarter,x\n" + "1981Q1,1\n".repeat(Limits.ROWS));
    Files.writeString(folder.resolve("c.csv"), "1,".repeat(15_000_000));
    Files.writeString(folder.resolve("d.csv"), "1,".repeat(Limits.COLUMNS + 1));
    Files.writeString(folder.resolve("e.csv"), "quarter,x" + "\n".repeat(3_000_000));
    byte[] blank = new byte[Limits.PART_BYTES + 1];
    Files.write(folder.resolve("f.zip"), Workbooks.zip(Map.of("f.csv", blank)));
    Files.write(folder.resolve("g.xlsx"), Workbooks.zip(Map.of("[Content_Types].xml", blank)));
    Map<String, byte[]> parts = new HashMap<>();
    byte[] part = new byte[Limits.PART_BYTES];
    for (String name : new String[] {"[Content_Types].xml", "1", "2", "3"}) {
      parts.put(name, part);
    }
    parts.put("4", new byte[1]);
    Files.write(folder.resolve("h.xlsx"), Workbooks.zip(parts));

    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                LimitsTest.class.getName(),
                folder.toString())
            .redirectErrorStream(true)
            .start();

    assertThat(java.inputReader().lines())
        .containsSubsequence(
            "a.csv: larger than the limit of 32 MB for a file",
            "b.csv: more than the limit of 200,000 rows",
            "c.csv: more than the limit of 2,000,000 cells",
            "d.csv: more than the limit of 5,000 columns",
            "e.csv: more than the limit of 2,000,000 line breaks",
            "f.zip: larger than the limit of 32 MB for a file",
            "g.xlsx: larger than the limit of 48 MB for one unpacked part of a workbook",
            "h.xlsx: larger than the limit of 192 MB for an unpacked workbook");
    assertThat(java.waitFor()).isZero();
  }
}
