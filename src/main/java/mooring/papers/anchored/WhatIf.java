package mooring.papers.anchored;

import java.util.Collections;
import java.util.List;
import mooring.data.DataFolder;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.model.anchored.Counterfactual;
import mooring.model.anchored.History;
import mooring.model.anchored.LearningRule;
import mooring.model.anchored.Paths;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import mooring.papers.internal.Series;
import mooring.papers.internal.Years;
import mooring.plot.Fan;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import mooring.plot.internal.Markup;

/** The paper's section 5: Figure 3, and the same picture for any counterfactual. */
final class WhatIf {
  /** The text says "the late 1980s". */
  private static final Quarter EARLY_SWITCH = new Quarter(1988, 1);

  /** Before the switch of "the mid-to-late 1990s", while the gain is still constant. */
  private static final Quarter NEVER_SWITCH = new Quarter(1990, 1);

  private static final int YEARS_BEFORE = 4;

  private WhatIf() {}

  static Panel panel(String title, Paths counterfactual, Paths actual, DataFolder data) {
    return panel(title, "Counterfactual", counterfactual, actual, data);
  }

  static Exhibit figureThree(Paths actual, DataFolder data) {
    String earlyDate = inside(actual, EARLY_SWITCH);
    String neverDate = inside(actual, NEVER_SWITCH);
    Counterfactual constant = Counterfactual.unchanged().learning(LearningRule.constantGain());
    Counterfactual switched =
        Counterfactual.unchanged().from(earlyDate).learning(LearningRule.decreasingGain());
    Paths noFeedback = constant.with("feedback", 0).run(actual);
    Paths early = switched.run(actual);
    Paths oneFirm = switched.forOneFirm().run(actual);
    Paths never = constant.from(neverDate).run(actual);
    Figure figure =
        Figure.of(
                panel("No feedback, and a constant gain", noFeedback, actual, data),
                panel("A decreasing gain from " + earlyDate, early, actual, data)
                    .dashed("One firm alone", Dated.longRun(oneFirm).fan.median())
                    .in(Hue.BLACK),
                panel("A constant gain from " + neverDate, never, actual, data))
            .titled("The same shocks, other ways of learning");
    Years years = new Years(never.data());
    Dated kept = Dated.longRun(never);
    List<Score> scores =
        List.of(
            drift(noFeedback, actual),
            Dated.longRun(early)
                .claim("2015Q4", x -> Score.atLeast("Early switch: median in 2015Q4", 3, x)),
            Dated.longRun(oneFirm)
                .claim(
                    "2005Q4", x -> Score.atMost("One firm's early switch: median in 2005Q4", 3, x))
                .ifDiffers("the text gives no date for the switch, and a later one lowers this."),
            kept.tail(
                Score.printed(
                    "Constant gain: foot of the 95% band, 2000-2015",
                    "0.5", years.of(kept.fan.lower95(), 2000, 2015).getMin())),
            kept.tail(
                Score.printed(
                    "Constant gain: top of the 95% band, 2000-2015",
                    "4", years.of(kept.fan.upper95(), 2000, 2015).getMax())),
            kept.claim("2015Q4", x -> Score.atMost("Constant gain: median in 2015Q4", 2, x)));
    return Exhibit.of("figure-3", figure, scores)
        .captioned(
            "Expected inflation in years 6 to 10 when the smoothed shocks hit a changed economy,"
                + " with 70% and 95% bands.");
  }

  /** Leaves the panel over the counterfactual's quarters. */
  static Panel panel(String title, String label, Paths changed, Paths actual, DataFolder data) {
    Fan baseline = Dated.longRun(actual).fan;
    String band = "Estimated model, 95% band";
    double branch = Tables.years(changed.data())[0];
    return Panel.titled(title)
        .xRange(Math.max(Tables.years(actual.data())[0], branch - YEARS_BEFORE), Double.NaN)
        .yLabel(Shared.RATE)
        .over(Shared.longTermSurveys(actual, data))
        .dots(Shared.TEN_YEAR_SURVEYS, "years_1_10")
        .in(Hue.RED)
        .dots(Shared.FAR_SURVEYS, "years_6_10")
        .in(Hue.ORANGE)
        .over(actual.data())
        .thin(band, baseline.lower95())
        .in(Hue.GREEN)
        .thin(band, baseline.upper95())
        .in(Hue.GREEN)
        .over(changed.data())
        .fan(label, Dated.longRun(changed).fan)
        .in(Hue.BLUE);
  }

  private static Score drift(Paths noFeedback, Paths actual) {
    String later = Markup.number(range(noFeedback, 1960) / range(actual, 1960), 2);
    return Score.atMost(
            "No feedback: range of the median, as a share of the actual",
            0.5,
            range(noFeedback, 1955) / range(actual, 1955))
        .ifDiffers("the climb of the training years, without which the share is " + later + ".")
        .withNote("One half is our reading of \"limited drift\".");
  }

  private static double range(Paths paths, int firstYear) {
    var median =
        new Years(paths.data()).of(Series.median(paths.of(History::longRun)), firstYear, 2015);
    return median.getMax() - median.getMin();
  }

  private static String inside(Paths paths, Quarter wanted) {
    List<Quarter> sample = Tables.quarters(paths.data());
    Quarter notBefore = Collections.max(List.of(wanted, sample.get(0)));
    return Collections.min(List.of(notBefore, sample.get(sample.size() - 1))).toString();
  }
}
