package mooring.model.anchored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import mooring.bayes.Model;
import mooring.bayes.Point;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.work.Seed;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class SimulatorTest {
  /** With no threshold the anchored model is the linear rival, which has a simulator of its own. */
  @Test
  void theConstantGainCaseHasTheLinearModelsVariance() {
    Table pattern = Cases.data(Cases.TRUTH, 12, 0, 1);
    Rival linear = Rival.constantGain();
    Point same =
        Point.of(
            linear.priors().names(),
            linear.priors().names().stream().mapToDouble(Cases.TRUTH::get).toArray());
    assertThat(lastVariance(Cases.MODEL, Cases.TRUTH.with("threshold", 0), pattern))
        .isCloseTo(lastVariance(linear, same, pattern), withinPercentage(13));
  }

  @Test
  void theTableKeepsThePatternsGapsAndIsMarked() {
    Table pattern = Cases.data(Cases.TRUTH, 30, 0.5, 1);
    Table simulated = Cases.MODEL.simulate(Cases.TRUTH, pattern, Seed.of(2));
    assertThat(Simulated.in(simulated)).isTrue();
    assertThat(simulated.column("spf_1q").isMissing().toArray())
        .isEqualTo(pattern.column("spf_1q").isMissing().toArray());
  }

  private static double lastVariance(Model model, Point at, Table pattern) {
    return StatUtils.variance(
        IntStream.range(0, 3000)
            .mapToDouble(
                i -> Tables.values(model.simulate(at, pattern, Seed.of(i)), "livingston_base")[11])
            .toArray());
  }
}
