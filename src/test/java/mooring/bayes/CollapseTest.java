package mooring.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import mooring.filter.ParticleWeights;
import mooring.work.Effort;
import mooring.work.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CollapseTest {
  /** Every weight is zero when m is below −1, which leaves the prior N(0, 1) cut there. */
  @ParameterizedTest
  @EnumSource(names = {"QUICK", "PAPER"})
  void aSamplerTreatsACollapseAsARejection(Effort effort) {
    Likelihood collapsing =
        (at, seed) -> {
          double log = at.get("m") < -1 ? Double.NEGATIVE_INFINITY : 0;
          return new ParticleWeights(2).reweigh(new double[] {log, log}, 1);
        };
    Model model =
        Model.of("cut", List.of(Parameter.of("m", "", Prior.normal(0, 1))), data -> collapsing);
    Fit fit =
        Toys.tuned(model, Tuning.of(Effort.QUICK, 1).withChainLength(4000))
            .estimate(Toys.data(1), Settings.standard().withEffort(effort));
    assertThat(fit.sample(1000)).allMatch(draw -> draw.get("m") >= -1);
    // φ(1) / Φ(1)
    assertThat(fit.mean("m")).isCloseTo(0.2876, within(4 * fit.mcse("m")));
  }
}
