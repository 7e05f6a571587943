package mooring.model.anchored;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mooring.bayes.Fit;
import mooring.bayes.Point;
import mooring.bayes.internal.Sample;
import mooring.data.DataFolder;
import mooring.data.Quarter;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.model.anchored.internal.smooth.FilteredDraws;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import org.apache.commons.math3.stat.StatUtils;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * Are expectations anchored now? The filter is run to the last observation at each of many
 * posterior draws. The parameters stay as the fit has them: later data moves only the states.
 * Immutable.
 */
public final class AnchoredReading {
  private static final int LONGEST_RUN = 4000;

  private final Table observables;
  private final List<String> series;
  private final List<FilteredDraws> runs;
  private final boolean simulated;

  private AnchoredReading(
      Table observables, List<String> series, List<FilteredDraws> runs, boolean simulated) {
    this.observables = observables.copy();
    this.series = series;
    this.runs = runs;
    this.simulated = simulated;
  }

  /** The reading from the latest US data, at quick effort. */
  public static AnchoredReading latest(Fit fit, DataFolder data) {
    return latest(fit, data, Settings.quick());
  }

  /** The reading from the latest US data. */
  public static AnchoredReading latest(Fit fit, DataFolder data, Settings settings) {
    Table us = observables(data);
    boolean longTerm = Anchored.of(fit).surveys().longTerm();
    return latest(fit, longTerm ? AnchoredData.withLongTermSurveys(us, data) : us, settings);
  }

  /** The reading in the last quarter of any observables. */
  public static AnchoredReading latest(Fit fit, Table observables, Settings settings) {
    Anchored model = Anchored.of(fit);
    Table trimmed = Tables.trim(observables);
    double[][] rows = model.surveys().rows(trimmed);
    List<Point> points = fit.sample(settings.effort().choose(100, 400, 1000));
    int particles = settings.effort().choose(1000, Anchored.PAPER_PARTICLES, 10_000);
    Seed seed = settings.seed().child("latest");
    List<FilteredDraws> runs =
        Tasks.map(
            settings,
            "Filtering",
            points.size(),
            i ->
                new FilteredDraws(
                    model.specification(points.get(i)), rows, particles, seed.child(i)));
    return new AnchoredReading(
        trimmed, model.surveys().columns(), runs, fit.simulated() || Simulated.in(observables));
  }

  /** The US observables from the paper's first quarter to the last with a whole CPI or an SPF. */
  public static Table observables(DataFolder data) {
    Quarter prices = last(Tables.quarterlyAverage(data.fred("CPIAUCSL")));
    Quarter survey = last(Tables.select(data.spfMean("CPI"), "CPI3"));
    return AnchoredData.unitedStates(
        data, AnchoredData.FROM, Collections.max(List.of(prices, survey)).toString());
  }

  /** The quarter of the reading. */
  public Quarter quarter() {
    return last(observables);
  }

  /** The last quarter of each observable that has any values. Surveys may end before prices. */
  public Map<String, Quarter> dataThrough() {
    Map<String, Quarter> ends = new LinkedHashMap<>();
    for (String name : series) {
      if (Arrays.stream(Tables.values(observables, name)).anyMatch(Double::isFinite)) {
        ends.put(name, last(Tables.select(observables, name)));
      }
    }
    return Collections.unmodifiableMap(ends);
  }

  /** Whether the fit or the observables rest on simulated data. */
  public boolean simulated() {
    return simulated;
  }

  /** The probability that firms' belief is inside the band in which they keep a decreasing gain. */
  public double probabilityAnchored() {
    return 1 - mean(run -> run.unanchored[lastRow()]);
  }

  /** The Monte Carlo standard error of {@link #probabilityAnchored}. */
  public double probabilityError() {
    double[] each = runs.stream().mapToDouble(run -> run.unanchored[lastRow()]).toArray();
    return Math.sqrt(StatUtils.variance(each) / each.length);
  }

