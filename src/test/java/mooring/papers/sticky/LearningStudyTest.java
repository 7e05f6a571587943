package mooring.papers.sticky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mooring.model.sticky.Sticky;
import mooring.papers.sticky.internal.Published;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** What the manual says of the shipped results. */
class LearningStudyTest {
  @Test
  void meanLogDensitiesAreWithinThreeStandardErrorsOfThePublishedOnes() {
    for (Published published : Published.ALL) {
      DoubleColumn logs =
          LearningStudy.shippedRuns(published.model(), 100_000).doubleColumn("log_density");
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
      Table table = LearningStudy.shortfall(model);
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
}
