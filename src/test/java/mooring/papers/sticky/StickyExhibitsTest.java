package mooring.papers.sticky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import mooring.bayes.Fit;
import mooring.bayes.Runs;
import mooring.data.DataFolder;
import mooring.data.internal.Bundled;
import mooring.model.sticky.Sticky;
import mooring.model.sticky.StickyData;
import mooring.papers.sticky.internal.Published;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** What the manual says of the shipped results. */
class StickyExhibitsTest {
  @Test
  void meanLogDensitiesAreWithinThreeStandardErrorsOfThePublishedOnes() {
    for (Published published : Published.ALL) {
      DoubleColumn logs =
          StickyExhibits.shippedRuns(published.model(), 100_000).doubleColumn("log_density");
      double error =
          Math.hypot(published.error(), logs.standardDeviation() / Math.sqrt(logs.size()));
      assertThat(logs.size()).isGreaterThanOrEqualTo(10);
      assertThat(logs.mean())
          .isCloseTo(Double.parseDouble(published.logDensity()), within(3 * error));
    }
  }

  @Test
  void theShortfallGrowsWithTheSampleAndShrinksWithTheParticles() {
    for (Sticky model : new Sticky[] {Sticky.m0(), Sticky.m2()}) {
      Table table = StickyExhibits.shortfall(model);
      assertThat(table.doubleColumn("short_1000").asDoubleArray()).isSorted();
      assertThat(
              new double[] {
                table.doubleColumn("short_1000000").get(6),
                table.doubleColumn("short_100000").get(6),
                table.doubleColumn("short_10000").get(6),
                table.doubleColumn("short_1000").get(6)
              })
          .isSorted();
    }
  }

  @Test
  void runsOfAnotherModelAreRefused() {
    Fit m0 =
        Runs.carryOn(
            Bundled.find("runs/sticky-m0").orElseThrow(),
            Sticky.baseline(),
            StickyData.unitedStates(DataFolder.sample()));
    Table own = StickyExhibits.shippedRuns(Sticky.m0(), 1000);
    Table other = StickyExhibits.shippedRuns(Sticky.m2(), 1000);
    assertThat(StickyExhibits.tableFive(m0, own).rowCount()).isEqualTo(10);
    assertThatThrownBy(() -> StickyExhibits.tableFive(m0, other))
        .hasMessageContaining("not runs of sticky-m0");
    assertThatThrownBy(() -> StickyExhibits.tableFiveEvidence(List.of(m0), List.of(other)))
        .hasMessageContaining("not runs of sticky-m0");
    assertThatThrownBy(() -> StickyExhibits.tableFiveEvidence(List.of(m0), List.of()))
        .hasMessageContaining("not 0 for 1");
  }
}
