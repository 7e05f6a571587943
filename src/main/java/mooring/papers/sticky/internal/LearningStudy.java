package mooring.papers.sticky.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mooring.bayes.Fit;
import mooring.bayes.Priors;
import mooring.data.Simulated;
import mooring.model.sticky.LearningRuns;
import mooring.model.sticky.ParticleLearning;
import mooring.model.sticky.Sticky;
import mooring.papers.internal.Sheet;
import mooring.papers.internal.Shipped;
import mooring.work.Effort;
import mooring.work.InputException;
import mooring.work.Settings;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * Particle learning against the exact evidence, by length of sample and number of particles. {@code
 * mooring learn} prints {@link #runs} and {@link #exact}; their results for the paper's data ship
 * in {@code data/runs/sticky-learning}.
 */
public final class LearningStudy {
  private static final int[] LENGTHS = {4, 8, 20, 40, 80, 120};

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
    IntStream lengths =
        IntStream.concat(
            Arrays.stream(LENGTHS).filter(n -> n < data.rowCount()), IntStream.of(data.rowCount()));
    List<Fit> fits =
        lengths.mapToObj(n -> model.estimate(data.first(n), priors, settings)).toList();
    return rounded(
        new Sheet<>("Exact evidence, " + model.name(), fits)
            .counts("quarters", fit -> fit.data().rowCount())
            .numbers("log_evidence", Fit::logEvidence)
            .numbers("error", Fit::logEvidenceError)
            .numbers("ess", fit -> Math.floor(fit.ess()))
            .table(Simulated.in(data)));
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

  /** The shipped {@link #exact} evidence on the paper's data. */
  public static Table shippedExact(Sticky model) {
    return shipped(model.name() + "-exact")
        .orElseThrow(() -> new InputException("exact evidence by length ships for M0 and M2 only"));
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
    return Shipped.table("runs/sticky-learning/" + name + ".csv", ColumnType.DOUBLE)
        .map(table -> table.setName(name));
  }
}
