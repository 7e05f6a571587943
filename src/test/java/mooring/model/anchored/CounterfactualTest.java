package mooring.model.anchored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import mooring.data.Simulated;
import mooring.work.InputException;
import mooring.work.Settings;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class CounterfactualTest {
  private static final Table DATA = Simulated.mark(Cases.data(Cases.TRUTH, 80, 0.2, 1));
  private static final Paths SIMULATED =
      new Paths(DATA, List.of(Cases.history(Cases.TRUTH, 80, 1)));
  private static final Counterfactual SAME = Counterfactual.unchanged();

  @Test
  void withNothingChangedTheShocksGiveBackTheSmoothedPaths() {
    Paths smoothed = Cases.MODEL.smooth(DATA, List.of(Cases.TRUTH), 8, Settings.quick());
    for (Counterfactual same : List.of(SAME, SAME.forOneFirm(), SAME.from("1970Q1"))) {
      List<History> again = same.run(smoothed).histories();
      for (int i = 0; i < again.size(); i++) {
        List<State> states = smoothed.histories().get(i).states();
        assertSame(again.get(i).states(), states.subList(80 - again.get(i).states().size(), 80));
      }
    }
  }

  @Property(seed = "1", tries = 25)
  void aChangedParameterGivesWhatThatEconomyMakesOfTheSameDraws(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.01, max = 0.95) double value) {
    Paths actual = new Paths(DATA, List.of(Cases.history(Cases.TRUTH, 80, seed)));
    for (String name : Cases.TRUTH.names().subList(1, 8)) {
      assertSame(
          SAME.with(name, value).run(actual).histories().get(0).states(),
          Cases.history(Cases.TRUTH.with(name, value), 80, seed).states());
    }
  }

  @Test
  void oneFirmOnLeastSquaresHoldsTheSampleMeanOfWhatItSees() {
    History actual = SIMULATED.histories().get(0);
    History firm =
        SAME.learning(LearningRule.decreasingGain()).forOneFirm().run(SIMULATED).histories().get(0);
    assertThat(firm.inflation()).containsExactly(actual.inflation(), within(1e-12));
    // Its own equation: f_t = π_t − γπ_{t−1} − (1−γ)π̄_t − ρφ_{t−1}, and k π̄ grows by π̄ + f.
    Economy economy = actual.economy();
    List<State> seen = firm.states();
    double total = seen.get(1).memory() * seen.get(1).belief();
    for (int t = 1; t < 79; t++) {
      total +=
          seen.get(t).inflation()
              + economy.indexation() * (seen.get(t).belief() - seen.get(t - 1).inflation())
              - economy.persistence() * seen.get(t - 1).cost();
    }
    assertThat(seen.get(79).belief()).isCloseTo(total / (6 + 79), within(1e-12));
  }

  @Test
  void aNewTargetIsNewsThatFirmsLearnGeometrically() {
    Counterfactual constant = SAME.learning(LearningRule.constantGain());
    double[] before = constant.run(SIMULATED).mean(History::belief);
    double[] after = constant.with("target", 3.4).run(SIMULATED).mean(History::belief);
    double root = 1 - 0.2 * 0.8 * 0.15;
    for (int t = 0; t < 80; t++) {
      assertThat(after[t] - before[t]).isCloseTo(1 - Math.pow(root, t), within(1e-10));
    }
  }

  @Test
  void theResultStartsAtTheBranchAndStaysMarkedAsSimulated() {
    Table dates = SAME.from("1979Q4").run(SIMULATED).data();
    assertThat(dates.stringColumn("quarter").asList()).containsExactly("1979Q4");
    assertThat(Simulated.in(dates)).isTrue();
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> SAME.from("1990Q1").run(SIMULATED))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("1960Q1 to 1979Q4");
    assertThatThrownBy(() -> SAME.with("sd_cpi", 1)).hasMessageContaining("it has target,");
    assertThatThrownBy(() -> SAME.with("gain", 0)).hasMessageContaining("gain cannot be 0");
    assertThatThrownBy(() -> SAME.learning((e, s) -> (f, b) -> Double.NaN).run(SIMULATED))
        .hasMessageContaining("gain of NaN at step 1");
  }

  private static void assertSame(List<State> ours, List<State> expected) {
    assertThat(flat(ours)).containsExactly(flat(expected), within(1e-7));
  }

  private static double[] flat(List<State> states) {
    return states.stream()
        .map(s -> new double[] {s.memory(), s.belief(), s.surprise(), s.cost(), s.inflation()})
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }
}
