package mooring.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import mooring.bayes.Fit;
import mooring.bayes.Model;
import mooring.bayes.Parameter;
import mooring.bayes.Prior;
import mooring.bayes.Support;
import mooring.work.InputException;
import mooring.work.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

class WorkbenchTest {
  private static final Table TOSSES = Table.create(DoubleColumn.create("heads", 1.0));
  private static final Model COIN =
      Model.of(
          "coin",
          List.of(new Parameter("chance", "p", "of heads", "", Support.UNIT, Prior.uniform(0, 1))),
          tosses -> (at, seed) -> Math.log(at.get("chance")));

  @Test
  void itOpensOutsideAKernel(@TempDir Path folder) {
    Workbench bench = Workbench.open(folder.toString());
    assertThat(bench.data().path()).isEqualTo(folder);
    assertThat(bench).hasToString("Workbench on the publishers' data");
  }

  @Test
  void aSavedRunOpensWithItsDraws(@TempDir Path home) {
    Fit fit = COIN.estimate(TOSSES, Settings.quick());
    fit.save(home.resolve("data/runs/coin"));
    String before = System.setProperty("mooring.home", home.toString());
    try {
      Fit saved = Workbench.open(home.toString()).savedRun(COIN, TOSSES);
      assertThat(saved.logEvidence()).isEqualTo(fit.logEvidence());
      assertThat(saved.mean("chance"))
          .isCloseTo(fit.mean("chance"), within(1e-9))
          .isCloseTo(2.0 / 3, within(3 * saved.mcse("chance")));
    } finally {
      System.getProperties().compute("mooring.home", (key, ours) -> before);
    }
  }

  @Test
  void aModelWithNoSavedRunIsToldToEstimate(@TempDir Path folder) {
    assertThatThrownBy(() -> Workbench.open(folder.toString()).savedRun(COIN, TOSSES))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("coin", "estimate");
  }

  @Test
  void aMissingFolderIsAnErrorNotTheSample(@TempDir Path folder) {
    assertThatThrownBy(() -> Workbench.open(folder.resolve("absent").toString()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("absent");
  }
}
