package mooring.forecast;

import static mooring.testing.SmallModels.AT;
import static mooring.testing.SmallModels.LINEAR;
import static mooring.testing.SmallModels.SPLIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import mooring.data.Quarter;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.filter.Laws;
import mooring.filter.NormalMixture;
import mooring.testing.SmallModels;
import mooring.work.Seed;
import mooring.work.Settings;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class RaceTest {
  private static final NormalDistribution NORMAL = new NormalDistribution();
  private static final Quarter ORIGIN = Quarter.parse("2020Q1");

  /** E|X| for X ~ N(mean, variance). */
  private static double absolute(double mean, double variance) {
    double sd = Math.sqrt(variance);
    return mean * (2 * NORMAL.cumulativeProbability(mean / sd) - 1)
        + 2 * sd * NORMAL.density(mean / sd);
  }

  @Property(tries = 15, seed = "1")
  void scoresAreTheClosedFormsOfANormalMixture(
      @ForAll @DoubleRange(min = -4, max = 6) double y,
      @ForAll @DoubleRange(min = 0.3, max = 3) double sd) {
    NormalMixture first = NormalMixture.normal(0, 1);
    NormalMixture second = NormalMixture.normal(2, sd);
    double crps =
        (absolute(y, 1) + absolute(y - 2, sd * sd)) / 2
            - (absolute(0, 2) + 2 * absolute(2, 1 + sd * sd) + absolute(0, 2 * sd * sd)) / 8;
    double density = (NORMAL.density(y) + NORMAL.density((y - 2) / sd) / sd) / 2;

    Prediction mixed =
        Prediction.of(
            "",
            ORIGIN,
            0,
            NormalMixture.pool(List.of(first, second), new double[] {1, 1}),
            y,
            Seed.of(1));
    Prediction pooled =
        Prediction.pool(
            "",
            List.of(
                Prediction.of("", ORIGIN, 0, first, y, Seed.of(1)),
                Prediction.of("", ORIGIN, 0, second, y, Seed.of(1))));

    assertThat(mixed.crps()).isCloseTo(crps, within(0.04));
    assertThat(pooled.crps()).isCloseTo(crps, within(0.003));
    assertThat(mixed.logScore()).isCloseTo(Math.log(density), within(1e-10));
    assertThat(pooled.logScore()).isCloseTo(Math.log(density), within(1e-10));
    assertThat(pooled.sd()).isCloseTo(mixed.sd(), within(1e-10));
  }

  @Test
  void aWeightedSumsLawIsThatOfJointDraws() {
    Laws exact = LINEAR.laws(AT, OutlookTest.DATA);
    double[][] rows = exact.withEmptyRows(LINEAR.rows(OutlookTest.DATA, exact), 2);
    double[] weights = {0.5, 0, 0, 0, 0, 0, 1, 2, -1, 3};
    List<Laws.Draw> draws = exact.smooth(rows, 1, 20_000, Seed.of(1));

    for (String name : List.of("inflation", "gap")) {
      double[] sums = new double[draws.size()];
      for (int t = 0; t < weights.length; t++) {
        for (int k = 0; k < sums.length; k++) {
          sums[k] +=
              weights[t]
                  * (name.equals("gap")
                      ? draws.get(k).states()[t][1]
                      : draws.get(k).series()[t][0]);
        }
      }
      for (Laws laws : List.of(exact, SPLIT.laws(AT, OutlookTest.DATA))) {
        NormalMixture law =
            laws.sums(rows, name, new double[][] {weights}, 2000, 300, Seed.of(2)).get(0);

        assertThat(law.mean())
            .isCloseTo(StatUtils.mean(sums), within(laws.isLinear() ? 0.08 : 0.3));
        assertThat(law.sd()).isCloseTo(Math.sqrt(StatUtils.variance(sums)), within(0.08));
      }
    }
  }

  @Test
  void theTrueModelHasUniformRanksAndBeatsTheRandomWalk() {
    Table all =
        LINEAR.simulate(AT, SmallModels.table(new double[104], new double[104]), Seed.of(4));
    Race.Entrant truth =
        Race.Entrant.of(
            LINEAR,
            when -> {
              Table known = Tables.window(all, null, when.toString());
              known.doubleColumn("inflation").setMissing(known.rowCount() - 1);
              return known;
            });

    Standings standings =
        Race.run(
            List.of(truth),
            truth.known(),
            all,
            Quarter.parse("2029Q1"),
            Quarter.parse("2043Q4"),
            Settings.quick());

    Table forecasts = standings.forecasts();
    Table nowcasts =
        forecasts.where(
            forecasts
                .stringColumn("model")
                .isEqualTo("linear")
                .and(forecasts.intColumn("horizon").isEqualTo(0)));
    double[] ranks = Tables.values(nowcasts, "pit");
    assertThat(ranks).hasSize(60);
    assertThat(
            new KolmogorovSmirnovTest().kolmogorovSmirnovTest(new UniformRealDistribution(), ranks))
        .isGreaterThan(0.01);
    Table tests = standings.tests("random-walk");
    assertThat(tests.doubleColumn("relative_mse").get(0)).isLessThan(0.6);
    assertThat(tests.doubleColumn("diebold_mariano_p").get(0)).isLessThan(0.05);
    assertThat(Simulated.in(standings.scores())).isTrue();
    assertThat(Arrays.stream(Tables.values(standings.about("2030Q1", "2030Q4").scores(), "n")))
        .containsOnly(4.0);
  }
}
