package mooring.papers.sluggish;

import java.util.Map;
import mooring.model.sluggish.Sluggish;
import mooring.model.sluggish.SluggishBacktest;
import mooring.model.sluggish.SluggishBacktest.Window;
import mooring.model.sluggish.SluggishData;
import tech.tablesaw.api.Table;

/**
 * Tables 1 to 3 of Alves, Areosa and Carvalho, ours beside the published ones. Forecasts are as
 * from {@link SluggishBacktest#run}, and are scored on the quarters of a table of {@link
 * SluggishData#outcomes}.
 */
public final class SluggishExhibits {
  private SluggishExhibits() {}

  /** Table 1: a row for each free parameter of each variant, with its mode and 90% interval. */
  public static Table tableOne(Estimates estimates) {
    return Rigidity.parameters(estimates);
  }

  /** Table 1's last row: each variant's log marginal likelihood, and its distance from SF6's. */
  public static Table tableOneEvidence(Estimates estimates) {
    return Rigidity.evidenceTable(estimates);
  }

  /** Every distinct peak that the search reached, with the parameters that tell them apart. */
  public static Table peaks(Estimates estimates) {
    return Rigidity.peakTable(estimates);
  }

  /**
   * Table 2, from backtests on growing windows: for each forecast, horizon and variant, its mean
   * squared error over the survey's.
   */
  public static Table tableTwo(Map<Sluggish, Table> forecasts, Table outcomes) {
    return Accuracy.of(Window.GROWING, forecasts, outcomes).table();
  }

  /**
   * The p-values of Table 2: Diebold-Mariano, and Giacomini-White unconditional, conditional, and
   * conditional with the too recent instrument that reproduces the paper.
   */
  public static Table tableTwoTests(Map<Sluggish, Table> forecasts, Table outcomes) {
    return Accuracy.of(Window.GROWING, forecasts, outcomes).tests();
  }

  /** Table 3: as {@link #tableTwo}, from backtests on rolling windows. */
  public static Table tableThree(Map<Sluggish, Table> forecasts, Table outcomes) {
    return Accuracy.of(Window.ROLLING, forecasts, outcomes).table();
  }

  /** The p-values of Table 3, as in {@link #tableTwoTests}. */
  public static Table tableThreeTests(Map<Sluggish, Table> forecasts, Table outcomes) {
    return Accuracy.of(Window.ROLLING, forecasts, outcomes).tests();
  }

  /** The nowcast's accuracy within and after the paper's years, and without the two crises. */
  public static Table edgeByPeriod(Table forecasts, Table outcomes) {
    return NowcastEdge.byPeriod(forecasts, outcomes);
  }
}
