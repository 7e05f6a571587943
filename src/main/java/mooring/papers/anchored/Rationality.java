package mooring.papers.anchored;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import mooring.bayes.Fit;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.Convergence;
import mooring.model.anchored.Economy;
import mooring.model.anchored.Optimality;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import mooring.work.Settings;
import org.apache.commons.math3.stat.StatUtils;
import tech.tablesaw.api.Table;

/** The paper's section 6: Figures 4 and 5. {@link TwoResults} has its Results 1 and 2. */
final class Rationality {
  private static final double LOW_FEEDBACK = 0.4;
  private static final double SHOWN_PERCENT = 4;
  private static final int STRETCH = 100;

  private Rationality() {}

  static Exhibit figureFour(Convergence convergence) {
    Table table = convergence.table();
    double[] constant = table.doubleColumn("constant_gain").asDoubleArray();
    double[] far = table.doubleColumn("far").asDoubleArray();
    double last = constant[constant.length - 1];
    List<Score> scores =
        List.of(
            Score.atMost("Share with a constant gain in the last period", 0.01, last)
                .withError(Math.sqrt(last * (1 - last) / convergence.paths()))
                .withNote("Our reading of \"close to zero\"."),
            falling("with a constant gain", constant),
            falling("far from the target", far));
    Figure figure =
        Figure.of(
                share(table, "Firms still use a constant gain", "constant_gain"),
                share(table, "Their belief is over 0.2 points a year from the target", "far")
                    .xLabel("quarters"))
            .titled("Learning the target, in " + convergence);
    return Exhibit.of("figure-4", figure, scores)
        .captioned("Each simulation has its own posterior draw, first belief and shocks.");
  }

  static Exhibit figureFive(Optimality atMode, Optimality lowFeedback) {
    Optimality.Choice best = atMode.best();
    Optimality.Choice deviation = lowFeedback.best();
    Economy own = lowFeedback.economy();
    List<Score> scores =
        List.of(
            Score.atLeast("High feedback: least error ratio, allowing ε = 0.01", 0.99, best.ratio())
                .withError(best.error())
                .withNote("The criterion allows \"some small ε\"; 1% is our reading."),
            Score.atLeast("High feedback: least error ratio", 1, best.ratio())
                .withError(best.error()),
            Score.atMost("Low feedback: least error ratio", 1, deviation.ratio())
                .withError(deviation.error()),
            Score.atMost(
                "Low feedback: best gain over the estimated one", 1, deviation.gain() / own.gain()),
            Score.atLeast(
                "Low feedback: best threshold over the estimated one",
                1,
                deviation.threshold() / own.threshold()));
    Figure figure =
        Figure.of(panel(atMode), panel(lowFeedback))
            .size(960, 720)
            .titled("Would one firm gain by learning differently?");
    return Exhibit.of("figure-5", figure, scores)
        .captioned(
            "One firm's mean squared forecast error against everyone else's, in "
                + atMode.replications()
                + " simulations of "
                + Optimality.PERIODS
                + " quarters. Below zero, it pays to deviate. The colours stop at 4%.");
  }

  static Panel panel(Optimality grid) {
    Economy own = grid.economy();
    Optimality.Choice best = grid.best();
    double[][] percent =
        Arrays.stream(grid.ratios())
            .map(row -> Arrays.stream(row).map(ratio -> 100 * (ratio - 1)).toArray())
            .toArray(double[][]::new);
    return Panel.titled(String.format(Locale.ROOT, "Feedback Γ = %.2f", own.feedback()))
        .over(grid.gains())
        .xLabel("the firm's constant gain")
        .yLabel("the firm's threshold")
        .heatMap("extra squared error, %", grid.thresholds(), percent)
        .colourRange(-SHOWN_PERCENT, SHOWN_PERCENT)
        .over(new double[] {own.gain()})
        .dots("Everyone else", new double[] {own.threshold()})
        .in(Hue.RED)
        .over(new double[] {best.gain()})
        .dots("Best on the grid", new double[] {best.threshold()})
        .in(Hue.ORANGE);
  }

  static List<Exhibit> exhibits(Fit fit, Settings settings) {
    Anchored model = (Anchored) fit.model();
    Economy atMode = model.economy(fit.mode());
    Economy lowFeedback = model.economy(fit.mode().with("feedback", LOW_FEEDBACK));
    return List.of(
        TwoResults.exhibit(atMode, settings),
        figureFour(Convergence.of(fit, settings)),
        figureFive(Optimality.of(atMode, settings), Optimality.of(lowFeedback, settings)));
  }

  private static Panel share(Table table, String title, String column) {
    return Panel.titled(title)
        .over(table, "period")
        .logX()
        .yLabel("share of simulations")
        .yRange(0, 1)
        .line("", column);
  }

  /**
   * "Decreases monotonically" is read on averages over 100 periods, which noise does not decide.
   */
  private static Score falling(String what, double[] shares) {
    double[] means =
        IntStream.range(0, shares.length / STRETCH)
            .mapToDouble(i -> StatUtils.mean(shares, i * STRETCH, STRETCH))
            .toArray();
    double rise =
        IntStream.range(1, means.length)
            .mapToDouble(i -> means[i] - means[i - 1])
            .max()
            .orElse(Double.NaN);
    return Score.atMost(
            "Share " + what + ": greatest rise from one 100 periods to the next", 0, rise)
        .withError(noise(means))
        .ifDiffers(
            "This is the greatest of 99 noisy changes in a nearly flat curve, and the error is that"
                + " of one of them. It shrinks with more paths, and matches at the paper's 50,000.");
  }

  /** Changes in a smooth curve's noise, from its second differences over the later half. */
  private static double noise(double[] means) {
    return Math.sqrt(
        IntStream.range(Math.max(2, means.length / 2), means.length)
            .mapToDouble(i -> Math.pow(means[i] - 2 * means[i - 1] + means[i - 2], 2) / 2)
            .average()
            .orElse(0));
  }
}
