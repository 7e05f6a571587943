package mooring.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mooring.testing.RealData;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class EconomiesRealDataTest {
  @Test
  void theEcbsRoundOf2010Q1HasItsKnownMeans() {
    Table all = EconomyData.of("euro-area", DataFolder.at(RealData.folder())).answers();
    Table round = all.where(all.stringColumn("date").isEqualTo("2010Q1")).sortOn("target");
    assertThat(round.stringColumn("target").asList())
        .containsExactly("2010", "2010Dec", "2011", "2011Dec", "2014");
    assertThat(Tables.values(round, "value"))
        .containsExactly(new double[] {1.2550, 1.3751, 1.5245, 1.6479, 1.9078}, within(5e-5));
    assertThat(Tables.values(round, "respondents")).containsExactly(61, 53, 58, 50, 51);
  }

  /** IBGE published 12.53% for 2002 and 10.67% for 2015. */
  @Test
  void brazilsChainedIndexGivesThePublishedYears() {
    Table prices = EconomyData.of("brazil", DataFolder.at(RealData.folder())).prices();
    double[] index = Tables.values(Tables.window(prices, "2001-12", "2015-12"), "cpi");
    assertThat(100 * (index[12] / index[0] - 1)).isCloseTo(12.53, within(0.02));
    assertThat(100 * (index[168] / index[156] - 1)).isCloseTo(10.67, within(0.02));
  }
}
