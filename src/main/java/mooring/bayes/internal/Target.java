package mooring.bayes.internal;

import java.util.stream.IntStream;
import mooring.bayes.Likelihood;
import mooring.bayes.Point;
import mooring.filter.ParticleCollapse;
import mooring.work.InputException;
import mooring.work.Seed;

/** Prior times likelihood, over free coordinates. */
public record Target(Space space, Likelihood likelihood) {
  /** The same target with the likelihood's cheap form. */
  public Target pilot() {
    return new Target(space, likelihood.pilot());
  }

  /** The log density of the free coordinates, up to the evidence. */
  public double logDensity(double[] free, Seed seed) {
    Point at = space.point(free);
    double logJacobian = space.logJacobian(at);
    return Double.isFinite(logJacobian)
        ? logJacobian + logPosterior(at, seed)
        : Double.NEGATIVE_INFINITY;
  }

  /** The log density of the parameters themselves, up to the evidence: what a mode maximises. */
  public double logPosterior(Point at, Seed seed) {
    double logPrior = space.priors().logDensity(at);
    return logPrior == Double.NEGATIVE_INFINITY ? logPrior : logPrior + logLikelihood(at, seed);
  }

  /** The fault of a search in which almost none of this many points had any density. */
  public static InputException impossible(int tried) {
    return new InputException(
        "the likelihood is zero or not a number at nearly all of "
            + tried
            + " trial points: the priors allow almost no value that the model can take");
  }

  /** Whether two streams give two values here, as they do for a particle filter. */
  public boolean isNoisy(double[] free) {
    return Double.compare(logDensity(free, Seed.of(1)), logDensity(free, Seed.of(2))) != 0;
  }

  /** Whether the likelihood is known to be exact, from the first prior draw that it allows. */
  public boolean isExact() {
    return likelihood.finer(1).isEmpty()
        && IntStream.range(0, 50)
            .mapToObj(i -> space.free(space.priors().draw(Seed.of(i))))
            .filter(free -> Double.isFinite(logDensity(free, Seed.of(0))))
            .findFirst()
            .filter(free -> !isNoisy(free))
            .isPresent();
  }

  /** A collapse is a zero. Arithmetic that fails gives NaN, which samplers count and report. */
  public double logLikelihood(Point at, Seed seed) {
    try {
      double value = likelihood.logAt(at, seed);
      return value == Double.POSITIVE_INFINITY ? Double.NaN : value;
    } catch (ParticleCollapse collapse) {
      return Double.NEGATIVE_INFINITY;
    } catch (ArithmeticException failure) {
      return Double.NaN;
    }
  }
}
