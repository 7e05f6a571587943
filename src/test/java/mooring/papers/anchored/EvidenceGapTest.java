package mooring.papers.anchored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EvidenceGapTest {
  /** Runs the faulty estimator on a standard normal posterior, whose log evidence is zero. */
  @Test
  void theClosedFormIsWhatAHarmonicMeanWithoutItsKernelLoses() {
    Random random = new Random(1);
    double medianOfChiSquare = 9.3418;
    double inverse =
        IntStream.range(0, 50_000)
            .mapToDouble(
                i ->
                    IntStream.range(0, 10)
                        .mapToDouble(j -> Math.pow(random.nextGaussian(), 2))
                        .sum())
            .map(square -> square < medianOfChiSquare ? Math.exp(square / 2) / 0.5 : 0)
            .average()
            .orElseThrow();
    assertThat(EvidenceGap.logMassWithoutKernel(10)).isCloseTo(Math.log(inverse), within(0.03));
  }
}
