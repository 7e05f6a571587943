package mooring.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.data.Csv;
import mooring.data.DataFolder;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredData;
import mooring.papers.anchored.TableOne;
import mooring.work.Estimator;
import mooring.work.Seed;
import mooring.work.Settings;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

/** With y ~ N(m, 1) and m ~ N(0, 1), the posterior mean is Σy / (n + 1). */
class UpdatingTest {
  private static final double[] Y = Seed.of(5).normals().samples(40).map(z -> 1 + z).toArray();

  private static double mean(double[] y) {
    return StatUtils.sum(y) / (y.length + 1);
  }

  private static double evidence(double[] y) {
    double squares = StatUtils.sumSq(y) - mean(y) * StatUtils.sum(y);
    return -(y.length * Math.log(2 * Math.PI) + Math.log(y.length + 1.0) + squares) / 2;
  }

  /** The last case revises the data so far that the posterior moves by twenty deviations. */
  @ParameterizedTest
  @CsvSource({
    "importance, 0, 39, 0",
    "importance, 0.7, 39, 0",
    "tempering, 0, 3, 0",
    "importance, 0.7, 39, 3"
  })
  void newerOrRevisedDataGiveTheClosedForm(String by, double noise, int rows, double revision) {
    Settings settings = Settings.quick().withEstimator(Estimator.parse(by));
    Fit earlier = Toys.normalMean(noise).estimate(Toys.data(Arrays.copyOf(Y, rows)), settings);
    double[] y = Arrays.stream(Y).map(value -> value + revision).toArray();
    Fit fit = earlier.update(Toys.data(y));
    assertThat(fit.mean("m")).isCloseTo(mean(y), within(4 * fit.mcse("m")));
    assertThat(fit.logEvidence()).isCloseTo(evidence(y), within(4 * fit.logEvidenceError()));
    assertThat(fit.ess()).isGreaterThanOrEqualTo(100);
    assertThat(fit.data().rowCount()).isEqualTo(y.length);
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void errorsHoldThroughALongSeriesOfUpdates() {
    Fit fit = Toys.normalMean(0.6).estimate(Toys.data(Y[0]), Settings.quick());
    double[] squares = new double[2];
    for (int rows = 2; rows <= Y.length; rows++) {
      double[] y = Arrays.copyOf(Y, rows);
      fit = fit.update(Toys.data(y));
      squares[0] += Math.pow((fit.mean("m") - mean(y)) / fit.mcse("m"), 2) / 39;
      squares[1] += Math.pow((fit.logEvidence() - evidence(y)) / fit.logEvidenceError(), 2) / 39;
    }
    assertThat(squares[0]).isBetween(0.4, 2.0);
    assertThat(squares[1]).isBetween(0.4, 2.0);
  }

  @Test
  void oneMoreRowTakesFewLikelihoodsAndAnyNumberOfThreads() {
    List<Parameter> means =
        IntStream.range(0, 6).mapToObj(j -> Parameter.of("m" + j, "", Prior.normal(0, 5))).toList();
    Model model =
        Model.of(
            "six-means",
            means,
            table -> {
              double n = table.rowCount();
              double average = table.doubleColumn("y").mean();
              return (at, seed) ->
                  Arrays.stream(at.toArray()).map(m -> Toys.logNormal(average, m, 1 / n)).sum()
                      + 0.3 * seed.normals().sample();
            });
    Fit earlier = model.estimate(Toys.data(Arrays.copyOf(Y, 39)));
    Fit fit = earlier.update(Toys.data(Y), Settings.standard().withThreads(1));
    assertThat(fit.outcome().evaluations()).isLessThan(earlier.outcome().evaluations() / 5);
    assertThat(Csv.text(earlier.update(Toys.data(Y), Settings.standard().withThreads(3)).draws()))
        .isEqualTo(Csv.text(fit.draws()));
  }

  @Test
  void aParticleFilterReweightsItsDrawsUnlessOldRowsWereRevised() {
    Anchored model = Anchored.baseline();
    Point truth = TableOne.publishedMode();
    Priors priors = model.priors();
    for (String name : priors.names().subList(2, priors.names().size())) {
      priors = priors.with(name, Prior.fixed(truth.get(name)));
    }
    Table all =
        model.simulate(
            truth, AnchoredData.unitedStates(DataFolder.sample(), "1985Q1", "2012Q2"), Seed.of(3));
    Fit earlier = model.estimate(all.first(108), priors, Settings.quick());
    Fit refit = model.estimate(all, priors, Settings.quick().withSeed(2));
    Fit fit = earlier.update(all);
    assertThat(column(earlier)).containsAll(column(fit));
    assertThat(fit.holdsItsData()).isTrue();
    double error = Math.hypot(fit.mcse("target"), refit.mcse("target"));
    assertThat(fit.mean("target")).isCloseTo(refit.mean("target"), within(4 * error));
    error = Math.hypot(fit.logEvidenceError(), refit.logEvidenceError());
    assertThat(fit.logEvidence()).isCloseTo(refit.logEvidence(), within(4 * error));

    all.doubleColumn(1).set(100, all.doubleColumn(1).get(100) + 0.01);
    assertThat(column(earlier.update(all))).doesNotContainAnyElementsOf(column(earlier));
  }

  private static List<Double> column(Fit fit) {
    return Arrays.stream(fit.weighted().column(0)).boxed().toList();
  }

  @Test
  void aMaximumStaysAMaximum() {
    Settings settings = Settings.quick().withEstimator(Estimator.MAXIMUM_LIKELIHOOD);
    Fit fit = Toys.normalMean(0).estimate(Toys.data(0, 1), settings).update(Toys.data(Y));
    assertThat(fit.sampler()).contains("maximum likelihood");
    assertThat(fit.mode().get("m")).isCloseTo(mean(Y), within(1e-4));
  }
}
