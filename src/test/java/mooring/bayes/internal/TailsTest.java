package mooring.bayes.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TailsTest {
  /** The second coordinate has centre 10 and s.d. 2. */
  private static final Student BULK =
      new Student(new double[] {0, 10}, new double[][] {{1, 0}, {0, 4}}, Student.NORMAL);

  @ParameterizedTest
  @CsvSource({
    "20, 0.01, 0.01, true",
    "0, 0.01, 0.01, true",
    "20, 0.002, 0.002, false",
    "20, 0.2, 0.001, false",
    "18, 0.2, 0.2, false"
  })
  void twoFarDrawsWithWeightSuggestARidge(double at, double one, double other, boolean ridge) {
    double[] logs = {Math.log(1 - one - other), Math.log(one), Math.log(other)};
    Batch draws = new Batch(new double[][] {BULK.centre, {0, at}, {1, at}}, logs, logs, 0);
    Tails.Findings none = new Tails.Findings(BULK, Mixture.of(BULK), List.of(), 0);
    assertThat(none.suggestsRidge(draws)).isEqualTo(ridge);
  }
}
