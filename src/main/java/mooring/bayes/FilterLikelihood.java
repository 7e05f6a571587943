package mooring.bayes;

import java.util.Optional;
import java.util.function.IntFunction;
import mooring.work.Seed;

/** What {@link Likelihood#ofFilter} makes. */
record FilterLikelihood(Likelihood usual, IntFunction<Likelihood> byTimes, Likelihood pilot)
    implements Likelihood {
  @Override
  public double logAt(Point at, Seed seed) {
    return usual.logAt(at, seed);
  }

  @Override
  public Optional<Likelihood> finer(int times) {
    return Optional.of(byTimes.apply(times));
  }
}
