package mooring.model.anchored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import mooring.bayes.Point;
import mooring.data.DataFolder;
import mooring.filter.Equations;
import mooring.filter.Laws;
import mooring.papers.anchored.internal.Published;
import mooring.work.Seed;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class AnchoredStickyTest {
  private static final AnchoredSticky MODEL = new AnchoredSticky();
  private static final Table DATA =
      AnchoredData.unitedStates(DataFolder.sample(), "1975Q1", "1989Q4");

  private static Point at(double stickiness) {
    double[] mode = Published.mode().toArray();
    return Point.of(MODEL.priors().names(), Arrays.copyOf(mode, mode.length + 1))
        .with("stickiness", stickiness);
  }

  @Test
  void withNoStickinessItIsTheBaseline() {
    Laws baseline = AnchoredEquations.baseline(at(0)).laws();

    assertThat(MODEL.likelihood(DATA, 200).logAt(at(0), Seed.of(1)))
        .isCloseTo(
            baseline.logLikelihood(MODEL.rows(DATA, baseline), 200, Seed.of(1)), within(1e-8));
  }

  @Test
  void aSimulatedSurveyFollowsTheRecursionInMatrices() {
    Point at = at(0.4).with("sd_spf_2q", 1e-9);
    Equations e = AnchoredSticky.equations(at);
    for (String name : new String[] {"belief", "cost", "inflation"}) {
      e.report("firms_" + name, name, "", e.state(name));
    }
    Laws.Draw history = e.laws().simulate(12, Seed.of(2));
    double[] held = null;
    for (int t = 0; t < 12; t++) {
      double[] all = history.states()[t];
      double[] firms = Arrays.copyOfRange(all, all.length - 3, all.length);
      double[] old = held == null ? firms : ahead(at, held);
      held = new double[3];
      Arrays.setAll(held, i -> 0.4 * old[i] + 0.6 * firms[i]);

      assertThat(history.series()[t][2])
          .isCloseTo(at.get("target") + 4 * ahead(at, ahead(at, held))[2], within(1e-6));
    }
  }

  /** A s. */
  private static double[] ahead(Point at, double[] s) {
    double gamma = at.get("indexation");
    double rho = at.get("persistence");
    return new double[] {s[0], rho * s[1], (1 - gamma) * s[0] + rho * s[1] + gamma * s[2]};
  }
}
