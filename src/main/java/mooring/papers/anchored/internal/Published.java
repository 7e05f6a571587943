package mooring.papers.anchored.internal;

import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.Point;
import mooring.model.anchored.Anchored;

/** The paper's Tables 1 and 2, as printed. Table 2's lists follow the order of its four models. */
public final class Published {
  /** The columns of Table 1. */
  public static final List<String> COLUMNS = List.of("mode", "mean", "q05", "q95");

  /** The log evidence without the long-term surveys. */
  public static final List<String> EVIDENCE = List.of("-567.68", "-588.51", "-571.43", "-579.44");

  /** The log evidence with them. */
  public static final List<String> WITH_LONG_TERM =
      List.of("-677.97", "-727.34", "-686.66", "-698.55");

  /** The difference, which is the log predictive likelihood of those surveys. */
  public static final List<String> PREDICTIVE = List.of("-110.29", "-138.83", "-115.23", "-119.11");

  /** Table 1, a row for each parameter. */
  private static final List<String> POSTERIOR =
      List.of(
          "2.461 2.472 2.102 2.880",
          "0.020 0.029 0.012 0.052",
          "0.125 0.145 0.103 0.203",
          "0.115 0.128 0.090 0.173",
          "0.926 0.891 0.813 0.948",
          "0.874 0.877 0.832 0.917",
          "0.086 0.084 0.071 0.098",
          "0.371 0.359 0.301 0.416",
          "0.264 0.277 0.217 0.335",
          "0.043 0.042 0.035 0.050",
          "0.020 0.021 0.014 0.028",
          "0.071 0.073 0.063 0.084",
          "0.048 0.049 0.041 0.059");

  private Published() {}

  /** One cell of Table 1. */
  public static String cell(int parameter, String column) {
    return POSTERIOR.get(parameter).split(" ", -1)[COLUMNS.indexOf(column)];
  }

  /** One column of Table 1. */
  public static double[] column(String column) {
    return IntStream.range(0, POSTERIOR.size())
        .mapToDouble(row -> Double.parseDouble(cell(row, column)))
        .toArray();
  }

  /** Table 1's posterior mode. */
  public static Point mode() {
    return Point.of(Anchored.baseline().priors().names(), column("mode"));
  }
}
