package mooring.papers.anchored;

import java.util.ArrayList;
import java.util.List;
import mooring.bayes.Fit;
import mooring.bayes.Model;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredData;
import mooring.model.anchored.Paths;
import mooring.papers.Exhibit;
import mooring.papers.Paper;
import mooring.papers.Replication;
import tech.tablesaw.api.Table;

/** The anchored-expectations paper, exhibit by exhibit. */
public final class AnchoredPaper implements Paper {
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
    return TableTwo.models();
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
    exhibits.addAll(FigureNine.exhibits(run, fit, paths));
    exhibits.addAll(Countries.exhibits(run, fit));
    exhibits.addAll(LatestFigures.exhibits(run, fit));
    exhibits.add(TextReading.exhibit(run, fit));
    return exhibits;
  }
}
