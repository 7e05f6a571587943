package mooring.model.anchored;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mooring.bayes.Evidence;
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
import mooring.data.Tables;
import mooring.model.anchored.internal.Specification;
import mooring.model.anchored.internal.SurveyColumn;
import mooring.model.anchored.internal.data.CalendarForecast;
import mooring.model.anchored.internal.kernel.TunedFilter;
import mooring.model.anchored.internal.smooth.BackwardSmoother;
import mooring.work.Effort;
import mooring.work.InputException;
import mooring.work.Progress;
import mooring.work.Settings;
import org.apache.commons.math3.stat.StatUtils;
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

  /** Below this effective number of draws, the quantiles of a band rest on a handful of them. */
  public static final int LEAST_ESS = 50;

  private static final List<String> SHARED =
      Economy.NAMES.stream().filter(name -> !name.equals("target")).toList();
  private static final int US_DRAWS = 4000;
  private static final List<String> OWN = List.of("target", "sd_cpi");
  private static final int SAVED_DRAWS = 4000;
  private static final int POPULATION = 100;
  private static final int PILOT_PARTICLES = 64;

  private final Fit unitedStates;
  private final Table data;
  private final Settings settings;
  private final double weight;
  private final Table seen;
  private final Anchored model;
  private final double[][] rows;
  private final List<String> names;
  private final Sample sample;
  private final List<String> warnings = new ArrayList<>();

  private CountryFit(Fit unitedStates, Table data, double weight, Settings settings) {
    this.unitedStates = unitedStates;
    this.data = data.copy();
    this.settings = settings;
    this.weight = weight;
    seen = measured(data);
    model = Anchored.of(unitedStates).seenThrough(seen);
    rows = model.surveys().rows(seen);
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
                  + " = %.2f). %s, or give its likelihood less weight.",
              data.name(),
              sample.size(),
              ess(),
              outcome.paretoK(),
              hasBand()
                  ? "Treat its results as rough"
                  : "That is too few for a band. Raise the effort"));
    }
  }

  /** Inflation, and the future part of each forecast. */
  private static Table measured(Table data) {
    Table seen =
        Tables.select(
            data,
            data.columnNames().stream()
                .filter(name -> name.equals("inflation") || SurveyColumn.named(name).isPresent())
                .toArray(String[]::new));
    boolean calendar = data.containsColumn("next_year");
    for (CalendarForecast forecast :
        calendar ? CalendarForecast.ALL : List.<CalendarForecast>of()) {
      double[] parts = forecast.futurePart(data);
      if (Arrays.stream(parts).anyMatch(Double::isFinite)) {
        seen.addColumns(DoubleColumn.create(forecast.name(), parts));
      }
    }
    if ((calendar && seen.numericColumns().size() == 1) || data.rowCount() <= Anchored.TRAINING) {
      throw new InputException(
          "%s needs over %s quarters of inflation%s"
              .formatted(
                  data.name(),
                  Anchored.TRAINING,
                  calendar
                      ? ", and among them a forecast for next year, or one for this year made in its first half"
                      : ""));
    }
    return Simulated.carry(seen, data);
  }

  /** The posterior with the paper's weight, for a table as {@link Country#observables} gives. */
  public static CountryFit estimate(Fit unitedStates, Table observables, Settings settings) {
    return estimate(unitedStates, observables, PAPER_WEIGHT, settings);
  }

  /**
   * The posterior with this weight λ, from 0 to 1, on the country's likelihood. Quick effort is
   * raised to standard if it leaves under {@link #LEAST_ESS} effective draws.
   */
  public static CountryFit estimate(
      Fit unitedStates, Table observables, double weight, Settings settings) {
    if (!(weight >= 0 && weight <= 1)) {
      throw new InputException("the likelihood's weight must be from 0 to 1, not " + weight);
    }
    Settings own = settings.withSeed(settings.seed().child("abroad"));
    CountryFit fit = new CountryFit(unitedStates, observables, weight, own);
    if (!fit.hasBand() && own.effort() == Effort.QUICK) {
      Progress.note(
          String.format(
              Locale.ROOT,
              "%s has an effective size of %.0f at quick effort, below the floor of %d, so the effort is raised to standard.",
              observables.name(),
              fit.ess(),
              LEAST_ESS));
      fit = new CountryFit(unitedStates, observables, weight, own.withEffort(Effort.STANDARD));
    }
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

  /**
   * Whether the draws suffice for a band or an error: at least {@link #LEAST_ESS} effective ones.
   */
  public boolean hasBand() {
    return ess() >= LEAST_ESS;
  }

  /**
   * By quarter, the Monte Carlo standard error of {@code paths.mean(series)}, for this fit's {@link
   * #smooth}. Paths that share parameters count as one draw. The US run's own error is left out.
   */
  public double[] monteCarloError(Paths paths, Function<History, double[]> series) {
    double[][] values = paths.of(series);
    int each = BackwardSmoother.PATHS_PER_DRAW;
    double[] errors = new double[values[0].length];
    for (int t = 0; t < errors.length; t++) {
      double[] means = new double[values.length / each];
      for (int path = 0; path < values.length; path++) {
        means[path / each] += values[path][t] / each;
      }
      errors[t] = Math.sqrt(StatUtils.variance(means) * (1.0 / means.length + 1 / ess()));
    }
    return errors;
  }

  /**
   * The draws as a fit, to be saved or to forecast from. It has no evidence. It should not be
   * refitted or updated, which would give the country's likelihood full weight.
   */
  public Fit toFit() {
    Priors theirs = unitedStates.priors();
    Priors priors =
        model
            .priors()
            .with(
                names.stream()
                    .filter(name -> SHARED.contains(name) || OWN.contains(name))
                    .collect(Collectors.toMap(name -> name, theirs::get)));
    double[][] draws =
        Arrays.stream(sample.resample(Math.min(SAVED_DRAWS, sample.size())))
            .mapToObj(
                i ->
                    priors.names().stream()
                        .mapToDouble(Point.of(names, sample.row(i))::get)
                        .toArray())
            .toArray(double[][]::new);
    String sampler = "the US posterior times the likelihood to the power " + weight;
    return Fit.fromDraws(
        model,
        simulated() ? Simulated.mark(seen) : seen,
        priors,
        settings,
        sampler,
        new double[][][] {draws},
        new Evidence(Double.NaN, Double.NaN),
        warnings);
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
            .mapToObj(i -> model.specification(Point.of(names, sample.row(i))))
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
    own.removeIf(parameter -> !OWN.contains(parameter.name()));
    model.parameters().stream()
        .filter(one -> !SHARED.contains(one.name()) && !OWN.contains(one.name()))
        .forEach(own::add);
    return Priors.of(own);
  }

  private Likelihood likelihood(int particles) {
    return (at, seed) ->
        new TunedFilter(model.specification(at), particles, particles, TunedFilter.FASTEST)
            .run(rows, seed, TunedFilter.NOBODY);
  }
}
