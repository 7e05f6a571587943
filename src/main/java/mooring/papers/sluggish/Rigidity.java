package mooring.papers.sluggish;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import mooring.bayes.Fit;
import mooring.bayes.Mode;
import mooring.data.Tables;
import mooring.model.sluggish.Sluggish;
import mooring.model.sluggish.SluggishData;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import mooring.papers.internal.Posteriors;
import mooring.papers.internal.Sheet;
import mooring.papers.sluggish.Estimates.Cell;
import mooring.papers.sluggish.Estimates.Variant;
import mooring.papers.sluggish.internal.Published;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import mooring.plot.Plots;
import tech.tablesaw.api.Table;

/** The paper's section 3: Table 1, the peaks behind it, and Figures 1 and 2. */
final class Rigidity {

  private static final Set<String> LEADERS = Set.of("SF6", "SF9", "SF12");
  private static final String UNSTATED =
      "the published evidence of SF6 alone, since all six differences are off by about 0.7.";

  private static final String SHORTEST =
      "The paper's interval is the shortest that holds 90%; ours has equal tails.";
  private static final int DRAWS = 4000;

  private Rigidity() {}

  static List<Exhibit> exhibits(Estimates estimates) {
    Fit baseline = estimates.baseline().fit();

    return List.of(
        Exhibit.of("table-1", parameters(estimates), cells(estimates))
            .captioned(
                "The free parameters of the seven variants; the last rigidity listed holds at all"
                    + " longer horizons. Standard deviations are in percent a month, and q05 to q95 is a 90% interval."),
        Exhibit.of("table-1-evidence", evidenceTable(estimates), evidence(estimates))
            .captioned("Only the differences between variants can be compared with the paper's."),
        Exhibit.of("modes", peakTable(estimates), peaks(estimates))
            .captioned(
                "The distinct peaks reached from several starts. Table 1 reports the highest."),
        Exhibit.of("figure-1", rigidityFigure(estimates), rigidity(estimates)),
        Exhibit.of("figure-2", densities(baseline), List.of(learning(baseline))));
  }

  private static List<Score> cells(Estimates estimates) {
    List<Score> scores = new ArrayList<>();
    for (Cell cell : estimates.cells()) {
      Fit fit = cell.variant().fit();
      String label = cell.variant().model().label() + " " + cell.name() + ", ";
      scores.add(
          Score.printed(label + "mode", cell.published("mode"), cell.ours("mode"))
              .withSd(fit.sd(cell.name())));
      double[] shortest =
          shortest(fit.sample(DRAWS).stream().mapToDouble(at -> at.get(cell.name())).toArray());
      for (int end = 0; end < 2; end++) {
        String column = Estimates.COLUMNS.get(1 + end);
        Score score =
            Posteriors.quantile(
                label + column, cell.published(column), fit, cell.name(), end == 0 ? 0.05 : 0.95);
        scores.add(score.explainedBy(SHORTEST, score.ours() - shortest[end], score.error()));
      }
    }
    return scores;
  }

  /** The ends of the shortest interval that holds 90% of the draws. */
  static double[] shortest(double[] draws) {
    double[] sorted = Arrays.stream(draws).sorted().toArray();
    int span = sorted.length * 9 / 10;
    int best = 0;
    for (int i = 0; i + span < sorted.length; i++) {
      best = sorted[i + span] - sorted[i] < sorted[best + span] - sorted[best] ? i : best;
    }
    return new double[] {sorted[best], sorted[best + span]};
  }

  private static List<Score> evidence(Estimates estimates) {
    Variant baseline = estimates.baseline();
    Table data = baseline.fit().data();
    int values =
        SluggishData.LAYOUT.columns().stream()
            .mapToInt(name -> data.rowCount() - data.column(name).countMissing())
            .sum();
    List<Score> scores = new ArrayList<>();
    for (Variant variant : estimates.variants()) {
      String label = variant.model().label();
      Fit fit = variant.fit();
      scores.add(
          Score.estimate(
                  label + " log evidence, data as fractions",
                  Published.estimate(variant.model(), "log_evidence", "mode"),
                  fit.logEvidence() + values * Math.log(100),
                  fit.logEvidenceError())
              .ungraded(
                  "The level depends on prior widths that the paper does not state, and on how vague the start is."));
      if (!variant.equals(baseline)) {
        double published = variant.publishedEvidence() - baseline.publishedEvidence();
        scores.add(
            Score.estimate(
                    label + " log evidence less SF6's",
                    String.format(Locale.ROOT, "%.1f", published),
                    fit.logEvidence() - baseline.fit().logEvidence(),
                    Posteriors.leadError(fit, baseline.fit()))
                .ifDiffers(UNSTATED));
      }
    }
    return scores;
  }

  private static List<Score> peaks(Estimates estimates) {
    long several =
        estimates.variants().stream().filter(variant -> variant.modes().size() > 1).count();
    return List.of(Score.unpublished("Variants with more than one peak", (double) several));
  }

