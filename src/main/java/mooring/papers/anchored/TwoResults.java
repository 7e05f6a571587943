package mooring.papers.anchored;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import mooring.model.anchored.Convergence;
import mooring.model.anchored.Economy;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import mooring.work.Settings;
import org.apache.commons.math3.stat.StatUtils;
import tech.tablesaw.api.Table;

/**
 * The paper's Results 1 and 2 in numbers. With c = (1−γ)(1−Γ) and either gain sequence, the mean
 * squared belief obeys V' = (1 − c/k)² V + Var(η)/k² exactly, and simulations are set beside that.
 */
final class TwoResults {
  private static final int PERIODS = 4000;

  private TwoResults() {}

  static Exhibit exhibit(Economy economy, Settings settings) {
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
            Score.atMost("Result 1: distance at quarter 4000 over that at 400", 1, shrinkage)
                .withNote(
                    String.format(
                        Locale.ROOT,
                        "The exact recursion gives %.3f. Convergence is sure, but slow.",
                        fallingExact[PERIODS - 1] / fallingExact[PERIODS / 10 - 1])),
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
