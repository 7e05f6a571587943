package mooring.papers.anchored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import mooring.bayes.Fit;
import mooring.bayes.Model;
import mooring.bayes.Runs;
import mooring.data.DataFolder;
import mooring.data.internal.Bundled;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredData;
import mooring.model.anchored.Country;
import mooring.model.anchored.Households;
import mooring.model.anchored.Paths;
import mooring.model.anchored.Rival;
import mooring.papers.Exhibit;
import mooring.papers.Graded;
import mooring.papers.Score;
import mooring.papers.Verdict;
import mooring.testing.RealData;
import mooring.work.Settings;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import tech.tablesaw.api.Table;

/** Sections 7 and 9, from the shipped runs. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ComparisonRealDataTest {
  private static final Settings QUICK = Settings.quick();

  private DataFolder data;
  private Table us;
  private List<Fit> fits;
  private List<Fit> withLongTerm;

  @BeforeAll
  void openTheShippedRuns() {
    data = DataFolder.at(RealData.folder());
    us = AnchoredData.unitedStates(data);
    fits = shipped(AnchoredPaper.comparedModels(), us);
    withLongTerm =
        shipped(AnchoredPaper.longTermModels(), AnchoredData.withLongTermSurveys(us, data));
  }

  @Test
  void evidenceAgreesWithAnIndependentBuildAndIsInThePapersOrder() {
    Table table = AnchoredExhibits.tableTwo(fits, withLongTerm, data).table().orElseThrow();
    double[] evidence = table.doubleColumn("evidence").asDoubleArray();
    assertThat(evidence)
        .containsExactly(new double[] {-562.0, -584.8, -566.1, -574.7}, within(1.0));
    assertThat(table.doubleColumn("error").max()).isLessThan(0.15);
    // The harmonic mean needs a near-normal posterior, which the rational model (row 1) lacks.
    for (int row : new int[] {0, 2, 3}) {
      assertThat(table.doubleColumn("harmonic_mean").getDouble(row))
          .isCloseTo(evidence[row], within(0.3));
    }
    assertThat(AnchoredExhibits.tableTwo(fits, withLongTerm, data).scores())
        .filteredOn(score -> score.quantity().startsWith("Pairs"))
        .map(Score::ours)
        .containsExactly(6.0, 6.0);
    assertThatThrownBy(
            () -> AnchoredExhibits.tableTwo(withLongTerm, fits, data).table().orElseThrow())
        .hasMessageContaining("in that order");
  }

  @Test
  void aFreshFitAgreesWithTheShippedOneAndWithReweighting() {
    Rival model = Rival.constantGain().withLongTermSurveys();
    Table longer = withLongTerm.get(2).data();
    double fresh = model.estimate(longer, QUICK.withSeed(7)).logEvidence();
    assertThat(fresh).isCloseTo(withLongTerm.get(2).logEvidence(), within(0.25));
    assertThat(fits.get(2).logEvidence() + EvidenceGap.move(fits.get(2), model, longer))
        .isCloseTo(fresh, within(0.4));
  }

  @Test
  void theTextsClaimsHoldButForTheKnownOnes() {
    Fit fit = fits.get(0);
    Paths paths = Anchored.smooth(fit, us, QUICK);
    Countries abroad = Countries.estimate(fit, Country.available(data), QUICK);
    assertThat(abroad.fits()).hasSize(8).allMatch(country -> country.warnings().isEmpty());
    List<Exhibit> all =
        List.of(
            AnchoredExhibits.tableTwo(fits, withLongTerm, data),
            AnchoredExhibits.figureSix(paths, fits, data),
            AnchoredExhibits.figureNine(
                Households.smooth(fit, Households.observables(us, data), QUICK), paths, data),
            AnchoredExhibits.figureTen(abroad),
            AnchoredExhibits.figureEleven(abroad),
            AnchoredExhibits.tableE(abroad));
    Graded.assertOnlyUnexplained(
        all,
        "Log evidence, .*",
        "Households' path less.*",
        "Probability of being unanchored, 2008.*");
    assertThat(all.stream().flatMap(exhibit -> exhibit.scores().stream()))
        .allMatch(score -> Double.isFinite(score.ours()));
    assertThat(AnchoredExhibits.figureEleven(abroad).scores())
        .allMatch(score -> score.verdict() == Verdict.SUBSTITUTE)
        .filteredOn(score -> score.quantity().contains("95% band"))
        .hasSize(8)
        .allMatch(score -> score.ours() >= 0.5);
  }

  private static List<Fit> shipped(List<Model> models, Table table) {
    return models.stream()
        .map(model -> Runs.load(Bundled.find("runs/" + model.name()).orElseThrow(), model, table))
        .toList();
  }
}
