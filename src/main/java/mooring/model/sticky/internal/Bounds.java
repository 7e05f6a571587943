package mooring.model.sticky.internal;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/** The share of a normal step that stays within a drifting state's bounds. */
public final class Bounds {
  private static final int NODES_PER_SD = 128;
  private static final int REACH = 7;

  private Bounds() {}

  public static double mass(int drift, double mean, double sd) {
    if (!Drift.isBounded(drift)) {
      return 1;
    }
    double scale = 1 / (sd * Math.sqrt(2));
    return Erf.erf((Drift.low(drift) - mean) * scale, (Drift.high(drift) - mean) * scale) / 2;
  }

  /** {@link #mass} to five digits from a table, for a mean within the bounds. */
  public static double tabulatedMass(int drift, double mean, double sd) {
    return central((mean - Drift.low(drift)) / sd) + central((Drift.high(drift) - mean) / sd);
  }

  /** Φ(z) − ½ for z ≥ 0. */
  private static double central(double z) {
    if (z >= REACH) {
      return 0.5;
    }
    double place = z * NODES_PER_SD;
    int node = (int) place;
    return Table.CENTRAL[node] + (place - node) * (Table.CENTRAL[node + 1] - Table.CENTRAL[node]);
  }

  private static final class Table {
    static final double[] CENTRAL =
        IntStream.rangeClosed(0, REACH * NODES_PER_SD)
            .mapToDouble(node -> Erf.erf(node / (NODES_PER_SD * Math.sqrt(2))) / 2)
            .toArray();
  }
}
