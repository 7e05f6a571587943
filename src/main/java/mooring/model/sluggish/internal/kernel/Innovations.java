package mooring.model.sluggish.internal.kernel;

/** The one-step errors v of one pass of the fast filter, and their precisions 1/F; 0 in a gap. */
public final class Innovations {
  private static final double ROOT_HALF = Math.sqrt(0.5);

  public final double[] errors;
  final double[] precisions;

  public Innovations(int count) {
    errors = new double[count];
    precisions = new double[count];
  }

  public int count() {
    return errors.length;
  }

  /** Writes ∂v/√F and ∂F/(√2 F) for each value, from a pass one nudge away. */
  public void slopes(Innovations near, double nudge, double[] target, int from) {
    double scale = 1 / nudge;
    for (int k = 0; k < errors.length; k++) {
      if (precisions[k] > 0) {
        target[from + 2 * k] = scale * (near.errors[k] - errors[k]) * Math.sqrt(precisions[k]);
        target[from + 2 * k + 1] = scale * ROOT_HALF * (1 - near.precisions[k] / precisions[k]);
      }
    }
  }
}
