package mooring.papers.curve.internal;

import java.util.Arrays;
import java.util.Map;
import mooring.bayes.Point;
import mooring.model.curve.Ucsv;

/** The published figures, as text, since the digits printed give the rounding. */
public final class Published {
  /** The 5%, 50% and 95% points, in the order of the model's parameters. */
  private static final String[][] TABLE_A1 = {
    {"0.08", "0.14", "0.20"},
    {"1.25", "1.39", "1.65"},
    {"-0.40", "0.33", "0.80"},
    {"0.85", "0.93", "0.97"},
    {"0.14", "0.24", "0.44"},
    {"0.51", "0.65", "0.90"}
  };

  /** The Philadelphia Fed's ATSIX for January 1998, at 3, 12 and 120 months. */
  private static final Map<Integer, String> FIRST_ATSIX =
      Map.of(3, "2.17", 12, "2.35", 120, "2.54");

  private Published() {}

  /** From Table A1: a parameter's 5% point (0), median (1) or 95% point (2). */
  public static String tableA1(int parameter, int column) {
    return TABLE_A1[parameter][column];
  }

  /** One of those three columns, as numbers. */
  public static double[] tableA1(int column) {
    return Arrays.stream(TABLE_A1).mapToDouble(row -> Double.parseDouble(row[column])).toArray();
  }

  /** The UCSV model's medians. */
  public static Point medians() {
    return Point.of(Ucsv.baseline().priors().names(), tableA1(1));
  }

  /** ATSIX in January 1998, at 3, 12 or 120 months. */
  public static String firstAtsix(int horizon) {
    return FIRST_ATSIX.getOrDefault(horizon, "");
  }
}
