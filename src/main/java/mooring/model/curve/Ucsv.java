package mooring.model.curve;

import static mooring.model.curve.internal.ucsv.UcsvValues.PHI;
import static mooring.model.curve.internal.ucsv.UcsvValues.RHO_EPS;
import static mooring.model.curve.internal.ucsv.UcsvValues.RHO_ETA;
import static mooring.model.curve.internal.ucsv.UcsvValues.SIGMA;
import static mooring.model.curve.internal.ucsv.UcsvValues.S_EPS;
import static mooring.model.curve.internal.ucsv.UcsvValues.S_ETA;
import static mooring.model.curve.internal.ucsv.UcsvValues.exp;
import static mooring.model.curve.internal.ucsv.UcsvValues.isAllowed;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import mooring.bayes.Evidence;
import mooring.bayes.Fit;
import mooring.bayes.Likelihood;
import mooring.bayes.Parameter;
import mooring.bayes.Point;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.bayes.StateModel;
import mooring.bayes.Support;
import mooring.bayes.internal.ChainEvidence;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.filter.Equations;
import mooring.filter.Expression;
import mooring.filter.Laws;
import mooring.filter.Particle;
import mooring.filter.Variable;
import mooring.filter.internal.Heap;
import mooring.model.curve.internal.ucsv.UcsvChain;
import mooring.model.curve.internal.ucsv.UcsvFilter;
import mooring.model.internal.Inputs;
import mooring.work.Effort;
import mooring.work.Estimator;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * Unobserved components with stochastic volatility, by month: the curve's rival as a forecaster.
 *
 * <pre>
 * π[t] = τ[t] + σ exp(h_ε[t]) e[t]        τ[t] = τ[t−1] + φ σ exp(h_η[t]) u[t]
 * h_j[t] = ρ_j h_j[t−1] + sqrt(1 − ρ_j²) s_j v_j[t]
 * </pre>
 *
 * <p>The shocks are N(0, 1); each h starts stationary and τ diffuse. A Gibbs sampler gives the
 * posterior, and a particle filter the likelihood, the evidence and the trend.
 */
public final class Ucsv implements StateModel {

  private static final String RATE = "annual log %";
  private static final double WIDE_START = 1e4;
  private static final int CHAINS = 4;
  private static final int MOST_PARTICLES = 2_000_000;
  private static final int BYTES_PER_PARTICLE = 70;
  private static final Ucsv MODEL = new Ucsv();

  private final List<Parameter> parameters =
      List.of(
          new Parameter(
              "phi",
              "φ",
              "size of the trend's shock relative to the noise",
              "",
              Support.POSITIVE,
              Prior.uniform(0, 1)),
          new Parameter(
              "sigma",
              "σ",
              "typical s.d. of the noise",
              "percent a year",
              Support.POSITIVE,
              Prior.rootInvGamma(3, 5)),
          persistence("eta", "η", "trend"),
          persistence("eps", "ε", "noise"),
          spread("eta", "η", "trend"),
          spread("eps", "ε", "noise"));

  private Ucsv() {}

  /** The model, with the priors of the paper's Table A1. */
  public static Ucsv baseline() {
    return MODEL;
  }

  /**
   * Given the months so far: the {@code trend}, which is the forecast at every horizon, its {@code
   * sd}, and {@code noise_sd}. It averages filters at 20 posterior draws.
   */
  public static Table trend(Fit fit, Table data) {
    Inputs.model(fit, Ucsv.class, "ucsv");
    Table table = Tables.window(data, null, null);
    double[] inflation = Tables.values(table, "inflation");
    List<Point> draws = fit.sample(20);
    Seed seed = fit.settings().seed().child("trend");
    List<double[][]> runs =
        Tasks.map(
            fit.settings(),
            draws.size(),
            i -> moments(draws.get(i).toArray(), inflation, 300, seed.child(i)));
    double[][] mean = new double[3][inflation.length];
    for (double[][] run : runs) {
      for (int t = 0; t < inflation.length; t++) {
        for (int k = 0; k < 3; k++) {
          mean[k][t] += run[t][k] / runs.size();
        }
      }
    }
    Arrays.setAll(mean[1], t -> Math.sqrt(mean[1][t] - mean[0][t] * mean[0][t]));
    Table trend =
        Table.create(
            "Trend inflation",
            table.column(0).copy(),
            DoubleColumn.create("trend", mean[0]),
            DoubleColumn.create("sd", mean[1]),
            DoubleColumn.create("noise_sd", mean[2]));
    return fit.simulated() || Simulated.in(data) ? Simulated.mark(trend) : trend;
  }

