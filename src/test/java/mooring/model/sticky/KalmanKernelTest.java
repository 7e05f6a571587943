package mooring.model.sticky;

import static mooring.model.sticky.internal.kernel.Block.WIDTH;
import static mooring.model.sticky.internal.kernel.Block.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import mooring.model.sticky.internal.Coefficients;
import mooring.model.sticky.internal.Drift;
import mooring.model.sticky.internal.RandomStream;
import mooring.model.sticky.internal.Row;
import mooring.model.sticky.internal.guide.Guide;
import mooring.model.sticky.internal.guide.GuidedFilter;
import mooring.model.sticky.internal.kernel.Block;
import mooring.model.sticky.internal.kernel.KalmanKernel;
import mooring.model.sticky.internal.kernel.PlainKalman;
import mooring.model.sticky.internal.kernel.StateDraw;
import mooring.work.Seed;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class KalmanKernelTest {
  @Property(seed = "1", tries = 20)
  void collapsedStepsEqualThePlainFilterAndTheGeneralOne(@ForAll long seed) {
    Economy economy = Economy.simulate(Economy.DRIFTING, 8, seed).withGaps();
    double[] block = started(economy.walks()[0]);
    PlainKalman plain = PlainKalman.start(economy.walks()[0]);
    double sum = 0;
    for (int t = 0; t < 8; t++) {
      setWalks(block, economy.walks()[t + 1]);
      KalmanKernel.fastest().step(block, economy.rows()[t], true);
      plain = plain.step(economy.walks()[t + 1], Economy.NOISE, economy.rows()[t]);
      sum += block[Block.LOG_LIKELIHOOD];
      assertThat(block[Block.LOG_LIKELIHOOD]).isCloseTo(plain.logLikelihood(), within(1e-7));
      assertThat(block[Block.LAG_MEAN]).isCloseTo(plain.mean().get(4), within(1e-7));
      assertThat(block[Block.LAG_VARIANCE]).isCloseTo(plain.covariance().get(4, 4), within(1e-7));
      for (int row = 0; row < Block.STATES; row++) {
        assertThat(block[line(Block.MEAN, row)]).isCloseTo(plain.mean().get(row), within(1e-7));
        assertThat(block[line(Block.LAG_COVARIANCE, row)])
            .isCloseTo(plain.covariance().get(4, row), within(1e-7));
        for (int column = 0; column <= row; column++) {
          assertThat(block[Block.covariance(row, column)])
              .isCloseTo(plain.covariance().get(row, column), within(1e-7));
        }
      }
    }
    assertThat(sum).isCloseTo(economy.logLikelihood(economy.walks(), Economy.NOISE), within(1e-7));
  }

  @Test
  void zeroPersistenceAndZeroStickinessAreOrdinaryPoints() {
    Coefficients laws = Economy.STILL.holding(Drift.PERSISTENCE, 0).holding(Drift.STICKINESS, 0);
    Economy economy = Economy.simulate(laws, 12, 1);
    double filtered =
        new GuidedFilter(laws, economy.rows(), Guide.blind(12), 3, Seed.of(1)).logLikelihood();
    assertThat(filtered)
        .isCloseTo(economy.logLikelihood(economy.walks(), Economy.NOISE), within(1e-7));
  }

  @Test
  void scalarAndVectorKernelsGiveTheSameBitsEvenAtWildStates() {
    RandomStream draws = new RandomStream(Seed.of(3));
    double[] scalar = started(Economy.STILL.startMean());
    double[] vector = scalar.clone();
    double[] guide = new double[14];
    KalmanKernel plain = new KalmanKernel();
    for (Row row : Economy.simulate(Economy.DRIFTING, 30, 2).withGaps().rows()) {
      for (int at = 0; at < Drift.COUNT * WIDTH; at++) {
        scalar[Block.DRIFT + at] = draws.within(at / WIDTH, 0.1, at % 4 == 0 ? 400 : 2);
        vector[Block.DRIFT + at] = scalar[Block.DRIFT + at];
      }
      Arrays.setAll(guide, j -> draws.normal());
      plain.step(scalar, row, true);
      plain.lookAhead(scalar, guide);
      KalmanKernel.fastest().step(vector, row, true);
      KalmanKernel.fastest().lookAhead(vector, guide);
      assertThat(Arrays.mismatch(scalar, vector)).isEqualTo(-1);
      assertThat(Arrays.stream(scalar, Block.LOG_LIKELIHOOD, Block.LOG_LIKELIHOOD + WIDTH))
          .allMatch(log -> log < Double.POSITIVE_INFINITY);
    }
  }

  @Test
  void drawnStatesHaveTheFilteredMeanAndCovariance() {
    Economy economy = Economy.simulate(Economy.STILL, 3, 1);
    double[] block = started(economy.walks()[0]);
    PlainKalman plain = PlainKalman.start(economy.walks()[0]);
    for (Row row : economy.rows()) {
      KalmanKernel.fastest().step(block, row, true);
      plain = plain.step(economy.walks()[0], Economy.NOISE, row);
    }
    StateDraw stateDraw = new StateDraw(true);
    RandomStream draws = new RandomStream(Seed.of(1));
    int count = 400 * WIDTH;
    double[][] products = new double[5][5];
    for (int round = 0; round < count / WIDTH; round++) {
      double[][] states = stateDraw.from(block, draws);
      for (int at = 0; at < 25 * WIDTH; at++) {
        int a = at % 5;
        int b = at / 5 % 5;
        products[a][b] +=
            (states[a][at / 25] - plain.mean().get(a)) * (states[b][at / 25] - plain.mean().get(b));
      }
    }
    for (int a = 0; a < 5; a++) {
      for (int b = 0; b < 5; b++) {
        double error =
            Math.sqrt(2 * plain.covariance().get(a, a) * plain.covariance().get(b, b) / count);
        assertThat(products[a][b] / count)
            .isCloseTo(plain.covariance().get(a, b), within(4 * error));
      }
    }
  }

  private static double[] started(double[] walks) {
    double[] block = Block.workspace();
    Block.setNoise(block, Economy.STILL);
    setWalks(block, walks);
    Block.startLinearStates(block);
    return block;
  }

  private static void setWalks(double[] block, double[] walks) {
    for (int drift = 0; drift < Drift.COUNT; drift++) {
      Block.fill(block, line(Block.DRIFT, drift), walks[drift]);
    }
  }
}
