package mooring.filter;

import java.util.random.RandomGenerator;

/**
 * The laws of any state-space model, linear or not, for {@link BootstrapFilter}. Periods count from
 * 0. Take all random numbers from the generator given.
 *
 * @param <S> the state: a {@code Double}, a record, or anything else that is never changed, since
 *     resampled particles share it
 */
public interface ParticleModel<S> {
  /** A draw of the state of period 0, before its observation. */
  S start(RandomGenerator random);

  /** A draw of this period's state, given the one before. */
  S move(S previous, int period, RandomGenerator random);

  /** The log density of this period's observation given its state; 0 if it is missing. */
  double logDensity(S state, int period);
}