  private static List<Score> rigidity(Estimates estimates) {
    double weakestLeader = Double.POSITIVE_INFINITY;
    double bestOther = Double.NEGATIVE_INFINITY;
    double bestRival = Double.NEGATIVE_INFINITY;
    Variant baseline = estimates.baseline();
    for (Variant variant : estimates.variants()) {
      double evidence = variant.fit().logEvidence();
      if (LEADERS.contains(variant.model().label())) {
        weakestLeader = Math.min(weakestLeader, evidence);
      } else {
        bestOther = Math.max(bestOther, evidence);
      }
      bestRival = variant.equals(baseline) ? bestRival : Math.max(bestRival, evidence);
    }
    return List.of(
        Score.atLeast(
            "Lead in log evidence of SF6, SF9 and SF12 over the rest",
            0,
            weakestLeader - bestOther),
        Score.atLeast(
            "Lead in log evidence of SF6 over every other variant",
            0,
            baseline.fit().logEvidence() - bestRival),
        Score.printed(
                "SF6 rigidity from two quarters on", "0.81", baseline.mode().get("rigidity_h6"))
            .erratum(
                "The abstract and text say 0.81, but Table 1 has 0.825.",
                Published.mode(baseline.model()).get("rigidity_h6") - 0.81,
                0));
  }

  private static Score learning(Fit fit) {
    double widest =
        fit.priors().parameters().stream()
            .filter(parameter -> !parameter.prior().isFixed())
            .mapToDouble(parameter -> fit.sd(parameter.name()) / parameter.prior().sd())
            .max()
            .orElse(Double.NaN);
    return Score.atMost("Largest ratio of posterior to prior s.d. in SF6", 0.25, widest)
        .withNote(
            "The text calls every parameter identified; we read that as a quarter of the prior's spread or less.");
  }

  /** A row for each free parameter of each variant, with its mode and 90% interval. */
  static Table parameters(Estimates estimates) {
    Sheet<Cell> sheet =
        new Sheet<>("Posterior modes and 90% intervals", estimates.cells())
            .text("variant", cell -> cell.variant().model().label())
            .text("parameter", Cell::name);
    for (String column : Estimates.COLUMNS) {
      sheet
          .numbers(column, cell -> cell.ours(column))
          .printed(column + "_published", cell -> cell.published(column));
    }
    return sheet.table(estimates.simulated());
  }

  /** Each variant's log marginal likelihood, and its distance from SF6's. */
  static Table evidenceTable(Estimates estimates) {
    Variant baseline = estimates.baseline();
    return new Sheet<>("Evidence", estimates.variants())
        .text("variant", variant -> variant.model().label())
        .numbers("log_evidence", variant -> variant.fit().logEvidence())
        .numbers("error", variant -> variant.fit().logEvidenceError())
        .numbers("less_sf6", variant -> variant.fit().logEvidence() - baseline.fit().logEvidence())
        .numbers(
            "less_sf6_published",
            variant -> variant.publishedEvidence() - baseline.publishedEvidence())
        .table(estimates.simulated());
  }

  /** Every distinct peak that the search reached, with the parameters that tell them apart. */
  static Table peakTable(Estimates estimates) {
    record Peak(Variant variant, Mode mode) {}
    List<Peak> peaks =
        estimates.variants().stream()
            .flatMap(variant -> variant.modes().stream().map(mode -> new Peak(variant, mode)))
            .toList();
    Sheet<Peak> sheet =
        new Sheet<>("Peaks of the posteriors", peaks)
            .text("variant", peak -> peak.variant().model().label())
            .counts("peak", peak -> peak.variant().modes().indexOf(peak.mode()) + 1)
            .numbers(
                "below_highest",
                peak -> peak.variant().modes().get(0).logPosterior() - peak.mode().logPosterior());
    for (String name :
        List.of("persistence_medium", "persistence_short", "sd_medium", "sd_seasonal")) {
      sheet.numbers(name, peak -> peak.mode().point().get(name));
    }
    return sheet.table(estimates.simulated());
  }

  /** Figure 1: the evidence for each variant, and rigidity by horizon in the leading ones. */
  static Figure rigidityFigure(Estimates estimates) {
    Table table = evidenceTable(estimates);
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
                "SF6, 90% interval",
                byHorizon(h -> fit.quantile("rigidity_h" + Math.min(h, 6), 0.05)),
                byHorizon(h -> fit.quantile("rigidity_h" + Math.min(h, 6), 0.95)))
            .in(Hue.BLUE);
    for (Variant variant : estimates.variants()) {
      double[] modes = byHorizon(h -> variant.model().rigidity(variant.mode(), h));
      rigidity =
          switch (variant.model().label()) {
            case "SF6" -> rigidity.line("SF6", modes).in(Hue.BLUE);
            case "SF9" -> rigidity.dashed("SF9", modes);
            case "SF12" -> rigidity.dots("SF12", modes);
            default -> rigidity;
          };
    }
    return Figure.of(evidence, rigidity)
        .columns(2)
        .titled("Rigidity rises with the horizon")
        .captioned("Posterior modes, with the 90% band of SF6.")
        .simulated(estimates.simulated());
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
