package mooring.papers.anchored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mooring.bayes.Fit;
import mooring.bayes.Runs;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.data.internal.Bundled;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredData;
import mooring.model.anchored.AnchoredReading;
import mooring.model.anchored.Calibration;
import mooring.model.anchored.Paths;
import mooring.model.anchored.RuleFamily;
import mooring.papers.Exhibit;
import mooring.papers.Graded;
import mooring.papers.Replication;
import mooring.papers.Verdict;
import mooring.testing.RealData;
import mooring.work.Settings;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Sections 5, 6 and 8 and the latest reading, from the shipped run. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ExperimentsRealDataTest {
  private static final Settings QUICK = Settings.quick();

  private DataFolder data;
  private Fit fit;

  @BeforeAll
  void openTheShippedRun() {
    data = DataFolder.at(RealData.folder());
    fit =
        Runs.load(
            Bundled.find("runs/anchored").orElseThrow(),
            Anchored.baseline(),
            AnchoredData.unitedStates(data));
  }

  @Test
  void theTextsClaimsHoldButForTheKnownOnes() {
    Paths paths = Anchored.smooth(fit, fit.data(), QUICK);
    List<Exhibit> sectionSix = Rationality.exhibits(fit, QUICK);
    List<Exhibit> all = new ArrayList<>(sectionSix);
    all.add(AnchoredExhibits.figureThree(paths, data));
    all.addAll(OtherRules.exhibits(paths, data, QUICK));
    Graded.assertOnlyUnexplained(
        all,
        "No feedback: .*",
        "One firm's .*",
        "θ̃, 95th .*",
        "Test statistic: .*",
        "Root mean square gap .*",
        "Variance .* over 1990",
        "Gain: 1980 over 1970");
    assertThat(sectionSix.get(1).scores().get(0).verdict()).isEqualTo(Verdict.MATCH);
    assertThat(sectionSix.get(2).scores()).allMatch(score -> score.verdict() == Verdict.MATCH);
  }

  @Test
  void laterDataLeavesAnEarlierReadingAsItWas() {
    AnchoredReading latest = AnchoredReading.latest(fit, data);
    assertThat(latest.quarter().year()).isGreaterThan(2022);
    Exhibit then =
        Beyond.exhibits(Replication.on(data, QUICK).withSample(null, "2015Q4"), fit).get(0);
    assertThat(then.scores().get(2).quantity()).endsWith("2015Q4");
    assertThat(
            Tables.values(Tables.window(latest.byQuarter(), "2015Q4", "2015Q4"), "unanchored")[0])
        .isCloseTo(1 - then.scores().get(2).ours(), within(0.01));
  }

  @Test
  void theUsersOwnSurveysGetFigureEightGraded(@TempDir Path folder) throws IOException {
    for (String name : List.of("Mean_CPI10_Level.xlsx", "means.xlsx")) {
      Files.copy(RealData.folder().resolve(name), folder.resolve(name));
    }
    Files.writeString(folder.resolve("blue-chip.csv"), "quarter,years_1_10\n2000Q1,2.5\n");
    Paths paths = Anchored.baseline().smooth(fit.data(), List.of(fit.mean()), 2, QUICK);
    Calibration rule = RuleFamily.adaptiveGain().calibrate(paths, QUICK);
    assertThat(AnchoredExhibits.figureEight(rule, data).scores().get(0).verdict())
        .isEqualTo(Verdict.SUBSTITUTE);
    assertThat(AnchoredExhibits.figureEight(rule, DataFolder.at(folder)).scores().get(0).verdict())
        .isIn(Verdict.MATCH, Verdict.UNEXPLAINED);
  }
}
