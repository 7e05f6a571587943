package mooring.model.sticky;

import java.io.Serializable;

/**
 * One quarter's observations, in a form that needs no branches.
 *
 * @param values inflation, then the five forecasts; 0 where missing
 * @param seen 1 where observed, 0 where missing
 * @param logConstant −(n/2) ln 2π for the n observed values
 */
record Row(double[] values, double[] seen, double logConstant) implements Serializable {
  static final int HORIZONS = 5;
  static final int SERIES = 1 + HORIZONS;

  /** From values with NaN for missing. */
  static Row of(double... observed) {
    double[] values = new double[SERIES];
    double[] seen = new double[SERIES];
    int count = 0;
    for (int series = 0; series < observed.length; series++) {
      if (!Double.isNaN(observed[series])) {
        values[series] = observed[series];
        seen[series] = 1;
        count++;
      }
    }
    return new Row(values, seen, -0.5 * count * StrictMath.log(2 * Math.PI));
  }

  boolean has(int series) {
    return seen[series] == 1;
  }
}
