package mooring.model.curve.internal.ucsv;

import static mooring.model.curve.internal.ucsv.UcsvValues.PHI;
import static mooring.model.curve.internal.ucsv.UcsvValues.RHO_EPS;
import static mooring.model.curve.internal.ucsv.UcsvValues.RHO_ETA;
import static mooring.model.curve.internal.ucsv.UcsvValues.SIGMA;
import static mooring.model.curve.internal.ucsv.UcsvValues.S_EPS;
import static mooring.model.curve.internal.ucsv.UcsvValues.S_ETA;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Tasks;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * One Gibbs chain of the UCSV model, under any priors.
 *
 * <p>The data say little of the trend's volatility, so that block holds its standardised shocks
 * fixed and integrates the trend out. They say much of the noise's volatility, so that block draws
 * the trend, picks a normal for each log squared residual, and integrates the volatility out. The
 * parameters move by Metropolis steps, whose lengths adapt during the burn-in only.
 */
public final class UcsvChain {
  private static final double WANTED_ACCEPTANCE = 0.44;
  private static final double DIFFUSE = Double.POSITIVE_INFINITY;

  private final double[] inflation;
  private final int periods;
  private final List<Prior> priors;
  private final UniformRandomProvider uniforms;
  private final ContinuousSampler normals;
  private final ScalarKalman kalman;
  private final LogChiSquare mixture = new LogChiSquare();
  private final double[] steps;
  private final double[] noiseVariances;
  private final double[] trendVariances;
  private final double[] trend;

  /** Twice h_ε, and what measures it: log squared residuals less their normals' means. */
  private final double[] logVariance;

  private final double[] signals;
  private final double[] signalVariances;
  private final double[] centred;
  private final double[] volatilityShocks;
  private double[] innovations;
  private double[] values;
  private double adaptation;

  /** Starts inside the middle of the priors. The first month must have a value. */
  public UcsvChain(double[] inflation, Priors priors, Seed seed) {
    this.inflation = inflation;
    this.priors = priors.names().stream().map(priors::get).toList();
    periods = inflation.length;
    uniforms = seed.uniforms();
    normals = seed.normals();
    kalman = new ScalarKalman(periods);
    values =
        this.priors.stream().mapToDouble(p -> p.quantile(uniforms.nextDouble(0.1, 0.9))).toArray();
    if (!UcsvValues.isAllowed(values)) {
      throw new InputException(
          "ucsv needs phi, sigma and s_eps above 0, and each rho inside (-1,1)");
    }
    steps = new double[values.length];
    Arrays.fill(steps, 0.4);
    noiseVariances = new double[periods];
    Arrays.fill(noiseVariances, values[SIGMA] * values[SIGMA]);
    trendVariances = new double[periods];
    trend = new double[periods];
    logVariance = new double[periods];
    signals = new double[periods];
    signalVariances = new double[periods];
    centred = new double[periods];
    volatilityShocks = new double[periods];
    innovations = normals.samples(periods).toArray();
  }

  /** The parameters after each sweep that follows the burn-in. */
  public double[][] run(int burnIn, int sweeps) {
    double[][] draws = new double[sweeps][];
    for (int sweep = -burnIn; sweep < sweeps; sweep++) {
      Tasks.stopIfInterrupted();
      adaptation = sweep < 0 ? 1 / Math.sqrt(sweep + burnIn + 4.0) : 0;
      moveTrendBlock();
      // The normals tie the noise's volatility down, so this block needs two turns to keep up.
      moveNoiseBlock();
      moveNoiseBlock();
      if (sweep >= 0) {
        draws[sweep] = values;
      }
    }
    return draws;
  }

  private void moveTrendBlock() {
    ToDoubleFunction<double[]> likelihood = at -> givenVolatilities(at, innovations);
    double height = sliceInnovations(likelihood.applyAsDouble(values));
    for (int parameter : new int[] {PHI, RHO_ETA, S_ETA, PHI}) {
      height = metropolis(parameter, likelihood, height);
    }
  }

  /** ln p(π | both volatilities), which leaves the trend's filter and variances behind. */
  private double givenVolatilities(double[] at, double[] shocks) {
    double scale = at[PHI] * at[SIGMA] * at[PHI] * at[SIGMA];
    double innovation = at[S_ETA] * Math.sqrt(1 - at[RHO_ETA] * at[RHO_ETA]);
    double level = at[S_ETA] * shocks[0];
    for (int t = 1; t < periods; t++) {
      level = at[RHO_ETA] * level + innovation * shocks[t];
      trendVariances[t] = scale * UcsvValues.exp(2 * level);
    }
    return kalman.filter(inflation, noiseVariances, 1, trendVariances, DIFFUSE);
  }

