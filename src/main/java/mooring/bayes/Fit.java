package mooring.bayes;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import mooring.bayes.internal.HarmonicMean;
import mooring.bayes.internal.Outcome;
import mooring.bayes.internal.Sample;
import mooring.bayes.internal.Space;
import mooring.bayes.internal.store.Provenance;
import mooring.bayes.internal.store.StateTable;
import mooring.data.Simulated;
import mooring.work.InputException;
import mooring.work.Settings;
import mooring.work.internal.Destination;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** A posterior: its draws, evidence and errors, and what it was estimated from. Immutable. */
public final class Fit {
  private final Problem problem;
  private final Outcome outcome;
  private final Provenance provenance;
  private @Nullable Point mode;
  private @Nullable Table states;

  Fit(Problem problem, Outcome outcome, Provenance provenance, @Nullable Point mode) {
    this.problem = problem;
    this.outcome = outcome;
    this.provenance = provenance;
    this.mode = mode;
  }

  /**
   * A fit from a model's own sampler. It warns if the chains disagree.
   *
   * @param chains equally weighted draws, indexed by chain (or independent run), draw and parameter
   * @param evidence NaN for both numbers if the sampler gives none
   */
  public static Fit fromChains(
      Model model,
      Table data,
      Priors priors,
      Settings settings,
      String sampler,
      double[][][] chains,
      Evidence evidence) {
    return Estimation.finish(
        new Problem(model, data, priors, settings), outcomeOf(priors, sampler, chains, evidence));
  }

  /**
   * A fit from equally weighted draws that are no Markov chain, with the sampler's own warnings.
   * Its mode is read from the draws, one parameter at a time, and costs no likelihood.
   */
  public static Fit fromDraws(
      Model model,
      Table data,
      Priors priors,
      Settings settings,
      String sampler,
      double[][][] runs,
      Evidence evidence,
      List<String> warnings) {
    Outcome outcome = outcomeOf(priors, sampler, runs, evidence).withWarnings(warnings);
    Fit fit = Estimation.announce(new Problem(model, data, priors, settings), outcome);
    return new Fit(fit.problem, fit.outcome, fit.provenance, fit.densest());
  }

  private Point densest() {
    List<String> names = priors().names();
    return Point.of(names, IntStream.range(0, names.size()).mapToDouble(this::densest).toArray());
  }

  /** The middle of the shortest interval that holds a fifth of one parameter's draws. */
  private double densest(int parameter) {
    double[] q =
        weighted()
            .quantiles(parameter, IntStream.range(1, 50).mapToDouble(i -> i / 50.0).toArray());
    int best = 0;
    for (int i = 1; i + 10 < q.length; i++) {
      best = q[i + 10] - q[i] < q[best + 10] - q[best] ? i : best;
    }
    return q[best + 5];
  }

  private static Outcome outcomeOf(
      Priors priors, String sampler, double[][][] chains, Evidence evidence) {
    if (chains.length == 0
        || Arrays.stream(chains).anyMatch(c -> c.length < 8 || c.length != chains[0].length)) {
      throw new InputException("chains must have the same length, of at least 8 draws");
    }
    double[][] rows =
        Arrays.stream(chains)
            .flatMap(Arrays::stream)
            .map(row -> Point.of(priors.names(), row).toArray())
            .toArray(double[][]::new);
    double[] unknown = new double[rows.length];
    Arrays.fill(unknown, Double.NaN);
    Sample sample = new Sample(rows, unknown, new double[rows.length], chains.length);
    return new Outcome(sampler, sample, evidence.log(), evidence.error(), Double.NaN, 0, List.of());
  }

  /** The model. */
  public Model model() {
    return problem.model();
  }

  /** The priors. */
  public Priors priors() {
    return problem.priors();
  }

  /** A copy of the observables, which are those of the estimation if {@link #holdsItsData}. */
  public Table data() {
    return problem.data().copy();
  }

  /**
   * Whether {@link #data} is the table that the draws and the evidence come from. It is not when a
   * saved run was opened on other observables, such as later or simulated ones.
   */
  public boolean holdsItsData() {
    return provenance.hash().equals(problem.provenance().hash());
  }

  /** Whether both were estimated on the same table. Only then have they a Bayes factor. */
  public boolean sameDataAs(Fit other) {
    return provenance.hash().equals(other.provenance.hash());
  }

  /** What the draws and the evidence come from, as in "real data, 1955Q4 to 2015Q4". */
  public String estimatedOn() {
    return provenance.toString();
  }

  /** The effort and seed of the estimation. */
  public Settings settings() {
    return problem.settings();
  }

  /** The sampler's name. */
  public String sampler() {
    return outcome.sampler();
  }

  /** Whether the draws or the observables come from simulated data. */
  public boolean simulated() {
    return provenance.simulated() || Simulated.in(problem.data());
  }

  /** A table made from this fit, with the mark of {@link #simulated} data if that applies. */
  public Table label(Table derived) {
    return simulated() ? Simulated.mark(derived) : derived;
  }

  /** Reasons, in plain words, not to trust this fit; empty when there are none. */
  public List<String> warnings() {
    return outcome.warnings();
  }

  /**
   * A row for each parameter: mode, mean, sd, q05, median, q95, ess, mcse; for chains, R-hat too.
   */
  public Table summary() {
    return FitTables.summary(this);
  }

  /** Equally weighted draws, a row each. */
  public Table draws() {
    return FitTables.draws(this);
  }

  /** Every state, filtered and smoothed, as in a run's {@code states.csv}. Drawn on first use. */
  public synchronized Table states() {
    if (states == null) {
      states = StateTable.of(this, StateTable.usualSettings(this)).table();
    }
    return states.copy();
  }

