package mooring.model.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import mooring.bayes.Fit;
import mooring.bayes.Point;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.bayes.Runs;
import mooring.data.Csv;
import mooring.data.DataFolder;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.data.internal.Bundled;
import mooring.papers.curve.CurveExhibits;
import mooring.work.Effort;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

class CurveTest {
  private static final Curve SMALL = Curve.baseline();
  private static final Table SURVEYS =
      SMALL.simulate(Surveys.truth(SMALL), Surveys.quarterly(180), Seed.of(3));
  private static final Fit FIT = SMALL.estimate(SURVEYS, Settings.quick());
  private static final TermStructure CURVE = TermStructure.smoothed(FIT);

  private record Answer(int period, double[] loadings, double noise, double value) {}

  @Test
  void surveysThatRejectTheBorrowedDecaySaySo() {
    Table slow =
        SMALL.simulate(
            Surveys.truth(SMALL).with("decay", 0.03), Surveys.quarterly(180), Seed.of(3));
    assertThat(SMALL.estimate(slow, Settings.quick()).warnings())
        .anyMatch(warning -> warning.contains("these surveys prefer 0.0"));
    Table usual =
        SMALL.simulate(
            Surveys.truth(SMALL).with("decay", 0.12), Surveys.quarterly(180), Seed.of(3));
    assertThat(SMALL.estimate(usual, Settings.quick()).warnings())
        .noneMatch(warning -> warning.contains("prefer"));
  }

  @Test
  void theLikelihoodIsTheJointNormalDensityOfAllAnswers() {
    Table pattern =
        Tables.window(Surveys.pattern(30, 2, "a_quarter_1", "b_q4q4_0_4"), "2000-04", null);
    Curve model = Curve.paper(pattern);
    Point at = Surveys.truth(model);
    Table surveys = model.simulate(at, pattern, Seed.of(1));
    List<Answer> answers = new ArrayList<>();
    List<YearMonth> months = Tables.months(surveys);
    for (String column : List.of("a_quarter_1", "b_q4q4_0_4")) {
      for (int t = 0; t < months.size(); t += 2) {
        double[] loadings =
            Question.parse(column.substring(2))
                .weights(months.get(t).getMonth())
                .loadings(new NelsonSiegel(0.1));
        answers.add(
            new Answer(
                t,
                loadings,
                column.startsWith("a") ? 0.08 : 0.04,
                Tables.values(surveys, column)[t]));
      }
    }
    int count = answers.size();
    SimpleMatrix gaps = new SimpleMatrix(answers.stream().mapToDouble(Answer::value).toArray());
    SimpleMatrix covariance =
        SimpleMatrix.diag(answers.stream().mapToDouble(a -> a.noise * a.noise).toArray());
    for (int f = 0; f < 3; f++) {
      String factor = Curve.FACTORS.get(f);
      double[] byLag = autocovariances(model.autoregression(at, factor), at.get("shock_" + factor));
      for (int i = 0; i < count; i++) {
        Answer one = answers.get(i);
        gaps.set(i, gaps.get(i) - one.loadings[f] * at.get("mean_" + factor));
        for (int j = 0; j < count; j++) {
          Answer other = answers.get(j);
          covariance.set(
              i,
              j,
              covariance.get(i, j)
                  + one.loadings[f]
                      * other.loadings[f]
                      * byLag[Math.abs(one.period - other.period)]);
        }
      }
      assertThat(byLag[1] / byLag[0]).isCloseTo(at.get("rho_" + factor), within(1e-9));
    }
    double expected =
        -0.5
            * (count * Math.log(2 * Math.PI)
                + Math.log(covariance.determinant())
                + gaps.dot(covariance.solve(gaps)));
    assertThat(model.likelihood(surveys, Effort.QUICK).logAt(at, Seed.of(0)))
        .isCloseTo(expected, within(1e-7));
  }

  /** From the moving-average form. */
  private static double[] autocovariances(double[] coefficients, double shock) {
    double[] response = new double[3000];
    response[0] = shock;
    for (int t = 1; t < response.length; t++) {
      for (int lag = 1; lag <= Math.min(t, 3); lag++) {
        response[t] += coefficients[lag - 1] * response[t - lag];
      }
    }
    double[] byLag = new double[30];
    for (int lag = 0; lag < byLag.length; lag++) {
      for (int t = lag; t < response.length; t++) {
        byLag[lag] += response[t] * response[t - lag];
      }
    }
    return byLag;
  }

  /** For a correct build, about one seed in a hundred puts an estimate 3.5 standard errors out. */
  @Test
  void thePapersFormRecoversItsParametersFromMonthlySurveys() {
    Table pattern =
        Surveys.pattern(
            300,
            1,
            "a_quarter_1",
            "a_months_6_12",
            "a_months_12_24",
            "a_months_24_36",
            "a_months_60_120");
    Curve model = Curve.paper(pattern);
    Point truth = Surveys.truth(model);
    Fit fit = model.estimate(model.simulate(truth, pattern, Seed.of(1)), Settings.quick());
    assertThat(fit.warnings()).isEmpty();
    double squares = 0;
    for (String name : truth.names()) {
      double score = (fit.mode().get(name) - truth.get(name)) / fit.sd(name);
      assertThat(Math.abs(score)).as(name).isLessThan(3.5);
      squares += score * score;
    }
    assertThat(squares / truth.names().size())
        .as("errors the size of the standard errors")
        .isBetween(0.35, 2.1);
    assertThat(fit.sd("decay")).isLessThan(0.01);
  }

  @Test
  void quarterlySurveysCannotIdentifyMonthlyLags() {
    Table few = Tables.window(SURVEYS, null, "2005-12");
    assertThat(SMALL.withLags(2).estimate(few, Settings.quick()).warnings())
        .anyMatch(warning -> warning.contains("cannot identify 2 monthly lags"));
    assertThat(FIT.warnings()).isEmpty();
  }

