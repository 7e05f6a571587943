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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Table;

class ScoreTest {
  @Property(seed = "1", tries = 200)
  void aNumberMatchesItsOwnRoundingAndNotTwoUnitsAway(
      @ForAll @DoubleRange(min = -900, max = 900) @Scale(5) double ours,
      @ForAll @IntRange(min = 0, max = 3) int decimals) {
    BigDecimal printed = BigDecimal.valueOf(ours).setScale(decimals, RoundingMode.HALF_UP);
    BigDecimal wrong = printed.add(printed.ulp()).add(printed.ulp());
    assertThat(Score.printed("x", printed.toString(), ours).verdict()).isEqualTo(Verdict.MATCH);
    assertThat(Score.printed("x", wrong.toString(), ours).verdict()).isEqualTo(Verdict.UNEXPLAINED);
  }

  @Test
  void theToleranceIsRoundingAndMonteCarloErrorAndNothingElse() {
    Score score = Score.estimate("x", "2.40", 2.5, 0.03).withPublishedError(0.04).withSd(0.2);
    assertThat(score.tolerance()).isCloseTo(0.005 + 3 * 0.05, within(1e-12));
    assertThat(Score.estimate("x", "2", 9, Double.POSITIVE_INFINITY).verdict())
        .isEqualTo(Verdict.UNEXPLAINED);
  }

  @Test
  void aClaimHoldsInsideItsRangeOrWithinMonteCarloErrorOfIt() {
    assertThat(List.of(Score.atLeast("x", 1, 7), Score.atMost("x", 1, 1.02).withError(0.01)))
        .extracting(Score::verdict)
        .containsOnly(Verdict.MATCH);
    assertThat(List.of(Score.between("x", -1, 2, 2.01), Score.atLeast("x", 1, Double.NaN)))
        .extracting(Score::verdict)
        .containsOnly(Verdict.UNEXPLAINED);
    assertThat(Score.between("x", -1, 2, 0).published()).isEqualTo("from -1 to 2");
  }

  @Test
  void aSuspicionIsNamedAndExplainsNothing() {
    Score far = Score.printed("x", "1", 5).ifDiffers("the vintage.").withNote("Page 3.");
    assertThat(far.verdict()).isEqualTo(Verdict.UNEXPLAINED);
    assertThat(far.note()).isEqualTo("No cause shown. Suspected: the vintage. Page 3.");
    assertThat(Score.printed("x", "5", 5).ifDiffers("the vintage.").note()).isEmpty();
    assertThat(far.erratum("A slip.").ifDiffers("Vintage.").note()).isEqualTo("A slip. Page 3.");
    assertThatThrownBy(() -> far.substitute(" ")).isInstanceOf(InputException.class);
  }

  /** The cause is worth 2, so it covers 1.00 + 2, give or take 0.005 and a tenth of 2. */
  @ParameterizedTest
  @CsvSource({
    "1, MATCH",
    "2.79, UNEXPLAINED",
    "2.8, DIFFERS",
    "3.2, DIFFERS",
    "3.21, UNEXPLAINED",
    "-1, UNEXPLAINED"
  })
  void aCauseCoversItsOwnRangeAndNoMore(double ours, Verdict verdict) {
    Score score = Score.printed("x", "1.00", ours);
    assertThat(score.explainedBy("A lag.", 2, 0).verdict()).isEqualTo(verdict);
    assertThat(score.erratum("A slip.", 2, 0).verdict())
        .isEqualTo(verdict == Verdict.DIFFERS ? Verdict.ERRATUM : verdict);
  }

  @Test
  void theNoteStatesTheRangeOfTheCauseThatCovers() {
    Score score =
        Score.printed("x", "1.00", 3).explainedBy("A sign.", -2, 0).explainedBy("A lag.", 2, 0);
    assertThat(score.note())
        .isEqualTo("A lag. That is worth 2, and covers values from 2.795 to 3.205.");
  }

  @Test
  void anExperimentThatShowsNothingExplainsNothing() {
    Score far = Score.printed("x", "1", 5);
    assertThat(List.of(far.explainedBy("Noise.", 4, 3), far.explainedBy("Broken.", Double.NaN, 0)))
        .extracting(Score::verdict)
        .containsOnly(Verdict.UNEXPLAINED);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
  void nothingExcusesANumberThatIsNotFinite(double ours) {
    Score score = Score.atLeast("x", 1, ours);
    assertThat(
            List.of(
                score,
                score.explainedBy("A lag.", 2, 0),
                score.erratum("A slip."),
                score.substitute("SPF.")))
        .extracting(Score::verdict)
        .containsOnly(Verdict.UNEXPLAINED);
  }

  @Test
  void aMatchThatProvesLittleSaysSo() {
    assertThat(Score.printed("x", "0.006", 0.037).withPublishedError(0.026).note())
        .contains("weak", "13 times");
    assertThat(Score.atMost("x", 1, 1.02).withError(0.01).isWeak()).isTrue();
    assertThat(List.of(Score.printed("x", "0.001", 0.0012), Score.atMost("x", 1, 0.9).withError(1)))
        .noneMatch(Score::isWeak);
  }

  @Test
  void theBasisSaysWhatWasCompared() {
    Score printed = Score.printed("x", "1", 1);
    assertThat(
            Scorecard.table(List.of(printed, Score.atLeast("x", 0, 1), printed.on(Basis.STORED)))
                .stringColumn("basis")
                .asList())
        .containsExactly("printed", "reading", "stored");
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
