package mooring.work.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FingerprintTest {
  @TempDir Path folder;

  private String ofJar(int content, long time) throws IOException {
    Path jar = folder.resolve(time + ".jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      ZipEntry entry = new ZipEntry("A.class");
      entry.setTime(time);
      zip.putNextEntry(entry);
      zip.write(content);
    }
    return Fingerprint.code(jar);
  }

  @Test
  void aJarCountsByItsClassesAndNotItsDates() throws IOException {
    assertThat(ofJar(1, 0)).isEqualTo(ofJar(1, 1L << 40)).isNotEqualTo(ofJar(2, 0));
  }

  @Test
  void aFolderCountsByItsClassesAndNotItsOtherFiles() throws IOException {
    Files.writeString(folder.resolve("A.class"), "1");
    String before = Fingerprint.code(folder);
    Files.writeString(folder.resolve("sweep.csv"), "");
    assertThat(Fingerprint.code(folder)).isEqualTo(before);
    Files.writeString(folder.resolve("A.class"), "2");
    assertThat(Fingerprint.code(folder)).isNotEqualTo(before);
  }
}
