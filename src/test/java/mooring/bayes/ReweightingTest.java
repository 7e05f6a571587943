package mooring.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class ReweightingTest {
  private static final Fit FIT = Toys.normalMean(0.5).estimate(Toys.data(1));

  /** Whether it reweights or refits, the answer is the conjugate one, within 4.5 stated errors. */
  @Property(seed = "1", tries = 40)
  void anyNormalPriorGivesItsClosedForm(
      @ForAll @DoubleRange(min = -6, max = 6) double mean,
      @ForAll @DoubleRange(min = 0.05, max = 5) double sd) {
    Fit moved = FIT.withPrior("m", Prior.normal(mean, sd));
    double variance = sd * sd;
    assertThat(moved.mean("m"))
        .isCloseTo((mean + variance) / (1 + variance), within(4.5 * moved.mcse("m")));
    assertThat(moved.logEvidence())
        .isCloseTo(Toys.logNormal(1, mean, 1 + variance), within(4.5 * moved.logEvidenceError()));
    assertThat(moved.ess()).isGreaterThanOrEqualTo(100);
  }

  @Test
  void aNearPriorReweightsAndAFarOneRefits() {
    assertThat(FIT.withPrior("m", Prior.normal(0.3, 0.8)).sampler()).endsWith("reweighted");
    assertThat(FIT.withPrior("m", Prior.normal(9, 0.3)).sampler()).doesNotContain("reweighted");
  }

  @Test
  void aWiderSupportOrAFixedValueRefits() {
    Fit cut = FIT.withPrior("m", Prior.normal(0, 1).truncated(0, 9));
    assertThat(cut.sampler()).endsWith("reweighted");
    assertThat(cut.quantile("m", 0.001)).isPositive();
    assertThat(cut.withPrior("m", Prior.normal(0, 1)).quantile("m", 0.05)).isNegative();
    Fit held = Toys.counts().estimate(Toys.data(1)).withPrior("p", Prior.fixed(0.3));
    assertThat(held.mean("p")).isEqualTo(0.3);
    assertThat(held.mean("rate")).isCloseTo(16.0 / 6, within(4 * held.mcse("rate")));
  }
}