  @Test
  void bandsCoverTheTrueCurve() {
    Point truth = Surveys.truth(SMALL);
    double[][] states =
        new CurveSystem(SMALL, new Answers(SURVEYS)).at(truth).simulate(180, Seed.of(3)).states();
    double[] z = new NelsonSiegel(0.1).loadings(0, 12);
    Table year = CURVE.expected(12);
    int inside = 0;
    for (int t = 0; t < states.length; t++) {
      double error =
          z[0] * states[t][0]
              + z[1] * states[t][1]
              + z[2] * states[t][2]
              - Tables.values(year, "expected")[t];
      inside += Math.abs(error) < 1.645 * Tables.values(year, "sd")[t] ? 1 : 0;
    }
    assertThat(inside / 180.0).isBetween(0.8, 0.98);
  }

  @Test
  void tablesWindowsAndRealRatesTellOneStory() {
    Table table = CURVE.table();
    assertThat(table.columnNames())
        .hasSize(120)
        .startsWith("month", "h3", "h4")
        .endsWith("h120", Simulated.COLUMN);
    double five = Tables.values(table, "h60")[50];
    double ten = Tables.values(table, "h120")[50];
    assertThat(Tables.values(CURVE.forward(60, 120), "expected")[50])
        .isCloseTo(2 * ten - five, within(1e-12));
    Table month = CURVE.at("2004-03");
    assertThat(Tables.values(month, "expected")[57]).isEqualTo(five);
    assertThat(Tables.values(month, "sd")[57]).isEqualTo(Tables.values(CURVE.sdTable(), "h60")[50]);
    Table yields =
        Tables.monthly(YearMonth.of(2004, 3), 1)
            .addColumns(DoubleColumn.create("GS10", new double[] {4}));
    double[] real = Tables.values(CURVE.realRates(yields), "h120");
    assertThat(real[50]).isEqualTo(4 - ten);
    assertThat(real[49]).isNaN();
    assertThatThrownBy(() -> CURVE.at("2030-01")).hasMessageContaining("2000-01 to 2014-12");
  }

  @Test
  void leastSquaresFindsTheFactorsOfAnswersWithoutNoise() {
    Point exact = Surveys.truth(SMALL).with("noise", 1e-9).with("decay", FIT.mode().get("decay"));
    Table surveys = SMALL.simulate(exact, Surveys.quarterly(36), Seed.of(5));
    double[][] states =
        new CurveSystem(SMALL, new Answers(surveys)).at(exact).simulate(36, Seed.of(5)).states();
    Fit fit =
        SMALL.estimate(surveys, SMALL.priors().with("noise", Prior.fixed(0.05)), Settings.quick());
    double[] slopes = Tables.values(TermStructure.leastSquares(fit).factors(), "slope");
    assertThat(slopes[4]).isCloseTo(states[4][1], within(1e-6));
    assertThat(slopes[5]).isNaN();
  }

  @Test
  void theFilteredCurveIgnoresLaterSurveys() {
    Table early = TermStructure.smoothed(FIT, Tables.window(SURVEYS, null, "2004-05")).expected(12);
    assertThat(Tables.values(TermStructure.filtered(FIT).expected(12), "expected")[52])
        .isCloseTo(Tables.values(early, "expected")[52], within(1e-10));
  }

  @Test
  void aPriorHoldsOrPullsAParameter() {
    Priors priors =
        SMALL
            .priors()
            .with("rho_level", Prior.fixed(0.5))
            .with("mean_slope", Prior.normal(2, 0.01));
    Fit fit = SMALL.estimate(SURVEYS, priors, Settings.quick());
    assertThat(fit.mode().get("rho_level")).isEqualTo(0.5);
    assertThat(fit.mode().get("mean_slope")).isCloseTo(2, within(0.02));
    assertThat(fit.sampler()).isEqualTo("penalised maximum likelihood");
  }

  @Test
  void aSavedRunGivesTheSameCurveOnAnyNumberOfThreads(@TempDir Path folder) {
    SMALL.estimate(SURVEYS, Settings.quick().withThreads(1)).save(folder);
    assertThat(Csv.text(TermStructure.smoothed(Runs.load(folder, SMALL, SURVEYS)).table()))
        .isEqualTo(Csv.text(CURVE.table()));
  }

  @Test
  void tooFewSurveysAndStrangeColumnsAreErrors() {
    assertThatThrownBy(() -> SMALL.estimate(Tables.window(SURVEYS, null, "2000-12")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("has them in 4");
    assertThatThrownBy(() -> SMALL.estimate(Surveys.pattern(40, 1, "cpi")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("column cpi");
  }

  @Test
  void theLatestCurveRunsToTheLastSurveyAndKeepsThePast() {
    DataFolder data = DataFolder.sample();
    Table surveys = CurveData.unitedStates(data);
    Fit fit = Runs.carryOn(Bundled.find("runs/curve").orElseThrow(), SMALL, surveys);
    TermStructure latest = TermStructure.latest(fit, data);
    assertThat(latest.lastMonth())
        .isEqualTo(Tables.trim(CurveData.spf(data)).last(1).getString(0, 0))
        .isGreaterThan(CurveData.TO);
    assertThat(Tables.values(latest.at(CurveData.TO), "expected"))
        .containsExactly(
            Tables.values(TermStructure.filtered(fit).at(CurveData.TO), "expected"), within(1e-10));
  }

  @Test
  void tableA1RefusesAFitOfTheCurve() {
    assertThatThrownBy(() -> CurveExhibits.tableA1(FIT))
        .hasMessageContaining("needs a fit of ucsv");
  }
}
