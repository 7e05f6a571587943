package mooring.papers.anchored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import mooring.bayes.Fit;
import mooring.bayes.Runs;
import mooring.data.DataFolder;
import mooring.data.internal.Bundled;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredData;
import mooring.model.anchored.Paths;
import mooring.papers.Exhibit;
import mooring.papers.Replication;
import mooring.papers.Verdict;
import mooring.plot.Figure;
import mooring.work.Settings;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

/** The experiments' exhibits on the bundled sample, at the published mode. */
class ExperimentsTest {
  private static final Anchored MODEL = Anchored.baseline();
  private static final Settings QUICK = Settings.quick();

  @Test
  void aSampleThatLacksThePapersDatesStillGivesEveryFigure() {
    DataFolder data = DataFolder.sample();
    Table late = AnchoredData.unitedStates(data, "1995Q1", "2004Q4");
    Paths paths = MODEL.smooth(late, List.of(AnchoredPaper.publishedMode()), 4, QUICK);

    Exhibit three = AnchoredExhibits.figureThree(paths, data);
    assertThat(three.figure().orElseThrow().panels().get(1).title()).endsWith("from 1995Q1");
    assertThat(three.scores().get(1).ours()).isNaN();

    List<Figure> rules =
        OtherRules.exhibits(paths, data, QUICK).stream()
            .map(exhibit -> exhibit.figure().orElseThrow())
            .toList();
    assertThat(rules).allMatch(Figure::isSimulated);
    assertThat(rules).extracting(figure -> figure.panels().size()).containsExactly(4, 2);
  }

  @Test
  void theLatestReadingOnTheBundledSampleSaysThatItIsSimulated() {
    DataFolder data = DataFolder.sample();
    Fit shipped =
        Runs.load(
            Bundled.find("runs/anchored").orElseThrow(), MODEL, AnchoredData.unitedStates(data));
    List<Exhibit> exhibits =
        Beyond.exhibits(Replication.on(data, QUICK).withSample("2000Q1", null), shipped);
    assertThat(exhibits)
        .hasSize(2)
        .allMatch(exhibit -> exhibit.figure().orElseThrow().isSimulated());
    assertThat(exhibits.get(1).title()).contains("2022Q3");
  }

  @Test
  void simulationsFollowTheExactRecursionOfTheTwoResults() {
    Exhibit results =
        AnchoredExhibits.resultsOneAndTwo(MODEL.economy(AnchoredPaper.publishedMode()), QUICK);
    Figure figure = results.figure().orElseThrow();
    assertThat(figure.series("Least squares").y())
        .containsExactly(figure.series("Exact").y(), within(0.08));
    assertThat(results.scores()).allMatch(score -> score.verdict() == Verdict.MATCH);
  }

  @Test
  void figureOnesAxisHoldsEverySurveyButNotTheSpikeOf2008() {
    DataFolder data = DataFolder.sample();
    Table us = AnchoredData.unitedStates(data, "2004Q1", "2011Q4");
    Paths paths = MODEL.smooth(us, List.of(AnchoredPaper.publishedMode()), 20, QUICK);
    DoubleSummaryStatistics range = Predictions.forecastRange(paths);
    assertThat(range.getMin())
        .isLessThanOrEqualTo(us.doubleColumn("spf_1q").min())
        .isGreaterThan(us.doubleColumn("inflation").min() + 5);
    assertThat(AnchoredFigures.shortTermForecasts(paths, data).caption()).contains("run off");
  }
}
