package mooring.papers.anchored;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.model.anchored.Calibration;
import mooring.model.anchored.History;
import mooring.model.anchored.Paths;
import mooring.model.anchored.RuleFamily;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import mooring.plot.Fan;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import mooring.work.Settings;
import org.apache.commons.math3.stat.StatUtils;
import tech.tablesaw.api.Table;

/** The paper's section 8: Figures 7 and 8, and the same picture for any learning rule. */
final class OtherRules {
  private static final int BATCHES = 5;
  private static final String LOOSE =
      "The calibration pins down when the statistic crosses the threshold, not the level of either:"
          + " across paths θ̃ moves with θ₀, and held to the published ranges the rule fits nearly"
          + " as well. The paper states neither its distance nor where it searched.";

  private OtherRules() {}

  static Figure figure(Calibration rule, DataFolder data) {
    Paths paths = rule.paths();
    Table dates = paths.data();
    List<Panel> panels = new ArrayList<>();
    panels.add(WhatIf.panel("Long-term expectations", rule.name(), paths, rule.actual(), data));
    panels.add(
        quartiles("Learning gain", rule.name(), dates, paths.of(History::gain))
            .yLabel("weight on a surprise")
            .yRange(0, Double.NaN)
            .dashed("Estimated model, median", Series.median(rule.actual(), History::gain))
            .in(Hue.GREEN));
    for (String name : rule.statistics()) {
      panels.add(quartiles(name, rule.name(), dates, rule.statistic(name)));
    }
    return Figure.of(panels)
        .columns(1)
        .titled(rule.name() + ", calibrated to the estimated model")
        .captioned("Expectations have 70% and 95% bands; the other bands hold the middle half.");
  }

  static RuleFamily publishedSequentialTest() {
    return RuleFamily.sequentialTest().over("speed", 0.01, 0.06).over("threshold", 0.6, 0.9);
  }

  static Exhibit figureSeven(Calibration test, Calibration held, DataFolder data) {
    Table dates = test.actual().data();
    Dated statistic = new Dated(dates, test.statistic("Test statistic"));
    Dated variance = new Dated(dates, test.statistic("Variance of forecast errors"));
    double[] thresholds = test.values("threshold");
    List<Score> scores =
        List.of(
            gap("", test),
            gap(", with κ and θ̃ held to the published ranges", held),
            Score.between("κ, median", 0.01, 0.06, StatUtils.percentile(test.values("speed"), 50))
                .ifDiffers(LOOSE),
            thresholdScore(5, "0.6", thresholds),
            thresholdScore(95, "0.90", thresholds),
            Score.atLeast(
                    "Test statistic: change from 1970 to 1995",
                    0,
                    statistic.median("1995Q1") - statistic.median("1970Q1"))
                .ifDiffers(
                    "Most of our smoothed paths have a constant gain from the 1950s, so the"
                        + " calibration starts the statistic above its threshold and lets it sink."
                        + " Only the crossings are matched, not its path between them."),
            Score.atMost(
                "Test statistic: change from 1995 to 2015",
                0,
                statistic.median("2015Q1") - statistic.median("1995Q1")),
            Score.atMost(
                    "Variance of forecast errors: 2015 over 1990",
                    0.8,
                    variance.median("2015Q1") / variance.median("1990Q1"))
                .ifDiffers(
                    "It falls in the 1990s, but by less. Each quarter has a weight κ/k under 0.01,"
                        + " so ω stays near ω₀, which the calibration hardly pins down.")
                .withNote("A fifth is our reading of \"declines markedly\"."));
    return Exhibit.of("figure-7", figure(test, data), scores);
  }

