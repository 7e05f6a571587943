package mooring.papers.anchored;

import java.util.ArrayList;
import java.util.List;
import mooring.bayes.Fit;
import mooring.bayes.Model;
import mooring.bayes.Point;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredData;
import mooring.model.anchored.Paths;
import mooring.model.anchored.RuleFamily;
import mooring.papers.Exhibit;
import mooring.papers.Paper;
import mooring.papers.Replication;
import mooring.papers.anchored.internal.Published;
import tech.tablesaw.api.Table;

/**
 * The anchored-expectations paper, exhibit by exhibit, and what it takes to rebuild one of them
 * alone.
 */
public final class AnchoredPaper implements Paper {
  /** The posterior mode of the paper's Table 1. */
  public static Point publishedMode() {
    return Published.mode();
  }

  /** The baseline and the rational, constant-gain and exogenous-trend models: Table 2's rows. */
  public static List<Model> comparedModels() {
    return ModelComparison.models();
  }

  /** The same four, estimated on the long-term surveys as well. */
  public static List<Model> longTermModels() {
    return ModelComparison.longTermModels();
  }

  /** The sequential test of section 8, with κ and θ̃ held to the ranges that the paper reports. */
  public static RuleFamily publishedSequentialTest() {
    return OtherRules.publishedSequentialTest();
  }

  @Override
  public String name() {
    return "anchored";
  }

  @Override
  public String title() {
    return "Anchored Inflation Expectations";
  }

  @Override
  public String citation() {
    return "Carvalho, Eusepi, Moench and Preston, AEJ: Macroeconomics 15(1), 2023";
  }

  @Override
  public List<Model> models() {
    return ModelComparison.models();
  }

  @Override
  public List<Exhibit> exhibits(Replication run) {
    Table us =
        run.observables(
            AnchoredData.LAYOUT,
            AnchoredData.FROM,
            AnchoredData.TO,
            (from, to) -> AnchoredData.unitedStates(run.data(), from, to));
    Fit fit = run.fit(Anchored.baseline(), us);
    Paths paths = Anchored.smooth(fit);
    List<Exhibit> exhibits = new ArrayList<>();
    exhibits.add(TableOne.exhibit(fit));
    exhibits.add(Predictions.figureOne(paths, run.data()));
    exhibits.add(Predictions.figureTwo(paths, run.data()));
    exhibits.add(WhatIf.figureThree(paths, run.data()));
    exhibits.addAll(Rationality.exhibits(fit, run.settings()));
    exhibits.addAll(ModelComparison.exhibits(run, fit, paths));
    exhibits.addAll(OtherRules.exhibits(paths, run.data(), run.settings()));
    exhibits.addAll(HouseholdBeliefs.exhibits(run, fit, paths));
    exhibits.addAll(CountryExhibits.exhibits(run, fit));
    exhibits.addAll(Beyond.exhibits(run, fit));
    exhibits.add(Beyond.conventions(run, fit));
    return exhibits;
  }
}
