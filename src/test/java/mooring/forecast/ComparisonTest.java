package mooring.forecast;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import mooring.testing.Notes;
import mooring.testing.RealData;
import mooring.work.Seed;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class ComparisonTest {
  private static double[] noise(Seed seed, int count) {
    return seed.normals().samples(count).toArray();
  }

  private static List<Function<Comparison, TestResult>> tests() {
    return List.of(
        c -> c.dieboldMariano(1),
        c -> c.giacominiWhite(1),
        c -> c.giacominiWhiteUnconditional(LongRunVariance.neweyWest()));
  }

  @Test
  void aNegativeVarianceFallsBackToBartlettAndSaysSo() {
    TestResult result =
        Comparison.of(new double[] {2, 0, 2, 0, 2, 0, 2, 0}, new double[] {1, 1, 1, 1, 1, 1, 1, 1})
            .dieboldMariano(2);
    assertThat(result.statistic()).isCloseTo(3.2404, within(5e-5));
    assertThat(result.pValue()).isCloseTo(0.01425, within(5e-6));
    assertThat(result.toString()).contains("Bartlett", "no positive variance", "small-sample");
  }

  @Test
  void identicalErrorsAreUndefinedAndNeverRejected() {
    double[] errors = noise(Seed.of(1), 30);
    for (Function<Comparison, TestResult> test : tests()) {
      TestResult result = test.apply(Comparison.of(errors, errors));
      assertThat(result.defined()).isFalse();
      assertThat(result.rejectsAt(0.99)).isFalse();
      assertThat(result.toString()).contains("undefined", "identical");
      assertThat(test.apply(Comparison.of(new double[1], new double[] {1})).method())
          .contains("too few");
    }
  }

  @Test
  void forecastsAreScoredAgainstTheirOutcomes() {
    Table table =
        Table.create(
            DoubleColumn.create("actual", 3, 2, NaN),
            DoubleColumn.create("mine", 2, 4, 1),
            DoubleColumn.create("theirs", 5, 6, 1));
    assertThat(Comparison.ofForecasts(table, "actual", "mine", "theirs").relativeLoss())
        .isEqualTo(5 / 20.0);
    assertThat(Comparison.ofForecasts(table, "actual", "mine", "theirs", Math::abs).relativeLoss())
        .isEqualTo(3 / 6.0);
  }

  @Test
  void forecastsPassedAsErrorsGetAWarning() {
    double[] errors = noise(Seed.of(1), 50);
    double[] forecasts = Arrays.stream(errors).map(error -> 2 + error).toArray();
    try (Notes notes = Notes.listen()) {
      Comparison.of(errors, noise(Seed.of(2), 50));
      Comparison.of(errors, forecasts);
      assertThat(notes.heard()).isEmpty();
      Comparison.of(forecasts, forecasts);
      assertThat(notes.heard()).singleElement().asString().contains("Comparison.ofForecasts");
    }
  }

  @Test
  void gapsAreLeftOutOfBothLosses() {
    Comparison comparison = Comparison.of(new double[] {1, NaN, 2, 9}, new double[] {2, 5, 4, NaN});
    assertThat(comparison.count()).isEqualTo(2);
    assertThat(comparison.relativeLoss()).isEqualTo(0.25);
    assertThat(Arrays.toString(comparison.cumulativeDifference()))
        .isEqualTo("[-3.0, NaN, -15.0, NaN]");
  }

  /** One step ahead, the statistic is n times the uncentred R² of ones on the moments. */
  @Property(seed = "1", tries = 20)
  void conditionalTestEqualsItsRegressionForm(@ForAll long seed) {
    double[] own = noise(Seed.of(seed), 41);
    double[] other = noise(Seed.of(seed).child(1), 41);
    double[] d = new double[41];
    Arrays.setAll(d, t -> own[t] * own[t] - other[t] * other[t]);
    double[][] moments = new double[40][];
    Arrays.setAll(moments, t -> new double[] {d[t + 1], d[t + 1] * d[t]});
    double[] ones = new double[40];
    Arrays.fill(ones, 1);
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
    regression.setNoIntercept(true);
    regression.newSampleData(ones, moments);
    double expected = 40 - regression.calculateResidualSumOfSquares();
    TestResult result = Comparison.of(own, other).giacominiWhite(1);
    assertThat(result.statistic()).isCloseTo(expected, within(1e-9));
    assertThat(result.pValue()).isCloseTo(Math.exp(-expected / 2), within(1e-9));
  }

  /** The bounds are four standard errors either side of 5% of 2,000. */
  @Test
  void equalForecastsAreRejectedAtTheNominalRateAndWorseOnesFarMoreOften() {
    for (Function<Comparison, TestResult> test : tests()) {
      assertThat(rejections(test, 1)).isBetween(61L, 139L);
      assertThat(rejections(test, 1.4)).isGreaterThan(1800);
    }
  }

  @Test
  void anInstrumentNotYetKnownRejectsEqualForecasts() {
    assertThat(rejections(c -> c.giacominiWhite(c.differences(), LongRunVariance.bartlett(0)), 1))
        .isGreaterThan(1900);
  }

  private static long rejections(Function<Comparison, TestResult> test, double scale) {
    return IntStream.range(0, 2000)
        .mapToObj(
            k ->
                Comparison.of(
                    Arrays.stream(noise(Seed.of(k), 200)).map(e -> scale * e).toArray(),
                    noise(Seed.of(k).child(1), 200)))
        .filter(comparison -> test.apply(comparison).rejectsAt(0.05))
        .count();
  }

  @Test
  void dieboldMarianoEqualsTheForecastPackageOfR() {
    Table errors = Table.read().csv(RealData.reference("oracles/dm_errors.csv").toFile());
    Table stored =
        Table.read().csv(RealData.reference("oracles/dm_expected_forecast.csv").toFile());
    assertThat(stored.rowCount()).isEqualTo(12);
    for (Row row : stored) {
      int horizon = row.getInt("h");
      int power = row.getInt("power");
      TestResult result =
          Comparison.of(
                  errors.doubleColumn("e_ets").asDoubleArray(),
                  errors.doubleColumn("e_arima").asDoubleArray(),
                  error -> Math.pow(Math.abs(error), power))
              .dieboldMariano(
                  horizon,
                  row.getString("varestimator").equals("acf")
                      ? LongRunVariance.unweighted(horizon - 1)
                      : LongRunVariance.bartlett(horizon - 1));
      assertThat(result.statistic()).isCloseTo(row.getDouble("statistic"), within(1e-8));
      assertThat(result.pValue()).isCloseTo(row.getDouble("p_two_sided"), within(1e-8));
    }
  }
}
