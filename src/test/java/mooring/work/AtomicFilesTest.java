package mooring.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import mooring.work.internal.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @Test
  void replacesAFileAndLeavesNoDraft(@TempDir Path folder) {
    Path file = folder.resolve("a b/c.txt");
    AtomicFiles.write(file, "old");
    AtomicFiles.write(file, "new");
    assertThat(file).hasContent("new");
    assertThat(file.getParent().toFile().list()).containsExactly("c.txt");
  }

  @Test
  void aFileInPlaceOfTheFolderIsNamedAndKept(@TempDir Path folder) {
    Path file = folder.resolve("taken");
    AtomicFiles.write(file, "mine");
    assertThatThrownBy(() -> AtomicFiles.write(file.resolve("x.csv"), "new"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("taken");
    assertThat(file).hasContent("mine");
  }
}
