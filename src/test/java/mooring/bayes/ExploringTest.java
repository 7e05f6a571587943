package mooring.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import mooring.data.Csv;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.work.Effort;
import mooring.work.Settings;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

class ExploringTest {
  private static final Model MODEL = Toys.normalMean(0);
  private static final Table DATED =
      Tables.quarterly(new Quarter(2000, 1), 4).addColumns(DoubleColumn.create("y", 1, 2, 3, 6.0));

  /** With prior N(m, s²) and one y = 1, the share is 1/(1 + s²) and the pull (m − mean) sd / s². */
  @ParameterizedTest
  @CsvSource({
    "0,0.5,mostly the prior",
    "1,1.5,data and prior",
    "1,10,the data",
    "9,3,the prior pulls against the data"
  })
  void powerScalingGivesTheNormalClosedForm(double m, double s, String reading) {
    Model precise = Toys.tuned(MODEL, Tuning.of(Effort.STANDARD, 1).withTargets(20_000, 1));
    Table row =
        Sensitivity.of(
            precise.estimate(Toys.data(1), MODEL.priors().with("m", Prior.normal(m, s))));
    double share = 1 / (1 + s * s);
    double mean = share * m + 1 - share;
    assertThat(row.doubleColumn("prior_share").get(0))
        .isCloseTo(share, within(4 * row.doubleColumn("prior_share_mcse").get(0)));
    assertThat(row.doubleColumn("prior_pull").get(0))
        .isCloseTo((m - mean) * Math.sqrt(1 - share) / (s * s), within(0.03));
    assertThat(row.getString(0, "decided_by")).isEqualTo(reading);
  }

  @Test
  void aPriorPredictiveHasThePriorsVariancePlusTheNoise() {
    double[][] draws =
        Predictive.of(
            MODEL.priors(),
            (at, seed) -> new double[] {at.get("m") + 2 * seed.normals().sample()},
            8000,
            Settings.quick());
    assertThat(StatUtils.variance(Arrays.stream(draws).mapToDouble(row -> row[0]).toArray()))
        .isCloseTo(5, within(0.3));
    assertThatThrownBy(() -> Predictive.of(MODEL, MODEL.priors(), DATED, "y", 1, Settings.quick()))
        .hasMessageContaining("no simulator");
  }

  @Test
  void aSweepCrossesItsCasesAndEachHasItsClosedForm() {
    Sweep sweep =
        Sweep.of(MODEL, DATED)
            .overPriors("m", List.of(Prior.normal(0, 1), Prior.normal(3, 1)))
            .overSamples(List.of("..2000Q2", "2000Q2.."))
            .overModels(List.of(Toys.normalMean(0.3)));
    Table table = sweep.run(Settings.quick());
    double[] exact = {1, 11.0 / 4, 2, 14.0 / 4};
    assertThat(table.getString(1, "case")).isEqualTo("m=normal(0,1), 2000Q2.., normal-mean");
    for (int row = 0; row < exact.length; row++) {
      assertThat(table.doubleColumn("mean").get(row))
          .isCloseTo(exact[row], within(4 * table.doubleColumn("mcse").get(row)));
    }
    assertThat(Csv.text(sweep.run(Settings.quick().withThreads(1)))).isEqualTo(Csv.text(table));
  }

  @Test
  void aSweepFromAFitReweightsWhereItCan() {
    Sweep sweep =
        Sweep.of(MODEL.estimate(DATED))
            .overPriors("m", List.of(Prior.normal(0.3, 1), Prior.normal(-9, 0.2)));
    assertThat(sweep.run(Settings.quick()).stringColumn("sampler").asList())
        .extracting(sampler -> sampler.endsWith("reweighted"))
        .containsExactly(true, false);
  }
}
