package mooring.papers.sticky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import mooring.bayes.Fit;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.bayes.Runs;
import mooring.data.DataFolder;
import mooring.data.Observables;
import mooring.data.Tables;
import mooring.data.internal.Bundled;
import mooring.model.sticky.ParticleLearning;
import mooring.model.sticky.Sticky;
import mooring.model.sticky.StickyData;
import mooring.model.sticky.StickyReading;
import mooring.papers.Basis;
import mooring.papers.Exhibit;
import mooring.papers.Graded;
import mooring.papers.Replication;
import mooring.papers.Scorecard;
import mooring.papers.Verdict;
import mooring.papers.sticky.internal.LearningStudy;
import mooring.testing.RealData;
import mooring.work.Settings;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class StickyRealDataTest {
  private static final Settings QUICK = Settings.quick();
  private final DataFolder data = DataFolder.at(RealData.folder());

  @Test
  void observablesAreTheAuthorsOwn() {
    assertSame(StickyData.unitedStates(data), "sticky-observables-gdp.csv", 0);
    // The CPI's seasonal factors for the last five years have been revised since February 2019.
    assertSame(StickyData.cpi(data), "sticky-observables-cpi.csv", 1);
  }

  @Test
  void theQuickReplicationFindsTheRiseInStickinessAndTheFaultInM1() {
    Replication run = Replication.on(data, QUICK);
    List<Exhibit> exhibits = run.exhibits(new StickyPaper());
    Scorecard card = Scorecard.of("sticky", exhibits);
    Graded.assertOnlyUnexplained(
        exhibits,
        "M., var_.*",
        "M1, persistence",
        ".* over that in 1983",
        ".*total gap in 19(76|82-88)",
        "Year of .*",
        ".*particle learning");
    assertThat(card.rows())
        .filteredOn(row -> row.score().verdict() == Verdict.ERRATUM)
        .extracting(row -> row.score().quantity())
        .contains("M1, var_survey_h1", "M1, var_survey_h5")
        .doesNotContain("M1, persistence");
    assertThat(card.rows())
        .filteredOn(row -> row.exhibit().equals("table-5"))
        .allMatch(row -> row.score().basis() == Basis.STORED);
    assertThat(card.rows())
        .filteredOn(
            row ->
                row.score()
                    .quantity()
                    .matches(
                        ".*(mean log density|stickiness (before 1988|in 1995-2007)|with the fault)"))
        .hasSize(11)
        .allMatch(row -> row.score().verdict() == Verdict.MATCH);
    Table us = StickyData.unitedStates(data);
    for (var model : new StickyPaper().models()) {
      Fit quick = run.fit(model, us);
      Fit shipped = Runs.load(Bundled.find("runs/" + model.name()).orElseThrow(), model, us);
      assertThat(quick.logEvidence())
          .isCloseTo(
              shipped.logEvidence(),
              within(4 * Math.hypot(quick.logEvidenceError(), shipped.logEvidenceError())));
    }
  }

  /** A survey belongs to the row of the quarter before it; here it sits in its own. */
  @Test
  void aLagInTheModelIsUnexplained() {
    Table us = StickyData.unitedStates(data);
    Table late = us.copy();
    for (int h = 1; h <= 5; h++) {
      late.replaceColumn("spf_h" + h, us.doubleColumn("spf_h" + h).lag(1).setName("spf_h" + h));
    }
    List<Fit> fits = new ArrayList<>();
    List<Table> runs = new ArrayList<>();
    for (Sticky model : Sticky.variants()) {
      fits.add(Runs.load(Bundled.find("runs/" + model.name()).orElseThrow(), model, us));
      runs.add(LearningStudy.shippedRuns(model, 100_000));
    }
    TableFive.Repeats shipped = new TableFive.Repeats(runs, Basis.STORED, "");
    Exhibit sound = TableFive.evidenceExhibit(fits, shipped);
    fits.set(1, Sticky.m1().estimate(late, QUICK));
    Graded.assertBreaks(
        "M1, exact log evidence",
        List.of(sound),
        List.of(TableFive.evidenceExhibit(fits, shipped)));
  }

  @Test
  void theShippedRunsAreWhatTheirSeedsGive() {
    Table us = StickyData.unitedStates(data);
    for (Sticky model : Sticky.variants()) {
      assertThat(
              LearningStudy.runs(model, us, model.priors(), 1000, 2, QUICK)
                  .doubleColumn("log_density")
                  .asDoubleArray())
          .isEqualTo(
              LearningStudy.shippedRuns(model, 1000)
                  .doubleColumn("log_density")
                  .first(2)
                  .asDoubleArray());
    }
  }

  @Test
  void onTwoYearsTheEstimatorsAgreeUnlessAConstantPersistenceIsLearnt() {
    Table twoYears = StickyData.unitedStates(data).first(8);
    Priors known = Sticky.m0().priors().with("persistence", Prior.fixed(0.75));
    assertThat(shortfall(Sticky.m2(), Sticky.m2().priors(), twoYears)).isCloseTo(0, within(0.4));
    assertThat(shortfall(Sticky.m0(), known, twoYears)).isCloseTo(0, within(0.4));
    assertThat(shortfall(Sticky.m0(), Sticky.m0().priors(), twoYears)).isGreaterThan(4);
  }

  @Test
  void aSavedRunReadsOnPastThePapersSample() {
    Table all = StickyData.unitedStates(data, null, null);
    Fit fit =
        Runs.load(
            Bundled.find("runs/sticky-m2").orElseThrow(),
            Sticky.m2(),
            StickyData.unitedStates(data));
    StickyReading reading = StickyReading.latest(fit, data, QUICK);
    assertThat(reading.lastInflation().year()).isGreaterThanOrEqualTo(2023);
    assertThat(reading.trend(0.5))
        .isCloseTo(all.doubleColumn("spf_h5").get(all.rowCount() - 1), within(0.5));
  }

  private static double shortfall(Sticky model, Priors priors, Table table) {
    return model.estimate(table, priors, QUICK).logEvidence()
        - ParticleLearning.of(model, table)
            .withPriors(priors)
            .repeat(2, QUICK)
            .meanLogDensity()
            .log();
  }

  private static void assertSame(Table ours, String reference, int firstColumn) {
    Table theirs = Observables.read(RealData.reference(reference), StickyData.LAYOUT);
    assertThat(Tables.quarters(ours)).isEqualTo(Tables.quarters(theirs));
    List<String> columns = StickyData.LAYOUT.columns();
    for (int column = 0; column < columns.size(); column++) {
      String to = column < firstColumn ? "2014Q4" : null;
      assertThat(Tables.values(Tables.window(ours, null, to), columns.get(column)))
          .containsExactly(
              Tables.values(Tables.window(theirs, null, to), columns.get(column)), within(1e-6));
    }
  }
}
