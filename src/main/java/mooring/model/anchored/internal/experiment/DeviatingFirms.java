package mooring.model.anchored.internal.experiment;

import java.util.Arrays;
import mooring.filter.internal.Simd;

/**
 * Firms too small to move inflation, one for each pair (ḡ', θ̄'), side by side in arrays. They all
 * live through the same history, which is simulated once. Scalar code.
 */
public class DeviatingFirms {
  /** The arrays are padded to a multiple of the widest vector. */
  static final int PADDING = 8;

  final double[] tolerances;
  final double[] resets;
  final double[] memories;
  public final double[] beliefs;

  /** Each firm's squared forecast errors so far, over all its histories. */
  public final double[] squares;

  final double weight;

  /** {@code weight} is 1 − γ, the weight of the belief in a forecast. */
  public DeviatingFirms(double[] tolerances, double[] resets, double weight) {
    int padded = (tolerances.length + PADDING - 1) / PADDING * PADDING;
    this.tolerances = Arrays.copyOf(tolerances, padded);
    this.resets = Arrays.copyOf(resets, padded);
    Arrays.fill(this.resets, resets.length, padded, 1);
    this.weight = weight;
    memories = new double[padded];
    beliefs = new double[padded];
    squares = new double[padded];
  }

  public static DeviatingFirms fastest(double[] tolerances, double[] resets, double weight) {
    return Simd.AVAILABLE
        ? VectorDeviatingFirms.create(tolerances, resets, weight)
        : new DeviatingFirms(tolerances, resets, weight);
  }

  /** A new history: every firm has this belief and its own constant gain. */
  public final void begin(double belief) {
    Arrays.fill(beliefs, belief);
    System.arraycopy(resets, 0, memories, 0, resets.length);
  }

  /** One quarter, in which the others' beliefs add {@code drift} = (1−γ)Γπ̄ to inflation. */
  public void step(double drift, double surprise) {
    for (int i = 0; i < beliefs.length; i++) {
      double bias = drift - weight * beliefs[i];
      double error = bias + surprise;
      double memory = Math.abs(bias) <= tolerances[i] ? memories[i] + 1 : resets[i];
      memories[i] = memory;
      beliefs[i] += error / memory;
      squares[i] += error * error;
    }
  }
}
