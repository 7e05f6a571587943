package mooring.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import mooring.work.Effort;
import mooring.work.Estimator;
import mooring.work.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

class EstimatorsTest {
  private static final Table ONE = Toys.data(1);

  private static Settings by(String estimator) {
    return Settings.quick().withEstimator(Estimator.parse(estimator));
  }

  @ParameterizedTest
  @CsvSource({"Importance sampling, 0.7", "tempering, 0.7", "METROPOLIS, 0"})
  void everySamplerGivesTheClosedFormAtAnyEffort(String estimator, double noise) {
    Model model =
        Toys.tuned(Toys.normalMean(noise), Tuning.of(Effort.QUICK, 1).withChainLength(2000));
    // Four observations of 2: the posterior is N(1.6, 0.2).
    Fit fit = model.estimate(Toys.data(2, 2, 2, 2), by(estimator));
    double evidence = -2 * Math.log(2 * Math.PI) - Math.log(5) / 2 - 1.6;
    assertThat(fit.sampler()).containsIgnoringCase(estimator.substring(0, 6));
    assertThat(fit.mean("m")).isCloseTo(1.6, within(4 * fit.mcse("m")));
    assertThat(fit.logEvidence()).isCloseTo(evidence, within(4 * fit.logEvidenceError()));
    assertThat(fit.logEvidenceError()).isLessThan(0.1);
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void anEstimatorThatAModelCannotUseIsRefused() {
    assertThat(Toys.normalMean(0).estimate(ONE, by("maximum_likelihood")).mode().get("m"))
        .isCloseTo(0.5, within(1e-4));
    assertThatThrownBy(() -> Toys.normalMean(1).estimate(ONE, by("maximum-likelihood")))
        .hasMessageContaining("too rough");
    assertThatThrownBy(() -> Toys.normalMean(1).estimate(ONE, by("gibbs")))
        .hasMessageContaining("normal-mean has no gibbs estimator");
    assertThatThrownBy(() -> by("nuts")).hasMessageContaining("particle-learning");
  }

  @Test
  void aParameterThatTheLikelihoodIgnoresIsMarked() {
    Model model =
        Model.of(
            "unseen",
            List.of(
                Parameter.of("m", "", Prior.normal(0, 1)),
                Parameter.of("weak", "", Prior.normal(0, 1)),
                Parameter.of("unseen", "", Prior.invGamma(0.1, 1))),
            table ->
                (at, seed) ->
                    Toys.logNormal(1, at.get("m") + at.get("weak") / 50, 1)
                        + seed.normals().sample() / 2);
    Fit fit = model.estimate(ONE, Settings.quick());
    assertThat(fit.warnings()).singleElement().asString().contains("nothing about unseen:");
    assertThat(Uninformed.mark(fit, model.priors().table()).stringColumn("informed").asList())
        .containsExactly("yes", "yes", "no");
  }

  @Test
  void twoPeaksOfEqualHeightAreTwo() {
    Model model =
        Model.of(
            "mirror",
            List.of(Parameter.of("x", "", Prior.uniform(-3, 3))),
            table -> (at, seed) -> -9 * Math.pow(Math.abs(at.get(0)) - 1, 2));
    Model searched = Toys.tuned(model, Tuning.of(Effort.QUICK, 1).withStarts(12));
    assertThat(Mode.all(searched, ONE, model.priors(), Settings.quick()))
        .extracting(mode -> Math.round(mode.point().get("x")))
        .containsExactlyInAnyOrder(-1L, 1L);
    assertThat(searched.estimate(ONE, by("maximum-likelihood")).warnings())
        .anyMatch(warning -> warning.contains("Another peak is only 0.00"));
  }

  @Test
  void priorsAndStartsReadAPointByName() {
    Priors priors = Toys.counts().priors();
    Point swapped = Point.of(List.of("rate", "p"), 3, 0.2);
    assertThat(priors.logDensity(swapped))
        .isEqualTo(priors.get("p").logDensity(0.2) + priors.get("rate").logDensity(3));
    assertThatThrownBy(() -> priors.logDensity(Point.of(List.of("p", "speed"), 0.2, 3)))
        .hasMessageContaining("no parameter \"rate\"");
  }
}
