package mooring.papers.sticky;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import mooring.bayes.Fit;
import mooring.bayes.Runs;
import mooring.data.internal.Bundled;
import mooring.model.sticky.Sticky;
import mooring.papers.Basis;
import mooring.papers.Exhibit;
import mooring.papers.Score;
import mooring.papers.sticky.internal.LearningStudy;
import mooring.papers.sticky.internal.Published;
import mooring.plot.Figure;
import mooring.plot.Panel;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** How far particle learning falls below the exact evidence, from the shipped results. */
final class Shortfall {
  private static final int[] SHIPPED_PARTICLES = {1000, 10_000, 100_000, 1_000_000};

  private Shortfall() {}

  /**
   * The shipped exact evidence of the fit's model, less each shipped run's of 100,000 particles.
   */
  static DoubleColumn ofEachRun(Fit fit) {
    Sticky model = Published.of(fit.model().name()).model();
    Path run = Bundled.find("runs/" + model.name()).orElseThrow();
    double exact = Runs.carryOn(run, model, fit.data()).logEvidence();
    return LearningStudy.shippedRuns(model, 100_000)
        .doubleColumn("log_density")
        .map(log -> exact - log);
  }

  static Table table(Sticky model) {
    Table table =
        LearningStudy.shippedExact(model)
            .selectColumns("quarters", "log_evidence", "error")
            .setName("Particle learning's shortfall, " + model.name());
    for (int particles : SHIPPED_PARTICLES) {
      Table runs = LearningStudy.shippedRuns(model, particles);
      DoubleColumn gaps = DoubleColumn.create("short_" + particles);
      DoubleColumn sds = DoubleColumn.create("sd_" + particles);
      for (int row = 0; row < table.rowCount(); row++) {
        boolean whole = row == table.rowCount() - 1;
        String first = "first_" + (int) table.doubleColumn("quarters").getDouble(row);
        DoubleColumn logs = runs.doubleColumn(whole ? "log_density" : first);
        gaps.append(table.doubleColumn("log_evidence").getDouble(row) - logs.mean());
        sds.append(logs.standardDeviation());
      }
      table.addColumns(gaps, sds);
    }
    return table;
  }

  /** {@link #table} for M0 and M2. */
  static Figure figure() {
    List<Panel> panels = new ArrayList<>();
    for (Sticky model : List.of(Sticky.m0(), Sticky.m2())) {
      Table table = table(model);
      Panel panel =
          Panel.titled(panels.isEmpty() ? "M0: constant persistence" : "M2: drifting persistence")
              .over(table, "quarters")
              .xLabel("quarters from 1968Q3")
              .yLabel("log points below the exact evidence")
              .horizontal("", 0);
      for (int particles : SHIPPED_PARTICLES) {
        String label = String.format(Locale.ROOT, "%,d particles", particles);
        panel = panel.line(label, "short_" + particles).dots(label, "short_" + particles);
      }
      panels.add(panel);
    }
    return Figure.of(panels)
        .columns(2)
        .sameY()
        .titled("How far particle learning falls short")
        .captioned(
            "The exact log evidence less the mean log density of repeated runs, from the results that ship"
                + " with Mooring for the real GDP deflator. The shortfall grows with the sample and shrinks"
                + " with the particles; with a constant persistence part of it stays.");
  }

  static Exhibit exhibit() {
    List<Score> scores = new ArrayList<>();
    for (int m : new int[] {0, 2}) {
      Table table = table(Sticky.variants().get(m));
      for (int row : new int[] {1, table.rowCount() - 1}) {
        String quantity =
            String.format(
                Locale.ROOT,
                "M%d, shortfall of 100,000 particles over %.0f quarters",
                m,
                table.doubleColumn("quarters").get(row));
        int runs = LearningStudy.shippedRuns(Sticky.variants().get(m), 100_000).rowCount();
        double error = table.doubleColumn("sd_100000").getDouble(row) / Math.sqrt(runs);
        scores.add(
            Score.unpublished(quantity, table.doubleColumn("short_100000").getDouble(row))
                .on(Basis.STORED)
                .withError(Math.hypot(error, table.doubleColumn("error").getDouble(row))));
      }
    }
    return Exhibit.of("shortfall", figure(), scores);
  }
}