  /** Elliptical slice sampling (Murray, Adams and MacKay 2010); gives the new height. */
  private double sliceInnovations(double height) {
    double[] other = normals.samples(periods).toArray();
    double[] mixed = new double[periods];
    double floor = height + StrictMath.log(uniforms.nextDouble());
    double angle = 2 * Math.PI * uniforms.nextDouble();
    double low = angle - 2 * Math.PI;
    double high = angle;
    while (high - low > 1e-9) {
      double cosine = StrictMath.cos(angle);
      double sine = StrictMath.sin(angle);
      for (int t = 0; t < periods; t++) {
        mixed[t] = cosine * innovations[t] + sine * other[t];
      }
      double reached = givenVolatilities(values, mixed);
      if (reached > floor) {
        innovations = mixed;
        return reached;
      }
      low = angle < 0 ? angle : low;
      high = angle < 0 ? high : angle;
      angle = low + (high - low) * uniforms.nextDouble();
    }
    return height;
  }

  private void moveNoiseBlock() {
    givenVolatilities(values, innovations);
    kalman.draw(1, trendVariances, normals, trend);
    double logScale = 2 * StrictMath.log(values[SIGMA]);
    double squares = 0;
    for (int t = 0; t < periods; t++) {
      double residual = inflation[t] - trend[t];
      signals[t] = Double.NaN;
      if (!Double.isNaN(residual)) {
        double logSquare = FastMath.log(residual * residual + Double.MIN_NORMAL);
        int component =
            mixture.component(logSquare - logScale - logVariance[t], uniforms.nextDouble());
        signals[t] = logSquare - LogChiSquare.mean(component);
        signalVariances[t] = LogChiSquare.variance(component);
      }
      squares +=
          t == 0 ? 0 : (trend[t] - trend[t - 1]) * (trend[t] - trend[t - 1]) / trendVariances[t];
    }
    double standardised = squares;
    double trendScale = values[PHI] * values[SIGMA];
    ToDoubleFunction<double[]> likelihood =
        at -> {
          // The trend's steps depend on σ too, unless φ moves against it.
          double ratio = trendScale / (at[PHI] * at[SIGMA]);
          return givenSignals(at)
              + (periods - 1) * StrictMath.log(ratio)
              - standardised * ratio * ratio / 2;
        };
    double height = likelihood.applyAsDouble(values);
    for (int parameter : new int[] {RHO_EPS, SIGMA, S_EPS, RHO_EPS}) {
      height = metropolis(parameter, likelihood, height);
    }
    givenSignals(values);
    kalman.draw(values[RHO_EPS], volatilityShocks, normals, logVariance);
    for (int t = 0; t < periods; t++) {
      noiseVariances[t] = values[SIGMA] * values[SIGMA] * UcsvValues.exp(logVariance[t]);
    }
  }

  private double givenSignals(double[] at) {
    double logScale = 2 * StrictMath.log(at[SIGMA]);
    for (int t = 0; t < periods; t++) {
      centred[t] = signals[t] - logScale;
    }
    double variance = 4 * at[S_EPS] * at[S_EPS];
    Arrays.fill(volatilityShocks, variance * (1 - at[RHO_EPS] * at[RHO_EPS]));
    return kalman.filter(centred, signalVariances, at[RHO_EPS], volatilityShocks, variance);
  }

  /** A random-walk step in a scale's logarithm or a correlation's artanh; gives the new height. */
  private double metropolis(int parameter, ToDoubleFunction<double[]> likelihood, double height) {
    if (priors.get(parameter).isFixed()) {
      return height;
    }
    double factor = StrictMath.exp(steps[parameter] * normals.sample());
    double[] proposal = values.clone();
    if (isCorrelation(parameter)) {
      double odds = factor * (1 + values[parameter]) / (1 - values[parameter]);
      proposal[parameter] = (odds - 1) / (odds + 1);
    } else {
      proposal[parameter] *= factor;
    }
    double gain = logPrior(parameter, proposal) - logPrior(parameter, values);
    if (parameter == SIGMA && !priors.get(PHI).isFixed()) {
      proposal[PHI] /= factor;
      gain += logPrior(PHI, proposal) - logPrior(PHI, values);
    }
    boolean possible = Double.isFinite(gain) && UcsvValues.isAllowed(proposal);
    double reached = possible ? likelihood.applyAsDouble(proposal) : Double.NEGATIVE_INFINITY;
    boolean accepted = StrictMath.log(uniforms.nextDouble()) < gain + reached - height;
    if (adaptation > 0) {
      steps[parameter] *= StrictMath.exp(adaptation * ((accepted ? 1 : 0) - WANTED_ACCEPTANCE));
    }
    values = accepted ? proposal : values;
    return accepted ? reached : height;
  }

  /** The prior's log density in the coordinate that the steps take. */
  private double logPrior(int parameter, double[] at) {
    double value = at[parameter];
    return priors.get(parameter).logDensity(value)
        + StrictMath.log(isCorrelation(parameter) ? 1 - value * value : value);
  }

  private static boolean isCorrelation(int parameter) {
    return parameter == RHO_ETA || parameter == RHO_EPS;
  }
}
