package mooring.papers.anchored;

import java.util.List;
import mooring.bayes.Fit;
import mooring.data.DataFolder;
import mooring.model.anchored.AnchoredReading;
import mooring.model.anchored.Calibration;
import mooring.model.anchored.Convergence;
import mooring.model.anchored.Economy;
import mooring.model.anchored.Optimality;
import mooring.model.anchored.Paths;
import mooring.papers.Exhibit;
import mooring.work.Settings;

/** The paper's tables and figures in its order, each with its scores, and then ours beyond it. */
public final class AnchoredExhibits {
  private AnchoredExhibits() {}

  /** Table 1: our posterior mode, mean and 90% interval, each beside the published one. */
  public static Exhibit tableOne(Fit fit) {
    return TableOne.exhibit(fit);
  }

  /** Figure 1: the model's short-term forecasts and the surveys that it was estimated on. */
  public static Exhibit figureOne(Paths paths, DataFolder data) {
    return Predictions.figureOne(paths, data);
  }

  /** Figure 2: long-term expectations beside surveys that the model never saw, and the gain. */
  public static Exhibit figureTwo(Paths paths, DataFolder data) {
    return Predictions.figureTwo(paths, data);
  }

  /** Figure 3: three counterfactuals. A date outside the sample moves to its nearer end. */
  public static Exhibit figureThree(Paths actual, DataFolder data) {
    return WhatIf.figureThree(actual, data);
  }

  /**
   * Results 1 and 2: the belief's distance from the target under least squares and under a constant
   * gain, simulated and by V' = (1 − c/k)² V + Var(η)/k², where c = (1−γ)(1−Γ).
   */
  public static Exhibit resultsOneAndTwo(Economy economy, Settings settings) {
    return Rationality.twoResults(economy, settings);
  }

  /** Figure 4: the share of simulations not yet settled, by the gain and by the belief. */
  public static Exhibit figureFour(Convergence convergence) {
    return Rationality.figureFour(convergence);
  }

  /** Figure 5: one firm's gain from deviating, at the posterior mode and with a feedback of 0.4. */
  public static Exhibit figureFive(Optimality atMode, Optimality lowFeedback) {
    return Rationality.figureFive(atMode, lowFeedback);
  }

  /**
   * Table 2, from fits of {@link AnchoredPaper#comparedModels} and {@link
   * AnchoredPaper#longTermModels}: each log evidence with its error, Geweke's harmonic mean, and
   * the log predictive likelihood, beside the published values.
   */
  public static Exhibit tableTwo(List<Fit> fits, List<Fit> withLongTerm, DataFolder data) {
    return ModelComparison.tableTwo(fits, withLongTerm, data);
  }

  /**
   * Figure 6: the rivals' long-term expectations, from the baseline's paths and the fits of {@link
   * AnchoredPaper#comparedModels}.
   */
  public static Exhibit figureSix(Paths baseline, List<Fit> fits, DataFolder data) {
    return ModelComparison.figureSix(baseline, fits, data);
  }

  /**
   * Figure 7, from a calibration of {@link mooring.model.anchored.RuleFamily#sequentialTest}. The
   * second calibration, of {@link AnchoredPaper#publishedSequentialTest}, gives only one score.
   */
  public static Exhibit figureSeven(Calibration test, Calibration held, DataFolder data) {
    return OtherRules.figureSeven(test, held, data);
  }

  /** Figure 8, from a calibration of {@link mooring.model.anchored.RuleFamily#adaptiveGain}. */
  public static Exhibit figureEight(Calibration adaptive, DataFolder data) {
    return OtherRules.figureEight(adaptive, data);
  }

  /**
   * Figure 9: households' expectations beside the professionals', from paths on the same quarters.
   */
  public static Exhibit figureNine(Paths households, Paths professionals, DataFolder data) {
    return HouseholdBeliefs.exhibit(households, professionals, data);
  }

  /** Figure 10: short-term forecasts and inflation abroad. */
  public static Exhibit figureTen(Countries abroad) {
    return CountryExhibits.figureTen(abroad);
  }

  /** Figure 11: long-term expectations and the gain abroad. */
  public static Exhibit figureEleven(Countries abroad) {
    return CountryExhibits.figureEleven(abroad);
  }

  /**
   * Appendix E: the main posterior means abroad, and how far the shared ones move from the US's.
   */
  public static Exhibit tableE(Countries abroad) {
    return CountryExhibits.tableE(abroad);
  }

  /**
   * Beyond the paper: how far each candidate cause of the gap from Table 2 would move our log
   * evidence, from fits of {@link AnchoredPaper#comparedModels} on the paper's sample. The first
   * row is the gap, published less ours. {@code spread_left} is the range over the four models of
   * what a candidate leaves unexplained.
   */
  public static Exhibit evidenceGap(List<Fit> fits, DataFolder data) {
    return EvidenceGap.exhibit(fits, data);
  }

  /**
   * Beyond the paper: the last twenty years' readings, with the surveys and with what hindsight
   * makes of them.
   */
  public static Exhibit latest(AnchoredReading reading, Paths smoothed, DataFolder data) {
    return Beyond.hindsight(reading, smoothed, data);
  }

  /**
   * Beyond the paper: the probability of unanchoring, by the size and length of a run of surprises
   * from today.
   */
  public static Exhibit unanchoring(AnchoredReading reading) {
    return Beyond.unanchoring(reading);
  }

  /**
   * Beyond the paper: the posterior means and the evidence under the published conventions and
   * under the text's.
   */
  public static Exhibit conventions(Fit published, Fit text) {
    return Beyond.conventions(published, text);
  }
}
