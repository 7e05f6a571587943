package mooring.bayes;

import static mooring.testing.SmallModels.AT;
import static mooring.testing.SmallModels.LINEAR;
import static mooring.testing.SmallModels.SPLIT;
import static mooring.testing.SmallModels.THRESHOLD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.testing.SmallModels;
import mooring.work.Seed;
import mooring.work.Settings;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class StateModelTest {
  private static final Settings QUICK = Settings.quick();

  private static Table simulated(StateModel model, Point at, int periods) {
    return model.simulate(
        at, SmallModels.table(new double[periods], new double[periods]), Seed.of(3));
  }

  @Test
  void equationsAloneRecoverTheirParameter() {
    Fit fit = LINEAR.estimate(simulated(LINEAR, AT.with("persistence", 0.25), 400), QUICK);

    assertThat(fit.mean("persistence")).isCloseTo(0.25, within(3 * fit.sd("persistence")));
    assertThat(fit.sd("persistence")).isLessThan(0.07);
    assertThat(Simulated.in(StatePaths.smoothed(fit).between("2100Q1", null).table())).isTrue();
  }

  @Test
  void particlesGiveKalmansBands() {
    Table data = simulated(LINEAR, AT, 12);
    Settings standard = Settings.standard();

    for (String column : List.of("mean", "q16", "q84")) {
      assertThat(Tables.values(SPLIT.smoothed(data, List.of(AT), standard).table(), column))
          .containsExactly(
              Tables.values(LINEAR.smoothed(data, List.of(AT), standard).table(), column),
              within(0.12));
    }
  }

  @Test
  void filteredStatesIgnoreLaterData() {
    Table data = simulated(THRESHOLD, AT, 12);

    Table whole = THRESHOLD.filtered(data, List.of(AT), QUICK).table("trend");
    Table early = THRESHOLD.filtered(data.first(7), List.of(AT), QUICK).table("trend");

    assertThat(Tables.values(whole.first(7), "q95")).containsExactly(Tables.values(early, "q95"));
  }

  @Test
  void oneStepErrorsAreStandardUnderTheTrueModelOnly() {
    Table data = simulated(LINEAR, AT, 1500);

    var right = LINEAR.errors(data, AT, QUICK).doubleColumn("inflation");
    var wrong = LINEAR.errors(data, AT.with("persistence", -0.6), QUICK).doubleColumn("inflation");

    assertThat(right.mean()).isCloseTo(0, within(0.1));
    assertThat(right.standardDeviation()).isCloseTo(1, within(0.07));
    assertThat(wrong.standardDeviation()).isGreaterThan(1.1);
  }
}
