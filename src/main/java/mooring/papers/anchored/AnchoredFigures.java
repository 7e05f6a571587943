package mooring.papers.anchored;

import java.util.Arrays;
import java.util.List;
import mooring.bayes.Fit;
import mooring.data.DataFolder;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredReading;
import mooring.model.anchored.Calibration;
import mooring.model.anchored.History;
import mooring.model.anchored.Optimality;
import mooring.model.anchored.Paths;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import mooring.plot.Span;
import tech.tablesaw.api.Table;

/** The anchored model's pictures, without scores. {@link AnchoredExhibits} has the scored ones. */
public final class AnchoredFigures {
  private AnchoredFigures() {}

  /** One simulated history: the belief against its band, and the gain that follows from it. */
  public static Figure mechanism(History history) {
    double[] years = new double[history.states().size()];
    Arrays.setAll(years, t -> t / 4.0);
    double target = history.economy().target();
    double band = 4 * history.economy().anchorBand();
    double[] low = new double[years.length];
    double[] high = new double[years.length];
    Arrays.fill(low, target - band);
    Arrays.fill(high, target + band);
    return Figure.of(
            Panel.titled("Inflation and firms' estimate of its mean")
                .over(years)
                .yLabel(Shared.RATE)
                .thin("Inflation", history.inflation())
                .band("Band in which firms stay anchored", low, high)
                .line("Belief", history.belief())
                .in(Hue.RED),
            Panel.titled("Learning gain")
                .over(years)
                .xLabel("years")
                .yLabel("weight on a surprise")
                .yRange(0, Double.NaN)
                .line("", history.gain()))
        .simulated(true);
  }

  /** Figure 1, from a fit alone: without the recessions. */
  public static Figure shortTermForecasts(Fit fit) {
    return Predictions.shortTerm(Anchored.smooth(fit), List.of());
  }

  /** Figure 1: the model's short-term forecasts and the surveys that it was estimated on. */
  public static Figure shortTermForecasts(Paths paths, DataFolder data) {
    return Predictions.shortTerm(paths, Span.recessions(data));
  }

  /** Figure 2, from a fit alone: without the long-term surveys and the recessions. */
  public static Figure longTermExpectations(Fit fit) {
    return Predictions.longTerm(Anchored.smooth(fit));
  }

  /** Figure 2, from a fit. */
  public static Figure longTermExpectations(Fit fit, DataFolder data) {
    return longTermExpectations(Anchored.smooth(fit), data);
  }

  /** Figure 2: long-term expectations beside surveys that the model never saw, and the gain. */
  public static Figure longTermExpectations(Paths paths, DataFolder data) {
    return Predictions.longTerm(paths, data);
  }

  /**
   * Long-term expectations in a counterfactual, beside the actual 95% band and the surveys. What is
   * added to the panel lies over the counterfactual's quarters.
   */
  public static Panel counterfactual(String title, Paths changed, Paths actual, DataFolder data) {
    return WhatIf.panel(title, changed, actual, data);
  }

  /** One firm's extra squared forecast error on a grid, in percent of everyone else's. */
  public static Panel optimality(Optimality grid) {
    return Rationality.panel(grid);
  }

  /** A calibrated rule's expectations, its gain, and a panel for each statistic that it reports. */
  public static Figure calibration(Calibration rule, DataFolder data) {
    return OtherRules.figure(rule, data);
  }

  /**
   * The households' forecast for the next year before and after the oil adjustment, from {@link
   * mooring.model.anchored.Households#observables}.
   */
  public static Figure oilAdjustment(Table households) {
    return HouseholdBeliefs.oilAdjustment(households);
  }

  /**
   * Expectations and the probability of being unanchored, as read at the time, from a quarter on.
   */
  public static Figure reading(AnchoredReading reading, String from) {
    return Beyond.reading(reading, from);
  }
}
