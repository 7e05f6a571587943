package mooring.model.anchored;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mooring.bayes.Fit;
import mooring.bayes.Likelihood;
import mooring.bayes.Parameter;
import mooring.bayes.Point;
import mooring.bayes.Priors;
import mooring.bayes.Tuning;
import mooring.bayes.internal.Outcome;
import mooring.bayes.internal.Pareto;
import mooring.bayes.internal.Sample;
import mooring.bayes.internal.importance.PowerPosterior;
import mooring.data.Simulated;
import mooring.filter.StateSpace;
import mooring.model.anchored.internal.ForecastLoadings;
import mooring.model.anchored.internal.Measurement;
import mooring.model.anchored.internal.Specification;
import mooring.model.anchored.internal.SurveyColumn;
import mooring.model.anchored.internal.data.CalendarForecast;
import mooring.model.anchored.internal.kernel.TunedFilter;
import mooring.model.anchored.internal.smooth.BackwardSmoother;
import mooring.work.Effort;
import mooring.work.InputException;
import mooring.work.Progress;
import mooring.work.Settings;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * The anchored model in another country (the paper's section 9.2). Mean inflation and the errors of
 * measurement are the country's own, with the US priors; the rest has the US posterior as its
 * prior:
 *
 * <pre>
 * posterior ∝ (foreign likelihood)^λ × US posterior(shared) × prior(own)
 * </pre>
 *
 * Immutable.
 */
public final class CountryFit {
  /** The paper's λ. */
  public static final double PAPER_WEIGHT = 0.05;

  private static final List<String> SHARED =
      Economy.NAMES.stream().filter(name -> !name.equals("target")).toList();
  private static final int US_DRAWS = 4000;
  private static final int POPULATION = 100;
  private static final int PILOT_PARTICLES = 64;

  private final Fit unitedStates;
  private final Table data;
  private final Settings settings;
  private final List<CalendarForecast> forecasts;
  private final double[][] rows;
  private final List<String> names;
  private final Sample sample;
  private final List<String> warnings = new ArrayList<>();

  private CountryFit(Fit unitedStates, Table data, double weight, Settings settings) {
    this.unitedStates = unitedStates;
    this.data = data.copy();
    this.settings = settings;
    forecasts =
        CalendarForecast.ALL.stream()
            .filter(forecast -> Arrays.stream(forecast.futurePart(data)).anyMatch(Double::isFinite))
            .toList();
    if (forecasts.isEmpty() || data.rowCount() <= Anchored.TRAINING) {
      throw new InputException(
          data.name()
              + " needs over "
              + Anchored.TRAINING
              + " quarters of inflation, and among them a forecast for next year, or one for this"
              + " year made in its first half");
    }
    Table seen = data.selectColumns("inflation");
    forecasts.forEach(
        one -> seen.addColumns(DoubleColumn.create(one.name(), one.futurePart(data))));
    rows = StateSpace.rows(seen, seen.columnNames().toArray(String[]::new));
    Effort effort = settings.effort();
    int wanted = effort.choose(100, 1000, 5000);
    Likelihood likelihood =
        Likelihood.withPilot(
            likelihood(effort.choose(128, 256, Anchored.PAPER_PARTICLES)),
            likelihood(PILOT_PARTICLES));
    PowerPosterior posterior = new PowerPosterior(sharedDraws(), ownPriors(), likelihood, weight);
    Tuning tuning =
        Tuning.of(effort, 1)
            .withPopulation(POPULATION)
            .withTargets(wanted, 1)
            .withMaxDraws(effort.choose(3000, 12_000, 200_000));
    Outcome outcome;
    try (Progress progress = Progress.start("Estimating " + data.name())) {
      outcome = posterior.sample(tuning, settings, progress);
    }
    names = posterior.names();
    sample = outcome.sample();
    if (ess() < wanted / 2.0 || outcome.paretoK() > Pareto.LIMIT) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "%s pulls far from the US posterior: %d draws have an effective size of %.0f (Pareto k"
                  + " = %.2f). Treat its results as rough, or give its likelihood less weight.",
              data.name(),
              sample.size(),
              ess(),
              outcome.paretoK()));
    }
  }

  /** The posterior with the paper's weight, for a table as {@link Country#observables} gives. */
  public static CountryFit estimate(Fit unitedStates, Table observables, Settings settings) {
    return estimate(unitedStates, observables, PAPER_WEIGHT, settings);
  }

  /** The posterior with this weight λ, from 0 to 1, on the country's likelihood. */
  public static CountryFit estimate(
      Fit unitedStates, Table observables, double weight, Settings settings) {
    if (!(weight >= 0 && weight <= 1)) {
      throw new InputException("the likelihood's weight must be from 0 to 1, not " + weight);
    }
    Settings own = settings.withSeed(settings.seed().child("abroad"));
    CountryFit fit = new CountryFit(unitedStates, observables, weight, own);
    fit.warnings.forEach(warning -> Progress.note("Warning: " + warning));
    return fit;
  }

  /** The posterior means. */
  public Point mean() {
    return Point.of(names, IntStream.range(0, names.size()).mapToDouble(sample::mean).toArray());
  }

  /** The effective number of draws. Those of the US fit limit it too. */
  public double ess() {
    return sample.effectiveSize();
  }

  /** Reasons not to trust this fit; empty when there are none. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /**
   * A row for each parameter: mean, sd, q05, median, q95 and mcse, and for a shared one {@code
   * shift}, the distance from the US mean in US standard deviations.
   */
  public Table summary() {
    Table table =
        Table.create(
            "Posterior for " + data.name(),
            StringColumn.create("parameter", names),
            column("mean", sample::mean),
            column("sd", sample::sd),
            column("q05", j -> sample.quantiles(j, 0.05)[0]),
            column("median", j -> sample.quantiles(j, 0.5)[0]),
            column("q95", j -> sample.quantiles(j, 0.95)[0]),
            column("mcse", sample::meanError),
            column("shift", this::shift));
    return simulated() ? Simulated.mark(table) : table;
  }

  /** Smoothed paths, for which the country's data have their full weight. */
  public Paths smooth() {
    Effort effort = settings.effort();
    List<Specification> specifications =
        Arrays.stream(sample.resample(effort.choose(40, 150, 1000)))
            .mapToObj(i -> specification(Point.of(names, sample.row(i))))
            .toList();
    int particles = effort.choose(500, 1000, Anchored.PAPER_PARTICLES);
    return new Paths(
            data,
            BackwardSmoother.paths(
                specifications, rows, particles, BackwardSmoother.PATHS_PER_DRAW, settings))
        .simulatedIf(simulated());
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "%s%s: ESS %.0f", data.name(), simulated() ? " on SIMULATED data" : "", ess());
  }

  private boolean simulated() {
    return unitedStates.simulated() || Simulated.in(data);
  }

  private double shift(int j) {
    String name = names.get(j);
    return SHARED.contains(name) && !unitedStates.priors().get(name).isFixed()
        ? (sample.mean(j) - unitedStates.mean(name)) / unitedStates.sd(name)
        : Double.NaN;
  }

  private DoubleColumn column(String name, ToDoubleFunction<Integer> feature) {
    return DoubleColumn.create(name, IntStream.range(0, names.size()).boxed().mapToDouble(feature));
  }

  private List<Point> sharedDraws() {
    return unitedStates.sample(US_DRAWS).stream()
        .map(at -> Point.of(SHARED, SHARED.stream().mapToDouble(at::get).toArray()))
        .toList();
  }

  private Priors ownPriors() {
    List<Parameter> own = new ArrayList<>(unitedStates.priors().parameters());
    own.removeIf(parameter -> !List.of("target", "sd_cpi").contains(parameter.name()));
    for (CalendarForecast forecast : forecasts) {
      own.add(Anchored.deviation("sd_" + forecast.name(), "σ_o", "the error in a forecast", 1));
    }
    return Priors.of(own);
  }

  private Likelihood likelihood(int particles) {
    return (at, seed) ->
        new TunedFilter(specification(at), particles, particles, TunedFilter.FASTEST)
            .run(rows, seed, TunedFilter.NOBODY);
  }

  private Specification specification(Point at) {
    Economy economy = Anchored.of(unitedStates).economy(at);
    List<Measurement> series = new ArrayList<>();
    series.add(Measurement.of(ForecastLoadings.of(economy, 0, 0), at.get("sd_cpi")));
    forecasts.forEach(
        one ->
            series.add(
                SurveyColumn.named(one.name())
                    .orElseThrow()
                    .measurement(
                        economy.indexation(), economy.persistence(), at.get("sd_" + one.name()))));
    return new Specification(economy, series, Anchored.TRAINING);
  }
}
