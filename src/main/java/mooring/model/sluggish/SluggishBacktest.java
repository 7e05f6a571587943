package mooring.model.sluggish;

import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import mooring.bayes.Point;
import mooring.bayes.Priors;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.forecast.Backtest;
import mooring.forecast.Comparison;
import mooring.forecast.Forecaster;
import mooring.model.sluggish.internal.Observations;
import mooring.work.InputException;
import mooring.work.Settings;
import tech.tablesaw.api.Table;

/**
 * The paper's pseudo real-time exercise. Samples run from a January to a December and hold at least
 * 15 years; each one's mode serves the four surveys of the next year.
 */
public final class SluggishBacktest {
  private static final int YEARS = 15;

  /** Which years a sample holds. */
  public enum Window {
    /** All of them so far. */
    GROWING,
    /** The last 15. */
    ROLLING;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private SluggishBacktest() {}

  /** Whether the data have a survey after 15 whole years. */
  public static boolean canRun(Table data) {
    return !lastSurvey(data).isBefore(firstJanuary(data).plusYears(YEARS));
  }

  /**
   * A row per survey, with the columns of {@link Forecasts}, each made with what was then known.
   */
  public static Table run(Sluggish model, Table data, Window window, Settings settings) {
    return run(model, data, window, model.priors(), settings);
  }

  /** The same under other priors. */
  public static Table run(
      Sluggish model, Table data, Window window, Priors priors, Settings settings) {
    if (!canRun(data)) {
      throw new InputException("a backtest needs 15 calendar years of data and then a survey");
    }
    YearMonth start = firstJanuary(data);
    YearMonth firstEnd = start.plusYears(YEARS).minusMonths(1);
    Backtest plan =
        Backtest.on(
                Tables.window(data, start.toString(), null),
                firstEnd.plusMonths(2).toString(),
                lastSurvey(data).toString())
            .every(3)
            .reestimated(firstEnd.toString(), 12);
    Forecaster forecaster =
        (sample, seed) -> {
          Point mode = model.modes(sample, priors, settings.withSeed(seed)).get(0).point();
          return Forecasts.following(model, mode, new Observations(sample));
        };
    return (window == Window.ROLLING ? plan.rolling(12 * YEARS) : plan)
        .run(Forecasts.COLUMNS, forecaster, settings);
  }

  /**
   * One kind of forecast against the survey's, by squared error. Only targets that have a row in
   * {@code outcomes} count, so dropping rows from it leaves those quarters out.
   *
   * @param forecasts from {@link #run} or {@link Forecasts#filtered}
   * @param outcomes as {@link SluggishData#outcomes} gives them, or {@link Components#outcomes} for
   *     other prices
   */
  public static Comparison compare(
      Table forecasts, Table outcomes, Forecasts.Kind kind, int horizon) {
    return Comparison.of(
        errors(forecasts, outcomes, kind, horizon),
        errors(forecasts, outcomes, Forecasts.Kind.SURVEY, horizon));
  }

  /** Forecast less outcome, for each row of the forecasts; NaN where either is missing. */
  public static double[] errors(Table forecasts, Table outcomes, Forecasts.Kind kind, int horizon) {
    Map<Quarter, Double> realised = SluggishData.byQuarter(outcomes);
    List<YearMonth> surveys = Tables.months(forecasts);
    double[] errors = Tables.values(forecasts, kind.column(horizon));
    for (int t = 0; t < errors.length; t++) {
      errors[t] -=
          realised.getOrDefault(Quarter.of(surveys.get(t).plusMonths(horizon)), Double.NaN);
    }
    return errors;
  }

  private static YearMonth firstJanuary(Table data) {
    return Tables.months(data).get(0).plusMonths(11).withMonth(1);
  }

  private static YearMonth lastSurvey(Table data) {
    return Tables.months(data).get(new Observations(data).lastSurvey());
  }
}
