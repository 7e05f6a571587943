package mooring.model.sticky.internal;

import java.io.Serializable;
import java.util.List;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.model.sticky.StickyData;
import mooring.work.InputException;
import tech.tablesaw.api.Table;

/**
 * One quarter's observations, in a form that needs no branches.
 *
 * @param values inflation, then the five forecasts; 0 where missing
 * @param seen 1 where observed, 0 where missing
 * @param logConstant −(n/2) ln 2π for the n observed values
 */
public record Row(double[] values, double[] seen, double logConstant) implements Serializable {
  public static final int HORIZONS = 5;
  public static final int SERIES = 1 + HORIZONS;
  public static final List<String> COLUMNS = StickyData.LAYOUT.columns();

  /** From values with NaN for missing. */
  public static Row of(double... observed) {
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

  public boolean has(int series) {
    return seen[series] == 1;
  }

  /** The table as the filters read it, with the first {@code series} columns. */
  static Row[] all(Table data, int series) {
    List<Quarter> quarters = Tables.quarters(data);
    if (quarters.isEmpty()) {
      throw new InputException("the table of observables has no rows");
    }
    double[][] columns =
        COLUMNS.stream()
            .limit(series)
            .map(name -> Tables.values(data, name))
            .toArray(double[][]::new);
    Row[] rows = new Row[quarters.size()];
    for (int t = 0; t < rows.length; t++) {
      if (!quarters.get(t).equals(quarters.get(0).plus(t))) {
        throw new InputException(
            quarters.get(t)
                + " follows "
                + quarters.get(t - 1)
                + ": give every quarter a row, in order");
      }
      double[] values = new double[series];
      for (int column = 0; column < series; column++) {
        values[column] = columns[column][t];
        if (Double.isInfinite(values[column])) {
          throw new InputException(COLUMNS.get(column) + " is infinite in " + quarters.get(t));
        }
      }
      rows[t] = Row.of(values);
    }
    return rows;
  }
}
