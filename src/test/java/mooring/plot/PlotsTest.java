package mooring.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import mooring.bayes.Fit;
import mooring.bayes.Prior;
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

  /** Within four standard errors; the kernel adds its squared bandwidth to the variance. */
  private static void assertHasTheMoments(
      Series density, double mean, double variance, double ess) {
    double[] x = density.x();
    double[] y = density.y();
    double[] moments = new double[3];
    for (int i = 0; i < x.length; i++) {
      for (int power = 0; power < moments.length; power++) {
        moments[power] += Math.pow(x[i] - mean, power) * y[i] * (x[1] - x[0]);
      }
    }
    double smoothed = variance * (1 + 0.81 * Math.pow(ess, -0.4));
    assertThat(moments[0]).isCloseTo(1, within(0.005));
    assertThat(moments[1]).isCloseTo(0, within(4 * Math.sqrt(variance / ess)));
    assertThat(moments[2]).isCloseTo(smoothed, within(4 * variance * Math.sqrt(2 / ess)));
  }

  @Test
  void thePriorAndThePosteriorAreTheClosedForms() {
    Figure figure = Plots.priorAndPosterior(FIT);
    Series prior = figure.series("Prior");
    Series posterior = figure.series("Posterior");
    assertThat(prior.y()).containsExactly(normal(prior.x(), 0, 1), within(1e-9));
    assertHasTheMoments(posterior, 0.5, 0.5, FIT.ess());
    assertThat(figure.isSimulated()).isFalse();
    assertThatThrownBy(() -> Plots.priorAndPosterior(FIT, "mu")).isInstanceOf(InputException.class);
  }

  @Test
  void aFitToSimulatedDataSaysSo() {
    Fit fit = NormalMean.MODEL.estimate(Simulated.mark(NormalMean.observing(1)));
    assertThat(Plots.priorAndPosterior(fit).isSimulated()).isTrue();
  }

  @Test
  void aComparisonGivesTheClosedFormShiftAndBayesFactor() {
    // Under m ~ N(-1, 1) the mean is 0, and the log evidence falls by (2² - 1²) / 4.
    Fit sceptic = FIT.withPrior("m", Prior.normal(-1, 1));
    Figure figure = Plots.compare(FIT, sceptic);

    assertThat(Plots.shifts(FIT, sceptic).doubleColumn("shift_in_sd").get(0))
        .isCloseTo(-0.5 / Math.sqrt(0.5), within(0.12));
    assertThat(figure.panels().get(0).title()).matches("m: −0\\.[678]\\hs\\.d\\.");
    String log = figure.caption().replaceFirst(".*over first: (\\S+) .*", "$1");
    assertThat(Double.parseDouble(log)).isCloseTo(-0.75, within(0.1));
    assertThat(figure.caption()).endsWith("to 1 for m ~ " + Prior.normal(0, 1) + ".");
    Series second = figure.series("m ~ " + Prior.normal(-1, 1));
    assertHasTheMoments(second, 0, 0.5, sceptic.ess());
  }

  @Test
  void fitsToDifferentDataOverlayButHaveNoBayesFactor() {
    Fit other = NormalMean.MODEL.estimate(Simulated.mark(NormalMean.observing(4)));
    Figure figure =
        Plots.compare(
            FIT, other, fit -> Panel.untitled().horizontal("Mean", fit.mean("m")).figure());
    assertThat(figure.series("Mean, real data").y()).containsExactly(FIT.mean("m"));
    assertThat(figure.series("Mean, SIMULATED data").y()).containsExactly(other.mean("m"));
    assertThat(figure.caption()).contains("no Bayes factor");
    assertThat(figure.isSimulated()).isTrue();
  }
}
