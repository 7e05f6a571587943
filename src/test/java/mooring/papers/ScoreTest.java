package mooring.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import mooring.work.InputException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class ScoreTest {
  @Property(seed = "1", tries = 200)
  void aNumberMatchesItsOwnRoundingAndNotTwoUnitsAway(
      @ForAll @DoubleRange(min = -900, max = 900) @Scale(5) double ours,
      @ForAll @IntRange(min = 0, max = 3) int decimals) {
    BigDecimal printed = BigDecimal.valueOf(ours).setScale(decimals, RoundingMode.HALF_UP);
    BigDecimal wrong = printed.add(printed.ulp()).add(printed.ulp());
    assertThat(Score.printed("x", printed.toString(), ours).verdict()).isEqualTo(Verdict.MATCH);
    assertThat(Score.printed("x", wrong.toString(), ours).verdict()).isEqualTo(Verdict.DIFFERS);
  }

  @Test
  void theToleranceAddsRoundingMonteCarloErrorAndVintage() {
    Score score = Score.estimate("x", "2.40", 2.5, 0.03).withPublishedError(0.04).withSd(0.2);
    assertThat(score.tolerance()).isCloseTo(0.005 + 3 * 0.05 + 0.1, within(1e-12));
    assertThat(Score.estimate("x", "2", 9, Double.POSITIVE_INFINITY).verdict())
        .isEqualTo(Verdict.DIFFERS);
  }

  @Test
  void aClaimHoldsInsideItsRangeOrWithinMonteCarloErrorOfIt() {
    assertThat(List.of(Score.atLeast("x", 1, 7), Score.atMost("x", 1, 1.02).withError(0.01)))
        .extracting(Score::verdict)
        .containsOnly(Verdict.MATCH);
    assertThat(List.of(Score.between("x", -1, 2, 2.01), Score.atLeast("x", 1, Double.NaN)))
        .extracting(Score::verdict)
        .containsOnly(Verdict.DIFFERS);
    assertThat(Score.between("x", -1, 2, 0).published()).isEqualTo("from -1 to 2");
  }

  @Test
  void everyVerdictButMatchGivesACause() {
    Score far = Score.printed("x", "1", 5);
    assertThat(far.isUnexplained()).isTrue();
    assertThat(far.note()).startsWith("No cause");
    assertThat(far.ifDiffers("Vintage.").withNote("Page 3.").note()).isEqualTo("Vintage. Page 3.");
    assertThat(Score.printed("x", "5", 5).ifDiffers("Vintage.").note()).isEmpty();
    assertThat(far.erratum("A slip.").ifDiffers("Vintage.").note()).isEqualTo("A slip.");
    assertThatThrownBy(() -> far.substitute(" ")).isInstanceOf(InputException.class);
  }

  @Test
  void anExhibitNeedsAScoreAndAnIdFitForAFileName() {
    Table table = Table.create("t");
    assertThatThrownBy(() -> Exhibit.of("table-1", table, List.of()))
        .hasMessageContaining("needs a score");
    assertThatThrownBy(() -> Exhibit.of("../x", table, List.of(Score.unpublished("x", 1))))
        .hasMessageContaining("id");
  }
}
