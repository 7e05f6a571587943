package mooring.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import mooring.work.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchTest {
  @Test
  void itOpensOutsideAKernel(@TempDir Path folder) {
    Workbench bench = Workbench.open(folder.toString());
    assertThat(bench.data().path()).isEqualTo(folder);
    assertThat(bench).hasToString("Workbench on the publishers' data");
  }

  @Test
  void aMissingFolderIsAnErrorNotTheSample(@TempDir Path folder) {
    assertThatThrownBy(() -> Workbench.open(folder.resolve("absent").toString()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("absent");
  }
}
