package mooring.model.sticky;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import mooring.bayes.Evidence;
import mooring.data.Simulated;
import mooring.model.sticky.internal.learning.LearningTask.LearningOutcome;
import mooring.work.InputException;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/** Independent runs of {@link ParticleLearning}, and their spread. Immutable. */
public final class LearningRuns {
  private final Sticky model;
  private final Table data;
  private final List<LearningOutcome> outcomes;

  LearningRuns(Sticky model, Table data, List<LearningOutcome> outcomes) {
    this.model = model;
    this.data = data;
    this.outcomes = List.copyOf(outcomes);
  }

  /** Each run's log marginal data density of the first so many rows. */
  public double[] logDensities(int rows) {
    if (rows < 1 || rows > data.rowCount()) {
      throw new InputException("the sample has rows 1 to " + data.rowCount() + ", not " + rows);
    }
    return outcomes.stream().mapToDouble(run -> run.logDensities()[rows - 1]).toArray();
  }

  /** What the paper reports: the mean of the logs, which is biased down, and its standard error. */
  public Evidence meanLogDensity() {
    DescriptiveStatistics logs = new DescriptiveStatistics(logDensities(data.rowCount()));
    double sd = outcomes.size() > 1 ? logs.getStandardDeviation() : Double.NaN;
    return new Evidence(logs.getMean(), sd / Math.sqrt(outcomes.size()));
  }

  /** A row for each run: its number, {@code log_density}, and each parameter's final median. */
  public Table table() {
    Table table =
        Table.create(
            "Runs of particle learning, " + model.name(),
            IntColumn.create("run", IntStream.rangeClosed(1, outcomes.size())),
            DoubleColumn.create("log_density", logDensities(data.rowCount())));
    for (int index = 0; index < model.parameters().size(); index++) {
      int slot = model.variant().slot(index);
      table.addColumns(
          DoubleColumn.create(
              model.parameters().get(index).name(),
              outcomes.stream().mapToDouble(run -> run.medians()[slot])));
    }
    return Simulated.carry(table, data);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s%s, %d runs of particle learning: mean log density %s",
        model.name(),
        Simulated.in(data) ? " on SIMULATED data" : "",
        outcomes.size(),
        meanLogDensity());
  }
}
