package mooring.model.sticky;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import mooring.bayes.Evidence;
import mooring.bayes.Fit;
import mooring.bayes.Priors;
import mooring.bayes.internal.Sample;
import mooring.data.Simulated;
import mooring.model.sticky.internal.RandomStream;
import mooring.model.sticky.internal.kernel.StateRecorder;
import mooring.model.sticky.internal.learning.LearningFilter;
import mooring.model.sticky.internal.learning.LearningTask;
import mooring.work.InputException;
import mooring.work.Settings;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** One run of {@link ParticleLearning}. Its bands leave out the differences between runs. */
public final class LearningRun {
  private static final String WARNING =
      "This is one run of particle learning. On a long sample its log density is biased down and"
          + " changes by several points with the seed, and its bands are too narrow. `mooring learn`,"
          + " or repeat() in Java, measures the spread; the standard effort has neither fault.";

  private final Sticky model;
  private final Table data;
  private final Priors priors;
  private final Settings settings;
  private final double[] logDensities;
  private final double[][][] learnt;
  private final double[][] finalDraws;
  private final StickyStates states;

  LearningRun(
      Sticky model,
      Table data,
      Priors priors,
      LearningTask task,
      Settings settings,
      int recordedBlocks) {
    this.model = model;
    this.data = data;
    this.priors = priors;
    this.settings = settings;
    LearningFilter filter = task.start(settings);
    int periods = task.rows().length;
    StateRecorder recorder =
        new StateRecorder(recordedBlocks, periods, settings.seed().child("states"));
    RandomStream draws = new RandomStream(settings.seed().child("paths"));
    double[][][] paths = new double[recorder.draws.length][periods][];
    logDensities =
        task.finish(
            filter,
            t -> {
              int[] chosen = recorder.record(t, filter.swarm(), filter.weights());
              for (int i = 0; i < chosen.length; i++) {
                paths[i][t] = filter.parameters(chosen[i], draws);
              }
            });
    learnt = paths;
    finalDraws = LearningTask.finalDraws(filter, settings.seed());
    states = new StickyStates(data, recorder.draws, List.of());
  }

  /** The model. */
  public Sticky model() {
    return model;
  }

  /** The log marginal data density of the whole sample. */
  public double logDensity() {
    return logDensities[logDensities.length - 1];
  }

  /** The log marginal data density of the rows so far, after each. */
  public double[] logDensities() {
    return logDensities.clone();
  }

  /** A parameter's learning path: draws given the rows so far, by draw and row. */
  public double[][] path(String parameter) {
    int slot = slot(parameter);
    return Arrays.stream(learnt)
        .map(draw -> Arrays.stream(draw).mapToDouble(slots -> slots[slot]).toArray())
        .toArray(double[][]::new);
  }

  /** The states in real time: given the rows so far, and what was then known of the parameters. */
  public StickyStates states() {
    return states;
  }

  /** A row for each parameter: its 5% quantile, median and 95% quantile after the last row. */
  public Table summary() {
    List<double[]> spreads = priors.names().stream().map(this::spread).toList();
    Table table =
        Table.create(
            "Particle learning, " + model.name(), StringColumn.create("parameter", priors.names()));
    for (int percent : new int[] {5, 50, 95}) {
      String name = percent == 50 ? "median" : String.format(Locale.ROOT, "q%02d", percent);
      table.addColumns(
          DoubleColumn.create(
              name, spreads.stream().mapToDouble(s -> Sample.quantilesOf(s, percent / 100.0)[0])));
    }
    return Simulated.carry(table, data);
  }

  /** A parameter's median after the last row. */
  public double median(String parameter) {
    return Sample.quantilesOf(spread(parameter), 0.5)[0];
  }

  /** The final draws as a fit, for smoothing or saving. It carries a warning and no error. */
  public Fit fit() {
    double[][] chain = Arrays.stream(finalDraws).map(this::values).toArray(double[][]::new);
    return Fit.fromDraws(
        model,
        data,
        priors,
        settings,
        "particle learning",
        new double[][][] {chain},
        new Evidence(logDensity(), Double.NaN),
        List.of(WARNING));
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s%s, one run of particle learning: log density %.2f",
        model.name(),
        Simulated.in(data) ? " on SIMULATED data" : "",
        logDensity());
  }

  private double[] values(double[] slots) {
    return IntStream.range(0, priors.names().size())
        .mapToDouble(j -> slots[model.variant().slot(j)])
        .toArray();
  }

  private double[] spread(String parameter) {
    int slot = slot(parameter);
    return Arrays.stream(finalDraws).mapToDouble(row -> row[slot]).toArray();
  }

  private int slot(String parameter) {
    int index = priors.names().indexOf(parameter);
    if (index < 0) {
      throw new InputException(
          model.name() + " has no parameter \"" + parameter + "\"; it has " + priors.names());
    }
    return model.variant().slot(index);
  }
}
