package mooring.filter;

/**
 * The filter of any {@link Laws}, a period at a time. It starts in period 0, before that row is
 * seen. Rows of NaN after the data make it a forecast. Not thread-safe.
 */
public interface StateFilter {
  /** The current row. */
  int period();

  /** Takes in the current row, and gives its log density given the earlier ones. */
  double takeIn();

  /** Moves on to the next period, having taken in this one. */
  void advance();

  /** A reported state now: predicted before {@link #takeIn}, and filtered after it. */
  NormalMixture state(String name);

  /** A series now, with its error. Before {@link #takeIn}, this is the one-step forecast. */
  NormalMixture series(String name);

  /**
   * The laws from here on, given the earlier rows: their row 0 is the current one, which must not
   * have been taken in. Any number of futures can then be tried without filtering the past again.
   */
  Laws onward();
}
