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
import mooring.model.internal.Inputs;
import mooring.model.sluggish.internal.Coefficients;
import mooring.model.sluggish.internal.Observations;
import mooring.work.Settings;
import mooring.work.Tasks;
import org.apache.commons.math3.stat.StatUtils;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * The latest survey beside its de-sluggished form, as a forecaster could have had it in the
 * survey's month. Rates are in percent a year. Immutable.
 */
public final class Nowcast {
  private static final int DRAWS = 100;
  private static final double NINETY_PERCENT = 1.6448536269514722;

  private final YearMonth surveyMonth;
  private final YearMonth lastPrices;
  private final List<Horizon> horizons;
  private final boolean simulated;

  /** One row of {@link #table}. */
  private record Horizon(
      int months,
      double survey,
      double resetting,
      double low,
      double high,
      double outcomeLow,
      double outcomeHigh) {}

  private Nowcast(
      YearMonth surveyMonth, YearMonth lastPrices, List<Horizon> horizons, boolean simulated) {
    this.surveyMonth = surveyMonth;
    this.lastPrices = lastPrices;
    this.horizons = horizons;
    this.simulated = simulated;
  }

  /** Filters all the folder's data under a fit's draws, which may come from a shorter sample. */
  public static Nowcast latest(Fit fit, DataFolder data, Settings settings) {
    Table observables = SluggishData.unitedStates(data, SluggishData.FROM, null);
    return latest(fit, observables, SluggishData.outcomes(data), settings);
  }

  /** The same from any observables, with past errors measured against their own prices. */
  public static Nowcast latest(Fit fit, Table observables, Settings settings) {
    return latest(
        fit, observables, Components.outcomes(modelOf(fit), fit.mean(), observables), settings);
  }

  /** The same from tables of observables and of outcomes. */
  public static Nowcast latest(Fit fit, Table observables, Table outcomes, Settings settings) {
    Sluggish model = modelOf(fit);
    int last = new Observations(observables).lastSurvey();
    Table known = observables.first(last + 1);
    Observations sample = new Observations(known);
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
    List<Horizon> horizons =
        slots()
            .mapToObj(
                slot ->
                    horizon(moments.stream().map(m -> m.get(slot)).toList(), slot, history, past))
            .toList();
    int priced = last;
    while (priced > 0 && Double.isNaN(sample.months()[priced][0])) {
      priced--;
    }
    return new Nowcast(
        month,
        month.minusMonths(last - priced + 2L),
        horizons,
        fit.simulated() || Simulated.in(observables));
  }

  /** The month of the latest survey. */
  public YearMonth surveyMonth() {
    return surveyMonth;
  }

  /** The last month of inflation that the reading uses. */
  public YearMonth lastPrices() {
    return lastPrices;
  }

  /** The survey's own quarter, the one target for which the model gains. */
  public Quarter quarter() {
    return Quarter.of(surveyMonth);
  }

  /** The survey's mean forecast for {@link #quarter}. */
  public double survey() {
    return current().survey();
  }

  /** The posterior mean of the resetting forecast for {@link #quarter}. */
  public double resetting() {
    return current().resetting();
  }

  /** Whether the data or the fit is simulated. */
  public boolean simulated() {
    return simulated;
  }

  /**
   * A row for each {@code target} quarter and {@code horizon} in months, from the backcast on, with
   * the {@code survey}, the {@code resetting} forecast and two 90% bands. {@code resetting_q05} and
   * {@code resetting_q95} bound that forecast, given that the parameters are uncertain. {@code
   * outcome_q05} and {@code outcome_q95} bound inflation, if the forecast errs as past ones did in
   * sample.
   */
  public Table table() {
    Table table =
        Table.create(
            "The survey of " + surveyMonth + ", with prices to " + lastPrices,
            StringColumn.create(
                "target",
                horizons.stream()
                    .map(row -> Quarter.of(surveyMonth.plusMonths(row.months())).toString())),
            IntColumn.create("horizon", horizons.stream().mapToInt(Horizon::months)),
            column("survey", Horizon::survey),
            column("resetting", Horizon::resetting),
            column("resetting_q05", Horizon::low),
            column("resetting_q95", Horizon::high),
            column("outcome_q05", Horizon::outcomeLow),
            column("outcome_q95", Horizon::outcomeHigh));
    return simulated ? Simulated.mark(table) : table;
  }

  @Override
  public String toString() {
    Horizon now = current();
    return String.format(
        Locale.ROOT,
        "%s%s: survey %.2f, de-sluggished %.2f (%.2f to %.2f); survey of %s, prices to %s",
        simulated ? "SIMULATED " : "",
        quarter(),
        now.survey(),
        now.resetting(),
        now.low(),
        now.high(),
        surveyMonth,
        lastPrices);
  }

  private Horizon current() {
    return horizons.get(Sluggish.slot(0));
  }

  private DoubleColumn column(String name, ToDoubleFunction<Horizon> value) {
    return DoubleColumn.create(name, horizons.stream().mapToDouble(value));
  }

  private static IntStream slots() {
    return IntStream.range(0, Coefficients.SURVEYED);
  }

  private static Horizon horizon(List<double[]> moments, int slot, Table history, Table outcomes) {
    int horizon = SluggishData.HORIZONS.get(slot);
    double[] means = moments.stream().mapToDouble(pair -> pair[0]).toArray();
    double mean = StatUtils.mean(means);
    double variance =
        StatUtils.variance(means)
            + StatUtils.mean(moments.stream().mapToDouble(pair -> pair[1]).toArray());
    double reach = NINETY_PERCENT * Math.sqrt(variance);
    double centre = Observations.annualised(mean);
    double[] errors =
        Arrays.stream(SluggishBacktest.errors(history, outcomes, Forecasts.Kind.RESETTING, horizon))
            .filter(Double::isFinite)
            .toArray();
    int last = history.rowCount() - 1;
    return new Horizon(
        horizon,
        Tables.values(history, Forecasts.Kind.SURVEY.column(horizon))[last],
        centre,
        Observations.annualised(mean - reach),
        Observations.annualised(mean + reach),
        centre - StatUtils.percentile(errors, 95),
        centre - StatUtils.percentile(errors, 5));
  }

  private static Sluggish modelOf(Fit fit) {
    return Inputs.model(fit, Sluggish.class, "a sluggish model");
  }
}
