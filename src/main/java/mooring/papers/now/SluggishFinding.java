package mooring.papers.now;

import java.util.Arrays;
import java.util.List;
import mooring.bayes.Fit;
import mooring.data.Tables;
import mooring.model.sluggish.Components;
import mooring.model.sluggish.Nowcast;
import mooring.model.sluggish.Sluggish;
import mooring.model.sluggish.SluggishData;
import mooring.papers.now.Inputs.End;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import org.apache.commons.math3.stat.StatUtils;
import tech.tablesaw.api.Table;

/** The sluggish model's part of the page. */
final class SluggishFinding {
  private static final String NAME = "Sluggish model";

  private record Trend(Reading latest, Table history) {}

  private SluggishFinding() {}

  static Finding of(Inputs inputs) {
    Table observables = SluggishData.unitedStates(inputs.data(), SluggishData.FROM, null);
    Table outcomes = SluggishData.outcomes(inputs.data());
    Inputs.Estimated estimated = inputs.fit(Sluggish.baseline(), observables);
    Fit fit = estimated.fit();
    Nowcast nowcast = Nowcast.latest(fit, observables, outcomes, inputs.settings());
    String quarter = nowcast.quarter().toString();
    End spf = new End("SPF means", quarter);
    Reading.Source atTheTime =
        new Reading.Source(
            NAME,
            "SPF means " + quarter + "; CPI, not adjusted " + nowcast.lastPrices(),
            estimated.parameters());
    Reading resetting =
        reading("nowcast", "De-sluggished nowcast", nowcast, "resetting", atTheTime);
    Reading outcome =
        reading(
            "nowcast_outcome",
            "Where inflation may turn out, given past errors",
            nowcast,
            "outcome",
            atTheTime);
    Reading survey =
        Reading.published(
            "nowcast_survey", "The survey's own mean", nowcast.survey(), quarter, spf.series());
    double actual = Tables.values(Tables.window(outcomes, quarter, quarter), "outcome")[0];
    String answer =
        "For "
            + quarter
            + " the survey said "
            + survey.shown()
            + " at an annual rate. De-sluggished, that is "
            + resetting.shown()
            + ", and past errors put the outcome at "
            + outcome.range()
            + "."
            + (Double.isNaN(actual)
                ? ""
                : " That quarter is now past: CPI inflation was "
                    + Reading.number(actual)
                    + "%. A newer survey would give a current nowcast.");

    Trend trend = trend(inputs, estimated, spf);
    return new Finding(
        answer,
        List.of(resetting, outcome, survey),
        figure(nowcast),
        trend.latest,
        trend.history,
        List.of(
            rigidity(estimated, 0, "the current quarter"),
            rigidity(estimated, 6, "two or more quarters ahead")));
  }

  private static Trend trend(Inputs inputs, Inputs.Estimated estimated, End spf) {
    Fit fit = estimated.fit();
    Table observables = fit.data();
    End prices =
        End.of(
            "CPI, not adjusted",
            Tables.shift(observables, -2),
            SluggishData.LAYOUT.columns().get(0));
    Reading.Source source = inputs.source(NAME, estimated, prices, spf);
    List<Table> drawn =
        Components.drawn(
            Sluggish.baseline(),
            fit.sample(inputs.settings().effort().choose(100, 400, 1000)),
            observables,
            inputs.settings());
    Table dates = drawn.get(0);
    double[][] trends =
        drawn.stream().map(parts -> Tables.values(parts, "trend")).toArray(double[][]::new);
    double[] means = new double[dates.rowCount()];
    Arrays.setAll(means, t -> StatUtils.mean(percent(trends, t)));
    Reading longRun =
        Reading.normal(
            "long_run_sluggish",
            "Sluggish model: trend of the CPI",
            Finding.last(means),
            Math.sqrt(StatUtils.variance(percent(trends, means.length - 1))),
            dates.getString(means.length - 1, 0),
            source);
    return new Trend(longRun, Finding.recent(Tables.series(dates, "long_run", means), 12));
  }

  private static double[] percent(double[][] logRates, int period) {
    return Arrays.stream(logRates)
        .mapToDouble(path -> 100 * StrictMath.expm1(path[period] / 100))
        .toArray();
  }

  /** A parameter, so it rests on the estimation's sample alone. */
  private static Reading rigidity(Inputs.Estimated estimated, int horizon, String words) {
    double[] draws =
        estimated.fit().sample(1000).stream()
            .mapToDouble(at -> Sluggish.baseline().rigidity(at, horizon))
            .toArray();
    String end = estimated.parameters().substring(estimated.parameters().lastIndexOf(' ') + 1);
    return new Reading(
        "rigidity_h" + horizon,
        "Sluggish model: CPI, " + words,
        "weight",
        StatUtils.percentile(draws, 50),
        StatUtils.percentile(draws, 5),
        StatUtils.percentile(draws, 95),
        Reading.NINETY,
        "constant",
        new Reading.Source(NAME, "the estimation's sample, to " + end, estimated.parameters()));
  }

  /** A 90% band of the nowcast, from two columns of its table. */
  private static Reading reading(
      String id, String label, Nowcast nowcast, String band, Reading.Source source) {
    Table current = ahead(nowcast);
    return new Reading(
        id,
        label,
        Reading.RATE,
        nowcast.resetting(),
        Tables.values(current, band + "_q05")[0],
        Tables.values(current, band + "_q95")[0],
        Reading.NINETY,
        nowcast.quarter().toString(),
        source);
  }

  /** The rows from the survey's own quarter on. */
  private static Table ahead(Nowcast nowcast) {
    Table table = nowcast.table();
    return table.where(table.intColumn("horizon").isNonNegative());
  }

  private static Figure figure(Nowcast nowcast) {
    Table ahead = ahead(nowcast);
    return Panel.untitled()
        .over(ahead.stringColumn("target").asList())
        .yLabel(Reading.RATE)
        .intervals(
            "De-sluggished, with its 90% band",
            Tables.values(ahead, "resetting_q05"),
            Tables.values(ahead, "resetting"),
            Tables.values(ahead, "resetting_q95"))
        .dots("The survey of " + nowcast.surveyMonth(), Tables.values(ahead, "survey"))
        .in(Hue.RED)
        .figure()
        .size(960, 290);
  }
}
