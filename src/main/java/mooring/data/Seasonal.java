package mooring.data;

import java.util.Arrays;
import jdplus.toolkit.base.api.processing.ProcessingLog;
import jdplus.toolkit.base.api.timeseries.TsData;
import jdplus.toolkit.base.api.timeseries.TsPeriod;
import jdplus.x13.base.api.x13.X13Spec;
import jdplus.x13.base.core.x13.X13Kernel;
import jdplus.x13.base.core.x13.X13Results;
import mooring.data.internal.table.Frequency;
import mooring.data.internal.table.RowDates;
import mooring.work.InputException;
import tech.tablesaw.api.Table;

/** Seasonal adjustment by X-13, as JDemetra+ implements it. */
public final class Seasonal {
  private static final int FEWEST_YEARS = 3;

  private Seasonal() {}

  /**
   * The dates and the adjusted column of a monthly or quarterly table, from its first value to its
   * last. X-13 chooses between logs and levels, finds outliers, extends the series by the airline
   * model and applies the X-11 filters (specification RSA1). A gap stays a gap.
   *
   * @throws InputException if there are under three years of values, or X-13 fails on them
   */
  public static Table adjust(Table table, String column) {
    Table series = Tables.trim(Tables.select(table, column));
    double[] values = Tables.values(series, column);
    RowDates axis = RowDates.of(series);
    int perYear = axis.frequency().perYear();
    if (Arrays.stream(values).filter(Double::isFinite).count() < (long) FEWEST_YEARS * perYear) {
      throw new InputException("seasonal adjustment of " + column + " needs three years of values");
    }
    int year = axis.first() / perYear;
    int place = axis.first() % perYear + 1;
    TsPeriod start =
        axis.frequency() == Frequency.MONTHLY
            ? TsPeriod.monthly(year, place)
            : TsPeriod.quarterly(year, place);
    X13Results results =
        X13Kernel.of(X13Spec.RSA1, null)
            .process(TsData.ofInternal(start, values.clone()), ProcessingLog.dummy());
    if (results == null || !results.isValid()) {
      throw new InputException(
          "X-13 could not adjust " + column + "; it may have too many gaps or repeated values");
    }
    TsData adjusted = results.getFinals().getD11final();
    Arrays.setAll(values, t -> Double.isNaN(values[t]) ? Double.NaN : adjusted.getValue(t));
    return Tables.series(series, column, values);
  }
}
