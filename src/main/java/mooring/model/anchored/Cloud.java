package mooring.model.anchored;

/**
 * The particles before a quarter's data are seen, a field an array. The predicted mean of η is
 * always zero. Arrays are padded to whole vectors; the padding is computed and never read.
 */
final class Cloud {
  private static final int PADDING = 8;

  final double[] memory;
  final double[] belief;
  final double[] cost;
  final double[] inflation;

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

  Cloud copy() {
    Cloud copy = new Cloud(memory.length);
    System.arraycopy(memory, 0, copy.memory, 0, memory.length);
    System.arraycopy(belief, 0, copy.belief, 0, memory.length);
    System.arraycopy(cost, 0, copy.cost, 0, memory.length);
    System.arraycopy(inflation, 0, copy.inflation, 0, memory.length);
    return copy;
  }
}
