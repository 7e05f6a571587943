package mooring.model.anchored.internal.kernel;

import static mooring.model.anchored.internal.kernel.CloudKernel.MISFIT_UNIT;
import static mooring.model.anchored.internal.kernel.CloudKernel.STRIPES;

import java.util.Arrays;
import mooring.filter.ParticleCollapse;
import mooring.filter.internal.Systematic;
import org.apache.commons.math3.util.FastMath;

/** The weights of a {@link Cloud}, kept as misfits so that none underflows. They start equal. */
public final class CloudWeights {
  /** Sums of more particles than this go on in double precision. */
  private static final int BLOCK = 4096;

  /** Times the least difference between two values of k, this still leaves no weight. */
  private static final float RULED_OUT = 1e30f;

  private final CloudKernel kernel;
  private final float[] misfits;
  private final float[] levels;
  private final double[] wide;
  private final float[] root = new float[9];
  private final float[] stripes = new float[2 * STRIPES];
  private double sum;
  private double squares;

  public CloudWeights(int count, CloudKernel kernel) {
    this.kernel = kernel;
    misfits = new float[CloudKernel.padded(count)];
    levels = new float[misfits.length];
    wide = new double[count];
    Arrays.fill(misfits, count, misfits.length, Float.POSITIVE_INFINITY);
    reset();
  }

  public int count() {
    return wide.length;
  }

  /** Multiplies each weight by the likelihood of what the filter last took in; gives ln Σ W L. */
  public double reweigh(Cloud cloud, SharedKalman kalman, int period) {
    double constant = kalman.squares(MISFIT_UNIT, root);
    kernel.weigh(cloud, root, misfits, stripes);
    float least = stripes[0];
    for (int stripe = 1; stripe < STRIPES; stripe++) {
      least = stripes[stripe] < least ? stripes[stripe] : least;
    }
    double before = sum;
    sum = 0;
    squares = 0;
    for (int from = 0; from < misfits.length; from += BLOCK) {
      int to = Math.min(misfits.length, from + BLOCK);
      kernel.exponentiate(misfits, least, levels, from, to, stripes);
      for (int stripe = 0; stripe < STRIPES; stripe++) {
        sum += stripes[stripe];
        squares += stripes[STRIPES + stripe];
      }
    }
    if (least == Float.POSITIVE_INFINITY && !Double.isNaN(constant)) {
      throw new ParticleCollapse(period);
    } else if (Double.isNaN(sum + constant)) {
      throw new ArithmeticException("a particle's likelihood is not a number in period " + period);
    }
    return constant - (double) MISFIT_UNIT * least + FastMath.log(sum / before);
  }

  /** 1 / Σ W². */
  public double effectiveSize() {
    return sum * sum / squares;
  }

  /** A new array of the weights, summing to one. */
  public double[] normalised() {
    double[] weights = new double[count()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = levels[i] / sum;
    }
    return weights;
  }

  /** Fills {@code chosen} with particles by systematic sampling, from one draw on [0, 1). */
  public void choose(double uniform, int[] chosen) {
    for (int i = 0; i < wide.length; i++) {
      wide[i] = levels[i];
    }
    Systematic.choose(wide, sum, uniform, chosen);
  }

  /** The weights as they stand, for {@link #recall}. */
  public float[] kept() {
    return misfits.clone();
  }

  /** Starts the next {@link #reweigh} from kept weights, for the particles with this k alone. */
  public void recall(float[] kept, float[] memories, float memory) {
    for (int i = 0; i < misfits.length; i++) {
      misfits[i] = kept[i] + RULED_OUT * Math.abs(memories[i] - memory);
    }
  }

  void resample(double uniform, int[] ancestors) {
    choose(uniform, ancestors);
    reset();
  }

  private void reset() {
    Arrays.fill(misfits, 0, count(), 0);
    Arrays.fill(levels, 0, count(), 1);
    sum = count();
    squares = count();
  }
}
