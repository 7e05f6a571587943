package mooring.model.sticky;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import mooring.bayes.Fit;
import mooring.bayes.Point;
import mooring.bayes.Priors;
import mooring.bayes.StatePaths;
import mooring.bayes.internal.Sample;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.filter.Quantity;
import mooring.model.internal.Inputs;
import mooring.model.sticky.internal.Coefficients;
import mooring.model.sticky.internal.Row;
import mooring.model.sticky.internal.guide.Guide;
import mooring.model.sticky.internal.guide.GuideSearch;
import mooring.model.sticky.internal.guide.GuidedFilter;
import mooring.model.sticky.internal.kernel.StateRecorder;
import mooring.model.sticky.internal.smooth.BackwardSmoother;
import mooring.model.sticky.internal.smooth.BackwardSmoother.Room;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * Equally weighted draws of the hidden states in every quarter. Smoothed draws are whole paths
 * given all the data. Filtered draws use the rows so far, and are unrelated from one quarter to the
 * next. Immutable.
 */
public final class StickyStates {
  private final Table data;
  private final double[][][] draws;
  private final List<Coefficients> laws;

  /** The draws go by draw, quarter and state; only smoothed ones come with their laws. */
  StickyStates(Table data, double[][][] draws, List<Coefficients> laws) {
    this.data = data;
    this.draws = draws;
    this.laws = laws;
  }

  /** The filtered states, mixed over the posterior of the parameters given the whole sample. */
  public static StickyStates filtered(Fit fit, Settings settings) {
    return filtered(fit, fit.data(), settings);
  }

  /** As {@link #filtered(Fit, Settings)}, on other observables. */
  static StickyStates filtered(Fit fit, Table data, Settings settings) {
    List<Point> points = fit.sample(settings.effort().choose(16, 64, 256));
    return filtered(modelOf(fit), points, marked(data, fit), settings);
  }

  /** The filtered states at known parameters. */
  public static StickyStates filtered(Sticky model, Point at, Table data, Settings settings) {
    return filtered(
        model, Collections.nCopies(settings.effort().choose(8, 32, 128), at), data, settings);
  }

  /**
   * The smoothed states: one backward path for each of many posterior draws. Paper effort has the
   * paper's 1,000 draws of 10,000 particles.
   */
  public static StickyStates smoothed(Fit fit, Settings settings) {
    List<Point> points = fit.sample(settings.effort().choose(120, 400, 1000));
    return smoothed(modelOf(fit), fit.priors(), points, marked(fit.data(), fit), settings);
  }

  /** The smoothed states at known parameters. */
  public static StickyStates smoothed(Sticky model, Point at, Table data, Settings settings) {
    List<Point> points = Collections.nCopies(settings.effort().choose(120, 400, 1000), at);
    return smoothed(model, model.priors(), points, data, settings);
  }

  /** A copy of the observables. */
  public Table data() {
    return data.copy();
  }

  /** Whether these are whole paths given all the data. */
  public boolean isSmoothed() {
    return !laws.isEmpty();
  }

  /** One state, by draw and quarter. */
  public double[][] draws(StickyState state) {
    return Arrays.stream(draws)
        .map(draw -> Arrays.stream(draw).mapToDouble(states -> states[state.ordinal()]).toArray())
        .toArray(double[][]::new);
  }

  /** One state's mean in each quarter. */
  public double[] mean(StickyState state) {
    double[] means = new double[data.rowCount()];
    Arrays.setAll(means, t -> Arrays.stream(across(state, t)).average().orElseThrow());
    return means;
  }

  /** One state's quantile in each quarter, for a level between 0 and 1. */
  public double[] quantile(StickyState state, double level) {
    if (!(level > 0 && level < 1)) {
      throw new InputException("a quantile's level lies between 0 and 1, not " + level);
    }

    double[] quantiles = new double[data.rowCount()];
    Arrays.setAll(quantiles, t -> Sample.quantilesOf(across(state, t), level)[0]);
    return quantiles;
  }

