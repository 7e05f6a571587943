package mooring.papers.sticky;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import mooring.bayes.Fit;
import mooring.bayes.Priors;
import mooring.data.Simulated;
import mooring.data.internal.Bundled;
import mooring.model.sticky.LearningRuns;
import mooring.model.sticky.ParticleLearning;
import mooring.model.sticky.Sticky;
import mooring.plot.Figure;
import mooring.plot.Panel;
import mooring.work.Effort;
import mooring.work.InputException;
import mooring.work.Settings;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/**
 * Particle learning against the exact evidence, by length of sample and number of particles. {@code
 * mooring learn} prints {@link #runs} and {@link #exact}; their results for the paper's data ship
 * in {@code data/runs/sticky-learning}.
 */
public final class LearningStudy {
  private static final int[] LENGTHS = {4, 8, 20, 40, 80, 120};
  private static final int[] SHIPPED_PARTICLES = {1000, 10_000, 100_000, 1_000_000};
  private static final MathContext DIGITS = new MathContext(6);

  private LearningStudy() {}

  /**
   * A row for each run: its log density, its final medians, and as {@code first_N} the log density
   * of the first N quarters. A run's seed depends on the model, the particles and its number.
   */
  public static Table runs(
      Sticky model, Table data, Priors priors, int particles, int count, Settings settings) {
    LearningRuns runs =
        ParticleLearning.of(model, data)
            .withPriors(priors)
            .withParticles(particles)
            .repeat(count, settings.withSeed(settings.seed().child(model.name()).child(particles)));
    Table table = runs.table();
    int place = 2 + model.parameters().size();
    for (int length : LENGTHS) {
      if (length < data.rowCount()) {
        table.insertColumn(
            place++, DoubleColumn.create("first_" + length, runs.logDensities(length)));
      }
    }
    return rounded(table);
  }

  /** A row for each of the same lengths: the default estimator's log evidence, error and ESS. */
  public static Table exact(Sticky model, Table data, Priors priors, Settings settings) {
    if (settings.effort() == Effort.PAPER) {
      throw new InputException(
          "paper effort is particle learning; the exact estimator takes quick or standard");
    }
    int[] lengths =
        IntStream.concat(
                Arrays.stream(LENGTHS).filter(n -> n < data.rowCount()),
                IntStream.of(data.rowCount()))
            .toArray();
    List<Fit> fits =
        Arrays.stream(lengths)
            .mapToObj(n -> model.estimate(data.first(n), priors, settings))
            .toList();
    Table table =
        Table.create(
            "Exact evidence, " + model.name(),
            IntColumn.create("quarters", lengths),
            DoubleColumn.create("log_evidence", fits.stream().mapToDouble(Fit::logEvidence)),
            DoubleColumn.create("error", fits.stream().mapToDouble(Fit::logEvidenceError)),
            DoubleColumn.create("ess", fits.stream().mapToDouble(fit -> Math.floor(fit.ess()))));
    return rounded(Simulated.carry(table, data));
  }

  /** The shipped {@link #runs} on the paper's data, for 1,000, 10,000 or 100,000 particles. */
  public static Table shippedRuns(Sticky model, int particles) {
    return shipped(model.name() + "-" + particles)
        .orElseThrow(
            () ->
                new InputException(
                    "no runs of "
                        + model.name()
                        + " with "
                        + particles
                        + " particles ship with Mooring"));
  }

  /**
   * From the shipped results, for M0 or M2: a row for each length, with the exact log evidence and,
   * for each number of particles, how far below it the mean of the runs' logs lies, and their s.d.
   */
  public static Table shortfall(Sticky model) {
    Table table =
        shipped(model.name() + "-exact")
            .orElseThrow(
                () -> new InputException("exact evidence by length ships for M0 and M2 only"))
            .selectColumns("quarters", "log_evidence", "error")
            .setName("Particle learning's shortfall, " + model.name());
    for (int particles : SHIPPED_PARTICLES) {
      Table runs = shippedRuns(model, particles);
      DoubleColumn gaps = DoubleColumn.create("short_" + particles);
      DoubleColumn sds = DoubleColumn.create("sd_" + particles);
      for (int row = 0; row < table.rowCount(); row++) {
        DoubleColumn logs =
            runs.doubleColumn(row < LENGTHS.length ? "first_" + LENGTHS[row] : "log_density");
        gaps.append(table.doubleColumn("log_evidence").getDouble(row) - logs.mean());
        sds.append(logs.standardDeviation());
      }
      table.addColumns(gaps, sds);
    }
    return table;
  }

  /** {@link #shortfall} for M0 and M2. */
  public static Figure shortfallFigure() {
    List<Panel> panels = new ArrayList<>();
    for (Sticky model : List.of(Sticky.m0(), Sticky.m2())) {
      Table table = shortfall(model);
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

  private static Table rounded(Table table) {
    for (String name : table.columnNames()) {
      if (table.column(name) instanceof DoubleColumn column) {
        table.replaceColumn(
            name,
            column
                .map(x -> Double.isFinite(x) ? new BigDecimal(x).round(DIGITS).doubleValue() : x)
                .setName(name));
      }
    }
    return table;
  }

  private static Optional<Table> shipped(String name) {
    return Bundled.find("runs/sticky-learning/" + name + ".csv")
        .map(file -> read(file).setName(name));
  }

  /** These files hold a header and plain numbers. */
  private static Table read(Path file) {
    try {
      List<String[]> lines =
          Files.readAllLines(file).stream().map(line -> line.split(",", -1)).toList();
      Table table = Table.create();
      for (String name : lines.get(0)) {
        int column = table.columnCount();
        table.addColumns(
            DoubleColumn.create(
                name,
                lines.stream().skip(1).mapToDouble(cells -> Double.parseDouble(cells[column]))));
      }
      return table;
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
