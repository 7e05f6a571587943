package mooring.model.sluggish;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mooring.bayes.Fit;
import mooring.bayes.Point;
import mooring.data.DataFolder;
import mooring.data.Quarter;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.work.InputException;
import mooring.work.Settings;
import mooring.work.Tasks;
import org.apache.commons.math3.stat.StatUtils;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * The latest survey beside its de-sluggished form, as a forecaster could have had it in the
 * survey's month. Immutable.
 *
 * @param survey the month of the latest survey
 * @param prices the last month of inflation that the reading uses
 * @param readings one for each surveyed horizon, from the backcast on
 * @param simulated whether the data or the fit is simulated
 */
public record Nowcast(
    YearMonth survey, YearMonth prices, List<Reading> readings, boolean simulated) {
  private static final int DRAWS = 100;
  private static final double NINETY_PERCENT = 1.6448536269514722;

  /**
   * One quarter's inflation, in percent a year, with two 90% bands.
   *
   * @param horizon in months from the survey
   * @param target the quarter forecast
   * @param survey the survey's mean
   * @param resetting the posterior mean of the resetting forecast
   * @param forecast where the resetting forecast lies, given that the parameters are uncertain
   * @param outcome where inflation lies if this forecast errs as past ones did, in sample
   */
  public record Reading(
      int horizon, Quarter target, double survey, double resetting, Band forecast, Band outcome) {}

  /**
   * A 90% interval.
   *
   * @param low its 5% point
   * @param high its 95% point
   */
  public record Band(double low, double high) {}

  /** Keeps its own copy of the readings. */
  public Nowcast {
    readings = List.copyOf(readings);
  }

  /** Filters all the folder's data under a fit's draws, which may come from a shorter sample. */
  public static Nowcast latest(Fit fit, DataFolder data, Settings settings) {
    Table observables = SluggishData.unitedStates(data, SluggishData.FROM, null);
    return latest(fit, observables, SluggishData.outcomes(data), settings);
  }

  /** The same from tables of observables and of outcomes. */
  public static Nowcast latest(Fit fit, Table observables, Table outcomes, Settings settings) {
    if (!(fit.model() instanceof Sluggish model)) {
      throw new InputException("a nowcast needs a sluggish model's fit, not " + fit.model().name());
    }
    int last = new Sample(observables).lastSurvey();
    Table known = observables.first(last + 1);
    Sample sample = new Sample(known);
    YearMonth month = Tables.months(known).get(last);
    List<Point> draws = fit.sample(DRAWS);
    List<List<double[]>> moments =
        Tasks.map(
            settings,
            draws.size(),
            i -> {
              Forecasts forecasts = Forecasts.of(model, draws.get(i), sample);
              return slots().mapToObj(slot -> forecasts.resettingMoments(last, slot)).toList();
            });
    Table history = Forecasts.filtered(model, fit.mean(), known);
    Table past = Tables.window(outcomes, null, Quarter.of(month).plus(-1).toString());
    List<Reading> readings =
        slots()
            .mapToObj(
                slot ->
                    reading(moments.stream().map(m -> m.get(slot)).toList(), slot, history, past))
            .toList();
    int priced = last;
    while (priced > 0 && Double.isNaN(sample.months()[priced][0])) {
      priced--;
    }
    return new Nowcast(
        month,
        month.minusMonths(last - priced + 2L),
        readings,
        fit.simulated() || Simulated.in(observables));
  }

  /** The reading for the survey's own quarter, the one horizon at which the model gains. */
  public Reading current() {
    return readings.get(1);
  }

  /** A row for each horizon. */
  public Table table() {
    Table table =
        Table.create(
            "The survey of " + survey + ", with prices to " + prices,
            StringColumn.create("target", readings.stream().map(r -> r.target().toString())),
            IntColumn.create("horizon", readings.stream().mapToInt(Reading::horizon)),
            column("survey", Reading::survey),
            column("resetting", Reading::resetting),
            column("resetting_q05", r -> r.forecast().low()),
            column("resetting_q95", r -> r.forecast().high()),
            column("outcome_q05", r -> r.outcome().low()),
            column("outcome_q95", r -> r.outcome().high()));
    return simulated ? Simulated.mark(table) : table;
  }

  @Override
  public String toString() {
    Reading now = current();
    return String.format(
        Locale.ROOT,
        "%s%s: survey %.2f, de-sluggished %.2f (%.2f to %.2f); survey of %s, prices to %s",
        simulated ? "SIMULATED " : "",
        now.target(),
        now.survey(),
        now.resetting(),
        now.forecast().low(),
        now.forecast().high(),
        survey,
        prices);
  }

  private DoubleColumn column(String name, ToDoubleFunction<Reading> value) {
    return DoubleColumn.create(name, readings.stream().mapToDouble(value));
  }

  private static IntStream slots() {
    return IntStream.range(0, Calibration.SURVEYED);
  }

  private static Reading reading(List<double[]> moments, int slot, Table history, Table outcomes) {
    int horizon = SluggishData.HORIZONS.get(slot);
    double[] means = moments.stream().mapToDouble(pair -> pair[0]).toArray();
    double mean = StatUtils.mean(means);
    double variance =
        StatUtils.variance(means)
            + StatUtils.mean(moments.stream().mapToDouble(pair -> pair[1]).toArray());
    double reach = NINETY_PERCENT * Math.sqrt(variance);
    double centre = SluggishData.annualised(mean);
    double[] errors =
        Arrays.stream(SluggishBacktest.errors(history, outcomes, Forecasts.Kind.RESETTING, horizon))
            .filter(Double::isFinite)
            .toArray();
    int last = history.rowCount() - 1;
    return new Reading(
        horizon,
        Quarter.of(Tables.months(history).get(last).plusMonths(horizon)),
        Tables.values(history, Forecasts.Kind.SURVEY.column(horizon))[last],
        centre,
        new Band(SluggishData.annualised(mean - reach), SluggishData.annualised(mean + reach)),
        new Band(
            centre - StatUtils.percentile(errors, 95), centre - StatUtils.percentile(errors, 5)));
  }
}
