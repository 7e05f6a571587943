package mooring.bayes.internal.store;

import java.util.List;
import mooring.bayes.Fit;
import mooring.bayes.StatePaths;
import mooring.data.Tables;
import mooring.work.Effort;
import mooring.work.Settings;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** A run's {@code states.csv}: date, state, kind, mean and quantiles, filtered and smoothed. */
public record StateTable(Table table) {
  public static final String FILE = "states.csv";

  /** Far below the error of a quantile of a few thousand draws. */
  private static final double DECIMALS = 1e6;

  /** The states of a fit whose model states its laws. */
  public static StateTable of(Fit fit, Settings settings) {
    Table all = StatePaths.filtered(fit, settings).table();
    all.append(StatePaths.smoothed(fit, settings).table());
    for (var column : all.numericColumns()) {
      DoubleColumn numbers = (DoubleColumn) column;
      for (int row = 0; row < numbers.size(); row++) {
        double value = numbers.getDouble(row);
        // A small state, such as a variance, keeps its digits.
        numbers.set(row, Math.abs(value) < 0.01 ? value : Math.rint(value * DECIMALS) / DECIMALS);
      }
    }
    return new StateTable(all);
  }

  /** The estimation's settings, short of paper effort, at which a smoother may take minutes. */
  public static Settings usualSettings(Fit fit) {
    Settings own = fit.settings();
    return own.effort() == Effort.PAPER ? own.withEffort(Effort.STANDARD) : own;
  }

  /** The states' names, the headline first. */
  public List<String> names() {
    return table.stringColumn("state").asList().stream().distinct().toList();
  }

  /** The model's first state alone. */
  public StateTable headline() {
    return new StateTable(table.where(table.stringColumn("state").isEqualTo(names().get(0))));
  }

  /** One state as a dated table: mean, q05, q16, median, q84 and q95. */
  public Table bands(String state, StatePaths.Kind kind) {
    Table bands =
        table
            .where(
                table
                    .stringColumn("state")
                    .isEqualTo(state)
                    .and(table.stringColumn("kind").isEqualTo(kind.toString())))
            .removeColumns("state", "kind");
    bands.column(0).setName(bands.getString(0, 0).contains("Q") ? "quarter" : "month");
    return bands;
  }

  /** The rows at the dates of a table. */
  public StateTable within(Table dates) {
    return new StateTable(table.where(table.stringColumn(0).isIn(dates.stringColumn(0).asList())));
  }

  /** The dates, and the mark of simulated data. */
  public Table calendar() {
    return Tables.select(bands(names().get(0), StatePaths.Kind.FILTERED));
  }
}
