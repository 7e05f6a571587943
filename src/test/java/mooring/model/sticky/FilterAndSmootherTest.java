package mooring.model.sticky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import mooring.bayes.Point;
import mooring.filter.GaussianPath;
import mooring.model.sticky.internal.Drift;
import mooring.model.sticky.internal.LinearSystem;
import mooring.model.sticky.internal.RandomStream;
import mooring.model.sticky.internal.Row;
import mooring.model.sticky.internal.guide.Guide;
import mooring.model.sticky.internal.guide.GuideSearch;
import mooring.model.sticky.internal.guide.GuidedFilter;
import mooring.model.sticky.internal.guide.Quadratic;
import mooring.model.sticky.internal.kernel.Block;
import mooring.model.sticky.internal.kernel.PlainKalman;
import mooring.model.sticky.internal.smooth.BackwardInformationFilter;
import mooring.model.sticky.internal.smooth.BackwardSmoother;
import mooring.model.sticky.internal.smooth.BackwardSmoother.Room;
import mooring.work.Seed;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Against the Kalman answers when nothing drifts, and against brute force when everything does. */
class FilterAndSmootherTest {
  private static final int PERIODS = 6;
  private static final int PATHS = 20_000;
  private static final Economy SHORT = Economy.simulate(Economy.DRIFTING, PERIODS, 4).withGaps();
  private static final double[][][] PRIOR_PATHS = new double[PATHS][][];
  private static final double[] LOG_WEIGHTS = new double[PATHS];

  @BeforeAll
  static void weighPathsFromThePrior() {
    RandomStream draws = new RandomStream(Seed.of(9));
    Arrays.setAll(PRIOR_PATHS, i -> Economy.drawWalks(Economy.DRIFTING, PERIODS, draws));
    Arrays.setAll(LOG_WEIGHTS, i -> SHORT.logLikelihood(PRIOR_PATHS[i], Economy.NOISE));
  }

  @Test
  void whenNothingDriftsTheFilterIsTheKalmanFilter() {
    Economy economy = Economy.simulate(Economy.STILL, 40, 1).withGaps();
    GuidedFilter filter =
        new GuidedFilter(Economy.STILL, economy.rows(), wrongGuide(40), 70, Seed.of(1));
    assertThat(filter.logLikelihood())
        .isCloseTo(economy.logLikelihood(economy.walks(), Economy.NOISE), within(1e-7));
    double[] kalman =
        LinearSystem.along(economy.walks(), Economy.NOISE)
            .filter(LinearSystem.observations(economy.rows()))
            .states()
            .mean(40);
    for (int state = 0; state < Block.STATES; state++) {
      assertThat(filter.swarm().get(Block.line(Block.MEAN, state), 69))
          .isCloseTo(kalman[state], within(1e-8));
    }
  }

  @Test
  void whenNothingDriftsTheSmootherIsTheKalmanSmoother() {
    Economy economy = Economy.simulate(Economy.STILL, 10, 1).withGaps();
    BackwardSmoother smoother =
        new BackwardSmoother(
            Economy.STILL, economy.rows(), Guide.blind(10), new Room(10, 8), Seed.of(1));
    int count = 400;
    double[][][] paths = new double[count][][];
    Arrays.setAll(
        paths, i -> smoother.drawLinearStates(smoother.drawWalks(Seed.of(i)), Seed.of(-i)));
    GaussianPath kalman =
        LinearSystem.along(economy.walks(), Economy.NOISE)
            .smooth(LinearSystem.observations(economy.rows()));
    for (int at = 0; at < 11 * Block.STATES; at++) {
      int t = at / Block.STATES;
      int state = at % Block.STATES;
      DescriptiveStatistics drawn =
          new DescriptiveStatistics(
              Arrays.stream(paths).mapToDouble(path -> path[t][state]).toArray());
      double sd = kalman.sds(state)[t];
      assertThat(drawn.getMean())
          .isCloseTo(kalman.means(state)[t], within(4 * sd / Math.sqrt(count)));
      assertThat(drawn.getStandardDeviation()).isCloseTo(sd, within(4 * sd / Math.sqrt(2 * count)));
    }
  }

