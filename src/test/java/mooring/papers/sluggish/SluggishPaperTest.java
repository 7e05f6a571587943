package mooring.papers.sluggish;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import mooring.bayes.Prior;
import mooring.data.DataFolder;
import mooring.data.Simulated;
import mooring.model.sluggish.Forecasts.Kind;
import mooring.model.sluggish.Sluggish;
import mooring.model.sluggish.SluggishBacktest.Window;
import mooring.model.sluggish.SluggishData;
import mooring.papers.Exhibit;
import mooring.papers.Replication;
import mooring.papers.Score;
import mooring.papers.Verdict;
import mooring.papers.sluggish.internal.Published;
import mooring.work.Settings;
import org.junit.jupiter.api.Test;

class SluggishPaperTest {
  /** Two years of backtests and a few free parameters keep this quick. */
  @Test
  void theWholePaperRunsOnTheBundledSampleLabelledAndUngraded() {
    List<Exhibit> exhibits =
        Replication.on(DataFolder.sample(), Settings.quick())
            .withSample(null, "2007-12")
            .withPriors(
                Map.of(
                    "sd_trend", Prior.fixed(0.01),
                    "sd_seasonal", Prior.fixed(0.05),
                    "sd_short", Prior.fixed(0.2),
                    "persistence_short", Prior.fixed(0.1),
                    "persistence_medium", Prior.fixed(0.9),
                    "rigidity_h9", Prior.fixed(0.8),
                    "rigidity_h12", Prior.fixed(0.8)))
            .exhibits(new SluggishPaper());
    assertThat(exhibits)
        .extracting(Exhibit::id)
        .contains(
            "table-1",
            "table-2",
            "table-3",
            "figure-1",
            "figure-2",
            "figure-3",
            "figure-4",
            "cumulative-loss",
            "latest");
    for (Exhibit exhibit : exhibits) {
      assertThat(exhibit.scores()).extracting(Score::verdict).containsOnly(Verdict.UNGRADED);
      exhibit.figure().ifPresent(figure -> assertThat(figure.isSimulated()).isTrue());
      exhibit.table().ifPresent(table -> assertThat(Simulated.in(table)).isTrue());
    }
  }

  @Test
  void everyCellOfThePublishedTablesIsOnFile() {
    for (Sluggish model : Sluggish.variants()) {
      assertThat(model.priors().logDensity(Published.mode(model))).as(model.name()).isFinite();
      for (Window window : Window.values()) {
        for (int horizon : SluggishData.HORIZONS) {
          assertThat(Published.backtest(window, Kind.RESETTING, horizon, model, "relative_mse"))
              .isNotEmpty();
          assertThat(Published.backtest(window, Kind.LAGGED, horizon, model, "p_dm")).isNotEmpty();
        }
      }
    }
  }
}
