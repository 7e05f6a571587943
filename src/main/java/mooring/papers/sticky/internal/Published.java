package mooring.papers.sticky.internal;

import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.Point;
import mooring.model.sticky.Sticky;

/**
 * One column of the paper's Table 5, as printed.
 *
 * @param cells for each parameter: median, 5% quantile, 95% quantile
 * @param logDensity the mean over 250 runs
 * @param error its standard error
 */
public record Published(Sticky model, List<String> cells, String logDensity, double error) {
  /** M0 to M3. */
  public static final List<Published> ALL =
      List.of(
          column(
              Sticky.m0(),
              "0.037 0.026 0.048|0.006 0.005 0.009|0.758 0.663 0.854|0.005 0.004 0.007|"
                  + "0.517 0.429 0.621|0.113 0.096 0.135|0.042 0.035 0.051|0.044 0.037 0.052|"
                  + "0.047 0.040 0.055|0.063 0.054 0.075",
              "-528.964",
              0.421),
          column(
              Sticky.m1(),
              "0.051 0.036 0.150|0.232 0.026 0.329|0.707 0.635 0.780|0.307 0.175 0.373|"
                  + "0.778 0.644 0.939|0.008 0.007 0.010|0.008 0.007 0.010|0.008 0.007 0.010|"
                  + "0.008 0.007 0.010|0.008 0.007 0.010",
              "-535.401",
              0.486),
          column(
              Sticky.m2(),
              "0.020 0.015 0.028|0.045 0.021 0.074|0.001 0.001 0.001|0.008 0.005 0.010|"
                  + "0.612 0.519 0.723|0.101 0.085 0.122|0.042 0.036 0.051|0.044 0.037 0.053|"
                  + "0.044 0.037 0.054|0.066 0.054 0.079",
              "-520.613",
              0.349),
          column(
              Sticky.m3(),
              "0.018 0.013 0.027|0.036 0.026 0.052|0.003 0.002 0.004|0.324 0.268 0.383|"
                  + "0.486 0.403 0.592|0.136 0.116 0.161|0.042 0.035 0.051|0.043 0.036 0.051|"
                  + "0.050 0.041 0.060|0.059 0.049 0.074",
              "-527.144",
              0.394));

  /** The column of M0, M1, M2 or M3. */
  public static Published of(String model) {
    return ALL.stream()
        .filter(column -> column.model.name().equals(model))
        .findFirst()
        .orElseThrow();
  }

  /** One parameter's median, as printed. */
  public String median(int parameter) {
    return cells.get(parameter).split(" ", -1)[0];
  }

  /** A parameter's median (0), 5% quantile (1) or 95% quantile (2). */
  public double value(int parameter, int which) {
    return Double.parseDouble(cells.get(parameter).split(" ", -1)[which]);
  }

  /** The medians. */
  public Point medians() {
    return Point.of(
        model.priors().names(),
        IntStream.range(0, cells.size()).mapToDouble(j -> value(j, 0)).toArray());
  }

  private static Published column(Sticky model, String cells, String logDensity, double error) {
    return new Published(model, List.of(cells.split("\\|", -1)), logDensity, error);
  }
}
