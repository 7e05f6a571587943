package mooring.model.anchored.internal.kernel;

/**
 * The particles before a quarter's data are seen, a field an array. The predicted mean of η is
 * always zero. Single precision fills a vector with twice the particles, and its rounding is far
 * below their Monte Carlo error. Arrays are padded to whole vectors; the padding has no weight.
 */
public final class Cloud {
  public final float[] memory;
  public final float[] belief;
  public final float[] cost;
  public final float[] inflation;

  Cloud(int particles) {
    int padded = CloudKernel.padded(particles);
    memory = new float[padded];
    belief = new float[padded];
    cost = new float[padded];
    inflation = new float[padded];
  }

  public Cloud copy() {
    Cloud copy = new Cloud(belief.length);
    System.arraycopy(memory, 0, copy.memory, 0, memory.length);
    System.arraycopy(belief, 0, copy.belief, 0, belief.length);
    System.arraycopy(cost, 0, copy.cost, 0, cost.length);
    System.arraycopy(inflation, 0, copy.inflation, 0, inflation.length);
    return copy;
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
