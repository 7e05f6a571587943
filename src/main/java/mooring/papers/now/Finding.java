package mooring.papers.now;

import java.util.List;
import mooring.plot.Figure;
import tech.tablesaw.api.Table;

/**
 * What one model says.
 *
 * @param readings the numbers for its own question, the headline first
 * @param longRun its view of the long run
 * @param history that view by date, in a column {@code long_run}
 * @param stickiness its numbers for the question of stickiness, where that is not its own
 */
record Finding(
    String answer,
    List<Reading> readings,
    Figure figure,
    Reading longRun,
    Table history,
    List<Reading> stickiness) {
  /** How far back the pictures go. */
  static final int YEARS_SHOWN = 20;

  /** The last {@link #YEARS_SHOWN} years of a table with so many rows a year. */
  static Table recent(Table table, int perYear) {
    return table.last(Math.min(table.rowCount(), YEARS_SHOWN * perYear));
  }

  static double last(double[] values) {
    return values[values.length - 1];
  }
}
