package mooring.model.anchored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import mooring.model.anchored.internal.experiment.BoxSearch;
import mooring.work.InputException;
import mooring.work.Settings;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class LearningRulesTest {
  private static final Economy ECONOMY = Cases.MODEL.economy(Cases.TRUTH);
  private static final State START = new State(4, 0, 0, 0, 0);
  private static final Settings SETTINGS = Settings.quick();
  private static final Paths PATHS =
      new Paths(
          Cases.data(Cases.TRUTH, 120, 0, 1),
          LongStream.range(0, 3).mapToObj(seed -> Cases.history(Cases.TRUTH, 120, seed)).toList());

  @Test
  void theSequentialTestFollowsItsRecursionsWorkedByHand() {
    Learner firm = LearningRule.sequentialTest(0.5, 1, 0.8, 2).begin(ECONOMY, START);
    // The weight is 1/8: ω = 2 + (1 − 2)/8, θ = 0.8 + (1/ω − 0.8)/8.
    assertThat(firm.nextGain(1, 9)).isEqualTo(1 / 5.0);
    assertThat(firm.statistics().get("Test statistic")).isCloseTo(0.7 + 1 / 15.0, within(1e-12));
    assertThat(firm.nextGain(0, 9)).isEqualTo(1 / 6.0);
    // Now it is κ/k_{t−1} = 1/10, and θ passes 1.
    assertThat(firm.nextGain(-10, 0)).isEqualTo(ECONOMY.gain());
    assertThat(firm.statistics().get("Variance of forecast errors"))
        .isCloseTo(0.9 * 1.875 * 0.875 + 10, within(1e-12));
  }

  @Test
  void theAdaptiveGainFollowsItsRecursionsWorkedByHand() {
    Learner firm = LearningRule.adaptiveGain(0.1, 0.2, 1).begin(ECONOMY, START);
    assertThat(firm.nextGain(0.5, 0)).isCloseTo(0.25, within(1e-12)); // V = 0.8 + 0.5
    assertThat(firm.nextGain(-1, 0)).isCloseTo(0.12, within(1e-12)); // V = 0.75 × 1.3 − 1
    assertThat(firm.nextGain(4, 0)).isCloseTo(0.11, within(1e-12));
    assertThat(firm.nextGain(10, 0)).isEqualTo(0.6);
    assertThat(firm.nextGain(-10, 0)).isEqualTo(0.01);
  }

  @Property(seed = "1", tries = 10)
  void theSearchFindsANarrowPitAnywhereInTheCube(
      @ForAll @DoubleRange(max = 1) double x, @ForAll @DoubleRange(max = 1) double y) {
    double[] found =
        new BoxSearch(2, 512, 3).minimise(at -> Math.min(0.1, Math.hypot(at[0] - x, at[1] - y)));
    assertThat(found).containsExactly(new double[] {x, y}, within(1e-3));
  }

  @Test
  void calibrationRecoversTheAdaptiveGainThatMadeThePaths() {
    Paths made = under(LearningRule.adaptiveGain(0.02, 0.15, 0.5));
    Calibration found =
        RuleFamily.adaptiveGain().over("past_errors", 0.5, 0.5).calibrate(made, SETTINGS);
    assertThat(found.values("step")).containsExactly(new double[] {0.02, 0.02, 0.02}, within(1e-3));
    assertThat(found.values("gain")).containsExactly(new double[] {0.15, 0.15, 0.15}, within(1e-3));
    assertThat(found.paths().mean(History::belief))
        .containsExactly(made.mean(History::belief), within(0.01));
  }

  @Test
  void calibrationReproducesASequentialTestsPaths() {
    Paths made = under(LearningRule.sequentialTest(0.05, 0.9, 1.2, 0.2));
    Calibration found = RuleFamily.sequentialTest().calibrate(made, SETTINGS);
    assertThat(Arrays.stream(found.distances()).max().orElseThrow()).isLessThan(0.01);
    assertThat(found.statistics()).containsExactly("Test statistic", "Variance of forecast errors");
    double[] statistic = found.statistic("Test statistic")[0];
    double[] gains = found.paths().histories().get(0).gain();
    for (int t = 0; t < 119; t++) {
      assertThat(gains[t + 1] < gains[t]).isEqualTo(statistic[t] <= found.values("threshold")[0]);
    }
  }

  @Test
  void aUsersRuleIsCalibratedAlikeOnAnyThreads() {
    RuleFamily fixed =
        RuleFamily.of("Fixed", at -> (economy, start) -> (error, bias) -> at.get("gain"))
            .over("gain", 0, 1);
    Paths made = under(LearningRule.constantGain());
    double[] gains = fixed.calibrate(made, SETTINGS.withThreads(1)).values("gain");
    assertThat(gains).containsExactly(new double[] {0.2, 0.2, 0.2}, within(1e-4));
    assertThat(fixed.calibrate(made, SETTINGS.withThreads(3)).values("gain"))
        .containsExactly(gains);
  }

  @Test
  void aRuleWithNothingFreeIsOnlyReplayed() {
    Calibration same =
        RuleFamily.of("Same", at -> LearningRule.estimated()).calibrate(PATHS, SETTINGS);
    assertThat(same.distances()).containsExactly(new double[3], within(1e-20));
    assertThat(same.summary().stringColumn("parameter").asList()).isEqualTo(List.of("distance"));
  }

  @Test
  void badRangesAreRefused() {
    assertThatThrownBy(() -> RuleFamily.adaptiveGain().overLog("step", 0, 1))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> RuleFamily.adaptiveGain().over("gain", 0.3, 0.1))
        .hasMessageContaining("gain cannot be searched for");
  }

  private static Paths under(LearningRule rule) {
    return Counterfactual.unchanged().learning(rule).run(PATHS);
  }
}
