package mooring.model.sticky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import mooring.bayes.Point;
import mooring.filter.Start;
import mooring.filter.StateSpace;
import mooring.model.sticky.internal.LinearSystem;
import mooring.work.InputException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class IdentificationTest {
  private static final double[][] ONE = {{1}};

  /** Trend plus noise is an IMA(1,1) with ϖ = 1 + (q − √(q² + 4q))/2, and its gain is 1 − ϖ. */
  @Property(seed = "1", tries = 20)
  void theLocalLevelHasItsClosedFormGain(@ForAll @DoubleRange(min = 0.01, max = 20) double q) {
    InnovationsForm form = InnovationsForm.of(ONE, new double[][] {{Math.sqrt(q)}}, ONE, 1);
    double movingAverage = 1 + (q - Math.sqrt(q * q + 4 * q)) / 2;
    assertThat(form.gain()[0][0]).isCloseTo(1 - movingAverage, within(1e-10));
    assertThat(form.forgettingRate()).isCloseTo(movingAverage, within(1e-10));
    assertThat(form.innovationCovariance()[0][0]).isCloseTo(1 / movingAverage, within(1e-9));
  }

  @Test
  void theRiccatiSolutionIsWhereTheKalmanFilterSettles() {
    double[][] settled =
        StateSpace.builder()
            .transition(LinearSystem.transition(0.7, 0.4).toArray2())
            .shockLoadings(LinearSystem.shocks(0.5, 1, 0.4).toArray2())
            .shockVariances(1, 1)
            .loadings(new double[][] {{1, 1, 0, 0}, {0, 0, 1, 0.7}})
            .noiseVariances(0.5, 0.1)
            .start(Start.known(new double[4], 10))
            .build()
            .filter(new double[300][2])
            .states()
            .covariance(299);
    double[][] solved = Identification.sticky(0.7, 0.4, 0.25, 1, 0.5, 0.1).form().stateCovariance();
    for (int row = 0; row < 4; row++) {
      assertThat(solved[row]).containsExactly(settled[row], within(1e-8));
    }
  }

  @Property(seed = "1", tries = 10)
  void aPersistentGapIsIdentified(
      @ForAll @DoubleRange(min = 0.3, max = 0.8) double persistence,
      @ForAll @DoubleRange(min = 0.1, max = 0.9) double stickiness) {
    assertThat(Identification.stockWatson(persistence, 0.2, 0.4, 0.5).holds()).isTrue();
    Identification sticky = Identification.sticky(persistence, stickiness, 0.2, 0.4, 0.5, 0.1);
    assertThat(sticky.confounded()).isEmpty();
    assertThat(sticky.table().intColumn("rank").getInt(2)).isEqualTo(22);
  }

  @Test
  void aGapWithoutPersistenceCannotBeToldFromTheNoise() {
    Identification check = Identification.stockWatson(0, 0.2, 0.4, 0.5);
    assertThat(check.holds()).isFalse();
    assertThat(check.confounded()).containsExactly("var_gap", "var_inflation_noise");
    assertThat(Identification.stockWatson(0, 0.2, 0.1, 0.8).form().innovationCovariance()[0])
        .containsExactly(check.form().innovationCovariance()[0], within(1e-10));
  }

  @Test
  void theRankConditionAloneCatchesAProductOfTwoParameters() {
    Identification check =
        Identification.of(
            Point.of(List.of("loading", "shock", "noise"), 2, 0.5, 1),
            p ->
                InnovationsForm.of(
                    new double[][] {{0.8}},
                    new double[][] {{p.get(1)}},
                    new double[][] {{p.get(0)}},
                    p.get(2)));
    assertThat(check.table().booleanColumn("holds").asList()).containsExactly(true, true, false);
    assertThat(check.confounded()).containsExactly("loading", "shock");
  }

  @Test
  void impossibleModelsAreRefused() {
    assertThatThrownBy(() -> InnovationsForm.of(new double[][] {{2}}, ONE, new double[][] {{0}}, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no steady state");
    assertThatThrownBy(() -> Identification.stockWatson(0.5, -1, 1, 1))
        .hasMessageContaining("var_trend must be positive");
  }
}
