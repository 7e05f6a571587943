package mooring.model.sluggish;

import static mooring.model.sluggish.internal.Coefficients.SURVEYED;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.Likelihood;
import mooring.bayes.Mode;
import mooring.bayes.Parameter;
import mooring.bayes.Point;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.bayes.StateModel;
import mooring.bayes.Support;
import mooring.bayes.Tuning;
import mooring.filter.Laws;
import mooring.filter.LinearLaws;
import mooring.filter.Quantity;
import mooring.filter.StateSpace;
import mooring.model.sluggish.internal.Coefficients;
import mooring.model.sluggish.internal.MonthlySystem;
import mooring.model.sluggish.internal.Observations;
import mooring.model.sluggish.internal.SluggishSimulation;
import mooring.model.sluggish.internal.search.ModeSearch;
import mooring.work.Effort;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import tech.tablesaw.api.Table;

/**
 * Inflation and the professionals' sluggish forecasts of it, in seven variants. Immutable.
 *
 * <pre>
 * π = trend + medium + short + seasonal            a random walk, two AR(1), twelve drifting seasons
 * F[t](h) = (1 − α(h)) E*[t](h) + α(h) F[t−3](h+3)   the survey's forecast, h months ahead
 * E*[t](h) = E[t−2](h) + 2 s[t](h) + s[t](h−3)       the resetting forecast: published data plus news
 * </pre>
 *
 * <p>The variants differ in the horizon from which the rigidity α stays constant. The trend and the
 * seasons start vague, and all else from its stationary law around the trend. The likelihood is
 * zero unless the short-run part is the less persistent one.
 */
public final class Sluggish implements StateModel {
  private static final List<Sluggish> VARIANTS =
      IntStream.rangeClosed(0, SURVEYED).mapToObj(Sluggish::new).toList();
  private static final int BASELINE = 4;

  /** How many rigidities are free. */
  private final int rigidities;

  private final List<Parameter> parameters;

  private Sluggish(int rigidities) {
    this.rigidities = rigidities;
    this.parameters = declare(rigidities);
  }

  /** SF6, the paper's choice: a rigidity each for h = −3, 0 and 3, and one from h = 6 on. */
  public static Sluggish baseline() {
    return VARIANTS.get(BASELINE);
  }

  /** RFR: no rigidity at any horizon. */
  public static Sluggish rational() {
    return VARIANTS.get(0);
  }

  /** The variant whose rigidity is constant from this horizon on: −3, 0, 3, 6, 9 or 12. */
  public static Sluggish constantFrom(int horizon) {
    return VARIANTS.get(slot(horizon) + 1);
  }

  /** All seven, in the order of the paper's tables. */
  public static List<Sluggish> variants() {
    return VARIANTS;
  }

  @Override
  public String name() {
    if (rigidities == BASELINE) {
      return "sluggish";
    }
    return rigidities == 0 ? "sluggish-rational" : "sluggish-h" + (3 * rigidities - 6);
  }

