package mooring.bayes;

import java.util.Optional;
import java.util.function.IntFunction;
import mooring.work.Seed;

/** The density of one data set as a function of the parameters. Any thread may call it. */
@FunctionalInterface
public interface Likelihood {
  /**
   * The log-likelihood with its constants, or −∞ where the parameters are not allowed. A simulated
   * one must be unbiased in levels and take all its random numbers from {@code seed}.
   */
  double logAt(Point at, Seed seed);

  /** A cheaper, noisier form, used only to find the posterior, never to weigh it. */
  default Likelihood pilot() {
    return this;
  }

  /** The same with this many times the particles, for places where it is noisy; if it has any. */
  default Optional<Likelihood> finer(int times) {
    return Optional.empty();
  }

  /** A particle filter's likelihood, given for any multiple of its usual size, with a pilot. */
  static Likelihood ofFilter(IntFunction<Likelihood> byTimes, Likelihood pilot) {
    return new FilterLikelihood(byTimes.apply(1), byTimes, pilot);
  }

  /** A likelihood that has a cheaper pilot. */
  static Likelihood withPilot(Likelihood main, Likelihood pilot) {
    return new Likelihood() {
      @Override
      public double logAt(Point at, Seed seed) {
        return main.logAt(at, seed);
      }

      @Override
      public Likelihood pilot() {
        return pilot;
      }
    };
  }
}
