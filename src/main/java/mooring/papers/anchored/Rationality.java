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

/** The paper's section 6: Results 1 and 2, and Figures 4 and 5. */
final class Rationality {
  private static final double LOW_FEEDBACK = 0.4;
  private static final double SHOWN_PERCENT = 4;
  private static final int STRETCH = 100;

  private static final int PERIODS = 4000;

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
            Score.atMost(
                    "Low feedback: least error ratio, beyond ε = 0.01", 0.99, deviation.ratio())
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
        twoResults(atMode, settings),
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
            "this is the greatest of 99 noisy changes, and the error is that of one of them.");
  }

  /** Changes in a smooth curve's noise, from its second differences over the later half. */
  private static double noise(double[] means) {
    return Math.sqrt(
        IntStream.range(Math.max(2, means.length / 2), means.length)
            .mapToDouble(i -> Math.pow(means[i] - 2 * means[i - 1] + means[i - 2], 2) / 2)
            .average()
            .orElse(0));
  }

  /**
   * With c = (1−γ)(1−Γ) and either gain sequence, the mean squared belief obeys V' = (1 − c/k)² V +
   * Var(η)/k² exactly, and simulations are set beside that.
   */
  static Exhibit twoResults(Economy economy, Settings settings) {
    int paths = settings.effort().choose(1000, 5000, 50_000);
    Table leastSquares = simulate(economy, Double.POSITIVE_INFINITY, paths, settings);
    Table constant = simulate(economy, 0, paths, settings);
    double[] falling = size(leastSquares);
    double[] settled = size(constant);
    double[] fallingExact = exact(economy, falling[0], 1);
    double[] settledExact = exact(economy, settled[0], 0);

    double root = 1 - economy.gain() * economy.correction();
    double[] slopes = constant.doubleColumn("autoregression").asDoubleArray();
    int later = PERIODS / 2;
    double sd = 4 * economy.gain() * Math.sqrt(variance(economy) / (1 - root * root));
    // The root mean square of n normal draws has a relative error of 1 / √(2n).
    double relative = 1 / Math.sqrt(2.0 * paths);
    double shrinkage = falling[PERIODS - 1] / falling[PERIODS / 10 - 1];
    List<Score> scores =
        List.of(
            Score.atMost("Result 1: distance at quarter 4000 over that at 400", 0.95, shrinkage)
                .withNote("Convergence is sure, but slow."),
            Score.between(
                    "Result 1: distance at quarter 4000 over the exact recursion's",
                    1,
                    1,
                    falling[PERIODS - 1] / fallingExact[PERIODS - 1])
                .withError(relative),
            Score.between(
                    "Result 2: autoregression less 1 + ḡ(1−γ)(Γ−1)",
                    0,
                    0,
                    StatUtils.mean(slopes, later, later) - root)
                .withError(Math.sqrt(StatUtils.variance(slopes, later, later) / later)),
            Score.between(
                    "Result 2: distance from the target over a zero-mean AR(1)'s",
                    1,
                    1,
                    settled[PERIODS - 1] / sd)
                .withError(relative));
    Figure figure =
        Panel.titled("Results 1 and 2, in " + paths + " simulations")
            .over(constant, "period")
            .logX()
            .xLabel("quarters")
            .yLabel("root mean square of belief − target, points a year")
            .yRange(0, Double.NaN)
            .line("Least squares", falling)
            .line("Constant gain", settled)
            .dashed("Exact", fallingExact)
            .in(Hue.BLACK)
            .dashed("Exact", settledExact)
            .in(Hue.BLACK)
            .figure();
    return Exhibit.of("results-1-2", figure, scores)
        .captioned(
            "Under least squares the belief converges to the target. Under a constant gain it"
                + " wanders around it for ever.");
  }

  private static Table simulate(Economy economy, double threshold, int paths, Settings settings) {
    return Convergence.simulate(
            List.of(economy.with("threshold", threshold)), paths, PERIODS, settings)
        .table();
  }

  /** In points of annual inflation. */
  private static double[] size(Table table) {
    return table.doubleColumn("root_mean_square").multiply(4).asDoubleArray();
  }

  /** √V, when k starts at 1/ḡ and grows by {@code growth} a quarter. */
  private static double[] exact(Economy economy, double first, int growth) {
    double[] squares = new double[PERIODS];
    squares[0] = first * first;
    for (int t = 1; t < PERIODS; t++) {
      double gain = 1 / (1 / economy.gain() + growth * t);
      double kept = 1 - gain * economy.correction();
      squares[t] = kept * kept * squares[t - 1] + 16 * gain * gain * variance(economy);
    }
    return Arrays.stream(squares).map(Math::sqrt).toArray();
  }

  private static double variance(Economy economy) {
    return economy.sdPersistent() * economy.sdPersistent()
        + economy.sdTransitory() * economy.sdTransitory();
  }
}
