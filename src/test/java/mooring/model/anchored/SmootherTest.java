package mooring.model.anchored;

import static mooring.model.anchored.Cases.MODEL;
import static mooring.model.anchored.Cases.TRUTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import mooring.bayes.Point;
import mooring.model.anchored.internal.Specification;
import mooring.model.anchored.internal.kernel.TunedFilter;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.StatUtils;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Table;

class SmootherTest {
  private static final List<ToDoubleFunction<State>> FIELDS =
      List.of(State::belief, State::surprise, State::cost, State::inflation);

  /** Without a lag, the next state tells less than it seems to, and a covariance is singular. */
  @ParameterizedTest
  @ValueSource(strings = {"threshold", "indexation", "persistence"})
  void constantGainPathsHaveTheKalmanSmoothersMoments(String zero) {
    Point at = TRUTH.with("threshold", 0).with(zero, 0);
    Table data = Cases.data(at, 24, 0.3, 1);
    KalmanOracle oracle = new KalmanOracle(at, Cases.rows(data));
    Paths paths = MODEL.smooth(data, Collections.nCopies(100, at), 20, Settings.standard());
    for (int t : new int[] {0, 7, 22, 23}) {
      SimpleMatrix exact = oracle.smoothed(t);
      for (int j = 0; j < FIELDS.size(); j++) {
        double[] draws =
            paths.histories().stream()
                .map(h -> h.states().get(t))
                .mapToDouble(FIELDS.get(j))
                .toArray();
        double sd = Math.sqrt(exact.get(j, j + 1));
        assertThat(StatUtils.mean(draws)).isCloseTo(exact.get(j, 0), within(0.1 * sd));
        assertThat(Math.sqrt(StatUtils.variance(draws))).isCloseTo(sd, withinPercentage(7));
      }
    }
  }

  /** With a switching gain the oracle is brute force: simulate the prior, weigh by inflation. */
  @Test
  void switchingPathsAndLikelihoodMatchBruteForce() {
    Point at = TRUTH.with("threshold", 0.06).with("gain", 0.4).with("sd_cpi", 0.5);
    Economy economy = MODEL.economy(at);
    Table data = Cases.data(at, 5, 1, 1);
    double[] seen = {3, 5.5, 6, 1, 4};
    Random random = new Random(1);
    double[] sums = new double[3];
    int draws = 1_000_000;
    for (int i = 0; i < draws; i++) {
      double[] start = random.doubles(4).map(u -> Math.sqrt(0.1) * random.nextGaussian()).toArray();
      State state =
          new State(1 / random.nextDouble(0.01, 0.4), start[0], start[1], start[2], start[3]);
      double weight = 1;
      State third = state;
      for (int t = 0; t < seen.length; t++) {
        weight *=
            Math.exp(-Math.pow(seen[t] - economy.annual(state.inflation()), 2) / 8)
                / Math.sqrt(8 * Math.PI);
        third = t == 2 ? state : third;
        state = economy.next(state, 0.1 * random.nextGaussian(), 0.35 * random.nextGaussian());
      }
      sums[0] += weight;
      sums[1] += weight * economy.annual(third.belief());
      sums[2] += weight * third.gain();
    }
    for (int t = 0; t < seen.length; t++) {
      data.doubleColumn("inflation").set(t, seen[t]);
    }
    Paths paths = MODEL.smooth(data, Collections.nCopies(200, at), 25, Settings.standard());
    assertThat(paths.mean(History::belief)[2]).isCloseTo(sums[1] / sums[0], within(0.05));
    assertThat(paths.mean(History::gain)[2]).isCloseTo(sums[2] / sums[0], within(0.008));
    Specification untrained = new Specification(economy, MODEL.specification(at).series(), 0);
    TunedFilter filter = new TunedFilter(untrained, 200_000, 200_000, TunedFilter.FASTEST);
    assertThat(filter.run(Cases.rows(data), Seed.of(1), TunedFilter.NOBODY))
        .isCloseTo(Math.log(sums[0] / draws), within(0.015));
  }

  @Property(seed = "1", tries = 10)
  void everyPathObeysTheLawsOfMotion(@ForAll long seed, @ForAll boolean noLags) {
    Point at = noLags ? TRUTH.with("indexation", 0).with("persistence", 0) : TRUTH;
    Settings settings = Settings.quick().withSeed(seed);
    History path =
        MODEL.smooth(Cases.data(at, 60, 0.3, seed), List.of(at), 1, settings).histories().get(0);
    for (int t = 1; t < 60; t++) {
      State before = path.states().get(t - 1);
      State after = path.states().get(t);
      double persistent = after.cost() - path.economy().persistence() * before.cost();
      State implied = path.economy().next(before, persistent, after.surprise() - persistent);
      assertThat(implied.memory()).isEqualTo(after.memory());
      FIELDS.forEach(
          f ->
              assertThat(f.applyAsDouble(implied))
                  .isCloseTo(f.applyAsDouble(after), within(1e-12)));
    }
  }

  @Test
  void askingForNoPathsIsRefused() {
    Table data = Cases.data(Cases.TRUTH, 5, 0, 1);
    assertThatThrownBy(() -> Cases.MODEL.smooth(data, List.of(Cases.TRUTH), 0, Settings.quick()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at least one");
    assertThatThrownBy(() -> Cases.history(Cases.TRUTH, 0, 1)).hasMessageContaining("at least one");
  }
}
