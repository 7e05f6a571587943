package mooring.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import mooring.bayes.Fit;
import mooring.data.Simulated;
import mooring.testing.NormalMean;
import mooring.work.InputException;
import org.junit.jupiter.api.Test;

class PlotsTest {
  private static final Fit FIT = NormalMean.MODEL.estimate(NormalMean.observing(1));

  private static double[] normal(double[] x, double mean, double variance) {
    return Arrays.stream(x)
        .map(at -> Math.exp(-(at - mean) * (at - mean) / (2 * variance)))
        .map(height -> height / Math.sqrt(2 * Math.PI * variance))
        .toArray();
  }

  @Test
  void thePriorAndThePosteriorAreTheClosedForms() {
    Figure figure = Plots.priorAndPosterior(FIT);
    Series prior = figure.series("Prior");
    Series posterior = figure.series("Posterior");
    assertThat(prior.y()).containsExactly(normal(prior.x(), 0, 1), within(1e-9));
    assertThat(posterior.y()).containsExactly(normal(posterior.x(), 0.5, 0.5), within(0.06));
    assertThat(figure.isSimulated()).isFalse();
    assertThatThrownBy(() -> Plots.priorAndPosterior(FIT, "mu")).isInstanceOf(InputException.class);
  }

  @Test
  void aFitToSimulatedDataSaysSo() {
    Fit fit = NormalMean.MODEL.estimate(Simulated.mark(NormalMean.observing(1)));
    assertThat(Plots.priorAndPosterior(fit).isSimulated()).isTrue();
  }
}
