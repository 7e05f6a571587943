package mooring.papers.sluggish;

import java.util.List;
import java.util.function.ToDoubleFunction;
import mooring.bayes.Fit;
import mooring.data.Tables;
import mooring.model.sluggish.Sluggish;
import mooring.model.sluggish.SluggishData;
import mooring.papers.sluggish.Estimates.Variant;
import mooring.papers.sluggish.internal.Published;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import mooring.plot.Plots;
import tech.tablesaw.api.Table;

/** Figures 1 and 2: the posteriors, beside the published estimates. */
final class EstimateFigures {
  private EstimateFigures() {}

  /** Figure 1: the evidence for each variant, and rigidity by horizon in the leading ones. */
  static Figure rigidity(Estimates estimates) {
    Table table = new TableOne(estimates).evidence();
    Panel evidence =
        Panel.titled("Evidence")
            .over(estimates.labels())
            .yLabel("log marginal likelihood, less SF6's")
            .bars("Ours", Tables.values(table, "less_sf6"))
            .dots("Published", Tables.values(table, "less_sf6_published"))
            .in(Hue.BLACK);
    Fit fit = estimates.baseline().fit();
    Panel rigidity =
        Panel.titled("Rigidity")
            .over(SluggishData.HORIZONS.stream().map(String::valueOf).toList())
            .xLabel("horizon, months")
            .yLabel("weight on the last survey's forecast")
            .band(
                "SF6",
                byHorizon(h -> fit.quantile("rigidity_h" + Math.min(h, 6), 0.05)),
                byHorizon(h -> fit.quantile("rigidity_h" + Math.min(h, 6), 0.95)));
    for (Variant variant : estimates.variants()) {
      double[] modes = byHorizon(h -> variant.model().rigidity(variant.mode(), h));
      rigidity =
          switch (variant.model().label()) {
            case "SF6" -> rigidity.line("SF6", modes);
            case "SF9" -> rigidity.dashed("SF9", modes);
            case "SF12" -> rigidity.dots("SF12", modes);
            default -> rigidity;
          };
    }
    return Figure.of(evidence, rigidity)
        .columns(2)
        .titled("Rigidity rises with the horizon")
        .captioned("Posterior modes, with the 90% band of SF6.")
        .simulated(fit.simulated());
  }

  /** Figure 2: each parameter's posterior density, with its prior and the published mode. */
  static Figure densities(Fit fit) {
    Sluggish model = Estimates.modelOf(fit);
    List<Panel> panels =
        Plots.priorAndPosterior(fit).panels().stream()
            .map(
                panel -> panel.vertical("Published mode", Published.mode(model).get(panel.title())))
            .toList();
    return Figure.of(panels)
        .titled("Posterior densities of " + model.label())
        .captioned(String.join(" ", fit.warnings()))
        .simulated(fit.simulated());
  }

  private static double[] byHorizon(ToDoubleFunction<Integer> value) {
    return SluggishData.HORIZONS.stream().mapToDouble(value).toArray();
  }
}
