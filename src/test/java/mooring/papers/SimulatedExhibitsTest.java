package mooring.papers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mooring.bayes.Fit;
import mooring.bayes.Model;
import mooring.bayes.Runs;
import mooring.data.DataFolder;
import mooring.data.Simulated;
import mooring.data.internal.Bundled;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredData;
import mooring.model.anchored.Convergence;
import mooring.model.anchored.Paths;
import mooring.model.anchored.RuleFamily;
import mooring.model.curve.Curve;
import mooring.model.curve.CurveData;
import mooring.model.curve.TermStructure;
import mooring.model.curve.Ucsv;
import mooring.model.curve.UcsvData;
import mooring.papers.anchored.AnchoredExhibits;
import mooring.papers.anchored.AnchoredPaper;
import mooring.papers.curve.CurveExhibits;
import mooring.work.Settings;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

/** An exhibit called directly, with no replication around it, still knows simulated data. */
class SimulatedExhibitsTest {
  private static final DataFolder SAMPLE = DataFolder.sample();
  private static final Settings QUICK = Settings.quick();

  private static Fit shipped(Model model, Table table) {
    return Runs.carryOn(Bundled.find("runs/" + model.name()).orElseThrow(), model, table);
  }

  private static void assertUngraded(Exhibit... exhibits) {
    for (Exhibit exhibit : exhibits) {
      assertThat(exhibit.scores())
          .as(exhibit.id())
          .allMatch(
              score -> score.verdict() == Verdict.UNGRADED && score.note().startsWith("Simulated"));
    }
  }

  @Test
  void anchored() {
    Table us = AnchoredData.unitedStates(SAMPLE, "1985Q1", "2004Q4");
    Table longer = AnchoredData.withLongTermSurveys(us, SAMPLE);
    List<Fit> fits = AnchoredPaper.comparedModels().stream().map(m -> shipped(m, us)).toList();
    List<Fit> withLongTerm =
        AnchoredPaper.longTermModels().stream().map(m -> shipped(m, longer)).toList();
    Paths paths = Anchored.baseline().smooth(us, List.of(AnchoredPaper.publishedMode()), 2, QUICK);
    assertUngraded(
        AnchoredExhibits.tableOne(fits.get(0)),
        AnchoredExhibits.figureOne(paths, SAMPLE),
        AnchoredExhibits.figureTwo(paths, SAMPLE),
        AnchoredExhibits.figureThree(paths, SAMPLE),
        AnchoredExhibits.figureFour(Convergence.of(fits.get(0), QUICK)),
        AnchoredExhibits.tableTwo(fits, withLongTerm, SAMPLE),
        AnchoredExhibits.figureSix(paths, fits, SAMPLE),
        AnchoredExhibits.figureEight(RuleFamily.adaptiveGain().calibrate(paths, QUICK), SAMPLE));
  }

  @Test
  void curve() {
    Fit fit = shipped(Curve.baseline(), CurveData.unitedStates(SAMPLE));
    assertUngraded(
        CurveExhibits.equations(fit),
        CurveExhibits.figureA1(fit, SAMPLE),
        CurveExhibits.figureA3(fit, List.of()),
        CurveExhibits.throughTime(TermStructure.smoothed(fit), SAMPLE),
        CurveExhibits.tableA1(
            shipped(Ucsv.baseline(), Simulated.mark(UcsvData.unitedStates(SAMPLE)))));
  }
}