  static Exhibit figureEight(Calibration adaptive, DataFolder data) {
    Paths actual = adaptive.actual();
    Paths paths = adaptive.paths();
    Dated gain = new Dated(actual.data(), paths.of(History::gain));
    double[] surveys = Tables.values(Panels.longTermSurveys(actual, data), "years_1_10");
    List<Score> scores =
        List.of(
            StandIns.claimOnSurveys(
                    data,
                    Score.atLeast(
                        "Error against the ten-year surveys, over the baseline's",
                        1.5,
                        miss(paths, surveys) / miss(actual, surveys)))
                .withNote("Our reading of \"fail to track\"."),
            Score.atLeast(
                    "Quarterly moves in expectations, 2000-2015, over the baseline's",
                    2,
                    moves(paths) / moves(actual))
                .withNote("Our reading of \"substantially more volatile\"."),
            Score.atLeast("Gain: 1980 over 1970", 1, gain.median("1980Q1") / gain.median("1970Q1"))
                .withNote(
                    "The rise is slight: the best step ν is so small that the gain hardly moves."),
            Score.atLeast(
                    "Gain: 2015 over 1980", 0.5, gain.median("2015Q4") / gain.median("1980Q1"))
                .withNote("Our reading of \"fails to decline much\"."),
            Score.atMost(
                "Quarters in which the median gain is at a bound",
                0,
                (double)
                    Arrays.stream(gain.fan.median()).filter(g -> g <= 0.01 || g >= 0.6).count()));
    return Exhibit.of("figure-8", figure(adaptive, data), scores);
  }

  static List<Exhibit> exhibits(Paths paths, DataFolder data, Settings settings) {
    return List.of(
        figureSeven(
            RuleFamily.sequentialTest().calibrate(paths, settings),
            publishedSequentialTest().calibrate(paths, settings),
            data),
        figureEight(RuleFamily.adaptiveGain().calibrate(paths, settings), data));
  }

  private static Score gap(String condition, Calibration test) {
    double[][] ours = test.paths().of(History::longRun);
    double[][] actual = test.actual().of(History::longRun);
    ToDoubleFunction<int[]> gap = rows -> Series.distance(median(ours, rows), median(actual, rows));
    return Score.atMost(
            "Root mean square gap from the median expectations" + condition,
            0.25,
            gap.applyAsDouble(IntStream.range(0, ours.length).toArray()))
        .withError(batchError(ours.length, gap))
        .ifDiffers(
            "The test cannot follow the brief spells of a falling gain around 1970, and the gap in"
                + " beliefs that opens then closes only slowly.")
        .withNote("A quarter of a point is our reading of \"nearly identical\".");
  }

  private static Score thresholdScore(int percent, String published, double[] values) {
    ToDoubleFunction<int[]> percentile =
        rows ->
            StatUtils.percentile(
                Arrays.stream(rows).mapToDouble(i -> values[i]).toArray(), percent);
    return Score.estimate(
            "θ̃, " + percent + "th percentile",
            published,
            StatUtils.percentile(values, percent),
            batchError(values.length, percentile))
        .ifDiffers(LOOSE);
  }

  /** A statistic's Monte Carlo error, from its spread over interleaved batches of the paths. */
  private static double batchError(int paths, ToDoubleFunction<int[]> statistic) {
    int batches = Math.min(BATCHES, paths);
    double[] values =
        IntStream.range(0, batches)
            .mapToObj(first -> IntStream.iterate(first, i -> i < paths, i -> i + batches).toArray())
            .mapToDouble(statistic)
            .toArray();
    return Math.sqrt(StatUtils.variance(values) / batches);
  }

  private static double[] median(double[][] draws, int[] rows) {
    return Fan.ofDraws(Arrays.stream(rows).mapToObj(i -> draws[i]).toList()).median();
  }

  private static Panel quartiles(String title, String label, Table dates, double[][] draws) {
    return Panel.titled(title)
        .over(dates)
        .band(label, percentile(draws, 25), percentile(draws, 75))
        .in(Hue.BLUE)
        .line(label, percentile(draws, 50))
        .in(Hue.BLUE);
  }

  private static double[] percentile(double[][] draws, double percent) {
    return IntStream.range(0, draws[0].length)
        .mapToObj(t -> Arrays.stream(draws).mapToDouble(path -> path[t]).toArray())
        .mapToDouble(values -> StatUtils.percentile(values, percent))
        .toArray();
  }

  private static double miss(Paths paths, double[] surveys) {
    return Series.distance(Series.median(paths, history -> history.forecast(1, 40)), surveys);
  }

  private static double moves(Paths paths) {
    Dated longRun = Dated.longRun(paths);
    double[] late = longRun.between(longRun.fan.median(), "1999Q4", "2015Q4");
    return Series.distance(Arrays.copyOfRange(late, 1, late.length), late);
  }
}
