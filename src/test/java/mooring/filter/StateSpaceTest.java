package mooring.filter;

import static java.lang.Double.NaN;
import static mooring.filter.StateSpace.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import mooring.work.InputException;
import mooring.work.Seed;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

class StateSpaceTest {
  private static StateSpaceBuilder level() {
    return StateSpace.builder().transition(1).shockVariances(1).loadings(1).noiseVariances(1);
  }

  private static StateSpaceBuilder pair() {
    return StateSpace.builder().transition(1, 0.5).shockVariances(1, 3).loadings(1, 1);
  }

  private static void assertMoments(GaussianPath path, double[] means, double... variances) {
    assertThat(path.means(0)).containsExactly(means, within(1e-12));
    assertThat(Arrays.stream(path.sds(0)).map(sd -> sd * sd).toArray())
        .containsExactly(variances, within(1e-12));
  }

  private static void assertRefused(StateSpaceBuilder builder, String message) {
    assertThatThrownBy(() -> builder.build().logLikelihood(rows(1, 2, 3)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void smootherReachesBackThroughLeadingGaps() {
    assertMoments(
        level().build().smooth(rows(NaN, NaN, 3, 5)),
        new double[] {11 / 3.0, 11 / 3.0, 11 / 3.0, 13 / 3.0},
        8 / 3.0,
        5 / 3.0,
        2 / 3.0,
        2 / 3.0);
  }

  @Test
  void drawsBridgeAGap() {
    SimulationSmoother smoother = level().build().simulationSmoother(rows(1, NaN, 3));
    double[][] draws = new double[3][20_000];
    for (int k = 0; k < draws[0].length; k++) {
      double[][] path = smoother.draw(Seed.of(k));
      for (int t = 0; t < 3; t++) {
        draws[t][k] = path[t][0];
      }
    }
    assertThat(Arrays.stream(draws).mapToDouble(StatUtils::mean).toArray())
        .containsExactly(new double[] {1.5, 2, 2.5}, within(0.03));
    assertThat(Arrays.stream(draws).mapToDouble(StatUtils::variance).toArray())
        .containsExactly(new double[] {0.75, 1, 0.75}, within(0.04));
  }

  @Test
  void drawsCountTheInterceptOnce() {
    double[] hundreds = new double[10];
    Arrays.fill(hundreds, 100);
    StateSpace walk = level().noiseVariances(0).intercept(100).build();
    for (double[] state : walk.simulationSmoother(rows(hundreds)).draw(Seed.of(1))) {
      assertThat(state[0]).isCloseTo(0, within(1e-12));
    }
  }

  @Test
  void aPeriodsTransitionLeadsIntoIt() {
    StateSpace model = level().transition(t -> new double[][] {{t + 1}}).shockVariances(0).build();
    assertMoments(model.smooth(rows(NaN, NaN, 6)), new double[] {1, 2, 6}, 1 / 36.0, 1 / 9.0, 1);
  }

  @Test
  void aFunctionMayRefillOneArray() {
    double[][] shared = {{0}};
    StateSpaceBuilder refilled =
        level()
            .transition(
                t -> {
                  shared[0][0] = t + 1;
                  return shared;
                });
    assertThat(refilled.build().logLikelihood(rows(1, 2, 5)))
        .isEqualTo(
            level().transition(t -> new double[][] {{t + 1}}).build().logLikelihood(rows(1, 2, 5)));
  }

  @Test
  void mixedStartGivesTheCycleItsOwnLaw() {
    StateSpace model = pair().drift(0, 1).start(Start.stationary().withDiffuse(0)).build();
    GaussianPath before = model.filter(rows(7)).predictedStates();
    assertThat(before.mean(0)[1]).isCloseTo(2, within(1e-12));
    assertThat(before.covariance(0)[1][1]).isCloseTo(4, within(1e-12));
    assertThat(before.sds(0)[0]).isInfinite();
    GaussianPath sum = model.smooth(rows(7)).combine(new double[] {1, 1});
    assertMoments(sum, new double[] {7}, 0);
  }

  @Test
  void whatTheDataNeverRevealKeepsAnInfiniteVariance() {
    GaussianPath smoothed = pair().loadings(1, 0).noiseVariances(1).build().smooth(rows(1, 2));
    assertThat(smoothed.sds(1)).containsOnly(Double.POSITIVE_INFINITY);
    assertThat(smoothed.sds(0)[0]).isCloseTo(Math.sqrt(2 / 3.0), within(1e-12));
  }

  @Test
  void diffuseStartDoesNotDependOnUnits() {
    double[][] data = rows(1, 4, 2, 6);
    double plain = level().build().logLikelihood(data);
    StateSpace tiny = level().loadings(1e-9).shockVariances(1e18).build();
    assertThat(tiny.logLikelihood(data)).isCloseTo(plain - Math.log(1e-9), within(1e-9));
  }

  @Test
  void aRepeatedExactValueAddsNothingAndAContradictionIsImpossible() {
    Start start = Start.known(new double[] {0, 0}, 0.3);
    StateSpace twice =
        pair().loadings(new double[][] {{0.7, 0.1}, {0.7, 0.1}}).start(start).build();
    assertThat(twice.logLikelihood(new double[][] {{1, 1}, {2, 2}}))
        .isCloseTo(twice.logLikelihood(new double[][] {{1, NaN}, {2, NaN}}), within(1e-12));
    double[][] contradiction = {{1, 1}, {2, 2.1}};
    assertThat(twice.logLikelihood(contradiction)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThatThrownBy(() -> twice.smooth(contradiction)).hasMessageContaining("data row 1");
  }

  @Test
  void perfectlyCorrelatedNoiseCancels() {
    StateSpace model =
        level()
            .loadings(new double[][] {{1}, {2}})
            .noiseCovariance(new double[][] {{1, 1}, {1, 1}})
            .build();
    assertMoments(model.smooth(new double[][] {{4, 7}}), new double[] {3}, 0);
  }

  @Test
  void anInvalidModelIsRefusedByTheNameOfItsMatrix() {
    assertRefused(StateSpace.builder().transition(1).shockVariances(1), "loadings Z");
    assertRefused(level().loadings(1, 2), "loadings Z has 2 entries but needs 1");
    assertRefused(level().transition(NaN), "transition T holds NaN");
    assertRefused(level().noiseVariances(-1), "noise covariance H has a negative variance");
    assertRefused(level().shockVariances(t -> new double[] {1 - t}), "covariance Q in period 2");
    assertRefused(level().intercept(1, 2), "intercept d");
    assertRefused(level().drift(1, 2), "drift c");
    assertRefused(level().shockLoadings(new double[][] {{1, 1}}), "shock loadings R");
    assertRefused(pair().shockCovariance(new double[][] {{1, 0}, {0.5, 1}}), "Q is not symmetric");
    assertRefused(pair().shockCovariance(new double[][] {{1, 2}, {2, 1}}), "Q is not positive");
    assertRefused(level().start(Start.stationary()), "transition T has a root");
    assertRefused(level().transition(1.5).start(Start.stationary()), "transition T has a root");
    assertRefused(level().start(Start.known(new double[2], 1)), "start mean");
    assertRefused(level().start(Start.known(new double[1], -1)), "start covariance");
    assertRefused(level().start(Start.diffuse().withDiffuse(1)), "start names state 1");
    assertRefused(
        pair()
            .transition(new double[][] {{1, 0}, {1, 0.5}})
            .start(Start.stationary().withDiffuse(0)),
        "feeds state 0 into state 1");
    assertRefused(pair().loadings(new double[2][2]), "data row 0 has 1 values for 2 series");
  }

  @Test
  void tablesBecomeRowsWithTheirGaps() {
    Table table =
        Table.create(
            DoubleColumn.create("a", 1, NaN), IntColumn.create("b").appendMissing().append(4));
    assertThat(Arrays.deepToString(rows(table, "b", "a"))).isEqualTo("[[NaN, 1.0], [4.0, NaN]]");
    assertThatThrownBy(() -> rows(table, "c")).hasMessageContaining("no numeric column c");
  }
}
