package mooring.papers.sluggish;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mooring.bayes.Fit;
import mooring.data.Quarter;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.model.sluggish.Forecasts;
import mooring.model.sluggish.Forecasts.Kind;
import mooring.model.sluggish.Nowcast;
import mooring.model.sluggish.Sluggish;
import mooring.model.sluggish.SluggishBacktest;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import mooring.papers.internal.Sheet;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import mooring.plot.Slider;
import mooring.work.InputException;
import tech.tablesaw.api.Table;

/** Beyond the paper: when the resetting nowcast earned its edge, and what it says now. */
final class NowcastEdge {
  private static final Quarter PAPERS_END = Quarter.parse("2023Q2");
  private static final String UNIT = "percent a year";

  private NowcastEdge() {}

  /** The nowcast's accuracy within and after the paper's years, and without the two crises. */
  static Table byPeriod(Table forecasts, Table outcomes) {
    Predicate<Quarter> after = quarter -> quarter.compareTo(PAPERS_END) > 0;
    Predicate<Quarter> crash = quarter -> quarter.year() == 2008 || quarter.year() == 2009;
    Predicate<Quarter> pandemic = quarter -> quarter.year() >= 2020 && quarter.year() <= 2022;
    Map<String, Predicate<Quarter>> periods = new LinkedHashMap<>();
    periods.put("all", quarter -> true);
    periods.put("to 2023Q2", after.negate());
    periods.put("after 2023Q2", after);
    periods.put("without 2008-09", crash.negate());
    periods.put("without 2020-22", pandemic.negate());
    periods.put("without both", crash.or(pandemic).negate());
    List<Quarter> quarters = Tables.quarters(outcomes);
    List<Contest> contests = new ArrayList<>();
    for (Predicate<Quarter> period : periods.values()) {
      double[] kept = Tables.values(outcomes, "outcome");
      Arrays.setAll(kept, t -> period.test(quarters.get(t)) ? kept[t] : Double.NaN);
      contests.add(
          Contest.of(forecasts, Tables.series(outcomes, "outcome", kept), Kind.RESETTING, 0));
    }
    return Sheet.labelled("The nowcast's edge, by period", "period", List.copyOf(periods.keySet()))
        .counts("quarters", i -> contests.get(i).comparison().count())
        .numbers("survey_mse", i -> contests.get(i).surveyLoss())
        .numbers("ratio", i -> contests.get(i).ratio())
        .numbers("p_dm", i -> contests.get(i).dieboldMariano())
        .numbers("p_gw_unconditional", i -> contests.get(i).unconditional())
        .numbers("p_gw", i -> contests.get(i).conditional())
        .table(Simulated.in(forecasts));
  }

  /** The nowcasts against the outcome, and the running sum of the difference in squared errors. */
  static Figure cumulative(Table forecasts, Table outcomes) {
    Panel gains =
        Panel.titled("Cumulative loss difference")
            .over(forecasts)
            .yLabel("squared percentage points")
            .horizontal("", 0)
            .line(
                "Resetting less survey",
                SluggishBacktest.compare(forecasts, outcomes, Kind.RESETTING, 0)
                    .cumulativeDifference());
    double[] years = Tables.years(forecasts);
    double end = PAPERS_END.plus(1).decimalYear();
    return Figure.of(
            nowcasts("Nowcasts", forecasts, outcomes),
            years[years.length - 1] > end
                ? gains.vertical("End of the paper's sample", end)
                : gains)
        .titled("When the resetting nowcast gained")
        .captioned(
            "The lower line falls whenever the resetting nowcast is closer than the survey.");
  }

