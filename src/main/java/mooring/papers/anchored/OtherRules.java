package mooring.papers.anchored;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.model.anchored.Calibration;
import mooring.model.anchored.History;
import mooring.model.anchored.Paths;
import mooring.model.anchored.RuleFamily;
import mooring.papers.Basis;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import mooring.papers.internal.Series;
import mooring.papers.internal.Years;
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
      "the calibration pins down when the statistic crosses the threshold, not the level of"
          + " either, and the paper states neither its distance nor where it searched.";

  /** A rise or fall that the text reads off a chart is taken to be a quarter or more. */
  private static final double RISE = 1.25;

  private OtherRules() {}

  static Figure figure(Calibration rule, DataFolder data) {
    Paths paths = rule.paths();
    Table dates = paths.data();
    List<Panel> panels = new ArrayList<>();
    panels.add(WhatIf.panel("Long-term expectations", rule.name(), paths, rule.actual(), data));
    panels.add(
        quartiles("Learning gain", dates, paths.of(History::gain))
            .yLabel("weight on a surprise")
            .yRange(0, Double.NaN)
            .dashed("Estimated model, median", Series.median(rule.actual().of(History::gain)))
            .in(Hue.GREEN));
    for (String name : rule.statistics()) {
      panels.add(quartiles(name, dates, rule.statistic(name)));
    }
    return Figure.of(panels)
        .columns(1)
        .titled(rule.name() + ", calibrated to the estimated model")
        .captioned("Bands are over the calibrated histories.");
  }

  static RuleFamily publishedSequentialTest() {
    return RuleFamily.sequentialTest().over("speed", 0.01, 0.06).over("threshold", 0.6, 0.9);
  }

  static Exhibit figureSeven(Calibration test, Calibration held, DataFolder data) {
    Table dates = test.actual().data();
    double[][] statistic = test.statistic("Test statistic");
    double[][] variance = test.statistic("Variance of forecast errors");
    double[] thresholds = test.values("threshold");
    List<Score> scores =
        List.of(
            gap("", test),
            gap(", with κ and θ̃ held to the published ranges", held),
            percentile(test.values("speed"), 50, x -> Score.between("κ, median", 0.01, 0.06, x)),
            percentile(thresholds, 5, x -> Score.printed("θ̃, 5th percentile", "0.6", x)),
            percentile(thresholds, 95, x -> Score.printed("θ̃, 95th percentile", "0.90", x)),
            change("Test statistic", dates, statistic, 1970, 1995, Move.RISES).ifDiffers(LOOSE),
            change("Test statistic", dates, statistic, 1995, 2015, Move.FALLS).ifDiffers(LOOSE),
            change("Variance of forecast errors", dates, variance, 1970, 1990, Move.STAYS),
            change("Variance of forecast errors", dates, variance, 1990, 2015, Move.FALLS)
                .ifDiffers("ω stays near its start, which the calibration hardly pins down."));
    return Exhibit.of("figure-7", figure(test, data), scores);
  }

  private enum Move {
    RISES,
    STAYS,
    FALLS
  }

  /** What the text says a median path does between the starts of two years. */
  private static Score change(
      String name, Table dates, double[][] draws, int from, int to, Move move) {
    ToDoubleFunction<int[]> ratio =
        rows -> {
          Dated path = new Dated(dates, pick(draws, rows));
          return path.median(to + "Q1") / path.median(from + "Q1");
        };
    String quantity = name + ": " + to + " over " + from;
    return batched(
            draws.length,
            ratio,
            ours ->
                switch (move) {
                  case RISES -> Score.atLeast(quantity, RISE, ours);
                  case STAYS -> Score.between(quantity, 1 / RISE, RISE, ours);
                  case FALLS -> Score.atMost(quantity, 1 / RISE, ours);
                })
        .withNote("In the paper it " + move.name().toLowerCase(Locale.ROOT) + ".");
  }

  static Exhibit figureEight(Calibration adaptive, DataFolder data) {
    Paths actual = adaptive.actual();
    Paths paths = adaptive.paths();
    Dated gain = new Dated(actual.data(), paths.of(History::gain));
    double[] surveys = Tables.values(Shared.longTermSurveys(actual, data), "years_1_10");
    List<Score> scores =
        List.of(
            Shared.onSurveys(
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
            change("Gain", actual.data(), paths.of(History::gain), 1970, 1980, Move.RISES)
                .ifDiffers("our best step ν is so small that the gain hardly moves."),
            change("Gain", actual.data(), paths.of(History::gain), 1980, 2015, Move.STAYS),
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
    return batched(
            ours.length,
            rows ->
                Series.distance(Series.median(pick(ours, rows)), Series.median(pick(actual, rows))),
            gap ->
                Score.atMost(
                    "Root mean square gap from the median expectations" + condition, 0.25, gap))
        .ifDiffers("the test cannot follow the brief spells of a falling gain around 1970.")
        .withNote("A quarter of a point is our reading of \"nearly identical\".");
  }

  private static Score percentile(double[] values, int percent, DoubleFunction<Score> claim) {
    ToDoubleFunction<int[]> percentile =
        rows ->
            StatUtils.percentile(
                Arrays.stream(rows).mapToDouble(i -> values[i]).toArray(), percent);
    return batched(values.length, percentile, claim).on(Basis.PRINTED).ifDiffers(LOOSE);
  }

  /** A statistic of all the paths, with the error that its spread over batches of them gives. */
  private static Score batched(
      int paths, ToDoubleFunction<int[]> statistic, DoubleFunction<Score> claim) {
    int batches = Math.min(BATCHES, paths);
    double[] values =
        IntStream.range(0, batches)
            .mapToObj(first -> IntStream.iterate(first, i -> i < paths, i -> i + batches).toArray())
            .mapToDouble(statistic)
            .toArray();
    return claim
        .apply(statistic.applyAsDouble(IntStream.range(0, paths).toArray()))
        .withError(Math.sqrt(StatUtils.variance(values) / batches));
  }

  private static double[][] pick(double[][] draws, int[] rows) {
    return Arrays.stream(rows).mapToObj(i -> draws[i]).toArray(double[][]::new);
  }

  private static Panel quartiles(String title, Table dates, double[][] draws) {
    String label = "Calibrated rule, median and middle half";
    return Panel.titled(title)
        .over(dates)
        .band(label, Series.percentile(draws, 25), Series.percentile(draws, 75))
        .in(Hue.BLUE)
        .line(label, Series.percentile(draws, 50))
        .in(Hue.BLUE);
  }

  private static double miss(Paths paths, double[] surveys) {
    return Series.distance(Series.median(paths.of(history -> history.forecast(1, 40))), surveys);
  }

  private static double moves(Paths paths) {
    double[] median = Series.median(paths.of(History::longRun));
    double[] steps = new double[median.length];
    Arrays.setAll(steps, t -> t == 0 ? Double.NaN : median[t] - median[t - 1]);
    return new Years(paths.data()).of(steps, 2000, 2015).getQuadraticMean();
  }
}
