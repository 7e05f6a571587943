package mooring.model.anchored.internal.kernel;

/**
 * The particles before a quarter's data are seen, a field an array. The predicted mean of η is
 * always zero. Arrays are padded to whole vectors; the padding is computed and never read.
 */
public final class Cloud {
  private static final int PADDING = 8;

  public final double[] memory;
  public final double[] belief;
  public final double[] cost;
  public final double[] inflation;

  Cloud(int particles) {
    int padded = (particles + PADDING - 1) / PADDING * PADDING;
    memory = new double[padded];
    belief = new double[padded];
    cost = new double[padded];
    inflation = new double[padded];
  }

  void copyFrom(Cloud source, int[] ancestors) {
    for (int i = 0; i < ancestors.length; i++) {
      int from = ancestors[i];
      memory[i] = source.memory[from];
      belief[i] = source.belief[from];
      cost[i] = source.cost[from];
      inflation[i] = source.inflation[from];
    }
  }
}