  /**
   * A row for each quarter: every state's median, and its 90% band as {@code _q05}, {@code _q95}.
   */
  public Table table() {
    Table table = Tables.quarterly(Tables.quarters(data).get(0), data.rowCount());
    for (StickyState state : StickyState.values()) {
      table.addColumns(
          DoubleColumn.create(state.toString(), quantile(state, 0.5)),
          DoubleColumn.create(state + "_q05", quantile(state, 0.05)),
          DoubleColumn.create(state + "_q95", quantile(state, 0.95)));
    }
    return Simulated.carry(
        table.setName(isSmoothed() ? "Smoothed states" : "Filtered states"), data);
  }

  @Override
  public String toString() {
    return draws.length
        + (isSmoothed() ? " smoothed" : " filtered")
        + " draws of "
        + data.rowCount()
        + " quarters";
  }

  StatePaths paths(List<Quantity> states) {
    return StatePaths.of(
        data,
        isSmoothed() ? StatePaths.Kind.SMOOTHED : StatePaths.Kind.FILTERED,
        states,
        List.of(draws));
  }

  List<Coefficients> laws() {
    return laws;
  }

  /** One draw, by quarter and state. */
  double[][] path(int draw) {
    return draws[draw];
  }

  private double[] across(StickyState state, int period) {
    return Arrays.stream(draws).mapToDouble(draw -> draw[period][state.ordinal()]).toArray();
  }

  /** The filters are blind: a guide would move particles away from what was known at the time. */
  static StickyStates filtered(Sticky model, List<Point> points, Table data, Settings settings) {
    Row[] rows = model.variant().rows(data);
    List<Coefficients> laws = points.stream().map(model.variant()::allowedLaws).toList();
    int particles = settings.effort().choose(2048, 4096, 10_000);
    List<double[][][]> parts =
        Tasks.map(
            settings,
            "Filtering",
            points.size(),
            index -> {
              Seed seed = settings.seed().child("filtered").child(index);
              GuidedFilter filter =
                  new GuidedFilter(
                      laws.get(index), rows, Guide.blind(rows.length), particles, seed);
              StateRecorder recorder = new StateRecorder(1, rows.length, seed.child("states"));
              for (int t = 0; t < rows.length; t++) {
                filter.step();
                recorder.record(t, filter.swarm(), filter.weights());
              }
              return recorder.draws;
            });
    return new StickyStates(
        data.copy(), parts.stream().flatMap(Arrays::stream).toArray(double[][][]::new), List.of());
  }

  static StickyStates smoothed(
      Sticky model, Priors priors, List<Point> points, Table data, Settings settings) {
    Row[] rows = model.variant().rows(data);
    List<Coefficients> laws = points.stream().map(model.variant()::allowedLaws).toList();
    Guide guide = GuideSearch.from(model.variant(), priors, rows).guide();
    int particles = settings.effort().choose(256, 512, 10_000);
    Queue<Room> free = new ConcurrentLinkedQueue<>();
    List<double[][]> paths =
        Tasks.map(
            settings,
            "Smoothing",
            points.size(),
            index -> {
              Seed seed = settings.seed().child("smoothed").child(index);
              Room room =
                  Objects.requireNonNullElseGet(
                      free.poll(), () -> new Room(rows.length, particles));
              BackwardSmoother smoother =
                  new BackwardSmoother(laws.get(index), rows, guide, room, seed);
              double[][] walks = smoother.drawWalks(seed.child("walks"));
              free.add(room);
              double[][] linear = smoother.drawLinearStates(walks, seed.child("states"));
              double[][] path = new double[rows.length][];
              Arrays.setAll(path, t -> StateRecorder.states(linear[t + 1], walks[t + 1]));
              return path;
            });
    return new StickyStates(data.copy(), paths.toArray(double[][][]::new), laws);
  }

  /** States are simulated if the parameters are, whatever the table. */
  private static Table marked(Table data, Fit fit) {
    return fit.simulated() ? Simulated.mark(data) : data;
  }

  private static Sticky modelOf(Fit fit) {
    return Inputs.model(fit, Sticky.class, "a sticky-information model");
  }
}
