package mooring.papers.sluggish;

import static mooring.papers.sluggish.internal.Published.number;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import mooring.bayes.Fit;
import mooring.bayes.Mode;
import mooring.bayes.Point;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.model.sluggish.Sluggish;
import mooring.model.sluggish.SluggishData;
import mooring.papers.sluggish.internal.Published;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import mooring.plot.Plots;
import mooring.work.Effort;
import mooring.work.InputException;
import mooring.work.Settings;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Table 1 and Figures 1 and 2: the variants' posteriors, beside the published ones. Immutable. */
public final class Estimates {
  /** One variant's posterior, and its peaks from the highest down. */
  record Variant(Sluggish model, Fit fit, List<Mode> modes) {
    Point mode() {
      return modes.get(0).point();
    }

    double publishedEvidence() {
      return number(Published.estimate(model, "log_evidence", "mode"));
    }
  }

  /** One parameter of one variant. */
  record Cell(Variant variant, String name) {
    double ours(String column) {
      return column.equals("mode")
          ? variant.mode().get(name)
          : variant.fit().quantile(name, column.equals("q05") ? 0.05 : 0.95);
    }

    String published(String column) {
      return Published.estimate(variant.model(), name, column);
    }
  }

  static final List<String> COLUMNS = List.of("mode", "q05", "q95");

  private final List<Variant> variants;

  private Estimates(List<Variant> variants) {
    this.variants = variants;
  }

  /** From the fits of some variants, SF6 among them. It searches each posterior for its modes. */
  public static Estimates of(List<Fit> fits, Settings settings) {
    Settings thorough =
        settings.effort() == Effort.QUICK ? settings.withEffort(Effort.STANDARD) : settings;
    List<Variant> variants = new ArrayList<>();
    for (Fit fit : fits) {
      Sluggish model = modelOf(fit);
      variants.add(new Variant(model, fit, model.modes(fit.data(), fit.priors(), thorough)));
    }
    Estimates estimates = new Estimates(List.copyOf(variants));
    estimates.baseline();
    return estimates;
  }

  /** Table 1: a row for each free parameter of each variant, with its mode and 90% interval. */
  public Table table() {
    List<Cell> cells = cells();
    Table table =
        Table.create(
            "Posterior modes and 90% intervals",
            StringColumn.create(
                "variant", cells.stream().map(cell -> cell.variant().model().label())),
            StringColumn.create("parameter", cells.stream().map(Cell::name)));
    for (String column : COLUMNS) {
      table.addColumns(
          DoubleColumn.create(column, cells.stream().mapToDouble(cell -> cell.ours(column))),
          DoubleColumn.create(
              column + "_published",
              cells.stream().mapToDouble(cell -> number(cell.published(column)))));
    }
    return marked(table);
  }

  /** Each variant's log marginal likelihood, and its distance from SF6's. */
  public Table evidence() {
    Variant baseline = baseline();
    return marked(
        Table.create(
            "Evidence",
            StringColumn.create("variant", labels()),
            column("log_evidence", variant -> variant.fit().logEvidence()),
            column("error", variant -> variant.fit().logEvidenceError()),
            column(
                "less_sf6", variant -> variant.fit().logEvidence() - baseline.fit().logEvidence()),
            column(
                "less_sf6_published",
                variant -> variant.publishedEvidence() - baseline.publishedEvidence())));
  }

  /** Every distinct peak that the search reached, with the parameters that tell them apart. */
  public Table peaks() {
    StringColumn labels = StringColumn.create("variant");
    IntColumn ranks = IntColumn.create("peak");
    DoubleColumn drops = DoubleColumn.create("below_highest");
    List<Mode> peaks = new ArrayList<>();
    for (Variant variant : variants) {
      for (Mode mode : variant.modes()) {
        labels.append(variant.model().label());
        ranks.append(variant.modes().indexOf(mode) + 1);
        drops.append(variant.modes().get(0).logPosterior() - mode.logPosterior());
        peaks.add(mode);
      }
    }
    Table table = Table.create("Peaks of the posteriors", labels, ranks, drops);
    for (String name :
        List.of("persistence_medium", "persistence_short", "sd_medium", "sd_seasonal")) {
      table.addColumns(
          DoubleColumn.create(name, peaks.stream().mapToDouble(mode -> mode.point().get(name))));
    }
    return marked(table);
  }

  /** Figure 1: the evidence for each variant, and rigidity by horizon in the leading ones. */
  public Figure rigidity() {
    Panel evidence =
        Panel.titled("Evidence")
            .over(labels())
            .yLabel("log marginal likelihood, less SF6's")
            .bars("Ours", Tables.values(evidence(), "less_sf6"))
            .dots("Published", Tables.values(evidence(), "less_sf6_published"))
            .in(Hue.BLACK);
    Fit fit = baseline().fit();
    Panel rigidity =
        Panel.titled("Rigidity")
            .over(SluggishData.HORIZONS.stream().map(String::valueOf).toList())
            .xLabel("horizon, months")
            .yLabel("weight on the last survey's forecast")
            .band(
                "SF6",
                byHorizon(h -> fit.quantile("rigidity_h" + Math.min(h, 6), 0.05)),
                byHorizon(h -> fit.quantile("rigidity_h" + Math.min(h, 6), 0.95)));
    for (Variant variant : variants) {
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
  public static Figure densities(Fit fit) {
    Sluggish model = modelOf(fit);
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

  static Sluggish modelOf(Fit fit) {
    if (fit.model() instanceof Sluggish model) {
      return model;
    }
    throw new InputException("this needs a fit of a sluggish model, not of " + fit.model().name());
  }

  List<Variant> variants() {
    return variants;
  }

  Variant baseline() {
    return variants.stream()
        .filter(variant -> variant.model().equals(Sluggish.baseline()))
        .findFirst()
        .orElseThrow(
            () -> new InputException("the variants are compared with SF6, so its fit is needed"));
  }

  List<Cell> cells() {
    return variants.stream()
        .flatMap(
            variant -> variant.fit().priors().names().stream().map(name -> new Cell(variant, name)))
        .toList();
  }

  private List<String> labels() {
    return variants.stream().map(variant -> variant.model().label()).toList();
  }

  private DoubleColumn column(String name, ToDoubleFunction<Variant> value) {
    return DoubleColumn.create(name, variants.stream().mapToDouble(value));
  }

  private static double[] byHorizon(ToDoubleFunction<Integer> value) {
    return SluggishData.HORIZONS.stream().mapToDouble(value).toArray();
  }

  private Table marked(Table table) {
    return variants.stream().anyMatch(variant -> variant.fit().simulated())
        ? Simulated.mark(table)
        : table;
  }

  @Override
  public String toString() {
    return "estimates of " + String.join(", ", labels());
  }
}
