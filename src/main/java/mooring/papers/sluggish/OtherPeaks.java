package mooring.papers.sluggish;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import mooring.bayes.Mode;
import mooring.data.Tables;
import mooring.model.sluggish.Forecasts;
import mooring.model.sluggish.Forecasts.Kind;
import mooring.model.sluggish.Sluggish;
import mooring.model.sluggish.SluggishBacktest.Window;
import mooring.model.sluggish.SluggishData;
import mooring.papers.sluggish.internal.Published;
import mooring.work.Settings;
import tech.tablesaw.api.Table;

/**
 * An experiment on Tables 2 and 3: did the paper forecast 2007 and 2008 from a lower peak of the
 * posterior? It picks the peaks that come nearest to a variant's six resetting ratios. The other 30
 * cells of its column then test that choice. None of this enters our own forecasts.
 */
final class OtherPeaks {
  private static final List<Integer> LAST_YEARS = List.of(2006, 2007);
  private static final int FIRST_YEAR = 1991;
  private static final int ROLLING_YEARS = 15;

  private OtherPeaks() {}

  /** A backtest on the paper's sample, with those two years made again from the chosen peaks. */
  static Table nearest(
      Sluggish model,
      Window window,
      Table backtest,
      Table sample,
      Table outcomes,
      Settings settings) {
    List<Table> candidates = List.of(backtest);
    for (int year : LAST_YEARS) {
      String from = (window == Window.ROLLING ? year + 1 - ROLLING_YEARS : FIRST_YEAR) + "-01";
      List<Mode> peaks =
          model.modes(Tables.window(sample, from, year + "-12"), model.priors(), settings);
      List<Table> more = new ArrayList<>(candidates);
      for (Mode peak : peaks.subList(1, peaks.size())) {
        Table known = Tables.window(sample, from, year + 1 + "-12");
        Table next = Forecasts.filtered(model, peak.point(), known).last(4);
        candidates.forEach(candidate -> more.add(replaced(candidate, next)));
      }
      candidates = more;
    }
    return Collections.min(
        candidates, Comparator.comparingDouble(table -> distance(model, window, table, outcomes)));
  }

  private static Table replaced(Table backtest, Table surveys) {
    Table changed = backtest.copy();
    int first = Tables.months(backtest).indexOf(Tables.months(surveys).get(0));
    for (var column : surveys.numericColumns()) {
      for (int row = 0; row < surveys.rowCount(); row++) {
        changed.doubleColumn(column.name()).set(first + row, column.getDouble(row));
      }
    }
    return changed;
  }

  private static double distance(Sluggish model, Window window, Table forecasts, Table outcomes) {
    double sum = 0;
    for (int horizon : SluggishData.HORIZONS) {
      String published = Published.backtest(window, Kind.RESETTING, horizon, model, "relative_mse");
      double ratio = Contest.of(forecasts, outcomes, Kind.RESETTING, horizon).ratio();
      sum += Math.abs(ratio - Published.number(published));
    }
    return sum;
  }
}
