package mooring.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import mooring.work.Seed;
import mooring.work.Settings;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class MaximumLikelihoodTest {
  private static final List<String> NAMES = List.of("a", "b");

  private static Fit fit(ToDoubleFunction<Point> height) {
    Model model =
        Model.of(
            "toy",
            List.of(
                Parameter.of("a", "", Prior.uniform(-100, 100)),
                Parameter.of("b", "", Prior.uniform(0, 20))),
            data -> (at, seed) -> height.applyAsDouble(at));
    List<Point> starts = List.of(Point.of(NAMES, -1, 1), Point.of(NAMES, 1, 3));
    return MaximumLikelihood.estimate(
        model, Table.create(), model.priors(), Settings.quick(), starts, List.of());
  }

  @Test
  void aNormalSampleGivesTheTextbookEstimatesAndErrors() {
    double[] y = Seed.of(1).normals().samples(400).map(z -> 3 + 2 * z).toArray();
    double mean = Arrays.stream(y).sum() / 400;
    double sd = Math.sqrt(Arrays.stream(y).map(x -> (x - mean) * (x - mean)).sum() / 400);
    Fit fit =
        fit(
            at ->
                Arrays.stream(y)
                    .map(x -> -Math.log(at.get(1)) - Math.pow((x - at.get(0)) / at.get(1), 2) / 2)
                    .sum());
    assertThat(fit.mode().toArray()).containsExactly(new double[] {mean, sd}, within(1e-4));
    assertThat(fit.sd("a")).isCloseTo(sd / Math.sqrt(400), withinPercentage(4));
    assertThat(fit.sd("b")).isCloseTo(sd / Math.sqrt(800), withinPercentage(4));
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void aRidgeARivalPeakAndAnEndAreEachNamed() {
    assertThat(fit(at -> -Math.pow(at.get(0), 2)).warnings())
        .singleElement()
        .asString()
        .contains("do not identify b:");
    assertThat(
            fit(at ->
                    -9 * Math.pow(Math.abs(at.get(0)) - 1, 2)
                        + 0.2 * Math.tanh(at.get(0))
                        - Math.pow(at.get(1) - 2, 2))
                .warnings())
        .anyMatch(warning -> warning.contains("Another peak is only 0.30"));
    assertThat(fit(at -> -Math.pow(at.get(0), 2) - Math.pow(at.get(1) + 1, 2)).warnings())
        .singleElement()
        .asString()
        .contains("At an end of its range")
        .endsWith("b.");
  }

  @Test
  void theRootOfAnInverseGammaHasItsSquaresQuantiles() {
    Prior root = Prior.rootInvGamma(3, 5);
    Prior square = Prior.invGammaByShape(3, 5);
    assertThat(Math.pow(root.quantile(0.3), 2)).isCloseTo(square.quantile(0.3), within(1e-8));
    assertThat(root.logDensity(1.5))
        .isCloseTo(square.logDensity(2.25) + Math.log(3), within(1e-12));
    assertThat(root.mean()).isCloseTo(Math.sqrt(5) * 0.75 * Math.sqrt(Math.PI) / 2, within(1e-12));
    assertThat(root.sd() * root.sd() + root.mean() * root.mean())
        .isCloseTo(square.mean(), within(1e-12));
    assertThat(Prior.parse(root.toString())).isEqualTo(root).isNotEqualTo(square);
  }
}
