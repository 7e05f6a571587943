package mooring.papers.sluggish.internal;

import static org.apache.commons.math3.stat.StatUtils.percentile;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import mooring.bayes.Fit;
import mooring.data.Tables;
import mooring.model.sluggish.Nowcast;
import mooring.model.sluggish.Sluggish;
import mooring.papers.now.internal.Finding;
import mooring.papers.now.internal.Headline;
import mooring.papers.now.internal.Reading;
import mooring.papers.now.internal.Standing;
import mooring.plot.Hue;
import mooring.plot.Panel;
import tech.tablesaw.api.Table;

/**
 * The latest survey de-sluggished, and the rigidity behind that.
 *
 * @param outcomes what inflation turned out to be, by quarter
 */
record SluggishHeadline(Sluggish model, Function<Fit, Table> outcomes) implements Headline {
  /** A row holds the prices of two months before. */
  @Override
  public int periodsAhead(String series) {
    return series.startsWith(Standing.INFLATION) ? -2 : 0;
  }

  @Override
  public List<Finding> findings(Standing standing) {
    Table actual = outcomes.apply(standing.fit());
    Nowcast nowcast =
        Nowcast.latest(standing.fit(), standing.fit().data(), actual, standing.settings());
    Table all = nowcast.table();
    Table ahead = all.where(all.intColumn("horizon").isNonNegative());
    String quarter = nowcast.quarter().toString();
    String data = "prices to " + nowcast.lastPrices() + " and surveys to " + nowcast.surveyMonth();
    var source = new Reading.Source(standing.name(), data, standing.fit().estimatedOn(), quarter);
    BiFunction<String, String, Double> now = (band, end) -> Tables.values(ahead, band + end)[0];
    Reading outcome =
        new Reading(
            "nowcast_outcome",
            "De-sluggished nowcast",
            Reading.RATE,
            nowcast.resetting(),
            now.apply("outcome", "_q05"),
            now.apply("outcome", "_q95"),
            Reading.OUTCOME,
            quarter,
            source);
    Reading resetting =
        new Reading(
            "nowcast",
            "What updaters believed",
            Reading.RATE,
            nowcast.resetting(),
            now.apply("resetting", "_q05"),
            now.apply("resetting", "_q95"),
            Reading.ESTIMATE,
            quarter,
            source);
    Reading survey =
        Reading.published(
            "nowcast_survey", "The survey's own mean", nowcast.survey(), quarter, "Survey means");
    Panel panel =
        Panel.untitled()
            .over(ahead.stringColumn("target").asList())
            .yLabel(Reading.RATE)
            .intervals(
                "De-sluggished, with its 90% band",
                Tables.values(ahead, "resetting_q05"),
                Tables.values(ahead, "resetting"),
                Tables.values(ahead, "resetting_q95"))
            .dots("The survey", Tables.values(ahead, "survey"))
            .in(Hue.RED);
    double turnedOut = Tables.values(Tables.window(actual, quarter, quarter), "outcome")[0];
    String since =
        Double.isNaN(turnedOut) ? "" : Reading.format(" It turned out at %.2f%%.", turnedOut);
    List<Reading> rigidity =
        List.of(
            rigidity(standing, 0, "the current quarter"),
            rigidity(standing, 6, "two or more quarters ahead"));
    return List.of(
        new Finding(
            Finding.NOWCAST,
            "For %s the survey said %s at an annual rate. De-sluggished, that is %s.%s"
                .formatted(quarter, survey.shown(), outcome.shown(), since),
            "The average forecast moves too slowly, because not everyone has updated. The de-sluggished"
                + " number is what those who have just updated would say. The evidence that it beats"
                + " the survey is for the survey's own quarter. The outcome's band is from past errors in sample.",
            List.of(outcome, resetting, survey),
            panel
                .figure()
                .titled("The survey of " + nowcast.surveyMonth() + ", de-sluggished")
                .size(960, 330)),
        new Finding(
            Finding.STICKINESS,
            "Forecasts of the current quarter keep a weight of "
                + rigidity.get(0).shown()
                + " on the one before.",
            "The sluggish model holds this weight constant over time, but not across horizons.",
            rigidity,
            null));
  }

  private Reading rigidity(Standing standing, int horizon, String words) {
    double[] draws =
        standing.fit().sample(1000).stream()
            .mapToDouble(at -> model.rigidity(at, horizon))
            .toArray();
    return new Reading(
        "rigidity_h" + horizon,
        "Constant weight, " + words,
        "weight",
        percentile(draws, 50),
        percentile(draws, 5),
        percentile(draws, 95),
        Reading.ESTIMATE,
        "constant",
        standing.source());
  }
}