  /** The latest survey and its resetting forecasts, with both bands. */
  static Figure latest(Nowcast nowcast) {
    Table table = nowcast.table();
    return Panel.untitled()
        .over(table.stringColumn("target").asList())
        .yLabel(UNIT)
        .band(
            "Outcome, 90% by past errors",
            Tables.values(table, "outcome_q05"), Tables.values(table, "outcome_q95"))
        .in(Hue.GREY)
        .intervals(
            "Resetting forecast, 90%",
            Tables.values(table, "resetting_q05"),
            Tables.values(table, "resetting"),
            Tables.values(table, "resetting_q95"))
        .in(Hue.BLUE)
        .line("Survey", Tables.values(table, "survey"))
        .in(Hue.RED)
        .figure()
        .titled("The survey of " + nowcast.surveyMonth() + ", de-sluggished")
        .captioned(
            "With prices to "
                + nowcast.lastPrices()
                + ". Only for the survey's own quarter has the resetting forecast been the better one.")
        .simulated(nowcast.simulated());
  }

  /** The nowcasts of the last 18 years as the assumed rigidity at h = 0 is turned from 0 to 0.7. */
  static Slider byRigidity(Fit fit, Table outcomes) {
    Sluggish model = Estimates.modelOf(fit);
    if (!fit.priors().names().contains("rigidity_h0")) {
      throw new InputException(model.label() + " has no rigidity of its own for the nowcast");
    }
    return Slider.over(
            "rigidity_h0",
            IntStream.rangeClosed(0, 7).mapToDouble(i -> i / 10.0).toArray(),
            rigidity -> {
              Table forecasts =
                  Forecasts.filtered(model, fit.mode().with("rigidity_h0", rigidity), fit.data())
                      .last(70);
              double ratio = Contest.of(forecasts, outcomes, Kind.RESETTING, 0).ratio();
              String title =
                  String.format(Locale.ROOT, "Mean squared error %.2f times the survey's", ratio);
              return nowcasts(title, forecasts, outcomes).figure();
            })
        .startingAt(4);
  }

  static List<Exhibit> exhibits(Table forecasts, Table outcomes) {
    Table periods = byPeriod(forecasts, outcomes);
    List<Score> ratios = new ArrayList<>();
    for (int row = 0; row < periods.rowCount(); row++) {
      int quarters = periods.intColumn("quarters").getInt(row);
      if (quarters > 0 || row == 0) {
        ratios.add(
            Score.unpublished(
                    "SF6 nowcast's relative MSE, " + periods.getString(row, 0),
                    periods.doubleColumn("ratio").getDouble(row))
                .withNote(quarters + " quarters."));
      }
    }
    double[] differences =
        SluggishBacktest.compare(forecasts, outcomes, Kind.RESETTING, 0).differences();
    double[] sorted = Arrays.stream(differences).filter(Double::isFinite).sorted().toArray();
    double share = Arrays.stream(sorted).limit(3).sum() / Arrays.stream(sorted).sum();
    return List.of(
        Exhibit.of("edge-by-period", periods, ratios)
            .captioned(
                "SF6 on growing windows, through the latest survey. A few quarters prove little."),
        Exhibit.of(
            "cumulative-loss",
            cumulative(forecasts, outcomes),
            List.of(Score.unpublished("Share of the gain from the three best quarters", share))));
  }

  static Exhibit exhibit(Nowcast nowcast) {

    return Exhibit.of(
        "latest",
        latest(nowcast),
        List.of(
            Score.unpublished("Resetting nowcast for " + nowcast.quarter(), nowcast.resetting())
                .withNote(nowcast + ".")));
  }

  private static Panel nowcasts(String title, Table forecasts, Table outcomes) {
    double[] outcome = Tables.values(forecasts, Kind.SURVEY.column(0));
    double[] errors = SluggishBacktest.errors(forecasts, outcomes, Kind.SURVEY, 0);
    Arrays.setAll(outcome, t -> outcome[t] - errors[t]);
    return Panel.titled(title)
        .over(forecasts)
        .yLabel(UNIT)
        .line("Resetting", Kind.RESETTING.column(0))
        .line("Survey", Kind.SURVEY.column(0))
        .dots("Outcome", outcome)
        .in(Hue.BLACK);
  }
}
