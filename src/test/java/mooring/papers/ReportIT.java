package mooring.papers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mooring.bayes.Fit;
import mooring.bayes.Model;
import mooring.bayes.Runs;
import mooring.data.DataFolder;
import mooring.data.internal.Bundled;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredData;
import mooring.model.sticky.Sticky;
import mooring.model.sticky.StickyData;
import mooring.papers.anchored.AnchoredExhibits;
import mooring.papers.internal.Outcome;
import mooring.papers.internal.ReportFolder;
import mooring.papers.sticky.StickyExhibits;
import mooring.papers.sticky.StickyFigures;
import mooring.work.Settings;
import mooring.work.internal.Destination;
import mooring.work.internal.OutputFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

/** The report in a real browser, with the papers' widest tables. */
class ReportIT {
  private record Widest(String name, String title, String citation, List<Model> models)
      implements Paper {
    @Override
    public List<Exhibit> exhibits(Replication run) {
      Table us = AnchoredData.unitedStates(DataFolder.sample());
      Table one = AnchoredExhibits.tableOne(shipped(Anchored.baseline(), us)).table().orElseThrow();
      Fit m0 = shipped(Sticky.m0(), StickyData.unitedStates(DataFolder.sample()));
      Table five = StickyExhibits.tableFive(m0, StickyExhibits.shippedRuns(Sticky.m0(), 1000));
      Score far = Score.estimate("sd_livingston_zero_month, q95", "-567.68", -561.96, 0.03);
      List<Score> scores =
          List.of(
              far,
              far.explainedBy("A constant of the weighting density.", 5.7, 0),
              far.withPublishedError(99));
      return List.of(
          Exhibit.of("figure-1", StickyFigures.shortfall(), scores),
          Exhibit.of("table-1", one, scores),
          Exhibit.of("table-5", five, scores));
    }

    private static Fit shipped(Model model, Table table) {
      return Runs.carryOn(Bundled.find("runs/" + model.name()).orElseThrow(), model, table);
    }
  }

  @Test
  void theReportCanBeReadOnAnyScreenAndPrinted(@TempDir Path scratch) {
    Paper paper = new Widest("widest", "The widest exhibits", "", List.of());
    Replication run = Replication.on(DataFolder.at(scratch), Settings.quick());
    Path page;
    try (OutputFolder files =
        Destination.of(scratch.resolve("out"), "replicate")
            .claim(ReportFolder.names(List.of(paper)))) {
      ReportFolder folder = new ReportFolder(files);
      Outcome outcome = Outcome.of(paper, run, folder);
      assertThat(outcome.problem()).isEmpty();
      page = folder.writeReport(List.of(outcome), Map.of("a.csv", "0".repeat(64)), run.settings());
    }
    PageCheck.assertReadable(page, scratch);
  }
}
