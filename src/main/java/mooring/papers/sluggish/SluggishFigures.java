package mooring.papers.sluggish;

import mooring.bayes.Fit;
import mooring.data.DataFolder;
import mooring.model.sluggish.Dominance;
import mooring.model.sluggish.Nowcast;
import mooring.model.sluggish.SluggishBacktest;
import mooring.model.sluggish.SluggishData;
import mooring.plot.Figure;
import mooring.plot.Slider;
import mooring.work.Settings;
import tech.tablesaw.api.Table;

/**
 * Figures 1 to 4 of Alves, Areosa and Carvalho, and ours beyond them. Forecasts are as from {@link
 * SluggishBacktest#run}, and outcomes as from {@link SluggishData#outcomes}.
 */
public final class SluggishFigures {
  private SluggishFigures() {}

  /** Figure 1: the evidence for each variant, and rigidity by horizon in the leading ones. */
  public static Figure rigidity(Estimates estimates) {
    return Rigidity.rigidityFigure(estimates);
  }

  /** Figure 2: each parameter's posterior density, with its prior and the published mode. */
  public static Figure densities(Fit fit) {
    return Rigidity.densities(fit);
  }

  /**
   * Figure 3: inflation in its four parts, with the survey's long-run forecast beside the trend if
   * the folder has it.
   */
  public static Figure components(Fit fit, DataFolder data, Settings settings) {
    return Decomposition.figure(fit, data, settings);
  }

  /** Figure 4: disagreement against the bounds from {@link Dominance#byHorizon}. */
  public static Figure disagreement(Table bounds) {
    return Disagreement.figure(bounds);
  }

  /** The nowcasts against the outcome, and the running sum of the difference in squared errors. */
  public static Figure cumulativeLoss(Table forecasts, Table outcomes) {
    return NowcastEdge.cumulative(forecasts, outcomes);
  }

  /** The latest survey and its resetting forecasts, with both bands. */
  public static Figure latest(Nowcast nowcast) {
    return NowcastEdge.latest(nowcast);
  }

  /**
   * The nowcasts of the last 70 surveys as the assumed rigidity at h = 0 is turned from 0 to 0.7.
   */
  public static Slider nowcastsByRigidity(Fit fit, Table outcomes) {
    return NowcastEdge.byRigidity(fit, outcomes);
  }
}