  /** A quantile, from 0 to 1, of expected inflation in years 6 to 10, in annual percent. */
  public double longRunExpectation(double level) {
    if (!(level >= 0 && level <= 1)) {
      throw new InputException("a quantile's level is from 0 to 1, not " + level);
    }
    return expectations(lastRow(), level)[0];
  }

  /**
   * Each quarter's reading, from the observables up to that quarter: {@code unanchored}, a
   * probability; the mean {@code gain}; and quantiles of expected inflation in years 6 to 10,
   * {@code q025}, {@code q15}, {@code median}, {@code q85} and {@code q975}.
   */
  public Table byQuarter() {
    List<double[]> bands =
        IntStream.rangeClosed(0, lastRow())
            .mapToObj(t -> expectations(t, 0.025, 0.15, 0.5, 0.85, 0.975))
            .toList();
    Table table =
        Tables.quarterly(Tables.quarters(observables).get(0), bands.size())
            .setName("Readings by quarter")
            .addColumns(
                column("unanchored", t -> mean(run -> run.unanchored[t])),
                column("gain", t -> mean(run -> run.gain[t])),
                column("q025", t -> bands.get(t)[0]),
                column("q15", t -> bands.get(t)[1]),
                column("median", t -> bands.get(t)[2]),
                column("q85", t -> bands.get(t)[3]),
                column("q975", t -> bands.get(t)[4]));
    return simulated ? Simulated.mark(table) : table;
  }

  /**
   * What a run of surprises would do. From next quarter on, inflation exceeds firms' latest
   * forecast by {@code surprise} points of annual inflation every quarter.
   *
   * @return at index n, up to {@code quarters}, the probability that the belief has been outside
   *     its band by the time it has taken in n such surprises
   */
  public double[] unanchoring(double surprise, int quarters) {
    if (!Double.isFinite(surprise) || quarters < 0 || quarters > LONGEST_RUN) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "a run needs a finite surprise and 0 to %d quarters, not %s for %d",
              LONGEST_RUN,
              surprise,
              quarters));
    }
    double[] counts = new double[quarters + 1];
    for (FilteredDraws run : runs) {
      for (State state : run.today) {
        for (int n = surprisesToLeave(run.economy, state, surprise, quarters); n <= quarters; n++) {
          counts[n]++;
        }
      }
    }
    return Arrays.stream(counts).map(count -> count / runs.size() / FilteredDraws.DRAWS).toArray();
  }

  /** More than {@code most} if the belief stays inside. π̄' = π̄ + f / k', with f the surprise. */
  static int surprisesToLeave(Economy economy, State today, double surprise, int most) {
    if (!economy.isAnchored(today.belief())) {
      return 0;
    }
    State next = economy.next(today, 0, 0);
    double belief = next.belief();
    int count = 0;
    while (count <= most && economy.isAnchored(belief)) {
      count++;
      belief += surprise / 4 / (next.memory() + count);
    }
    return count;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s%s: anchored with probability %.2f; years 6-10 expected at %.2f%% (95%% band %.2f to %.2f)",
        quarter(),
        simulated ? ", on simulated data" : "",
        probabilityAnchored(),
        longRunExpectation(0.5),
        longRunExpectation(0.025),
        longRunExpectation(0.975));
  }

  private int lastRow() {
    return observables.rowCount() - 1;
  }

  private double mean(ToDoubleFunction<FilteredDraws> feature) {
    return runs.stream().mapToDouble(feature).sum() / runs.size();
  }

  private double[] expectations(int t, double... levels) {
    double[] draws =
        runs.stream().flatMapToDouble(run -> Arrays.stream(run.expectations[t])).toArray();
    return Sample.quantilesOf(draws, levels);
  }

  private DoubleColumn column(String name, IntToDoubleFunction value) {
    return DoubleColumn.create(name, IntStream.rangeClosed(0, lastRow()).mapToDouble(value));
  }

  private static Quarter last(Table table) {
    return Collections.max(Tables.quarters(Tables.trim(table)));
  }
}
