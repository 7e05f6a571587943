package mooring.papers.anchored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import mooring.bayes.Fit;
import mooring.bayes.Likelihood;
import mooring.bayes.Model;
import mooring.bayes.Prior;
import mooring.bayes.Runs;
import mooring.data.DataFolder;
import mooring.data.Observables;
import mooring.data.Tables;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredData;
import mooring.model.anchored.Paths;
import mooring.papers.Exhibit;
import mooring.papers.Graded;
import mooring.testing.RealData;
import mooring.work.Effort;
import mooring.work.Seed;
import mooring.work.Settings;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class BaselineRealDataTest {
  private static final Anchored MODEL = Anchored.baseline();
  private static DataFolder data;
  private static Table us;
  private static Fit fit;

  @BeforeAll
  static void estimate() {
    data = DataFolder.at(RealData.folder());
    us = AnchoredData.unitedStates(data);
    fit = MODEL.estimate(us);
  }

  @Test
  void theObservablesEqualTheReference() {
    Table reference =
        Observables.read(RealData.reference("anchored-observables.csv"), AnchoredData.LAYOUT);
    assertThat(Tables.quarters(us)).isEqualTo(Tables.quarters(reference));
    for (String column : AnchoredData.LAYOUT.columns()) {
      assertThat(Tables.values(us, column))
          .containsExactly(Tables.values(reference, column), within(1e-5));
    }
  }

  /** An independent filter in C gives −529.3. */
  @Test
  void theLikelihoodAtThePublishedModeIsTheKnownOne() {
    assertThat(MODEL.likelihood(us, 100_000).logAt(AnchoredPaper.publishedMode(), Seed.of(1)))
        .isCloseTo(-529.3, within(0.3));
  }

  @Test
  void everyMeanIsWithinHalfADeviationOfTableOne() {
    assertThat(
            AnchoredExhibits.tableOne(fit)
                .table()
                .orElseThrow()
                .doubleColumn("mean_gap_in_sd")
                .abs()
                .max())
        .isLessThan(0.5);
    assertThat(fit.ess()).isGreaterThanOrEqualTo(1000);
    assertThat(fit.logEvidenceError()).isLessThanOrEqualTo(0.1);
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void theGainIsConstantUntilThe1990sAndThenFalls() {
    Paths paths = Anchored.smooth(fit);
    Exhibit figure = AnchoredExhibits.figureTwo(paths, data);
    double[] gain = AnchoredFigures.longTermExpectations(paths, data).series("Gain").y();
    int from1975 = 77;
    int from1999 = 173;
    for (int t = from1975; t < from1975 + 4 * 17; t++) {
      assertThat(gain[t]).isCloseTo(fit.quantile("gain", 0.5), within(0.005));
    }
    for (int t = from1999; t < gain.length; t++) {
      assertThat(gain[t]).isLessThan(gain[t - 1]);
    }
    List<Exhibit> exhibits =
        List.of(AnchoredExhibits.tableOne(fit), AnchoredExhibits.figureOne(paths, data), figure);
    Graded.assertOnlyUnexplained(
        exhibits,
        ".*, mode",
        "(threshold|feedback), .*",
        ".*livingston_zero_month explained",
        ".*2000-2015, greatest");
  }

  @Test
  void aScepticalGainReweightsToWhatARefitGives() {
    Fit moved = fit.withPrior("gain", Prior.gamma(0.2, 0.03));
    assertThat(moved.sampler()).endsWith("reweighted");
    Fit shipped = Runs.load(Path.of("data/runs/anchored"), MODEL, us).withPriors(moved.priors());
    assertThat(shipped.sampler()).endsWith("reweighted");
    Fit refit = MODEL.estimate(us, moved.priors(), Settings.quick().withSeed(2));
    assertAgree(moved, refit);
    assertAgree(shipped, refit);
  }

  /** This posterior has a ridge toward a small sd_cpi, which a careless sampler misses. */
  @Test
  void aPriorThatFightsTheDataRefitsAndTwoSeedsAgree() {
    Fit refit = fit.withPrior("feedback", Prior.beta(0.6, 0.05));
    assertThat(refit.sampler()).doesNotContain("reweighted");
    assertThat(refit.quantile("sd_cpi", 0.03)).isLessThan(0.1);
    // With this seed the first walk along the ridge loses it.
    assertAgree(refit, MODEL.estimate(us, refit.priors(), Settings.standard().withSeed(103)));
  }

  @Test
  void oneLessTheIndexationInItsPlaceIsUnexplained() {
    Model broken =
        Model.of(
            "anchored",
            MODEL.parameters(),
            table -> {
              Likelihood sound = MODEL.likelihood(table, Effort.QUICK);
              return (at, seed) ->
                  sound.logAt(at.with("indexation", 1 - at.get("indexation")), seed);
            });
    Graded.assertBreaks(
        "indexation, mean",
        List.of(AnchoredExhibits.tableOne(fit)),
        List.of(AnchoredExhibits.tableOne(broken.estimate(us, Settings.quick()))));
  }

  private static void assertAgree(Fit one, Fit other) {
    for (String name : one.priors().names()) {
      assertThat(one.mean(name))
          .as(name)
          .isCloseTo(other.mean(name), within(4 * Math.hypot(one.mcse(name), other.mcse(name))));
    }
    assertThat(one.logEvidence())
        .isCloseTo(
            other.logEvidence(),
            within(4 * Math.hypot(one.logEvidenceError(), other.logEvidenceError())));
  }
}
