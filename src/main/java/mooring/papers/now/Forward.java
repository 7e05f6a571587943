package mooring.papers.now;

import static mooring.papers.now.internal.Standing.INFLATION;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.data.internal.table.RowDates;
import mooring.filter.Quantity;
import mooring.forecast.News;
import mooring.forecast.Outlook;
import mooring.papers.now.internal.Finding;
import mooring.papers.now.internal.Reading;
import mooring.papers.now.internal.Standing;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import mooring.plot.Plots;
import org.apache.commons.math3.stat.StatUtils;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** What any model's laws say of anchoring, of the years ahead, and of the last year's news. */
final class Forward {
  static final String UNANCHORED = "unanchored";

  private static final int YEARS_AHEAD = 2;
  private static final int BATCHES = 20;

  private final Standing model;
  private final Table data;
  private final int perYear;
  private final Outlook outlook;

  Forward(Standing model) {
    this.model = model;
    data = model.fit().data();
    perYear = RowDates.of(data).frequency().perYear();
    outlook = Outlook.of(model.fit(), data, YEARS_AHEAD * perYear, model.settings());
  }

  /** For a model that has the state {@link #UNANCHORED}. */
  Finding anchoring() {
    double[][] draws = model.paths().draws(UNANCHORED);
    double[] last = Arrays.stream(draws).mapToDouble(draw -> 1 - draw[draw.length - 1]).toArray();
    double chance = StatUtils.mean(last);
    double reach = Reading.REACH * simulationError(last);
    Reading anchored =
        new Reading(
            "anchored_probability",
            "Probability of being anchored",
            Reading.PROBABILITY,
            chance,
            Math.max(0, chance - reach),
            Math.min(1, chance + reach),
            "90% band of simulation error only",
            model.period(),
            model.source());
    Table ahead = outlook.table(UNANCHORED);
    Row then = yearAhead(ahead);
    Reading risk =
        Reading.bare(
            "unanchored_risk",
            "Risk of being unanchored a year on",
            Reading.PROBABILITY,
            then.getDouble("mean"),
            then.getString(0),
            model.source());
    Panel panel =
        Panel.untitled()
            .yLabel("probability")
            .yRange(0, 1)
            .over(model.paths().table(UNANCHORED))
            .line("From the data up to each date", "mean")
            .over(ahead)
            .line("Forecast", "mean")
            .in(Hue.RED);
    return new Finding(
        Finding.ANCHORING,
        "Inflation expectations were %s in %s, judging by %s, and the risk that they are unanchored in %s is %s."
            .formatted(
                verdict(chance),
                model.period(),
                model.source().data(),
                risk.period(),
                risk.shown()),
        "Anchored firms revise their view of long-run inflation less and less, whatever its level."
            + " After a run of forecast errors they follow the news closely, and are unanchored.",
        List.of(anchored, risk),
        panel.figure().titled("Probability of being unanchored").size(960, 330));
  }

  /** For a model that has the series {@code inflation}. */
  Finding outlook() {
    Quantity prices =
        model.series().stream().filter(q -> q.name().equals(INFLATION)).findFirst().orElseThrow();
    Table bands = Standing.inPercent(prices, outlook.table(INFLATION));
    List<Reading> readings =
        List.of(
            forecast("forecast_1y", "Inflation a year on", yearAhead(bands)),
            forecast("forecast_2y", "Inflation two years on", bands.row(bands.rowCount() - 1)));
    Reading first = readings.get(0);
    String what = model.headline().prices().isEmpty() ? "" : " in " + model.headline().prices();
    return new Finding(
        Finding.OUTLOOK,
        Reading.format(
            "Inflation%s is forecast at an annual rate of %.1f%% in %s, with nine chances in ten of lying between %.1f%% and %.1f%%.",
            what, first.value(), first.period(), first.low(), first.high()),
        "This is one "
            + data.column(0).name()
            + "'s inflation, which varies much more than a year's.",
        readings,
        Plots.forecast(outlook, INFLATION).size(960, 400));
  }

  /** The posterior is the latest throughout, so only the releases move the view. */
  Finding news() {
    Table old = data.first(Math.max(1, data.rowCount() - perYear));
    News news = News.between(model.fit(), old, model.fit(), data, model.settings());
    List<Reading> readings = new ArrayList<>();
    for (Row row : news.totals()) {
      String target = row.getString("target");
      String label =
          target.equals(INFLATION) ? "the forecast of inflation" : "the long-run expectation";
      readings.add(
          Reading.bare(
              "news_" + target,
              "News in " + label,
              Reading.POINTS,
              row.getDouble("change"),
              row.getString("date"),
              model.source()));
    }
    Reading last = readings.get(readings.size() - 1);
    Figure figure = Plots.news(news);
    return new Finding(
        Finding.NEWS,
        "The data since %s moved the long-run expectation by %s%s."
            .formatted(
                old.getString(old.rowCount() - 1, 0),
                readings.get(0).shown(),
                readings.size() == 1
                    ? ""
                    : ", and the forecast for " + last.period() + " by " + last.shown()),
        "A release matters by how far it differs from what the model expected of it. The parameters"
            + " and the earlier data are today's throughout. `./mooring news` lists every release.",
        readings,
        figure);
  }

  static String verdict(double chance) {
    if (chance > 1 / 3.0 && chance < 2 / 3.0) {
      return "about as likely to be anchored as not";
    }
    return (chance >= 0.9 || chance <= 0.1 ? "very " : "")
        + "probably "
        + (chance > 0.5 ? "anchored" : UNANCHORED);
  }

  /**
   * By batch means, since neighbouring draws share parameters; never less than one draw's worth.
   */
  private static double simulationError(double[] draws) {
    int size = Math.max(1, draws.length / BATCHES);
    double[] means =
        IntStream.range(0, draws.length / size)
            .mapToDouble(b -> StatUtils.mean(draws, b * size, size))
            .toArray();
    return Math.max(1.0 / draws.length, Math.sqrt(StatUtils.variance(means) / means.length));
  }

  /** Counted from the end, since a forecast starts early where prices are not yet published. */
  private Row yearAhead(Table bands) {
    return bands.row(bands.rowCount() - 1 - (YEARS_AHEAD - 1) * perYear);
  }

  private Reading forecast(String id, String label, Row row) {
    return new Reading(
        id,
        label,
        Reading.RATE,
        row.getDouble("median"),
        row.getDouble("q05"),
        row.getDouble("q95"),
        Reading.OUTCOME,
        row.getString(0),
        model.source());
  }
}
