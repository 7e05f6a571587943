package mooring.plot.internal.render;

import java.util.Arrays;
import mooring.plot.Series.Kind;
import mooring.work.InputException;

/** Turns draws into something to draw: quantiles, a kernel density or a histogram. */
public final class Densities {
  private static final int GRID = 200;
  private static final int MAX_BINS = 1000;
  private static final double TAIL = 0.001;

  private Densities() {}

  public static double[] sortedFinite(double[] draws) {
    return Arrays.stream(draws).filter(Double::isFinite).sorted().toArray();
  }

  /** Interpolates between order statistics, as R and NumPy do by default. */
  public static double quantile(double[] sorted, double level) {
    if (sorted.length == 0) {
      return Double.NaN;
    }
    double rank = level * (sorted.length - 1);
    int below = (int) rank;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (rank - below) * (sorted[above] - sorted[below]);
  }

  /**
   * A Gaussian kernel estimate with Silverman's bandwidth, reflected at the support's ends.
   *
   * @param worth how many independent draws these are worth
   */
  public static Mark kernel(String label, double[] draws, double low, double high, double worth) {
    double[] sorted = sortedFinite(draws);
    if (sorted.length == 0 || sorted[0] == sorted[sorted.length - 1]) {
      return Mark.reference(Kind.VERTICAL, label, quantile(sorted, 0.5));
    }
    double width = spread(sorted) * 0.9 * Math.pow(Math.min(worth, sorted.length), -0.2);
    double from = Math.max(low, quantile(sorted, TAIL) - 2 * width);
    double to = Math.min(high, quantile(sorted, 1 - TAIL) + 2 * width);
    double[] x = new double[GRID];
    Arrays.setAll(x, i -> from + (to - from) * i / (GRID - 1));
    double scale = sorted.length * width * Math.sqrt(2 * Math.PI);
    double[] y =
        Arrays.stream(x)
            .map(
                at ->
                    kernelSum(sorted, at, width)
                        + kernelSum(sorted, 2 * low - at, width)
                        + kernelSum(sorted, 2 * high - at, width))
            .map(sum -> sum / scale)
            .toArray();
    return Mark.of(Kind.DENSITY, label, x, y);
  }

  private static double spread(double[] sorted) {
    double mean = Arrays.stream(sorted).average().orElseThrow();
    double sd =
        Math.sqrt(Arrays.stream(sorted).map(v -> (v - mean) * (v - mean)).sum() / sorted.length);
    double robust = (quantile(sorted, 0.75) - quantile(sorted, 0.25)) / 1.34;
    return robust > 0 ? Math.min(sd, robust) : sd;
  }

  private static double kernelSum(double[] sorted, double at, double width) {
    double sum = 0;
    for (double draw : sorted) {
      double z = (draw - at) / width;
      sum += Math.abs(z) < 5 ? Math.exp(-0.5 * z * z) : 0;
    }
    return sum;
  }

  /** Equal bins over the draws' range, scaled to a total area of one. */
  public static Mark histogram(String label, double[] draws, int bins) {
    if (bins < 1 || bins > MAX_BINS) {
      throw new InputException("a histogram has 1 to " + MAX_BINS + " bins, not " + bins);
    }
    double[] sorted = sortedFinite(draws);
    if (sorted.length == 0 || sorted[0] == sorted[sorted.length - 1]) {
      return Mark.reference(Kind.VERTICAL, label, quantile(sorted, 0.5));
    }
    double width = (sorted[sorted.length - 1] - sorted[0]) / bins;
    double[] heights = new double[bins];
    for (double draw : sorted) {
      heights[Math.min(bins - 1, (int) ((draw - sorted[0]) / width))] +=
          1 / (sorted.length * width);
    }
    double[] centres = new double[bins];
    Arrays.setAll(centres, bin -> sorted[0] + (bin + 0.5) * width);
    return Mark.of(Kind.HISTOGRAM, label, centres, heights);
  }
}
