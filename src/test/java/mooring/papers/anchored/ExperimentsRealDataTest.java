package mooring.papers.anchored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
import mooring.model.anchored.Paths;
import mooring.papers.Exhibit;
import mooring.papers.Replication;
import mooring.papers.Scorecard;
import mooring.papers.Verdict;
import mooring.testing.RealData;
import mooring.work.Settings;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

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
  void theTextsClaimsHoldOrHaveACause() {
    Paths paths = Anchored.smooth(fit, fit.data(), QUICK);
    List<Exhibit> sectionSix = Rationality.exhibits(fit, QUICK);
    List<Exhibit> all = new ArrayList<>(sectionSix);
    all.add(WhatIf.figureThree(paths, data));
    all.addAll(OtherRules.exhibits(paths, data, QUICK));
    assertThat(Scorecard.of("anchored", all).unexplained()).isEmpty();
    assertThat(sectionSix.get(1).scores().get(0).verdict()).isEqualTo(Verdict.MATCH);
    assertThat(sectionSix.get(2).scores()).allMatch(score -> score.verdict() == Verdict.MATCH);
  }

  @Test
  void laterDataLeavesAnEarlierReadingAsItWas() {
    AnchoredReading latest = AnchoredReading.latest(fit, data);
    assertThat(latest.quarter().year()).isGreaterThan(2022);
    Exhibit then =
        LatestFigures.exhibits(Replication.on(data, QUICK).withSample(null, "2015Q4"), fit).get(0);
    assertThat(then.scores().get(2).quantity()).endsWith("2015Q4");
    assertThat(
            Tables.values(Tables.window(latest.byQuarter(), "2015Q4", "2015Q4"), "unanchored")[0])
        .isCloseTo(1 - then.scores().get(2).ours(), within(0.01));
  }
}
