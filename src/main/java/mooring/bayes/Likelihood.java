package mooring.bayes;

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
