package mooring.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import mooring.work.Seed;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

class StateSpaceOracleTest {
  @Property(seed = "1", tries = 60)
  void everyMomentEqualsTheJointNormals(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 5) int states,
      @ForAll @IntRange(min = 2, max = 3) int series,
      @ForAll @IntRange(max = 3) int diffuse) {
    RandomModel random =
        new RandomModel(seed, states, series, Math.min(diffuse, states), 3, 9, 0.25);
    StateSpace model = random.model();
    JointNormal all = new JointNormal(random, 9);
    assertThat(model.logLikelihood(random.data)).isCloseTo(all.logLikelihood, within(1e-8));
    Filtered filtered = model.filter(random.data);
    assertThat(filtered.logLikelihood()).isCloseTo(all.logLikelihood, within(1e-8));
    GaussianPath smoothed = model.smooth(random.data);
    for (int t = 0; t < 9; t++) {
      assertLaw(smoothed, t, all.mean(t), all.covariance(t, t));
    }
    JointNormal early = new JointNormal(random, 7);
    assertLaw(filtered.states(), 6, early.mean(6), early.covariance(6, 6));
    assertLaw(filtered.predictedStates(), 7, early.mean(7), early.covariance(7, 7));
    StateSpace.Forecast forecast = model.forecast(Arrays.copyOf(random.data, 7), 2);
    assertLaw(forecast.states(), 1, early.mean(8), early.covariance(8, 8));
    RandomModel.Matrices last = random.at(8);
    assertLaw(
        forecast.series(),
        1,
        last.d().plus(last.z().mult(early.mean(8))),
        JointNormal.sandwich(last.z(), early.covariance(8, 8)).plus(last.h()));
  }

  @Property(seed = "1", tries = 25)
  void longSamplesEqualThePlainFilterThroughSteadyStatesAndGaps(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 12) int states,
      @ForAll @IntRange(min = 1, max = 4) int series,
      @ForAll @IntRange(min = 1, max = 2) int cycle) {
    RandomModel random = new RandomModel(seed, states, series, 0, cycle, 400, 0.002);
    double plain = PlainKalman.logLikelihood(random);
    assertThat(random.model().logLikelihood(random.data))
        .isCloseTo(plain, within(1e-11 * Math.abs(plain)));
  }

  @Property(seed = "1", tries = 60)
  void smallConstantModelsEqualThePlainFilter(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 9) int states,
      @ForAll @IntRange(min = 1, max = 3) int series,
      @ForAll boolean manyGaps) {
    RandomModel random = new RandomModel(seed, states, series, 0, 1, 1100, manyGaps ? 0.3 : 0.005);
    StateSpace model = random.madeConstant();
    double plain = PlainKalman.logLikelihood(random);
    assertThat(model.logLikelihood(random.data)).isCloseTo(plain, within(1e-11 * Math.abs(plain)));
  }

  @Property(seed = "1", tries = 30)
  void smallConstantModelsEqualTheJointNormalAfterADiffuseStart(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int states) {
    RandomModel random = new RandomModel(seed, states, 2, (states + 1) / 2, 1, 9, 0.25);
    StateSpace model = random.madeConstant();
    assertThat(model.logLikelihood(random.data))
        .isCloseTo(new JointNormal(random, 9).logLikelihood, within(1e-8));
  }

  @Test
  void matricesThatNeverRepeatEqualThePlainFilter() {
    RandomModel random = new RandomModel(3, 29, 7, 0, 40, 60, 0.5);
    assertThat(random.model().logLikelihood(random.data))
        .isCloseTo(PlainKalman.logLikelihood(random), within(1e-8));
  }

  /** Each bound is 4.5 standard errors: about one seed in two thousand would fail. */
  @Test
  void drawnPathsHaveTheJointNormalsMomentsAcrossPeriods() {
    RandomModel random = new RandomModel(5, 3, 2, 1, 2, 6, 0.3);
    JointNormal exact = new JointNormal(random, 6);
    SimulationSmoother smoother = random.model().simulationSmoother(random.data);
    int draws = 10_000;
    SimpleMatrix[] sums = new SimpleMatrix[6];
    Arrays.fill(sums, new SimpleMatrix(3, 3));
    for (int k = 0; k < draws; k++) {
      double[][] path = smoother.draw(Seed.of(1).child(k));
      SimpleMatrix second = new SimpleMatrix(path[1]).minus(exact.mean(1));
      for (int t = 0; t < 6; t++) {
        SimpleMatrix error = new SimpleMatrix(path[t]).minus(exact.mean(t));
        sums[t] = sums[t].plus(error.mult(second.transpose()));
      }
    }
    for (int t = 0; t < 6; t++) {
      for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
          double scale = exact.covariance(t, t).get(i, i) * exact.covariance(1, 1).get(j, j);
          assertThat(sums[t].get(i, j) / draws)
              .isCloseTo(
                  exact.covariance(t, 1).get(i, j), within(4.5 * Math.sqrt(2 * scale / draws)));
        }
      }
    }
  }

  @Test
  void simulatedDataHaveUnitStandardisedSurprises() {
    StateSpace model = new RandomModel(8, 3, 2, 0, 2, 1, 0).model();
    double[][] data = model.simulate(4000, Seed.of(2)).series();
    GaussianPath predicted = model.filter(data).predictedSeries();
    double[] means = predicted.means(1);
    double[] sds = predicted.sds(1);
    double squares = 0;
    for (int t = 0; t < data.length; t++) {
      squares += Math.pow((data[t][1] - means[t]) / sds[t], 2);
    }
    assertThat(squares / data.length).isCloseTo(1, within(4 * Math.sqrt(2.0 / data.length)));
  }

  private static void assertLaw(
      GaussianPath path, int period, SimpleMatrix mean, SimpleMatrix covariance) {
    double tolerance = 1e-7 * (1 + covariance.elementMaxAbs());
    assertThat(path.mean(period)).containsExactly(mean.getDDRM().data, within(tolerance));
    assertThat(new SimpleMatrix(path.covariance(period)).getDDRM().data)
        .containsExactly(covariance.getDDRM().data, within(tolerance));
  }
}