  /** The paper's name for this variant: RFR, or SF-3 to SF12. */
  public String label() {
    return rigidities == 0 ? "RFR" : "SF" + (3 * rigidities - 6);
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  /** A row's states describe inflation two months earlier, the latest that is published. */
  @Override
  public Laws laws(Point at, Table data) {
    List<String> columns = SluggishData.LAYOUT.columns();
    List<Quantity> series =
        new ArrayList<>(
            List.of(new Quantity(columns.get(0), "Inflation two months ago", "monthly log %")));
    List<String> shocks = new ArrayList<>(List.of("trend", "medium", "short", "seasonal"));
    for (int horizon : SluggishData.HORIZONS) {
      series.add(
          new Quantity(
              columns.get(series.size()), "SPF, " + horizon + " months ahead", "quarterly log %"));
      shocks.add("news_h" + horizon);
    }
    return LinearLaws.of(stateSpace(at, data), series, shocks)
        .report(annual("long_term", "Trend inflation"), 0, 12)
        .report(annual("medium", "Medium-run part"), 0, 0, 12)
        .report(annual("short", "Short-run part"), 0, 0, 0, 12)
        .report(annual("seasonal", "Seasonal part"), 0, 0, 0, 0, 12)
        .report(annual("adjusted", "Inflation two months ago, less its season"), 0, 12, 12, 12);
  }

  /** Exact, by a filter that goes from one survey to the next. */
  @Override
  public Likelihood likelihood(Table data, int particles) {
    Observations sample = new Observations(data);
    return (at, seed) ->
        Coefficients.isOrdered(at)
            ? sample.logLikelihood(Coefficients.of(this, at))
            : Double.NEGATIVE_INFINITY;
  }

  /** Keeps the pattern's first year of inflation, which stands in for the vague start. */
  @Override
  public Table simulate(Point at, Table pattern, Seed seed) {
    return SluggishSimulation.like(this, at, pattern, seed);
  }

  /**
   * The table with its surveys replaced by simulated ones, drawn from the model given the table's
   * inflation, and marked as simulated.
   */
  public Table simulateSurveys(Table inflation, Point at, Seed seed) {
    return SluggishSimulation.surveysGiven(this, at, inflation, seed);
  }

  @Override
  public Tuning tuning(Effort effort) {
    int starts =
        Coefficients.hasSeasonalMode(this) ? effort.choose(4, 12, 16) : effort.choose(1, 4, 8);
    return Tuning.of(effort, parameters.size())
        .withStarts(starts)
        .withPopulation(effort.choose(16, 30, 30) * parameters.size())
        .withChainLength(400_000);
  }

  /**
   * The distinct posterior modes reached from 2, 6 or 16 starts, by effort, highest first. This
   * search knows the model, and is several times as fast as {@link Mode#all}.
   */
  public List<Mode> modes(Table data, Priors priors, Settings settings) {
    return ModeSearch.all(this, data, priors, settings);
  }

  /** α at a surveyed horizon, whether it is free, shared or zero in this variant. */
  public double rigidity(Point at, int horizon) {
    return Coefficients.of(this, at).rigidity(slot(horizon));
  }

  /**
   * The model for the general Kalman filter, with a period for each row of the data and the series
   * in the order of {@link SluggishData#LAYOUT}. Its 29 states are the trend, medium-run and
   * short-run parts (0 to 2), the seasons (3 to 14), four lags of adjusted inflation (15 to 18),
   * the forecasts for h = −3 to 15 (19 to 25) and the three parts of the one for h = 18.
   */
  public StateSpace stateSpace(Point at, Table data) {
    return MonthlySystem.of(Coefficients.of(this, at)).stateSpace(new Observations(data).lead());
  }

  static int slot(int horizon) {
    if (!SluggishData.HORIZONS.contains(horizon)) {
      throw new InputException(
          "the survey's horizons are " + SluggishData.HORIZONS + " months, not " + horizon);
    }
    return SluggishData.HORIZONS.indexOf(horizon);
  }

  private static List<Parameter> declare(int rigidities) {
    List<Parameter> all = new ArrayList<>();
    for (int slot = 0; slot < rigidities; slot++) {
      int horizon = 3 * slot - 3;
      String where =
          slot == rigidities - 1 ? "from " + horizon + " months on" : "at " + horizon + " months";
      all.add(
          new Parameter(
              "rigidity_h" + horizon,
              "α(" + horizon + ")",
              "weight on the last survey's forecast, " + where,
              "",
              Support.UNIT,
              Prior.uniform(0, 1)));
    }
    all.add(sd("sd_news", "σ_s", "forecasters' news"));
    all.add(persistence("persistence_medium", "ρ_mr", "medium", 0));
    all.add(persistence("persistence_short", "ρ_sr", "short", -1));
    all.add(sd("sd_medium", "σ_mr", "the medium-run shock"));
    all.add(sd("sd_short", "σ_sr", "the short-run shock"));
    all.add(sd("sd_trend", "σ_lr", "the trend's shock"));
    all.add(sd("sd_seasonal", "σ_sea", "the seasonal shock"));
    return List.copyOf(all);
  }

  private static Quantity annual(String name, String meaning) {
    return new Quantity(name, meaning, "annual log %");
  }

  private static Parameter sd(String name, String symbol, String what) {
    return new Parameter(
        name, symbol, "s.d. of " + what, "percent a month", Support.POSITIVE, Prior.uniform(0, 1));
  }

  private static Parameter persistence(String name, String symbol, String run, double lowest) {
    return new Parameter(
        name,
        symbol,
        "monthly persistence of the " + run + "-run part",
        "",
        Support.between(-1, 1),
        Prior.uniform(lowest, 1));
  }

  @Override
  public String toString() {
    return name() + " (" + label() + ")";
  }
}
