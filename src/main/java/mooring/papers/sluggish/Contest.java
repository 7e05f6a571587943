package mooring.papers.sluggish;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mooring.forecast.Comparison;
import mooring.forecast.LongRunVariance;
import mooring.model.sluggish.Forecasts.Kind;
import mooring.model.sluggish.SluggishBacktest;
import org.apache.commons.math3.stat.StatUtils;
import tech.tablesaw.api.Table;

/** One model forecast against the survey at one horizon, with the tests of Tables 2 and 3. */
record Contest(double[] errors, double[] surveyErrors, int horizon) {
  private static final int SURVEYS_A_YEAR = 4;

  static Contest of(Table forecasts, Table outcomes, Kind kind, int horizon) {
    return new Contest(
        SluggishBacktest.errors(forecasts, outcomes, kind, horizon),
        SluggishBacktest.errors(forecasts, outcomes, Kind.SURVEY, horizon),
        horizon);
  }

  Comparison comparison() {
    return Comparison.of(errors, surveyErrors);
  }

  double surveyLoss() {
    return comparison().benchmarkLoss();
  }

  double ratio() {
    return comparison().relativeLoss();
  }

  double dieboldMariano() {
    return comparison().dieboldMariano(delay(), LongRunVariance.neweyWest()).pValue();
  }

  double conditional() {
    return comparison().giacominiWhite(delay()).pValue();
  }

  double unconditional() {
    return comparison().giacominiWhiteUnconditional(LongRunVariance.bartlett(delay() - 1)).pValue();
  }

  /**
   * The conditional test as the published p-values show it was run. The instrument is |h|/3 surveys
   * old, which from h = 0 on is too recent to have been known, and the variance is centred unless
   * that is one survey.
   */
  double conditionalAsPublished() {
    Comparison comparison = comparison();
    int age = Math.abs(horizon) / 3;
    LongRunVariance variance = LongRunVariance.bartlett(Math.max(0, age - 1));
    return age == 0
        ? comparison.giacominiWhite(comparison.differences(), variance.centred()).pValue()
        : comparison.giacominiWhite(age, age == 1 ? variance : variance.centred()).pValue();
  }

  /** With the footnote's bandwidth of 4 as the number of lags, and horizons counted from h = −3. */
  double dieboldMarianoAsPublished() {
    return comparison().dieboldMariano(horizon / 3 + 2, LongRunVariance.bartlett(4)).pValue();
  }

  /** A statistic's sampling s.d., by the jackknife that leaves out a year of surveys at a time. */
  double sd(ToDoubleFunction<Contest> statistic) {
    int years = (errors.length + SURVEYS_A_YEAR - 1) / SURVEYS_A_YEAR;
    double[] values =
        IntStream.range(0, years).mapToObj(this::without).mapToDouble(statistic).toArray();
    return Math.sqrt((years - 1) * StatUtils.populationVariance(values));
  }

  private Contest without(int year) {
    double[] kept = errors.clone();
    Arrays.fill(
        kept,
        SURVEYS_A_YEAR * year,
        Math.min(kept.length, SURVEYS_A_YEAR * (year + 1)),
        Double.NaN);
    return new Contest(kept, surveyErrors, horizon);
  }

  /** How many surveys pass until the target quarter's inflation is known. */
  private int delay() {
    return Math.max(1, horizon / 3 + 1);
  }
}
