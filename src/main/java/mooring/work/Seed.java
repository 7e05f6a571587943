package mooring.work;

import java.io.Serializable;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The name of a random stream. Each task derives its own child from its index, so results do not
 * depend on which thread runs what.
 *
 * @param value any 64 bits
 */
public record Seed(long value) implements Serializable {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  /** The stream that a user's seed names. */
  public static Seed of(long value) {
    return new Seed(value);
  }

  /** An independent stream for the task with this index. */
  public Seed child(long index) {
    return new Seed(mix(mix(value + GOLDEN_GAMMA) + GOLDEN_GAMMA * (index + 1)));
  }

  /** An independent stream for the named stage of a job. */
  public Seed child(String stage) {
    return child(~(long) stage.hashCode() << 31);
  }

  /** A new generator at the start of this stream; not to be shared between threads. */
  public UniformRandomProvider uniforms() {
    return new XoRoShiRo128PlusPlus(mix(value + GOLDEN_GAMMA), mix(value - GOLDEN_GAMMA));
  }

  /** A new sampler of N(0, 1), independent of {@link #uniforms()}. */
  public ContinuousSampler normals() {
    return ZigguratSampler.NormalizedGaussian.of(child("normals").uniforms());
  }

  /** The SplitMix64 finaliser: a bijection that spreads every input bit over the output. */
  private static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