  @Override
  public String name() {
    return "ucsv";
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  /** A wide start stands in for the diffuse one, and the first value only trains the filter. */
  @Override
  public Laws laws(Point at, Table data) {
    double[] values = at.toArray();
    double[] inflation = Tables.values(data, "inflation");
    int first = (int) Arrays.stream(inflation).takeWhile(Double::isNaN).count();
    Equations e = new Equations().training(first + 1).require(isAllowed(values));
    Variable trendLevel = volatility(e, "trend_volatility", values[RHO_ETA], values[S_ETA]);
    Variable noiseLevel = volatility(e, "noise_volatility", values[RHO_EPS], values[S_EPS]);
    ToDoubleFunction<Particle> trendSd = p -> values[PHI] * values[SIGMA] * exp(p.get(trendLevel));
    ToDoubleFunction<Particle> noiseSd = p -> values[SIGMA] * exp(p.get(noiseLevel));
    Variable trend = e.linear("trend", first < inflation.length ? inflation[first] : 0, WIDE_START);
    trend.is(trend.lag().plus(e.shock("trend", 1).times(trendSd)));
    return e.observe("inflation", trend, noiseSd)
        .describe("inflation", "CPI inflation", RATE)
        .report("long_term", "Trend inflation", RATE, trend)
        .report("trend_sd", "S.d. of the trend's shock", RATE, Expression.of(trendSd))
        .report("noise_sd", "S.d. of the noise", RATE, Expression.of(noiseSd))
        .laws();
  }

  @Override
  public double[][] rows(Table data, Laws laws) {
    return StateModel.super.rows(Inputs.everyMonth(data), laws);
  }

  @Override
  public int particles(Effort effort) {
    return effort.choose(300, 500, 2000);
  }

  @Override
  public Estimator defaultEstimator(Effort effort) {
    return Estimator.GIBBS;
  }

  @Override
  public Likelihood likelihood(Table data, Effort effort) {
    return likelihood(data, particles(effort));
  }

  /** The likelihood by a filter with this many particles. */
  @Override
  public Likelihood likelihood(Table data, int particles) {
    Heap.copiesThatFit(Heap.checked(particles, MOST_PARTICLES), BYTES_PER_PARTICLE);
    double[] inflation = UcsvData.series(data);
    return (at, seed) -> {
      double[] values = at.toArray();
      if (!isAllowed(values)) {
        return Double.NEGATIVE_INFINITY;
      }
      UcsvFilter filter = new UcsvFilter(values, particles, seed);
      double sum = 0;
      for (double value : inflation) {
        Tasks.stopIfInterrupted();
        sum += filter.step(value);
      }
      return sum;
    };
  }

  /** The trend starts at the mean of the pattern's first year. */
  @Override
  public Table simulate(Point at, Table pattern, Seed seed) {
    double[] values = at.toArray();
    if (!isAllowed(values)) {
      throw new InputException("ucsv cannot be simulated at " + at);
    }
    Table table = Tables.window(pattern, null, null);
    double[] inflation = Tables.values(table, "inflation");
    double trend = Arrays.stream(inflation).filter(Double::isFinite).limit(12).average().orElse(0);
    ContinuousSampler normals = seed.normals();
    double noiseLevel = values[S_EPS] * normals.sample();
    double trendLevel = values[S_ETA] * normals.sample();
    for (int t = 0; t < inflation.length; t++) {
      noiseLevel = next(noiseLevel, values[RHO_EPS], values[S_EPS], normals);
      trendLevel = next(trendLevel, values[RHO_ETA], values[S_ETA], normals);
      trend += values[PHI] * values[SIGMA] * exp(trendLevel) * normals.sample();
      double drawn = trend + values[SIGMA] * exp(noiseLevel) * normals.sample();
      inflation[t] = Double.isNaN(inflation[t]) ? Double.NaN : drawn;
    }
    return Simulated.mark(Tables.series(table, "inflation", inflation));
  }

  /** Four Gibbs chains of 3,000, 8,000 or 50,000 sweeps, by effort. */
  @Override
  public Fit estimate(Table data, Priors priors, Settings settings) {
    if (estimator(settings) != Estimator.GIBBS) {
      return StateModel.super.estimate(data, priors, settings);
    } else if (!priors.names().equals(priors().names())) {
      throw new InputException("these priors are for " + priors.names() + ", not for ucsv");
    } else if (priors.parameters().stream().allMatch(parameter -> parameter.prior().isFixed())) {
      throw new InputException("every parameter is fixed, so there is nothing to estimate");
    }
    double[] inflation = UcsvData.series(data);
    Effort effort = settings.effort();
    int sweeps = effort.choose(3000, 8000, 50_000);
    Seed seed = settings.seed().child("chains");
    double[][][] chains =
        Tasks.map(
                settings,
                "Estimating ucsv",
                CHAINS,
                i -> new UcsvChain(inflation, priors, seed.child(i)).run(sweeps / 10, sweeps))
            .toArray(double[][][]::new);
    Evidence evidence =
        ChainEvidence.of(
            chains, likelihood(data, effort), priors, effort.choose(120, 400, 2000), settings);
    return Fit.fromChains(this, data, priors, settings, "Gibbs", chains, evidence);
  }

  @Override
  public String toString() {
    return name();
  }

  /** {@link UcsvFilter#moments} after each month. */
  static double[][] moments(double[] at, double[] inflation, int particles, Seed seed) {
    UcsvFilter filter = new UcsvFilter(at, particles, seed);
    double[][] moments = new double[inflation.length][];
    for (int t = 0; t < inflation.length; t++) {
      filter.step(inflation[t]);
      moments[t] = filter.moments();
    }
    return moments;
  }

  private static Variable volatility(Equations e, String name, double rho, double spread) {
    double innovation = Math.sqrt(1 - rho * rho) * spread;
    Variable level = e.nonlinear(name, p -> spread * p.normal());
    return level.is(p -> rho * p.get(level) + innovation * p.normal());
  }

  private static double next(double level, double rho, double spread, ContinuousSampler normals) {
    return rho * level + Math.sqrt(1 - rho * rho) * spread * normals.sample();
  }

  private static Parameter persistence(String name, String symbol, String part) {
    return new Parameter(
        "rho_" + name,
        "ρ_" + symbol,
        "persistence of the " + part + "'s log volatility",
        "",
        Support.between(-1, 1),
        Prior.normal(0.9, Math.sqrt(5)).truncated(-1, 1));
  }

  private static Parameter spread(String name, String symbol, String part) {
    return new Parameter(
        "s_" + name,
        "s_" + symbol,
        "s.d. of the " + part + "'s log volatility",
        "",
        Support.POSITIVE,
        Prior.rootInvGamma(3, 0.1));
  }
}
