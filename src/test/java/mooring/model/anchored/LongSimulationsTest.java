package mooring.model.anchored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.model.anchored.internal.experiment.DeviatingFirms;
import mooring.model.anchored.internal.experiment.ShockReplay;
import mooring.model.anchored.internal.experiment.VectorDeviatingFirms;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class LongSimulationsTest {
  private static final Economy ECONOMY = Cases.MODEL.economy(Cases.TRUTH);
  private static final double SD = Math.hypot(0.1, 0.35);
  private static final Settings SETTINGS = Settings.quick();
  private static final double[] GAINS = {0.02, 0.2, 0.3};
  private static final double[] THRESHOLDS = {0, 0.03, 0.08};

  @Test
  void convergenceCountsWhatTheEconomysOwnLawsGive() {
    List<Economy> economies = List.of(ECONOMY, with("gain", 0.1), with("feedback", 0.3));
    int paths = 7;
    Table table = Convergence.simulate(economies, paths, 200, SETTINGS).table();
    ContinuousSampler normals = SETTINGS.seed().child("convergence").child(0).normals();
    State[] states = new State[paths];
    Arrays.setAll(states, i -> start(economies.get(i % 3), normals, 0));
    for (int t = 0; t < 200; t++) {
      assertThat(table.doubleColumn("constant_gain").getDouble(t))
          .isEqualTo(Arrays.stream(states).filter(s -> s.gain() >= 0.1).count() / 7.0);
      assertThat(table.doubleColumn("far").getDouble(t))
          .isEqualTo(Arrays.stream(states).filter(s -> Math.abs(s.belief()) > 0.05).count() / 7.0);
      assertThat(table.doubleColumn("root_mean_square").getDouble(t))
          .isCloseTo(
              Math.sqrt(Arrays.stream(states).mapToDouble(s -> s.belief() * s.belief()).sum() / 7),
              within(1e-12));
      for (int i = 0; i < paths; i++) {
        State shocked =
            new State(states[i].memory(), states[i].belief(), SD * normals.sample(), 0, 0);
        states[i] = economies.get(i % 3).next(shocked, 0, 0);
      }
    }
  }

  @Test
  void aConstantGainGivesTheAutoregressionOfResultTwo() {
    Table table = Convergence.simulate(List.of(with("threshold", 0)), 5000, 300, SETTINGS).table();
    double root = 1 - 0.2 * 0.12;
    assertThat(table.doubleColumn("autoregression").mean()).isCloseTo(root, within(0.001));
    assertThat(table.doubleColumn("root_mean_square").getDouble(299))
        .isCloseTo(0.2 * SD / Math.sqrt(1 - root * root), withinPercentage(4));
  }

  @Test
  void leastSquaresConvergesJustWhenTheFeedbackIsBelowOne() {
    // With no indexation and no feedback the belief is a sample mean of k terms.
    Economy sampleMean = with("indexation", 0).with("feedback", 0);
    double k = 5 + 399;
    assertThat(leastSquares(sampleMean))
        .isCloseTo(Math.sqrt(25 * 0.1 + 399 * SD * SD) / k, withinPercentage(5));
    assertThat(leastSquares(with("feedback", 1.3))).isGreaterThan(2 * Math.sqrt(0.1));
  }

  @Test
  void eachCellOfTheGridIsOneFirmsCounterfactual() {
    int count = 3;
    double[][] ratios = Optimality.simulate(ECONOMY, GAINS, THRESHOLDS, count, SETTINGS).ratios();
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column < 3; column++) {
        assertThat(ratios[row][column])
            .isCloseTo(
                plainSquares(GAINS[column], THRESHOLDS[row], count)
                    / plainSquares(0.2, 0.03, count),
                within(1e-10));
      }
    }
    assertThat(ratios[1][1]).isEqualTo(1);
  }

  @Test
  void theVectorAndScalarGridsAgreeToTheBit() {
    double[] tolerances = IntStream.range(0, 19).mapToDouble(i -> 0.002 * i).toArray();
    double[] resets = IntStream.range(0, 19).mapToDouble(i -> 30 - i).toArray();
    assertThat(
            Optimality.block(
                ECONOMY, VectorDeviatingFirms.create(tolerances, resets, 0.8), 9, 20, Seed.of(1)))
        .containsExactly(
            Optimality.block(
                ECONOMY, new DeviatingFirms(tolerances, resets, 0.8), 9, 20, Seed.of(1)));
  }

  @Test
  void theStatedErrorIsTheSpreadOverSeeds() {
    List<Optimality.Choice> runs =
        IntStream.range(0, 30)
            .mapToObj(
                seed ->
                    Optimality.simulate(
                            ECONOMY,
                            new double[] {0.05},
                            new double[] {0.01},
                            400,
                            SETTINGS.withSeed(seed).withThreads(1))
                        .best())
            .toList();
    double spread =
        Math.sqrt(
            StatUtils.variance(runs.stream().mapToDouble(Optimality.Choice::ratio).toArray()));
    assertThat(runs.stream().mapToDouble(Optimality.Choice::error).average().orElseThrow())
        .isCloseTo(spread, withinPercentage(35));
  }

  @Test
  void threadsChangeNothing() {
    Settings one = SETTINGS.withThreads(1);
    Settings three = SETTINGS.withThreads(3);
    assertThat(Optimality.simulate(ECONOMY, GAINS, THRESHOLDS, 901, one).ratios())
        .isDeepEqualTo(Optimality.simulate(ECONOMY, GAINS, THRESHOLDS, 901, three).ratios());
    assertThat(sizes(ECONOMY, 2500, 20, one)).containsExactly(sizes(ECONOMY, 2500, 20, three));
  }

  @Test
  void emptyJobsAreRefused() {
    assertThatThrownBy(() -> Convergence.simulate(List.of(ECONOMY), 0, 10, SETTINGS))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Optimality.simulate(ECONOMY, new double[0], THRESHOLDS, 9, SETTINGS))
        .isInstanceOf(InputException.class);
  }

  /**
   * Whole histories by {@link Economy#next}, with the firm's errors as {@link ShockReplay} gives
   * them.
   */
  private static double plainSquares(double gain, double threshold, int count) {
    ContinuousSampler normals = SETTINGS.seed().child("optimality").child(0).normals();
    double[] sum = {0};
    LearningRule recorded =
        (economy, start) -> {
          Learner firm =
              LearningRule.threshold(threshold, gain)
                  .begin(economy, new State(1 / gain, start.belief(), 0, 0, 0));
          return (error, bias) -> {
            sum[0] += error * error;
            return firm.nextGain(error, bias);
          };
        };
    for (int i = 0; i < count; i++) {
      State[] states = new State[Optimality.PERIODS + 1];
      states[0] = start(ECONOMY, normals, SD);
      for (int t = 1; t < states.length; t++) {
        states[t] =
            ECONOMY.next(states[t - 1], 0, t < Optimality.PERIODS ? SD * normals.sample() : 0);
      }
      Table dates = Tables.quarterly(new Quarter(1950, 1), states.length);
      Paths paths = new Paths(dates, List.of(new History(ECONOMY, List.of(states))));
      Counterfactual.unchanged().learning(recorded).forOneFirm().run(paths);
    }
    return sum[0];
  }

  private static State start(Economy economy, ContinuousSampler normals, double sd) {
    double belief = Math.sqrt(0.1) * normals.sample();
    return new State(1 / economy.gain(), belief, sd == 0 ? 0 : sd * normals.sample(), 0, 0);
  }

  private static double leastSquares(Economy economy) {
    Economy never = economy.with("threshold", Double.POSITIVE_INFINITY);
    return sizes(never, 3000, 400, SETTINGS)[399];
  }

  private static double[] sizes(Economy economy, int paths, int periods, Settings settings) {
    Table table = Convergence.simulate(List.of(economy), paths, periods, settings).table();
    return table.doubleColumn("root_mean_square").asDoubleArray();
  }

  private static Economy with(String name, double value) {
    return Cases.MODEL.economy(Cases.TRUTH.with(name, value));
  }
}