  /** This many equally weighted draws, spread evenly through the run; heavy ones may repeat. */
  public List<Point> sample(int count) {
    return Arrays.stream(weighted().resample(count)).mapToObj(this::point).toList();
  }

  /** The posterior means. */
  public Point mean() {
    List<String> names = priors().names();
    return Point.of(
        names, IntStream.range(0, names.size()).mapToDouble(weighted()::mean).toArray());
  }

  /** A parameter's posterior mean. */
  public double mean(String name) {
    return weighted().mean(index(name));
  }

  /** A parameter's posterior standard deviation. */
  public double sd(String name) {
    return weighted().sd(index(name));
  }

  /** The Monte Carlo error of a parameter's posterior mean. */
  public double mcse(String name) {
    return weighted().meanError(index(name));
  }

  /** A parameter's posterior quantile, for a level from 0 to 1. */
  public double quantile(String name, double level) {
    return weighted().quantiles(index(name), level)[0];
  }

  /** The least effective sample size of any free parameter's mean. */
  public double ess() {
    return IntStream.range(0, priors().names().size())
        .filter(j -> !priors().parameters().get(j).prior().isFixed())
        .mapToDouble(weighted()::effectiveSize)
        .min()
        .orElse(Double.NaN);
  }

  /**
   * The posterior mode, searched for on first use; approximate if the likelihood is simulated, and
   * read from the draws if their data are not at hand.
   */
  public synchronized Point mode() {
    if (mode == null) {
      mode = holdsItsData() ? Mode.near(problem, sample(1000)) : densest();
    }
    return mode;
  }

  /** The log marginal likelihood. */
  public double logEvidence() {
    return outcome.logEvidence();
  }

  /** The Monte Carlo error of {@link #logEvidence}. */
  public double logEvidenceError() {
    return outcome.logEvidenceError();
  }

  /** The evidence by Geweke's modified harmonic mean, whose weighting density keeps this mass. */
  public Evidence harmonicMean(double mass) {
    if (!(mass > 0 && mass < 1) || Double.isNaN(weighted().logLikelihood(0))) {
      throw new InputException(
          "the harmonic mean needs a mass between 0 and 1, and draws with likelihoods");
    }
    double[] evidence = HarmonicMean.logEvidence(weighted(), new Space(priors()), mass);
    return new Evidence(evidence[0], evidence[1]);
  }

  /** The posterior under another prior for one parameter; see {@link #withPriors}. */
  public Fit withPrior(String name, Prior prior) {
    return withPriors(priors().with(name, prior));
  }

  /**
   * The posterior under other priors: at once, by Pareto-smoothed importance sampling, when these
   * draws can carry them; otherwise by a new estimation, with a note that says why.
   */
  public Fit withPriors(Priors newPriors) {
    return withPriors(newPriors, settings());
  }

  /** As {@link #withPriors(Priors)}, with the settings for a refit, should it take one. */
  public Fit withPriors(Priors newPriors, Settings forRefit) {
    return newPriors.equals(priors()) ? this : Reweighting.apply(this, newPriors, forRefit);
  }

  /** The posterior on newer or revised observables; see {@link #update(Table, Settings)}. */
  public Fit update(Table observables) {
    return update(observables, settings());
  }

  /**
   * The posterior and the evidence on newer or revised observables: the whole table, not just its
   * new rows. Sequential Monte Carlo starts from these draws, and aims at a third of an
   * estimation's effective sample. A maximum-likelihood fit climbs from its estimate.
   */
  public Fit update(Table observables, Settings forUpdate) {
    return Updating.apply(this, observables, forUpdate);
  }

  /** This fit, remembering the names and hashes of the files that its observables came from. */
  public synchronized Fit withSources(Map<String, String> hashesByName) {
    return new Fit(problem, outcome, provenance.withFiles(hashesByName), mode);
  }

  /** This fit, remembering the options that shaped its model or its table, by name. */
  public synchronized Fit withOptions(Map<String, List<String>> values) {
    return new Fit(problem, outcome, provenance.withOptions(values), mode);
  }

  /** Saves the run with its observables, replacing any earlier one; {@link Runs} opens it. */
  public void save(Path folder) {
    try (RunFolder claimed =
        RunFolder.claim(
            Destination.of(folder, "run"), holdsItsData() ? data() : Table.create(), Set.of())) {
      claimed.save(this, Map.of());
    }
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s on %s, by %s: %s%s%s",
        model().name(),
        estimatedOn(),
        sampler(),
        MaximumLikelihood.made(this)
            ? "mode is the estimate and sd its standard error"
            : String.format(
                Locale.ROOT,
                "ESS %.0f, log evidence %s",
                ess(),
                new Evidence(logEvidence(), logEvidenceError())),
        holdsItsData() || problem.data().isEmpty()
            ? ""
            : "\nIts paths are of other observables: " + problem.provenance() + ".",
        warnings().isEmpty() ? "" : "\nWarning: " + String.join("\nWarning: ", warnings()));
  }

  synchronized Optional<Point> knownMode() {
    return Optional.ofNullable(mode);
  }

  Problem problem() {
    return problem;
  }

  Outcome outcome() {
    return outcome;
  }

  Provenance provenance() {
    return provenance;
  }

  Sample weighted() {
    return outcome.sample();
  }

  Point point(int draw) {
    return Point.of(priors().names(), weighted().row(draw));
  }

  private int index(String name) {
    return Point.indexOf(priors().names(), name);
  }
}
