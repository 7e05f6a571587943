package mooring.papers.sluggish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mooring.bayes.Fit;
import mooring.bayes.Runs;
import mooring.data.DataFolder;
import mooring.data.Observables;
import mooring.data.Tables;
import mooring.data.internal.Bundled;
import mooring.model.sluggish.Forecasts;
import mooring.model.sluggish.Forecasts.Kind;
import mooring.model.sluggish.Sluggish;
import mooring.model.sluggish.SluggishBacktest;
import mooring.model.sluggish.SluggishBacktest.Window;
import mooring.model.sluggish.SluggishData;
import mooring.papers.Exhibit;
import mooring.papers.Graded;
import mooring.papers.Score;
import mooring.papers.Verdict;
import mooring.papers.sluggish.internal.Published;
import mooring.testing.RealData;
import mooring.work.Settings;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class SluggishRealDataTest {
  private static final Sluggish SF6 = Sluggish.baseline();

  private final DataFolder data = DataFolder.at(RealData.folder());
  private final Table us = SluggishData.unitedStates(data);

  private Fit shipped(Sluggish model) {
    return Runs.load(Bundled.find("runs/" + model.name()).orElseThrow(), model, us);
  }

  @Test
  void observablesEqualTheReference() {
    Table reference = Observables.read(RealData.reference("beating-the-pros-observables.csv"));
    assertThat(us.columnNames()).isEqualTo(reference.columnNames());
    assertThat(us.stringColumn(0).asList()).isEqualTo(reference.stringColumn(0).asList());
    for (String column : SluggishData.LAYOUT.columns()) {
      assertThat(gapsAs99(us, column)).containsExactly(gapsAs99(reference, column), within(1e-6));
    }
  }

  @Test
  void sectionThreeMatchesThePaperAndTheShippedRunIsCurrent() {
    Fit fresh = SF6.estimate(us, Settings.quick());
    assertThat(fresh.logEvidence()).isCloseTo(shipped(SF6).logEvidence(), within(0.3));
    List<Fit> fits =
        Sluggish.variants().stream()
            .map(model -> model.equals(SF6) ? fresh : shipped(model))
            .toList();
    Estimates estimates = Estimates.of(fits, Settings.quick());
    for (Estimates.Cell cell : estimates.cells()) {
      assertThat(cell.ours("mode"))
          .as(cell.variant().model() + " " + cell.name())
          .isBetween(
              Published.number(cell.published("q05")) - 0.005,
              Published.number(cell.published("q95")) + 0.005);
    }
    assertThat(
            SluggishExhibits.tableOneEvidence(estimates)
                .sortDescendingOn("log_evidence")
                .first(3)
                .stringColumn("variant")
                .asList())
        .containsExactlyInAnyOrder("SF6", "SF9", "SF12");
    List<Exhibit> exhibits = new ArrayList<>(Rigidity.exhibits(estimates));
    exhibits.add(Decomposition.exhibit(fresh, data, Settings.quick()));
    Graded.assertOnlyUnexplained(
        exhibits,
        ".* log evidence less SF6's",
        ".* trend since 2000",
        "RFR sd_medium, mode",
        ".*, q(05|95)");
  }

  /** The model dates inflation two months back; here it is dated three. */
  @Test
  void aLagInTheModelIsUnexplained() {
    Table late = us.copy();
    late.replaceColumn(1, us.doubleColumn(1).lag(1).setName(us.column(1).name()));
    Graded.assertBreaks(
        "SF6 rigidity_h0, mode",
        Rigidity.exhibits(Estimates.of(List.of(shipped(SF6)), Settings.quick())),
        Rigidity.exhibits(
            Estimates.of(List.of(SF6.estimate(late, Settings.quick())), Settings.quick())));
  }

  @Test
  void theNowcastBeatsTheSurveyAndTheExperimentsReachThePublishedCells() {
    Table outcomes = SluggishPaper.papersOutcomes(data).orElseThrow();
    Map<String, Score> scores = new HashMap<>();
    for (Window window : Window.values()) {
      Table forecasts = SluggishBacktest.run(SF6, us, window, Settings.quick());
      Table other = OtherPeaks.nearest(SF6, window, forecasts, us, outcomes, Settings.quick());
      Accuracy ours = Accuracy.of(window, Map.of(SF6, forecasts), outcomes);
      ours.exhibits(Accuracy.of(window, Map.of(SF6, other), outcomes), ours, "").stream()
          .flatMap(exhibit -> exhibit.scores().stream())
          .forEach(score -> scores.put(window + " " + score.quantity(), score));
    }
    assertThat(scores.get("growing SF6 resetting, h = 0, relative MSE").ours())
        .isCloseTo(0.534, within(0.002));
    assertThat(scores.get("rolling SF6 resetting, h = 0, relative MSE").verdict())
        .isEqualTo(Verdict.DIFFERS);
    assertThat(scores.get("growing SF6 resetting, h = 0, Giacomini-White p, valid lag").verdict())
        .isEqualTo(Verdict.ERRATUM);
    for (int horizon : List.of(0, 6, 9, 12)) {
      Score test =
          scores.get(
              "growing SF6 resetting, h = " + horizon + ", Giacomini-White p, the paper's lag");
      assertThat(test.ours()).isCloseTo(Published.number(test.published()), within(0.003));
    }
  }

  @Test
  void onThePapersVintageOfTheCpiTheSurveysErrorsAreThePublishedOnes() {
    Table outcomes = SluggishPaper.papersOutcomes(data).orElseThrow();
    Table forecasts = Forecasts.filtered(SF6, shipped(SF6).mean(), us).last(70);
    for (int horizon : SluggishData.HORIZONS) {
      String published = Published.backtest(Window.GROWING, Kind.LAGGED, horizon, SF6, "spf_mse");
      assertThat(Contest.of(forecasts, outcomes, Kind.LAGGED, horizon).surveyLoss())
          .isCloseTo(Published.number(published), within(0.002));
    }
  }

  @Test
  void disagreementLiesWhereThePaperSays() {
    Exhibit figure =
        Disagreement.exhibits(
                SluggishData.responses(data), SluggishData.outcomes(data), "2006Q1", "2023Q2")
            .get(0);
    assertThat(figure.scores()).hasSize(6).extracting(Score::verdict).containsOnly(Verdict.MATCH);
  }

  private static double[] gapsAs99(Table table, String column) {
    return Arrays.stream(Tables.values(table, column)).map(x -> Double.isNaN(x) ? 99 : x).toArray();
  }
}