  @Test
  void hindsightWeighsParticlesByTheLikelihoodOfTheLaterRows() {
    Row[] rows = SHORT.rows();
    double[][] future = SHORT.walks();
    int split = 2;
    BackwardInformationFilter hindsight = BackwardInformationFilter.none();
    for (int t = PERIODS - 1; t >= split; t--) {
      hindsight = hindsight.before(rows[t], future[t + 1], Economy.DRIFTING);
    }
    int count = 5;
    double[][] lines = new double[Block.DRIFT / Block.WIDTH][count];
    double[] forward = new double[count];
    for (int i = 0; i < count; i++) {
      PlainKalman kalman = PlainKalman.start(PRIOR_PATHS[i][0]);
      for (int t = 0; t < split; t++) {
        kalman = kalman.step(PRIOR_PATHS[i][t + 1], Economy.NOISE, rows[t]);
      }
      for (int at = 0; at < 16; at++) {
        lines[at / 4][i] = kalman.mean().get(at / 4);
        lines[Block.covariance(at / 4, at % 4) / Block.WIDTH][i] =
            kalman.covariance().get(at / 4, at % 4);
      }
      for (int t = split; t < PERIODS; t++) {
        kalman = kalman.step(future[t + 1], Economy.NOISE, rows[t]);
        forward[i] += kalman.logLikelihood();
      }
    }
    double[] backward = new double[count];
    hindsight.weigh(lines, backward);
    for (int i = 1; i < count; i++) {
      assertThat(backward[i] - backward[0]).isCloseTo(forward[i] - forward[0], within(1e-6));
    }
  }

  @Test
  void theLikelihoodIsUnbiasedWithNoGuideAndWithAWrongOne() {
    for (Guide guide : new Guide[] {Guide.blind(PERIODS), wrongGuide(PERIODS)}) {
      double[] logs = new double[1500];
      Arrays.setAll(
          logs,
          i ->
              new GuidedFilter(Economy.DRIFTING, SHORT.rows(), guide, 24, Seed.of(i))
                  .logLikelihood());
      assertThat(Economy.logMeanExp(logs))
          .isCloseTo(
              Economy.logMeanExp(LOG_WEIGHTS),
              within(4 * Math.hypot(error(logs), error(LOG_WEIGHTS))));
      assertThat(error(logs)).isLessThan(0.03);
    }
  }

  @Test
  void backwardPathsHaveTheBruteForcePosteriorMeans() {
    int count = 1500;
    double[][][] paths = new double[count][][];
    Room room = new Room(PERIODS, 1024);
    for (int i = 0; i < count; i += 5) {
      BackwardSmoother smoother =
          new BackwardSmoother(
              Economy.DRIFTING, SHORT.rows(), wrongGuide(PERIODS), room, Seed.of(i));
      for (int j = i; j < i + 5; j++) {
        paths[j] = smoother.drawWalks(Seed.of(-1 - j));
      }
    }
    double level = Economy.logMeanExp(LOG_WEIGHTS);
    for (int at = 0; at < (PERIODS + 1) * Drift.COUNT; at++) {
      int t = at / Drift.COUNT;
      int drift = at % Drift.COUNT;
      double exact =
          IntStream.range(0, PATHS)
                  .mapToDouble(i -> Math.exp(LOG_WEIGHTS[i] - level) * PRIOR_PATHS[i][t][drift])
                  .sum()
              / PATHS;
      DescriptiveStatistics drawn =
          new DescriptiveStatistics(
              Arrays.stream(paths).mapToDouble(path -> path[t][drift]).toArray());
      assertThat(drawn.getMean())
          .isCloseTo(exact, within(4.5 * drawn.getStandardDeviation() / Math.sqrt(count)));
    }
  }

  @Test
  void aLearntGuideCutsTheNoiseOfAWideStart() {
    Sticky model = Sticky.m0();
    Point at =
        Point.of(model.priors().names(), 0.05, 0.05, 0.7, 0.01, 0.5, 0.1, 0.05, 0.04, 0.05, 0.07);
    Row[] rows = Economy.simulate(Economy.DRIFTING.holding(Drift.PERSISTENCE, 0.7), 60, 1).rows();
    double[] sds = new double[2];
    Guide[] guides = {
      Guide.blind(60), GuideSearch.from(model.variant(), model.priors(), rows).guide()
    };
    for (int g = 0; g < 2; g++) {
      Guide guide = guides[g];
      double[] logs = new double[40];
      Arrays.setAll(
          logs,
          i ->
              new GuidedFilter(model.variant().laws(at), rows, guide, 128, Seed.of(i))
                  .logLikelihood());
      sds[g] = new DescriptiveStatistics(logs).getStandardDeviation();
    }
    assertThat(sds[1]).isLessThan(sds[0] / 4);
  }

  /** Pulls every walk the wrong way, a little. */
  private static Guide wrongGuide(int periods) {
    Quadratic[] potentials = new Quadratic[periods];
    double[] curvature = {0.1, 0.05, 0, 0, 0.05, 0.1, 0, 0, 0, 0, 0.5, 0, 0, 0, 0, 0.4};
    Arrays.fill(potentials, new Quadratic(new double[] {-0.05, 0.02, 0.1, 0.5}, curvature));
    return new Guide(potentials);
  }

  /** The standard error of the log of a mean. */
  private static double error(double[] logs) {
    double level = Economy.logMeanExp(logs);
    double[] ratios = Arrays.stream(logs).map(x -> Math.exp(x - level)).toArray();
    return new DescriptiveStatistics(ratios).getStandardDeviation() / Math.sqrt(logs.length);
  }
}
