package mooring.forecast;

import static java.lang.Double.NaN;
import static mooring.testing.SmallModels.AT;
import static mooring.testing.SmallModels.LINEAR;
import static mooring.testing.SmallModels.SPLIT;
import static mooring.testing.SmallModels.THRESHOLD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import mooring.bayes.Fit;
import mooring.bayes.StateModel;
import mooring.data.Quarter;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.filter.Laws;
import mooring.testing.SmallModels;
import mooring.work.Seed;
import mooring.work.Settings;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class OutlookTest {
  private static final Settings QUICK = Settings.quick();

  /** The survey is a quarter newer than inflation. */
  static final Table DATA =
      SmallModels.table(
          new double[] {1.8, 2.6, 1.1, 2.5, 3.0, 3.4, 4.8, NaN},
          new double[] {2.0, NaN, 1.7, 2.1, 2.4, 2.9, 3.3, 3.6});

  private static Outlook outlook(StateModel model) {
    return Outlook.at(model, AT, DATA, 3, QUICK);
  }

  private static double[] last(int count, Outlook outlook, String name, String column) {
    return Tables.values(outlook.table(name).last(count), column);
  }

  /** The values are those of statsmodels 0.15's get_forecast, for the same matrices. */
  @Test
  void aLinearForecastIsThatOfStatsmodels() {
    Outlook outlook = outlook(LINEAR);

    assertThat(last(3, outlook, "inflation", "mean"))
        .containsExactly(new double[] {3.65955301, 3.17096374, 2.87781018}, within(1e-7));
    assertThat(last(3, outlook, "inflation", "sd"))
        .containsExactly(new double[] {1.17766276, 1.32173087, 1.38829853}, within(1e-7));
    assertThat(last(3, outlook, "survey", "sd"))
        .containsExactly(new double[] {0.66204627, 0.76455558, 0.82181314}, within(1e-7));
    assertThat(last(1, outlook, "trend", "q95")[0])
        .isCloseTo(2.43807984 + 1.64485363 * 0.50283323, within(1e-7));
  }

  @Test
  void itStartsAtTheRaggedEdgeWhereWhatWasSeenIsCertain() {
    Outlook outlook = outlook(LINEAR);

    assertThat(outlook.table().columnNames())
        .containsExactly("date", "series", "mean", "sd", "q05", "q16", "median", "q84", "q95");
    assertThat(outlook.table("survey").getString(0, 0)).isEqualTo("2020Q4");
    assertThat(last(4, outlook, "survey", "q05")[0]).isEqualTo(3.6);
    assertThat(last(4, outlook, "inflation", "sd")[0]).isBetween(0.5, 1.0);
    assertThat(outlook.coverage()).contains("not about the parameters");
  }

  /** The oracle regresses unconditional futures on the value that the scenario fixes. */
  @Test
  void aScenarioWithAGapIsTheNormalConditional() {
    Laws.Draw[] futures =
        LINEAR
            .laws(AT, DATA)
            .smooth(laws().withEmptyRows(LINEAR.rows(DATA, laws()), 2), 1, 40_000, Seed.of(1))
            .toArray(Laws.Draw[]::new);
    var regression = new SimpleRegression();
    Arrays.stream(futures).forEach(d -> regression.addData(d.series()[9][0], d.series()[8][1]));

    Outlook given = outlook(LINEAR).given("inflation", NaN, 5);

    assertThat(last(3, given, "survey", "mean")[0]).isCloseTo(regression.predict(5), within(0.02));
    assertThat(last(3, given, "survey", "sd")[0])
        .isCloseTo(Math.sqrt(regression.getMeanSquareError()), within(0.01));
    assertThat(last(2, given, "inflation", "sd")[0]).isZero();
    assertThat(given.warnings()).isEmpty();
  }

  @Test
  void particlesGiveTheKalmanScenario() {
    Outlook exact = outlook(LINEAR).given("inflation", 5, NaN, 5, 5);
    Outlook simulated = outlook(SPLIT).given("inflation", 5, NaN, 5, 5);

    for (String column : new String[] {"mean", "sd", "q05", "q84"}) {
      assertThat(Tables.values(simulated.table(), column))
          .containsExactly(Tables.values(exact.table(), column), within(0.07));
    }
  }

  @Test
  void aWildPathIsCalledImplausible() {
    assertThat(outlook(LINEAR).given("inflation", 12, 12).warnings())
        .singleElement()
        .asString()
        .contains("inflation implausible");
  }

  @Test
  void aScenarioMayNotRewriteTheDataOrNameAStranger() {
    Table past =
        Tables.series(Tables.quarterly(Quarter.parse("2020Q4"), 1), "survey", new double[] {2});

    assertThatThrownBy(() -> outlook(LINEAR).given(past))
        .hasMessageContainingAll("survey in 2020Q4", "already cover");
    assertThatThrownBy(() -> outlook(LINEAR).given("wages", 3))
        .hasMessageContaining("can give inflation, survey, but not \"wages\"");
  }

  @Test
  void ranksOfOutcomesInANonlinearModelsForecastsAreUniform() {
    Laws laws = THRESHOLD.laws(AT, DATA);
    double[] ranks =
        IntStream.range(0, 500)
            .mapToDouble(
                k -> {
                  double[][] history = laws.simulate(9, Seed.of(k)).series();
                  Laws onward = laws.after(Arrays.copyOf(history, 6), 300, Seed.of(-k - 1));
                  var filter =
                      onward.filter(
                          onward.withEmptyRows(new double[0][], 3), 300, Seed.of(1000 + k));
                  filter.advance();
                  filter.advance();
                  return filter.series("inflation").cumulative(history[8][0]);
                })
            .toArray();

    assertThat(
            new KolmogorovSmirnovTest().kolmogorovSmirnovTest(new UniformRealDistribution(), ranks))
        .isGreaterThan(0.01);
  }

  @Test
  void aPosteriorsForecastIsMarkedAndTheSameOnAnyThreads() {
    Fit fit = LINEAR.estimate(Simulated.mark(DATA), QUICK);

    Outlook one = Outlook.of(fit, fit.data(), 3, QUICK.withThreads(1));
    Outlook three = Outlook.of(fit, fit.data(), 3, QUICK.withThreads(3));

    assertThat(Tables.values(one.table(), "q95"))
        .containsExactly(Tables.values(three.table(), "q95"));
    assertThat(Simulated.in(one.table())).isTrue();
    assertThat(one.toString()).contains("SIMULATED", "about the parameters, today's states");
  }

  @Test
  void aLinearResponseIsItsClosedFormAtAnyDate() {
    for (String date : new String[] {"2019Q2", "2020Q3"}) {
      Table response = Responses.at(LINEAR, AT, DATA, date, "passing", 2, 3).table("inflation");

      assertThat(Tables.values(response, "mean"))
          .containsExactly(new double[] {2, 1.2, 0.72}, within(1e-10));
    }
  }

  @Test
  void aNonlinearResponseDependsOnTheStart() {
    Table calm = Responses.at(THRESHOLD, AT, DATA, "2019Q1", "passing", 0.5, 2).table("trend");
    Table tense = Responses.at(THRESHOLD, AT, DATA, "2020Q3", "passing", 0.5, 2).table("trend");

    assertThat(Tables.values(calm, "mean")[0]).isCloseTo(0, within(1e-12));
    assertThat(Tables.values(tense, "mean")[1]).isGreaterThan(1.5 * Tables.values(calm, "mean")[1]);
  }

  private static Laws laws() {
    return LINEAR.laws(AT, DATA);
  }
}
