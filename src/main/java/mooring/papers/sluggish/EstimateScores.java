package mooring.papers.sluggish;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import mooring.bayes.Fit;
import mooring.model.sluggish.SluggishData;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import mooring.papers.sluggish.Estimates.Cell;
import mooring.papers.sluggish.Estimates.Variant;
import mooring.papers.sluggish.internal.Published;
import tech.tablesaw.api.Table;

/** Section 3's exhibits with their rows of the scorecard. */
final class EstimateScores {
  /** A normal posterior's 5% quantile has 2.11 times the Monte Carlo error of its mean. */
  private static final double QUANTILE_ERROR = 2.11;

  private static final Set<String> LEADERS = Set.of("SF6", "SF9", "SF12");
  private static final String UNSTATED =
      "All six differences are off by about the same 0.7, so the gap lies in the evidence of SF6"
          + " alone. The paper states neither its estimator of the evidence nor its error.";

  private static final String INTERVALS =
      "Ours is an equal-tailed interval. The paper does not say which kind its own is, and prints"
          + " it to two decimals.";

  private EstimateScores() {}

  static List<Exhibit> exhibits(Estimates estimates) {
    Fit baseline = estimates.baseline().fit();
    TableOne table = new TableOne(estimates);
    return List.of(
        Exhibit.of("table-1", table.parameters(), cells(estimates))
            .captioned(
                "The free parameters of the seven variants; the last rigidity listed holds at all"
                    + " longer horizons. Standard deviations are in percent a month."),
        Exhibit.of("table-1-evidence", table.evidence(), evidence(estimates))
            .captioned("Only the differences between variants can be compared with the paper's."),
        Exhibit.of("modes", table.peaks(), peaks(estimates))
            .captioned(
                "The distinct peaks reached from several starts. Table 1 reports the highest."),
        Exhibit.of("figure-1", EstimateFigures.rigidity(estimates), rigidity(estimates)),
        Exhibit.of("figure-2", EstimateFigures.densities(baseline), List.of(learning(baseline))));
  }

  private static List<Score> cells(Estimates estimates) {
    List<Score> scores = new ArrayList<>();
    for (Cell cell : estimates.cells()) {
      Fit fit = cell.variant().fit();
      for (String column : Estimates.COLUMNS) {
        String quantity = cell.variant().model().label() + " " + cell.name() + ", " + column;
        double error = column.equals("mode") ? 0 : QUANTILE_ERROR * fit.mcse(cell.name());
        Score score =
            Score.estimate(quantity, cell.published(column), cell.ours(column), error)
                .withSd(fit.sd(cell.name()));
        scores.add(column.equals("mode") ? score : score.ifDiffers(INTERVALS));
      }
    }
    return scores;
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
                    Math.hypot(fit.logEvidenceError(), baseline.fit().logEvidenceError()))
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
                "The abstract and text say 0.81, but Table 1 has 0.825. The text seems to describe the model with the backcast's rigidity fixed at 0."));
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
}
