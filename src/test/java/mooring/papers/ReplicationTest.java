package mooring.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mooring.bayes.Fit;
import mooring.bayes.Model;
import mooring.bayes.Prior;
import mooring.data.DataFolder;
import mooring.data.Simulated;
import mooring.testing.NormalMean;
import mooring.work.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplicationTest {
  private record OneNumber(String name, String title, String citation, List<Model> models)
      implements Paper {
    @Override
    public List<Exhibit> exhibits(Replication run) {
      Fit fit = run.fit(NormalMean.MODEL, NormalMean.observing(1));
      Score score = Score.estimate("m", "0.5", fit.mean("m"), fit.mcse("m"));
      return List.of(Exhibit.of("table-1", fit.summary(), List.of(score)));
    }
  }

  private static final Paper PAPER = new OneNumber("one", "", "", List.of(NormalMean.MODEL));

  @TempDir Path folder;

  private Replication plain() {
    return Replication.on(DataFolder.at(folder), Settings.quick());
  }

  private static Score score(Replication run) {
    return run.exhibits(PAPER).get(0).scores().get(0);
  }

  @Test
  void aModelIsEstimatedOnceForEqualTables() {
    Replication run = plain();
    Fit fit = run.fit(NormalMean.MODEL, NormalMean.observing(1));
    assertThat(run.fit(NormalMean.MODEL, NormalMean.observing(1))).isSameAs(fit);
    assertThat(run.fit(NormalMean.MODEL, NormalMean.observing(4)).mean("m"))
        .isCloseTo(2, within(0.2));
  }

  @Test
  void anOverrideReachesTheFitAndWithholdsTheGrade() {
    Score score = score(plain().withPriors(Map.of("m", Prior.normal(3, 1))));
    assertThat(score.ours()).isCloseTo(2, within(0.2));
    assertThat(score.verdict()).isEqualTo(Verdict.UNGRADED);
    assertThat(score.note()).contains("m = normal(3");
  }

  @Test
  void anotherPapersOverrideLeavesThisOneGraded() {
    Replication run = plain().withPriors(Map.of("gain", Prior.normal(3, 1)));
    assertThat(score(run).verdict()).isEqualTo(Verdict.MATCH);
  }

  @Test
  void theBundledSampleIsLabelledAndNeverGraded() {
    Exhibit exhibit = Replication.on(DataFolder.sample(), Settings.quick()).exhibits(PAPER).get(0);
    assertThat(exhibit.scores()).extracting(Score::verdict).containsOnly(Verdict.UNGRADED);
    assertThat(exhibit.table().map(Simulated::in)).contains(true);
  }
}
